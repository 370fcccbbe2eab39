// Files on tape (UP-7636 11.1.4.1, 11.3.6). A file is any label, its blocks, and a tape mark;
// a second mark ends the reel. A block that is held in core is the last that the tape has passed.

// seen is a record of the block in core, and seen_at its address. Only reel_full outlasts a file.
layout tape (seen, seen_at; boolean writing, last_backward, beyond_mark, reel_full);

constant label_words = 120, mark_status = 0o01, end_status = 0o02, misread_status = 0o11;

procedure motion(integer f, function); if perform(f, function, f, 0, 0) >= 0o20 then fail_file(f, refused_fault);

procedure write_tape_block(integer f, words, n);
begin
  integer status;
  status := perform(f, write_function, words, n, 0);
  if status = end_status then f.device_state.reel_full := true
  else if status != 0 then fail_file(f, if status = misread_status then parity_fault else refused_fault)
end;

procedure flush(integer f);
  if f.block_changed then
  begin
    f.block_changed := false;
    if f.block_size > 0 then
    begin
      bypass_words(f.block_words + f.block_fill, f.block_words + f.block_size);
      f.block_fill := f.block_size
    end;
    write_tape_block(f, f.block_words, f.block_fill);
    f.block_held := true
  end;

procedure end_writing(integer f);
  if f.device_state.writing then
  begin
    f.device_state.writing := false;
    flush(f);
    motion(f, mark_function);
    motion(f, mark_function);
    motion(f, back_function);
    motion(f, back_function)
  end;

// Reads what should be a label, and tells whether there was a block at all.
boolean procedure read_label(integer f, words);
begin
  fill_words(words, label_words, 0);
  return perform(f, read_function, words, label_words, 0) = 0
end;

boolean procedure at_load_point(integer f); return band(facility(f, 10), 0o7777) = 0;

// Looks through the files of a reel for the one that the declaration names.
boolean procedure find_label(integer f, words);
begin
  motion(f, rewind_function);
  while read_label(f, words) do
  begin
    if label_names(f, words) then return true;
    while perform(f, forward_function, f, 0, 0) = 0 do
  end
end;

procedure check_label(integer f);
begin
  buffer words[label_words];
  read_label(f, words);
  if is_sdf_label(words) then become_images(f)
  else
  begin
    while not (label_names(f, words) or find_label(f, words)) do
    begin
      motion(f, rewind_function);
      if tell_operator(f, ". LABEL INCORRECT OR ABSENT  G OR A", true) = 'G' then
      begin
        read_label(f, words);
        if is_file_label(words) then goto accepted;
        motion(f, rewind_function);
        return
      end
    end;
accepted:
    adopt_label(f, words)
  end
end;

// A reel that the library asked for is taken to be blank.
procedure check_purge_date(integer f);
begin
  buffer words[label_words];
  if f.file_ours and not f.file_written or not at_load_point(f) then return;
  do
  begin
    read_label(f, words);
    motion(f, rewind_function)
  end until not label_protects(words) or tell_operator(f, ". PURGE DATE NOT EXPIRED  G OR A", true) = 'G'
end;

public procedure start_tape(integer f; boolean writing);
begin
  buffer words[label_words];
  if f.file_labelled and not writing then check_label(f);
  if f.file_medium != tape_medium then return;
  make_buffer(f);
  fill_words(f.device_state, tape - 1, 0);
  f.record_pointer := f.block_first := f.block_records := 0;
  f.block_held := false;
  if f.file_labelled and writing then
  begin
    check_purge_date(f);
    f.purge_day := day_number + f.file_days;
    make_label(f, words, label_words);
    write_tape_block(f, words, label_words)
  end;
  if writing then begin_writing(f);
  f.file_started := true
end;

// Lets go of the block in core, as the one before the next.
procedure pass_block(integer f);
begin
  f.block_first := f.block_first + f.block_records;
  f.block_records := f.block_fill := f.device_state.seen_at := 0;
  f.block_held := false
end;

// Reads a block and counts its records. At the end of the file the tape stays before the mark.
boolean procedure read_tape_block(integer f);
begin
  integer status, place, limit;
  status := perform(f, read_function, f.block_words, f.block_room, 0);
  if status = mark_status then motion(f, back_function);
  if status >= 0o20 then fail_file(f, refused_fault);
  if status != 0 and status != 0o04 and status != misread_status then return false;
  f.block_fill := right(f.function_word);
  f.block_held := true;
  f.block_records := 1;
  if status != 0 then fail_file(f, parity_fault);
  if f.block_fill = f.block_room then fail_file(f, item_size_fault);
  if f.block_first = 0 and is_sdf_label(f.block_words) then become_images(f)
  else if f.block_size > 0 then
  begin
    limit := f.block_words + f.block_fill;
    f.block_records := place := 0;
    for place := record_from(f, if place = 0 then f.block_words else place + sixth(place[0], 2) + 1, limit)
      while place < limit do f.block_records := f.block_records + 1
  end;
  return true
end;

// Brings the block that has record n into core, if the file has such a record.
boolean procedure find_record(integer f, n);
begin
  while n < f.block_first do
  begin
    integer following;
    following := f.block_first;
    if f.block_held then motion(f, back_function);
    motion(f, back_function);
    pass_block(f);
    if not read_tape_block(f) then fail_file(f, parity_fault);
    f.block_first := following - f.block_records
  end;
  while n >= f.block_first + f.block_records and f.file_medium = tape_medium do
  begin
    pass_block(f);
    if not read_tape_block(f) then return false
  end;
  return true
end;

// The address of a record of the block in core.
integer procedure place_of(integer f, n);
begin
  integer t, limit;
  if f.block_size = 0 then return f.block_words;
  t := f.device_state;
  limit := f.block_words + f.block_fill;
  if t.seen_at = 0 or t.seen > n then
  begin
    t.seen := f.block_first;
    t.seen_at := record_from(f, f.block_words, limit)
  end;
  while t.seen < n do
  begin
    t.seen := t.seen + 1;
    t.seen_at := record_from(f, t.seen_at + sixth(t.seen_at[0], 2) + 1, limit)
  end;
  return t.seen_at
end;

public integer procedure tape_record(integer f, n, words; boolean backward);
begin
  end_writing(f);
  f.device_state.last_backward := backward;
  if n < 0 or not find_record(f, n) then fail_file(f, file_end_fault);
  if f.file_medium != tape_medium then return image_record(f, words);
  return unpack_record(f, place_of(f, n), f.block_words + f.block_fill, words)
end;

// What follows the record pointer is lost.
procedure begin_writing(integer f);
begin
  if f.record_pointer < f.block_first then find_record(f, f.record_pointer);
  if f.record_pointer >= f.block_first + f.block_records then pass_block(f)
  else
  begin
    f.block_fill := place_of(f, f.record_pointer) - f.block_words;
    f.block_records := f.record_pointer - f.block_first;
    f.block_changed := f.block_records > 0;
    f.block_held := false;
    motion(f, back_function)
  end;
  f.device_state.seen_at := 0;
  f.device_state.writing := f.file_written := true
end;

public procedure put_tape_record(integer f, words, n);
begin
  if not f.device_state.writing then begin_writing(f);
  if f.device_state.reel_full then fail_file(f, file_end_fault);
  if f.block_changed and f.block_fill + blocked_words(n) > f.block_size then flush(f);
  if f.block_held then pass_block(f);
  f.block_fill := f.block_fill + pack_record(f, f.block_words + f.block_fill, words, n);
  f.block_records := f.block_records + 1;
  f.block_changed := true;
  if f.block_size = 0 then flush(f)
end;

public procedure rewind_tape(integer f);
begin
  end_writing(f);
  motion(f, rewind_function);
  f.device_state.beyond_mark := f.device_state.reel_full := f.file_started := false
end;

// CLOSE with an asterisk leaves the tape at the next file; or at this one's start, after going backward.
public procedure hold_tape(integer f);
begin
  if not f.file_started then return;
  if f.device_state.last_backward and not f.device_state.writing then
  begin
    if f.block_first > 0 then find_record(f, 0);
    if f.block_held then motion(f, back_function);
    if f.file_labelled then motion(f, back_function);
    return
  end;
  end_writing(f);
  find_record(f, max_integer);
  f.record_pointer := f.block_first;
  motion(f, forward_function);
  f.device_state.beyond_mark := true
end;

// Opens a file at its end, to go backward. Only CLOSE with an asterisk leaves it there.
public procedure reenter_tape(integer f);
begin
  if not f.device_state.beyond_mark then fail_file(f, unopened_fault);
  motion(f, back_function);
  f.device_state.beyond_mark := false;
  f.file_started := true
end;
