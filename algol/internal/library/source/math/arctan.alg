// The inverse circular functions.

// -1/3, 1/5, ...
double table series = (
  -3.33333333333333333333d-1, 2.0d-1, -1.42857142857142857143d-1,
  1.11111111111111111111d-1, -9.09090909090909090909d-2, 7.69230769230769230769d-2,
  -6.66666666666666666667d-2, 5.88235294117647058824d-2, -5.26315789473684210526d-2,
  4.76190476190476190476d-2, -4.34782608695652173913d-2, 4.0d-2,
  -3.7037037037037037037d-2, 3.44827586206896551724d-2);

// arctan(n/4)
double table quarters = (
  0, 2.44978663126864154172d-1, 4.63647609000806116214d-1,
  6.43501108793284386803d-1, 7.85398163397448309616d-1);

double procedure arctangent(double x; boolean full);
begin
  integer n;
  double square;
  if x < 0 then return -arctangent(-x, full);
  if x > 1d20 then return half_pi;
  if x > 1 then return half_pi - arctangent(1 / x, full);
  // Going by the quarter below leaves two positive terms, which cannot cancel.
  n := entier(4 * x);
  x := (x - 0.25 * n) / (1 + 0.25 * n * x);
  square := small_square(x);
  return quarters[n] + (x + x * square * polynomial(series, if full then 14 else 7, square))
end;

// The angle of the point (x, y), from -pi to pi.
public pure double procedure angle(double y, x; boolean full);
begin
  double a;
  a := if abs(y) <= abs(x) then (if y = 0 then 0 else arctangent(abs(y / x), full))
    else half_pi - arctangent(abs(x / y), full);
  if x < 0 then a := pi - a;
  return if y < 0 then -a else a
end;

// sqrt(1 - x * x)
double procedure other_side(double x; string routine);
begin
  x := abs(x);
  if x > 1 then fault_in(undefined_fault, routine);
  return double_sqrt((0.5 - x + 0.5) * (1 + x))
end;

public pure real procedure real_arctan(real x); return shorten(arctangent(x, false));
public pure double procedure double_arctan(double x); return arctangent(x, true);
public pure real procedure real_arcsin(real x); return shorten(angle(x, other_side(x, "ARCSIN"), false));
public pure double procedure double_arcsin(double x); return angle(x, other_side(x, "ARCSIN"), true);
public pure real procedure real_arccos(real x); return shorten(angle(other_side(x, "ARCCOS"), x, false));
public pure double procedure double_arccos(double x); return angle(other_side(x, "ARCCOS"), x, true);
