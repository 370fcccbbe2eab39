// TIME and RANDOM (UP-7636 3.2.2, 3.2.3).

constant seconds_a_day = 86400, ticks_a_millisecond = 5;

// Words of the program control table.
constant time_used = 0o26, run_opened = 0o777;

integer procedure julian_date;
begin
  buffer t[text], space[6];
  integer date, w;
  date := er("TDATE$");
  begin_text(t, space, 6);
  put_char(t, ' ');
  put_digits(t, (64 + sixth(date, 3)) mod 100, 10, 2);
  put_digits(t, day_of_year(date), 10, 3);
  pack_text(address(w), t, false);
  return w
end;

integer procedure control_word(integer n);
begin
  integer w;
  er("PCT$", address(w), halves(1, n));
  return w
end;

// Seconds since the end of 1963, from a word of TDATE$.
integer procedure seconds_of(integer date); return day_of(date) * seconds_a_day + right(date);

public integer procedure time_of(integer code);
  case code of
  begin
    return julian_date;
    return seconds_of(er("TDATE$")) - seconds_of(control_word(run_opened));
    return control_word(time_used) div ticks_a_millisecond;
    return 0;
    return er("TIME$")
  end
  else fault_in(range_fault, "TIME");

// Lehmer's generator modulo 2**31 - 1, by Schrage's method. The first argument is the seed.
constant modulus = 2147483647, multiplier = 48271;
integer seed;

public real procedure next_random(real x);
begin
  integer s;
  s := if seed != 0 then seed else (abs(as(integer, x)) + 1108) mod (modulus - 1) + 1;
  s := multiplier * (s mod (modulus div multiplier)) - modulus mod multiplier * (s div (modulus div multiplier));
  seed := s := if s < 0 then s + modulus else s;
  return real(double(s) / modulus)
end;
