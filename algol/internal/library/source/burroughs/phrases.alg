// The editing phrases that Burroughs has beyond those of UP-7636, or in another form.

constant widest = 256, widest_field = 200, star_phrase = '*', letter_part = 2;

// The B5500 prints an at sign for ten.
public procedure put_floating(integer t, x, digits, letter);
begin
  round_decimal(x, digits);
  put_mantissa(t, x, digits);
  put_char(t, if word_code = bcl_code then '@' else letter);
  put_exponent(t, x.exponent - 1, 2)
end;

// A short literal is a number to any phrase that is not for characters.
any procedure literal_as_word(any v);
  return if part(integer, v, 0) != descriptor_type then v else join(any, double_type, literal_word(part(descriptor, v, 1)));

// An asterisk takes a value of the list as the w of a later phrase, or as its d; and V takes one as its letter.
procedure obey_star(integer o; any v);
begin
  integer c, phrase, n;
  c := o.order_state;
  phrase := c.next_phrase + c.phrase_w;
  n := round(scalar(literal_as_word(v)));
  if n < 0 and left(phrase[0]) != 'S' then n := 0;
  if c.phrase_d = letter_part then
  begin
    n := character_of(n, word_code);
    if not (edits_word(n) or n = 'E' or n = 'F' or n = 'I' or n = 'L' or n = 'R' or n = 'U' or n = 'X') then fault_in(star_fault, o.order_routine);
    phrase[0] := halves(n, right(phrase[0]))
  end
  else if abs(n) > widest_field and left(phrase[0]) != counted_opening then fault_in(star_fault, o.order_routine)
  else if c.phrase_d = 0 then phrase[1] := n
  else phrase[0] := halves(left(phrase[0]), n)
end;

procedure put_field(integer line, t, w); if t.length > w then put_repeated(line, '*', w) else put_justified(line, t, w);

// R is F if that has room and shows a digit, and otherwise E.
procedure put_either(integer t, x, w, d);
begin
  buffer plain[decimal];
  move_words(plain, x, decimal);
  round_decimal(plain, plain.exponent + d);
  put_fixed(t, plain, d, d = 0 or w >= d + (if plain.negative then 3 else 2));
  if t.length <= w and (x.digits[0] = 0 or x.exponent > -d or w < d + 6) then return;
  t.length := 0;
  if d > w - (if x.negative then 7 else 6) then d := w - (if x.negative then 7 else 6);
  put_floating(t, x, if d < 0 then 1 else d + 1, 'E')
end;

// The A Series blanks all of an E field's zero that follows the point.
procedure edit_floating(integer o, c; double value);
begin
  buffer t[text], space[widest], x[decimal];
  begin_text(t, space, widest);
  to_decimal(x, value);
  if c.phrase_code = 'R' and value != 0 then x.exponent := x.exponent + c.scale_factor;
  if c.phrase_code = 'R' then put_either(t, x, c.phrase_w, c.phrase_d)
  else if c.phrase_code = 'E' and value = 0 and word_code != bcl_code then
  begin
    put_string(t, "0.");
    put_repeated(t, ' ', c.phrase_d + 4)
  end
  else put_floating(t, x, c.phrase_d + 1, if c.phrase_code = 'P' then 'D' else 'E');
  put_field(o.order_line, t, c.phrase_w)
end;

// J and U take the columns that they need. J has at most w, and U at least.
procedure edit_freely(integer o, c; any v);
begin
  buffer t[text], space[widest];
  begin_text(t, space, widest);
  if c.phrase_code = 'U' then put_free_value(t, v, single_digits) else put_free_value(t, join(any, double_type, whole_nearest(scalar(v))), 0);
  if c.phrase_code = 'U' then put_justified(o.order_line, t, c.phrase_w)
  else put_field(o.order_line, t, if c.phrase_w > 0 and c.phrase_w < t.length then c.phrase_w else t.length)
end;

// A has the last characters of a word, and C the first. H and K have its last digits.
procedure edit_word(integer o, c; double x);
begin
  buffer characters[16];
  integer n, w, i, code;
  w := c.phrase_w;
  code := if c.phrase_code = 'H' then hex_code else word_code;
  n := if c.phrase_code = 'K' then 16 else if c.phrase_code = 'A' then 6 else 48 div code;
  if c.phrase_code != 'K' then spell_word(x, characters, code)
  else for i := 15 step -1 until 0 do
  begin
    characters[i] := '0' + round(real_remainder(x, 8));
    x := whole_quotient(x, 8)
  end;
  put_repeated(o.order_line, ' ', w - n);
  if w > n then w := n;
  i := if c.phrase_code = 'C' then 0 else if c.phrase_code = 'K' then 16 - w else 48 div code - w;
  put_pointed(o.order_line, new_pointer(in_cells, code, characters + i, w), w)
end;

pure boolean procedure edits_word(integer code); return code = 'A' or code = 'C' or code = 'H' or code = 'K';

procedure edit_pointed(integer o, c; descriptor p);
begin
  integer w;
  w := if c.phrase_w = 0 and c.phrase_code = 'U' then pointer_room(p) else c.phrase_w;
  if c.phrase_code != 'C' then put_repeated(o.order_line, ' ', w - pointer_room(p));
  put_pointed(o.order_line, p, w);
  if c.phrase_code = 'C' then put_repeated(o.order_line, ' ', w - pointer_room(p))
end;

// The B5500 has TRUE and a blank, as UP-7636 has.
procedure edit_truth(integer o, w; any v);
begin
  string s;
  if part(integer, v, 0) != boolean_type then fault_in(phrase_type_fault, o.order_routine);
  s := if not part(boolean, v, 1) then "FALSE" else if word_code = bcl_code then "TRUE " else "TRUE";
  put_repeated(o.order_line, ' ', w - string_length(s));
  put_string(o.order_line, if w < string_length(s) then substring(s, 0, w) else s)
end;

// Tells whether it has edited the value, or leaves that to the phrases of UP-7636.
boolean procedure write_phrase(integer o, place);
begin
  integer c, code;
  any v;
  c := o.order_state;
  code := c.phrase_code;
  v := as(any, place[0]);
  if part(integer, v, 0) = descriptor_type and (code = 'A' or code = 'C' or code = 'U') then
  begin
    edit_pointed(o, c, part(descriptor, v, 1));
    return true
  end;
  v := literal_as_word(v);
  as(any, place[0]) := v;
  if code = star_phrase then obey_star(o, v)
  else if edits_word(code) then edit_word(o, c, word_in(v))
  else if code = 'J' or code = 'U' then edit_freely(o, c, v)
  else if code = 'E' or code = 'P' or code = 'R' then edit_floating(o, c, if part(integer, v, 0) = boolean_type then word_in(v) else scalar(v))
  else if code = 'L' then edit_truth(o, c.phrase_w, v)
  else return false;
  return true
end;

procedure read_word(integer o, c; descriptor d);
begin
  buffer characters[widest];
  integer w, n, i, digit;
  double x;
  w := c.phrase_w;
  take_field(o, characters, w);
  if type_of(d) = descriptor_type then store_text(d, characters, w)
  else if c.phrase_code = 'A' or c.phrase_code = 'C' then
  begin
    n := if c.phrase_code = 'A' then 6 else word_characters;
    if c.phrase_code = 'C' then for w := w step 1 until n - 1 do characters[w] := ' ';
    if w < n then n := w;
    store_word(d, word_of(characters + w - n, n, word_code))
  end
  else
  begin
    n := if c.phrase_code = 'H' then 16 else 8;
    for i := 0 step 1 until w - 1 do
    begin
      digit := if characters[i] = ' ' then 0 else ordinal(characters[i], hex_code);
      if digit >= n or characters[i] != ' ' and character_of(digit, hex_code) != characters[i] then bad_datum(o, non_numeric_fault);
      x := x * n + digit
    end;
    store_word(d, x)
  end
end;

boolean procedure read_phrase(integer o; descriptor d);
begin
  integer c;
  c := o.order_state;
  if c.phrase_code = star_phrase then obey_star(o, evaluate(d))
  else if edits_word(c.phrase_code) then read_word(o, c, d)
  else
  begin
    if c.phrase_code = 'U' or c.phrase_code = 'J' and c.phrase_w = 0 then fault_in(output_format_fault, o.order_routine);
    if c.phrase_code = 'J' then c.phrase_code := 'I' else if c.phrase_code = 'R' then c.phrase_code := 'F';
    return false
  end;
  return true
end;

// For a program that has formats.
public procedure start_burroughs_formats;
begin
  own_output_phrase := entry(write_phrase);
  own_input_phrase := entry(read_phrase)
end;
