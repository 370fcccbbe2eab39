// Referred arrays: references, equivalent rows and formal arrays, each with lower bounds of its own.

// Makes a dope vector describe the data of another.
public procedure refer_array(integer dope, original, rank);
begin
  if original.rank != rank then fault(if original.rank = 0 then reference_fault else dimensions_fault);
  move_words(dope, original, dope_header + rank * dimension)
end;

// Numbers dimension n, counted from 0, from another lower bound.
public procedure rebase_array(integer dope, n, lower);
begin
  integer d, shift;
  d := dimension_of(dope, n);
  shift := lower - 1 - d.below;
  d.below := lower - 1;
  d.upper := d.upper + shift;
  dope.origin := dope.origin - shift * d.stride
end;

public integer procedure synonym_row(integer dope, original, lower);
begin
  refer_array(dope, original, 1);
  rebase_array(dope, 0, lower);
  return dope
end;

// SIZE is that of the first dimension.
public pure integer procedure row_size(integer dope); return dimension_of(dope, 0).upper - dimension_of(dope, 0).below;
