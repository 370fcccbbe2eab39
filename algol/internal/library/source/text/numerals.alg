// The value of a number that is read digit by digit.

// The value is mantissa * 10**tens.
public layout numeral (double mantissa; tens, digit_count);

public procedure begin_numeral(integer n); fill_words(n, numeral, 0);

// Takes the next character of a numeral, which is a digit. Eighteen count.
public procedure add_digit(integer n, c; boolean after_point);
begin
  n.digit_count := n.digit_count + 1;
  if n.mantissa < 1d17 then
  begin
    n.mantissa := n.mantissa * 10 + (c - '0');
    if after_point then n.tens := n.tens - 1
  end
  else if not after_point then n.tens := n.tens + 1
end;

double table large_powers = (1d0, 1d25, 1d50, 1d75, 1d100, 1d125, 1d150, 1d175, 1d200, 1d225, 1d250, 1d275, 1d300);

// 10**n for n from 0 to 307, exactly up to 25.
public pure double procedure ten_to(integer n); return large_powers[n div 25] * double_to_integer(10, n mod 25);

// Whether a numeral is within the range of doubles.
public boolean procedure numeral_fits(integer n);
  return n.mantissa = 0 or n.tens < 289 or n.tens < 308 and n.mantissa < 8.98d307 / ten_to(n.tens);

// The value of a numeral that fits. One that is too small is zero.
public double procedure numeral_value(integer n);
begin
  if n.mantissa = 0 or n.tens < -340 then return 0;
  if n.tens >= 0 then return n.mantissa * ten_to(n.tens);
  if n.tens >= -300 then return n.mantissa / ten_to(-n.tens);
  return n.mantissa / 1d300 / ten_to(-300 - n.tens)
end;

// The largest double that rounds to a real.
public constant max_real = 1.7014118282d38;
