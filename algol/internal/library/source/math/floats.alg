// What the standard functions share. Each works in double precision, on series
// that are cut short when the result is to be rounded to a real.

public constant pi = 3.14159265358979323846d0, half_pi = 1.57079632679489661923d0, ln2 = 6.93147180559945309417d-1;

// ln 2 in two parts. The first has 40 bits, so that its multiples are exact.
public constant ln2_high = 6.931471805592082091607153415679931640625d-1, ln2_low = 7.37100256516779890183d-13;

// The nearest real. The machine's own conversion chops. A value that underflows does so only once.
public pure real procedure shorten(double x);
begin
  real chopped;
  chopped := real(x);
  return if chopped = 0 then chopped else real(x + (x - chopped))
end;

public pure integer procedure sign_of(double x);
  return if part(integer, x, 0) = 0 then 0 else if part(integer, x, 0) > 0 then 1 else -1;

// The e for which |x| is in [2**(e-1), 2**e).
public pure integer procedure exponent_of(double x); return shr(abs(part(integer, x, 0)), 24) - 1024;

// x * 2**n, which overflows or underflows as any product would.
public pure double procedure scale(double x; integer n);
begin
  while abs(n) > 1000 do
  begin
    x := scale(x, if n > 0 then 1000 else -1000);
    n := if n > 0 then n - 1000 else n + 1000
  end;
  return x * join(double, shl(n + 1025, 24) + 0o40000000, 0)
end;

// c[0] + c[1] x + ..., to some number of terms, where c is a table of doubles.
public pure double procedure polynomial(integer c, terms; double x);
begin
  integer p;
  double sum;
  p := c + terms + terms - 2;
  sum := as(double, p[0]);
  // A term too small to count might underflow.
  if abs(part(integer, x, 0)) < 0o167000000000 then return as(double, c[0]);
  while p > c do
  begin
    p := p - 2;
    sum := sum * x + as(double, p[0])
  end;
  return sum
end;

// x * x, or 0 where that is too small to count beside 1.
public pure double procedure small_square(double x);
  return if abs(part(integer, x, 0)) < 0o173000000000 then 0 else x * x;
