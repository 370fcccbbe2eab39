// Logarithms, by the series of artanh.

// 2/3, 2/5, ...
double table series = (
  6.66666666666666666667d-1, 4.0d-1, 2.85714285714285714286d-1,
  2.22222222222222222222d-1, 1.81818181818181818182d-1, 1.53846153846153846154d-1,
  1.33333333333333333333d-1, 1.17647058823529411765d-1, 1.05263157894736842105d-1,
  9.52380952380952380952d-2, 8.69565217391304347826d-2, 8.0d-2);

public pure double procedure logarithm(double x; boolean full);
begin
  integer e;
  double f, s, square;
  if x <= 0 then fault_in(undefined_fault, "LN");
  e := exponent_of(x);
  x := scale(x, -e);
  if x < 0.70710678 then
  begin
    x := x + x;
    e := e - 1
  end;
  f := x - 0.5 - 0.5;  // in two steps, since the adder keeps no guard bit
  s := f / (f + 2);
  square := small_square(s);
  // The first sum is all but exact, so the rounding errors fall on the smaller term.
  return e * ln2_high + f - (s * (f - square * polynomial(series, if full then 12 else 7, square)) - e * ln2_low)
end;

public pure real procedure real_ln(real x); return shorten(logarithm(x, false));
public pure double procedure double_ln(double x); return logarithm(x, true);

// To base ten.
public pure real procedure real_log(real x); return shorten(logarithm(x, false) * 4.34294481903251827651d-1);
public pure double procedure double_log(double x); return logarithm(x, true) * 4.34294481903251827651d-1;
