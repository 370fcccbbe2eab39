// The gamma and error functions, to more digits than a Burroughs REAL has.

constant stirling_from = 15, half_ln_two_pi = 9.18938533204672741780d-1, root_pi = 1.77245385090551602730d0;

// Stirling's series, whose first neglected term is below 1E-17 from 15 on.
pure double procedure stirling(double x);
begin
  double r;
  r := 1 / x / x;
  return (x - 0.5d0) * double_ln(x) - x + half_ln_two_pi +
    (1d0 / 12 - r * (1d0 / 360 - r * (1d0 / 1260 - r * (1d0 / 1680 - r * (1d0 / 1188 - r * (691d0 / 360360)))))) / x
end;

// The factor that takes the gamma function of x to that of the first x + n in the range of the series.
pure double procedure rising(double x);
begin
  double product;
  product := 1;
  while x < stirling_from do begin product := product * x; x := x + 1 end;
  return product
end;

pure double procedure raised(double x); return if x < stirling_from then x - whole_below(x - stirling_from) else x;

public pure double procedure ln_gamma(double x);
begin
  if x <= 0 then fault_in(undefined_fault, "LNGAMMA");
  return if x = 1 or x = 2 then 0d0 else stirling(raised(x)) - double_ln(rising(x))
end;

// A factorial is multiplied out, so that it is exact.
public pure double procedure gamma(double x);
begin
  double product;
  if whole_part(x) != x then
    return if x < 0 then pi / double_sin(pi * x) / gamma(1 - x) else double_exp(stirling(raised(x))) / rising(x);
  if x <= 0 then fault_in(undefined_fault, "GAMMA");
  product := 1;
  while x > 2 do begin x := x - 1; product := product * x end;
  return product
end;

// Below this the series serves, and above it the continued fraction.
constant fraction_from = 2, fraction_terms = 80, vanishes_from = 26;

public pure double procedure erf(double x);
begin
  double term, sum;
  integer n;
  if abs(x) >= fraction_from then return if x < 0 then erfc(-x) - 1 else 1 - erfc(x);
  if abs(x) < 1d-10 then return 2 * x / root_pi;
  term := sum := x;
  while abs(term) > abs(sum) * 1d-19 do
  begin
    n := n + 1;
    term := term * 2 * x * x / (2 * n + 1);
    sum := sum + term
  end;
  return 2 * sum * double_exp(-x * x) / root_pi
end;

public pure double procedure erfc(double x);
begin
  double tail;
  integer n;
  if x < fraction_from then return 1 - erf(x);
  if x > vanishes_from then return 0;
  tail := x;
  for n := fraction_terms step -1 until 1 do tail := x + n / (2 * tail);
  return double_exp(-x * x) / (root_pi * tail)
end;
