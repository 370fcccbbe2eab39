// The transfer functions (8.1), and the operators that take more than a few instructions.

constant all_bits = 0o37777777777, sign_bit = 0o20000000000;

// The manual's functions take a real, to which a long argument would be rounded. These round away only
// its last few bits, which is enough to undo the chopping in 1/3*3 and keeps large arguments exact.
public pure integer procedure w_entier(double x); return entier(x + abs(x) * 2.8d-17);
public pure integer procedure w_truncate(double x); return if x < 0 then -w_entier(-x) else w_entier(x);
public pure integer procedure w_round(double x); return if x < 0 then -round(-x) else round(x);

// Bits hold a number in two's complement, as on System/360.
public pure bits procedure w_bitstring(integer n); return as(bits, band(if n < 0 then bnot(-1 - n) else n, all_bits));
public pure integer procedure w_number(integer pattern); return pattern - 2 * band(pattern, sign_bit);

public pure bits procedure w_shift_left(integer pattern, n);
  return as(bits, if abs(n) < 32 then band(shl(pattern, abs(n)), all_bits) else 0);

public pure bits procedure w_shift_right(integer pattern, n); return as(bits, if abs(n) < 32 then shr(pattern, abs(n)) else 0);

// Whether a real is what a long real would be if it were assigned to it.
public pure boolean procedure w_same_real(double x, y); return abs(x) <= max_real and abs(y) <= max_real and shorten(x) = shorten(y);

public pure double procedure w_power(double x; integer n); return if n = 0 then 1 else double_to_integer(x, n);
