// The exponential and the hyperbolic functions.

constant real_limit = 88.02969, double_limit = 709.08956d0;

// 1/2!, 1/3!, ...
double table series = (
  5.0d-1, 1.66666666666666666667d-1, 4.16666666666666666667d-2,
  8.33333333333333333333d-3, 1.38888888888888888889d-3, 1.98412698412698412698d-4,
  2.48015873015873015873d-5, 2.75573192239858906526d-6, 2.75573192239858906526d-7,
  2.50521083854417187751d-8, 2.08767569878680989792d-9, 1.60590438368216145994d-10,
  1.14707455977297247139d-11, 7.6471637318198164759d-13, 4.77947733238738529744d-14);

// exp(r) - 1, for |r| up to half of ln 2.
double procedure near_zero(double r; boolean full);
  return r + small_square(r) * polynomial(series, if full then 15 else 8, r);

public pure double procedure exponential(double x; boolean full);
begin
  integer k;
  if x < -double_limit then return 0;
  if x > double_limit then fault_in(range_fault, "EXP");
  k := round(x * 1.44269504088896340736d0);
  return scale(1 + near_zero(x - k * ln2_high - k * ln2_low, full), k)
end;

double procedure exp_less_one(double x; boolean full);
begin
  double t;
  if abs(x) < 0.34 then return near_zero(x, full);
  if abs(x) > 0.68 then return exponential(x, full) - 1;
  t := near_zero(0.5 * x, full);
  return t * t + (t + t)
end;

double procedure hyperbolic(double x; integer sign; boolean full; string routine);
begin
  double t;
  if abs(x) > (if full then double_limit else real_limit + ln2) then fault_in(range_fault, routine);
  if sign > 0 or abs(x) > 1 then
  begin
    t := exponential(abs(x), full);
    t := 0.5 * (if abs(x) > 22 then t else t + sign / t)
  end
  else
  begin
    t := exp_less_one(abs(x), full);
    t := 0.5 * (t + t / (t + 1))
  end;
  return if sign < 0 and x < 0 then -t else t
end;

double procedure hyperbolic_tangent(double x; boolean full);
begin
  double t;
  if abs(x) > 22 then return sign_of(x);
  t := exp_less_one(2 * abs(x), full);
  return sign_of(x) * t / (t + 2)
end;

public pure real procedure real_exp(real x);
begin
  if x > real_limit then fault_in(range_fault, "EXP");
  return if x < -89.4 then 0 else shorten(exponential(x, false))
end;

public pure double procedure double_exp(double x); return exponential(x, true);
public pure real procedure real_sinh(real x); return shorten(hyperbolic(x, -1, false, "SINH"));
public pure double procedure double_sinh(double x); return hyperbolic(x, -1, true, "SINH");
public pure real procedure real_cosh(real x); return shorten(hyperbolic(x, 1, false, "COSH"));
public pure double procedure double_cosh(double x); return hyperbolic(x, 1, true, "COSH");
public pure real procedure real_tanh(real x); return shorten(hyperbolic_tangent(x, false));
public pure double procedure double_tanh(double x); return hyperbolic_tangent(x, true);
