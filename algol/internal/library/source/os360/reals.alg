// OUTREAL and OUTARRAY, in short and in long precision (C28-6615 appendix 3, example 4).

constant short_digits = 7, long_digits = 16;

// Besides its digits, a field has two signs, a point, an apostrophe and two digits of exponent.
procedure write_digits(integer number; double source; integer n);
begin
  buffer t[text], space[field_room], d[decimal];
  begin_text(t, space, field_room);
  if source = 0 then
  begin
    put_string(t, " 0");
    put_repeated(t, ' ', n + 4)
  end
  else
  begin
    to_decimal(d, source);
    round_decimal(d, n);
    if source > 0 then put_char(t, '+');
    put_scaled(t, d, n, ''')
  end;
  write_field(number, t)
end;

public procedure write_short(integer number; double source); write_digits(number, source, short_digits);
public procedure write_long(integer number; double source); write_digits(number, source, long_digits);

procedure write_element(integer number; descriptor d);
  write_digits(number, scalar(evaluate(d)), if type_of(d) = real_type then short_digits else long_digits);

public procedure write_short_array(integer number; real array source);
  each_element(descriptor_of(source), false, entry(write_element), number);

public procedure write_long_array(integer number; double array source);
  each_element(descriptor_of(source), false, entry(write_element), number);
