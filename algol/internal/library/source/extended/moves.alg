// MOVE, COMPARE, the two conversions and ZIP (UP-7636 6.8, 6.10).

// Some characters: span_at is the position of the next, counted from the word at span_words.
public layout span (span_words, span_at, span_limit);

procedure begin_span(integer s, words, first, limit);
begin
  if first < 0 or first > 5 then fault_in(range_fault, "MOVE");
  s.span_words := words;
  s.span_at := first;
  s.span_limit := limit
end;

public procedure string_span(integer s, words, length, first); begin_span(s, words, first, length);

// It reaches to the end of a CORE array, or of a row that is on the drum.
public procedure array_span(integer s, dope, element, first);
begin
  integer rest;
  rest := dope.first + dope.count * dope.width - element;
  if dope.view != 0 then rest := (rest - 1) mod dimension_of(dope, dope.rank - 2).stride + 1;
  begin_span(s, pinned(dope, element, s), first, 6 * rest)
end;

// Takes n characters, and gives the position of the first.
integer procedure take(integer s, n);
begin
  if n < 1 then fault_in(range_fault, "MOVE");
  if s.span_at + n > s.span_limit then fault_in(subscript_fault, "MOVE");
  s.span_at := s.span_at + n;
  return s.span_at - n
end;

pure string procedure view(integer s); return as(string, s.span_words);

public procedure move_span(integer to, from, n);
begin
  integer i, source, destination;
  source := take(from, n);
  destination := take(to, n);
  for i := 0 step 1 until n - 1 do set_code(view(to), destination + i, code_at(view(from), source + i))
end;

public boolean procedure equal_span(integer to, from, n);
begin
  integer i, source, destination;
  source := take(from, n);
  destination := take(to, n);
  for i := 0 step 1 until n - 1 do
    if code_at(view(to), destination + i) != code_at(view(from), source + i) then return false;
  return true
end;

// MOVE OCT
public integer procedure span_value(integer s, n);
begin
  integer i, limit, c, sum;
  boolean minus;
  i := take(s, n);
  limit := i + n;
  while i < limit and char_at(view(s), i) = ' ' do i := i + 1;
  c := if i < limit then char_at(view(s), i) else ' ';
  minus := c = '-';
  if minus or c = '+' then i := i + 1;
  for i := i step 1 until limit - 1 do
  begin
    c := char_at(view(s), i);
    if not is_digit(c) then fault_in(non_numeric_fault, "MOVE");
    if sum > (max_integer - (c - '0')) div 10 then fault_in(large_datum_fault, "MOVE");
    sum := 10 * sum + c - '0'
  end;
  return if minus then -sum else sum
end;

// MOVE DEC
public procedure edit_span(integer s, n, x);
begin
  buffer t[text], space[12];
  integer i, first;
  first := take(s, n);
  begin_text(t, space, 12);
  put_char(t, if x != 0 and x < 0 then '-' else ' ');
  put_integer(t, abs(x), 10);
  if t.length > n then fault_in(field_width_fault, "MOVE");
  for i := 0 step 1 until n - 1 do
    set_char(view(s), first + i, if i < n - t.length then ' ' else space[i - n + t.length])
end;

// The row holds a @START statement, up to a period and a blank or to its end.
public procedure zip_row(integer row);
begin
  buffer t[text], space[card_width];
  integer i;
  begin_text(t, space, card_width);
  t.length := unpack_characters(space, card_width, row.first, row.count * row.width, false);
  for i := 1 step 1 until t.length - 1 do
    if space[i] = '@' or space[i] = ' ' and space[i - 1] = '.' then
    begin
      t.length := i;
      goto ended
    end;
ended:
  if t.length < 8 or row.first[0] != fieldata_word("@START") then fault_in(parameter_fault, "ZIP");
  if not submit_text(t) then fault_in(unknown_file_fault, "ZIP")
end;
