// The blocks of a sequential file (UP-7544 9.7.1), and POSITION (9.8.2.2).
//
// A block has up to 249 words of data, after two of heading and before a checksum:
//   S1 sort, S2 1 in the last block of a record, S3 sectors of the block before, H2 words of data
//   the block's number within its record
// On a drum each begins a sector, and a sector that begins with zero ends the file.

public constant block_data = 249;
public layout block (heading, sequence, data[block_data + 1], overrun);
public constant no_block = 0, data_block = 1, key_block = 2, eof_block = 3, eoi_block = 4, bad_block = 5;

public pure integer procedure sort_of(integer b); return sixth(b.heading, 1);
public pure boolean procedure ends_record(integer b); return sixth(b.heading, 2) = 1;
public pure integer procedure data_words(integer b); return right(b.heading);

integer procedure checksum(integer b);
begin
  integer i, sum;
  for i := 0 step 1 until data_words(b) + 1 do sum := sum + b[i];
  return sum
end;

integer procedure size_of(integer u, b);
  return if u.on_tape then 1 else (data_words(b) + 2 + sector_words) div sector_words;

procedure pass(integer u, b);
begin
  u.behind := size_of(u, b);
  u.position := u.position + u.behind
end;

// Writes a block that holds n words of data.
public procedure write_block(integer r, u, b, sort, n; boolean last);
begin
  integer words, status;
  b.heading := shl(sort, 30) + shl(as(integer, last), 24) + shl(u.behind, 18) + n;
  b.data[n] := checksum(b);
  words := if u.on_tape then n + 3 else size_of(u, b) * sector_words + 1;
  fill_words(b + n + 3, words - n - 3, 0);
  status := transfer_sectors(u, write_function, b, words, u.position);
  if status = beyond_file then status := transfer_sectors(u, write_function, b, words - 1, u.position);  // the very last sector
  if status = 0 or status = end_of_tape then pass(u, b);
  if status != 0 then transfer_failed(r, status, true)
end;

// Reads the next block and gives its sort. At the end of the file that is no_block, and the unit stays there.
public integer procedure read_block(integer r, u, b);
begin
  integer status;
  b.heading := 0;
  status := transfer_sectors(u, read_function, b, if u.on_tape then block - 1 else sector_words, u.position);
  if status = file_mark and u.on_tape then perform(u, back_function, b, 0, 0);
  if status = file_mark or status = end_of_tape or status = never_written or status = beyond_file then return no_block;
  if status = blank_tape or status = 0 and b.heading = 0 then return no_block;
  if status != 0 then transfer_failed(r, status, false);
  if sort_of(b) = no_block or sort_of(b) >= bad_block or data_words(b) > block_data then return bad_block;
  if size_of(u, b) > 1 then
  begin
    status := transfer_sectors(u, read_function, b, data_words(b) + 3, u.position);
    if status != 0 then transfer_failed(r, status, false)
  end;
  pass(u, b);
  return if b.data[data_words(b)] = checksum(b) then sort_of(b) else bad_block
end;

// Goes back over the block in b, which has just been read.
public procedure unread_block(integer u, b);
begin
  u.position := u.position - u.behind;
  u.behind := sixth(b.heading, 3);
  if u.on_tape then perform(u, back_function, b, 0, 0)
end;

// Goes back over a block, and gives it as read_block does.
integer procedure block_before(integer r, u, b);
begin
  integer sort, status;
  if u.on_tape then
  begin
    // Only the tape knows where an earlier program has left it. A file mark is as far as it goes back.
    status := perform(u, back_function, b, 0, 0);
    if status = file_mark then perform(u, forward_function, b, 0, 0);
    if status != 0 then return no_block
  end
  else if u.position = 0 then return no_block
  else unread_block(u, b);
  sort := read_block(r, u, b);
  if sort != no_block and sort != bad_block then unread_block(u, b);
  return sort
end;

// Passes over n records, or to the mark that the request has. The sign of n gives the direction.
public procedure position_unit(integer r, n);
begin
  buffer b[block];
  integer u, sort, wanted, mark;
  if r.device != sequential_device or r.exit_count > 2 then fault_in(parameter_fault, "POSITION");
  u := unit_of(r);
  wanted := if r.has_key then key_block else if r.has_eof then eof_block else if r.has_eoi then eoi_block else data_block;
  mark := if r.has_key then r.key_word else r.eof_word;
  while n != 0 do
  begin
    sort := if n > 0 then read_block(r, u, b) else block_before(r, u, b);
    if sort = bad_block then fault_in(checksum_fault, "POSITION");
    // Going forward, it stops before an EOI mark, so that a WRITE extends the file.
    if sort = eoi_block and n > 0 then unread_block(u, b);
    if sort = no_block or sort = eoi_block and (n > 0 or wanted = eoi_block) then
    begin
      if wanted != eoi_block then take_exit(r, if wanted = data_block then 1 else 0);
      return
    end;
    if sort = eof_block and wanted = data_block then
    begin
      take_exit(r, 0);
      return
    end;
    if sort = wanted then
      if sort != data_block then
      begin
        if as(bits, b.data[0]) = as(bits, mark) then return
      end
      else if (if n > 0 then ends_record(b) else b.sequence = 1) then n := n - sign_of(n)
  end
end;
