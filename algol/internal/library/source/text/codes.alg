// Fieldata and ASCII. Text is edited in ASCII, whatever it is stored or printed in.

integer table glyphs = (
  '@', '[', ']', '#', '^', ' ', 'A', 'B', 'C', 'D', 'E', 'F', 'G', 'H', 'I', 'J',
  'K', 'L', 'M', 'N', 'O', 'P', 'Q', 'R', 'S', 'T', 'U', 'V', 'W', 'X', 'Y', 'Z',
  ')', '-', '+', '<', '=', '>', '&', '$', '*', '(', '%', ':', '?', '!', ',', '\',
  '0', '1', '2', '3', '4', '5', '6', '7', '8', '9', ''', ';', '/', '.', '"', '_');

// From the space on. Lower case is folded, and what Fieldata lacks is a question mark.
integer table codes = (
  0o05, 0o55, 0o76, 0o03, 0o47, 0o52, 0o46, 0o72, 0o51, 0o40, 0o50, 0o42, 0o56, 0o41, 0o75, 0o74,
  0o60, 0o61, 0o62, 0o63, 0o64, 0o65, 0o66, 0o67, 0o70, 0o71, 0o53, 0o73, 0o43, 0o44, 0o45, 0o54,
  0o00, 0o06, 0o07, 0o10, 0o11, 0o12, 0o13, 0o14, 0o15, 0o16, 0o17, 0o20, 0o21, 0o22, 0o23, 0o24,
  0o25, 0o26, 0o27, 0o30, 0o31, 0o32, 0o33, 0o34, 0o35, 0o36, 0o37, 0o01, 0o57, 0o02, 0o04, 0o77,
  0o54, 0o06, 0o07, 0o10, 0o11, 0o12, 0o13, 0o14, 0o15, 0o16, 0o17, 0o20, 0o21, 0o22, 0o23, 0o24,
  0o25, 0o26, 0o27, 0o30, 0o31, 0o32, 0o33, 0o34, 0o35, 0o36, 0o37, 0o54, 0o54, 0o54, 0o54, 0o54);

public pure boolean procedure is_digit(integer c); return c >= '0' and c <= '9';

public pure integer procedure to_ascii(integer code); return glyphs[code];

public pure integer procedure to_fieldata(integer c);
  return if c < ' ' or c > 127 then 0o54 else codes[c - ' '];

// Packs n characters into words, filled with blanks, and gives the number of words.
public integer procedure pack_characters(integer words, characters, n; boolean ascii);
begin
  integer p, last, full, w, c;
  p := words;
  last := characters + n;
  while characters < last do
  begin
    full := characters + (if ascii then 4 else 6);
    while characters < full do
    begin
      c := if characters < last then characters[0] else ' ';
      characters := characters + 1;
      w := if ascii then bor(shl(w, 9), c)
        else bor(shl(w, 6), if c < ' ' or c > 127 then 0o54 else codes[c - ' '])
    end;
    p[0] := w;
    p := p + 1
  end;
  return p - words
end;

// Unpacks words into characters, as many as there is room for, and gives their number.
public integer procedure unpack_characters(integer characters, room, words, n; boolean ascii);
begin
  integer count, i, w, size, shift;
  size := if ascii then 9 else 6;
  for i := 0 step 1 until n - 1 do
  begin
    w := words[i];
    shift := 36;
    while shift > 0 and count < room do
    begin
      shift := shift - size;
      characters[count] := if ascii then band(shr(w, shift), 0o777) else glyphs[band(shr(w, shift), 0o77)];
      count := count + 1
    end
  end;
  return count
end;
