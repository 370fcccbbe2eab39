// Record storage (6.7), with a mark-and-sweep collector that moves nothing.
//
// A reference is (class, address), where the class is the address of a table that the compiler makes.
// The address of a field keeps the left half, so it too holds its record alive. Any word of the
// statics or the stack that looks like either is taken for one; within records, nothing is guessed.

// A record's references come first among its fields.
layout class (record_words, reference_count, free_cell, name_length, name_characters[0]);

// A page is a row of cells for records of one class. The first word of a cell is
//   (0, next free cell)           if it is free,
//   (serial number, 0)            if it holds a record, and
//   (serial number, next marked)  once the collector has reached that record.
layout page (next_page, page_class, page_end, cells[0]);
constant page_shift = 9, least_page = 512, last_marked = 1;

// For each stretch of least_page words, the page that holds its last word.
buffer page_map[512];

constant core_words = 0o777000, least_budget = 4096;

public integer w_last_serial;
integer pages, page_words;
integer added, budget;  // words of new pages since the last collection, and how many more than least_budget may be
integer marked;         // the records that are marked, but whose fields are not yet
integer live_words, root_words;

// (last, first) address of the D-bank as it was collected.
public pure integer procedure w_statics; code;

procedure map_page(integer p, contents);
  fill_words(page_map + shr(p, page_shift), shr(p.page_end, page_shift) - shr(p, page_shift), contents);

integer procedure page_of(integer place);
begin
  integer p;
  p := page_map[shr(place, page_shift)];
  if (p = 0 or p > place) and place >= least_page then p := page_map[shr(place, page_shift) - 1];
  return if p != 0 and place >= p + page and place < p.page_end then p else 0
end;

procedure mark(integer r);
  if left(r[0]) != 0 and right(r[0]) = 0 then
  begin
    right(r[0]) := marked;
    marked := r
  end;

procedure mark_roots(integer from, to);
begin
  integer place, p, last_static;
  last_static := left(w_statics);
  root_words := root_words + to - from;
  while from < to do
  begin
    if left(from[0]) != 0 and left(from[0]) <= last_static then
    begin
      place := right(from[0]);
      p := page_of(place);
      if p != 0 and p.page_class = left(from[0]) then mark(place - (place - p.cells) mod p.page_class.record_words)
    end;
    from := from + 1
  end
end;

procedure mark_stack(integer top);
begin
  integer s, last;
  s := activity.first_segment;
  last := segment_at(top);
  while s != last do
  begin
    mark_roots(s + segment, s.segment_limit);
    s := s.next_segment
  end;
  mark_roots(s + segment, top)
end;

// The list of marked records runs through their own first words, so any structure is traced in fixed space.
procedure trace;
begin
  integer r, i;
  for r := marked while r != last_marked do
  begin
    marked := right(r[0]);
    for i := page_of(r).page_class.reference_count step -1 until 1 do
      if r[i] != 0 then mark(right(r[i]))
  end
end;

// Frees the cells that are not marked, and gives the words of the others. A page with none of those is left out of use.
integer procedure sweep_page(integer p; boolean new);
begin
  integer r, size, free, live;
  size := p.page_class.record_words;
  free := p.page_class.free_cell;
  r := p.cells;
  while r < p.page_end do
  begin
    if left(r[0]) != 0 and right(r[0]) != 0 then
    begin
      right(r[0]) := 0;
      live := live + size
    end
    else
    begin
      r[0] := free;
      free := r
    end;
    r := r + size
  end;
  if live > 0 or new then p.page_class.free_cell := free;
  return live
end;

// Gives the words that have come free for records of class c.
integer procedure sweep(integer c);
begin
  integer link, p, live, freed;
  p := pages;
  while p != 0 do
  begin
    p.page_class.free_cell := 0;
    p := p.next_page
  end;
  link := address(pages);
  for p := link[0] while p != 0 do
  begin
    live := sweep_page(p, false);
    if live > 0 then
    begin
      live_words := live_words + live;
      if p.page_class = c then freed := freed + p.page_end - p.cells - live;
      link := address(p.next_page)
    end
    else
    begin
      link[0] := p.next_page;
      page_words := page_words - (p.page_end - p);
      map_page(p, 0);
      release(p, p.page_end - p)
    end
  end;
  return freed
end;

// The next collection waits until about as much has been allocated as this one looked at, which
// keeps the time linear; but records take only half of the core that is left, since the stack needs it too.
procedure collect(integer c);
begin
  integer spare;
  marked := last_marked;
  added := live_words := root_words := 0;
  mark_roots(right(w_statics), left(w_statics) + 1);
  mark_stack(frame);
  trace;
  budget := -sweep(c);
  budget := budget + live_words + root_words div 4;
  spare := (core_words - right(w_statics) - root_words - page_words) div 2;
  if budget > spare then budget := spare
end;

procedure reclaim; collect(0);

// Sees that a class has a free cell, and reports false if core is full.
boolean procedure stock(integer c);
begin
  integer p, words;
  if c.free_cell != 0 then return true;
  words := page + (least_page - page + c.record_words - 1) div c.record_words * c.record_words;
  p := try_allocate(words);
  if p = 0 then return false;
  p.next_page := pages;
  p.page_class := c;
  p.page_end := p + words;
  pages := p;
  page_words := page_words + words;
  added := added + words;
  on_shortage := entry(reclaim);
  map_page(p, p);
  sweep_page(p, true);
  return true
end;

procedure report_full; fault(w_records_fault);

procedure replenish(integer c);
  if added >= least_budget + budget or not stock(c) then
  begin
    collect(c);
    if stock(c) then return;
    trim_stack;
    if not stock(c) then on_reserve(entry(report_full))
  end;

// The caller must give every field a value before it makes another record.
public integer procedure w_new_record(integer c);
begin
  integer r;
  if c.free_cell = 0 then replenish(c);
  r := c.free_cell;
  c.free_cell := r[0];
  w_last_serial := if w_last_serial = 0o777777 then 1 else w_last_serial + 1;
  r[0] := shl(w_last_serial, 18);
  return halves(c, r)
end;

// As Awe writes one: the name of its class and its serial number.
public procedure w_write_reference(integer r; boolean early);
begin
  buffer t[text], space[print_width];
  begin_text(t, space, print_width);
  if r = 0 then put_string(t, "null")
  else
  begin
    put_string(t, new_view(left(r).name_characters, left(r).name_length, true));
    put_char(t, '.');
    put_integer(t, left(r[0]), 10)
  end;
  w_write_field(t, if early then w_usual_width else w_integer_width)
end;
