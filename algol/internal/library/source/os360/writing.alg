// The output procedures of OS/360 ALGOL (C28-6615 6.2, and examples 4 to 9 of appendix 3).

public constant field_room = 24;
constant integer_width = 11;

procedure write_character(integer d, c);
begin
  d.characters[d.column - 1] := c;
  go_to_column(d, d.column + 1)
end;

public procedure write_symbol(integer number; string symbols; integer n);
begin
  integer c;
  c := if n = 0 then ' ' else nth_character(symbols, n);
  if c < 0 then fault_about("OUTSYMBOL: THE STRING HAS NO SYMBOL ", n, "");
  write_character(for_output(number), c)
end;

public procedure write_symbols(integer number; string source);
begin
  integer d, i;
  d := for_output(number);
  while i < string_length(source) do write_character(d, take_character(source, address(i)))
end;

// A field is never split between records. K blanks follow it, as far as the record has room.
public procedure write_field(integer number, t);
begin
  integer d, r;
  d := for_output(number);
  if t.length > d.record_length then set_fault(d, " HAS RECORDS TOO SHORT FOR THIS VALUE");
  if d.column + t.length - 1 > d.record_length then go_to_record(d, d.record_number + 1);
  move_words(d.characters + d.column - 1, t.characters, t.length);
  r := d.column + t.length + d.delimiter_length;
  go_to_column(d, if r > d.record_length then d.record_length + 1 else r)
end;

// An integer of eleven digits, which System/360 could not hold, takes a column more.
public procedure write_integer(integer number, source);
begin
  buffer t[text], space[field_room], signed[text], digit_space[field_room];
  begin_text(signed, digit_space, field_room);
  if source > 0 then put_char(signed, '+');
  put_integer(signed, source, 10);
  begin_text(t, space, field_room);
  put_justified(t, signed, integer_width);
  write_field(number, t)
end;

public procedure write_boolean(integer number; boolean source);
begin
  buffer t[text], space[field_room];
  begin_text(t, space, field_room);
  put_string(t, if source then "'TRUE' " else "'FALSE'");
  write_field(number, t)
end;

procedure write_element(integer number; descriptor d);
  if type_of(d) = boolean_type then write_boolean(number, part(boolean, evaluate(d), 1))
  else write_integer(number, part(integer, evaluate(d), 1));

public procedure write_integers(integer number; integer array source);
  each_element(descriptor_of(source), false, entry(write_element), number);

public procedure write_booleans(integer number; boolean array source);
  each_element(descriptor_of(source), false, entry(write_element), number);

// Adds a card that followed DD * in a job.
public procedure write_card(integer number; string card);
begin
  write_symbols(number, card);
  if character_count(card) < card_width then go_to_record(opened(number), opened(number).record_number + 1)
end;
