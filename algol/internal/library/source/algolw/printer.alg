// The print line and its fields (7.8.2), under the editing variables of 1972.

// I_W, R_W, R_D, S_W, and the word whose first character is R_FORMAT.
public integer w_integer_width, w_real_width, w_real_places, w_spacing, w_real_format;
public layout w_editing (integer_width, real_width, real_places, spacing, real_format);

public constant w_usual_width = 14;

// From the %ALGOL card. Zero is no limit.
public integer w_line_limit;

buffer line[text], space[print_width], closing[ending];
integer line_width, lines_printed, advance;
integer page_length, lines_on_page;
boolean skipping; // at the end of each page

public procedure w_save_editing(integer e);
begin
  e.integer_width := w_integer_width;
  e.real_width := w_real_width;
  e.real_places := w_real_places;
  e.spacing := w_spacing;
  e.real_format := w_real_format
end;

public procedure w_restore_editing(integer e);
begin
  w_integer_width := e.integer_width;
  w_real_width := e.real_width;
  w_real_places := e.real_places;
  w_spacing := e.spacing;
  w_real_format := e.real_format
end;

// Strings are in Latin-1, and APRINT$ takes up to 63 words of UTF-8.
constant image_words = 63;

public procedure w_print(integer t, lines);
begin
  buffer encoded[text], bytes[4 * image_words], image[image_words];
  integer i, c;
  begin_text(encoded, bytes, 4 * image_words);
  for i := 0 step 1 until kept(t) - 1 do
  begin
    c := t.characters[i];
    if c > 0o177 then
    begin
      put_char(encoded, 0o300 + shr(c, 6));
      c := 0o200 + band(c, 0o77)
    end;
    put_char(encoded, c)
  end;
  er("APRINT$", print_word(lines, pack_text(image, encoded, true), image))
end;

procedure emit;
begin
  if lines_printed = w_line_limit and w_line_limit > 0 then
  begin
    line.length := 0;
    fault(w_lines_fault)
  end;
  if skipping and lines_on_page >= page_length then advance := new_page;
  lines_on_page := if advance = new_page then 1 else lines_on_page + 1;
  lines_printed := lines_printed + 1;
  w_print(line, advance);
  line.length := 0;
  advance := 1
end;

public procedure w_new_line; if line.length > 0 then emit;

procedure close(integer e); w_new_line;

public procedure w_open_printer;
begin
  w_integer_width := w_real_width := w_usual_width;
  w_spacing := 2;
  w_real_format := shl('F', 27);
  line_width := print_width;
  page_length := 60;
  advance := 1;
  begin_text(line, space, print_width);
  at_end(closing, entry(close))
end;

// IOCONTROL. The codes above 5 are those of Awe's that a printer can honour; any other does nothing.
public procedure w_control_printer(integer code);
  if code = 2 or code = 3 then
  begin
    w_new_line;
    if code = 3 then advance := new_page
  end
  else if code = 4 or code = 5 then skipping := code = 5
  else if code > 10000 and code < 20000 then line_width := w_clamp(code - 10000)
  else if code > 20000 and code < 30000 then page_length := code - 20000
  else if code = 40002 then emit;

// No width counts for more than a line.
public pure integer procedure w_clamp(integer width);
  return if width > print_width then print_width else if width < -print_width then -print_width else width;

// Puts another text in a field, at its left if the width is negative.
public procedure w_justify(integer t, other, width);
begin
  put_justified(t, other, width);
  put_repeated(t, ' ', -width - other.length)
end;

public procedure w_make_room(integer n); if line.length + n > line_width then w_new_line;

public procedure w_write_field(integer t, width);
begin
  width := w_clamp(width);
  w_make_room(if t.length > abs(width) then t.length else abs(width));
  w_justify(line, t, width);
  put_repeated(line, ' ', w_clamp(w_spacing))
end;

public procedure w_write_integer(integer n);
begin
  buffer t[text], digits[12];
  begin_text(t, digits, 12);
  put_integer(t, n, 10);
  w_write_field(t, w_integer_width)
end;

public procedure w_write_logical(boolean b);
begin
  buffer t[text], letters[5];
  begin_text(t, letters, 5);
  put_string(t, if b then "TRUE" else "FALSE");
  w_write_field(t, 6)
end;

// Puts hexadecimal digits, with zeros before them to make at least some number.
public procedure w_put_hex(integer t, n, least);
begin
  if n > 15 or least > 1 then w_put_hex(t, shr(n, 4), least - 1);
  put_char(t, char_at("0123456789ABCDEF", band(n, 15)))
end;

public procedure w_write_bits(integer pattern);
begin
  buffer t[text], digits[8];
  begin_text(t, digits, 8);
  w_put_hex(t, pattern, 1);
  w_write_field(t, w_usual_width)
end;

// A string that is longer than a line runs on, but its blanks alone do not begin another.
public procedure w_write_string(string s);
begin
  integer i, c;
  w_make_room(string_length(s));
  for i := 0 step 1 until string_length(s) - 1 do
  begin
    c := code_at(s, i);
    while line.length >= line_width and c != ' ' do
    begin
      integer blanks;
      blanks := line.length - line_width;
      emit;
      put_repeated(line, ' ', blanks)
    end;
    put_char(line, c)
  end
end;

public procedure w_write_card(string s);
begin
  w_new_line;
  put_string(line, s);
  emit
end;
