// Characters in a word. The word stands for the whole number that its 48 bits make, which a double holds exactly.

integer table bcl = (
  '0', '1', '2', '3', '4', '5', '6', '7', '8', '9', '#', '@', '?', ':', '>', '}',
  '+', 'A', 'B', 'C', 'D', 'E', 'F', 'G', 'H', 'I', '.', '[', '&', '(', '<', '~',
  '|', 'J', 'K', 'L', 'M', 'N', 'O', 'P', 'Q', 'R', '$', '*', '-', ')', ';', '{',
  ' ', '/', 'S', 'T', 'U', 'V', 'W', 'X', 'Y', 'Z', ',', '%', '!', '=', ']', '"');

constant bcl_question_mark = 0o14, half_word = 16777216d0, all_ones = 68719476735d0;

public pure integer procedure code_bits(integer code); return if code = ascii_code then 8 else code;

// The number that a character has in a code. BCL has no lower case.
public pure integer procedure ordinal(integer c, code);
begin
  integer i;
  if code = ebcdic_code then return ebcdic_of(c);
  if code = ascii_code then return c;
  if c >= 'a' and c <= 'z' then c := c - 'a' + 'A';
  if code = hex_code then return if c = 0 then 0 else if is_digit(c) then c - '0' else band(c - 'A' + 10, 15);
  if c = 0 then return 0;
  for i := 0 step 1 until 63 do if bcl[i] = c then return i;
  return bcl_question_mark
end;

// The character that the last bits of n stand for.
public pure integer procedure character_of(integer n, code);
begin
  n := band(n, shl(1, code_bits(code)) - 1);
  if code = hex_code then return if n < 10 then '0' + n else 'A' + n - 10;
  return if code = ebcdic_code then latin_place(n)[0] else if code = bcl_code then bcl[n] else n
end;

// Six BCL characters fill an INTEGER, sign and all.
public pure double procedure word_in(any v);
begin
  double x;
  x := if part(integer, v, 0) = boolean_type then part(integer, v, 1) else scalar(v);
  if x < 0 and word_code = bcl_code and part(integer, v, 0) = integer_type then x := x + all_ones;
  if x < 0 or x >= half_word * half_word or whole_part(x) != x then fault(word_fault);
  return x
end;

public procedure store_word(descriptor d; double x);
begin
  if type_of(d) != double_type and x > max_integer then
    if word_code = bcl_code and x <= all_ones then x := x - all_ones else fault(narrow_word_fault);
  store(d, if type_of(d) = boolean_type then join(any, boolean_type, round(x)) else join(any, double_type, x))
end;

// Takes a word apart into all its characters.
public procedure spell_word(double x; integer characters, code);
begin
  integer high, low, size, n, i;
  high := entier(x / half_word);
  low := round(x - high * half_word);
  size := code_bits(code);
  n := 24 div size;
  for i := 0 step 1 until n - 1 do
  begin
    characters[i] := character_of(shr(high, 24 - size * (i + 1)), code);
    characters[n + i] := character_of(shr(low, 24 - size * (i + 1)), code)
  end
end;

// The word that has n characters at its right.
public pure double procedure word_of(integer characters, n, code);
begin
  double x;
  integer i;
  for i := 0 step 1 until n - 1 do x := x * shl(1, code_bits(code)) + ordinal(characters[i], code);
  return x
end;

// REAL of a Boolean. The complement of a word would have bits that the 1108 lacks.
public pure integer procedure bits_of_truth(boolean b);
begin
  if shr(as(integer, b), 35) = 1 then fault_in(word_fault, "REAL");
  return as(integer, b)
end;

// BOOLEAN of a number. A negative one has its sign in a bit that the 1108 lacks.
public pure boolean procedure truth_of_bits(double x);
begin
  if x < 0 or x > max_integer or whole_part(x) != x then fault_in(word_fault, "BOOLEAN");
  return as(boolean, round(x))
end;
