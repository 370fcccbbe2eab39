// The order and the codes of characters are those of EBCDIC (6.4.2.1, 8.1).

public pure integer procedure w_decode(string s); return ebcdic_of(code_at(s, 0));

// A view of the last quarter of a word in the table.
public pure string procedure w_code(integer n);
  return as(string, shl(1, 24) + view_ascii + view_constant + shl(3, 18) + latin_place(abs(n mod 256)));

integer procedure character(string s; integer i); return if i < shr(s, 24) then code_at(s, i) else ' ';

// The four characters from i on, of a string that begins a word. If it ends among them, some other pattern.
bits procedure four(string s; integer i, other);
  return as(bits, if i >= shr(s, 24) then ascii_blanks else if i + 4 <= shr(s, 24) then right(s)[shr(i, 2)] else other);

// Gives the sign of the first difference. The shorter string is filled with blanks.
public pure integer procedure w_compare(string s, t);
begin
  integer i, n, difference;
  boolean aligned;
  n := if shr(s, 24) > shr(t, 24) then shr(s, 24) else shr(t, 24);
  aligned := n >= 4 and band(bor(s, t), 0o3000000) = 0;
  while i < n and difference = 0 do
    if aligned and band(i, 3) = 0 and four(s, i, -1) = four(t, i, -2) then i := i + 4
    else
    begin
      difference := ebcdic_of(character(s, i)) - ebcdic_of(character(t, i));
      i := i + 1
    end;
  return difference
end;

// In 1968 the shorter string is filled with what is less than any character.
public pure integer procedure w_compare_unfilled(string s, t);
begin
  integer n, difference;
  n := if shr(s, 24) < shr(t, 24) then shr(s, 24) else shr(t, 24);
  difference := w_compare(substring(s, 0, n), substring(t, 0, n));
  return if difference != 0 then difference else shr(s, 24) - shr(t, 24)
end;
