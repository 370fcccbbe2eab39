// The editing phrases of output (UP-7636 11.2.4.2.2).

// Set by a dialect in which a positive number keeps a place for its sign, and a string may not be cut short by the record.
public boolean strict_fields;

// A dialect may set a closure (order, address of an any) that is offered each value first. It may change the value,
// and tells whether it has edited it.
public integer own_output_phrase;

constant widest = 256;

// Puts a field at the right of w columns, or asterisks if it does not fit.
procedure put_field(integer line, t, w; boolean unsigned);
  if t.length + (if unsigned and strict_fields then 1 else 0) > w then put_repeated(line, '*', w)
  else put_justified(line, t, w);

// The 0 before the point is put if there is room for it.
procedure put_plain(integer t, x, w, d; boolean sign_place);
begin
  round_decimal(x, x.exponent + d);
  put_fixed(t, x, d, d = 0 or w >= d + (if x.negative or sign_place then 3 else 2))
end;

// P has three digits of exponent after a D, and E two after an E.
procedure put_scientific(integer o, t, x, d; boolean long);
begin
  round_decimal(x, d + 1);
  if abs(x.exponent - 1) > 99 and not long and strict_fields then fault_in(exponent_size_fault, o.order_routine);
  put_mantissa(t, x, d + 1);
  put_char(t, if long then 'D' else 'E');
  put_exponent(t, x.exponent - 1, if long then 3 else 2)
end;

// Whether R takes the form of F (11.2.4.2.2.1 j).
boolean procedure suits_plain(integer x, w, d; boolean long);
begin
  integer sign;
  sign := if x.negative then 1 else 0;
  if x.digits[0] = 0 then return true;
  if x.exponent <= 0 then return 1 - x.exponent <= d or w < d + sign + (if long then 7 else 6);
  return x.exponent <= 11 and w >= x.exponent + d + 1 + sign
end;

pure double procedure number_in(any v);
  return if part(integer, v, 0) = boolean_type then band(part(integer, v, 1), 1) else scalar(v);

procedure edit_number(integer o, c; any v);
begin
  buffer t[text], space[widest], x[decimal];
  integer code, w, d;
  boolean long;
  code := c.phrase_code;
  w := c.phrase_w;
  d := c.phrase_d;
  begin_text(t, space, widest);
  if code = 'I' and part(integer, v, 0) = integer_type then
    put_integer(t, if part(integer, v, 1) = 0 then 0 else part(integer, v, 1), 10)  // minus zero has no sign
  else
  begin
    to_decimal(x, number_in(v));
    long := code = 'P' or code = 'R' and part(integer, v, 0) = double_type;
    if code = 'R' and x.digits[0] != 0 then x.exponent := x.exponent + c.scale_factor;
    if code = 'I' then
    begin
      put_plain(t, x, w, 0, false);
      t.length := t.length - 1
    end
    else if code = 'F' then put_plain(t, x, w, d, strict_fields)
    else if code = 'R' and suits_plain(x, w, d, long) and (x.exponent < 11 or abs(number_in(v)) < max_integer) then
      put_plain(t, x, w, d, false)
    else put_scientific(o, t, x, d, long)
  end;
  put_field(o.order_line, t, w, code != 'R' and space[0] != '-')
end;

procedure put_octal(integer line, w);
begin
  put_digits(line, left(w), 8, 6);
  put_digits(line, right(w), 8, 6)
end;

procedure edit(integer o; any v);
begin
  integer c, line, words, i;
  c := o.order_state;
  line := o.order_line;
  words := type_words(part(integer, v, 0));
  if own_output_phrase != 0 and call(boolean, own_output_phrase, o, address(v)) then return;
  if part(integer, v, 0) = string_type then put_left(line, part(string, v, 1), c.phrase_w)
  else if c.phrase_code = 'A' then
    put_left(line, new_view(address(v) + 1, words * (if o.order_ascii then 4 else 6), o.order_ascii), c.phrase_w)
  else if c.phrase_code = 'O' then
    for i := 1 step 1 until words do put_octal(line, address(v)[i])
  else if c.phrase_code = 'L' then
  begin
    put_repeated(line, ' ', c.phrase_w - 5);
    put_left(line, if part(boolean, v, 1) then "TRUE" else "FALSE", if c.phrase_w < 5 then c.phrase_w else 5)
  end
  else edit_number(o, c, v)
end;

procedure check_room(integer o);
  if strict_fields and o.order_line.length > o.order_line.capacity then fault_in(item_size_fault, o.order_routine);

// A complex value takes two phrases, unless it is edited as words (11.2.4.2.4).
procedure write_element(integer o; descriptor d);
begin
  any v;
  v := evaluate(d);
  next_value_phrase(o);
  if o.order_state.phrase_code != 'A' and o.order_state.phrase_code != 'O' and
    (type_of(d) = complex_type or type_of(d) = long_complex_type) then
  begin
    edit(o, if type_of(d) = complex_type then join(any, real_type, part(real, v, 1)) else join(any, double_type, part(double, v, 1)));
    next_value_phrase(o);
    v := if type_of(d) = complex_type then join(any, real_type, part(real, v, 2)) else join(any, double_type, part(double, v, 3))
  end;
  edit(o, v);
  check_room(o)
end;

// Burroughs' T may go back along the line, so order_column keeps the length that the line has reached.
procedure move_to(integer o, column);
begin
  if o.order_line.length < o.order_column then o.order_line.length := o.order_column;
  put_repeated(o.order_line, ' ', column - o.order_line.length);
  o.order_column := o.order_line.length;
  o.order_line.length := column
end;

procedure end_line(integer o);
begin
  if o.order_line.length < o.order_column then o.order_line.length := o.order_column;
  o.order_column := 0;
  give_line(o)
end;

procedure obey(integer o);
begin
  integer c;
  c := o.order_state;
  if c.phrase_code = '/' then end_line(o)
  else if c.phrase_code = 'T' then move_to(o, c.phrase_w - 1)
  else if c.phrase_code = 'X' then put_repeated(o.order_line, ' ', c.phrase_w)
  else
  begin
    put_string(o.order_line, if c.phrase_code = 'D' then "000000" else phrase_string(c));
    check_room(o)
  end
end;

public procedure write_formatted(integer o);
begin
  if o.order_format[0] = input_format then fault_in(phrase_order_fault, o.order_routine);
  open_line(o);
  walk_format(o, entry(obey), entry(write_element));
  end_line(o)
end;
