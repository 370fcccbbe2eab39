// Segmented and absorbed arrays (UP-7636 9.6, 9.7).
//
// An array that is not CORE stays in core all the same while there is room. Otherwise it lives in a
// temporary file, by pages of whole rows, of which those last used are kept in core.

constant longest_dimension = 4096, core_for_arrays = 160000, page_words = 448, cached_words = 16384, most_pages = 16;

layout pager (
  header[array_keeper], file[unit], pager_lock, element_type, element_words, page_size, pages, spare_pages, pins;
  boolean assigned);
layout page (next, number, users; boolean changed; words[0]);
layout pin (next_pin, owner, pinned_page);

// An array in core, or its pager.
layout storage (place, size);

public procedure check_extents(integer dope, rank);
begin
  integer n;
  for n := 0 step 1 until rank - 1 do
    if dimension_of(dope, n).upper - dimension_of(dope, n).below > longest_dimension or
      dimension_of(dope, n).upper <= dimension_of(dope, n).below then fault(array_fault)
end;

// As shape_array, with no regard for the size of core. It gives the words of the array.
integer procedure shape(integer dope, type, rank);
begin
  integer n, d, words;
  check_extents(dope, rank);
  dope.type := type;
  dope.rank := rank;
  dope.view := 0;
  words := dope.width := type_words(type);
  for n := rank - 1 step -1 until 0 do
  begin
    d := dimension_of(dope, n);
    d.stride := words;
    if words > max_integer div 2 div (d.upper - d.below) then fault(memory_fault);
    words := words * (d.upper - d.below)
  end;
  dope.count := words div dope.width;
  return words
end;

procedure fail(integer p, code);
begin
  p.pager_lock := 0;
  fault(code)
end;

// The file is named after the pager's address. One of that name may be left from an earlier program.
procedure assign(integer p);
begin
  buffer t[text], space[12];
  begin_text(t, space, 12);
  put_string(t, "ARRAY$");
  put_digits(t, p, 8, 6);
  pack_text(p.file.packet_name, t, false);
  if equipment(p.file) != 0 then submit("@FREE ", p.file, ".");
  p.assigned := submit("@ASG,T ", p.file, ".,F///262143")
end;

// What has never been written reads as zeros.
procedure move_page(integer p, g, function);
begin
  integer status, sector;
  sector := g.number * ((p.page_size + sector_words - 1) div sector_words);
  status := if sector < shl(1, 30) then perform(p.file, function, g.words, p.page_size, sector) else 0o22;
  if status != 0 and (function = write_function or status != 0o05 and status != 0o22) then fail(p, segment_fault)
end;

// Gives a page that is free for use: a new one, or the one longest unused.
integer procedure vacant_page(integer p);
begin
  integer link, victim, g;
  link := address(p.pages);
  for g := link[0] while g != 0 do
  begin
    if g.users = 0 then victim := link;
    link := address(g.next)
  end;
  if p.spare_pages > 0 or victim = 0 then g := try_allocate(page + p.page_size);
  p.spare_pages := p.spare_pages - 1;
  if g != 0 then return g;
  if victim = 0 then fail(p, memory_fault);
  g := victim[0];
  if g.changed and not p.assigned then assign(p);
  if g.changed then move_page(p, g, write_function);
  victim[0] := g.next;
  fill_words(g, page + p.page_size, 0);
  return g
end;

// Takes the pager's lock, brings an element into core, and gives its address. Its page is then the first.
integer procedure reach(integer p, element);
begin
  integer number, link, g;
  lock(address(p.pager_lock));
  number := element div p.page_size;
  link := address(p.pages);
  for g := link[0] while g != 0 and g.number != number do link := address(g.next);
  if g != 0 then link[0] := g.next
  else
  begin
    g := vacant_page(p);
    g.number := number;
    if p.assigned then move_page(p, g, read_function)
  end;
  g.next := p.pages;
  p.pages := g;
  return g.words + element - number * p.page_size
end;

any procedure fetch_element(integer p, element);
begin
  fetch_element := join(any, p.element_type, as(double, reach(p, element)[0]));
  p.pager_lock := 0
end;

procedure store_element(integer p, element; any v);
begin
  move_words(reach(p, element), address(v) + 1, p.element_words);
  p.pages.changed := true;
  p.pager_lock := 0
end;

integer procedure pin_row(integer p, element, owner);
begin
  integer held;
  pin_row := reach(p, element);
  held := p.pins;
  while held != 0 and held.owner != owner do held := held.next_pin;
  if held != 0 then held.pinned_page.users := held.pinned_page.users - 1
  else
  begin
    held := try_allocate(pin);
    if held = 0 then fail(p, memory_fault);
    held.owner := owner;
    held.next_pin := p.pins;
    p.pins := held
  end;
  held.pinned_page := p.pages;
  p.pages.users := p.pages.users + 1;
  p.pages.changed := true;
  p.pager_lock := 0
end;

integer procedure new_pager(integer dope);
begin
  integer p, row;
  p := allocate(pager);
  p.fetch_kept := entry(fetch_element);
  p.store_kept := entry(store_element);
  p.pin_kept := entry(pin_row);
  p.element_type := dope.type;
  p.element_words := dope.width;
  row := dimension_of(dope, dope.rank - 2).stride;
  p.page_size := if row < page_words then page_words div row * row else row;
  p.spare_pages := cached_words div p.page_size;
  if p.spare_pages > most_pages then p.spare_pages := most_pages;
  return p
end;

// Releases records that are linked by their first words.
procedure release_chain(integer first, words);
  while first != 0 do
  begin
    integer following;
    following := first[0];
    release(first, words);
    first := following
  end;

procedure release_array(integer s);
  if s.size != 0 then release(s.place, s.size)
  else
  begin
    integer p;
    p := s.place;
    if p.assigned then submit("@FREE ", p.file, ".");
    release_chain(p.pages, page + p.page_size);
    release_chain(p.pins, pin);
    release(p, pager)
  end;

// Completes a dope vector that has its bounds. Unless the array is own, it lasts as long as the block.
public procedure place_segmented(integer dope, type, rank; boolean own);
begin
  integer words, first, s;
  words := shape(dope, type, rank);
  if words < core_for_arrays then first := try_allocate(words);
  if first != 0 and first + words > core_for_arrays + 0o100000 then
  begin
    release(first, words);
    first := 0
  end;
  point_array(dope, first);
  if first = 0 then dope.view := halves(new_pager(dope), 0);
  if own then return;
  s := push_cleanup(storage, entry(release_array));
  s.place := if first = 0 then left(dope.view) else first;
  s.size := if first = 0 then 0 else words
end;

public procedure absorb_array(integer dope, type, rank, host, element);
begin
  if host.view != 0 or element + shape(dope, type, rank) > host.first + host.count * host.width then
    fault_in(array_fault, "ABSORB");
  point_array(dope, element)
end;
