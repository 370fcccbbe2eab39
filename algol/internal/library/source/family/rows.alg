// Rows of arrays (UP-7636 6.5, 6.6.1).

// An array that is not all in core has (its keeper, 0) as its view, and its elements count from address 0.
// pin_kept takes (keeper, element, owner), and gives the element's place in core. Its row stays
// there until the same owner pins another, or the cleanups are unwound.
public layout array_keeper (kept_values[keeper], pin_kept);

public integer procedure pinned(integer dope, element, owner);
  return if dope.view = 0 then element else call(integer, left(dope.view).pin_kept, left(dope.view), element, owner);

// Makes row describe the last dimensions of an array, as many as there are stars, after n subscripts.
public integer procedure select_row(integer row, dope, n, subscripts, stars);
begin
  integer i, d, first;
  if dope.rank != n + stars then fault(dimensions_fault);
  move_words(row, dope, dope_header);
  first := dope.first;
  for i := 0 step 1 until n - 1 do
  begin
    d := dimension_of(dope, i);
    if subscripts[i] <= d.below or subscripts[i] > d.upper then fault(subscript_fault);
    first := first + (subscripts[i] - d.below - 1) * d.stride;
    row.count := row.count div (d.upper - d.below)
  end;
  move_words(dimension_of(row, 0), dimension_of(dope, n), stars * dimension);
  row.rank := stars;
  if stars = 1 then
  begin
    first := pinned(dope, first, row);
    row.view := 0
  end;
  point_array(row, first);
  return row
end;

// FILL. Words beyond the row are ignored.
public procedure fill_row(integer row, words, n);
  move_words(row.first, words, if n < row.count * row.width then n else row.count * row.width);
