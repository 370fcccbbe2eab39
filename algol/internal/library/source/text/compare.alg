// Compares two strings of one code, the shorter filled with blanks. Gives the sign of the first difference.
public pure integer procedure compare_strings(string s, t);
begin
  integer i, m, n, blank, difference;
  m := string_length(s);
  n := string_length(t);
  blank := if is_ascii(s) then ' ' else 5;
  while difference = 0 and (i < m or i < n) do
  begin
    difference := (if i < m then code_at(s, i) else blank) - (if i < n then code_at(t, i) else blank);
    i := i + 1
  end;
  return difference
end;
