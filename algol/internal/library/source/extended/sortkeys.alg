// The order of records, and which are included (UP-7636 13.1.2).
//
// An item is a record behind its key. The key is made once, as words that compare as integers do:
// one for the sign, and then thirty bits of the field in each.

// A record's dope vector, and then its length in words.
constant record_dope = dope_header + dimension + 1;

// The compiler fills in the fields up to sort_dopes. Procedures are closures that take descriptors.
public layout sorting (
  input_file, input_procedure, output_file, output_procedure, reducing_procedure, comparing_procedure, including_procedure,
  least_length, sort_length, scratch_tapes, key_format, key_sequence, key_first_word, key_first_bit, key_bits,
  range_side; double range_limit; range_words, range_major, range_minor, merged_count, merged_files[7]; string sort_routine;

  sort_dopes[2 * record_dope], key_size, item_size, sort_output, held_item; boolean item_held);

constant piece_bits = 30;

// A descriptor of a record as an array that counts from 1. A call may have two, numbered 0 and 1.
public descriptor procedure record_array(integer s, which, words);
begin
  integer dope;
  dope := s.sort_dopes + which * record_dope;
  dope.first := words;
  dope.origin := words - dope.width;
  return describe(array_kind, any_type, dope)
end;

public boolean procedure holds_for(integer closure; descriptor d); return part(boolean, call(any, closure, 1, d), 1);

public boolean procedure holds_between(integer s, closure, a, b);
  return part(boolean, call(any, closure, 2, record_array(s, 0, a + s.key_size), record_array(s, 1, b + s.key_size)), 1);

// An alphabetic variable has its letter at the left, or alone at the right.
integer procedure letter(integer w); return to_ascii(if shr(w, 6) = 0 then w else sixth(w, 1));

procedure check_key(integer s);
begin
  integer f;
  f := s.key_format := letter(s.key_format);
  s.key_sequence := letter(s.key_sequence);
  if f != 'A' and f != 'B' and f != 'D' and f != 'M' and f != 'U' or s.key_sequence != 'A' and s.key_sequence != 'D' or
    s.key_first_word < 1 or s.key_first_word > s.sort_length or s.key_first_bit < 0 or s.key_first_bit > 35 or
    s.key_bits < 1 or f = 'D' and s.key_bits mod 6 != 0 or
    36 * s.key_first_word - 1 - s.key_first_bit + s.key_bits > 36 * (if s.least_length > 0 then s.least_length else s.sort_length)
  then fault_in(sort_fault, s.sort_routine);
  s.key_size := 1 + (s.key_bits + piece_bits - 1) div piece_bits
end;

// Without OWN KEY, the range is on the words of the key, which may be two.
procedure check_range(integer s);
begin
  if s.range_major = 0 and s.comparing_procedure = 0 and 35 - s.key_first_bit + s.key_bits <= 72 then
  begin
    s.range_major := s.key_first_word;
    if 35 - s.key_first_bit + s.key_bits > 36 then s.range_minor := s.key_first_word + 1
  end;
  if s.range_major < 1 or s.range_major > s.sort_length or s.range_minor < 0 or s.range_minor > s.sort_length then
    fault_in(inclusion_fault, s.sort_routine)
end;

// Checks a statement whose record length is known, and settles the size of its items.
public procedure plan_sorting(integer s);
begin
  integer dope;
  if s.sort_length < 1 or s.sort_length > 4096 or s.least_length > s.sort_length or s.least_length < 0 then
    fault_in(sort_fault, s.sort_routine);
  if s.comparing_procedure = 0 then check_key(s);
  if s.range_side != 0 then check_range(s);
  s.item_size := s.key_size + s.sort_length;
  for dope := s.sort_dopes, s.sort_dopes + record_dope do
  begin
    dimension_of(dope, 0).upper := dope[record_dope - 1] := s.sort_length;
    shape_array(dope, integer_type, 1, 0, false, false)
  end
end;

// Characters become the values of their digits. A minus among them is noted at an address.
integer procedure decimal_piece(integer piece, sign);
begin
  integer shift, c, digits;
  for shift := piece_bits - 6 step -6 until 0 do
  begin
    c := to_ascii(band(shr(piece, shift), 0o77));
    if c = '-' then sign[0] := -1;
    digits := 10 * digits + (if is_digit(c) then c - '0' else 0)
  end;
  return digits
end;

public procedure make_key(integer s, item);
begin
  integer i, bit, rest, n, words, piece;
  if s.key_size = 0 then return;
  bit := 36 * s.key_first_word - 1 - s.key_first_bit;
  words := item + s.key_size;
  rest := s.key_bits;
  item[0] := if s.key_format = 'B' or s.key_format = 'M' then -band(shr(words[bit div 36], 35 - bit mod 36), 1) else 0;
  for i := 1 step 1 until s.key_size - 1 do
  begin
    n := if rest < piece_bits then rest else piece_bits;
    piece := bits_of(as(double, words[bit div 36]), 72, bit mod 36, n);
    item[i] := if s.key_format = 'D' then decimal_piece(piece, item) else piece;
    bit := bit + n;
    rest := rest - n
  end;
  if item[0] < 0 and s.key_format != 'B' then
    for i := 1 step 1 until s.key_size - 1 do item[i] := -item[i];
  if s.key_sequence = 'D' then
    for i := 0 step 1 until s.key_size - 1 do item[i] := -item[i]
end;

// Whether item a may come before item b.
public boolean procedure in_order(integer s, a, b);
begin
  integer limit;
  if s.key_size = 0 then return holds_between(s, s.comparing_procedure, a, b);
  limit := a + s.key_size - 1;
  while a < limit and a[0] = b[0] do
  begin
    a := a + 1;
    b := b + 1
  end;
  return a[0] <= b[0]
end;

// The sign of a - b, for words that are signed or are not.
integer procedure order_of(integer a, b; boolean signed);
begin
  if a = b then return 0;
  if not signed and (a < 0 xor b < 0) then return if a < 0 then 1 else -1;
  return if a < b then -1 else 1
end;

// HIGH keeps what is not above its value, and LOW what is not below.
public boolean procedure included(integer s, words);
begin
  integer order;
  if s.including_procedure != 0 then return holds_for(s.including_procedure, record_array(s, 0, words));
  if s.range_side = 0 then return true;
  order := order_of(words[s.range_major - 1], part(integer, s.range_limit, 0),
    s.range_major != s.key_first_word or s.key_format != 'A' and s.key_format != 'U');
  if order = 0 and s.range_minor != 0 and s.range_words = 2 then
    order := order_of(words[s.range_minor - 1], part(integer, s.range_limit, 1), false);
  return order != s.range_side
end;
