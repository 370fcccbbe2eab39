// What every READ, WRITE and SPACE shares: its records, its labels and its list (UP-7636 11.3).

// What a file's designator may have in square brackets. A number is an address on a drum, and a channel on a printer.
public constant no_control = 0, hold_control = 1, number_control = 2, lines_control = 3;

// An order is the parameters of a statement, in its caller's frame, and then the sink of its list.
// The compiler clears it and fills in the fields from order_file to on_bad_data. A row may stand for the file.
public layout order (
  order_sink, order_file, order_row, order_control, order_number, order_format, order_list, order_count, order_words;
  boolean order_writes, order_reverse; string order_routine; label on_file_end, on_parity, on_bad_data;

  order_mark, order_element, order_state, order_record, order_size, order_length, order_records, order_column;
  boolean order_ascii; label order_done; order_line[text]);

// Set by a dialect whose rows hold characters in ASCII.
public boolean ascii_rows;

integer procedure open_for(integer f, o);
begin
  if o.order_writes and f.file_in then fail_file(f, input_file_fault);
  if f.file_out and not o.order_writes then fail_file(f, output_file_fault);
  attach_file(f, 0);
  if not f.file_started then
    if f.file_medium = drum_medium then start_drum(f, o.order_writes)
    else if f.file_medium = tape_medium then
      if o.order_reverse then reenter_tape(f) else start_tape(f, o.order_writes);
  if o.order_writes and (f.file_medium = cards_medium or f.file_medium = images_medium) then fail_file(f, input_file_fault);
  if f.file_medium <= punch_medium and not o.order_writes then fail_file(f, output_file_fault)
end;

// The address applies to a statement's first record.
procedure seek(integer f, o);
  if o.order_control = number_control and o.order_records = 0 and f.file_medium = drum_medium then
  begin
    if o.order_number < 0 then fail_file(f, library_call_fault);
    f.record_pointer := o.order_number
  end;

integer procedure get(integer f, o);
begin
  integer n;
  open_for(f, o);
  seek(f, o);
  if f.file_medium != drum_medium and f.file_medium != tape_medium then
  begin
    if o.order_reverse then fail_file(f, reverse_fault);
    return image_record(f, o.order_record)
  end;
  n := if o.order_reverse then f.record_pointer - 1 else f.record_pointer;
  get := if f.on_tape then tape_record(f, n, o.order_record, o.order_reverse) else drum_record(f, n, o.order_record);
  f.record_pointer := if o.order_reverse then n else n + 1
end;

// Leaves the last record to be read again.
integer procedure unread(integer f, o);
  if f.file_medium != drum_medium and f.file_medium != tape_medium then keep_last_image(f)
  else f.record_pointer := f.record_pointer + (if o.order_reverse then 1 else -1);

procedure control_carriage(integer f, o);
  case o.order_control of
  begin
    return;
    space_paper(f, 0);
    skip_to_channel(f, o.order_number);
    space_paper(f, o.order_number)
  end;

integer procedure put(integer f, o);
begin
  open_for(f, o);
  seek(f, o);
  if f.file_medium = drum_medium then put_drum_record(f, o.order_record, o.order_length)
  else if f.file_medium = tape_medium then put_tape_record(f, o.order_record, o.order_length)
  else spool_record(f, o.order_record, o.order_length);
  f.record_pointer := f.record_pointer + 1;
  if f.file_medium = printer_medium then control_carriage(f, o)
end;

procedure leave_by(integer o; label exit);
  if as(integer, exit) != 0 then
  begin
    unwind_cleanups(o.order_mark);
    goto exit
  end;

// Takes the label that a failure has, or else does what 11.2.2.3, 11.3.2.2 and 11.3.4.3 say.
public procedure order_failed(integer o, code);
begin
  if code = file_end_fault or code = released_fault then
  begin
    leave_by(o, o.on_file_end);
    if o.order_writes or code = released_fault then goto o.order_done
  end;
  if code = parity_fault then leave_by(o, o.on_parity);
  fault_in(code, o.order_routine)
end;

// Data that cannot be edited stays in the buffer (11.2.4.2.1.2).
public procedure bad_datum(integer o, code);
begin
  if o.order_file != 0 then on_file(o.order_file, entry(unread), o);
  leave_by(o, o.on_bad_data);
  fault_in(code, o.order_routine)
end;

// Reads the next record into order_record. At the end of the file it gives false. A row is one record.
public boolean procedure try_record(integer o);
begin
  integer n;
  n := if o.order_file != 0 then on_file(o.order_file, entry(get), o)
    else if o.order_records = 0 then o.order_size else -file_end_fault;
  if n = -file_end_fault then return false;
  if n < 0 then order_failed(o, -n);
  if o.order_file != 0 then o.order_file.words_read := n else move_words(o.order_record, o.order_row.first, n);
  o.order_length := n;
  o.order_records := o.order_records + 1;
  return true
end;

public procedure take_record(integer o); if not try_record(o) then order_failed(o, file_end_fault);

// Writes the first n words of order_record.
public procedure give_record(integer o, n);
begin
  o.order_length := n;
  if o.order_file = 0 then move_words(o.order_row.first, o.order_record, n)
  else n := on_file(o.order_file, entry(put), o);
  if n < 0 then order_failed(o, -n);
  o.order_records := o.order_records + 1
end;

// Opens the file, and gives the order room for a record. The room lasts until the cleanups are unwound.
public procedure open_order(integer o);
begin
  integer f, status;
  f := o.order_file;
  if f != 0 then status := on_file(f, entry(open_for), o);
  if status < 0 then order_failed(o, -status);
  o.order_ascii := if f = 0 then ascii_rows else f.file_ascii;
  o.order_size := if f = 0 then o.order_row.count * o.order_row.width else f.record_size;
  o.order_record := push_cleanup(o.order_size, 0)
end;

// A dialect may set a closure (order), which may change the order's file or row before it is opened.
public integer before_order;

// Obeys a statement, whose work is closure(o).
public procedure obey_order(integer o, closure);
begin
  integer f;
  o.order_mark := activity.cleanups;
  o.order_done := done;
  if before_order != 0 then call(void, before_order, o);
  f := o.order_file;
  open_order(o);
  call(void, closure, o);
  if f != 0 and not o.order_writes and o.order_records > 0 and
    (o.order_control = hold_control or o.order_control = number_control and f.file_medium = drum_medium)
  then on_file(f, entry(unread), o);
done:
  unwind_cleanups(o.order_mark)
end;

// Gives the order a line, for the characters of a record. A card has 80, though its words hold more.
public procedure open_line(integer o);
begin
  integer f, room;
  f := o.order_file;
  room := o.order_size * (if o.order_ascii then 4 else 6);
  if f != 0 and room = 84 and f.file_medium != drum_medium and f.file_medium != tape_medium then room := card_width;
  begin_text(o.order_line, push_cleanup(room, 0), room)
end;

public boolean procedure try_line(integer o);
  if try_record(o) then
  begin
    unpack_text(o.order_line, o.order_record, o.order_length, o.order_ascii);
    o.order_column := 0;
    return true
  end;

public procedure take_line(integer o); if not try_line(o) then order_failed(o, file_end_fault);

// Writes the line as a whole record, and begins another.
public procedure give_line(integer o);
begin
  fill_words(o.order_record, o.order_size, if o.order_ascii then ascii_blanks else fieldata_blanks);
  pack_text(o.order_record, o.order_line, o.order_ascii);
  o.order_line.length := 0;
  give_record(o, o.order_size)
end;

// A descriptor of element number k, counted from 0, of an array that lies by rows.
public pure descriptor procedure nth_element(integer dope, k);
  return join(descriptor, dope.first + k * dope.width, bor(dope.view, dope.type));

procedure take_element(integer o; descriptor d);
  if kind_of(d) != array_kind then call(void, o.order_element, o, d)
  else
  begin
    integer dope, k;
    dope := part(integer, d, 0);
    for k := 0 step 1 until dope.count - 1 do call(void, o.order_element, o, nth_element(dope, k))
  end;

// Calls closure(o, descriptor) for each value of the order's list.
public procedure run_order_list(integer o, closure);
begin
  o.order_sink := entry(take_element);
  o.order_element := closure;
  if o.order_list != 0 then call(void, o.order_list, o)
end;

// A statement with neither format nor list.

integer procedure skip_paper(integer f, o); control_carriage(f, o);

public procedure pass_record(integer o);
begin
  integer f;
  f := o.order_file;
  if not o.order_writes then take_record(o)
  else if f.file_medium = printer_medium and
    (o.order_control = number_control or o.order_control = lines_control and o.order_number = new_page)
  then check_status(on_file(f, entry(skip_paper), o), o.order_routine)
  else
  begin
    fill_words(o.order_record, o.order_size, if o.order_ascii then ascii_blanks else fieldata_blanks);
    if f.file_medium = drum_medium and f.block_held then on_file(f, entry(buffered_record), o);
    give_record(o, o.order_size)
  end
end;

// On a drum, the record that was last read or written is written again (11.3.4.2).
integer procedure buffered_record(integer f, o); return drum_record(f, f.last_record, o.order_record);

// SPACE (11.3.5). On a drum it only moves the record pointer, beyond the end too if it has no label for that.

integer procedure move_pointer(integer f, o);
begin
  f.record_pointer := f.record_pointer + o.order_count;
  if f.record_pointer >= 0 and (f.record_pointer <= f.record_total or as(integer, o.on_file_end) = 0) then return 0;
  f.record_pointer := if f.record_pointer < 0 then 0 else f.record_total;
  fail_file(f, file_end_fault)
end;

public procedure space_records(integer o);
begin
  integer i;
  if o.order_file.file_medium != drum_medium then
    for i := 1 step 1 until abs(o.order_count) do take_record(o)
  else if on_file(o.order_file, entry(move_pointer), o) < 0 then order_failed(o, file_end_fault)
end;

// REWIND (11.3.7). Cards go back only at the wish of the library.
public integer procedure rewind_now(integer f; boolean cards_too);
begin
  attach_file(f, 0);
  if (f.file_declared <= cards_medium or f.file_medium = cards_medium) and not cards_too then fail_file(f, rewind_fault);
  if f.file_medium = drum_medium then f.record_pointer := 0
  else if f.file_medium = tape_medium then rewind_tape(f)
  else if f.file_medium = images_medium then rewind_images(f)
end;

public procedure rewind_file(integer f); check_status(on_file(f, entry(rewind_now), 0), "REWIND");
