// The output procedures of the Modified Report (appendix 2), for everything but reals.

public procedure outstring(integer channel; string str);
begin
  integer c, i;
  c := output_channel(channel);
  while i < string_length(str) do send_character(c, take_character(str, address(i)))
end;

public procedure outchar(integer channel; string str; integer int);
begin
  integer c;
  c := nth_character(str, int);
  if c < 0 then fault_about("CHARACTER ", int, " IS NOT IN THE STRING");
  send_character(output_channel(channel), c)
end;

public procedure outterminator(integer channel); send_character(output_channel(channel), ' ');
public procedure outnewline(integer channel); send_character(output_channel(channel), line_feed);

public constant number_room = 20;

public procedure send_text(integer channel, t);
begin
  integer c, i;
  c := output_channel(channel);
  for i := 0 step 1 until t.length - 1 do send_character(c, t.characters[i])
end;

public procedure outinteger(integer channel, int);
begin
  buffer t[text], space[number_room];
  begin_text(t, space, number_room);
  put_integer(t, int, 10);
  put_char(t, ' ');
  send_text(channel, t)
end;
