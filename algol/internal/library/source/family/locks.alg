// Waiting for a lock that may be held while a device works.

constant quick_looks = 16, longest_pause = 100;

// Returns when the lock has been seen clear. After a few looks it sleeps, for ever more milliseconds.
public procedure await_unlocking(integer cell);
begin
  integer looks, pause;
  while cell[0] != 0 do
    if looks < quick_looks then looks := looks + 1
    else
    begin
      if pause < longest_pause then pause := 2 * pause + 1;
      er("TWAIT$", 0, pause)
    end
end;
