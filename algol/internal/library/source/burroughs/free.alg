// Free-field WRITE and READ.

// The order's format is the address of these. Each number is 0 if it is not given.
public layout free_style (boolean with_names, with_blanks; fields_a_line, field_width);

// What the list has said of the element in hand. dope is that of its array, if it is in one.
string element_name;
integer element_dope;
boolean element_long;

public procedure note_element(string title; integer dope; boolean long);
begin
  element_name := title;
  element_dope := dope;
  element_long := long
end;

procedure put_name(integer t; descriptor d);
begin
  integer i, bounds, offset;
  put_string(t, element_name);
  if element_dope != 0 then
  begin
    offset := part(integer, d, 0) - element_dope.first;
    for i := 0 step 1 until element_dope.rank - 1 do
    begin
      bounds := dimension_of(element_dope, i);
      put_char(t, if i = 0 then '[' else ',');
      put_integer(t, bounds.below + 1 + offset div bounds.stride, 10);
      offset := offset mod bounds.stride
    end;
    put_char(t, ']')
  end;
  if string_length(element_name) > 0 then put_char(t, '=')
end;

// order_count is the fields on the line, and order_column the blanks that the last one leaves to its width.
procedure write_element(integer o; descriptor d);
begin
  buffer t[text], space[2 * print_width];
  integer style, line;
  style := o.order_format;
  line := o.order_line;
  begin_text(t, space, 2 * print_width);
  if style.with_names then put_name(t, d);
  put_free_value(t, evaluate(d), if element_long then double_digits else single_digits);
  if o.order_count > 0 then
  begin
    put_char(line, if style.with_blanks then ' ' else ',');
    put_repeated(line, ' ', 1 + o.order_column);
    if o.order_count = style.fields_a_line or line.length + t.length >= line.capacity then
    begin
      give_line(o);
      o.order_count := 0
    end
  end;
  put_text(line, t);
  o.order_count := o.order_count + 1;
  o.order_column := if style.field_width > t.length then style.field_width - t.length else 0
end;

public procedure burroughs_free_write(integer o);
begin
  open_line(o);
  run_order_list(o, entry(write_element));
  give_line(o)
end;

// A string goes to a pointer whole, and to a variable as a word. Without quotes, a pointer's ends at a comma.
procedure read_characters(integer o; descriptor d; boolean quoted);
begin
  buffer t[text], space[print_width];
  integer c, n;
  begin_text(t, space, print_width);
  if quoted then o.order_column := o.order_column + 1;
  for c := free_peek(o, false) while c >= 0 and c != (if quoted then '"' else ',') do
  begin
    put_char(t, c);
    o.order_column := o.order_column + 1
  end;
  if quoted and c = '"' then o.order_column := o.order_column + 1 else trim_text(t);
  o.order_state.comma_due := true;
  n := if kept(t) > word_characters then word_characters else kept(t);
  if type_of(d) = descriptor_type then store_text(d, space, kept(t))
  else store_word(d, word_of(space, n, word_code))
end;

// An asterisk in the data ends the READ.
procedure read_element(integer o; descriptor d);
begin
  integer c;
  c := begin_free_field(o);
  if c = '*' then goto o.order_done;
  if c = '"' or type_of(d) = descriptor_type then read_characters(o, d, c = '"')
  else if type_of(d) = boolean_type and (c = 'T' or c = 'F') then
  begin
    store(d, join(any, boolean_type, c = 'T'));
    o.order_state.comma_due := true
  end
  else read_free_element(o, d)
end;

public procedure burroughs_free_read(integer o);
begin
  buffer s[free_scan];
  begin_free_scan(o, s);
  run_order_list(o, entry(read_element))
end;
