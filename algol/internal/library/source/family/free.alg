// Free-field input (UP-7636 11.3.3). Blanks mean nothing outside strings.

// Set by a dialect in which a field may run on from one record to the next.
public boolean fields_span_records;

// The order's state. first_column is where the data of each record begins.
public layout free_scan (first_column, open_quote; boolean comma_due, slash_ends);

public constant record_end = -1, data_end = -2;
constant longest_number = 100;

// The next character, which is not taken. If wanted is set, the end of a record is passed over.
public integer procedure free_peek(integer o; boolean wanted);
begin
  while o.order_column >= o.order_line.capacity do
  begin
    if not wanted then return record_end;
    if not try_line(o) then return data_end;
    o.order_column := o.order_state.first_column;
    if o.order_column > 0 and o.order_line.characters[0] != ' ' then call(void, first_column_used, o)
  end;
  return o.order_line.characters[o.order_column]
end;

// Called with (order) when a record has data before its first column.
public integer first_column_used;

procedure take(integer o); o.order_column := o.order_column + 1;

public integer procedure free_symbol(integer o; boolean wanted);
begin
  integer c;
  for c := free_peek(o, wanted) while c = ' ' do take(o);
  return c
end;

// Passes any remark and the comma that end a field. A slash ends one too, and is left.
public procedure end_free_field(integer o);
begin
  integer c;
  o.order_state.comma_due := false;
  c := free_symbol(o, fields_span_records);
  if c = '/' or c < 0 then return;
  if c != ',' and not is_letter(c) then bad_datum(o, non_numeric_fault);
  for c := free_peek(o, fields_span_records) while c >= 0 do
  begin
    take(o);
    if c = ',' then return
  end
end;

public pure boolean procedure is_letter(integer c); return c >= 'A' and c <= 'Z' or c >= 'a' and c <= 'z';

// Gathers the characters of a number. An E or a D that no exponent follows begins a remark.
procedure gather(integer o, t);
begin
  integer c;
  for c := free_symbol(o, fields_span_records) while is_digit(c) or c = '.' or c = '+' or c = '-' or is_ten(c) do
  begin
    take(o);
    if is_letter(c) then
    begin
      integer following;
      following := free_symbol(o, fields_span_records);
      if t.length = 0 or not (is_digit(following) or following = '+' or following = '-') then
      begin
        while free_peek(o, fields_span_records) >= 0 and free_peek(o, false) != ',' do take(o);
        return
      end
    end;
    put_char(t, c)
  end
end;

// Each variable takes its share of a string. Two quotes in a row stand for one.
procedure read_string(integer o; descriptor d);
begin
  buffer characters[24];
  integer s, n, c, room;
  s := o.order_state;
  room := type_words(type_of(d)) * (if o.order_ascii then 4 else 6);
  while s.open_quote != 0 do
  begin
    c := free_peek(o, true);
    if c = data_end then order_failed(o, file_end_fault);
    if c = s.open_quote and not (o.order_column + 1 < o.order_line.capacity and o.order_line.characters[o.order_column + 1] = c) then
    begin
      take(o);
      s.open_quote := 0;
      s.comma_due := true
    end
    else if n = room then goto full
    else
    begin
      o.order_column := o.order_column + (if c = s.open_quote then 2 else 1);
      characters[n] := c;
      n := n + 1
    end
  end;
full:
  store_characters(o, d, characters, n)
end;

// Finds the next field, and gives its first character. A slash passes over the rest of its record.
public integer procedure begin_free_field(integer o);
begin
  integer c;
  if o.order_state.comma_due then end_free_field(o);
  for c := free_symbol(o, true) while c = '/' and not o.order_state.slash_ends do o.order_column := o.order_line.capacity;
  if c = data_end then order_failed(o, file_end_fault);
  return c
end;

// which is the half of a complex variable that a number is for.
procedure read_number(integer o; descriptor d; integer which; boolean octal);
begin
  buffer t[text], space[longest_number];
  double x;
  begin_text(t, space, longest_number);
  gather(o, t);
  if t.length > longest_number then bad_datum(o, large_datum_fault);
  o.order_state.comma_due := true;
  if not is_letter(free_peek(o, false)) and free_peek(o, false) > ' ' and free_peek(o, false) != ',' and free_peek(o, false) != '/' then
    bad_datum(o, non_numeric_fault);
  if t.length = 0 then return;
  if octal then
  begin
    store_octal(o, d, space, t.length);
    return
  end;
  x := datum_value(o, space, t.length, 'F', 0);
  if half_type(type_of(d)) != 0 then store_half(d, which, datum_as(o, half_type(type_of(d)), x))
  else if type_of(d) != boolean_type then store(d, datum_as(o, type_of(d), x))
  else if x = 0 or x = 1 then store(d, join(any, boolean_type, x = 1))
  else bad_datum(o, non_logical_fault)
end;

public procedure read_free_element(integer o; descriptor d);
begin
  integer s, c;
  s := o.order_state;
  if s.open_quote = 0 then
  begin
    c := begin_free_field(o);
    if c = ''' or c = '"' or c = '%' then take(o);
    if c = ''' or c = '"' then s.open_quote := c else read_number(o, d, 0, c = '%')
  end;
  if s.open_quote != 0 then read_string(o, d)
  else if half_type(type_of(d)) != 0 and c != '%' then
  begin
    begin_free_field(o);
    read_number(o, d, 1, false)
  end
end;

public procedure begin_free_scan(integer o, s);
begin
  fill_words(s, free_scan, 0);
  o.order_state := s;
  open_line(o);
  take_line(o)
end;

public procedure read_free_field(integer o);
begin
  buffer s[free_scan];
  integer f;
  f := o.order_file;
  if f != 0 and f.file_medium = tape_medium and f.block_size > 0 then fault_in(feature_fault, o.order_routine);  // 11.3.3.3
  begin_free_scan(o, s);
  run_order_list(o, entry(read_free_element))
end;
