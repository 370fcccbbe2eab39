// How a program ends, normally or by a fault (UP-7544 C2).

// The compiler numbers the first six faults.
public constant
  memory_fault = 7, overflow_fault = 8, underflow_fault = 9, divide_fault = 10,
  undefined_fault = 11, range_fault = 12, conversion_fault = 13, array_fault = 14,
  string_fault = 15, data_fault = 16, character_fault = 17, constant_fault = 18,
  format_fault = 19, record_fault = 20, checksum_fault = 21, device_fault = 22;

// A dialect's own faults are numbered from here on, and it words them itself.
public constant dialect_faults = 32;

public string procedure fault_text(integer code);
  case code - 1 of
  begin
    return "SUBSCRIPT OUT OF RANGE";
    return "IMPROPER NUMBER OF DIMENSIONS";
    return "INCORRECT NUMBER OF ARGUMENTS";
    return "IMPROPER PARAMETER";
    return "CASE INDEX OUT OF RANGE";
    return "STATEMENT WITH A COMPILATION ERROR";
    return "MEMORY CAPACITY EXCEEDED";
    return "CHARACTERISTIC OVERFLOW";
    return "CHARACTERISTIC UNDERFLOW";
    return "ATTEMPTED DIVISION BY ZERO";
    return "RESULT UNDEFINED";
    return "ARGUMENT OUT OF RANGE";
    return "UNDEFINED TYPE CONVERSION";
    return "IMPROPER ARRAY DECLARATION";
    return "IMPROPER STRING DECLARATION";
    return "INSUFFICIENT DATA FOR PROGRAM";
    return "ILLEGAL CHARACTER";
    return "CONSTANT OUT OF RANGE";
    return "ILLEGAL FORMAT PHRASE";
    return "ATTEMPT TO PASS END OF RECORD";
    return "BAD INPUT/CHECKSUM ERROR";
    return "UNRECOVERABLE TAPE/DRUM ERROR"
  end;

// A dialect may set these closures. The handler takes (code, routine), and may jump away
// so that the program goes on. The reporter takes (code, routine, line), and prints the message.
public integer fault_handler, fault_reporter;

// Set once there are other activities, which a fault must end too.
public boolean has_tasks;

// Work for the end of the program, such as printing a line that has been begun.
public layout ending (next_ending, on_ending);
integer endings;

// The closure is called with e, a record that begins as an ending does. The last entered comes first.
public procedure at_end(integer e, closure);
begin
  e.on_ending := closure;
  e.next_ending := endings;
  endings := e
end;

procedure wind_up;
begin
  integer e;
  for e := endings while e != 0 do
  begin
    endings := e.next_ending;
    call(void, e.on_ending, e)
  end
end;

public procedure finish;
begin
  wind_up;
  er("EXIT$")
end;

// Each compiled unit has a table of words (line, first address), in order of address.
layout line_table (link, entries, lines[0]);
public integer line_tables;

integer procedure line_at(integer place);
begin
  integer t, i;
  t := line_tables;
  while t != 0 do
  begin
    for i := 0 step 1 until t.entries - 2 do
      if place >= right(t.lines[i]) and place < right(t.lines[i + 1]) then return left(t.lines[i]);
    t := right(t.link)
  end
end;

// The line of the program that is being obeyed, or 0 if that is not known.
public integer procedure current_line;
begin
  integer f, line;
  f := frame;
  while f != 0 and line = 0 do
  begin
    line := line_at(caller(f) - 1);
    f := left(f[0])
  end;
  return line
end;

// Prints a message in the standard form.
public procedure report_fault(string message, routine; integer line);
begin
  buffer t[text], space[print_width];
  begin_text(t, space, print_width);
  put_string(t, "*** ");
  put_string(t, message);
  if string_length(routine) > 0 then
  begin
    put_string(t, " IN ");
    put_string(t, routine)
  end;
  if line != 0 then
  begin
    put_string(t, " AT LINE ");
    put_integer(t, line, 10)
  end;
  print_text(t, 2)
end;

// Ends the program for a fault in a library routine, which is named.
public pure procedure fault_in(integer code; string routine);
begin
  integer line;
  if fault_handler != 0 then call(void, fault_handler, code, routine);
  line := current_line;
  wind_up;
  if fault_reporter != 0 then call(void, fault_reporter, code, routine, line)
  else report_fault(fault_text(code), routine, line);
  if has_tasks then er("EABT$") else er("ERR$")
end;

public pure procedure fault(integer code); fault_in(code, "");

// The kernel comes here with the type of an arithmetic contingency.
public procedure machine(integer type);
  fault(if type = 3 then overflow_fault else if type = 4 then underflow_fault else divide_fault);

public procedure too_large; fault_in(range_fault, "TRANSFER TO INTEGER");
