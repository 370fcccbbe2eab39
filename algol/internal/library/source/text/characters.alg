// Characters of UTF-8, which may take several quarter words of a string.
// Taken out of one, a character is a word with its codes side by side, eight bits each.

public constant tab = 9, line_feed = 10, form_feed = 12;

pure boolean procedure continues(integer c, code);
  return band(code, 0o300) = 0o200 and c >= 0o300 and c < shl(1, 24);

// The character whose first code is at the position that a word holds. The position moves past it.
public integer procedure take_character(string s; integer position);
begin
  integer c, i;
  c := char_at(s, position[0]);
  i := position[0] + 1;
  while c > 127 and i < string_length(s) and continues(c, char_at(s, i)) do
  begin
    c := bor(shl(c, 8), char_at(s, i));
    i := i + 1
  end;
  position[0] := i;
  return c
end;

public pure integer procedure character_count(string s);
begin
  integer i, n;
  while i < string_length(s) do
  begin
    take_character(s, address(i));
    n := n + 1
  end;
  return n
end;

// Character number n of a string, counted from 1, or -1 if there is none.
public pure integer procedure nth_character(string s; integer n);
begin
  integer i, c;
  while n > 0 and i < string_length(s) do
  begin
    c := take_character(s, address(i));
    n := n - 1;
    if n = 0 then return c
  end;
  return -1
end;

// The number of a character in a string, or 0 if it is not there.
public pure integer procedure character_number(string s; integer c);
begin
  integer i, n;
  while i < string_length(s) do
  begin
    n := n + 1;
    if take_character(s, address(i)) = c then return n
  end
end;

// Adds the next code of an image to a text of characters.
public procedure put_code(integer t, code);
  if code > 127 and t.length > 0 and t.length <= t.capacity and continues(t.characters[t.length - 1], code)
  then t.characters[t.length - 1] := bor(shl(t.characters[t.length - 1], 8), code)
  else put_char(t, code);

// Adds the characters in a word of an image.
public procedure put_image_word(integer t, w; boolean ascii);
begin
  integer shift;
  if ascii then for shift := 27 step -9 until 0 do put_code(t, band(shr(w, shift), 0o377))
  else for shift := 30 step -6 until 0 do put_char(t, to_ascii(band(shr(w, shift), 0o77)))
end;

// Takes the blanks off the end of a text that has lost nothing.
public procedure trim_text(integer t);
  while t.length > 0 and t.length <= t.capacity and t.characters[t.length - 1] = ' ' do t.length := t.length - 1;

// Packs n characters into quarter words, filled with blanks, and gives the number of words: at most n.
public integer procedure encode_characters(integer words, characters, n);
begin
  integer i, c, shift, w, codes;
  for i := 0 step 1 until n - 1 do
  begin
    c := characters[i];
    shift := if c < 0o400 then 0 else if c < shl(1, 16) then 8 else if c < shl(1, 24) then 16 else 24;
    while shift >= 0 do
    begin
      w := bor(shl(w, 9), band(shr(c, shift), 0o377));
      words[shr(codes, 2)] := w;
      codes := codes + 1;
      shift := shift - 8
    end
  end;
  while band(codes, 3) != 0 do
  begin
    w := words[shr(codes, 2)] := bor(shl(w, 9), ' ');
    codes := codes + 1
  end;
  return shr(codes, 2)
end;
