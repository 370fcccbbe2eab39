// SYSACT (C28-6615 6.3). Where the manual wants a data set to be open, it is opened.

constant most_in_section = 255, most_blanks = 255;

procedure refuse(integer function; string why); fault_about("SYSACT ", function, why);

integer procedure within(integer function, quantity, least, most);
begin
  if quantity < least or quantity > most then refuse(function, " HAS A QUANTITY OUT OF RANGE");
  return quantity
end;

// Gives a data set whose layout may be changed. One that is open but untouched is closed.
integer procedure unused(integer number, function);
begin
  integer d;
  d := data_set_of(number);
  if d.is_open and (d.record_number > 1 or d.column > 1 or d.is_loaded) then refuse(function, " NEEDS A CLOSED DATA SET");
  close_set(d);
  return d
end;

procedure set_layout(integer number, function, quantity);
begin
  integer d;
  boolean was_open;
  d := data_set_of(number);
  was_open := d.is_open;
  if function = 6 and d.record_length != within(6, quantity, 1, longest_record) then unused(number, 6).record_length := quantity;
  if function = 8 and d.section_length != within(8, quantity, 1, most_in_section) then unused(number, 8).section_length := quantity;
  if was_open then opened(number)
end;

procedure set_column(integer d, r);
begin
  if within(2, r, 1, d.record_length) <= d.column then go_to_record(d, d.record_number + 1);
  d.column := r
end;

procedure set_record(integer d, s);
begin
  integer n;
  n := d.record_number - record_pointer(d) + within(4, s, 1, max_integer - d.record_number);
  if d.is_printed and n <= d.record_number or d.set_number = 0 and n < d.record_number then
    set_fault(d, " CANNOT GO BACK TO A RECORD");
  go_to_record(d, n)
end;

procedure next_section(integer d, s);
  go_to_record(d, d.record_number - record_pointer(d) + d.section_length + within(15, s, 1, d.section_length));

procedure skip_records(integer d, function, n);
begin
  within(function, n, 1, max_integer - d.record_number);
  if d.section_length = 0 then go_to_record(d, d.record_number + n)
  else if function = 15 then next_section(d, n)
  else if n > d.section_length - record_pointer(d) then next_section(d, 1)
  else go_to_record(d, d.record_number + n)
end;

integer procedure state_of(integer d); return if not d.is_open then 0 else if exhausted(d) then -1 else 1;

procedure set_state(integer number, c); if within(12, c, 0, 1) = 1 then opened(number) else close_set(data_set_of(number));

// P is known only on opening, unless it has been set.
integer procedure length_of(integer d); return if d.record_length > 0 then d.record_length else opened(d.set_number).record_length;

integer procedure enquire(integer d, function);
  case function div 2 of
  begin
    return opened(d.set_number).column;            // 1: R
    return record_pointer(opened(d.set_number));   // 3: S
    return length_of(d);                           // 5: P
    return d.section_length;                       // 7: Q
    return d.delimiter_length;                     // 9: K
    return state_of(d);                            // 11: C
    return record_pointer(opened(d.set_number))    // 13: S. Any record can be found again, so there is nothing to note
  end;

procedure act(integer number, function, quantity);
  case function div 2 - 1 of
  begin
    set_column(opened(number), quantity);                                           // 2: R
    set_record(opened(number), quantity);                                           // 4: S
    set_layout(number, function, quantity);                                         // 6: P
    set_layout(number, function, quantity);                                         // 8: Q
    data_set_of(number).delimiter_length := within(10, quantity, 1, most_blanks);   // 10: K
    set_state(number, quantity);                                                    // 12: C
    skip_records(opened(number), function, quantity)                                // 14 and 15
  end;

public procedure sysact(integer number, function; name integer quantity);
  if function < 1 or function > 15 then refuse(function, " IS NO FUNCTION")
  else if function mod 2 = 1 and function < 15 then quantity := enquire(data_set_of(number), function)
  else act(number, function, quantity);
