// TIME (8.5), and the time limit of the %ALGOL card. The run's time is word 026 of its control table.

constant ticks_a_second = 5000, time_used = 0o26, rounds_between_looks = 1000;
integer started, limit, rounds;

integer procedure elapsed;
begin
  integer ticks;
  er("PCT$", address(ticks), halves(1, time_used));
  return ticks - started
end;

// Zero seconds is no limit.
public procedure w_start_clock(integer seconds);
begin
  started := elapsed;
  limit := seconds * ticks_a_second
end;

// A program with a limit calls this wherever it may loop.
public procedure w_watch_clock;
begin
  rounds := rounds + 1;
  if rounds < rounds_between_looks then return;
  rounds := 0;
  if elapsed > limit then fault(w_time_fault)
end;

procedure print_time(integer sixtieths);
begin
  buffer t[text], space[40];
  begin_text(t, space, 40);
  put_string(t, "ELAPSED TIME IS ");
  put_digits(t, sixtieths div 3600, 10, 2);
  put_char(t, ':');
  put_digits(t, sixtieths div 60 mod 60, 10, 2);
  put_char(t, ':');
  put_digits(t, sixtieths mod 60, 10, 2);
  w_write_card(w_pass_text(t, t.length))
end;

integer procedure sixtieths_used; return elapsed * 60 div ticks_a_second;

public integer procedure w_time(integer unit);
begin
  integer sixtieths;
  sixtieths := sixtieths_used;
  if unit = 2 then print_time(sixtieths);
  return sixtieths
end;

// 1972 adds -1, the time of day, and 0, hundredths of a minute; and for 2 it counts 38400ths of a second and prints nothing.
public integer procedure w_later_time(integer unit);
  return if unit = -1 then er("TIME$") * 60 div 1000
    else if unit = 0 then sixtieths_used div 36
    else if unit = 2 then entier(elapsed * 38400d0 / ticks_a_second)
    else sixtieths_used;
