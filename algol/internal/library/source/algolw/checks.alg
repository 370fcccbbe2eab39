// The counts of program checks, which are listed when the program ends (Error Messages IV).

public constant
  w_integer_overflow = 0, w_integer_division = 1, w_real_overflow = 2, w_real_underflow = 3, w_real_division = 4, w_checks = 5;

integer table check_numbers = (8, 9, 12, 13, 15);
buffer counts[w_checks], closing[ending];

procedure list_checks(integer e);
begin
  buffer t[text], space[24];
  integer check;
  w_new_line;
  for check := 0 step 1 until w_checks - 1 do
    if counts[check] > 0 then
    begin
      begin_text(t, space, 24);
      put_digits(t, counts[check] mod 10000, 10, 4);
      put_string(t, " PROGRAM CHECK NO ");
      put_digits(t, check_numbers[check], 10, 2);
      w_print(t, 1)
    end
end;

public procedure w_count_check(integer check);
begin
  if closing.on_ending = 0 then at_end(closing, entry(list_checks));
  counts[check] := counts[check] + 1
end;

// Gives what an early program divides by in place of zero.
public pure integer procedure w_zero_divisor(boolean whole);
begin
  w_count_check(if whole then w_integer_division else w_real_division);
  return 1
end;
