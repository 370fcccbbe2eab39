// Arithmetic in which an integer is only a real that happens to be whole.

// Drops the fraction. Of 60 bits, as many are whole as the exponent says.
public pure double procedure whole_part(double x);
begin
  integer spare, high, low;
  if abs(x) < 1 then return 0;
  spare := 60 - exponent_of(x);
  if spare <= 0 then return x;
  high := part(integer, abs(x), 0);
  low := if spare >= 36 then 0 else shl(shr(part(integer, abs(x), 1), spare), spare);
  if spare > 36 then high := shl(shr(high, spare - 36), spare - 36);
  return if x < 0 then -join(double, high, low) else join(double, high, low)
end;

public pure double procedure whole_below(double x); return if whole_part(x) > x then whole_part(x) - 1 else whole_part(x);
public pure double procedure whole_nearest(double x); return whole_below(x + 0.5d0);

// Keeps a value of a list in the two words at an address.
public descriptor procedure integer_if_whole(double x; integer place);
begin
  boolean whole;
  whole := abs(x) <= max_integer and whole_part(x) = x;
  if whole then place[0] := round(x) else as(double, place[0]) := x;
  return describe(constant_kind, if whole then integer_type else double_type, place)
end;

public pure double procedure whole_quotient(double x, y); return whole_part(x / y);
public pure double procedure real_remainder(double x, y); return x - y * whole_part(x / y);

// A negative number may be raised to any power that is whole.
public pure double procedure any_power(double x, y);
  return if y = 0 then 1d0
    else if abs(y) <= max_integer and whole_part(y) = y then double_to_integer(x, round(y))
    else double_power(x, y);

public pure double procedure cotangent(double x); return 1 / double_tan(x);
public pure double procedure arctan_of_two(double y, x); return angle(y, x, true);
