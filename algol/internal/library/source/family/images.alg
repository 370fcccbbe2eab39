// Cards, from the run stream or from a file in System Data Format (UP-7636 11.1.1.4).
// Both go only forward. To be read again, the last image is kept after the block.

// image_at is the place in the block of the next word.
layout reading (reader[sdf_reader], image_at, next_sector, image; boolean again, ended);

// What an image has beyond longest_image words is lost.
layout gathering (size, gathered[longest_image]);

constant longest_image = 63, bypass = 0o40;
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
    r.ended := f.block_fill = 0
  end until r.ended or not (f.on_tape and is_file_label(f.block_words))
end;

integer procedure word_of(integer f; boolean passed);
begin
  integer r;
  r := f.device_state;
  if r.image_at >= f.block_fill and not r.ended then next_block(f, r);
  if r.ended then return end_of_blocks;
  word_of := f.block_words[r.image_at];
  if passed then r.image_at := r.image_at + 1
end;

procedure gather(integer g, w; boolean ascii);
  if g.size < longest_image then
  begin
    g.gathered[g.size] := w;
    g.size := g.size + 1
  end;

// The blocks that the library writes (11.1.2.2) are read so too. They have images to bypass, and zeros may follow them.
procedure next_image(integer f, r);
begin
  buffer g[gathering];
  integer control;
  do
  begin
    control := next_control(r);
    if control = 0 and f.record_pointer = 0 then fail_file(f, control_word_fault);
    r.ended := control = 0 or sixth(control, 1) = sdf_end;
    if r.ended then fail_file(f, file_end_fault);
    g.size := 0;
    take_image(r, control, entry(gather), g)
  end until sixth(control, 4) != bypass;
  if g.size > 0 and g.gathered[0] = eof_image then fail_file(f, file_end_fault);
  keep_image(f, g.gathered, g.size, r.in_ascii)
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
    r.word_source := entry(word_of);
    r.source_file := f;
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
