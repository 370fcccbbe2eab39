// READ and WRITE with an asterisk or a count. The order's format is the most words to be moved.
// Cards and lines hold characters, as does any record that a pointer is given. Elsewhere each word is a double.

boolean procedure holds_text(integer o; descriptor d);
  return type_of(d) = descriptor_type or o.order_file.file_medium != drum_medium and o.order_file.file_medium != tape_medium;

// order_count is the words moved so far. Whether one more may be.
boolean procedure count_word(integer o);
begin
  o.order_count := o.order_count + 1;
  return o.order_count <= o.order_format
end;

// The characters that may be moved, of those that there is room for. They are counted.
integer procedure count_characters(integer o, room);
begin
  integer n;
  n := o.order_format - o.order_count;
  if n < room and not counts_characters(o) then n := n * word_characters;
  if n > room then n := room;
  o.order_count := o.order_count + (if counts_characters(o) then n else (n + word_characters - 1) div word_characters);
  return n
end;

// A file that is declared in characters counts them.
boolean procedure counts_characters(integer o); return o.order_file.file_characters;

procedure write_element(integer o; descriptor d);
begin
  buffer characters[8];
  any v;
  v := evaluate(d);
  if type_of(d) = descriptor_type then put_pointed(o.order_line, part(descriptor, v, 1), count_characters(o, pointer_room(part(descriptor, v, 1))))
  else if type_of(d) = long_complex_type then
  begin
    write_element(o, describe(constant_kind, double_type, address(v) + 1));
    write_element(o, describe(constant_kind, double_type, address(v) + 3))
  end
  else if holds_text(o, d) then
  begin
    if o.order_line.length >= o.order_line.capacity or o.order_count >= o.order_format then return;
    spell_word(word_in(v), characters, word_code);
    v := join(any, descriptor_type, new_pointer(in_cells, word_code, characters, word_characters));
    write_element(o, describe(constant_kind, descriptor_type, address(v) + 1))
  end
  else if count_word(o) and o.order_column + 2 <= o.order_size then
  begin
    as(double, o.order_record[o.order_column]) := if type_of(d) = boolean_type then word_in(v) else scalar(v);
    o.order_column := o.order_column + 2
  end
end;

procedure read_element(integer o; descriptor d);
begin
  buffer characters[8];
  any v;
  integer n;
  if type_of(d) = descriptor_type then
  begin
    n := count_characters(o, if kind_of(d) = variable_kind then o.order_line.capacity else pointer_room(part(descriptor, evaluate(d), 1)));
    if n > o.order_line.capacity - o.order_column then n := o.order_line.capacity - o.order_column;
    store_text(d, o.order_line.characters + o.order_column, if n < 0 then 0 else n);
    if n > 0 then o.order_column := o.order_column + n
  end
  else if type_of(d) = long_complex_type then
  begin
    v := evaluate(d);
    read_element(o, describe(variable_kind, double_type, address(v) + 1));
    read_element(o, describe(variable_kind, double_type, address(v) + 3));
    store(d, v)
  end
  else if holds_text(o, d) then
  begin
    if o.order_column >= o.order_line.capacity or o.order_count >= o.order_format then return;
    o.order_count := o.order_count + (if counts_characters(o) then word_characters else 1);
    take_field(o, characters, word_characters);
    store_word(d, word_of(characters, word_characters, word_code))
  end
  else if count_word(o) and o.order_column + 2 <= o.order_length then
  begin
    v := join(any, double_type, as(double, o.order_record[o.order_column]));
    if type_of(d) = boolean_type then store_word(d, scalar(v)) else store(d, v);
    o.order_column := o.order_column + 2
  end
end;

public procedure burroughs_unedited(integer o);
begin
  open_line(o);
  if o.order_writes then
  begin
    run_order_list(o, entry(write_element));
    if o.order_column = 0 then give_line(o) else give_record(o, o.order_column)
  end
  else
  begin
    take_line(o);
    run_order_list(o, entry(read_element))
  end
end;
