// MAX and MIN of a list.

layout search (consume; boolean largest, begun; real best);

procedure consider(integer s; descriptor d);
begin
  real x;
  x := part(real, fetch(d, real_type), 0);
  if not s.begun or (if s.largest then x > s.best else x < s.best) then s.best := x;
  s.begun := true
end;

procedure consider_all(integer s; descriptor d); each_element(d, true, entry(consider), s);

public real procedure extremum(integer elements; boolean largest);
begin
  buffer s[search];
  s.consume := entry(consider_all);
  s.largest := largest;
  s.begun := false;
  call(void, elements, s);
  if not s.begun then fault_in(undefined_fault, if largest then "MAX" else "MIN");
  return s.best
end;
