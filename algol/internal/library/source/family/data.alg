// Numbers in input data, in a field or free (UP-7636 11.2.4.2.1.1, 11.3.3).

constant least_real = 1.469367939d-39;

public pure boolean procedure is_ten(integer c); return c = '@' or c = 'E' or c = 'D' or c = 'e' or c = 'd';

// The sign may be a blank, and Burroughs doubles the @ of a double.
integer procedure take_exponent(integer s);
begin
  integer e;
  boolean minus;
  s.scan_at := s.scan_at + 1;
  took(s, '@');
  minus := took_minus(s);
  if not is_digit(peek(s)) then bad_datum(s.scan_transfer, bad_exponent_fault);
  while is_digit(peek(s)) do
  begin
    if e < 9999 then e := 10 * e + s.scan_at[0] - '0';
    s.scan_at := s.scan_at + 1
  end;
  return if minus then -e else e
end;

procedure expect_end(integer s);
begin
  integer before;
  before := s.scan_at;
  take_blanks(s);
  if s.scan_at < s.scan_end then
    bad_datum(s.scan_transfer, if s.scan_at > before and is_digit(peek(s)) then inner_blank_fault
      else if peek(s) = '.' then two_points_fault else non_numeric_fault)
end;

// The value of some characters. A number without a point has some places implied, which for
// the phrase R count from the end of the field. The phrase I takes only digits.
public double procedure datum_value(integer o, characters, width, code, places);
begin
  buffer s[scan], n[numeral];
  integer after_digits;
  boolean minus, point, exponent;
  begin_scan(s, o, characters, width);
  begin_numeral(n);
  take_blanks(s);
  if s.scan_at = s.scan_end then return 0;
  minus := took_minus(s);
  take_blanks(s);
  take_digits(s, n, false);
  point := took(s, '.');
  if code = 'I' and (point or is_ten(peek(s))) then bad_datum(o, non_numeric_fault);
  take_digits(s, n, true);
  after_digits := s.scan_at;
  take_blanks(s);
  exponent := is_ten(peek(s));
  if exponent then n.tens := n.tens + take_exponent(s) else s.scan_at := after_digits;
  expect_end(s);
  if n.digit_count = 0 then
    if exponent and not point then n.mantissa := 1 else bad_datum(o, non_numeric_fault)
  else if not point then
  begin
    if code = 'R' and s.scan_end - after_digits <= places then places := places - (s.scan_end - after_digits)
    else if code = 'R' and not exponent then bad_datum(o, truncation_fault);
    n.tens := n.tens - places
  end;
  if code = 'R' then n.tens := n.tens + o.order_state.scale_factor;
  if not numeral_fits(n) then bad_datum(o, large_datum_fault);
  return if minus then -numeral_value(n) else numeral_value(n)
end;

// A number as an integer, a real or a double.
public any procedure datum_as(integer o, type; double x);
begin
  if type = integer_type and abs(x) > max_integer or type = real_type and abs(x) > max_real then
    bad_datum(o, large_datum_fault);
  if type != integer_type and type != real_type and type != double_type then bad_datum(o, datum_type_fault);
  return convert(join(any, double_type, if type = real_type and abs(x) < least_real then 0d0 else x), type)
end;

// The type of each half of a complex type; 0 for any other.
public pure integer procedure half_type(integer type);
  return if type = complex_type then real_type else if type = long_complex_type then double_type else 0;

// Stores one half of a complex variable, counted from 0.
public procedure store_half(descriptor d; integer which; any half);
begin
  any v;
  integer words;
  v := evaluate(d);
  words := type_words(part(integer, half, 0));
  move_words(address(v) + 1 + which * words, address(half) + 1, words);
  store(d, v)
end;

// Gives a variable some characters, from the left and filled with blanks. It gives how many it holds.
public integer procedure store_characters(integer o; descriptor d; integer characters, n);
begin
  any v;
  integer room;
  room := type_words(type_of(d)) * (if o.order_ascii then 4 else 6);
  part(integer, v, 0) := type_of(d);
  fill_words(address(v) + 1, 4, if o.order_ascii then ascii_blanks else fieldata_blanks);
  pack_characters(address(v) + 1, characters, if n < room then n else room, o.order_ascii);
  store(d, v);
  return room
end;

// Gives a variable the bits of some octal digits, at its right.
public procedure store_octal(integer o; descriptor d; integer characters, n);
begin
  any v;
  integer words, i, digit, p;
  words := address(v) + 1;
  part(integer, v, 0) := type_of(d);
  for i := 0 step 1 until n - 1 do
  begin
    digit := if characters[i] = ' ' then 0 else characters[i] - '0';
    if digit < 0 or digit > 7 then bad_datum(o, non_octal_fault);
    for p := words + type_words(type_of(d)) - 1 step -1 until words do
    begin
      integer carry;
      carry := shr(p[0], 33);
      p[0] := bor(shl(p[0], 3), digit);
      digit := carry
    end;
    if digit != 0 then bad_datum(o, large_datum_fault)
  end;
  store(d, v)
end;
