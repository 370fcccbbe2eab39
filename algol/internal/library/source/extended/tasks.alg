// Activities, tasks and events (UP-7636 12).
//
// One lock guards all of it. An activity that must wait does so in DACT$, and every change wakes
// all that wait. A task variable holds a serial number, which its activities have too.

// The record of an activity that EXECUTE starts. The parameters of its procedure follow.
layout started (own_activity[activity_record], own_task[task_record], arguments[0]);

// So many run at once, with identities and without. The rest are queued.
constant most_identified = 36, most_anonymous = 64;
constant stack_words = 2048;  // more than a new stack takes

integer task_lock, tasks, last_task, main, serials, spent;

public procedure task_entry; code;
public procedure stray_task; code;

integer procedure record_of(integer t); return t - activity_record;
integer procedure class_of(integer t); return if t.task_serial = 0 then 0 else 1;

procedure enlist(integer t);
begin
  if tasks = 0 then tasks := t else last_task.next_task := t;
  last_task := t
end;

procedure delist(integer t);
begin
  integer link, before;
  link := address(tasks);
  while link[0] != t do
  begin
    before := link[0];
    link := address(before.next_task)
  end;
  link[0] := t.next_task;
  if last_task = t then last_task := before
end;

procedure take_lock;
begin
  lock(address(task_lock));
  if main = 0 then
  begin
    main := activity.task;
    main.task_name := er("NAME$", 0);
    main.task_running := true;
    main.task_end := entry(end_task);
    enlist(main)
  end
end;

procedure wake_all;
begin
  integer t;
  t := tasks;
  while t != 0 do
  begin
    if t.task_asleep then
    begin
      t.task_asleep := false;
      er("ACT$", t.task_name)
    end;
    t := t.next_task
  end
end;

// Waits, with the lock, until closure(a, b) holds. An activity that has been deleted ends instead.
procedure await(integer closure, a, b);
begin
  integer t;
  t := activity.task;
  while t.task_doomed and not t.task_stopped or not call(boolean, closure, a, b) do
  begin
    t.task_asleep := t.task_stopped or not t.task_doomed;
    break_stalemate;
    task_lock := 0;
    if t.task_doomed and not t.task_stopped then quit_task;
    er("DACT$");
    lock(address(task_lock))
  end
end;

// Whether no activity satisfies closure(task, argument).
boolean procedure none(integer closure, argument);
begin
  integer t;
  t := tasks;
  while t != 0 and not call(boolean, closure, t, argument) do t := t.next_task;
  return t = 0
end;

// The storage of activities that have ended is kept until another has the lock.
procedure reclaim;
  while spent != 0 do
  begin
    integer t;
    t := spent;
    spent := t.next_task;
    release_segments(record_of(t).first_segment);
    release(record_of(t), t.task_size)
  end;

procedure discard(integer t);
begin
  delist(t);
  t.next_task := spent;
  spent := t
end;

// Gives a queued activity its stack, and forks. If core is full it stays queued, for another to end.
boolean procedure fork(integer t);
begin
  integer probe;
  probe := try_allocate(stack_words);
  if probe = 0 and tasks_running[0] + tasks_running[1] > 0 then return false;
  if probe = 0 then
  begin
    fault_handler := 0;  // the lock is held, so the whole program must end
    no_core
  end;
  release(probe, stack_words);
  open_stack(record_of(t));
  t.task_running := true;
  tasks_running[class_of(t)] := tasks_running[class_of(t)] + 1;
  er("FORK$", entry(task_entry), record_of(t));
  return true
end;

// Starts those that are queued, as far as the limits allow.
procedure dispatch;
begin
  integer t;
  reclaim;
  t := tasks;
  while t != 0 do
  begin
    if not t.task_running and tasks_running[class_of(t)] < (if class_of(t) = 0 then most_anonymous else most_identified) then
      if not fork(t) then return;
    t := t.next_task
  end
end;

// When all that run are waiting, the limits give way. The last to be queued is the likeliest to be waited for.
procedure break_stalemate;
begin
  integer t, queued;
  t := tasks;
  while t != 0 do
  begin
    if not t.task_running then queued := t else if not t.task_asleep then return;
    t := t.next_task
  end;
  if queued != 0 then fork(queued)
end;

// Nothing is put on the stack once the lock is let go, since another activity may then take it back.
procedure end_task(boolean failed);
begin
  integer t;
  t := activity.task;
  take_lock;
  t.task_stopped := true;
  wake_all;
  task_lock := 0;
  unwind_cleanups(0);
  if t = main then finish;
  lock(address(task_lock));
  tasks_running[class_of(t)] := tasks_running[class_of(t)] - 1;
  dispatch;
  discard(t);
  wake_all;
  if failed then
  begin
    task_lock := 0;
    er("ERR$")
  end;
  task_lock := 0;
  er("EXIT$")
end;

public procedure quit_task; end_task(false);

public procedure run_task;
begin
  activity.task.task_name := er("NAME$", 0);
  call(void, activity.task.task_work, activity.arguments);
  quit_task
end;

// EXECUTE. The compiler stores the parameters at the address that this gives, and then calls start_task.
public integer procedure new_task(integer words);
begin
  integer a;
  a := allocate(started + words);
  a.task := a.own_task;
  a.task.task_size := started + words;
  return a.arguments
end;

// variable and home may be 0. The activity inherits the ON statements of the main program.
public procedure start_task(integer parameters, closure, variable, home);
begin
  integer t, i;
  t := (parameters - started).task;
  t.task_work := closure;
  t.task_home := home;
  t.task_end := entry(end_task);
  bequeath_pins(record_of(t));
  for i := 0 step 1 until 2 do
    if left(activity.task.condition_handlers[i]) = 0 then t.condition_handlers[i] := activity.task.condition_handlers[i];
  take_lock;
  has_tasks := true;
  if variable != 0 and variable[0] = 0 then variable[0] := serials := serials + 1;
  if variable != 0 then t.task_serial := variable[0];
  enlist(t);
  dispatch;
  task_lock := 0
end;

boolean procedure lives_in(integer t, home); return t.task_home = home;

procedure await_dependants(integer home);
begin
  take_lock;
  await(entry(none), entry(lives_in), home);
  task_lock := 0
end;

// Gives a home for activities that need the present block, which will not be left before they have ended.
public integer procedure task_home_block; return push_cleanup(1, entry(await_dependants));

// The other statements take n addresses of variables.

boolean procedure belongs(integer t, variable); return t.task_serial = variable[0] and t.task_serial != 0;

public procedure wait_for_tasks(integer variables, n);
begin
  integer i;
  take_lock;
  for i := 0 step 1 until n - 1 do await(entry(none), entry(belongs), variables[i]);
  task_lock := 0
end;

boolean procedure dying(integer t, unused); return t.task_doomed and not t.task_stopped;

// Dooms the activities that satisfy closure(task, argument). Each ends when its code next looks.
procedure doom(integer closure, argument);
begin
  integer t, following;
  following := tasks;
  for t := following while t != 0 do
  begin
    following := t.next_task;
    if call(boolean, closure, t, argument) then
      if t.task_running then t.task_doomed := true else discard(t)
  end
end;

procedure await_doomed;
begin
  wake_all;
  await(entry(none), entry(dying), 0);
  task_lock := 0
end;

public procedure delete_tasks(integer variables, n);
begin
  integer i;
  take_lock;
  for i := 0 step 1 until n - 1 do doom(entry(belongs), variables[i]);
  await_doomed
end;

boolean procedure chosen(integer t, which); return if which = 0 then t != activity.task else t != main and t.task_serial = 0;

// DELETE(0) and DELETE(1).
public procedure delete_activities(integer which);
begin
  if which != 0 and which != 1 then fault_in(parameter_fault, "DELETE");
  take_lock;
  doom(entry(chosen), which);
  await_doomed
end;

procedure mark_events(integer events, n, state);
begin
  integer i;
  for i := 0 step 1 until n - 1 do events[i][0] := state
end;

public procedure set_events(integer events, n);
begin
  take_lock;
  mark_events(events, n, 1);
  task_lock := 0
end;

public procedure clear_events(integer events, n);
begin
  take_lock;
  mark_events(events, n, 0);
  wake_all;
  task_lock := 0
end;

boolean procedure all_clear(integer events, n);
begin
  while n > 0 and events[n - 1][0] = 0 do n := n - 1;
  return n = 0
end;

public procedure await_events(integer events, n);
begin
  take_lock;
  await(entry(all_clear), events, n);
  mark_events(events, n, 1);
  task_lock := 0
end;
