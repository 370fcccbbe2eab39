// SORT and MERGE (UP-7636 13).
//
// As many items as core holds are sorted at a time, into a run. The runs are dealt to scratch files,
// and merged seven at a time, or as many as NTAPES says. While more than one run is left, they are dealt again.

constant most_ways = 7, work_words = 32768, scratch_block = 1792;

// A file that is read or written. Of a run, rest items are still to come; current is the one in hand, if live.
layout channel (header[order], current, rest; boolean live, scratch);

integer procedure open_channel(integer s, f; boolean writing);
begin
  integer c;
  c := push_cleanup(channel, 0);
  c.order_file := f;
  c.order_writes := writing;
  c.order_routine := s.sort_routine;
  check_status(on_file(f, entry(attach_file), 0), s.sort_routine);
  if f.file_started and (f.file_medium = drum_medium or f.file_medium = tape_medium) then rewind(c);
  open_order(c);
  return c
end;

procedure rewind(integer c); check_status(on_file(c.order_file, entry(rewind_now), 1), c.order_routine);

// What a drum file held before is dropped.
procedure rewrite(integer c);
begin
  c.order_writes := true;
  if c.order_file.file_medium = drum_medium then c.order_file.record_total := 0
end;

procedure write_words(integer c, words, n);
begin
  if n > c.order_size then n := c.order_size;
  move_words(c.order_record, words, n);
  c.order_done := full;
  give_record(c, n);
  return;
full:
  fault_in(sort_fault, c.order_routine)
end;

// Makes an item of the next record that is included, from a file or else from the input procedure.
boolean procedure take_item(integer s, c, item);
begin
  integer words;
  words := item + s.key_size;
  do
    if c = 0 then
    begin
      if holds_for(s.input_procedure, record_array(s, 0, s.held_item)) then return false;
      move_words(words, s.held_item, s.sort_length)
    end
    else
    begin
      if not try_record(c) then return false;
      fill_words(words, s.sort_length, 0);
      move_words(words, c.order_record, if c.order_length < s.sort_length then c.order_length else s.sort_length)
    end
  until included(s, words);
  make_key(s, item);
  return true
end;

procedure begin_output(integer s);
  if s.output_file != 0 then
  begin
    s.sort_output := open_channel(s, s.output_file, true);
    rewrite(s.sort_output)
  end;

procedure deliver(integer s; boolean last);
  if s.output_file = 0 then
    call(any, s.output_procedure, 2, describe(constant_kind, boolean_type, address(last)), record_array(s, 0, s.held_item + s.key_size))
  else if last then rewind(s.sort_output)
  else write_words(s.sort_output, s.held_item + s.key_size, s.sort_length);

// An item is held back until the next is known, so that the two can be combined.
procedure put_out(integer s, item);
begin
  if s.item_held then
  begin
    if s.reducing_procedure != 0 and not (in_order(s, s.held_item, item) xor in_order(s, item, s.held_item)) and
      holds_between(s, s.reducing_procedure, s.held_item, item) then return;
    deliver(s, false)
  end;
  move_words(s.held_item, item, s.item_size);
  s.item_held := true
end;

procedure end_output(integer s);
begin
  if s.item_held then deliver(s, false);
  deliver(s, true)
end;

procedure advance(integer s, c);
  if not c.scratch then c.live := take_item(s, c, c.current)
  else
  begin
    c.live := c.rest > 0 and try_record(c);
    c.rest := c.rest - 1
  end;

// Merges a run from each of n channels, to a channel or else to the output. Of equal items, the earlier channel's is first.
procedure merge_runs(integer s, channels, n, length, to);
begin
  integer i, best;
  for i := 0 step 1 until n - 1 do
  begin
    channels[i].rest := length;
    advance(s, channels[i])
  end;
  while true do
  begin
    best := 0;
    for i := 0 step 1 until n - 1 do
      if channels[i].live and (best = 0 or not in_order(s, best.current, channels[i].current)) then best := channels[i];
    if best = 0 then return;
    if to = 0 then put_out(s, best.current) else write_words(to, best.current, s.item_size);
    advance(s, best)
  end
end;

// Sorts the addresses of n items by merging, with as many words to spare, and gives where they end up.
integer procedure sort_items(integer s, from, to, n);
begin
  integer width, a, a_end, b, b_end, out;
  width := 1;
  while width < n do
  begin
    out := to;
    b_end := from;
    while b_end < from + n do
    begin
      a := b_end;
      b := a_end := if a + width < from + n then a + width else from + n;
      b_end := if b + width < from + n then b + width else from + n;
      while a < a_end and b < b_end do
      begin
        if in_order(s, a[0], b[0]) then
        begin
          out[0] := a[0];
          a := a + 1
        end
        else
        begin
          out[0] := b[0];
          b := b + 1
        end;
        out := out + 1
      end;
      move_words(out, if a < a_end then a else b, a_end - a + b_end - b);
      out := out + a_end - a + b_end - b
    end;
    out := from;
    from := to;
    to := out;
    width := 2 * width
  end;
  return from
end;

procedure release_tape(integer cell); close_data_file(cell[0], release_file);

// A scratch file is named after an address that it alone has.
integer procedure scratch_channel(integer s; boolean on_tape);
begin
  buffer t[text], space[12];
  integer words, f, c;
  words := push_cleanup(2, 0);
  begin_text(t, space, 12);
  put_string(t, "SORT$$");
  put_digits(t, words, 8, 6);
  pack_text(words, t, false);
  f := new_file(words[0], words[1]);
  f.file_declared := if on_tape then tape_medium else drum_medium;
  f.file_creates := not on_tape;
  size_file(f, s.item_size, if s.item_size < scratch_block then scratch_block else 0);
  if on_tape then push_cleanup(1, entry(release_tape))[0] := f;
  c := open_channel(s, f, true);
  c.current := c.order_record;
  c.scratch := true;
  return c
end;

procedure turn(integer c; boolean writing);
begin
  rewind(c);
  if writing then rewrite(c) else c.order_writes := false
end;

// Merges runs of some length, which have been dealt to the channels in turn.
procedure merge_passes(integer s, channels, ways, length, total);
begin
  integer collected, runs, i;
  while true do
  begin
    runs := (total + length - 1) div length;
    for i := 0 step 1 until (if runs < ways then runs else ways) - 1 do turn(channels[i], false);
    if runs <= ways then
    begin
      merge_runs(s, channels, runs, length, 0);
      return
    end;
    if collected = 0 then collected := scratch_channel(s, false) else turn(collected, true);
    for i := 1 step ways until runs do merge_runs(s, channels, ways, length, collected);
    length := length * ways;
    turn(collected, false);
    for i := 0 step 1 until ways - 1 do turn(channels[i], true);
    for i := 0 step 1 until total - 1 do
    begin
      take_record(collected);
      write_words(channels[i div length mod ways], collected.order_record, s.item_size)
    end
  end
end;

// How many items to sort in core. As much again is left for the scratch files.
integer procedure capacity(integer s);
begin
  integer words, probe;
  words := 2 * work_words;
  do
  begin
    words := words div 2;
    probe := try_allocate(2 * words)
  end until probe != 0 or words < 1024;
  if probe != 0 then release(probe, 2 * words);
  return words div (s.item_size + 2) + 2
end;

public procedure sort_records(integer s);
begin
  buffer channels[most_ways];
  integer mark, input, ways, room, work, n, sorted, runs, total, i;
  mark := activity.cleanups;
  if s.input_file != 0 then input := open_channel(s, s.input_file, false);
  if s.input_file != 0 then s.sort_length := input.order_size;
  plan_sorting(s);
  s.held_item := push_cleanup(s.item_size, 0);
  ways := if s.scratch_tapes = 0 then most_ways else s.scratch_tapes;
  room := capacity(s);
  work := push_cleanup(room * (s.item_size + 2), 0);
  do
  begin
    n := 0;
    while n < room and take_item(s, input, work + 2 * room + n * s.item_size) do
    begin
      work[n] := work + 2 * room + n * s.item_size;
      n := n + 1
    end;
    sorted := sort_items(s, work, work + room, n);
    total := total + n;
    if total >= room and n > 0 then
    begin
      if runs < ways then channels[runs] := scratch_channel(s, s.scratch_tapes != 0);
      for i := 0 step 1 until n - 1 do write_words(channels[runs mod ways], sorted[i], s.item_size);
      runs := runs + 1
    end
  end until n < room;
  if input != 0 then rewind(input);
  begin_output(s);
  if runs > 0 then merge_passes(s, channels, ways, room, total)
  else for i := 0 step 1 until n - 1 do put_out(s, sorted[i]);
  end_output(s);
  unwind_cleanups(mark)
end;

public procedure merge_files(integer s);
begin
  buffer channels[most_ways];
  integer mark, i;
  mark := activity.cleanups;
  if s.output_file = 0 and s.sort_length < 1 then fault_in(sort_fault, s.sort_routine);
  for i := 0 step 1 until s.merged_count - 1 do
  begin
    channels[i] := open_channel(s, s.merged_files[i], false);
    if channels[i].order_size > s.sort_length then s.sort_length := channels[i].order_size
  end;
  plan_sorting(s);
  s.held_item := push_cleanup(s.item_size, 0);
  for i := 0 step 1 until s.merged_count - 1 do channels[i].current := push_cleanup(s.item_size, 0);
  begin_output(s);
  merge_runs(s, channels, s.merged_count, 0, 0);
  for i := 0 step 1 until s.merged_count - 1 do rewind(channels[i]);
  end_output(s);
  unwind_cleanups(mark)
end;
