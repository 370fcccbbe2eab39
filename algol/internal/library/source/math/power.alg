// Powers (Revised Report 3.3.4.3).

public constant max_integer = 34359738367;

procedure undefined; fault_in(undefined_fault, "EXPONENTIATION");

public pure double procedure double_to_integer(double x; integer n);
begin
  double product;
  integer rest;
  if x = 0 and n <= 0 then undefined;
  // A reciprocal that underflows must not overflow on the way.
  if n < 0 and double(exponent_of(x)) * n < -1000 then return double_to_integer(1 / x, -n);
  product := 1;
  rest := abs(n);
  while rest > 0 do
  begin
    if band(rest, 1) = 1 then product := product * x;
    rest := shr(rest, 1);
    if rest > 0 then x := x * x
  end;
  return if n < 0 then 1 / product else product
end;

public pure integer procedure integer_power(integer x, n);
begin
  double product;
  if n < 0 then undefined;
  product := double_to_integer(x, n);
  if abs(product) > max_integer then fault_in(range_fault, "EXPONENTIATION");
  return round(product)
end;

boolean procedure whole(double y); return abs(y) <= max_integer and entier(y) = y;

double procedure power(double x, y; boolean full);
begin
  if x < 0 or x = 0 and y <= 0 then undefined;
  if x = 0 then return 0;
  if whole(y) and abs(y) < 64 then return double_to_integer(x, entier(y));
  y := y * logarithm(x, full);
  if y > 709 then fault(overflow_fault);
  return exponential(y, full)
end;

public pure double procedure real_power(double x, y); return power(x, y, false);
public pure double procedure double_power(double x, y); return power(x, y, true);

// For an exponent that may be of either type.
public pure double procedure number_power(double x, y);
  return if whole(y) then double_to_integer(x, entier(y)) else power(x, y, false);
