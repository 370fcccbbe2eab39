// GNU MARST's print, which puts each value on a line of channel 1, after its name if it has one.

procedure print_value(any v);
begin
  integer type;
  type := part(integer, v, 0);
  if type = boolean_type then outstring(1, if part(boolean, v, 1) then "true" else "false")
  else if type = integer_type then outinteger(1, part(integer, v, 1))
  else if type != string_type then outreal(1, shorten(scalar(v)))
  else
  begin
    outstring(1, "\"");
    outstring(1, part(string, v, 1));
    outstring(1, "\"")
  end;
  outnewline(1)
end;

// Prints the subscripts of element number k, counted from 0.
procedure print_subscripts(integer dope, k);
begin
  buffer t[text], space[number_room];
  integer n, d, elements;
  elements := dope.count;
  for n := 0 step 1 until dope.rank - 1 do
  begin
    d := dimension_of(dope, n);
    elements := elements div (d.upper - d.below);
    begin_text(t, space, number_room);
    put_char(t, if n = 0 then '[' else ',');
    put_integer(t, d.below + 1 + k div elements, 10);
    send_text(1, t);
    k := k mod elements
  end;
  outstring(1, "] = ")
end;

public procedure print_named(string title; descriptor d);
begin
  integer dope, k;
  any v;
  if kind_of(d) != array_kind then
  begin
    v := evaluate(d);
    outstring(1, title);
    if string_length(title) > 0 then outstring(1, " = ");
    print_value(v);
    return
  end;
  dope := part(integer, d, 0);
  for k := 0 step 1 until dope.count - 1 do
  begin
    outstring(1, title);
    print_subscripts(dope, k);
    print_value(evaluate(describe(constant_kind, dope.type, element_address(dope, k, false))))
  end
end;
