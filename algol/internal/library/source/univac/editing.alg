// The editing codes of output (UP-7544 table 9-2).

double procedure number_of(any v);
begin
  if part(integer, v, 0) = string_type then return string_to_integer(part(string, v, 1));
  if part(integer, v, 0) = boolean_type then fault_in(conversion_fault, "WRITE");
  return scalar(v)
end;

procedure put_number(integer t; any v; integer code, d);
begin
  buffer x[decimal];
  boolean long;
  long := part(integer, v, 0) = double_type;
  if code = 'I' then
  begin
    // What no integer can hold fits no field.
    if abs(number_of(v)) > max_integer then put_repeated(t, '*', print_width + 1)
    else put_integer(t, round(number_of(v)), if d = 0 then 10 else d);
    return
  end;
  to_decimal(x, number_of(v));
  if code = 'R' then
  begin
    round_decimal(x, if d = 0 then 1 else d);
    put_mantissa(t, x, d);
    put_char(t, ',');
    put_exponent(t, x.exponent - 1, if long then 3 else 2);
    return
  end;
  if code = 'D' then round_decimal(x, x.exponent + d)
  else
  begin
    // Digits beyond the precision are rounded off first, or 0.3 would be cut to .2999.
    if part(integer, v, 0) != integer_type then round_decimal(x, if long then 17 else 8);
    cut_decimal(x, d);
    d := if d > x.exponent then d - x.exponent else 0
  end;
  put_fixed(t, x, d, d = 0)
end;

// Edits an integer, a real, a double, a Boolean or a string into a field of a line.
public procedure edit_value(integer line; any v; integer code, w, d);
begin
  buffer t[text], space[print_width];
  integer type;
  type := part(integer, v, 0);
  if code = 'F' then fault_in(format_fault, "WRITE");
  if code = 'B' then
  begin
    if type != boolean_type then fault_in(conversion_fault, "WRITE");
    put_left(line, if part(boolean, v, 1) then "TRUE" else "FALSE", w)
  end
  else if code = 'S' then
    put_left(line, if type = string_type then part(string, v, 1) else integer_to_string(round(number_of(v)), space), w)
  else
  begin
    begin_text(t, space, print_width);
    put_number(t, v, code, d);
    if t.length <= w then put_justified(line, t, w)
    else
    begin
      put_string(line, "**");
      edit_value(line, v, 'R', 12, 5)
    end
  end
end;
