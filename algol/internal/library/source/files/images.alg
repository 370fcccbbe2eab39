// A drum file of lines in System Data Format, which can be read, written and positioned.

constant most_data_words = 0o3777, most_control_words = 0o77;

// Every 64th image has its place noted, so that going back to one is quick.
constant mark_spacing = 64, most_marks = 512;

// images_passed is the number of images before the position. A mark is twice a position, and 1 for ASCII.
public layout image_file (
  word_part[word_file], image_reader[sdf_reader], images_passed, marks_known; boolean end_unmarked; image_marks[most_marks]);

// A file that was never written is empty.
integer procedure word_of(integer f; boolean passed);
begin
  integer w;
  w := read_word(f);
  if f.word_position = 1 and w = 0 then w := bnot(0)
  else if f.word_position = 1 and (sixth(w, 1) != sdf_label and sixth(w, 1) != sdf_end or w = fieldata_word("**PF**")) then
    file_fault(f, " IS NOT IN SYSTEM DATA FORMAT");
  if not passed then f.word_position := f.word_position - 1;
  return w
end;

// Gives the file whose name is a stem and a number of at least some digits.
public integer procedure open_images(string stem; integer number, least);
begin
  buffer t[text], space[12];
  integer f;
  begin_text(t, space, 12);
  put_string(t, stem);
  put_digits(t, number, 10, least);
  f := allocate(image_file);
  open_words(f, t);
  f.image_reader.word_source := entry(word_of);
  f.image_reader.source_file := f;
  f.marks_known := 1;
  return f
end;

procedure count_image(integer f);
begin
  f.images_passed := f.images_passed + 1;
  if f.images_passed = f.marks_known * mark_spacing and f.marks_known < most_marks then
  begin
    f.image_marks[f.marks_known] := 2 * f.word_position + (if f.image_reader.in_ascii then 1 else 0);
    f.marks_known := f.marks_known + 1
  end
end;

// Ends the file after the image last written, and sends it all to the drum.
public procedure settle_images(integer f);
  if f.end_unmarked then
  begin
    f.end_unmarked := false;
    write_word(f, bnot(0));
    f.word_position := f.word_position - 1;
    flush_words(f)
  end;

// Makes a text, unless t is 0, hold the next image. Gives false at the end of the file.
public boolean procedure read_image_of(integer f, t);
begin
  integer control;
  settle_images(f);
  if t != 0 then t.length := 0;
  control := next_control(f.image_reader);
  if sixth(control, 1) = sdf_end then return false;
  take_image(f.image_reader, control, if t = 0 then 0 else entry(put_image_word), t);
  if t != 0 then trim_text(t);
  count_image(f);
  return true
end;

// Goes to the place after n images. Gives false, at the end of the file, if there are not so many.
public boolean procedure seek_image(integer f, n);
begin
  integer mark;
  if n = f.images_passed then return true;
  settle_images(f);
  mark := n div mark_spacing;
  if mark >= f.marks_known then mark := f.marks_known - 1;
  if n < f.images_passed or mark * mark_spacing > f.images_passed then
  begin
    f.images_passed := mark * mark_spacing;
    f.word_position := shr(f.image_marks[mark], 1);
    f.image_reader.in_ascii := band(f.image_marks[mark], 1) = 1
  end;
  while f.images_passed < n do
    if not read_image_of(f, 0) then return false;
  return true
end;

procedure write_control(integer f, kind, words, rest); write_word(f, bor(shl(shl(kind, 6) + words, 24), rest));

// Writes n characters as an image, which is then the last.
public procedure write_image(integer f, characters, n);
begin
  integer image, size, words, i, piece_end;
  if f.word_position = 0 then
  begin
    write_control(f, sdf_label, 1, halves(to_fieldata('S'), 0));
    write_word(f, fieldata_word("*SDFF*"));
    f.image_reader.in_ascii := false
  end;
  if not f.image_reader.in_ascii then write_control(f, sdf_code_change, 0, 1);
  f.image_reader.in_ascii := f.end_unmarked := true;
  while n > 0 and characters[n - 1] = ' ' do n := n - 1;
  size := n + 1;
  image := allocate(size);
  image[0] := ascii_blanks;
  words := if n = 0 then 1 else encode_characters(image, characters, n);
  for i := 0 step 1 until words - 1 do
  begin
    if i = piece_end then
    begin
      n := if i = 0 then most_data_words else most_control_words;
      if n > words - i then n := words - i;
      write_control(f, if i = 0 then 0 else sdf_continuation, n, 0);
      piece_end := i + n
    end;
    write_word(f, image[i])
  end;
  release(image, size);
  if f.marks_known > f.images_passed div mark_spacing then f.marks_known := f.images_passed div mark_spacing + 1;
  count_image(f)
end;
