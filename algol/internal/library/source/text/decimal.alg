// The decimal digits of a floating-point number. They are exact, so a tie is always rounded up.

// The value is 0.digits * 10**exponent. The first digit is 0 only in zero, whose exponent is 1.
public constant decimal_digits = 25;
public layout decimal (boolean negative; exponent, digits[decimal_digits]);

// A whole number is held in limbs of five digits, the least first. 5**1085 * 2**60 needs 156.
constant limb = 100000, most_limbs = 158;

// Multiplies by a factor of at most 2**17 and adds, and gives the new number of limbs.
integer procedure multiply(integer limbs, n, factor, carry);
begin
  integer p, product;
  p := limbs;
  while p < limbs + n or carry > 0 do
  begin
    product := if p < limbs + n then p[0] * factor + carry else carry;
    carry := product div limb;
    p[0] := product - carry * limb;
    p := p + 1
  end;
  return p - limbs
end;

integer table powers_of_five = (1, 5, 25, 125, 625, 3125, 15625, 78125);

public procedure to_decimal(integer d; double x);
begin
  buffer limbs[most_limbs];
  integer n, twos, high, low, by, k, place, digit;
  d.negative := x < 0;
  d.exponent := 1;
  fill_words(d.digits, decimal_digits, 0);
  if x = 0 then return;

  // x is a whole number times 2**twos. Twelve bits are taken at a time, as long as any are left.
  x := abs(x);
  twos := exponent_of(x);
  high := shl(part(integer, x, 0), 12);
  low := part(integer, x, 1);
  high := bor(high, shr(low, 24));
  low := shl(low, 12);
  while as(bits, bor(high, low)) != as(bits, 0) do
  begin
    n := multiply(limbs, n, 4096, shr(high, 24));
    high := bor(shl(high, 12), shr(low, 24));
    low := shl(low, 12);
    twos := twos - 12
  end;

  // Halving is multiplying by five and moving the point.
  d.exponent := if twos < 0 then twos else 0;
  while twos != 0 do
  begin
    by := if twos > 17 then 17 else if twos < -7 then -7 else twos;
    n := multiply(limbs, n, if by > 0 then shl(1, by) else powers_of_five[-by], 0);
    twos := twos - by
  end;

  d.exponent := d.exponent + 5 * n;
  while n > 0 and k < decimal_digits do
  begin
    n := n - 1;
    low := limbs[n];
    for place := 10000, 1000, 100, 10, 1 do
    begin
      digit := low div place;
      low := low - digit * place;
      if k = 0 and digit = 0 then d.exponent := d.exponent - 1
      else if k < decimal_digits then
      begin
        d.digits[k] := digit;
        k := k + 1
      end
    end
  end
end;

// Keeps some digits, which may be none or fewer, and drops the rest.
public procedure cut_decimal(integer d, keep);
begin
  if keep < 0 then keep := 0;
  if keep < decimal_digits then fill_words(d.digits + keep, decimal_digits - keep, 0);
  if d.digits[0] = 0 then
  begin
    d.negative := false;
    d.exponent := 1
  end
end;

// Keeps some digits, and rounds by the next.
public procedure round_decimal(integer d, keep);
begin
  if keep >= 0 and keep < decimal_digits and d.digits[keep] >= 5 then
  begin
    while keep > 0 and d.digits[keep - 1] = 9 do keep := keep - 1;
    if keep > 0 then d.digits[keep - 1] := d.digits[keep - 1] + 1
    else
    begin
      keep := d.digits[0] := 1;
      d.exponent := d.exponent + 1
    end
  end;
  cut_decimal(d, keep)
end;

// Puts n digits from a position on, counted from 0. Those outside the number are zeros.
public procedure put_decimal(integer t, d, from, n);
begin
  integer i;
  for i := from step 1 until from + n - 1 do
    put_char(t, if i >= 0 and i < decimal_digits then '0' + d.digits[i] else '0')
end;

// Puts any minus, the whole part, a point and some places. A whole part of 0 is put only if asked for.
public procedure put_fixed(integer t, d, places; boolean zero);
begin
  if d.negative then put_char(t, '-');
  if d.exponent > 0 and d.digits[0] != 0 then put_decimal(t, d, 0, d.exponent)
  else if zero then put_char(t, '0');
  put_char(t, '.');
  put_decimal(t, d, d.exponent, places)
end;

// Puts any minus, and n digits with a point after the first. The power of ten is then exponent - 1.
public procedure put_mantissa(integer t, d, n);
begin
  if d.negative then put_char(t, '-');
  put_decimal(t, d, 0, 1);
  put_char(t, '.');
  put_decimal(t, d, 1, n - 1)
end;

// Puts a sign, and at least some digits.
public procedure put_exponent(integer t, exponent, least);
begin
  put_char(t, if exponent < 0 then '-' else '+');
  put_digits(t, abs(exponent), 10, least)
end;
