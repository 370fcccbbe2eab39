// jff-algol's enquiries about the bounds of an array. Its dimensions are counted from 1.

integer procedure chosen_dimension(descriptor d; integer n);
begin
  if kind_of(d) != array_kind then fault(parameter_fault);
  if n < 1 or n > part(integer, d, 0).rank then fault(dimensions_fault);
  return dimension_of(part(integer, d, 0), n - 1)
end;

public integer procedure least_subscript(name any a; integer n); return chosen_dimension(descriptor_of(a), n).below + 1;
public integer procedure greatest_subscript(name any a; integer n); return chosen_dimension(descriptor_of(a), n).upper;
