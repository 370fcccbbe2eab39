// Burroughs files. Their characters are ASCII, and a word of a record takes two of the 1108's, as a REAL does.

// A row that stands for a file is edited in a copy, four characters to a word.
layout stage (descriptor staged; boolean written; stage_dope[dope_header], stage_words[0]);

procedure unstage(integer s);
  if s.written then
  begin
    integer i;
    for i := 0 step 1 until pointer_room(s.staged) - 1 do
      set_pointer_char(s.staged, i, code_at(new_view(s.stage_words + i div 4, 4, true), i mod 4))
  end;

// The order's row is the address of a pointer.
procedure stage_row(integer o);
begin
  descriptor p;
  integer s, i, words;
  p := as(descriptor, o.order_row[0]);
  words := (pointer_room(p) + 3) div 4;
  s := push_cleanup(stage + words, entry(unstage));
  s.staged := p;
  s.written := o.order_writes;
  fill_words(s.stage_words, words, ascii_blanks);
  if not o.order_writes then
    for i := 0 step 1 until pointer_room(p) - 1 do
      set_code(new_view(s.stage_words + i div 4, 4, true), i mod 4, printable(pointer_char(p, i)));
  o.order_row := s.stage_dope;
  o.order_row.first := s.stage_words;
  o.order_row.count := words;
  o.order_row.width := 1
end;

// What the run has assigned under the file's name takes the place of the printer, the punch or the cards.
// A disk file that is written first is made, unless it exists.
procedure settle_device(integer f; boolean writes);
  if f.file_declared <= cards_medium then f.file_standard := equipment(f) = 0
  else if f.file_declared = drum_medium and writes and not f.file_creates and equipment(f) = 0 then
    f.file_creates := not submit("@ASG,A ", f, ".");

integer run_cards;

// What all terminals read.
integer procedure keyboard;
begin
  if run_cards = 0 then
  begin
    run_cards := allocate(data_file);
    run_cards.file_kind := cards_medium;
    apply_attributes(run_cards);
    run_cards.file_standard := true;
    check_status(on_file(run_cards, entry(attach_file), 0), "READ")
  end;
  return run_cards
end;

// There is no carriage tape: channel 1 is the top of a page, and any other the next line.
procedure prepare(integer o);
begin
  integer f;
  f := o.order_file;
  if f = 0 then stage_row(o)
  else
  begin
    if f.file_kind = terminal_medium and not o.order_writes then f := o.order_file := keyboard;
    if f.file_state = unopened_file then settle_device(f, o.order_writes);
    if f.file_declared = printer_medium and o.order_control = number_control then
    begin
      o.order_control := lines_control;
      o.order_number := if o.order_number = 1 then new_page else 1
    end
  end
end;

// For a program that has transfers.
public procedure start_burroughs_files;
begin
  ascii_rows := true;
  before_order := entry(prepare)
end;

// A file that has been closed opens again at its next use. Unless it is given up, a disk file keeps its records.
public procedure close_burroughs_file(integer f, how);
begin
  if f.file_declared <= cards_medium or f.file_state = unopened_file and how != purge_file then return;
  close_data_file(f, if how = plain_close and f.file_declared = drum_medium then hold_file else how);
  if f.file_state = released_file then f.file_state := unopened_file
end;

public procedure rewind_burroughs_file(integer f);
  if f.file_declared > cards_medium and f.file_state = open_file then rewind_file(f);

public procedure seek_record(integer f, n);
begin
  if f.file_declared != drum_medium or n < 0 then fault_in(library_call_fault, "SEEK");
  f.record_pointer := n
end;
