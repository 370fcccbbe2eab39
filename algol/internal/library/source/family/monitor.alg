// The lines of MONITOR and DUMP (UP-7636 9.9, 9.10).

// The file that the latest MONITOR declaration gave.
public integer monitor_file;

// A dialect may set a closure (text, any) that puts a value in its own way.
public integer own_shown_value;

// What a line shows: a name, any subscripts, and any value.
layout report (header[order]; string title; subscript_count, subscripts; descriptor shown; boolean alpha);

procedure put_real(integer t; double x; integer digits);
begin
  buffer d[decimal];
  to_decimal(d, x);
  round_decimal(d, digits);
  put_scaled(t, d, digits, if digits > 8 then 'D' else 'E')
end;

procedure put_value(integer t; any v; boolean alpha);
begin
  integer type;
  type := part(integer, v, 0);
  if alpha then
  begin
    put_char(t, ''');
    put_string(t, new_view(address(v) + 1, 6, false));
    put_char(t, ''')
  end
  else if type = integer_type then put_integer(t, part(integer, v, 1), 10)
  else if type = boolean_type then put_string(t, if part(boolean, v, 1) then "TRUE" else "FALSE")
  else if type = real_type or type = double_type then put_real(t, scalar(v), if type = real_type then 8 else 18)
  else
  begin
    v := convert(v, long_complex_type);
    put_string(t, "COMPLEX(");
    put_real(t, part(double, v, 1), 8);
    put_char(t, ',');
    put_real(t, part(double, v, 3), 8);
    put_char(t, ')')
  end
end;

procedure write_report(integer r);
begin
  integer t, i;
  open_line(r);
  t := r.order_line;
  put_string(t, r.title);
  for i := 0 step 1 until r.subscript_count - 1 do
  begin
    put_char(t, if i = 0 then '[' else ',');
    put_integer(t, r.subscripts[i], 10)
  end;
  if r.subscript_count > 0 then put_char(t, ']');
  if type_of(r.shown) != void_type then
  begin
    put_string(t, " := ");
    if own_shown_value != 0 then call(void, own_shown_value, t, evaluate(r.shown)) else put_value(t, evaluate(r.shown), r.alpha)
  end;
  give_line(r)
end;

// A descriptor of zeros stands for no value.
public procedure monitor_line(integer f; string title; integer rank, subscripts; descriptor d; boolean alpha);
begin
  buffer r[report];
  if f = 0 then fault_in(unknown_file_fault, "MONITOR");
  fill_words(r, order, 0);
  r.order_file := f;
  r.order_writes := true;
  r.order_routine := "MONITOR";
  r.title := title;
  r.subscript_count := rank;
  r.subscripts := subscripts;
  r.shown := d;
  r.alpha := alpha;
  obey_order(r, entry(write_report))
end;

// A line for each element, by rows.
public procedure dump_array(integer f; string title; integer dope; boolean alpha);
begin
  integer mark, subscripts, k, i, rest, d;
  mark := activity.cleanups;
  subscripts := push_cleanup(dope.rank, 0);
  for k := 0 step 1 until dope.count - 1 do
  begin
    rest := k;
    for i := dope.rank - 1 step -1 until 0 do
    begin
      d := dimension_of(dope, i);
      subscripts[i] := d.below + 1 + rest mod (d.upper - d.below);
      rest := rest div (d.upper - d.below)
    end;
    monitor_line(f, title, dope.rank, subscripts, nth_element(dope, k), alpha)
  end;
  unwind_cleanups(mark)
end;
