// The files that a program names (UP-7544 9.7). One that is not assigned gets a temporary file.

// A unit begins as an I/O packet does. position counts sectors on a drum and blocks
// on a tape; behind is the size of the block before it.
public layout unit (
  packet_name[2], interrupt_word, function_word, access_word, sector_word;
  next_unit, position, behind; boolean on_tape);

public constant write_function = 0o10, read_function = 0o20, rewind_function = 0o40,
  interlock_function = 0o41, back_function = 0o51;
public constant sector_words = 28;

integer units;

// Submits a statement about a unit, and tells whether it was accepted.
boolean procedure submit(string command; integer u; string rest);
begin
  buffer t[text], space[48], image[8];
  begin_text(t, space, 48);
  put_string(t, command);
  put_string(t, new_view(u.packet_name, 12, false));
  while space[t.length - 1] = ' ' do t.length := t.length - 1;
  put_string(t, rest);
  return er("CSF$", halves(pack_text(image, t, false), image)) >= 0
end;

// Word n of what the Exec knows of a unit.
integer procedure facility(integer u, n);
begin
  buffer packet[13];
  fill_words(packet, 13, 0);
  move_words(packet, u.packet_name, 2);
  er("FACIL$", packet);
  return packet[n]
end;

// 0 if the unit is not assigned.
integer procedure equipment(integer u); return sixth(facility(u, 6), 1);

boolean procedure temporary(integer u); return band(facility(u, 7), shl(1, 'Z' - 'T')) != 0;

boolean procedure same_name(integer a, b); return as(bits, bor(bxor(a[0], b[0]), bxor(a[1], b[1]))) = as(bits, 0);

// The unit that a request names.
public integer procedure unit_of(integer r);
begin
  integer u;
  u := units;
  while u != 0 and not same_name(u.packet_name, r.unit_name) do u := u.next_unit;
  if u != 0 then return u;
  u := allocate(unit);
  move_words(u.packet_name, r.unit_name, 2);
  if equipment(u) = 0 and not submit("@ASG,A ", u, ". . ") and not submit("@ASG,T ", u, ".,F///4000 . ") then
    fault_in(device_fault, "FILE");
  u.on_tape := equipment(u) < 0o20;
  u.next_unit := units;
  units := u;
  return u
end;

// Gives the status of a transfer, which is 020 or more if the Exec refused it.
public integer procedure perform(integer u, function, words, n, sector);
begin
  u.function_word := shl(function, 24);
  u.access_word := halves(n, words);
  u.sector_word := sector;
  if try_io(u) or sixth(u.function_word, 1) >= 0o20 then return sixth(u.function_word, 1);
  return 0o37
end;

// Ends a program whose transfer has failed. Writing beyond the end of a file may have an exit (9.8.3.3).
public procedure transfer_failed(integer r, status; boolean writing);
begin
  if writing and (status = 0o02 or status = 0o22) or r.device = drum_device then take_exit(r, 0);
  if not writing then take_exit(r, 2);
  fault_in(device_fault, if writing then "WRITE" else "READ")
end;

procedure forget(integer u);
begin
  integer link;
  link := address(units);
  while link[0] != u do link := address(link[0].next_unit);
  link[0] := u.next_unit;
  release(u, unit)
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
    if perform(u, if interlock then interlock_function else rewind_function, u, 0, 0) > 0o02 then
      fault_in(device_fault, "REWIND")
  end
  else if interlock and temporary(u) then
  begin
    submit("@FREE ", u, ". . ");
    forget(u)
  end
end;
