// Parameters must agree in type and kind (UP-7636 6.6.3, 10.2.2). These see to that where the compiler could not.

// A constant suits any arithmetic type but integer.
public pure descriptor procedure exact_argument(descriptor d; integer type);
begin
  if type_of(d) = type or type_of(d) = any_type then return d;
  if kind_of(d) != constant_kind or type = integer_type then fault(parameter_fault);
  convert(evaluate(d), type);
  return d
end;

// The records of SORT and MERGE take the type that they are asked for. Their length in words follows the dope vector.
procedure retype_record(integer dope, type);
begin
  integer words;
  words := dimension_of(dope, 1)[0];
  if words < type_words(type) then fault(parameter_fault);
  dimension_of(dope, 0).upper := words div type_words(type);
  shape_array(dope, type, 1, 0, false, false);
  point_array(dope, dope.first)
end;

public integer procedure array_argument(descriptor d; integer type);
begin
  integer dope;
  dope := part(integer, d, 0);
  if kind_of(d) != array_kind or type_of(d) != type and type_of(d) != any_type then fault(parameter_fault);
  if dope.type = type then return dope;
  if type_words(type) = dope.width then dope.type := type else retype_record(dope, type);
  return dope
end;

public pure integer procedure core_argument(integer dope);
begin
  if dope.view != 0 then fault(parameter_fault);
  return dope
end;
