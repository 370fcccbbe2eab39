// The complex functions of analysis.

public pure long_complex procedure complex_sqrt(long_complex z);
begin
  double larger, smaller;
  if z = 0 then return z;
  larger := double_sqrt(0.5 * (abs(re(z)) + complex_abs(z)));
  smaller := abs(im(z)) / (larger + larger);
  if re(z) >= 0 then return join(long_complex, larger, if im(z) < 0 then -smaller else smaller);
  return join(long_complex, smaller, if im(z) < 0 then -larger else larger)
end;

public pure long_complex procedure complex_exp(long_complex z);
begin
  double r;
  r := double_exp(re(z));
  return join(long_complex, r * double_cos(im(z)), r * double_sin(im(z)))
end;

public pure long_complex procedure complex_ln(long_complex z);
  return join(long_complex, double_ln(complex_abs(z)), angle(im(z), re(z), true));

public pure long_complex procedure complex_power(long_complex z, w);
begin
  if z != 0 then return complex_exp(w * complex_ln(z));
  if re(w) <= 0 then fault_in(undefined_fault, "EXPONENTIATION");
  return z
end;

public pure long_complex procedure complex_sinh(long_complex z);
  return join(long_complex, double_sinh(re(z)) * double_cos(im(z)), double_cosh(re(z)) * double_sin(im(z)));

public pure long_complex procedure complex_cosh(long_complex z);
  return join(long_complex, double_cosh(re(z)) * double_cos(im(z)), double_sinh(re(z)) * double_sin(im(z)));

public pure long_complex procedure complex_tanh(long_complex z);
  return if abs(re(z)) > 300 then sign_of(re(z)) else complex_sinh(z) / complex_cosh(z);

long_complex procedure times_i(long_complex z); return join(long_complex, -im(z), re(z));

public pure long_complex procedure complex_sin(long_complex z); return -times_i(complex_sinh(times_i(z)));
public pure long_complex procedure complex_cos(long_complex z); return complex_cosh(times_i(z));
public pure long_complex procedure complex_tan(long_complex z); return -times_i(complex_tanh(times_i(z)));
