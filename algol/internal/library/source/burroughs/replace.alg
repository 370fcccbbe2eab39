// REPLACE and SCAN, and the comparisons and functions of pointers.

// A truth set is eight words of 32 bits, by the characters of Latin-1.
public pure boolean procedure in_truth_set(integer c, set); return band(shr(set[shr(band(c, 255), 5)], band(c, 31)), 1) = 1;

// The characters that some words hold, in the code of a pointer.
public pure integer procedure characters_in(descriptor p; integer words); return words * (48 div code_bits(pointer_code(p)));

// Copies n characters from left to right, so that an overlap spreads them. A short literal repeats.
public descriptor procedure replace_characters(descriptor to, from; integer n; boolean repeats);
begin
  integer i;
  if (pointer_code(to) = hex_code) xor (pointer_code(from) = hex_code) then fault_in(pointer_size_fault, "REPLACE");
  for i := 0 step 1 until n - 1 do set_pointer_char(to, i, pointer_char(from, if repeats then i mod pointer_room(from) else i));
  return pointer_plus(to, if n < 0 then 0 else n)
end;

// The characters of a word are taken from its left, over and over.
public descriptor procedure replace_by_word(descriptor to; any v; integer n);
begin
  buffer characters[12];
  spell_word(word_in(v), characters, pointer_code(to));
  return replace_characters(to, new_pointer(in_cells, pointer_code(to), characters, characters_in(to, 1)), n, true)
end;

// The last n digits of a number's magnitude, or with n negative all that it has.
public descriptor procedure replace_by_digits(descriptor to; double x; integer n);
begin
  buffer d[decimal];
  integer i, place;
  to_decimal(d, whole_nearest(abs(x)));
  if n < 0 then n := d.exponent;
  for i := 0 step 1 until n - 1 do
  begin
    place := d.exponent - n + i;
    set_pointer_char(to, i, if place >= 0 and place < decimal_digits then '0' + d.digits[place] else '0')
  end;
  return pointer_plus(to, n)
end;

// How many characters in a row, of at most n, pass a test: a closure that takes a character and its number in the code.
public integer procedure scan_characters(descriptor p; integer n, test);
begin
  integer i, c;
  for i := 0 step 1 until n - 1 do
  begin
    c := pointer_char(p, i);
    if not call(boolean, test, c, ordinal(c, pointer_code(p))) then return i
  end;
  return if n < 0 then 0 else n
end;

// The sign of the first difference among the characters that q has room for. Of whole strings, the shorter is the less.
public integer procedure compare_pointed(descriptor p, q; boolean whole);
begin
  integer i, a, b;
  for i := 0 step 1 until pointer_room(q) - 1 do
  begin
    if whole and i = pointer_room(p) then return -1;
    a := pointer_char(p, i);
    b := pointer_char(q, i);
    if a != b then b := ordinal(a, pointer_code(p)) - ordinal(b, pointer_code(p)) else b := 0;
    if b != 0 then return b
  end;
  return if whole then pointer_room(p) - pointer_room(q) else 0
end;

// REAL(p, n) takes n characters as a word.
public double procedure pointed_word(descriptor p; integer n);
begin
  double x;
  integer i;
  if n > characters_in(p, 1) then fault_in(range_fault, "REAL");
  for i := 0 step 1 until n - 1 do x := x * shl(1, code_bits(pointer_code(p))) + ordinal(pointer_char(p, i), pointer_code(p));
  return x
end;

public double procedure literal_word(descriptor p); return pointed_word(p, pointer_room(p));

// INTEGER(p, n) takes the last four bits of each as a digit.
public double procedure pointed_number(descriptor p; integer n);
begin
  double x;
  integer i;
  for i := 0 step 1 until n - 1 do x := x * 10 + band(ordinal(pointer_char(p, i), pointer_code(p)), 15);
  return x
end;

// Zero only if two pointers point to one place.
public pure integer procedure pointer_distance(descriptor p, q);
  return if part(integer, p, 0) = part(integer, q, 0) then pointer_offset(q) - pointer_offset(p) else 1;
