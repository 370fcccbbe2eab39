// Parameters called by name, and values whose type is known only at run time.

// The descriptor's first word is itself the value. Only select makes one.
constant immediate_kind = switch_kind + 1;

// Any greater kind is the address of a keeper, which holds a variable that has no fixed place.
// Its closures take the keeper and the descriptor's first word; the second also takes an any.
public layout keeper (fetch_kept, store_kept);

// The type of a value that is an integer, and in its next word the label with that number.
public constant numeric_label = 0o77;

integer table type_sizes = (0, 1, 1, 2, 1, 1, 2, 4, 1, 1, 1, 1, 1, 1, 1, 1, 5, 2);

public pure integer procedure type_words(integer type); return type_sizes[type];

public pure integer procedure kind_of(descriptor d); return left(part(integer, d, 1));
public pure integer procedure type_of(descriptor d); return right(part(integer, d, 1));

public pure descriptor procedure describe(integer kind, type, payload);
  return join(descriptor, payload, halves(kind, type));

public any procedure evaluate(descriptor d);
begin
  integer payload, type;
  payload := part(integer, d, 0);
  type := right(part(integer, d, 1));
  case left(part(integer, d, 1)) of
  begin
    goto stored;
  stored:
    return join(any, type, as(long_complex, payload[0]));
    return if type = any_type then call(any, payload) else join(any, type, call(long_complex, payload));
    return evaluate(call(descriptor, payload));
    return call(any, payload, 0);
    fault(parameter_fault);
    fault(parameter_fault);
    return join(any, type, payload)
  end
  else return call(any, kind_of(d).fetch_kept, kind_of(d), payload)
end;

// Gives an integer, a real or a double as a double.
public pure double procedure scalar(any v);
begin
  integer type;
  type := part(integer, v, 0);
  if type = integer_type or type = numeric_label then return part(integer, v, 1);
  if type = real_type then return part(real, v, 1);
  if type != double_type then fault(parameter_fault);
  return part(double, v, 1)
end;

public pure any procedure convert(any v; integer type);
begin
  integer from;
  long_complex z;
  from := part(integer, v, 0);
  if from = type or type = any_type then return v;
  if from = numeric_label and type = label_type then return join(any, type, part(label, v, 2));
  if type = integer_type then return join(any, type, round(scalar(v)));
  if type = real_type then return join(any, type, shorten(scalar(v)));
  if type = double_type then return join(any, type, scalar(v));
  z := if from = long_complex_type then part(long_complex, v, 1)
    else if from = complex_type then part(complex, v, 1)
    else scalar(v);
  if type = complex_type then return join(any, type, shorten(re(z)), shorten(im(z)));
  if type != long_complex_type then fault(parameter_fault);
  return join(any, type, z)
end;

public long_complex procedure fetch_any(descriptor d; integer type);
begin
  any v;
  v := evaluate(d);
  return if part(integer, v, 0) = type then part(long_complex, v, 1) else part(long_complex, convert(v, type), 1)
end;

// Evaluates the subscripts of a subscripted variable.
public descriptor procedure locate(descriptor d);
  return if left(part(integer, d, 1)) = element_kind then call(descriptor, part(integer, d, 0)) else d;

// Assigns to a variable that has been located.
public procedure store(descriptor d; any v);
begin
  if kind_of(d) != variable_kind and kind_of(d) <= immediate_kind then fault(parameter_fault);
  v := convert(v, type_of(d));
  if kind_of(d) = variable_kind then move_words(part(integer, d, 0), address(v) + 1, type_sizes[type_of(d)])
  else call(void, kind_of(d).store_kept, kind_of(d), part(integer, d, 0), v)
end;

public procedure store_if_variable(descriptor d; any v);
  if kind_of(d) = variable_kind or kind_of(d) = element_kind then store(locate(d), v);

// Gives a descriptor of a variable, an array or a constant. A value goes in scratch, which holds an any.
public descriptor procedure settle(descriptor d; integer type, scratch);
begin
  d := locate(d);
  if kind_of(d) = variable_kind or kind_of(d) = array_kind or kind_of(d) > immediate_kind then return d;
  as(any, scratch[0]) := convert(evaluate(d), type);
  return describe(constant_kind, scratch[0], scratch + 1)
end;

// Gives the array, procedure or switch in a descriptor that must hold one.
// An array that has a keeper is on the drum, where only Extended ALGOL can reach it.
public integer procedure expect(descriptor d; integer kind, type);
begin
  if kind_of(d) != kind or type != any_type and type != type_of(d) then fault(parameter_fault);
  if kind = array_kind and part(integer, d, 0).view != 0 and type_of(d) != string_type then fault(parameter_fault);
  return part(integer, d, 0)
end;

// Applies n subscripts to what may be an array or a switch.
public descriptor procedure select(descriptor d; integer n, subscripts);
begin
  integer dope, place, i, bounds;
  if kind_of(d) = switch_kind and n = 1 then
    return describe(immediate_kind, type_of(d), call(integer, part(integer, d, 0), subscripts[0]));
  dope := expect(d, array_kind, any_type);
  if dope.rank != n then fault(dimensions_fault);
  place := dope.origin;
  for i := 0 step 1 until n - 1 do
  begin
    bounds := dope + dope_header + i * dimension;
    if subscripts[i] <= bounds.below or subscripts[i] > bounds.upper then fault(subscript_fault);
    place := place + subscripts[i] * bounds.stride
  end;
  return describe(variable_kind, dope.type, place)
end;
