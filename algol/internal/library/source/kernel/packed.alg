// Boolean vectors with a bit for each element. The place of one counts the bits of core.

constant word_bits = 36;

public pure integer procedure bit_place(integer vector, subscript, least, most);
begin
  if subscript < least or subscript > most then fault(subscript_fault);
  return vector * word_bits + (subscript - least)
end;

public pure boolean procedure bit_at(integer place);
  return band(shr((place div word_bits)[0], place mod word_bits), 1) = 1;

public procedure set_bit(integer place; boolean truth);
begin
  integer p, mask;
  p := place div word_bits;
  mask := shl(1, place - p * word_bits);
  p[0] := if truth then bor(p[0], mask) else band(p[0], bnot(mask))
end;

buffer bit_keeper[keeper];

any procedure fetch_bit(integer k, place); return join(any, boolean_type, bit_at(place));
procedure store_bit(integer k, place; any v); set_bit(place, part(boolean, v, 1));

public descriptor procedure describe_bit(integer place);
begin
  bit_keeper.fetch_kept := entry(fetch_bit);
  bit_keeper.store_kept := entry(store_bit);
  return describe(bit_keeper, boolean_type, place)
end;
