// The input procedures of the Modified Report (appendix 2).

integer procedure receive(integer channel);
begin
  integer c;
  c := input_channel(channel);
  c.taken := c.taken + 1;
  return c.characters[c.taken - 1]
end;

public procedure inchar(integer channel; string str; name integer int);
begin
  integer n;
  n := character_number(str, receive(channel));
  int := n
end;

boolean procedure terminates(integer c); return c <= ' ' or c = ',' or c = ';';

// Takes a number and the terminator after it.
double procedure receive_number(integer channel; boolean whole);
begin
  buffer s[scanner];
  integer c;
  while terminates(receive(channel)) do;
  c := input_channel(channel);
  s.next_place := c.characters + c.taken - 1;
  s.last_place := c.characters + c.length - 1;
  s.gap := 0;
  if not scan_number(s, "#⏨'@&eE") or not terminates(s.next_place[0]) or whole and not s.scanned_whole then
    fault_about(if whole then "IMPROPER INTEGER ON CHANNEL " else "IMPROPER NUMBER ON CHANNEL ", channel, "");
  if not s.scanned_fits or abs(s.scanned) > (if whole then max_integer else max_real) then
    fault_about("NUMBER TOO LARGE ON CHANNEL ", channel, "");
  c.taken := s.next_place + 1 - c.characters;
  return s.scanned
end;

public procedure ininteger(integer channel; name integer int);
begin
  integer n;
  n := round(receive_number(channel, true));
  int := n
end;

public procedure inreal(integer channel; name real re);
begin
  real x;
  x := nearest_real(receive_number(channel, false));
  re := x
end;

procedure receive_element(integer channel; descriptor d);
  store(d, join(any, real_type, nearest_real(receive_number(channel, false))));

public procedure inarray(integer channel; real array destination);
  each_element(descriptor_of(destination), false, entry(receive_element), channel);
