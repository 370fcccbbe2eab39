// Core above the program is a heap, which grows by MCORE$. Each activity's
// stack is a chain of segments from that heap. The last grows in place when it
// can, so an ordinary program has one segment.

// X8 points to one of these. The kernel knows the first two fields: the segment last used, and its limit.
public layout activity_record (last_segment, last_limit, first_segment, task, cleanups, comeback);

// The stack may reach a segment's limit. The margin beyond holds the arguments
// of a call, and the frames of the procedures here.
public layout segment (next_segment, segment_limit);
constant margin = 256, least_segment = 1024;

layout hole (next, size);

// Values are fetched four words at a time, so the last words of core stay unused.
constant spare = 4, most_core = 0o777000;

integer holes;     // in order of address
integer heap_top;  // the first word never given out
integer core_top;  // the first word that the program does not have
integer heap_lock;
buffer main_activity[activity_record];

// Sees that the program has core below an address. It asks for more than that, to ask seldom.
boolean procedure reach(integer top);
begin
  integer wanted;
  if top + spare <= core_top then return true;
  for wanted := top + 4096, top + spare do
    if wanted <= most_core and try_core(wanted - 1) then
    begin
      core_top := wanted;
      return true
    end;
  return false
end;

integer procedure take(integer words);
begin
  integer link, h;
  link := address(holes);
  for h := link[0] while h != 0 do
  begin
    if h.size = words then
    begin
      link[0] := h.next;
      return h
    end;
    if h.size > words then
    begin
      h.size := h.size - words;
      return h + h.size
    end;
    link := address(h.next)
  end;
  if words > most_core or not reach(heap_top + words) then return 0;
  heap_top := heap_top + words;
  return heap_top - words
end;

// Sizes are even, so that what is left of a hole can always hold its header.
integer procedure even(integer words); return if words < 2 then 2 else words + band(words, 1);

// Gives cleared words, or 0 if core is full.
public integer procedure try_allocate(integer words);
begin
  integer p, limit;
  limit := set_limit(most_core); // so that the calls here use the margin, since to grow the stack takes the lock
  lock(address(heap_lock));
  p := take(even(words));
  heap_lock := 0;
  set_limit(limit);
  if p != 0 then fill_words(p, words, 0);
  return p
end;

procedure report_no_core; fault(memory_fault);

public procedure no_core; on_reserve(entry(report_no_core));

public integer procedure allocate(integer words);
begin
  integer p;
  p := try_allocate(words);
  if p = 0 then no_core;
  return p
end;

public procedure release(integer p, words);
begin
  integer link, h;
  words := even(words);
  lock(address(heap_lock));
  link := address(holes);
  for h := link[0] while h != 0 and h <= p + words do
    if h + h.size = p or h = p + words then
    begin
      link[0] := h.next;
      words := words + h.size;
      if h < p then p := h
    end
    else link := address(h.next);
  if p + words = heap_top then heap_top := p
  else
  begin
    p.next := h;
    p.size := words;
    link[0] := p
  end;
  heap_lock := 0
end;

public integer procedure new_segment(integer words);
begin
  integer s, size;
  size := even(segment + (if words < least_segment then least_segment else words) + margin);
  s := allocate(size);
  s.segment_limit := s + size - margin;
  return s
end;

// Releases a segment and those after it.
public procedure release_segments(integer s);
  while s != 0 do
  begin
    integer following;
    following := s.next_segment;
    release(s, s.segment_limit + margin - s);
    s := following
  end;

boolean procedure lengthen(integer s, limit);
begin
  lock(address(heap_lock));
  limit := s.segment_limit + even(limit - s.segment_limit);
  if s.segment_limit + margin = heap_top and reach(limit + margin) then
  begin
    s.segment_limit := limit;
    heap_top := limit + margin;
    lengthen := true
  end;
  heap_lock := 0
end;

// The segment that holds a place on this activity's stack.
public integer procedure segment_at(integer place);
begin
  integer s;
  s := activity.first_segment;
  while place <= s or place >= s.segment_limit + margin do s := s.next_segment;
  return s
end;

// A dialect with a garbage collector sets this closure, which is called before a large array takes the last of core.
public integer on_shortage;

// Finds words for the stack, whose top is given: there if they fit, or else in the next segment.
public integer procedure stack_room(integer top, words);
begin
  integer s, following;
  s := segment_at(top);
  following := s.next_segment;
  if top + words > s.segment_limit and
     (following = 0 or following + segment + words > following.segment_limit) then
  begin
    s.next_segment := 0;
    release_segments(following);
    if on_shortage != 0 and words > least_segment and heap_top + words + least_segment > most_core then call(void, on_shortage);
    if not lengthen(s, top + words + least_segment) and not lengthen(s, top + words) then
      s.next_segment := new_segment(words)
  end;
  if top + words > s.segment_limit then
  begin
    s := s.next_segment;
    top := s + segment
  end;
  activity.last_segment := s;
  activity.last_limit := s.segment_limit;
  return top
end;

// Gives back the core that the stack once needed, well beyond its present top.
public procedure trim_stack;
begin
  integer s, excess;
  set_limit(most_core); // so that the calls here use the margin, and no further segment
  s := segment_at(frame);
  release_segments(s.next_segment);
  s.next_segment := 0;
  excess := (s.segment_limit - frame - margin) div 2 * 2;
  if excess > 0 then
  begin
    s.segment_limit := s.segment_limit - excess;
    release(s.segment_limit + margin, excess)
  end;
  activity.last_segment := s;
  activity.last_limit := s.segment_limit;
  set_limit(0)
end;

// Gives an activity its stack, which begins at last_segment + segment.
public procedure open_stack(integer a);
begin
  a.first_segment := a.last_segment := new_segment(0);
  a.last_limit := a.first_segment.segment_limit
end;

// Takes the last address of the program, and gives the main activity's record.
public integer procedure open_core(integer last);
begin
  heap_top := core_top := last + 1;
  open_stack(main_activity);
  return main_activity
end;
