// Dope vectors. An element lies at origin + the sum of each subscript times its stride.

// Set by a dialect in which an upper bound may be less than its lower bound.
public boolean empty_arrays;

constant most_words = 0o777777;

// The words of a dope vector that describe dimension n, counted from 0.
public pure integer procedure dimension_of(integer dope, n); return dope + dope_header + n * dimension;

// The dimension that varies nth fastest.
integer procedure nth_fastest(integer dope, n; boolean by_columns);
  return dope + dope_header + dimension * (if by_columns then n else dope.rank - 1 - n);

// Completes a dope vector that has its bounds, and gives the words that the array needs.
// length and ascii describe the elements of a string array.
public integer procedure shape_array(integer dope, type, rank, length; boolean by_columns, ascii);
begin
  integer n, d, extent, count;
  dope.type := type;
  dope.rank := rank;
  dope.width := type_words(type);
  dope.view := 0;
  if type = string_type then
  begin
    dope.view := as(integer, new_view(0, length, ascii));
    dope.width := string_words(as(string, dope.view))
  end;
  count := 1;
  for n := 0 step 1 until rank - 1 do
  begin
    d := nth_fastest(dope, n, by_columns);
    d.stride := count * dope.width;
    extent := d.upper - d.below;
    if extent <= 0 then
      if empty_arrays then extent := 0 else fault(array_fault);
    if extent > most_words or double(extent) * d.stride > most_words then fault(memory_fault);
    count := count * extent
  end;
  dope.count := count;
  return count * dope.width
end;

// Makes an array begin at an address.
public procedure point_array(integer dope, first);
begin
  integer n, d;
  dope.first := first;
  for n := 0 step 1 until dope.rank - 1 do
  begin
    d := dope + dope_header + n * dimension;
    first := first - (d.below + 1) * d.stride
  end;
  dope.origin := first
end;

// Gives a new array its cleared words.
public procedure place_array(integer dope, first);
begin
  point_array(dope, first);
  if dope.type = string_type then fill_words(first, dope.count * dope.width, blank_word(as(string, dope.view)))
end;

// The address of element number k, counted from 0, of an array that need not be contiguous.
public pure integer procedure element_address(integer dope, k; boolean by_columns);
begin
  integer place, n, d, extent;
  place := dope.first;
  for n := 0 step 1 until dope.rank - 2 do
  begin
    d := nth_fastest(dope, n, by_columns);
    extent := d.upper - d.below;
    place := place + k mod extent * d.stride;
    k := k div extent
  end;
  return place + k * nth_fastest(dope, dope.rank - 1, by_columns).stride
end;

// Calls closure(context, descriptor) for d, or if that is an array, for each of its elements.
public procedure each_element(descriptor d; boolean by_columns; integer closure, context);
begin
  integer dope, k, place;
  if kind_of(d) != array_kind then
  begin
    call(void, closure, context, d);
    return
  end;
  dope := part(integer, d, 0);
  for k := 0 step 1 until dope.count - 1 do
  begin
    place := element_address(dope, k, by_columns);
    if dope.type = string_type then
    begin
      place := place + dope.view;
      call(void, closure, context, describe(constant_kind, string_type, address(place)))
    end
    else call(void, closure, context, describe(variable_kind, dope.type, place))
  end
end;

integer procedure dope_words(integer dope); return dope_header + dope.rank * dimension;

// The words for copy_array: a dope vector, then the elements as some type.
public integer procedure copy_size(integer dope, type);
  return dope_words(dope) + dope.count * (if type = dope.type then dope.width else type_words(type));

// Makes the copy of an array that is called by value, and gives its dope vector.
public integer procedure copy_array(integer dope, type, copy; boolean by_columns);
begin
  integer words, k, from;
  string view;
  view := as(string, dope.view);
  move_words(copy, dope, dope_words(dope));
  words := shape_array(copy, type, dope.rank, string_length(view), by_columns, is_ascii(view));
  place_array(copy, copy + dope_words(dope));
  if words = 0 then return copy;
  if type = dope.type and dope.view = copy.view and
     element_address(dope, dope.count - 1, by_columns) + dope.width = dope.first + words
  then move_words(copy.first, dope.first, words)
  else for k := 0 step 1 until dope.count - 1 do
  begin
    from := element_address(dope, k, by_columns);
    if type = string_type then
      assign_string(as(string, copy.first + k * copy.width + copy.view), as(string, from + dope.view))
    else store(describe(variable_kind, type, copy.first + k * copy.width),
               evaluate(describe(constant_kind, dope.type, from)))
  end;
  return copy
end;
