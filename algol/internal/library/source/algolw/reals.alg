// Real and complex fields, in the scaled, aligned and free-point formats of 1972.

// No more digits are shown in free-point format than the precision warrants.
constant real_digits = 8, long_digits = 17;

// A field spends this many columns on a sign, a point and a scale factor.
constant overhead = 7;

// Awe rounds a tie to the even digit.
procedure round_to_even(integer d, keep);
begin
  integer last;
  last := decimal_digits - 1;
  while last > 0 and d.digits[last] = 0 do last := last - 1;
  if last = keep and d.digits[last] = 5 and (keep = 0 or d.digits[keep - 1] mod 2 = 0) then cut_decimal(d, keep)
  else round_decimal(d, keep)
end;

procedure put_free(integer t, d, n);
begin
  round_to_even(d, n);
  put_general(t, d, n, ''')
end;

// Where R_W leaves no room for digits, they are counted as Awe counts them.
integer procedure significant(boolean scaled);
begin
  integer n;
  n := w_clamp(w_real_width) - overhead;
  if scaled then return if n > 0 then n else 7;
  return if n > 0 then n else if n = 0 then 1 else 6
end;

procedure edit(integer t; double x; boolean long);
begin
  buffer d[decimal];
  integer letter, n, most;
  to_decimal(d, x);
  letter := bor(shr(w_real_format, 27), 'a' - 'A');
  n := if w_real_places < 0 then 0 else w_clamp(w_real_places);
  if letter = 'a' and (if d.exponent > 0 then d.exponent else 1) + n + 2 <= print_width then
  begin
    round_to_even(d, d.exponent + n);
    d.negative := x < 0;
    put_aligned(t, d, n)
  end
  else if letter = 's' and x = 0 then put_string(t, "0    ")
  else if letter = 's' or letter = 'a' then
  begin
    n := significant(true);
    round_to_even(d, n);
    put_scaled(t, d, n, ''')
  end
  else
  begin
    n := significant(false);
    most := if long then long_digits else real_digits;
    put_free(t, d, if n > most then most else n)
  end
end;

constant room = print_width + overhead;

public procedure w_write_real(double x; boolean long);
begin
  buffer t[text], space[room];
  begin_text(t, space, room);
  edit(t, x, long);
  w_write_field(t, w_real_width)
end;

constant long_width = 22;

procedure write_fixed_field(double x; integer width);
begin
  buffer t[text], space[room], d[decimal];
  begin_text(t, space, room);
  to_decimal(d, x);
  put_free(t, d, width - overhead);
  w_write_field(t, width)
end;

// The fields of 1968: one for a real, and two on one line for a complex number (7.8.2).
public procedure w_write_fixed_fields(long_complex z; boolean both, long);
begin
  integer width;
  width := if long then long_width else w_usual_width;
  if both then w_make_room(2 * width + w_spacing);
  write_fixed_field(re(z), width);
  if both then write_fixed_field(im(z), width)
end;

procedure put_part(integer t; double x; boolean long; integer mark);
begin
  buffer number[text], space[room];
  integer width;
  begin_text(number, space, room);
  edit(number, x, long);
  // Both parts must fit on one line.
  width := w_clamp(2 * w_real_width + 2) div 2 - 1;
  w_justify(t, number, width);
  put_char(t, mark)
end;

public procedure w_write_complex(long_complex z; boolean long);
begin
  buffer t[text], space[print_width];
  begin_text(t, space, print_width);
  put_part(t, re(z), long, ' ');
  put_part(t, im(z), long, 'I');
  w_write_field(t, 0)
end;
