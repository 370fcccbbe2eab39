// Strings in UTF-8, in which a character may take several quarter words.

public pure boolean procedure continues_character(integer c); return band(c, 0o300) = 0o200;

// The position of the character after the one at i.
public pure integer procedure next_character(string s; integer i);
begin
  do i := i + 1 until i >= string_length(s) or not continues_character(char_at(s, i));
  return i
end;

public pure integer procedure character_count(string s);
begin
  integer i, n;
  while i < string_length(s) do
  begin
    i := next_character(s, i);
    n := n + 1
  end;
  return n
end;

// Character number n of a string, counted from 1. It is empty if there is none.
public pure string procedure nth_character(string s; integer n);
begin
  integer i;
  while n > 1 and i < string_length(s) do
  begin
    i := next_character(s, i);
    n := n - 1
  end;
  return substring(s, i, if n = 1 and i < string_length(s) then next_character(s, i) - i else 0)
end;

// The number in a string of the character whose first code is at an address, or 0.
public pure integer procedure character_number(string s; integer codes);
begin
  integer i, k, n, following;
  while i < string_length(s) do
  begin
    n := n + 1;
    following := next_character(s, i);
    k := i;
    while k < following and char_at(s, k) = codes[k - i] do k := k + 1;
    if k = following then return n;
    i := following
  end
end;
