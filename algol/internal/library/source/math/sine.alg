// The circular functions.

// Half of pi in three parts. The first two have 28 bits, so that their multiples are exact.
constant quarter_high = 1.57079632580280303955078125d0, quarter_middle = 9.9209357395935171552991960197687d-10,
  quarter_low = 5.72118872610983184012d-18;
constant largest_angle = 4294967296d0;

// -1/3!, 1/5!, ... and -1/2!, 1/4!, ...
double table sine_series = (
  -1.66666666666666666667d-1, 8.33333333333333333333d-3, -1.98412698412698412698d-4,
  2.75573192239858906526d-6, -2.50521083854417187751d-8, 1.60590438368216145994d-10,
  -7.6471637318198164759d-13, 2.8114572543455207632d-15, -8.22063524662432971696d-18);
double table cosine_series = (
  -5.0d-1, 4.16666666666666666667d-2, -1.38888888888888888889d-3,
  2.48015873015873015873d-5, -2.75573192239858906526d-7, 2.08767569878680989792d-9,
  -1.14707455977297247139d-11, 4.77947733238738529744d-14, -1.56192069685862264622d-16);

// sin(x + quarters * pi/2)
double procedure sine(double x; integer quarters; boolean full; string routine);
begin
  integer k, terms;
  double r, square;
  if abs(x) > largest_angle then fault_in(range_fault, routine);
  k := round(x * 6.36619772367581343076d-1);
  r := x - k * quarter_high - k * quarter_middle - k * quarter_low;
  square := small_square(r);
  terms := if full then 9 else 5;
  k := (k + quarters) mod 4 + 4;
  r := if band(k, 1) = 0 then r + r * square * polynomial(sine_series, terms, square)
    else 0.5 + (0.5 + square * polynomial(cosine_series, terms, square));
  return if band(k, 2) = 0 then r else -r
end;

double procedure tangent(double x; boolean full); return sine(x, 0, full, "TAN") / sine(x, 1, full, "TAN");

public pure real procedure real_sin(real x); return shorten(sine(x, 0, false, "SIN"));
public pure double procedure double_sin(double x); return sine(x, 0, true, "SIN");
public pure real procedure real_cos(real x); return shorten(sine(x, 1, false, "COS"));
public pure double procedure double_cos(double x); return sine(x, 1, true, "COS");
public pure real procedure real_tan(real x); return shorten(tangent(x, false));
public pure double procedure double_tan(double x); return tangent(x, true);
