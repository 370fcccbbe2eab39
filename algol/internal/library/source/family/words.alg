// Transfers without editing: an asterisk and a list, or a count and a row (UP-7636 11.3.2.2, 11.3.4.2).
// Each moves one record, and no more words than that has.

pure integer procedure least(integer a, b); return if a < b then a else b;

procedure write_element(integer o; descriptor d);
begin
  any v;
  integer n;
  v := evaluate(d);
  n := least(type_words(type_of(d)), o.order_size - o.order_column);
  move_words(o.order_record + o.order_column, address(v) + 1, n);
  o.order_column := o.order_column + n
end;

procedure read_element(integer o; descriptor d);
  if o.order_column + type_words(type_of(d)) <= o.order_length then
  begin
    store(d, join(any, type_of(d), as(long_complex, o.order_record[o.order_column])));
    o.order_column := o.order_column + type_words(type_of(d))
  end;

procedure note_words(integer o, n); if o.order_file != 0 then o.order_file.words_read := n;

public procedure transfer_unedited(integer o);
  if o.order_writes then
  begin
    run_order_list(o, entry(write_element));
    give_record(o, o.order_column)
  end
  else
  begin
    take_record(o);
    run_order_list(o, entry(read_element));
    note_words(o, o.order_column)
  end;

public procedure transfer_row(integer o);
begin
  integer row, n;
  row := o.order_words;
  n := least(if o.order_count < 0 then 0 else o.order_count, row.count * row.width);
  if o.order_writes then
  begin
    n := least(n, o.order_size);
    move_words(o.order_record, row.first, n);
    give_record(o, n)
  end
  else
  begin
    take_record(o);
    n := least(n, o.order_length);
    move_words(row.first, o.order_record, n);
    note_words(o, n)
  end
end;
