// READ and WRITE on files, which are never edited (UP-7544 9.7).

// Sequentially, window is a block. At random it is eight sectors, which never straddle two tracks.
layout record (header[transfer], of_unit, word_at; boolean writing, changed; window_at, window[block]);
constant window_words = 8 * sector_words;

procedure flush_window(integer t);
  if t.changed then
  begin
    integer status;
    t.changed := false;
    status := transfer_sectors(t.of_unit, write_function, t.window, window_words, t.window_at div sector_words);
    if status != 0 then transfer_failed(t.of_request, status, true)
  end;

// What has never been written is zero. On a track that has never been written, it is also the end of the file.
integer procedure random_word(integer t);
begin
  integer status;
  if t.word_at < t.window_at or t.word_at >= t.window_at + window_words then
  begin
    flush_window(t);
    t.window_at := t.word_at - t.word_at mod window_words;
    fill_words(t.window, window_words, 0);
    status := transfer_sectors(t.of_unit, read_function, t.window, window_words, t.window_at div sector_words);
    if status = never_written and not t.writing then take_exit(t.of_request, if t.of_request.device = drum_device then 0 else 1);
    if status != 0 and status != never_written then transfer_failed(t.of_request, status, t.writing)
  end;
  t.changed := t.writing;
  return t.window + t.word_at - t.window_at
end;

// Reads the first block of the next record, passing over keys and the rest of any record begun.
procedure begin_record(integer t);
begin
  integer sort;
  do sort := read_block(t.of_request, t.of_unit, t.window)
  until sort != key_block and (sort != data_block or t.window.sequence = 1);
  if sort = eoi_block then unread_block(t.of_unit, t.window);
  if sort = bad_block then read_error(t, checksum_fault);
  if sort != data_block then stop_transfer(t, if sort = eof_block then 0 else 1)
end;

procedure continue_record(integer t);
begin
  if read_block(t.of_request, t.of_unit, t.window) != data_block then read_error(t, checksum_fault);
  t.word_at := 0
end;

integer procedure sequential_word(integer t);
begin
  if t.writing and t.word_at = block_data then
  begin
    write_block(t.of_request, t.of_unit, t.window, data_block, block_data, false);
    t.window.sequence := t.window.sequence + 1;
    t.word_at := 0
  end
  else if not t.writing and t.word_at = data_words(t.window) then
    if ends_record(t.window) then read_error(t, record_fault) else continue_record(t);
  return t.window.data + t.word_at
end;

// Moves words between core and the file.
procedure move(integer t, words, n);
begin
  integer i, place;
  for i := 0 step 1 until n - 1 do
  begin
    place := if t.of_request.device = sequential_device then sequential_word(t) else random_word(t);
    if t.writing then place[0] := words[i] else words[i] := place[0];
    t.word_at := t.word_at + 1
  end
end;

// A string takes a word for each six characters; on DRUM, one more for its length (9.8.3.4).
procedure move_string(integer t; string s);
begin
  integer w, from;
  string piece;
  w := string_length(s);
  if t.of_request.device = drum_device then move(t, address(w), 1);
  for from := 0 step 6 until string_length(s) - 1 do
  begin
    piece := substring(s, from, if from + 6 < string_length(s) then 6 else string_length(s) - from);
    if t.writing then w := mark_word(piece);
    move(t, address(w), 1);
    if not t.writing then assign_string(piece, new_view(address(w), 6, false))
  end
end;

procedure move_element(integer t; descriptor d);
  if type_of(d) = string_type then move_string(t, string_of(d))
  else if t.writing or kind_of(d) = variable_kind then move(t, part(integer, d, 0), type_words(type_of(d)))
  else fault_in(parameter_fault, "READ");

procedure write_mark(integer t, sort, mark);
begin
  t.window.sequence := 1;
  t.window.data[0] := mark;
  write_block(t.of_request, t.of_unit, t.window, sort, 1, true)
end;

procedure write_record(integer t, r, elements);
begin
  if r.has_key then write_mark(t, key_block, r.key_word);
  t.window.sequence := 1;
  run_list(t, r, elements, entry(move_element));
  if elements != 0 then write_block(r, t.of_unit, t.window, data_block, t.word_at, true);
  if r.has_eof then write_mark(t, eof_block, r.eof_word);
  if r.has_eoi then write_mark(t, eoi_block, 0)
end;

procedure read_record(integer t, r, elements);
begin
  t.stop := stopped;
  begin_record(t);
  run_list(t, r, elements, entry(move_element));
  while not ends_record(t.window) do continue_record(t);
stopped:
end;

procedure transfer_file(integer r, elements; boolean writing);
begin
  buffer t[record];
  string routine;
  routine := if writing then "WRITE" else "READ";
  if writing and r.exit_count > 1 then fault_in(parameter_fault, routine);
  t.of_request := r;
  t.of_unit := unit_of(r);
  t.writing := writing;
  t.word_at := r.location;
  if r.device = sequential_device then
  begin
    if writing then write_record(t, r, elements) else read_record(t, r, elements);
    return
  end;
  if r.location < 0 or t.of_unit.on_tape or r.has_key or r.has_eof or r.has_eoi then fault_in(parameter_fault, routine);
  t.window_at := -window_words;
  t.changed := false;
  run_list(t, r, elements, entry(move_element));
  flush_window(t)
end;

// For any device. The compiler calls write_lines or read_cards where it knows that no file is meant.
public procedure write_any(integer r, elements);
  if r.device < sequential_device then write_lines(r, elements) else transfer_file(r, elements, true);

public procedure read_any(integer r, elements);
  if r.device < sequential_device then read_cards(r, elements) else transfer_file(r, elements, false);
