// The files that a program names (UP-7544 9.7). One that is not assigned gets a temporary file.

// sector_address is what one sector adds to an address: some drums are addressed by the word.
layout named_unit (header[unit]; sector_address);

// How a transfer may end, besides normally.
public constant file_mark = 0o01, end_of_tape = 0o02, never_written = 0o05, blank_tape = 0o12, beyond_file = 0o22;

integer units;

// The unit that a request names.
public integer procedure unit_of(integer r);
begin
  integer u;
  u := units;
  while u != 0 and not same_name(u.packet_name, r.unit_name) do u := u.next_unit;
  if u != 0 then return u;
  u := allocate(named_unit);
  move_words(u.packet_name, r.unit_name, 2);
  if equipment(u) = 0 and not submit("@ASG,A ", u, ". . ") and not submit("@ASG,T ", u, ".,F///4000 . ") then
    fault_in(device_fault, "FILE");
  u.on_tape := equipment(u) < 0o20;
  u.sector_address := if u.on_tape or equipment(u) >= 0o30 then 1 else sector_words;
  u.next_unit := units;
  units := u;
  return u
end;

// Reads or writes n words from the start of a sector on, or a block of a tape. Gives the status.
public integer procedure transfer_sectors(integer u, function, words, n, sector);
  return perform(u, function, words, n, sector * u.sector_address);

// Ends a program whose transfer has failed. Writing beyond the end of a file may have an exit (9.8.3.3).
public procedure transfer_failed(integer r, status; boolean writing);
begin
  if writing and (status = end_of_tape or status = beyond_file) or r.device = drum_device then take_exit(r, 0);
  if not writing then take_exit(r, 2);
  fault_in(device_fault, if writing then "WRITE" else "READ")
end;

procedure forget(integer u);
begin
  integer link;
  link := address(units);
  while link[0] != u do link := address(link[0].next_unit);
  link[0] := u.next_unit;
  release(u, named_unit)
end;

// With interlock, a temporary file on a drum is released (9.8.1).
public procedure rewind_unit(integer r; boolean interlock);
begin
  integer u;
  if r.device < sequential_device then fault_in(parameter_fault, "REWIND");
  u := unit_of(r);
  u.position := u.behind := 0;
  if u.on_tape then
  begin
    if perform(u, if interlock then interlock_function else rewind_function, u, 0, 0) > end_of_tape then
      fault_in(device_fault, "REWIND")
  end
  else if interlock and temporary(u) then
  begin
    submit("@FREE ", u, ". . ");
    forget(u)
  end
end;
