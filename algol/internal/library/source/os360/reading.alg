// The input procedures of OS/360 ALGOL (C28-6615 6.2, and examples 5 and 7 of appendix 3).

public procedure read_symbol(integer number; string symbols; name integer destination);
begin
  integer d, n;
  d := for_input(number);
  n := character_number(symbols, d.characters[d.column - 1]);
  go_to_column(d, d.column + 1);
  destination := n
end;

// Passes over characters until recognise(scanner) takes an item. Fewer than K blanks
// mean nothing within one. K blanks end it, and so does a character that cannot begin another.
procedure find_item(integer number, s, recognise);
begin
  integer d, p;
  boolean found;
  do
  begin
    d := for_input(number);
    s.last_place := d.characters + d.record_length - 1;
    s.gap := d.delimiter_length - 1;
    p := d.characters + d.column - 1;
    while p <= s.last_place and not found do
    begin
      s.next_place := p;
      found := p[0] != ' ' and call(boolean, recognise, s);
      p := if found then s.next_place else p + 1
    end;
    while p <= s.last_place and p[0] = ' ' and p <= s.next_place + s.gap do p := p + 1;
    if p <= s.last_place and p <= s.next_place + s.gap and character_number("0123456789+-.'", p[0]) = 0 then p := p + 1;
    go_to_column(d, p - d.characters + 1)
  end until found
end;

boolean procedure at_number(integer s); return scan_number(s, "'");

// The next number, which must suit a type.
double procedure next_number(integer number, type);
begin
  buffer s[scanner];
  find_item(number, s, entry(at_number));
  if not s.scanned_fits or type != double_type and abs(s.scanned) > (if type = real_type then max_real else max_integer) then
    set_fault(data_set_of(number), " HAS A NUMBER OUT OF RANGE");
  return s.scanned
end;

boolean procedure at_word(integer s; string spelling);
begin
  integer start, i;
  start := s.next_place;
  while i < string_length(spelling) and scan_character(s, char_at(spelling, i)) do i := i + 1;
  if i = string_length(spelling) then return true;
  s.next_place := start
end;

boolean procedure at_truth(integer s);
begin
  s.scanned := if at_word(s, "'TRUE'") or at_word(s, "'true'") then 1 else 0;
  return s.scanned = 1 or at_word(s, "'FALSE'") or at_word(s, "'false'")
end;

boolean procedure next_truth(integer number);
begin
  buffer s[scanner];
  find_item(number, s, entry(at_truth));
  return s.scanned = 1
end;

// Reads a variable of any type.
procedure read_element(integer number; descriptor d);
begin
  d := locate(d);
  store(d, if type_of(d) = boolean_type then join(any, boolean_type, next_truth(number))
    else join(any, double_type, next_number(number, type_of(d))))
end;

procedure read_all(integer number; descriptor d); each_element(d, false, entry(read_element), number);

public procedure read_integer(integer number; name integer destination); read_all(number, descriptor_of(destination));
public procedure read_boolean(integer number; name boolean destination); read_all(number, descriptor_of(destination));
public procedure read_short(integer number; name real destination); read_all(number, descriptor_of(destination));
public procedure read_long(integer number; name double destination); read_all(number, descriptor_of(destination));

public procedure read_integers(integer number; integer array destination); read_all(number, descriptor_of(destination));
public procedure read_booleans(integer number; boolean array destination); read_all(number, descriptor_of(destination));
public procedure read_short_array(integer number; real array destination); read_all(number, descriptor_of(destination));
public procedure read_long_array(integer number; double array destination); read_all(number, descriptor_of(destination));
