// Complex arithmetic, in double precision whatever the operands.

public pure long_complex procedure lengthen_complex(complex z); return z;
public pure complex procedure shorten_complex(long_complex z); return join(complex, shorten(re(z)), shorten(im(z)));

public pure long_complex procedure complex_product(long_complex z, w);
  return join(long_complex, re(z) * re(w) - im(z) * im(w), re(z) * im(w) + im(z) * re(w));

// The exponent of the larger part.
integer procedure magnitude(long_complex z);
  return exponent_of(if abs(re(z)) > abs(im(z)) then re(z) else im(z));

long_complex procedure scaled(long_complex z; integer n);
  return join(long_complex, scale(re(z), n), scale(im(z), n));

public pure long_complex procedure complex_quotient(long_complex z, w);
begin
  integer e;
  double norm;
  e := magnitude(w);
  w := scaled(w, -e);
  norm := small_square(re(w)) + small_square(im(w));
  return scaled(join(long_complex,
    (re(z) * re(w) + im(z) * im(w)) / norm, (im(z) * re(w) - re(z) * im(w)) / norm), -e)
end;

public pure double procedure complex_abs(long_complex z);
begin
  integer e;
  e := magnitude(z);
  z := scaled(z, -e);
  return scale(double_sqrt(small_square(re(z)) + small_square(im(z))), e)
end;

public pure long_complex procedure complex_to_integer(long_complex z; integer n);
begin
  long_complex product;
  integer rest;
  if z = 0 and n <= 0 then fault_in(undefined_fault, "EXPONENTIATION");
  product := 1;
  rest := abs(n);
  while rest > 0 do
  begin
    if band(rest, 1) = 1 then product := product * z;
    rest := shr(rest, 1);
    if rest > 0 then z := z * z
  end;
  return if n < 0 then 1 / product else product
end;
