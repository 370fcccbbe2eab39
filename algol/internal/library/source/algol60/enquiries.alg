// The simple functions and environmental enquiries of the Modified Report (appendix 2), and two of other compilers.

// A lower bound may exceed its upper bound (Modified Report 5.2.4.3).
public procedure allow_empty_arrays; empty_arrays := true;

public pure integer procedure iabs(integer e); return abs(e);

public pure integer procedure maxint; return max_integer;
public pure real procedure maxreal; return as(real, 0o377777777777);
public pure real procedure minreal; return as(real, 0o000400000000);

// 2**-26, the last place of 1.0.
public pure real procedure epsilon; return as(real, 0o147400000000);

public pure real procedure circle_ratio; return 3.14159265359;

integer seed;

// A real from 0 up to 1, by Park and Miller's generator. Every run gets the same sequence.
public real procedure random_fraction;
begin
  if seed = 0 then seed := 1108;
  seed := 16807 * (seed mod 127773) - 2836 * (seed div 127773);
  if seed < 0 then seed := seed + 2147483647;
  return shr(seed, 4) / 134217728
end;
