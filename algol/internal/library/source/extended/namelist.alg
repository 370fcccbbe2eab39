// Reading by a namelist (UP-7636 11.2.8, 11.3.2.2).
//
// The order's format is a closure from the two words of a name to a descriptor, which is zeros if there
// is no such name. A label is the first word of its descriptor. The namelist's own name has type format.

procedure column_one(integer o); bad_datum(o, column_one_fault);

boolean procedure in_name(integer c); return is_letter(c) or is_digit(c);

descriptor procedure take_name(integer o);
begin
  buffer t[text], space[12], words[2];
  integer c;
  begin_text(t, space, 12);
  for c := free_peek(o, false) while in_name(c) do
  begin
    put_char(t, c);
    o.order_column := o.order_column + 1
  end;
  fill_words(words, 2, fieldata_blanks);
  pack_text(words, t, false);
  return locate(call(descriptor, o.order_format, words[0], words[1]))
end;

// Takes "name =", and gives what is to have the values that follow.
descriptor procedure take_variable(integer o);
begin
  descriptor d;
  d := take_name(o);
  if in_name(free_symbol(o, false)) then bad_datum(o, split_name_fault);
  if type_of(d) = void_type or type_of(d) = label_type or type_of(d) = format_type then bad_datum(o, unknown_name_fault);
  if free_symbol(o, true) != '=' then bad_datum(o, no_address_fault);
  o.order_column := o.order_column + 1;
  return d
end;

procedure take_label(integer o);
begin
  descriptor d;
  o.order_column := o.order_column + 1;
  if not is_letter(free_peek(o, false)) then return;
  d := take_name(o);
  if type_of(d) != label_type then bad_datum(o, unknown_name_fault);
  unwind_cleanups(o.order_mark);
  goto part(label, d, 0)
end;

public procedure read_namelist(integer o);
begin
  buffer s[free_scan];
  descriptor d;
  integer c, taken, room;
  begin_free_scan(o, s);
  s.first_column := 1;
  s.slash_ends := true;
  first_column_used := entry(column_one);
  if free_peek(o, false) != ' ' then column_one(o);
  free_symbol(o, false);
  if type_of(take_name(o)) != format_type then bad_datum(o, namelist_name_fault);
  if free_symbol(o, false) = ',' then o.order_column := o.order_column + 1;
  for c := (if s.open_quote = 0 then begin_free_field(o) else s.open_quote) while c != '/' do
    if is_letter(c) then
    begin
      d := take_variable(o);
      room := if kind_of(d) = array_kind then part(integer, d, 0).count else 1;
      taken := 0
    end
    else if taken < room then
    begin
      read_free_element(o, if kind_of(d) = array_kind then nth_element(part(integer, d, 0), taken) else d);
      taken := taken + 1
    end
    else bad_datum(o, no_address_fault);
  take_label(o)
end;
