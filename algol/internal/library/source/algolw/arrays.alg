// Subarrays (7.3.2.3): a new dope vector over the same elements, built one subscript position at a time.

public procedure w_begin_subarray(integer sub, dope);
begin
  move_words(sub, dope, dope_header);
  sub.rank := 0
end;

public procedure w_keep_dimension(integer sub, dope, n);
begin
  move_words(dimension_of(sub, sub.rank), dimension_of(dope, n), dimension);
  sub.rank := sub.rank + 1
end;

public procedure w_fix_subscript(integer sub, dope, n, subscript);
begin
  integer d;
  d := dimension_of(dope, n);
  if subscript <= d.below or subscript > d.upper then fault(subscript_fault);
  sub.origin := sub.origin + subscript * d.stride
end;

// Where an array may be empty, an upper bound can still be only one less than its lower bound.
public procedure w_check_bounds(integer dope);
begin
  integer n;
  for n := 0 step 1 until dope.rank - 1 do
    if dimension_of(dope, n).upper < dimension_of(dope, n).below then fault(array_fault)
end;
