// An own array whose bounds may differ at each entry of its block.
// The elements that are within both the old bounds and the new keep their values (Revised Report 5.2.5).

// The address in the old array of element number k of the new, or 0.
integer procedure old_place(integer old, new, k);
begin
  integer n, a, b, subscript, place;
  place := old.origin;
  for n := new.rank - 1 step -1 until 0 do
  begin
    a := dimension_of(old, n);
    b := dimension_of(new, n);
    subscript := b.below + 1 + k mod (b.upper - b.below);
    if subscript <= a.below or subscript > a.upper then return 0;
    place := place + subscript * a.stride;
    k := k div (b.upper - b.below)
  end;
  return place
end;

boolean procedure same_bounds(integer old, new);
begin
  integer n;
  for n := 0 step 1 until old.rank - 1 do
    if dimension_of(old, n).below != dimension_of(new, n).below or dimension_of(old, n).upper != dimension_of(new, n).upper then
      return false;
  return old.rank > 0
end;

// Gives an array, whose dope vector is empty at first, the bounds that are in another.
public procedure renew_own(integer dope, bounds, type, rank);
begin
  integer k, from;
  if same_bounds(dope, bounds) then return;
  point_array(bounds, allocate(shape_array(bounds, type, rank, 0, false, true)));
  if dope.rank > 0 then
  begin
    for k := 0 step 1 until bounds.count - 1 do
    begin
      from := old_place(dope, bounds, k);
      if from != 0 then bounds.first[k] := from[0]
    end;
    release(dope.first, dope.count)
  end;
  move_words(dope, bounds, dope_header + rank * dimension)
end;
