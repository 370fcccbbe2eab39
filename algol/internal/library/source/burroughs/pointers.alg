// Pointers. One has the type of a descriptor: (storage and code, first address), then (characters, index).
// A character array has a character of Latin-1 in each word, whatever its code; its type is bits.

public constant in_cells = 0, in_literal = 1, in_reals = 2, in_integers = 3;
constant storage_unit = 16, most_characters = 0o377777;

public pure integer procedure pointer_code(descriptor p); return band(left(part(integer, p, 0)), storage_unit - 1);
public pure integer procedure pointer_offset(descriptor p); return right(part(integer, p, 1));
public pure integer procedure pointer_room(descriptor p); return left(part(integer, p, 1)) - right(part(integer, p, 1));

public pure descriptor procedure new_pointer(integer storage, code, first, n);
  return join(descriptor, halves(storage * storage_unit + code, first), halves(if n > most_characters then most_characters else n, 0));

public pure descriptor procedure pointer_plus(descriptor p; integer n);
begin
  if part(integer, p, 0) = 0 then fault(unset_pointer_fault);
  if n > pointer_room(p) or n < -pointer_offset(p) then fault(pointer_fault);
  return join(descriptor, part(integer, p, 0), halves(left(part(integer, p, 1)), pointer_offset(p) + n))
end;

// A pointer that has room for just n characters.
public pure descriptor procedure pointer_for(descriptor p; integer n);
  return join(descriptor, part(integer, p, 0), halves(pointer_offset(pointer_plus(p, if n < 0 then 0 else n)), pointer_offset(p)));

// Completes the dope vector of a row of characters, and gives the cells that whole words of them take.
public integer procedure shape_characters(integer dope, code);
begin
  integer each;
  each := 48 div code_bits(code);
  dope.count := (shape_array(dope, bits_type, 1, 0, false, true) + each - 1) div each * each;
  return dope.count
end;

// A pointer to the element at an address, within its row. Code 0 is that of a word.
public pure descriptor procedure pointer_at(integer dope, place, code);
begin
  integer length, before, each;
  if dope.rank = 0 then fault(reference_fault);
  length := if dope.rank = 1 then dope.count else dimension_of(dope, dope.rank - 1).upper - dimension_of(dope, dope.rank - 1).below;
  before := (place - dope.first) div dope.width mod length;
  if code = 0 then code := word_code;
  each := if dope.type = bits_type then 1 else 48 div code_bits(code);
  return pointer_plus(new_pointer(if dope.type = bits_type then in_cells else if dope.type = double_type then in_reals else in_integers,
    code, place - before * dope.width, length * each), before * each)
end;

public pure descriptor procedure row_pointer(integer dope, code); return pointer_at(dope, dope.first, code);

// A character array in a list is the characters that it is declared with.
public pure descriptor procedure row_characters(integer dope, code);
  return if dope.rank = 1 then pointer_for(row_pointer(dope, code), row_size(dope)) else row_pointer(dope, code);

// Takes apart the word that has character number i of a row, and gives that word's descriptor.
descriptor procedure open_word(descriptor p; integer i, characters);
begin
  descriptor d;
  integer first;
  first := right(part(integer, p, 0));
  i := i div (48 div code_bits(pointer_code(p)));
  d := if left(part(integer, p, 0)) div storage_unit = in_reals
    then describe(variable_kind, double_type, first + 2 * i) else describe(variable_kind, integer_type, first + i);
  spell_word(word_in(evaluate(d)), characters, pointer_code(p));
  return d
end;

// The character i places on.
public integer procedure pointer_char(descriptor p; integer i);
begin
  buffer characters[12];
  integer storage, first;
  if i >= pointer_room(p) then pointer_plus(p, i + 1);
  i := i + pointer_offset(p);
  storage := left(part(integer, p, 0)) div storage_unit;
  first := right(part(integer, p, 0));
  if storage = in_cells then return first[i];
  if storage = in_literal then return band(shr(first[shr(i, 2)], 27 - 9 * band(i, 3)), 0o777);
  open_word(p, i, characters);
  return characters[i mod (48 div code_bits(pointer_code(p)))]
end;

public procedure set_pointer_char(descriptor p; integer i, c);
begin
  buffer characters[12];
  descriptor d;
  integer storage, each;
  if i >= pointer_room(p) then pointer_plus(p, i + 1);
  i := i + pointer_offset(p);
  storage := left(part(integer, p, 0)) div storage_unit;
  if storage = in_literal then fault(value_array_fault);
  if storage = in_cells then
  begin
    right(part(integer, p, 0))[i] := c;
    return
  end;
  each := 48 div code_bits(pointer_code(p));
  d := open_word(p, i, characters);
  characters[i mod each] := c;
  store_word(d, word_of(characters, each, pointer_code(p)))
end;

// A character as it is printed. What has no glyph, as in an array that is still clear, is a blank.
public pure integer procedure printable(integer c); return if c < ' ' then ' ' else c;

// Puts up to n characters.
public procedure put_pointed(integer t; descriptor p; integer n);
begin
  integer i, c;
  for i := 0 step 1 until (if n < pointer_room(p) then n else pointer_room(p)) - 1 do
  begin
    c := pointer_char(p, i);
    put_char(t, if c = 0 and (pointer_code(p) = hex_code or pointer_code(p) = bcl_code) then '0' else printable(c))
  end
end;
