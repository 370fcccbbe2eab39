// Text that is being edited or scanned: ASCII, one character to a word.

// What is put beyond the capacity is lost, though length counts it.
public layout text (length, capacity, characters);
public constant print_width = 132, card_width = 80;

public procedure begin_text(integer t, space, room);
begin
  t.length := 0;
  t.capacity := room;
  t.characters := space
end;

public procedure put_char(integer t, c);
begin
  if t.length < t.capacity then t.characters[t.length] := c;
  t.length := t.length + 1
end;

// The characters that a text holds.
public pure integer procedure kept(integer t); return if t.length < t.capacity then t.length else t.capacity;

public procedure put_repeated(integer t, c, n);
  if n > 0 then
  begin
    integer from;
    from := kept(t);
    t.length := t.length + n;
    fill_words(t.characters + from, kept(t) - from, c)
  end;

public procedure put_text(integer t, other);
begin
  integer from;
  from := kept(t);
  t.length := t.length + kept(other);
  move_words(t.characters + from, other.characters, kept(t) - from)
end;

// Puts another text at the right of a field.
public procedure put_justified(integer t, other, width);
begin
  put_repeated(t, ' ', width - other.length);
  put_text(t, other)
end;

public procedure put_string(integer t; string s);
begin
  integer i;
  for i := 0 step 1 until string_length(s) - 1 do put_char(t, char_at(s, i))
end;

// Puts a string at the left of a field, as much of it as fits.
public procedure put_left(integer t; string s; integer width);
begin
  integer i;
  for i := 0 step 1 until width - 1 do put_char(t, if i < string_length(s) then char_at(s, i) else ' ')
end;

// Puts the digits of n, which is not negative, with zeros before them to make at least some number.
public procedure put_digits(integer t, n, base, least);
begin
  integer rest;
  rest := n div base;
  if rest > 0 or least > 1 then put_digits(t, rest, base, least - 1);
  put_char(t, '0' + n - rest * base)
end;

public procedure put_integer(integer t, n, base);
begin
  if n < 0 then put_char(t, '-');
  put_digits(t, abs(n), base, 1)
end;

// Packs a text without its trailing blanks, and gives the number of words.
public integer procedure pack_text(integer words, t; boolean ascii);
begin
  integer n;
  n := kept(t);
  while n > 0 and t.characters[n - 1] = ' ' do n := n - 1;
  return pack_characters(words, t.characters, n, ascii)
end;

// Makes a text hold the characters of n words, and blanks up to its capacity.
public procedure unpack_text(integer t, words, n; boolean ascii);
begin
  t.length := unpack_characters(t.characters, t.capacity, words, n, ascii);
  put_repeated(t, ' ', t.capacity - t.length)
end;

// The word that PRINT$ and its kin take.
public constant new_page = 0o7777;
public pure integer procedure print_word(integer advance, n, words); return halves(shl(advance, 6) + n, words);

// Advances the paper and prints a text, whose capacity is at most a line, in Fieldata.
public procedure print_text(integer t, advance);
begin
  buffer image[22];
  er("PRINT$", print_word(advance, pack_text(image, t, false), image))
end;

public procedure print_ascii(integer t, advance);
begin
  buffer image[33];
  er("APRINT$", print_word(advance, pack_text(image, t, true), image))
end;
