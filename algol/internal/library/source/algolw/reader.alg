// The data cards, as one stream of characters in which column 1 follows column 80 (7.8.1).

// A closure that may let the program go on at the end of its data.
public integer w_on_end_of_data;

// The cards of a %ALGOL job that was compiled with its data: each is a count and that many words, and -1 ends them.
public integer w_own_cards;

constant image_words = 33, no_more = -1;
buffer card[text], columns[4 * image_words];
integer column;
boolean ended;

// Turns UTF-8 into Latin-1, with a question mark for what that lacks.
procedure decode(integer n);
begin
  integer i, c;
  for i := 0 step 1 until n - 1 do
  begin
    c := columns[i];
    if c = 0o302 or c = 0o303 then put_char(card, shl(band(c, 3), 6) + band(columns[i + 1], 0o77))
    else if c >= 0o300 then put_char(card, '?')
    else if c < 0o200 then put_char(card, c)
  end
end;

boolean procedure begins_with(string s);
begin
  integer i;
  for i := 0 step 1 until string_length(s) - 1 do
    if columns[i] != code_at(s, i) then return false;
  return true
end;

procedure next_card;
begin
  buffer image[image_words];
  integer n;
  if w_own_cards = 0 then n := read_ascii(image)
  else
  begin
    n := w_own_cards[0];
    if n > 0 then move_words(image, w_own_cards + 1, n);
    w_own_cards := w_own_cards + 1 + n
  end;
  begin_text(card, columns, 4 * image_words);
  column := 0;
  if n > 0 then decode(unpack_characters(columns, card.capacity, image, n, true));
  while card.length > card_width and columns[card.length - 1] = ' ' do card.length := card.length - 1;
  put_repeated(card, ' ', card_width - card.length);
  ended := n < 0 or begins_with("%EOF ")
end;

integer procedure peek;
begin
  if column = card.length and not ended then next_card;
  return if ended then no_more else columns[column]
end;

integer procedure take;
begin
  take := peek;
  if not ended then column := column + 1
end;

public procedure w_new_card; if column > 0 then column := card.length;

public procedure w_control(integer code); if code = 1 then w_new_card else w_control_printer(code);

boolean procedure has_data;
begin
  if peek != no_more then return true;
  if w_on_end_of_data = 0 then fault(data_fault);
  call(void, w_on_end_of_data)
end;

boolean procedure find_item;
begin
  while peek = ' ' do column := column + 1;
  return has_data
end;

public string procedure w_read_card(integer n);
begin
  buffer t[text], space[w_longest_string];
  begin_text(t, space, n);
  w_new_card;
  if has_data then
  begin
    put_text(t, card);
    column := card.length
  end;
  return w_pass_text(t, n)
end;

// Two quotes stand for one in an early program. Awe keeps both.
public string procedure w_read_string(integer n; boolean early);
begin
  buffer t[text], space[w_longest_string];
  integer c;
  begin_text(t, space, n);
  if find_item then
  begin
    if take != '"' then fault(w_string_input_fault);
    for c := take while c != '"' or peek = '"' do
    begin
      if c = '"' then take;
      if c = '"' and not early then put_char(t, c);
      if c = no_more or t.length >= n then fault(w_string_input_fault);
      put_char(t, c)
    end
  end;
  return w_pass_text(t, n)
end;

// Takes a character, of either case, if it comes next.
boolean procedure got(integer c);
begin
  if peek != c and (c < 'A' or peek != c + ('a' - 'A')) then return false;
  column := column + 1;
  return true
end;

procedure end_item(boolean proper; integer code);
  if not proper or peek != ' ' and peek != no_more then fault(code);

public boolean procedure w_read_logical;
begin
  integer i;
  string word;
  if not find_item then return false;
  word := if peek = 'T' or peek = 't' then "TRUE" else "FALSE";
  while i < string_length(word) and got(code_at(word, i)) do i := i + 1;
  end_item(i = string_length(word), w_logical_input_fault);
  return i = 4
end;

// Takes a hexadecimal digit and gives its value, or 16 if none comes next.
integer procedure hex_digit;
begin
  integer n;
  while n < 16 and not got(code_at("0123456789ABCDEF", n)) do n := n + 1;
  return n
end;

public bits procedure w_read_bits;
begin
  integer pattern, digit, n;
  if not find_item then return as(bits, 0);
  if got('#') then
    for digit := hex_digit while digit < 16 do
    begin
      pattern := shl(pattern, 4) + digit;
      n := n + 1
    end;
  end_item(n > 0 and n <= 8, w_number_input_fault);
  return as(bits, pattern)
end;

integer procedure sign;
begin
  if got('-') then return -1;
  got('+');
  return 1
end;

procedure take_digits(integer n; boolean after_point); while is_digit(peek) do add_digit(n, take, after_point);

integer procedure whole_number;
begin
  buffer n[numeral];
  integer factor;
  factor := sign;
  begin_numeral(n);
  take_digits(n, false);
  if n.digit_count = 0 or n.mantissa > max_integer then fault(w_number_input_fault);
  return factor * entier(n.mantissa)
end;

public integer procedure w_read_integer;
  if find_item then
  begin
    w_read_integer := whole_number;
    end_item(true, w_number_input_fault)
  end;

// A number as in 4.1, with any sign, but without its I or L. E may stand for the apostrophe.
double procedure real_number;
begin
  buffer n[numeral];
  integer factor;
  factor := sign;
  begin_numeral(n);
  if peek = ''' then add_digit(n, '1', false);
  take_digits(n, false);
  if got('.') then take_digits(n, true);
  if got(''') or got('E') then n.tens := n.tens + whole_number;
  if n.digit_count = 0 or not numeral_fits(n) then fault(w_number_input_fault);
  return factor * numeral_value(n)
end;

public double procedure w_read_real;
  if find_item then
  begin
    w_read_real := real_number;
    got('L');
    end_item(true, w_number_input_fault)
  end;

public long_complex procedure w_read_complex;
begin
  double x, y;
  boolean proper;
  if not find_item then return 0;
  x := real_number;
  proper := true;
  if got('I') then
  begin
    y := x;
    x := 0
  end
  else
  begin
    got('L');
    if peek = '+' or peek = '-' then
    begin
      y := real_number;
      proper := got('I')
    end
  end;
  got('L');
  end_item(proper, w_number_input_fault);
  return join(long_complex, x, y)
end;
