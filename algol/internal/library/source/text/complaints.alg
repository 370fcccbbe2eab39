// Faults whose message is put together at run time.

constant most = print_width - 20;
string complaint;

procedure report_complaint(integer code; string routine; integer line); report_fault(complaint, "", line);

// Ends the program with a text as its message. Room is kept for the line number.
public procedure fault_with(integer t);
begin
  buffer words[most div 4];
  integer n;
  n := if kept(t) < most then kept(t) else most;
  pack_characters(words, t.characters, n, true);
  complaint := new_view(words, n, true);
  fault_reporter := entry(report_complaint);
  fault(dialect_faults)
end;

// Ends the program with a message that has a number in it.
public procedure fault_about(string before; integer n; string after);
begin
  buffer t[text], space[print_width];
  begin_text(t, space, print_width);
  put_string(t, before);
  put_integer(t, n, 10);
  put_string(t, after);
  fault_with(t)
end;
