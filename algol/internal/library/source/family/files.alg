// A declared file: its record, its assignment and its end (UP-7636 11.1.1, 11.2.2).

public constant
  printer_medium = 0, punch_medium = 1, cards_medium = 2, tape_medium = 3, drum_medium = 4,
  images_medium = 5,  // what cards prove to be, if they are a file in System Data Format
  cards_or_tape_medium = 6, designated_medium = 7;

public constant unopened_file = 0, open_file = 1, released_file = 2;

// Each device has a layout of its own for these.
constant device_words = 20;

// The compiler fills in the fields from file_declared to file_days, besides the name.
public layout data_file (
  file_unit[unit], file_declared, file_qualifier[2], file_title[2];
  boolean file_in, file_out, file_labelled, file_direct, file_saved, file_creates, file_update, file_ascii, file_standard;
  string file_options;
  file_reserve, record_size, block_size, file_days;

  file_medium, file_state, file_lock, file_failure, next_file, words_read; label file_escape;
  boolean file_ours, file_started, file_written;

  // Records count from 0. The block in core begins with record block_first.
  record_pointer, last_record, record_total, purge_day, block_words, block_room, block_first, block_records, block_fill;
  boolean block_held, block_changed;
  file_kind, file_size; boolean file_characters;  // Burroughs' attributes KIND, MAXRECSIZE and UNITS
  device_state[device_words]);

public constant sdf_block = 224;
constant largest_block = 32768, track_words = 1792;

integer files, files_lock;
buffer last_rites[ending];

// Obeys closure(f, argument) with the file locked. It gives what that does, or minus the code of a failure.
public integer procedure on_file(integer f, closure, argument);
begin
  if f.file_lock != 0 then await_unlocking(address(f.file_lock));
  lock(address(f.file_lock));
  f.file_escape := failed;
  on_file := call(integer, closure, f, argument);
  if false then
failed: on_file := -f.file_failure;
  f.file_lock := 0
end;

public procedure fail_file(integer f, code);
begin
  f.file_failure := code;
  goto f.file_escape
end;

// Ends the program if a status is a failure.
public procedure check_status(integer status; string routine); if status < 0 then fault_in(-status, routine);

// Types the file's name and a message. If an answer is wanted, it gives the first character of that.
public integer procedure tell_operator(integer f; string message; boolean asks);
begin
  buffer t[text], space[60], image[10], packet[3], answer[1];
  begin_text(t, space, 60);
  put_file_name(t, f.packet_name);
  put_string(t, message);
  pack_text(image, t, false);
  answer[0] := fieldata_blanks;
  packet[0] := 0;
  packet[1] := halves(t.length, image);
  packet[2] := if asks then halves(6, answer) else 0;
  er("COM$", packet);
  return to_ascii(sixth(answer[0], 1))
end;

// The output media of 11.2.2 (7), by number. Types 2 and 5 have labels. The card punch serves for that of paper tape.
integer table media = (punch_medium, printer_medium, tape_medium, cards_medium, printer_medium,
  designated_medium, printer_medium, designated_medium, punch_medium, tape_medium);

public procedure choose_medium(integer f, type);
begin
  f.file_declared := media[type];
  f.file_labelled := type = 2 or type = 5
end;

// 11.1.1.6.2
procedure ask_for_device(integer f);
begin
  integer answer;
  answer := tell_operator(f, ". DEVICE", true);
  if is_digit(answer) and answer != '3' then choose_medium(f, answer - '0')
  else if answer = 'S' or answer = 'R' or answer = 'U' then
  begin
    f.file_declared := drum_medium;
    f.file_direct := answer != 'S';
    f.file_creates := answer != 'U' and not f.file_in
  end;
  if f.file_declared = designated_medium then fail_file(f, unknown_device_fault)
end;

boolean procedure assign_drum(integer f; string command, cycle);
begin
  buffer t[text], space[card_width];
  begin_text(t, space, card_width);
  put_string(t, command);
  if f.file_qualifier[0] != 0 then
  begin
    put_file_name(t, f.file_qualifier);
    put_char(t, '*')
  end;
  put_file_name(t, f.packet_name);
  put_string(t, cycle);
  put_char(t, '.');
  if f.file_creates then
  begin
    put_string(t, ",F/");
    put_integer(t, (f.file_reserve + track_words - 1) div track_words, 10);
    put_string(t, "/TRK/262143")
  end;
  return submit_text(t)
end;

// A name that is short enough is also the reel's, so that one can be mounted for it.
boolean procedure assign_tape(integer f);
begin
  buffer t[text], space[card_width];
  begin_text(t, space, card_width);
  put_string(t, "@ASG,T");
  put_string(t, f.file_options);
  put_char(t, ' ');
  put_file_name(t, f.packet_name);
  put_string(t, ".,T");
  if f.packet_name[1] = fieldata_blanks then
  begin
    put_char(t, ',');
    put_file_name(t, f.packet_name)
  end;
  return submit_text(t)
end;

// Printers and punches need no assignment, nor do cards that come from the run stream.
procedure assign_file(integer f);
begin
  if f.file_declared = designated_medium then ask_for_device(f);
  if f.file_declared = tape_medium and not assign_tape(f) then fail_file(f, unassigned_fault);
  if f.file_declared = drum_medium then
    if not f.file_creates then
    begin
      if not assign_drum(f, "@ASG,A ", "") then fail_file(f, unknown_file_fault)
    end
    else if not (assign_drum(f, "@ASG,C ", "") or assign_drum(f, "@ASG,C ", "(+1)")) then fail_file(f, unassigned_fault);
  f.file_ours := true
end;

// The words that a record of n takes in a block, with its control words (11.1.2.2).
public pure integer procedure blocked_words(integer n); return if n = 0 then 1 else n + (n + 21) div 22;

// Checks the sizes of a tape or a drum file, and gives it a block in core.
public procedure make_buffer(integer f);
begin
  if f.record_size <= 0 or f.record_size > largest_block or f.block_size > largest_block then fail_file(f, buffer_fault);
  if f.block_size > 0 and f.block_size < blocked_words(f.record_size) then f.block_size := blocked_words(f.record_size);
  if f.block_words != 0 then release(f.block_words, f.block_room);
  f.block_room := (if f.block_size > 0 then f.block_size else f.record_size + 3) + sector_words;
  if f.block_room <= sdf_block then f.block_room := sdf_block + 1;
  f.block_words := allocate(f.block_room)
end;

procedure use_standard_size(integer f, columns);
  f.record_size := if f.file_ascii then (columns + 3) div 4 else (columns + 5) div 6;

// Settles what the file is, by the table of 11.1.1.6.1.
procedure choose_device(integer f, device);
begin
  integer declared;
  f.file_medium := declared := f.file_declared;
  f.on_tape := device > 0 and device < 0o20;
  if device >= 0o20 and device < 0o30 then fail_file(f, no_device_fault);  // a drum that is addressed by words
  if f.on_tape and f.file_direct then fail_file(f, unknown_device_fault);
  if declared = cards_or_tape_medium and device = 0 then declared := cards_medium;
  if declared = cards_medium then f.file_medium := if device = 0 then cards_medium else images_medium
  else if f.on_tape then f.file_medium := tape_medium
  else if declared > cards_medium then f.file_medium := drum_medium;
  if declared = drum_medium then f.file_labelled := true;
  if f.file_medium > punch_medium then fill_words(f.device_state, device_words, 0);
  if declared <= cards_medium then
  begin
    use_standard_size(f, if declared = printer_medium then print_width else card_width);
    f.block_size := sdf_block;
    f.file_labelled := false;
    if f.file_medium > cards_medium then make_buffer(f)
  end
end;

// Gives the file a device, unless it has one.
public integer procedure attach_file(integer f, unused);
begin
  integer other;
  if f.file_state = released_file then fail_file(f, released_fault);
  if f.file_state = open_file then return 0;
  other := files;
  while other != 0 do
  begin
    if other.file_started and same_name(other.packet_name, f.packet_name) then fail_file(f, never_closed_fault);
    other := other.next_file
  end;
  if not f.file_standard and equipment(f) = 0 then assign_file(f);
  choose_device(f, if f.file_standard then 0 else equipment(f));
  f.file_state := open_file
end;

// The ways to close a file (11.3.6 to 11.3.8). The first is the end of its block.
public constant leave_file = 0, plain_close = 1, hold_file = 2, release_file = 3, purge_file = 4, lock_file = 5;

// A file that was assigned by a control statement stays assigned, unless it is purged.
procedure close_drum_file(integer f, how);
begin
  boolean keep;
  if f.file_medium = drum_medium then end_drum(f) else rewind_images(f);
  if how = hold_file then return;
  keep := how = lock_file or f.file_saved or not f.file_creates;
  if how = purge_file or f.file_ours then
    submit(if how = purge_file then "@FREE,D " else if keep then "@FREE " else "@FREE,I ", f, ".");
  f.file_state := if how = purge_file or (if f.file_ours then not keep else how = release_file) then released_file
    else unopened_file;
  f.file_creates := f.file_ours := false
end;

procedure close_tape_file(integer f, how);
begin
  if how = hold_file and f.file_medium = tape_medium then hold_tape(f)
  else if how != leave_file or f.file_started then
    if f.file_medium = tape_medium then rewind_tape(f) else rewind_images(f);
  if how = lock_file or f.file_saved and how != hold_file then tell_operator(f, ". REMOVE AND SAVE REEL", false)
  else if how < release_file then return;
  submit("@FREE ", f, ".");
  f.file_state := released_file
end;

public integer procedure close_file_now(integer f, how);
begin
  if f.file_state = unopened_file and how >= purge_file then attach_file(f, 0);
  if f.file_state != open_file then return 0;
  if f.file_medium <= punch_medium then close_spool(f, how)
  else if f.on_tape then close_tape_file(f, how)
  else if f.file_medium != cards_medium then close_drum_file(f, how)
  else if how >= release_file then f.file_state := released_file;
  f.file_started := false
end;

public procedure close_data_file(integer f, how);
  check_status(on_file(f, entry(close_file_now), how), if how = lock_file then "LOCK" else "CLOSE");

// After a fault, what has been written is still made whole.
procedure close_all(integer unused);
  while files != 0 do
  begin
    integer f;
    f := files;
    files := f.next_file;
    f.file_lock := 0;
    f.file_saved := f.file_saved and f.on_tape;
    on_file(f, entry(close_file_now), leave_file)
  end;

procedure end_file(integer f);
begin
  integer link;
  lock(address(files_lock));
  link := address(files);
  while link[0] != f and link[0] != 0 do link := address(link[0].next_file);
  if link[0] != 0 then link[0] := f.next_file;
  files_lock := 0;
  close_data_file(f, leave_file);
  if f.block_words != 0 then release(f.block_words, f.block_room)
end;

// Gives the record of a file that lasts as long as the present block. The name is in Fieldata.
public integer procedure new_file(integer name1, name2);
begin
  integer f;
  if last_rites.on_ending = 0 then at_end(last_rites, entry(close_all));
  f := push_cleanup(data_file, entry(end_file));
  f.packet_name[0] := f.file_title[0] := name1;
  f.packet_name[1] := f.file_title[1] := name2;
  lock(address(files_lock));
  f.next_file := files;
  files := f;
  files_lock := 0;
  return f
end;

// The lesser of two sizes is the record's (11.2.2 (14)). With one size, the second is 0.
public procedure size_file(integer f, size1, size2);
begin
  if size1 < 0 or size2 < 0 then fault_in(buffer_fault, "FILE");
  f.record_size := if size2 > 0 and size2 < size1 then size2 else size1;
  f.block_size := if size2 = 0 then 0 else size1 + size2 - f.record_size
end;

// Ends a declaration. A file of the same name in an outer block is closed (11.2.2.3).
public procedure declare_file(integer f);
begin
  integer other;
  other := f.next_file;
  while other != 0 do
  begin
    if same_name(other.packet_name, f.packet_name) then close_data_file(other, leave_file);
    other := other.next_file
  end;
  if f.file_creates and f.file_saved then check_status(on_file(f, entry(attach_file), 0), "FILE")
end;
