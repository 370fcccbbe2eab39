// The notations of a rounded decimal that have a point only where digits follow it.

// Puts n digits, a mark for ten, and an exponent of at least two digits.
public procedure put_scaled(integer t, d, n, mark);
begin
  put_mantissa(t, d, n);
  if n = 1 then t.length := t.length - 1;
  put_char(t, mark);
  put_exponent(t, d.exponent - 1, 2)
end;

public procedure put_aligned(integer t, d, places);
begin
  put_fixed(t, d, places, true);
  if places = 0 then t.length := t.length - 1
end;

// As C's %g: without trailing zeros, and scaled only if it is small or has more than some whole digits.
public procedure put_general(integer t, d, most_whole, mark);
begin
  integer n;
  n := decimal_digits;
  while n > 1 and d.digits[n - 1] = 0 do n := n - 1;
  if d.exponent < -3 or d.exponent > most_whole then put_scaled(t, d, n, mark)
  else put_aligned(t, d, if n > d.exponent then n - d.exponent else 0)
end;
