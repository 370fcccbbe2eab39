// Strings of fixed length (6.6, 7.2.2), in Latin-1.

public constant w_longest_string = 256;
constant positions = 0o3000000; // of a view's first character

// A string that outlives the frame in which it was made. It lasts until the next such.
buffer passing[w_longest_string div 4];

public pure string procedure w_substring(string s; integer from, n);
begin
  if from < 0 or from + n > shr(s, 24) then fault(w_substring_fault);
  return substring(s, from, n)
end;

// Assigns character by character from the left, whatever the overlap (Notes II.3), and fills with blanks.
public procedure w_move(string from, to);
begin
  integer n, room, i, place, words;
  if band(to, view_constant) != 0 then fault(parameter_fault);
  n := shr(from, 24);
  room := shr(to, 24);
  if n > room then fault(argument_count_fault);
  if n >= 4 and band(bor(from, to), positions) = 0 then
  begin
    move_words(right(to), right(from), shr(n, 2));
    i := n - band(n, 3)
  end;
  while i < room do
  begin
    place := i + band(sixth(to, 3), 3);
    words := if i >= n and band(place, 3) = 0 then shr(room - i, 2) else 0;
    if words > 0 then fill_words(right(to) + shr(place, 2), words, ascii_blanks)
    else set_code(to, i, if i < n then code_at(from, i) else ' ');
    i := i + (if words > 0 then 4 * words else 1)
  end
end;

// Copies a string into some words, filled to n characters, and gives a view that cannot be assigned to.
public string procedure w_copy(string s; integer words, n);
begin
  w_move(s, new_view(words, n, true));
  return as(string, bor(new_view(words, n, true), view_constant))
end;

public string procedure w_pass(string s; integer n); return w_copy(s, passing, n);

// Gives a text as a string of n characters.
public string procedure w_pass_text(integer t, n);
begin
  put_repeated(t, ' ', n - t.length);
  pack_characters(passing, t.characters, n, true);
  return as(string, bor(new_view(passing, n, true), view_constant))
end;
