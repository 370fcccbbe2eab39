// Work that is due when a block or a statement is left, through its end or by a jump.
// Each activity has a chain of it. A label unwinds the chain to what its own block had.

layout cleanup (earlier, work, size, contents[0]);

// Gives cleared words that last until the chain is unwound. Any closure is then called with their address.
public integer procedure push_cleanup(integer words, closure);
begin
  integer c;
  c := allocate(cleanup + words);
  c.work := closure;
  c.size := cleanup + words;
  c.earlier := activity.cleanups;
  activity.cleanups := c;
  return c.contents
end;

public procedure unwind_cleanups(integer mark);
begin
  integer c;
  for c := activity.cleanups while c != mark and c != 0 do
  begin
    activity.cleanups := c.earlier;
    if c.work != 0 then call(void, c.work, c.contents);
    release(c, c.size)
  end
end;

layout keepsake (home, n, words[0]);

procedure restore(integer k); move_words(k.home, k.words, k.n);

// Sees that some words get their present contents back.
public procedure preserve_words(integer place, n);
begin
  integer k;
  k := push_cleanup(keepsake + n, entry(restore));
  k.home := place;
  k.n := n;
  move_words(k.words, place, n)
end;
