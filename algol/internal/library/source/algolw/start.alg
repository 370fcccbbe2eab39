// The start of an ALGOL W program, and its run errors (Error Messages IV).

public constant
  w_substring_fault = dialect_faults, w_reference_fault = dialect_faults + 1, w_records_fault = dialect_faults + 2,
  w_string_input_fault = dialect_faults + 3, w_logical_input_fault = dialect_faults + 4,
  w_number_input_fault = dialect_faults + 5, w_reference_input_fault = dialect_faults + 6,
  w_lines_fault = dialect_faults + 7, w_time_fault = dialect_faults + 8,
  w_assertion_fault = dialect_faults + 9, w_step_fault = dialect_faults + 10,
  w_condition_fault = dialect_faults + 11; // its message stands where the name of a routine would

string procedure own_message(integer code);
  case code - dialect_faults of
  begin
    return "SUBSTRING INDEXING";
    return "REFERENCE";
    return "RECORD STORAGE AREA OVERFLOW";
    return "LENGTH OF STRING INPUT";
    return "LOGICAL INPUT";
    return "NUMERICAL INPUT";
    return "REFERENCE INPUT";
    return "LINE ESTIMATE EXCEEDED";
    return "TIME ESTIMATE EXCEEDED";
    return "ASSERTION FAILED";
    return "STEP OF ZERO";
    return ""
  end;

// A parameter is checked when it is passed, so the only fault left for its use is to be assigned to.
string procedure message(integer code);
  return if code >= dialect_faults then own_message(code)
    else if code = subscript_fault then "ARRAY SUBSCRIPTING"
    else if code = case_fault then "CASE SELECTION INDEXING"
    else if code = array_fault then "LOWER BOUND > UPPER BOUND"
    else if code = parameter_fault then "ASSIGNMENT TO NAME PARAMETER"
    else if code = argument_count_fault then "ACTUAL-FORMAL PARAMETER MISMATCH IN FORMAL PROCEDURE CALL"
    else if code = memory_fault then "DATA AREA OVERFLOW"
    else if code = data_fault then "READER EOF"
    else if code = overflow_fault then "OVERFLOW"
    else if code = divide_fault then "DIV BY ZERO"
    else fault_text(code);

// Puts "... NEAR CARD nnnn".
public procedure w_put_place(integer t; string what; integer card);
begin
  put_string(t, what);
  put_string(t, " NEAR CARD ");
  put_digits(t, card, 10, 4)
end;

procedure report(integer code; string routine; integer card);
begin
  buffer t[text], space[print_width];
  begin_text(t, space, print_width);
  w_put_place(t, "RUN ERROR", card);
  put_string(t, " - ");
  put_string(t, message(code));
  if code != w_condition_fault and string_length(routine) > 0 then put_string(t, " IN ");
  put_string(t, routine);
  w_print(t, 1)
end;

public procedure w_start;
  if fault_reporter = 0 then
  begin
    fault_reporter := entry(report);
    w_open_printer
  end;

public pure integer procedure w_step(integer by);
begin
  if by = 0 then fault(w_step_fault);
  return by
end;
