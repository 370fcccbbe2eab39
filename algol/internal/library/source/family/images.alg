// Cards, from the run stream or from a file in System Data Format (UP-7636 11.1.1.4).
// Both go only forward. To be read again, the last image is kept after the block.

// image_at is the place in the block of the next word.
layout reading (image_at, next_sector, image; boolean again, ended, in_ascii);

constant longest_image = 63, code_change = 0o42, end_mark = 0o77, bypass = 0o40;
constant eof_image = 0o001224130505;  // @EOF

boolean stream_ended;  // a control statement has been met

// Pads or cuts an image to a record, in the file's code.
procedure keep_image(integer f, words, n; boolean ascii);
begin
  buffer t[text], space[4 * longest_image];
  integer image;
  image := f.device_state.image;
  fill_words(image, f.record_size, if f.file_ascii then ascii_blanks else fieldata_blanks);
  if ascii xor f.file_ascii then
  begin
    begin_text(t, space, print_width);
    unpack_text(t, words, n, ascii);
    n := pack_text(words, t, f.file_ascii)
  end;
  move_words(image, words, if n < f.record_size then n else f.record_size)
end;

procedure next_card(integer f);
begin
  buffer words[longest_image];
  integer n;
  n := if stream_ended then control_card else if f.file_ascii then read_ascii(words) else read_image(words);
  stream_ended := n = control_card;
  if n < 0 then fail_file(f, file_end_fault);
  keep_image(f, words, n, f.file_ascii)
end;

procedure end_images(integer f);
begin
  f.device_state.ended := true;
  fail_file(f, file_end_fault)
end;

procedure next_block(integer f, r);
begin
  integer status;
  do
  begin
    status := perform(f, read_function, f.block_words, sdf_block, r.next_sector);
    r.next_sector := r.next_sector + sdf_block div sector_words;
    f.block_fill := right(f.function_word);
    r.image_at := 0;
    if status > 0o05 and status != 0o12 and status != 0o22 then fail_file(f, parity_fault);
    if f.block_fill = 0 then end_images(f)
  end until not (f.on_tape and is_file_label(f.block_words))
end;

integer procedure next_word(integer f, r);
begin
  if r.image_at >= f.block_fill then next_block(f, r);
  r.image_at := r.image_at + 1;
  return f.block_words[r.image_at - 1]
end;

procedure next_image(integer f, r);
begin
  buffer words[longest_image];
  integer control, n, i;
  if r.ended then end_images(f);
  while true do
  begin
    control := next_word(f, r);
    if sixth(control, 1) = end_mark or control = 0 and f.record_pointer > 0 then end_images(f);
    if control = 0 or sixth(control, 1) > 0 and sixth(control, 1) < 0o40 then fail_file(f, control_word_fault);
    if sixth(control, 1) = code_change then r.in_ascii := sixth(control, 6) = 1;
    n := sixth(control, 2);
    for i := 0 step 1 until n - 1 do words[i] := next_word(f, r);
    if sixth(control, 1) = 0 and sixth(control, 4) != bypass then
    begin
      if n > 0 and words[0] = eof_image then fail_file(f, file_end_fault);
      keep_image(f, words, n, r.in_ascii);
      return
    end
  end
end;

// Reads the next card, and gives its length.
public integer procedure image_record(integer f, words);
begin
  integer r;
  r := f.device_state;
  if not f.file_started then
  begin
    if f.block_words != 0 then release(f.block_words, f.block_room);
    f.block_room := sdf_block + f.record_size;
    f.block_words := allocate(f.block_room);
    r.image := f.block_words + sdf_block;
    f.file_started := true
  end;
  if r.again then r.again := false
  else if f.file_medium = cards_medium then next_card(f)
  else next_image(f, r);
  f.record_pointer := f.record_pointer + 1;
  move_words(words, r.image, f.record_size);
  return f.record_size
end;

public procedure keep_last_image(integer f); f.device_state.again := true;

public procedure rewind_images(integer f);
begin
  if f.on_tape then perform(f, rewind_function, f, 0, 0);
  fill_words(f.device_state, reading, 0);
  f.block_fill := f.record_pointer := 0;
  f.file_started := false
end;

// A tape or a drum file has turned out to be in System Data Format (11.1.2.2).
public procedure become_images(integer f);
begin
  if f.record_size = 0 then f.record_size := 14;
  f.file_medium := images_medium;
  rewind_images(f)
end;
