// A value in as few columns as show it, for free field, DUMP, MONITOR and DISPLAY.

// The digits of Burroughs' two precisions, as far as a double has them.
public constant single_digits = 11, double_digits = 17;

// With 0 digits the number is whole, and has no point. On the B5500 no whole number has one.
procedure put_number(integer t; double value; integer digits);
begin
  buffer x[decimal];
  integer n;
  to_decimal(x, value);
  if digits > 0 then round_decimal(x, if x.exponent = digits + 1 then digits + 1 else digits);
  n := decimal_digits;
  while n > 1 and x.digits[n - 1] = 0 do n := n - 1;
  if digits > 0 and (x.exponent > digits + 1 or x.exponent < -4) then put_floating(t, x, if n < 2 then 2 else n, 'E')
  else if n <= x.exponent and (digits = 0 or word_code = bcl_code) then
  begin
    if x.negative then put_char(t, '-');
    put_decimal(t, x, 0, x.exponent)
  end
  else put_fixed(t, x, if n > x.exponent then n - x.exponent else 1, true)
end;

public procedure put_free_value(integer t; any v; integer digits);
begin
  integer type;
  type := part(integer, v, 0);
  if type = boolean_type then put_string(t, if part(boolean, v, 1) then "TRUE" else "FALSE")
  else if type = descriptor_type then put_pointed(t, part(descriptor, v, 1), t.capacity)
  else if type = bits_type then put_char(t, printable(part(integer, v, 1)))
  else if type != long_complex_type then put_number(t, scalar(v), if type = integer_type then 0 else digits)
  else
  begin
    put_number(t, part(double, v, 1), digits);
    put_string(t, ", ");
    put_number(t, part(double, v, 3), digits)
  end
end;

procedure show(integer t; any v); put_free_value(t, v, single_digits);

// For a program that has DUMP or MONITOR.
public procedure start_burroughs_reports; own_shown_value := entry(show);

// DISPLAY. A message ends at a null character.
public procedure display_message(descriptor p);
begin
  buffer t[text], space[print_width];
  integer n;
  begin_text(t, space, print_width);
  while n < pointer_room(p) and n < print_width and pointer_char(p, n) != 0 do n := n + 1;
  put_pointed(t, p, n);
  print_ascii(t, 1)
end;
