// The procedures of the Modified Report that put out a real.

// Eight digits tell most reals from their neighbours, and ten tell all. A whole number of up to eleven is put in full.
constant usual_digits = 8, most_digits = 10, most_whole = 11;

boolean procedure reads_back(integer d, places; real x);
begin
  buffer n[numeral], short[decimal];
  integer i;
  move_words(short, d, decimal);
  round_decimal(short, places);
  begin_numeral(n);
  for i := 0 step 1 until places - 1 do add_digit(n, '0' + short.digits[i], true);
  n.tens := n.tens + short.exponent;
  return numeral_value(n) <= max_real and nearest_real(numeral_value(n)) = abs(x)
end;

// Puts a real with as few digits as give it back.
public procedure put_shortest(integer t; real x);
begin
  buffer d[decimal];
  integer n;
  to_decimal(d, x);
  n := usual_digits;
  if d.exponent > n and d.exponent <= most_whole then n := d.exponent
  else while n < most_digits and not reads_back(d, n, x) do n := n + 1;
  round_decimal(d, n);
  put_general(t, d, most_whole, 'e')
end;

public procedure outreal(integer channel; real re);
begin
  buffer t[text], space[number_room];
  begin_text(t, space, number_room);
  put_shortest(t, re);
  put_char(t, ' ');
  send_text(channel, t)
end;

procedure send_element(integer channel; descriptor d); outreal(channel, shorten(scalar(evaluate(d))));

public procedure outarray(integer channel; real array source);
  each_element(descriptor_of(source), false, entry(send_element), channel);

// Ends the program with a message of its own.
public procedure program_fault(string str; real r);
begin
  buffer t[text], space[print_width];
  begin_text(t, space, print_width);
  put_string(t, "FAULT: ");
  put_string(t, str);
  put_char(t, ' ');
  put_shortest(t, r);
  fault_with(t)
end;
