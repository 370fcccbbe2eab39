// The constants on data cards (UP-7544 2.3, 9.3, table 9-3).

boolean procedure took_word(integer s; string word);
begin
  integer i, before;
  before := s.scan_at;
  for i := 0 step 1 until string_length(word) - 1 do
    if not took(s, char_at(word, i)) then
    begin
      s.scan_at := before;
      return false
    end;
  return true
end;

procedure illegal(integer s); read_error(s.scan_transfer, character_fault);

integer procedure whole_number(integer s, base);
begin
  integer sum, digit;
  boolean minus;
  minus := took_minus(s);
  if not is_digit(peek(s)) then illegal(s);
  while is_digit(peek(s)) do
  begin
    digit := peek(s) - '0';
    if digit >= base then illegal(s);
    if sum > (max_integer - digit) div base then read_error(s.scan_transfer, constant_fault);
    sum := base * sum + digit;
    s.scan_at := s.scan_at + 1
  end;
  return if minus then -sum else sum
end;

// A number with neither point nor exponent has some places implied. A double holds any integer exactly.
double procedure number(integer s, places; boolean comma_is_ten);
begin
  buffer n[numeral];
  boolean minus, point;
  begin_numeral(n);
  minus := took_minus(s);
  take_digits(s, n, false);
  point := took(s, '.');
  take_digits(s, n, true);
  if took_word(s, "&&") or took(s, '&') or comma_is_ten and took(s, ',') then
  begin
    integer exponent;
    if n.digit_count = 0 then
      if point then illegal(s) else add_digit(n, '1', false);
    exponent := whole_number(s, 10);
    n.tens := n.tens + (if abs(exponent) > 9999 then sign_of(exponent) * 9999 else exponent)
  end
  else if n.digit_count = 0 then illegal(s)
  else if not point then n.tens := n.tens - places;
  if not numeral_fits(n) then read_error(s.scan_transfer, constant_fault);
  return if minus then -numeral_value(n) else numeral_value(n)
end;

real procedure complex_part(integer s, closer);
begin
  double x;
  take_blanks(s);
  x := number(s, 0, false);
  if abs(x) > max_real then read_error(s.scan_transfer, constant_fault);
  take_blanks(s);
  if not took(s, closer) then illegal(s);
  return shorten(x)
end;

// Any constant but a string.
public any procedure scan_constant(integer s);
begin
  integer before;
  boolean minus;
  complex z;
  if took_word(s, "TRUE") then return join(any, boolean_type, true);
  if took_word(s, "FALSE") then return join(any, boolean_type, false);
  before := s.scan_at;
  minus := took_minus(s);
  if took(s, '<') then
  begin
    z := join(complex, complex_part(s, ','), complex_part(s, '>'));
    return join(any, complex_type, if minus then -z else z)
  end;
  s.scan_at := before;
  return join(any, double_type, number(s, 0, true))
end;

// The whole of a field, from which the blanks have been taken. An empty one is zero, or false.
public any procedure scan_field(integer s, code, d);
begin
  any v;
  boolean empty, truth;
  empty := s.scan_at = s.scan_end;
  if code = 'B' then
  begin
    truth := took_word(s, "TRUE") or took(s, 'T') or took(s, '1');
    if not (truth or empty or took_word(s, "FALSE") or took(s, 'F') or took(s, '0')) then illegal(s);
    v := join(any, boolean_type, truth)
  end
  else if empty then v := join(any, integer_type, 0)
  else if code = 'I' then v := join(any, integer_type, whole_number(s, if d = 0 then 10 else d))
  else v := join(any, double_type, number(s, d, true));
  if s.scan_at < s.scan_end then illegal(s);
  return v
end;
