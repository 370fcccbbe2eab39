// The checks on the parameters of a formal procedure, which only the procedure that is called can make (7.3.2.2).

// Integer, real and complex are 1, 2 and 3, whether long or not. What is no number is 0.
integer procedure quality(integer type);
  return if type <= complex_type then type else if type = double_type then 2 else if type = long_complex_type then 3 else 0;

boolean procedure assignable(integer to, from); return to = from or quality(from) > 0 and quality(from) <= quality(to);

procedure require(boolean holds); if not holds then fault(argument_count_fault);

// Gives back a descriptor that suits a formal of some type, which takes a value from it, gives it one, or both.
public descriptor procedure w_conform(descriptor d; integer type; boolean takes, gives);
begin
  require(kind_of(d) != array_kind);
  if takes then require(assignable(type, type_of(d)));
  if gives and (not takes or kind_of(d) = variable_kind or kind_of(d) = element_kind) then require(assignable(type_of(d), type));
  return d
end;

public integer procedure w_conform_array(descriptor d; integer type, rank);
begin
  require(kind_of(d) = array_kind and type_of(d) = type and part(integer, d, 0).rank = rank);
  return part(integer, d, 0)
end;
