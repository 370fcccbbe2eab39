// The input procedures of the Modified Report (appendix 2). A card ends with a line feed, after its last mark.

constant image_words = 33, most_codes = 4 * image_words;

buffer card[most_codes + 1];
integer length, position;

// The address of the next code of a channel.
integer procedure ahead(integer channel);
begin
  buffer image[image_words];
  integer n;
  if channel != 0 then fault_about("NO INPUT FROM CHANNEL ", channel, "");
  if position = length then
  begin
    show_line;
    n := read_ascii(image);
    if n < 0 then fault_about("END OF DATA ON CHANNEL ", channel, "");
    length := unpack_characters(card, most_codes, image, n, true);
    while length > 0 and card[length - 1] = ' ' do length := length - 1;
    card[length] := line_feed;
    length := length + 1;
    position := 0
  end;
  return card + position
end;

procedure pass(integer channel);
  do position := position + 1 until position = length or not continues_character(card[position]);

// Passes over the next character if it is one of a set.
boolean procedure got(integer channel; string set);
begin
  if character_number(set, ahead(channel)) = 0 then return false;
  pass(channel);
  return true
end;

public procedure inchar(integer channel; string str; name integer int);
begin
  integer n;
  n := character_number(str, ahead(channel));
  pass(channel);
  int := n
end;

boolean procedure minus(integer channel); return not got(channel, "+") and got(channel, "-");

// Gives the number of digits taken.
integer procedure take_digits(integer channel, n; boolean after_point);
begin
  integer count;
  while is_digit(ahead(channel)[0]) do
  begin
    add_digit(n, ahead(channel)[0], after_point);
    pass(channel);
    count := count + 1
  end;
  return count
end;

// Takes a number and the terminator after it.
double procedure take_number(integer channel; boolean whole);
begin
  buffer n[numeral], exponent[numeral];
  boolean negative, small, proper;
  string terminators;
  terminators := " \n,;";
  while got(channel, terminators) do;
  begin_numeral(n);
  begin_numeral(exponent);
  negative := minus(channel);
  proper := take_digits(channel, n, false) > 0;
  if not whole and got(channel, ".") then proper := take_digits(channel, n, true) > 0 or proper;
  if not whole and got(channel, if proper then "#⏨'@&eE" else "#⏨'@&") then
  begin
    if not proper then add_digit(n, '1', false);
    small := minus(channel);
    proper := take_digits(channel, exponent, false) > 0;
    if exponent.mantissa > 9999 then exponent.mantissa := 9999;
    n.tens := n.tens + round(if small then -exponent.mantissa else exponent.mantissa)
  end;
  if not proper or not got(channel, terminators) then
    fault_about(if whole then "IMPROPER INTEGER ON CHANNEL " else "IMPROPER NUMBER ON CHANNEL ", channel, "");
  if not numeral_fits(n) or numeral_value(n) > (if whole then max_integer else max_real) then
    fault_about("NUMBER TOO LARGE ON CHANNEL ", channel, "");
  return if negative then -numeral_value(n) else numeral_value(n)
end;

public procedure ininteger(integer channel; name integer int);
begin
  integer n;
  n := round(take_number(channel, true));
  int := n
end;

public procedure inreal(integer channel; name real re);
begin
  real x;
  x := shorten(take_number(channel, false));
  re := x
end;
