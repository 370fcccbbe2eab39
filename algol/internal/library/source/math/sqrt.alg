// Square roots, by Newton's method.

double procedure root(double x; boolean full);
begin
  integer e;
  real f, y;
  double r;
  if x < 0 then fault_in(undefined_fault, "SQRT");
  if x = 0 then return 0;
  e := (exponent_of(x) + 1025) div 2 - 512;
  x := scale(x, -2 * e);
  f := real(x);  // from 1/4 to 1
  y := 0.3432 + 0.6863 * f;
  y := 0.5 * (y + f / y);
  y := 0.5 * (y + f / y);
  r := 0.5 * (y + x / y);
  if full then
  begin
    r := shorten(r);  // exact if the root is
    r := r + 0.5 * (x / r - r);
    r := r + 0.5 * (x / r - r)
  end;
  return scale(r, e)
end;

public pure real procedure real_sqrt(real x); return shorten(root(x, false));
public pure double procedure double_sqrt(double x); return root(x, true);
