// The standard procedures and transfer functions of strings (UP-7544 B).

constant not_numeric = 1, too_long = 2;

// Reads an integer with any sign, and blanks before and after. Gives what is wrong with it, or 0.
integer procedure scan(string s; integer value);
begin
  integer i, n, c, sum;
  boolean minus;
  n := string_length(s);
  while n > 0 and char_at(s, n - 1) = ' ' do n := n - 1;
  while i < n and char_at(s, i) = ' ' do i := i + 1;
  minus := i < n and char_at(s, i) = '-';
  if minus or i < n and char_at(s, i) = '+' then i := i + 1;
  if i = n then return not_numeric;
  for i := i step 1 until n - 1 do
  begin
    c := char_at(s, i);
    if not is_digit(c) then return not_numeric;
    if sum > (max_integer - (c - '0')) div 10 then return too_long;
    sum := 10 * sum + (c - '0')
  end;
  value[0] := if minus then -sum else sum
end;

public pure boolean procedure numeric(string s);
begin
  integer value;
  return scan(s, address(value)) = 0
end;

public pure integer procedure string_to_integer(string s);
begin
  integer value, wrong;
  wrong := scan(s, address(value));
  if wrong != 0 then fault_in(if wrong = too_long then constant_fault else conversion_fault, "STRING TO INTEGER");
  return value
end;

// Gives the digits of n as a string, in two words that the caller provides.
public string procedure integer_to_string(integer n, words);
begin
  buffer t[text], space[12];
  begin_text(t, space, 12);
  put_integer(t, n, 10);
  pack_text(words, t, false);
  return new_view(words, t.length, false)
end;

public pure boolean procedure alphabetic(string s);
begin
  integer i;
  for i := 0 step 1 until string_length(s) - 1 do
    if code_at(s, i) < 0o05 or code_at(s, i) > 0o37 then return false;
  return true
end;

public pure integer procedure rank_of(string s); return code_at(substring(s, 0, 1), 0);

// Checks the length of a string that is being declared, or of one of its parts.
public pure integer procedure declared_length(integer n);
begin
  if n < 1 or n > max_string then fault(string_fault);
  return n
end;

// Makes one dope vector describe a part of each element of a string array.
public procedure part_of_array(integer dope, whole, from, n);
begin
  move_words(dope, whole, dope_header + whole.rank * dimension);
  dope.view := as(integer, substring(as(string, whole.view), from, n))
end;
