// The data sets of OS/360 ALGOL (C28-6615 6.1). 0 is the card reader, 1 the printer,
// and 2 to 15 are the files ALGLDD02 to ALGLDD15, with an image for each record.

// After opening, or going back, the next transfer decides what the records skipped since were skipped for.
constant undecided = 0, reading = 1, writing = 2;
constant last_set = 15, printed_length = 120, page_body = 57, page_length = 66;
public constant longest_record = 32760;

// The manual calls these P, Q, K and R. record_number is S, but counted through all the sections.
// skipped_from is the record at which the set became undecided.
public layout data_set (
  record_text[text], record_length, section_length, delimiter_length, column, record_number,
  set_number, direction, skipped_from, cards_read, set_file;
  boolean is_open, is_printed, is_loaded, is_present);

buffer sets[last_set + 1], closing[ending];
boolean has_sets, margins_changed;

public procedure set_fault(integer d; string what); fault_about("DATA SET ", d.set_number, what);

public integer procedure data_set_of(integer number);
begin
  integer d;
  if number < 0 or number > last_set then fault_about("DATA SET NUMBER ", number, " IS OUT OF RANGE");
  if sets[number] != 0 then return sets[number];
  if not has_sets then at_end(closing, entry(close_all));
  has_sets := true;
  d := sets[number] := allocate(data_set);
  d.set_number := number;
  d.delimiter_length := 2;
  d.is_printed := number = 1;
  return d
end;

// Lets a page hold some lines, with the rest of the form shared between its margins.
procedure set_margins(integer top, body, bottom);
begin
  buffer t[text], space[24], image[4];
  begin_text(t, space, 24);
  put_string(t, "M,");
  put_integer(t, top + body + bottom, 10);
  put_char(t, ',');
  put_integer(t, top, 10);
  put_char(t, ',');
  put_integer(t, bottom, 10);
  put_char(t, '.');
  er("PRTCN$", halves(pack_text(image, t, false), image))
end;

// The Exec's margins would break a long section in two.
procedure fit_sections(integer lines);
begin
  integer spare;
  if lines <= page_body then return;
  spare := if lines < page_length then page_length - lines else 0;
  set_margins(spare - spare div 2, lines, spare div 2);
  margins_changed := true
end;

// An image has no trailing blanks, so a file does not tell its record length. It is taken to suit the longest.
integer procedure longest_image(integer f);
begin
  buffer t[text];
  integer longest;
  begin_text(t, allocate(longest_record div 8), longest_record div 8);
  longest := card_width;
  seek_image(f, 0);
  while read_image_of(f, t) do
    if t.length > longest then longest := t.length;
  release(t.characters, t.capacity);
  return if longest < longest_record then longest else longest_record
end;

procedure clear_record(integer d); fill_words(d.characters, d.record_length, ' ');

// Gives a data set, opened if it was not.
public integer procedure opened(integer number);
begin
  integer d, room;
  d := data_set_of(number);
  if d.is_open then return d;
  if d.is_printed then fit_sections(d.section_length)
  else if number != 0 and d.set_file = 0 then d.set_file := open_images("ALGLDD", number, 2);
  if d.record_length = 0 then
    d.record_length := if d.is_printed then printed_length else if number = 0 then card_width else longest_image(d.set_file);
  room := d.record_length + longest_card;
  begin_text(d, allocate(room), room);
  clear_record(d);
  d.direction := if d.is_printed then writing else if number = 0 then reading else undecided;
  d.column := d.record_number := d.skipped_from := 1;
  d.cards_read := 0;
  d.is_loaded := false;
  d.is_open := true;
  return d
end;

// S
public pure integer procedure record_pointer(integer d);
  return if d.section_length = 0 then d.record_number else (d.record_number - 1) mod d.section_length + 1;

integer procedure paper_motion(integer d); return if d.section_length > 0 and record_pointer(d) = 1 then new_page else 1;

procedure send_record(integer d);
begin
  if d.is_printed then print_characters(d.characters, d.column - 1, paper_motion(d))
  else write_image(d.set_file, d.characters, d.column - 1);
  fill_words(d.characters, d.column - 1, ' ')
end;

// Moves to the start of a record. In output, what is skipped is blank (6.3.2.4).
public procedure go_to_record(integer d, n);
begin
  integer page_top;
  if d.direction = writing then
  begin
    send_record(d);
    d.column := 1;
    if d.is_printed and d.section_length > 0 then page_top := n - (n - 1) mod d.section_length;
    if n <= d.record_number then d.direction := undecided;
    d.skipped_from := n;
    d.record_number := if page_top > d.record_number then page_top else d.record_number + 1;
    while d.record_number < n do
    begin
      send_record(d);
      d.record_number := d.record_number + 1
    end
  end;
  if n < d.skipped_from then d.skipped_from := n;
  d.record_number := n;
  d.column := 1;
  d.is_loaded := false
end;

// Moves the character pointer on, and to the next record after the last position.
public procedure go_to_column(integer d, r);
begin
  d.column := r;
  if r > d.record_length then go_to_record(d, d.record_number + 1)
end;

boolean procedure fetch_card(integer d);
begin
  integer printer;
  printer := sets[1];
  if printer != 0 and printer.is_open then show_characters(printer.characters, printer.column - 1, paper_motion(printer));
  while d.cards_read < d.record_number do
  begin
    if not read_characters(d) then return false;
    d.cards_read := d.cards_read + 1
  end;
  return true
end;

// Brings the current record into core, and tells whether there is one.
boolean procedure load_record(integer d);
begin
  if d.is_loaded then return d.is_present;
  d.is_present := if d.set_number = 0 then fetch_card(d)
    else seek_image(d.set_file, d.record_number - 1) and read_image_of(d.set_file, d);
  d.is_loaded := true;
  if not d.is_present then d.length := 0;
  if d.length > d.record_length and d.set_number != 0 then set_fault(d, " HAS A RECORD LONGER THAN ITS RECORD LENGTH");
  put_repeated(d, ' ', d.record_length - d.length);
  return d.is_present
end;

public boolean procedure exhausted(integer d); return d.direction = reading and not load_record(d);

// Gives a data set with its current record in core.
public integer procedure for_input(integer number);
begin
  integer d;
  d := opened(number);
  if d.is_printed then set_fault(d, " IS FOR OUTPUT ONLY");
  if d.direction = writing then
  begin
    if d.column > 1 then send_record(d);
    d.is_loaded := false
  end;
  d.direction := reading;
  if exhausted(d) then set_fault(d, " IS EXHAUSTED: THERE IS NO MORE INPUT");
  return d
end;

// Gives a data set that ends at its pointers, ready for more.
public integer procedure for_output(integer number);
begin
  integer d;
  d := opened(number);
  if d.direction = writing then return d;
  if number = 0 then set_fault(d, " IS FOR INPUT ONLY");
  if d.direction = undecided then clear_record(d)
  else
  begin
    load_record(d);
    fill_words(d.characters + d.column - 1, d.record_length - d.column + 1, ' ');
    d.skipped_from := d.record_number
  end;
  seek_image(d.set_file, d.skipped_from - 1);
  while d.set_file.images_passed < d.record_number - 1 do write_image(d.set_file, d.characters, 0);
  d.direction := writing;
  return d
end;

public procedure close_set(integer d);
begin
  if not d.is_open then return;
  // Records skipped in a new data set were output, though nothing has been written.
  if d.direction = undecided and d.record_number > 1 and not seek_image(d.set_file, 1) then for_output(d.set_number);
  d.is_open := false;
  if d.direction = writing and d.column > 1 then send_record(d);
  if d.set_file != 0 then settle_images(d.set_file);
  release(d.characters, d.capacity)
end;

procedure close_all(integer e);
begin
  integer n;
  for n := 1 step 1 until last_set do
    if sets[n] != 0 then close_set(sets[n]);
  if margins_changed then set_margins(6, page_body, 3)
end;

// What a DD statement says. A length of 0 says nothing.
public procedure define_data_set(integer number, length; boolean printed);
begin
  integer d;
  d := data_set_of(number);
  d.record_length := length;
  if printed then d.is_printed := true
end;
