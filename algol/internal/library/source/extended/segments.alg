// Segmented and absorbed arrays (UP-7636 9.6, 9.7).
//
// An array that is not CORE stays in core all the same while there is room. Otherwise pages.alg keeps it.

// An array stays in core only if it ends below array_ceiling, to leave room for the stack, files and pages.
constant longest_dimension = 4096, most_in_core = 160000, array_ceiling = most_in_core + 0o100000;

// An array in core, or its pager.
layout storage (place, size);

public procedure check_extents(integer dope, rank);
begin
  integer n;
  for n := 0 step 1 until rank - 1 do
    if dimension_of(dope, n).upper - dimension_of(dope, n).below > longest_dimension or
      dimension_of(dope, n).upper <= dimension_of(dope, n).below then fault(array_fault)
end;

// As shape_array, with no regard for the size of core. It gives the words of the array.
integer procedure shape(integer dope, type, rank);
begin
  integer n, d, words;
  check_extents(dope, rank);
  dope.type := type;
  dope.rank := rank;
  dope.view := 0;
  words := dope.width := type_words(type);
  for n := rank - 1 step -1 until 0 do
  begin
    d := dimension_of(dope, n);
    d.stride := words;
    if words > max_integer div 2 div (d.upper - d.below) then fault(memory_fault);
    words := words * (d.upper - d.below)
  end;
  dope.count := words div dope.width;
  return words
end;

procedure release_array(integer s); if s.size != 0 then release(s.place, s.size) else release_pager(s.place);

// Completes a dope vector that has its bounds. Unless the array is own, it lasts as long as the block.
public procedure place_segmented(integer dope, type, rank; boolean own);
begin
  integer words, first, s;
  words := shape(dope, type, rank);
  if words < most_in_core then first := allocate_below(words, array_ceiling);
  point_array(dope, first);
  if first = 0 then dope.view := halves(new_pager(dope), 0);
  if own then return;
  s := push_cleanup(storage, entry(release_array));
  s.place := if first = 0 then left(dope.view) else first;
  s.size := if first = 0 then 0 else words
end;

public procedure absorb_array(integer dope, type, rank, host, element);
begin
  if host.view != 0 or element + shape(dope, type, rank) > host.first + host.count * host.width then
    fault_in(array_fault, "ABSORB");
  point_array(dope, element)
end;
