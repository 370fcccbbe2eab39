// Files as the Exec knows them: assignment, enquiry and transfer.

// A unit begins as an I/O packet does. position counts sectors on a drum and blocks
// on a tape; behind is the size of the block before it.
public layout unit (
  packet_name[2], interrupt_word, function_word, access_word, sector_word;
  next_unit, position, behind; boolean on_tape);

public constant write_function = 0o10, read_function = 0o20, rewind_function = 0o40,
  interlock_function = 0o41, mark_function = 0o11, forward_function = 0o50, back_function = 0o51;
public constant sector_words = 28;

// Submits a statement about a unit, and tells whether it was accepted.
public boolean procedure submit(string command; integer u; string rest);
begin
  buffer t[text], space[card_width];
  begin_text(t, space, card_width);
  put_string(t, command);
  put_file_name(t, u.packet_name);
  put_string(t, rest);
  return submit_text(t)
end;

// The same, for a whole statement of up to 80 characters.
public boolean procedure submit_text(integer t);
begin
  buffer image[14];
  return er("CSF$", halves(pack_text(image, t, false), image)) >= 0
end;

// Puts the name that two words hold, without its blanks.
public procedure put_file_name(integer t, words);
begin
  integer i;
  string s;
  s := new_view(words, 12, false);
  for i := 0 step 1 until 11 do
    if char_at(s, i) != ' ' then put_char(t, char_at(s, i))
end;

// Word n of what the Exec knows of a unit.
public integer procedure facility(integer u, n);
begin
  buffer packet[13];
  fill_words(packet, 13, 0);
  move_words(packet, u.packet_name, 2);
  er("FITEM$", halves(13, packet));
  return packet[n]
end;

// 0 if the unit is not assigned.
public integer procedure equipment(integer u); return sixth(facility(u, 6), 1);

public boolean procedure temporary(integer u); return band(facility(u, 7), shl(1, 'Z' - 'T')) != 0;

public boolean procedure same_name(integer a, b); return as(bits, bor(bxor(a[0], b[0]), bxor(a[1], b[1]))) = as(bits, 0);

// Gives the status of a transfer, which is 020 or more if the Exec refused it.
public integer procedure perform(integer u, function, words, n, sector);
begin
  u.function_word := shl(function, 24);
  u.access_word := halves(n, words);
  u.sector_word := sector;
  if try_io(u) or sixth(u.function_word, 1) >= 0o20 then return sixth(u.function_word, 1);
  return 0o37
end;
