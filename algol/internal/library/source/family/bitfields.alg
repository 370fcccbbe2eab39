// Partial words and concatenation (UP-7636 4.5, 4.6). Bits count from 0 at the left.
// An operand of one word is the first of a pair, and size is 36 or 72.

pure integer procedure ones(integer n); return shr(bnot(0), 36 - n);

// Gives a pair with n of its bits, from one position on, replaced by those of another from some position on.
public pure double procedure link_bits(double to; integer to_size, to_bit; double from; integer from_size, from_bit, n);
begin
  integer piece, place, shift, field;
  if n < 1 or to_bit < 0 or from_bit < 0 or to_bit + n > to_size or from_bit + n > from_size then
    fault_in(range_fault, "PARTIAL WORD");
  while n > 0 do
  begin
    piece := 36 - (if to_bit mod 36 > from_bit mod 36 then to_bit mod 36 else from_bit mod 36);
    if piece > n then piece := n;
    field := band(shr(address(from)[from_bit div 36], 36 - from_bit mod 36 - piece), ones(piece));
    place := address(to) + to_bit div 36;
    shift := 36 - to_bit mod 36 - piece;
    place[0] := bor(band(place[0], bnot(shl(ones(piece), shift))), shl(field, shift));
    to_bit := to_bit + piece;
    from_bit := from_bit + piece;
    n := n - piece
  end;
  return to
end;

public pure integer procedure bits_of(double x; integer size, first, n);
  return part(integer, link_bits(0d0, 36, 36 - n, x, size, first, n), 0);

public pure double procedure with_bits(double x; integer size, first, n, field);
  return link_bits(x, size, first, join(double, field, 0), 36, 36 - n, n);
