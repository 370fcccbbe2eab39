// READ from cards (UP-7544 9.3, 9.6, F.3.3).

layout input (header[transfer], way[cursor]; field_end, cards_read);

// The last card, which TAPE(25) and TAPE(26) go on using.
buffer card[text], card_space[print_width];
integer column;
boolean exhausted;  // a control card has been met

procedure next_card(integer t);
begin
  buffer image[22];
  integer n;
  column := 0;
  t.cards_read := t.cards_read + 1;
  if t.of_request.device = reread_device and t.cards_read = 1 and card.length > 0 then return;
  n := if exhausted then control_card else read_image(image);
  if n < 0 then card.length := 0;
  if n = eof_card then stop_transfer(t, 0);
  if n = control_card then
  begin
    exhausted := true;
    take_exit(t.of_request, 1);
    fault_in(data_fault, "READ")
  end;
  begin_text(card, card_space, if n > 14 then print_width else card_width);
  unpack_text(card, image, n, false)
end;

// Gives a variable a value from a card, by the transfer functions.
procedure deliver(integer t; descriptor d; any v);
begin
  buffer digits[2];
  integer from, to;
  from := part(integer, v, 0);
  to := type_of(d);
  if (from = boolean_type) xor (to = boolean_type) or from = complex_type and to != complex_type then
    read_error(t, conversion_fault);
  if from = string_type and to != string_type then
  begin
    if not numeric(part(string, v, 1)) then read_error(t, conversion_fault);
    v := join(any, integer_type, string_to_integer(part(string, v, 1)))
  end
  else if from = double_type and to != double_type then
  begin
    if abs(part(double, v, 1)) > (if to = real_type or to = complex_type then max_real else max_integer) then
      read_error(t, constant_fault)
  end;
  if to = string_type then
    assign_string(string_of(d), if from = string_type then part(string, v, 1) else integer_to_string(round(scalar(v)), digits))
  else if kind_of(d) = variable_kind then store(d, v)
  else fault_in(parameter_fault, "READ")
end;

// A string may run on from card to card.
procedure read_string(integer t; descriptor d; integer limit);
begin
  buffer words[4];
  string s;
  integer n;
  s := if type_of(d) = string_type then string_of(d) else new_view(words, 24, false);
  assign_string(s, "");
  column := column + 1;
  while column >= limit or card_space[column] != ''' do
    if column < limit then
    begin
      if n < string_length(s) then set_char(s, n, card_space[column]);
      n := n + 1;
      column := column + 1
    end
    else if t.of_request.editing != 0 then read_error(t, character_fault)
    else
    begin
      next_card(t);
      limit := card.length
    end;
  column := column + 1;
  if type_of(d) != string_type then deliver(t, d, join(any, string_type, s))
end;

// Moves to the next constant before a column, and tells whether there is one. An asterisk ends the card.
boolean procedure at_constant(integer limit);
begin
  while column < limit and card_space[column] = ' ' do column := column + 1;
  if column < limit and card_space[column] = '*' then column := limit;
  return column < limit
end;

procedure read_constant(integer t; descriptor d; integer limit);
begin
  buffer s[scan];
  any v;
  if card_space[column] = ''' then
  begin
    read_string(t, d, limit);
    return
  end;
  begin_scan(s, t, card_space + column, limit - column);
  column := limit;  // what follows a fault is not used again
  v := scan_constant(s);
  if peek(s) != ' ' and peek(s) != '*' then read_error(t, character_fault);
  column := s.scan_at - card_space;
  deliver(t, d, v)
end;

procedure free_element(integer t; descriptor d);
begin
  while not at_constant(card.length) do next_card(t);
  read_constant(t, d, card.length)
end;

// Obeys a phrase that takes no value. Only A and X may be in an input format.
procedure obey(integer t);
  if t.way.phrase_code = 'A' then next_card(t)
  else if t.way.phrase_code = 'X' then column := column + t.way.phrase_w
  else fault_in(format_fault, "READ");

// Reads by any editing code but F (table 9-3).
procedure read_field(integer t; descriptor d);
begin
  buffer field[text], space[print_width], words[22], s[scan];
  integer c, i;
  c := t.way;
  begin_text(field, space, print_width);
  for i := column step 1 until column + c.phrase_w - 1 do
    if i < card.length and (c.phrase_code = 'S' or card_space[i] != ' ') then put_char(field, card_space[i]);
  column := column + c.phrase_w;
  if c.phrase_code = 'S' then
    deliver(t, d, join(any, string_type, new_view(words, 6 * pack_text(words, field, false), false)))
  else
  begin
    begin_scan(s, t, space, field.length);
    deliver(t, d, scan_field(s, c.phrase_code, c.phrase_d))
  end
end;

// The column at which the card, or its F field, ends.
integer procedure field_limit(integer t); return if t.field_end < card.length then t.field_end else card.length;

// Whether an F field is being read, and has more in it.
boolean procedure at_free_constant(integer t);
begin
  if t.field_end = 0 then return false;
  if at_constant(field_limit(t)) then return true;
  column := t.field_end;
  t.field_end := 0;
  return false
end;

// Moves to the phrase that reads the next value.
procedure find_field(integer t);
  while not at_free_constant(t) do
  begin
    find_editing_code(t.way, entry(obey), t, "READ");
    if t.cards_read = 0 and t.of_request.device = cards_device then fault_in(format_fault, "READ");
    if t.way.phrase_code != 'F' then return;
    if column > max_string then fault_in(format_fault, "READ");  // it goes round, and never takes another card
    t.field_end := column + t.way.phrase_w
  end;

procedure read_found(integer t; descriptor d);
  if t.field_end = 0 then read_field(t, d)
  else read_constant(t, d, field_limit(t));

// A complex value takes two codes, unless a free field has it whole.
procedure formatted_element(integer t; descriptor d);
begin
  find_field(t);
  if type_of(d) = complex_type and kind_of(d) = variable_kind and (t.field_end = 0 or card_space[column] != '<') then
  begin
    read_found(t, describe(variable_kind, real_type, part(integer, d, 0)));
    d := describe(variable_kind, real_type, part(integer, d, 0) + 1);
    find_field(t)
  end;
  read_found(t, d)
end;

public procedure read_cards(integer r, elements);
begin
  buffer t[input];
  if r.device > continuous_device then fault_in(parameter_fault, "READ");
  t.field_end := t.cards_read := 0;
  if r.device != continuous_device then column := card.length;
  if r.editing = 0 then
  begin
    run_list(t, r, elements, entry(free_element));
    return
  end;
  begin_cursor(t.way, r.editing);
  if r.device = reread_device then column := 0;
  if elements != 0 then run_list(t, r, elements, entry(formatted_element))
  else
  begin
    // A format alone passes over cards.
    t.of_request := r;
    t.stop := stopped;
    while next_code(t.way) and not takes_value(t.way) do obey(t);
  stopped:
  end
end;
