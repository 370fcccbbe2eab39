// The start of an Extended ALGOL program, its ON conditions and its faults (UP-7636 6.9, appendix A).

// Each activity has one. The handlers are those of overflow, underflow and zerodivide.
// resume_label follows the statement that is being obeyed, in a program that has ON statements.
// task_end is a closure (failed) that ends the activity.
public layout task_record (
  condition_handlers[3]; label resume_label; boolean task_doomed;
  task_end, task_serial, task_home, task_work, task_size, task_name, task_pins, next_task;
  boolean task_asleep, task_running, task_stopped);

public constant
  segment_fault = family_faults, sort_fault = family_faults + 1, inclusion_fault = family_faults + 2,
  no_routine_fault = family_faults + 3, field_width_fault = family_faults + 4, column_one_fault = family_faults + 5,
  no_address_fault = family_faults + 6, namelist_name_fault = family_faults + 7, unknown_name_fault = family_faults + 8,
  split_name_fault = family_faults + 9;

buffer main_task[task_record];

// How many other activities there are: without identities, and with.
public buffer tasks_running[2];

string procedure message(integer code);
  case code - family_faults of
  begin
    return "READ/WRITE ERROR REF A SEG ARRAY";
    return "SORT ERROR";
    return "RANGE INCLUSION ERROR";
    return "CALLED ROUTINE NOT IN LIBRARY";
    return "(FORMAT) OUTPUT DATA TOO LARGE FOR FIELD WIDTH";
    return "NAMELIST INPUT NONBLANK COL 1";
    return "NAMELIST ADDRESS NOT SPECIFIED";
    return "NAMELIST NAME INCORRECT IN INPUT";
    return "VARIABLE/ARRAY/LABEL NAME IN INPUT NOT FOUND";
    return "SPACE FOUND IN NAME IN NAMELIST INPUT"
  end
  else return family_fault_text(code);

// The words that join a message to the name of a routine.
string procedure joining(integer code);
  return if code = subscript_fault or code = dimensions_fault or code = undefined_fault or code = range_fault then " FOR "
    else if code = argument_count_fault or code = parameter_fault then " TO "
    else if code = phrase_order_fault then " IN PARAMETER TO " else " IN ";

// What is named when compiled code has raised the fault.
string procedure culprit(integer code);
  return if code = subscript_fault or code = dimensions_fault then "ARRAY"
    else if code = argument_count_fault or code = parameter_fault then "PROCEDURE"
    else if code = memory_fault then "STACK" else "";

procedure report(integer code; string routine; integer line);
begin
  buffer t[text], space[print_width], words[print_width div 4];
  begin_text(t, space, print_width);
  put_string(t, message(code));
  if string_length(routine) = 0 then routine := culprit(code);
  if string_length(routine) > 0 then put_string(t, joining(code));
  put_string(t, routine);
  pack_text(words, t, true);
  report_fault(new_view(words, t.length, true), "", line)
end;

// While a handler is obeyed, its own condition has the system's action. A fault in a task ends only that (12.2.2).
procedure handle(integer code; string routine);
begin
  integer t, cell, handler;
  label resumption;
  t := activity.task;
  resumption := t.resume_label;
  cell := t.condition_handlers + code - overflow_fault;
  if code >= overflow_fault and code <= divide_fault and cell[0] != 0 and as(integer, resumption) != 0 then
  begin
    handler := cell[0];
    preserve_words(cell, 1);
    cell[0] := 0;
    call(void, handler);
    goto resumption
  end;
  if t != main_task then
  begin
    report(code, routine, current_line);
    call(void, t.task_end, true)
  end
end;

// underflow.asm comes here for the system's action, and then goes on.
public procedure underflown; report(underflow_fault, "", current_line);

public procedure catch_under; code;

public procedure start_extended;
  if activity.task = 0 then
  begin
    activity.task := main_task;
    fault_handler := entry(handle);
    fault_reporter := entry(report);
    strict_fields := fields_span_records := true;
    catch_under;
    catch(overflows + underflows + divide_faults)
  end;
