// TIME, RANDOM and WHEN.

constant time_used = 0o26, ticks_a_second = 5000;

double procedure processor_seconds;
begin
  integer ticks;
  er("PCT$", address(ticks), halves(1, time_used));
  return double(ticks) / ticks_a_second
end;

// YYDDD or MMDDYY, as the characters of a word.
double procedure date_word(boolean julian; integer code);
begin
  buffer t[text], space[6];
  integer date;
  date := er("TDATE$");
  begin_text(t, space, 6);
  if not julian then put_digits(t, 100 * sixth(date, 1) + sixth(date, 2), 10, 4);
  put_digits(t, (64 + sixth(date, 3)) mod 100, 10, 2);
  if julian then put_digits(t, day_of_year(date), 10, 3);
  return word_of(space, t.length, code)
end;

// From 1 to 4 the unit is a sixtieth of a second, and from 11 to 14 it is 2.4 microseconds. No time is charged for I/O.
public double procedure burroughs_time(integer which);
begin
  double seconds;
  if which < 0 or which > 15 or which mod 10 > 5 then fault_in(range_fault, "TIME");
  if which mod 5 = 0 then return date_word(which mod 10 = 0, if which < 10 then word_code else ebcdic_code);
  if which mod 10 = 2 then seconds := processor_seconds
  else if which mod 10 != 3 then seconds := er("TIME$") / 1000d0;
  return whole_part(if which < 10 then seconds * 60 else seconds / 2.4d-6)
end;

// Lehmer's generator. The product has at most 47 bits, so it is exact.
constant modulus = 2147483647d0, multiplier = 48271;

public double procedure burroughs_random(name double seed);
begin
  double s;
  s := real_remainder(whole_part(abs(seed) * (if abs(seed) < 1 then modulus else 1d0)), modulus);
  s := real_remainder((if s = 0 then 1108d0 else s) * multiplier, modulus);
  seed := s;
  return s / modulus
end;

public procedure wait_seconds(double seconds); if seconds > 0 then er("TWAIT$", 0, round(1000 * seconds));
