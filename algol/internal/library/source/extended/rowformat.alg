// A format that is made at run time, as characters in an array (UP-7636 11.3.2.2).
// It becomes the phrases that the compiler would have made of it.

// source is the row, of which position is the next character. The next phrase goes at out, and the next string at strings.
layout parser (source, position, limit, out, strings; string routine);

constant widest = 63, widest_skip = 132, longest_string = 132, most_repeats = 262144, exhausted = -1;

procedure fail(integer p, code); fault_in(code, p.routine);

integer procedure raw(integer p); return if p.position < p.limit then char_at(as(string, p.source), p.position) else exhausted;

integer procedure next(integer p);
begin
  while raw(p) = ' ' do p.position := p.position + 1;
  return raw(p)
end;

boolean procedure got(integer p, c);
  if next(p) = c then
  begin
    p.position := p.position + 1;
    return true
  end;

// It is -1 if none comes next.
integer procedure number(integer p);
begin
  integer n;
  if not is_digit(next(p)) then return -1;
  while is_digit(next(p)) do
  begin
    n := 10 * n + raw(p) - '0';
    if n > most_repeats then fail(p, format_number_fault);
    p.position := p.position + 1
  end;
  return n
end;

procedure add(integer p, code, w, d);
begin
  p.out[0] := halves(code, d);
  p.out[1] := w;
  p.out := p.out + 2
end;

procedure close_group(integer p, opening);
begin
  add(p, closing, 0, p.out - opening - 2);
  right(opening[0]) := p.out - opening
end;

procedure literal(integer p);
begin
  integer n, c;
  while true do
  begin
    c := raw(p);
    if c = exhausted then fail(p, bad_format_fault);
    p.position := p.position + 1;
    if c = ''' and raw(p) != ''' then goto closed;
    if c = ''' then p.position := p.position + 1;
    if n = longest_string then fail(p, bad_phrase_fault);
    set_char(as(string, p.strings), n, c);
    n := n + 1
  end;
closed:
  add(p, string_phrase, as(integer, new_view(p.strings, n, false)) - p.out - 2, 0);
  p.strings := p.strings + (n + 5) div 6
end;

boolean procedure among(integer c; string letters);
begin
  integer i;
  for i := 0 step 1 until string_length(letters) - 1 do if char_at(letters, i) = c then return true
end;

procedure phrase(integer p);
begin
  integer letter, w, d;
  boolean minus;
  letter := next(p);
  if letter = exhausted then fail(p, bad_format_fault);
  if not among(letter, "ADEFILOPRSX") then fail(p, phrase_type_fault);
  p.position := p.position + 1;
  minus := letter = 'S' and not got(p, '+') and got(p, '-');
  w := number(p);
  if got(p, '.') then d := if among(letter, "DEFOPR") then number(p) else -1;
  if among(letter, "DO") then w := d := 0
  else if w < 0 or d < 0 or w = 0 and letter != 'S' then fail(p, bad_phrase_fault)
  else if w > (if among(letter, "SX") then widest_skip else widest) or d > widest then fail(p, format_number_fault);
  add(p, letter, if minus then -w else w, d)
end;

// Takes segments up to a right parenthesis. Each may open a group of its own, for its repeat part.
procedure specifications(integer p, depth);
begin
  integer count, opening;
  boolean slash;
  if depth >= format_depth - 1 then fail(p, bad_format_fault);
  while true do
  begin
    count := number(p);
    if count = 0 then fail(p, bad_phrase_fault);
    opening := if count > 1 and next(p) != 'X' then p.out else 0;
    if opening != 0 then add(p, counted_opening, count, 0);
    slash := got(p, '/');
    if slash then add(p, '/', 0, 0)
    else if got(p, ''') then literal(p)
    else if got(p, '(') then specifications(p, depth + 1)
    else phrase(p);
    if opening != 0 then close_group(p, opening);
    if got(p, ')') then return;
    if not (got(p, ',') or slash or next(p) = '/') then fail(p, if next(p) = exhausted then bad_format_fault else bad_phrase_fault)
  end
end;

// The order has the row as its words, and the routine that is to use the format as its count.
// No character gives more than three words of phrases, or half a word of strings.
public procedure use_row_format(integer o);
begin
  buffer p[parser];
  p.source := o.order_words.first;
  p.position := 0;
  p.limit := 6 * o.order_words.count * o.order_words.width;
  p.routine := o.order_routine;
  o.order_format := push_cleanup(4 * p.limit + 6, 0);
  p.out := o.order_format + 1;
  p.strings := o.order_format + 3 * p.limit + 6;
  if not got(p, '(') then fail(p, no_format_fault);
  add(p, endless_opening, 0, 0);
  specifications(p, 0);
  close_group(p, o.order_format + 1);
  call(void, o.order_count, o)
end;
