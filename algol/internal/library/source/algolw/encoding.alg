// The functions of 1972 that give a number as a string.

// The power of 16 by which System/360 would scale a number.
public pure integer procedure w_exponent(double x); return if x = 0 then 0 else shr(exponent_of(x) + 1027, 2) - 256;

// Gives a text at the right of a string of n characters.
string procedure justified(integer other, n);
begin
  buffer t[text], space[20];
  begin_text(t, space, 20);
  put_justified(t, other, n);
  return w_pass_text(t, n)
end;

procedure put_sign(integer t; boolean negative); put_char(t, if negative then '-' else '+');

// A power of ten, and digits whose point follows the first.
public string procedure w_base10(double x; integer n);
begin
  buffer t[text], space[20], d[decimal];
  begin_text(t, space, 20);
  to_decimal(d, x);
  round_decimal(d, n - 5);
  put_exponent(t, d.exponent - 1, 2);
  put_sign(t, d.negative);
  put_decimal(t, d, 0, n - 5);
  return justified(t, n)
end;

// A power of sixteen, and digits whose point comes before the first.
public string procedure w_base16(double x; integer n);
begin
  buffer t[text], space[20];
  integer e, digit;
  begin_text(t, space, 20);
  e := w_exponent(x);
  put_sign(t, e < 0);
  w_put_hex(t, abs(e), 2);
  put_sign(t, x < 0);
  x := scale(abs(x), -4 * e);
  while t.length < n - 2 do
  begin
    digit := entier(16 * x);
    w_put_hex(t, digit, 1);
    x := 16 * x - digit
  end;
  return justified(t, n)
end;

public string procedure w_integer_base10(integer n);
begin
  buffer t[text], space[12];
  begin_text(t, space, 12);
  put_exponent(t, n, 10);
  return justified(t, 12)
end;

public string procedure w_integer_base16(integer n);
begin
  buffer t[text], space[8];
  begin_text(t, space, 8);
  w_put_hex(t, as(integer, w_bitstring(n)), 8);
  return justified(t, 12)
end;
