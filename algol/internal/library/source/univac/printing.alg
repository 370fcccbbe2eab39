// WRITE on the printer and the punch (UP-7544 9.2, 9.5), and MARGIN.

layout output (header[transfer], line[text], space[print_width], way[cursor]);
constant field_width = 12;

integer most_words;  // in a printed line, if MARGIN has set that

boolean procedure punching(integer t);
  return t.of_request.device = punch_device or t.of_request.device = apunch_device;

// Prints or punches the line, and begins another.
procedure emit(integer t, advance);
begin
  buffer packet[3], image[22];
  integer n;
  n := pack_text(image, t.line, false);
  if most_words > 0 and n > most_words and t.of_request.device = printer_device then
    fault_about("THE LINE IS WIDER THAN THE ", most_words, " WORDS THAT MARGIN HAS SET");
  t.line.length := 0;
  packet[0] := if punching(t) then halves(n, image) else print_word(advance, n, image);
  move_words(packet + 1, t.of_request.unit_name, 2);
  case t.of_request.device - printer_device of
  begin
    er("PRINT$", packet[0]);
    er("PUNCH$", packet[0]);
    er("PRNTA$", packet);
    er("PNCHA$", packet)
  end
end;

// Sends print control text to the printer, or to the file that a request names.
procedure control(integer r, t);
begin
  buffer words[2 + 44];
  integer n;
  n := pack_text(words + 2, t, false);
  if r = 0 or r.device = printer_device then er("PRTCN$", halves(n, words + 2))
  else
  begin
    move_words(words, r.unit_name, 2);
    er("PRTCA$", halves(n + 2, words))
  end
end;

procedure eject(integer t, line);
begin
  buffer c[text], space[12];
  begin_text(c, space, 12);
  put_string(c, "L,");
  put_integer(c, line, 10);
  put_char(c, '.');
  control(t.of_request, c)
end;

// The Exec obeys every function of a control string but W, the width of a line (9.8.3.4).
procedure note_width(string s);
begin
  integer i, c, function;
  for i := 0 step 1 until string_length(s) - 1 do
  begin
    c := char_at(s, i);
    if c = '.' then function := 0
    else if function = 0 and c != ' ' then
    begin
      function := c;
      if c = 'W' then most_words := 0
    end
    else if function = 'W' and is_digit(c) and most_words < print_width then most_words := 10 * most_words + c - '0'
  end
end;

public procedure margin(string s);
begin
  buffer c[text], space[2 * print_width];
  begin_text(c, space, 2 * print_width);
  put_string(c, s);
  control(0, c);
  note_width(s)
end;

// The form of EXEC II, in which bottom is the last line to be printed (F.5).
// If that cannot be, as in MARGIN(62,56,4) of appendix G, it counts the lines left blank.
public procedure margin_lines(integer length, top, bottom; string message);
begin
  buffer c[text], space[2 * print_width];
  if bottom <= top then bottom := length - bottom;
  if top < 0 or bottom <= top or bottom > length then fault_in(parameter_fault, "MARGIN");
  begin_text(c, space, 2 * print_width);
  put_string(c, "M,");
  put_integer(c, length, 10);
  put_char(c, ',');
  put_integer(c, top, 10);
  put_char(c, ',');
  put_integer(c, length - bottom, 10);
  put_char(c, '.');
  if string_length(message) > 0 then
  begin
    put_string(c, " S,");
    put_string(c, message);
    put_char(c, '.')
  end;
  control(0, c)
end;

// Calls closure(t, value) with an integer, a real, a double, a Boolean or a string.
procedure each_part(integer t; descriptor d; integer closure);
begin
  any v;
  v := evaluate(d);
  if part(integer, v, 0) != complex_type then call(void, closure, t, v)
  else
  begin
    call(void, closure, t, join(any, real_type, part(real, v, 1)));
    call(void, closure, t, join(any, real_type, part(real, v, 2)))
  end
end;

procedure free_string(integer t; string s);
begin
  integer from, n;
  if t.line.length > 0 then emit(t, 1);
  do
  begin
    n := string_length(s) - from;
    if n > t.line.capacity then n := t.line.capacity;
    put_string(t.line, substring(s, from, n));
    emit(t, 1);
    from := from + n
  end until from = string_length(s)
end;

procedure free_value(integer t; any v);
begin
  integer type;
  type := part(integer, v, 0);
  if type = string_type then free_string(t, part(string, v, 1))
  else
  begin
    if t.line.length >= (if punching(t) then 6 else 10) * field_width then emit(t, 1);
    if type = boolean_type then edit_value(t.line, v, 'B', field_width, 0)
    else if type = integer_type then edit_value(t.line, v, 'I', field_width, 10)
    else edit_value(t.line, v, 'R', field_width, 5)
  end
end;

procedure free_element(integer t; descriptor d); each_part(t, d, entry(free_value));

// Obeys a phrase that has no value to edit (table 9-1).
procedure obey(integer t);
begin
  integer c;
  c := t.way;
  if c.phrase_code = literal_code then put_string(t.line, literal_of(c))
  else if c.phrase_code = 'A' then
  begin
    emit(t, c.phrase_w);
    if c.phrase_d > 0 and not punching(t) then emit(t, c.phrase_d)
  end
  else if c.phrase_code != 'E' then put_repeated(t.line, ' ', c.phrase_w)
  else if not punching(t) then eject(t, c.phrase_w)
end;

procedure formatted_value(integer t; any v);
begin
  find_editing_code(t.way, entry(obey), t, "WRITE");
  edit_value(t.line, v, t.way.phrase_code, t.way.phrase_w, t.way.phrase_d)
end;

procedure formatted_element(integer t; descriptor d); each_part(t, d, entry(formatted_value));

public procedure write_lines(integer r, elements);
begin
  buffer t[output];
  if r.device < printer_device or r.exit_count > 1 or r.has_key or r.has_eof or r.has_eoi then
    fault_in(parameter_fault, "WRITE");
  t.of_request := r;
  begin_text(t.line, t.space, if punching(t) then card_width else print_width);
  if r.editing = 0 then
  begin
    run_list(t, r, elements, entry(free_element));
    if t.line.length > 0 then emit(t, 1)
  end
  else
  begin
    begin_cursor(t.way, r.editing);
    run_list(t, r, elements, entry(formatted_element));
    while next_code(t.way) do obey(t)
  end
end;
