// Files on a drum (UP-7636 11.2.2 (8)). The label is sector 0, and each block begins a sector.
// Every record has the room of the longest, so that its number gives its place.

// guarded is set while the purge date has yet to be overruled.
layout drum (per_block, block_sectors, slot_words; boolean guarded);

procedure drum_transfer(integer f, function, words, n, sector);
begin
  integer status;
  if sector >= shl(1, 30) then fail_file(f, drum_fault);
  status := perform(f, function, words, n, sector);
  if status != 0 and not (function = read_function and (status = 0o05 or status = 0o22)) then fail_file(f, drum_fault)
end;

// A file is begun afresh if it is written first, and its declaration is not of one that exists.
public procedure start_drum(integer f; boolean writing);
begin
  buffer sector[sector_words];
  integer d;
  boolean afresh;
  d := f.device_state;
  fill_words(sector, sector_words, 0);
  if not (f.file_ours and f.file_creates) or f.file_written then drum_transfer(f, read_function, sector, sector_words, 0);
  afresh := writing and not f.file_written and (f.file_creates or f.file_declared != drum_medium);
  d.guarded := label_protects(sector) and not f.file_written;
  f.record_total := 0;
  f.purge_day := if f.file_days > 0 then day_number + f.file_days else 0;
  if is_file_label(sector) and not afresh then adopt_label(f, sector)
  else if is_sdf_label(sector) and not writing then
  begin
    become_images(f);
    return
  end
  else if sector[0] != 0 and not writing then fail_file(f, control_word_fault);
  make_buffer(f);
  d.slot_words := if f.block_size = 0 then f.record_size + 3 else blocked_words(f.record_size);
  d.per_block := if f.block_size = 0 then 1 else f.block_size div d.slot_words;
  d.block_sectors := ((if f.block_size = 0 then d.slot_words else f.block_size) + sector_words - 1) div sector_words;
  f.block_held := false;
  f.file_started := true
end;

procedure move_block(integer f, function);
  drum_transfer(f, function, f.block_words, f.device_state.block_sectors * sector_words,
    1 + f.block_first div f.device_state.per_block * f.device_state.block_sectors);

procedure flush(integer f);
  if f.block_changed then
  begin
    f.block_changed := false;
    move_block(f, write_function)
  end;

// The address in core of a record. Its block is read, unless nothing of it is to be kept.
integer procedure slot(integer f, n; boolean replaced);
begin
  integer d, words;
  d := f.device_state;
  if not f.block_held or n < f.block_first or n >= f.block_first + d.per_block then
  begin
    flush(f);
    words := d.block_sectors * sector_words;
    f.block_held := false;
    f.block_first := n - n mod d.per_block;
    fill_words(f.block_words, words, 0);
    if f.block_first < f.record_total and not (replaced and d.per_block = 1) then move_block(f, read_function);
    if f.block_size > 0 then bypass_words(f.block_words + d.per_block * d.slot_words, f.block_words + words);
    f.block_held := true
  end;
  return f.block_words + (n - f.block_first) * d.slot_words
end;

public integer procedure drum_record(integer f, n, words);
begin
  integer place;
  if n < 0 or n >= f.record_total then fail_file(f, file_end_fault);
  place := slot(f, n, false);
  f.last_record := n;
  return unpack_record(f, place, place + f.device_state.slot_words, words)
end;

public procedure put_drum_record(integer f, words, n);
begin
  integer place, used;
  if f.device_state.guarded and tell_operator(f, ". PURGE DATE NOT EXPIRED  G OR A", true) != 'G' then
    fail_file(f, refused_fault);
  f.device_state.guarded := false;
  place := slot(f, f.record_pointer, true);
  f.last_record := f.record_pointer;
  used := pack_record(f, place, words, n);
  if f.block_size > 0 then bypass_words(place + used, place + f.device_state.slot_words);
  f.block_changed := f.file_written := true;
  if f.record_pointer >= f.record_total then f.record_total := f.record_pointer + 1
end;

// Makes the file whole on the drum. A blocked one gets an end mark, for those who read it as cards.
public procedure end_drum(integer f);
begin
  buffer sector[sector_words];
  f.record_pointer := 0;
  if not (f.file_started and f.file_written) then return;
  if f.block_size > 0 then
  begin
    integer place;
    place := slot(f, f.record_total, false);
    place[0] := end_of_blocks;
    f.block_changed := true
  end;
  flush(f);
  make_label(f, sector, sector_words);
  drum_transfer(f, write_function, sector, sector_words, 0)
end;
