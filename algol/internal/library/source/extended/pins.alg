// A row of an array on the drum is used at its address, so its page must stay in core.
//
// A pin counts as one of the page's users. It is a cleanup, which compiled code unwinds after the statement.
// The activity's pins are also on a list of their own, the latest first.

layout pin (earlier_pin, owner, pinned_pager, pinned_page);

procedure add_users(integer held, n);
begin
  await_unlocking(address(held.pinned_pager.pager_lock));
  lock(address(held.pinned_pager.pager_lock));
  held.pinned_page.page_users := held.pinned_page.page_users + n;
  held.pinned_pager.pager_lock := 0
end;

procedure unpin(integer held);
begin
  activity.task.task_pins := held.earlier_pin;
  add_users(held, -1)
end;

// Takes charge of a page whose user has been counted. An owner, such as a row in a loop, holds one page at a time.
public procedure hold_page(integer p, g, owner);
begin
  integer held;
  held := activity.task.task_pins;
  while held != 0 and held.owner != owner do held := held.earlier_pin;
  if held != 0 then add_users(held, -1)
  else
  begin
    held := push_cleanup(pin, entry(unpin));
    held.owner := owner;
    held.earlier_pin := activity.task.task_pins;
    activity.task.task_pins := held
  end;
  held.pinned_pager := p;
  held.pinned_page := g
end;

// Gives a new activity, whose parameters may be rows, a pin for each of this one's.
public procedure bequeath_pins(integer heir);
begin
  integer own_cleanups, held, copy;
  own_cleanups := activity.cleanups;
  activity.cleanups := 0;
  held := activity.task.task_pins;
  while held != 0 do
  begin
    copy := push_cleanup(pin, entry(unpin));
    copy.pinned_pager := held.pinned_pager;
    copy.pinned_page := held.pinned_page;
    copy.earlier_pin := heir.task.task_pins;
    heir.task.task_pins := copy;
    add_users(copy, 1);
    held := held.earlier_pin
  end;
  heir.cleanups := activity.cleanups;
  activity.cleanups := own_cleanups
end;
