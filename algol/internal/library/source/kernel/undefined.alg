// What the Revised Report leaves undefined, where only the running program can tell.

// 3.3.4.2. Arithmetic on unspecified parameters gives a double, which passes if it is whole.
public pure integer procedure integer_operand(any v);
begin
  if part(integer, v, 0) = integer_type then return part(integer, v, 1);
  if part(integer, v, 0) = real_type or round(scalar(v)) != scalar(v) then fault_in(undefined_fault, "INTEGER DIVISION");
  return round(scalar(v))
end;

// 4.6.6
public label procedure into_for; fault_in(undefined_fault, "A JUMP INTO A FOR STATEMENT");
