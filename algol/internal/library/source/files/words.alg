// A file on a drum as a row of words, reached through one block in core.

constant block_words = 8 * sector_words;

public layout word_file (
  unit_part[unit], word_position, block_start, address_unit; boolean block_written; block_space[block_words]);

// Ends the program with a message about a file.
public procedure file_fault(integer f; string what);
begin
  buffer t[text], space[print_width];
  begin_text(t, space, print_width);
  put_string(t, "FILE ");
  put_file_name(t, f.packet_name);
  put_string(t, what);
  fault_with(t)
end;

// Readies a cleared record for the file with some name. That is the one which is
// assigned to the run, or else the one which is catalogued, or else a temporary one.
public procedure open_words(integer f, file_name);
begin
  fill_words(f.packet_name, 2, fieldata_blanks);
  pack_text(f.packet_name, file_name, false);
  if equipment(f) = 0 and not submit("@ASG,A ", f, ". . ") and not submit("@ASG,T ", f, ".,F///4000 . ") then
    file_fault(f, " CANNOT BE ASSIGNED");
  if equipment(f) < 0o20 then file_fault(f, " IS ON TAPE, AND MUST BE ON A DRUM");
  f.address_unit := if equipment(f) < 0o30 then 1 else sector_words;
  f.block_start := -block_words
end;

public procedure flush_words(integer f);
  if f.block_written then
  begin
    f.block_written := false;
    if perform(f, write_function, f.block_space, block_words, f.block_start div f.address_unit) != 0 then
      file_fault(f, " IS FULL, OR MAY NOT BE WRITTEN")
  end;

// The address in core of the word at the file's position, which moves on. What was never written is zero.
integer procedure next_word(integer f);
begin
  if f.word_position < f.block_start or f.word_position >= f.block_start + block_words then
  begin
    flush_words(f);
    f.block_start := f.word_position - f.word_position mod block_words;
    fill_words(f.block_space, block_words, 0);
    if perform(f, read_function, f.block_space, block_words, f.block_start div f.address_unit) >= 0o20 then
      file_fault(f, " IS FULL, OR MAY NOT BE READ")
  end;
  f.word_position := f.word_position + 1;
  return f.block_space + f.word_position - 1 - f.block_start
end;

public integer procedure read_word(integer f); return next_word(f)[0];

public procedure write_word(integer f, w);
begin
  next_word(f)[0] := w;
  f.block_written := true
end;
