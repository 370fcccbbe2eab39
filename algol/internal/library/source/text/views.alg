// A string is a view of characters: (length, flags and first position, address).
// Positions count from 0 here.

public constant fieldata_blanks = 0o050505050505, ascii_blanks = 0o040040040040;

public pure integer procedure string_length(string s); return shr(s, 24);
public pure boolean procedure is_ascii(string s); return band(s, view_ascii) != 0;
public pure integer procedure blank_word(string s); return if is_ascii(s) then ascii_blanks else fieldata_blanks;

integer procedure per_word(string s); return if band(s, view_ascii) != 0 then 4 else 6;

// The words that the characters take, if the first begins a word.
public pure integer procedure string_words(string s);
  return (string_length(s) + per_word(s) - 1) div per_word(s);

public pure string procedure new_view(integer first, length; boolean ascii);
begin
  if length < 0 or length > max_string then fault(string_fault);
  return as(string, bor(shl(length, 24), if ascii then view_ascii + first else first))
end;

// The n characters from a position on.
public pure string procedure substring(string s; integer from, n);
begin
  integer words;
  if from < 0 or n < 0 or from + n > string_length(s) then fault(subscript_fault);
  from := from + band(sixth(s, 3), 7);
  words := from div per_word(s);
  from := from - words * per_word(s);
  return as(string, bor(shl(n, 24), band(s, view_ascii + view_constant + 0o777777) + shl(from, 18) + words))
end;

// The character at a position, in the string's own code.
public pure integer procedure code_at(string s; integer i);
begin
  integer words;
  i := i + band(sixth(s, 3), 7);
  if band(s, view_ascii) != 0 then return band(shr(right(s)[shr(i, 2)], 27 - 9 * band(i, 3)), 0o777);
  words := i div 6;
  return band(shr(right(s)[words], 30 - 6 * (i - 6 * words)), 0o77)
end;

public procedure set_code(string s; integer i, code);
begin
  integer place, shift, mask;
  i := i + band(sixth(s, 3), 7);
  if band(s, view_ascii) != 0 then
  begin
    place := shr(i, 2);
    shift := 27 - 9 * band(i, 3);
    mask := 0o777
  end
  else
  begin
    place := i div 6;
    shift := 30 - 6 * (i - 6 * place);
    mask := 0o77
  end;
  place := place + right(s);
  place[0] := bor(band(place[0], bnot(shl(mask, shift))), shl(code, shift))
end;

// The character at a position, in ASCII.
public pure integer procedure char_at(string s; integer i);
  return if band(s, view_ascii) != 0 then code_at(s, i) else to_ascii(code_at(s, i));

public procedure set_char(string s; integer i, c);
  set_code(s, i, if band(s, view_ascii) != 0 then c else to_fieldata(c));

// Assigns from the left, cutting or filling with blanks. The two may overlap (UP-7544 5.3.1).
public procedure assign_string(string to, from);
begin
  integer n, i, done;
  if band(to, view_constant) != 0 then fault(parameter_fault);
  n := if string_length(from) < string_length(to) then string_length(from) else string_length(to);
  if is_ascii(to) xor is_ascii(from) then
    for i := 0 step 1 until n - 1 do set_char(to, i, char_at(from, i))
  else if right(to) > right(from) and right(to) <= right(from) + string_words(from) or
          right(to) = right(from) and band(sixth(to, 3), 7) > band(sixth(from, 3), 7) then
    for i := n - 1 step -1 until 0 do set_code(to, i, code_at(from, i))
  else
  begin
    if band(bor(to, from), 0o7000000) = 0 then
    begin
      move_words(right(to), right(from), n div per_word(to));
      done := n - n mod per_word(to)
    end;
    for i := done step 1 until n - 1 do set_code(to, i, code_at(from, i))
  end;
  for i := n step 1 until string_length(to) - 1 do set_code(to, i, if is_ascii(to) then ' ' else 5)
end;

// Gives a view of blanks in new words.
public string procedure blank_string(string shape; integer words);
begin
  fill_words(words, string_words(shape), blank_word(shape));
  return new_view(words, string_length(shape), is_ascii(shape))
end;

// Gives a copy of s in new words.
public string procedure copy_string(string s; integer words);
begin
  string copy;
  copy := blank_string(s, words);
  assign_string(copy, s);
  return copy
end;
