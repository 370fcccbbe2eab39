// The printing procedures of other compilers. They use channel 1, and take values of any type.

// Racket's printn and prints.
public procedure print_bare(any v);
begin
  buffer t[text], space[number_room];
  integer type;
  type := part(integer, v, 0);
  begin_text(t, space, number_room);
  if type = string_type then outstring(1, part(string, v, 1))
  else if type = boolean_type then put_string(t, if part(boolean, v, 1) then "true" else "false")
  else if type = integer_type then put_integer(t, part(integer, v, 1), 10)
  else put_shortest(t, shorten(scalar(v)));
  send_text(1, t)
end;

public procedure print_line(any v);
begin
  print_bare(v);
  outnewline(1)
end;

constant column_width = 17, column_digits = 8;

// One parameter of NASE A60's vprint.
public procedure print_column(any v);
begin
  buffer t[text], space[number_room], number[text], digit_space[number_room], d[decimal];
  integer type;
  type := part(integer, v, 0);
  if type = string_type then outstring(1, part(string, v, 1))
  else if type = boolean_type then outstring(1, if part(boolean, v, 1) then " T " else " F ")
  else
  begin
    begin_text(number, digit_space, number_room);
    if type = integer_type then put_integer(number, part(integer, v, 1), 10)
    else
    begin
      to_decimal(d, scalar(v));
      round_decimal(d, column_digits);
      put_scaled(number, d, column_digits, 'e')
    end;
    begin_text(t, space, number_room);
    put_justified(t, number, column_width);
    put_char(t, ' ');
    send_text(1, t)
  end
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

// GNU MARST's print puts each value on a line, after its name if it has one.
public procedure print_named(string title; descriptor d);
begin
  integer dope, k;
  any v;
  if kind_of(d) != array_kind then
  begin
    v := evaluate(d);
    outstring(1, title);
    if string_length(title) > 0 then outstring(1, " = ");
    if part(integer, v, 0) != string_type then print_line(v)
    else
    begin
      outstring(1, "\"");
      print_bare(v);
      outstring(1, "\"\n")
    end;
    return
  end;
  dope := part(integer, d, 0);
  for k := 0 step 1 until dope.count - 1 do
  begin
    outstring(1, title);
    print_subscripts(dope, k);
    print_line(evaluate(describe(constant_kind, dope.type, element_address(dope, k, false))))
  end
end;
