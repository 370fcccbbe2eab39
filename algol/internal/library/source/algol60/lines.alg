// Channel 1: a stream of characters, made into lines for the printer.

// A request can print 63 words, which a line of UTF-8 may need.
constant most_codes = 252, tab_stop = 8;

buffer line[text], space[most_codes], last_line[ending];
integer columns;  // that the line takes
integer shown;    // codes of it that are on the paper already
boolean paper_thrown;

// Prints the first n codes. What has been shown is left blank, and the rest goes on the same line.
procedure print_codes(integer n);
begin
  buffer t[text], copy[most_codes], image[63];
  integer i, advance;
  begin_text(t, copy, most_codes);
  for i := 0 step 1 until shown - 1 do
    if not continues_character(space[i]) then put_char(t, ' ');
  if n > shown then move_words(copy + t.length, space + shown, n - shown);
  t.length := t.length + n - shown;
  n := pack_text(image, t, true);
  advance := if shown > 0 then 0 else if paper_thrown then new_page else 1;
  if n > 0 or advance > 0 then er("APRINT$", print_word(advance, n, image));
  paper_thrown := false
end;

// Prints the line up to a position, and begins the next with what is left.
procedure break_line(integer n);
begin
  integer i;
  print_codes(n);
  line.length := line.length - n;
  columns := shown := 0;
  for i := 0 step 1 until line.length - 1 do
  begin
    space[i] := space[n + i];
    if not continues_character(space[i]) then columns := columns + 1
  end
end;

// Prints as much of the line as there is, such as a question before its answer is read.
public procedure show_line;
  if line.length > shown then
  begin
    print_codes(line.length);
    shown := line.length
  end;

procedure show_last_line(integer e); show_line;

// A full line is broken after its last blank, so that no number or word is split.
procedure fold_line(integer next);
begin
  integer n;
  n := line.length;
  if next != ' ' then
    while n > shown and space[n - 1] != ' ' do n := n - 1;
  break_line(if n = 0 then line.length else n)
end;

public procedure print_char(integer c);
begin
  if line.capacity = 0 then
  begin
    begin_text(line, space, most_codes);
    at_end(last_line, entry(show_last_line))
  end;
  if c >= ' ' then
  begin
    if not continues_character(c) then
    begin
      // A blank may hang over the edge, so that a line which just fits is not followed by an empty one.
      if columns >= print_width + (if c = ' ' then 1 else 0) or line.length > most_codes - 4 then fold_line(c);
      columns := columns + 1
    end;
    put_char(line, c)
  end
  else if c = line_feed then break_line(line.length)
  else if c = tab then do print_char(' ') until columns mod tab_stop = 0
  else if c = form_feed then
  begin
    if line.length > 0 then break_line(line.length);
    paper_thrown := true
  end
end;

public constant tab = 9, line_feed = 10, form_feed = 12;
