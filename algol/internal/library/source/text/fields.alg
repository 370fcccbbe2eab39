// The way along a field of input data, for the dialects whose data errors belong to a transfer.

// scan_at is the address of the next character, and scan_end that after the last.
public layout scan (scan_at, scan_end, scan_transfer);

public procedure begin_scan(integer s, transfer, characters, n);
begin
  s.scan_at := characters;
  s.scan_end := characters + n;
  s.scan_transfer := transfer
end;

// The next character, which is a blank at the end.
public pure integer procedure peek(integer s); return if s.scan_at < s.scan_end then s.scan_at[0] else ' ';

// Takes the next character if it is c.
public boolean procedure took(integer s, c);
  if s.scan_at < s.scan_end and s.scan_at[0] = c then
  begin
    s.scan_at := s.scan_at + 1;
    return true
  end;

// Takes any sign, and tells whether it is a minus.
public boolean procedure took_minus(integer s); return not took(s, '+') and took(s, '-');

public procedure take_blanks(integer s); while s.scan_at < s.scan_end and s.scan_at[0] = ' ' do s.scan_at := s.scan_at + 1;

// Adds any digits to a numeral.
public procedure take_digits(integer s, n; boolean after_point);
  while is_digit(peek(s)) do
  begin
    add_digit(n, s.scan_at[0], after_point);
    s.scan_at := s.scan_at + 1
  end;
