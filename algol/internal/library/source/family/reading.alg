// The editing phrases of input (UP-7636 11.2.4.2.1).

// A dialect may set a closure (order, descriptor) that is offered each variable first, and tells whether it has read it.
public integer own_input_phrase;

constant widest = 256, minus_zero = 0o777777777777;

// Copies the next w characters. Those beyond the record are blanks.
public procedure take_field(integer o, characters, w);
begin
  integer rest;
  rest := o.order_line.capacity - o.order_column;
  fill_words(characters, w, ' ');
  if rest > 0 then move_words(characters, o.order_line.characters + o.order_column, if w < rest then w else rest);
  o.order_column := o.order_column + w
end;

// The first character that is not a blank, if there is one.
pure integer procedure first_of(integer characters, w);
begin
  integer p;
  for p := characters step 1 until characters + w - 1 do if p[0] != ' ' then return p[0];
  return ' '
end;

// An R field that is all blanks is minus zero.
any procedure number(integer o, type);
begin
  buffer characters[widest];
  integer c;
  c := o.order_state;
  take_field(o, characters, c.phrase_w);
  if c.phrase_code = 'R' and type != boolean_type and first_of(characters, c.phrase_w) = ' ' then
    return join(any, type, minus_zero, minus_zero);
  return datum_as(o, type, datum_value(o, characters, c.phrase_w, c.phrase_code, c.phrase_d))
end;

procedure read_truth(integer o; descriptor d; integer letter);
begin
  if letter != 'T' and letter != 'F' then bad_datum(o, non_logical_fault);
  if type_of(d) != boolean_type then bad_datum(o, datum_type_fault);
  store(d, join(any, boolean_type, letter = 'T'))
end;

procedure read_element(integer o; descriptor d);
begin
  buffer characters[widest];
  integer code, w, half;
  next_value_phrase(o);
  if own_input_phrase != 0 and call(boolean, own_input_phrase, o, d) then return;
  code := o.order_state.phrase_code;
  half := half_type(type_of(d));
  if code = 'A' or code = 'O' or code = 'L' then
  begin
    w := if code = 'O' then 12 * type_words(type_of(d)) else o.order_state.phrase_w;
    take_field(o, characters, w);
    if code = 'A' then store_characters(o, d, characters, w)
    else if code = 'O' then store_octal(o, d, characters, w)
    else read_truth(o, d, first_of(characters, w))
  end
  else if half = 0 then store(d, number(o, type_of(d)))
  else
  begin
    store_half(d, 0, number(o, half));
    next_value_phrase(o);
    store_half(d, 1, number(o, half))
  end
end;

// A string in the format is replaced by as many characters of the data.
procedure replace_string(integer o; string s);
begin
  integer i, c;
  for i := 0 step 1 until string_length(s) - 1 do
  begin
    take_field(o, address(c), 1);
    set_char(s, i, c)
  end
end;

procedure obey(integer o);
begin
  integer c;
  c := o.order_state;
  if c.phrase_code = '/' then take_line(o)
  else if c.phrase_code = 'T' then o.order_column := c.phrase_w - 1
  else if c.phrase_code = string_phrase then replace_string(o, phrase_string(c))
  else o.order_column := o.order_column + (if c.phrase_code = 'D' then 6 else c.phrase_w)
end;

public procedure read_formatted(integer o);
begin
  if o.order_format[0] = output_format then fault(output_format_fault);
  open_line(o);
  take_line(o);
  walk_format(o, entry(obey), entry(read_element))
end;
