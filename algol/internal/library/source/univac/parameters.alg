// Parameters of formal and external procedures (UP-7544 1.3.2, C2).

boolean procedure is_scalar(integer type); return type = integer_type or type = real_type or type = double_type;

// Checks what is passed for a parameter called by name. A variable must have the type specified;
// a number of another type is converted when it is used.
public descriptor procedure agreeing(descriptor d; integer type);
begin
  if kind_of(d) = array_kind or kind_of(d) = switch_kind then fault(parameter_fault);
  if type_of(d) = type then return d;
  if kind_of(d) = variable_kind or kind_of(d) = element_kind then fault(parameter_fault);
  if not is_scalar(type_of(d)) or not (is_scalar(type) or type = complex_type) then fault(parameter_fault);
  return d
end;
