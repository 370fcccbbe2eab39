// Lines for the printer and cards from the reader, as characters. A line may be
// shown before it is finished, as a question must be before its answer is read.

// A request prints at most 63 words.
constant most_words = 63;
public constant longest_card = 132;

integer shown_line, shown;  // the characters that were last printed, if more may follow, and their number

// Prints n characters after moving the paper. The rest of a line that has been shown goes beside that.
public procedure print_characters(integer characters, n, advance);
begin
  buffer piece[4 * most_words], image[4 * most_words];
  integer hidden, size, words;
  if shown_line = characters then
  begin
    hidden := shown;
    advance := 0
  end;
  shown_line := 0;
  while n > 0 and characters[n - 1] = ' ' do n := n - 1;
  if advance = 0 and n <= hidden then return;
  do
  begin
    size := if n < 4 * most_words then n else 4 * most_words;
    move_words(piece, characters, size);
    fill_words(piece, hidden, ' ');
    words := encode_characters(image, piece, size);
    while words > most_words do
    begin
      size := size - (words - most_words);
      words := encode_characters(image, piece, size)
    end;
    er("APRINT$", print_word(advance, words, image));
    characters := characters + size;
    n := n - size;
    hidden := 0;
    advance := 1
  end until n = 0
end;

// Prints the first n characters of a line, unless they need more than one request.
public procedure show_characters(integer characters, n, advance);
begin
  buffer image[print_width];
  if n = 0 or n > print_width or encode_characters(image, characters, n) > most_words then return;
  print_characters(characters, n, advance);
  shown_line := characters;
  shown := n
end;

// How much of a line is on the paper already.
public pure integer procedure characters_shown(integer characters); return if shown_line = characters then shown else 0;

boolean no_more_cards;

// Makes a text, with room for the longest card, hold the next. Gives false at the end of the data.
public boolean procedure read_characters(integer t);
begin
  buffer image[longest_card div 4];
  integer i, n;
  n := if no_more_cards then control_card else read_ascii(image);
  no_more_cards := n < 0;
  t.length := 0;
  for i := 0 step 1 until n - 1 do put_image_word(t, image[i], true);
  trim_text(t);
  return n >= 0
end;
