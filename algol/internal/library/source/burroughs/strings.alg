// STRING variables and expressions. A string is a pointer that has room for just its characters.

constant longest_string = 65534, longest_number = 320;

procedure release_text(integer place);
  if place[0] != 0 then release(right(place[0]), pointer_room(as(descriptor, place[0])));

// The address of a variable that lasts as long as the present block. One that is all zeros is empty.
public integer procedure new_string; return push_cleanup(2, entry(release_text));

descriptor procedure temporary_string(integer n);
begin
  if n < 0 or n > longest_string then fault_in(range_fault, "STRING");
  return new_pointer(in_cells, word_code, push_cleanup(n, 0), n)
end;

descriptor procedure append(descriptor to, s); return replace_characters(to, s, pointer_room(s), false);

// A variable's value is copied, since the variable may be assigned while the value is still wanted.
public descriptor procedure string_value(descriptor s);
begin
  descriptor copy;
  copy := temporary_string(pointer_room(s));
  append(copy, s);
  return copy
end;

// d is the descriptor of the variable.
public procedure assign_text(descriptor d, s);
begin
  descriptor copy;
  if kind_of(d) != variable_kind then fault(parameter_fault);
  copy := new_pointer(in_cells, word_code, allocate(pointer_room(s)), pointer_room(s));
  append(copy, s);
  release_text(part(integer, d, 0));
  as(descriptor, part(integer, d, 0)[0]) := copy
end;

public descriptor procedure joined_strings(descriptor s, t);
begin
  descriptor both;
  both := temporary_string(pointer_room(s) + pointer_room(t));
  append(append(both, s), t);
  return both
end;

public descriptor procedure repeated_string(descriptor s; integer n);
begin
  descriptor all;
  if n > longest_string then fault_in(range_fault, "REPEAT");
  all := temporary_string(n * pointer_room(s));
  replace_characters(all, s, pointer_room(all), true);
  return all
end;

public descriptor procedure string_start(descriptor s; integer n);
begin
  if n < 0 or n > pointer_room(s) then fault_in(range_fault, "TAKE");
  return pointer_for(s, n)
end;

public descriptor procedure string_rest(descriptor s; integer n);
begin
  if n < 0 or n > pointer_room(s) then fault_in(range_fault, "DROP");
  return pointer_plus(s, n)
end;

// How many of the first characters are in a truth set.
public integer procedure leading_members(descriptor s; integer set);
begin
  integer n;
  while n < pointer_room(s) and in_truth_set(pointer_char(s, n), set) do n := n + 1;
  return n
end;

// The last n digits of a number's magnitude, or with n negative all that it has.
public descriptor procedure number_string(double x; integer n);
begin
  descriptor digits;
  digits := temporary_string(if n < 0 then longest_number else n);
  return pointer_for(digits, pointer_offset(replace_by_digits(digits, x, n)))
end;

public double procedure string_number(descriptor s);
begin
  buffer t[text], space[longest_number], reading[scanner];
  begin_text(t, space, longest_number);
  put_pointed(t, s, longest_number);
  trim_text(t);
  reading.next_place := space;
  reading.last_place := space + t.length - 1;
  reading.gap := longest_number;
  if not scan_number(reading, "@E") or not reading.scanned_fits or reading.next_place <= reading.last_place then
    fault_in(undefined_fault, "DECIMAL");
  return reading.scanned
end;

// Gives an element of a list some characters. A string takes them all, and a pointer as many as it has room for.
public procedure store_text(descriptor d; integer characters, n);
begin
  descriptor from, to;
  to := part(descriptor, evaluate(d), 1);
  from := new_pointer(in_cells, pointer_code(to), characters, n);
  if kind_of(d) = variable_kind then assign_text(d, from)
  else replace_characters(to, from, if n < pointer_room(to) then n else pointer_room(to), false)
end;
