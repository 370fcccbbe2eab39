// Finding a number of the Revised Report (2.5.1) among characters.

// next_place and last_place are addresses. Up to gap blanks in a row mean nothing.
public layout scanner (next_place, last_place, gap; double scanned; boolean scanned_whole, scanned_fits);

// The address of the next character that counts, or 0.
integer procedure ahead(integer s);
begin
  integer p;
  p := s.next_place;
  while p <= s.last_place and p[0] = ' ' and p < s.next_place + s.gap do p := p + 1;
  return if p > s.last_place then 0 else p
end;

// Takes the next character if it is c.
public boolean procedure scan_character(integer s, c);
begin
  integer p;
  p := ahead(s);
  if p = 0 or p[0] != c then return false;
  s.next_place := p + 1;
  return true
end;

boolean procedure scan_minus(integer s); return not scan_character(s, '+') and scan_character(s, '-');

boolean procedure scan_digits(integer s, n; boolean after_point);
begin
  integer p;
  for p := ahead(s) while p != 0 and is_digit(p[0]) do
  begin
    add_digit(n, p[0], after_point);
    s.next_place := p + 1;
    scan_digits := true
  end
end;

// Takes an exponent part, or nothing. A letter can stand for ten only after digits.
boolean procedure scan_exponent(integer s, n; string tens);
begin
  buffer exponent[numeral];
  integer before, p;
  boolean small;
  p := ahead(s);
  if p = 0 or p[0] = ' ' or character_number(tens, p[0]) = 0 or n.digit_count = 0 and p[0] >= 'A' and p[0] <= 'z' then return false;
  before := s.next_place;
  s.next_place := p + 1;
  small := scan_minus(s);
  begin_numeral(exponent);
  if not scan_digits(s, exponent, false) then
  begin
    s.next_place := before;
    return false
  end;
  if n.digit_count = 0 then add_digit(n, '1', false);
  if exponent.mantissa > 9999 then exponent.mantissa := 9999;
  n.tens := n.tens + round(if small then -exponent.mantissa else exponent.mantissa);
  return true
end;

// Takes a number, or nothing. tens has the characters that may introduce an exponent.
public boolean procedure scan_number(integer s; string tens);
begin
  buffer n[numeral];
  integer start;
  boolean minus;
  start := s.next_place;
  begin_numeral(n);
  minus := scan_minus(s);
  scan_digits(s, n, false);
  s.scanned_whole := not scan_character(s, '.');
  if not s.scanned_whole then scan_digits(s, n, true);
  if (s.scanned_whole or n.digit_count > 0) and scan_exponent(s, n, tens) then s.scanned_whole := false;
  if n.digit_count = 0 then
  begin
    s.next_place := start;
    return false
  end;
  s.scanned_fits := numeral_fits(n);
  if s.scanned_fits then s.scanned := if minus then -numeral_value(n) else numeral_value(n);
  return true
end;

// The real that the compiler makes of the same number: the nearest, or of two as near, the even one.
public pure real procedure nearest_real(double x);
begin
  real chopped;
  chopped := real(x);
  return if band(abs(chopped), 1) = 0 and shorten(x) - x = x - chopped then chopped else shorten(x)
end;
