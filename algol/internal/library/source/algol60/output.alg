// The output procedures of the Modified Report (appendix 2).

procedure send(integer channel, c);
  if channel = 1 then print_char(c) else fault_in(parameter_fault, "OUTPUT CHANNEL");

public procedure outstring(integer channel; string str);
begin
  integer i;
  for i := 0 step 1 until string_length(str) - 1 do send(channel, char_at(str, i))
end;

public procedure outchar(integer channel; string str; integer int);
begin
  str := nth_character(str, int);
  if string_length(str) = 0 then program_fault("character not in string", int);
  outstring(channel, str)
end;

public procedure outterminator(integer channel); send(channel, ' ');

constant number_room = 20;

procedure send_number(integer channel, t);
begin
  integer i;
  for i := 0 step 1 until t.length - 1 do send(channel, t.characters[i]);
  outterminator(channel)
end;

public procedure outinteger(integer channel, int);
begin
  buffer t[text], space[number_room];
  begin_text(t, space, number_room);
  put_integer(t, int, 10);
  send_number(channel, t)
end;

// 27 bits hold eight digits. A whole number of up to twelve is put in full.
constant significant = 8, most_whole = 12;

// Puts a real as C's %g does: without trailing zeros, and with an exponent only if it is far from 1.
procedure put_real(integer t; real x);
begin
  buffer d[decimal];
  integer n;
  to_decimal(d, x);
  n := if d.exponent > significant and d.exponent <= most_whole then d.exponent else significant;
  round_decimal(d, n);
  while n > 1 and d.digits[n - 1] = 0 do n := n - 1;
  if d.exponent < -3 or d.exponent > most_whole then
  begin
    put_mantissa(t, d, n);
    if n = 1 then t.length := t.length - 1;
    put_char(t, 'e');
    put_exponent(t, d.exponent - 1, 2)
  end
  else if n > d.exponent then put_fixed(t, d, n - d.exponent, true)
  else
  begin
    put_fixed(t, d, 0, true);
    t.length := t.length - 1
  end
end;

public procedure outreal(integer channel; real re);
begin
  buffer t[text], space[number_room];
  begin_text(t, space, number_room);
  put_real(t, re);
  send_number(channel, t)
end;

// Ends the program with a message of its own.
public procedure program_fault(string str; real r);
begin
  buffer t[text], space[print_width];
  begin_text(t, space, print_width);
  put_string(t, "FAULT: ");
  put_string(t, str);
  put_char(t, ' ');
  put_real(t, r);
  fault_with(t)
end;
