// A segmented array that lives in a temporary file (UP-7636 9.6.2).
//
// A page is whole rows, and at least a track. Those last used are kept in core, the latest first.
// An element is known by its offset in words from the start of the array.

constant least_page = 1792, cached_words = 18000, cache_ceiling = 0o700000;

// No page from number pages_written on has reached the file.
public layout pager (
  pager_keeper[array_keeper], pager_file[unit], pager_lock, element_type, element_words, page_size,
  pages_kept, pages_written, last_read, last_written);

// A page has the offsets above page_below, up to page_last. Adding page_shift to one gives its address.
public layout array_page (next_page, page_below, page_last, page_shift, page_users; boolean page_changed; page_words[0]);

// As try_allocate, for words that must end below an address.
public integer procedure allocate_below(integer words, ceiling);
begin
  integer p;
  p := try_allocate(words);
  if p = 0 or p + words <= ceiling then return p;
  release(p, words)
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
  pack_text(p.pager_file.packet_name, t, false);
  if equipment(p.pager_file) != 0 then submit("@FREE ", p.pager_file, ".");
  submit("@ASG,T ", p.pager_file, ".,F///262143")
end;

integer procedure number_of(integer p, g); return g.page_last div p.page_size;

// What has never been written reads as zeros.
procedure move_page(integer p, g, function);
begin
  integer status, sector;
  sector := number_of(p, g) * ((p.page_size + sector_words - 1) div sector_words);
  status := if sector < shl(1, 30) then perform(p.pager_file, function, g.page_words, p.page_size, sector) else 0o22;
  if status != 0 and (function = write_function or status != 0o05 and status != 0o22) then fail(p, segment_fault)
end;

procedure write_back(integer p, g);
begin
  if p.pages_written = 0 then assign(p);
  if number_of(p, g) >= p.pages_written then p.pages_written := number_of(p, g) + 1;
  move_page(p, g, write_function)
end;

// Gives a cleared page that is not on the list: a new one, or the one longest unused.
// There is one more for each task, or they would take one another's at every turn.
integer procedure vacant_page(integer p);
begin
  integer link, victim, g, kept;
  link := address(p.pages_kept);
  for g := link[0] while g != 0 do
  begin
    if g.page_users = 0 then victim := link;
    kept := kept + 1;
    link := address(g.next_page)
  end;
  if victim = 0 or kept < 2 then g := try_allocate(array_page + p.page_size)
  else if kept < cached_words div p.page_size + tasks_running[0] + tasks_running[1] then
    g := allocate_below(array_page + p.page_size, cache_ceiling);
  if g != 0 then return g;
  if victim = 0 then fail(p, memory_fault);
  g := victim[0];
  if g.page_changed then write_back(p, g);
  victim[0] := g.next_page;
  fill_words(g, array_page + p.page_size, 0);
  return g
end;

// Takes the pager's lock, and gives the page of an element.
integer procedure reach(integer p, element);
begin
  integer link, g;
  if p.pager_lock != 0 then await_unlocking(address(p.pager_lock));
  lock(address(p.pager_lock));
  link := address(p.pages_kept);
  for g := link[0] while g != 0 and (element <= g.page_below or element > g.page_last) do link := address(g.next_page);
  if g != 0 then link[0] := g.next_page
  else
  begin
    g := vacant_page(p);
    g.page_below := element - element mod p.page_size - 1;
    g.page_last := g.page_below + p.page_size;
    g.page_shift := g.page_words - g.page_below - 1;
    if number_of(p, g) < p.pages_written then move_page(p, g, read_function)
  end;
  g.next_page := p.pages_kept;
  p.pages_kept := g;
  return g
end;

// Compiled code calls these two with the view of the dope vector. An element of one word is the first of a pair.
// Their bodies, in paged.asm, try the page last used if the program has no other activity, and else go to the next two.
public double procedure fetch_paged(integer view, element); code;
public procedure store_paged(integer view, element; double x); code;

public double procedure fetch_miss(integer view, element);
begin
  integer g;
  g := left(view).last_read := reach(left(view), element);
  fetch_miss := as(double, element[g.page_shift]);
  left(view).pager_lock := 0
end;

public procedure store_miss(integer view, element; double x);
begin
  integer p, g;
  p := left(view);
  g := p.last_written := reach(p, element);
  if p.element_words = 1 then element[g.page_shift] := part(integer, x, 0) else as(double, element[g.page_shift]) := x;
  g.page_changed := true;
  p.pager_lock := 0
end;

// The closures of the keeper.

any procedure fetch_element(integer p, element); return join(any, p.element_type, fetch_paged(halves(p, 0), element));

procedure store_element(integer p, element; any v); store_paged(halves(p, 0), element, part(double, v, 1));

integer procedure pin_row(integer p, element, owner);
begin
  integer g;
  g := reach(p, element);
  g.page_users := g.page_users + 1;
  g.page_changed := true;
  p.pager_lock := 0;
  hold_page(p, g, owner);
  return element + g.page_shift
end;

public integer procedure new_pager(integer dope);
begin
  integer p, row;
  p := allocate(pager);
  p.fetch_kept := entry(fetch_element);
  p.store_kept := entry(store_element);
  p.pin_kept := entry(pin_row);
  p.element_type := dope.type;
  p.element_words := dope.width;
  row := dimension_of(dope, dope.rank - 2).stride;
  p.page_size := (least_page + row - 1) div row * row;
  p.last_read := p.last_written := reach(p, 0);
  p.pager_lock := 0;
  return p
end;

public procedure release_pager(integer p);
begin
  integer g;
  if p.pages_written > 0 then submit("@FREE ", p.pager_file, ".");
  for g := p.pages_kept while g != 0 do
  begin
    p.pages_kept := g.next_page;
    release(g, array_page + p.page_size)
  end;
  release(p, pager)
end;
