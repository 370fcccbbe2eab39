// Arithmetic for a program that deals with its own exceptional conditions: by OVERFLOW,
// UNDERFLOW and MSGLEVEL (8.3), or by the records of class EXCEPTION that took their place in 1972.

// The conditions after the program checks.
constant root_error = 5, exponential_error = 6, logarithm_error = 7, angle_error = 8, end_of_data = 9;
constant conditions = 10, message_length = 64;

layout exception (heading; boolean noted; allowed, action; boolean shown; wording[0]);

// INTOVFL, INTDIVZERO, OVFL, UNFL, DIVZERO, SQRTERR, EXPERR, LNLOGERR, SINCOSERR and ENDFILE.
public buffer w_conditions[conditions];

public boolean w_overflow, w_underflow;
boolean counting; // a program check is counted, and the program goes on
integer message_level;

// Where a fault in the operation that is being attempted leads.
boolean attempting;
label escape;

string procedure standard_message(integer condition);
  case condition of
  begin
    return "INTEGER OVERFLOW";
    return "Integer division by zero."; // programs for Awe may look for these words
    return "OVERFLOW";
    return "UNDERFLOW";
    return "DIV BY ZERO";
    return "NEGATIVE ARGUMENT IN SQRT";
    return "ARGUMENT OUT OF RANGE IN EXP";
    return "RESULT UNDEFINED IN LN";
    return "ARGUMENT OUT OF RANGE IN SIN OR COS";
    return "READER EOF"
  end;

string procedure message_of(integer r); return new_view(right(r) + exception, message_length, true);

procedure warn(string what, detail);
begin
  buffer t[text], space[print_width];
  begin_text(t, space, print_width);
  w_put_place(t, what, current_line);
  if string_length(detail) > 0 then put_string(t, " - ");
  put_string(t, detail);
  w_new_line;
  w_print(t, 1)
end;

procedure note_check(integer condition);
begin
  w_count_check(condition);
  if condition = w_real_underflow then w_underflow := true else w_overflow := true;
  if message_level > 0 or message_level < 0 and condition != w_real_underflow then
  begin
    warn(standard_message(if condition = w_integer_overflow then w_real_overflow
      else if condition = w_integer_division then w_real_division else condition), "");
    message_level := message_level - sign_of(message_level)
  end
end;

// Deals with a condition, and gives the XCPACTION that is asked for.
integer procedure raise(integer condition);
begin
  integer r;
  attempting := false;
  r := w_conditions[condition];
  if counting and condition < w_checks then note_check(condition)
  else if r != 0 then
  begin
    r.noted := true;
    r.allowed := r.allowed - 1;
    if r.allowed < 0 then fault_in(w_condition_fault, message_of(r));
    if r.shown then warn("***** ERROR", message_of(r));
    return r.action
  end
end;

double procedure outcome(integer condition; double usual, adjusted);
begin
  integer action;
  action := raise(condition);
  return if action = 1 then adjusted else if action = 2 then 0 else usual
end;

// MAXREAL, with the sign of a number.
double procedure extreme(double x); return if x < 0 then -double(real(max_real)) else double(real(max_real));

procedure intercept(integer code);
  if attempting and code >= overflow_fault and code <= range_fault then goto escape;

procedure meet_end_of_data; raise(end_of_data);

public procedure w_open_conditions(integer class; boolean count);
begin
  integer condition, r;
  for condition := 0 step 1 until conditions - 1 do
    if condition != w_real_underflow then
    begin
      r := w_conditions[condition] := w_new_record(class);
      r.noted := false;
      r.allowed := r.action := 0;
      r.shown := true;
      w_move(standard_message(condition), message_of(r))
    end;
  counting := count;
  w_last_serial := 0;
  fault_handler := entry(intercept);
  w_on_end_of_data := entry(meet_end_of_data)
end;

public integer procedure w_message_level(integer level);
begin
  w_message_level := message_level;
  message_level := level
end;

// The compiler numbers the operations in this order.
constant sum = 0, difference = 1, product = 2, quotient = 3, power = 4, remainder = 5;

// An overflow gives what the machine gives, and a division by zero the dividend.
public integer procedure w_guarded_integer(integer operation, m, n);
begin
  double exact;
  if operation >= quotient then
  begin
    if n != 0 then return if operation = quotient then m div n else m mod n;
    raise(w_integer_division);
    return m
  end;
  if operation = difference then n := -n;
  exact := if operation = product then double(m) * n else double(m) + n;
  if abs(exact) > max_integer then raise(w_integer_overflow);
  return if operation = product then m * n else m + n
end;

// The exponent of a power is passed as a double. An overflow usually gives zero.
public double procedure w_guarded_real(integer operation; double x, y);
begin
  double z;
  if operation = quotient and y = 0 then return outcome(w_real_division, x, extreme(x));
  if operation = power and x = 0 and y < 0 then return outcome(w_real_division, 1, extreme(1));
  escape := overflowed;
  attempting := true;
  case operation of
  begin
    z := x + y;
    z := x - y;
    z := x * y;
    z := x / y;
    z := w_power(x, entier(y))
  end;
  attempting := false;
  if z = 0 and operation >= product and x != 0 and y != 0 then raise(w_real_underflow);
  return z;
overflowed:
  if operation = power then x := w_power(sign_of(x), entier(y))
  else if operation >= product then x := sign_of(x) * sign_of(y);
  return outcome(w_real_overflow, 0, extreme(x))
end;

public long_complex procedure w_guarded_complex(integer operation; long_complex x, y);
begin
  if operation = quotient and y = 0 then
  begin
    integer action;
    action := raise(w_real_division);
    return if action = 1 then extreme(re(x)) else if action = 2 then 0 else x
  end;
  escape := overflowed;
  attempting := true;
  case operation of
  begin
    x := x + y;
    x := x - y;
    x := x * y;
    x := x / y;
    x := if y = 0 then 1 else complex_to_integer(x, entier(re(y)))
  end;
  attempting := false;
  return x;
overflowed:
  return outcome(w_real_overflow, 0, extreme(1))
end;

public real procedure w_guarded_shorten(double x);
begin
  if abs(x) > max_real then return outcome(w_real_overflow, 0, extreme(x));
  if x != 0 and shorten(x) = 0 then raise(w_real_underflow);
  return shorten(x)
end;

// Applies a function of doubles. If the value is to be a real, it must be within their range.
public double procedure w_guarded_function(integer condition, closure; double x; boolean long);
begin
  double y;
  escape := undefined;
  attempting := true;
  y := call(double, closure, x);
  attempting := false;
  if long or abs(y) <= max_real then return y;
undefined:
  case condition - root_error of
  begin
    y := double_sqrt(abs(x));
    y := extreme(1);
    y := extreme(-1);
    y := 0
  end;
  return outcome(condition, 0, y)
end;
