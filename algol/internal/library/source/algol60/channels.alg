// A channel is a stream of characters. 0 is the card reader, 1 the printer, and 2 to 15 are the
// files CHANNEL2 to CHANNEL15, which start again whenever they change between input and output.

constant last_channel = 15, longest_image = 4000, tab_stop = 8;

// In input, the text is a line with its line feed, and taken counts what has been read of it.
public layout channel_record (channel_text[text], closing[ending], channel_file, taken; boolean sending);

buffer channels[last_channel + 1];
boolean paper_thrown;

integer procedure advance; return if paper_thrown then new_page else 1;

// Sends the first n characters as a line, and begins the next with what is left.
procedure end_line(integer c, n);
begin
  if c.channel_file != 0 then write_image(c.channel_file, c.characters, n)
  else
  begin
    print_characters(c.characters, n, advance);
    paper_thrown := false
  end;
  c.length := c.length - n;
  move_words(c.characters, c.characters + n, c.length)
end;

procedure stop_sending(integer c);
  if c.sending then
  begin
    c.sending := false;
    if c.length > 0 then end_line(c, c.length);
    if c.channel_file != 0 then settle_images(c.channel_file)
  end;

procedure close_channel(integer e); stop_sending(e - text);

integer procedure connected(integer number; boolean output);
begin
  integer c, room;
  if number < 0 or number > last_channel or number = (if output then 0 else 1) then
    fault_about(if output then "NO OUTPUT TO CHANNEL " else "NO INPUT FROM CHANNEL ", number, "");
  c := channels[number];
  if c = 0 then
  begin
    room := if number = 0 then longest_card else if number = 1 then print_width else longest_image;
    c := channels[number] := allocate(channel_record);
    // There is room for a line feed, or for the blanks that fill an image's last word.
    begin_text(c, allocate(room + 6), room + 6);
    if number > 1 then c.channel_file := open_images("CHANNEL", number, 1);
    at_end(c.closing, entry(close_channel))
  end;
  if c.sending xor output then
  begin
    stop_sending(c);
    if c.channel_file != 0 then seek_image(c.channel_file, 0);
    c.length := c.taken := 0;
    c.sending := output
  end;
  return c
end;

public integer procedure output_channel(integer number); return connected(number, true);

// A full line is broken after its last blank, so that no number or word is split.
procedure fold_line(integer c, next);
begin
  integer n;
  n := c.length;
  if next != ' ' then
    while n > characters_shown(c.characters) and c.characters[n - 1] != ' ' do n := n - 1;
  end_line(c, if n = 0 then c.length else n)
end;

// The printer obeys a tab and a form feed, and ignores the other control characters.
procedure control_printer(integer c, character);
  if character = tab then do send_character(c, ' ') until c.length mod tab_stop = 0
  else if character = form_feed then
  begin
    if c.length > 0 then end_line(c, c.length);
    paper_thrown := true
  end;

public procedure send_character(integer c, character);
  if character = line_feed then end_line(c, c.length)
  else if character < ' ' and c.channel_file = 0 then control_printer(c, character)
  else
  begin
    // One blank may hang over the edge, so that a line which just fits is not followed by an empty one.
    if c.length >= c.capacity - (if character = ' ' then 5 else 6) then fold_line(c, character);
    put_char(c, character)
  end;

boolean procedure next_card(integer c);
begin
  if channels[1] != 0 then show_characters(channels[1].characters, channels[1].length, advance);
  return read_characters(c)
end;

// Gives a channel whose text has a character that is not yet taken.
public integer procedure input_channel(integer number);
begin
  integer c;
  c := connected(number, false);
  if c.taken = c.length then
  begin
    if not (if number = 0 then next_card(c) else read_image_of(c.channel_file, c)) then
      fault_about("END OF DATA ON CHANNEL ", number, "");
    if c.length >= c.capacity then fault_about("LINE TOO LONG ON CHANNEL ", number, "");
    put_char(c, line_feed);
    c.taken := 0
  end;
  return c
end;
