// PUT and GET (C28-6615 6.4). The values go to the file SYSUT2, each after its type.

constant last_identification = 65535, chains = 64;

layout stored (next_stored, identification, first_word, end_word);

buffer directory[chains];
integer work_file, work_end;
integer in_hand;  // the list that is being put or got
integer calls;    // of PUT and GET so far

// The entry for an identification number, or 0.
integer procedure look_up(integer n);
begin
  integer e;
  if n < 0 or n > last_identification then fault_about("IDENTIFICATION NUMBER ", n, " IS OUT OF RANGE");
  e := directory[n mod chains];
  while e != 0 and e.identification != n do e := e.next_stored;
  return e
end;

procedure open_work_file;
begin
  buffer t[text], space[6];
  begin_text(t, space, 6);
  put_string(t, "SYSUT2");
  work_file := allocate(word_file);
  open_words(work_file, t)
end;

procedure put_value(name any item);
begin
  any v;
  integer i;
  v := item;
  for i := 0 step 1 until type_words(part(integer, v, 0)) do write_word(work_file, address(v)[i]);
  work_end := in_hand.end_word := work_file.word_position
end;

procedure get_value(name any item);
begin
  any v;
  integer i;
  if work_file.word_position >= in_hand.end_word then
    fault_about("GET ASKS FOR MORE VALUES THAN PUT STORED AS NUMBER ", in_hand.identification, "");
  address(v)[0] := read_word(work_file);
  for i := 1 step 1 until type_words(part(integer, v, 0)) do address(v)[i] := read_word(work_file);
  item := v
end;

procedure transmit(integer e; procedure list, element);
begin
  integer this_call;
  in_hand := e;
  work_file.word_position := e.first_word;
  this_call := calls := calls + 1;
  list(element);
  if calls != this_call then fault_about("THE LIST PROCEDURE FOR NUMBER ", e.identification, " HAS CALLED PUT OR GET")
end;

public procedure put_list(integer n; procedure list);
begin
  integer e;
  e := look_up(n);
  if work_file = 0 then open_work_file;
  if e = 0 then
  begin
    e := allocate(stored);
    e.identification := n;
    e.next_stored := directory[n mod chains];
    directory[n mod chains] := e
  end
  else if e.end_word = work_end then work_end := e.first_word;
  e.first_word := e.end_word := work_end;
  transmit(e, list, put_value)
end;

public procedure get_list(integer n; procedure list);
begin
  if look_up(n) = 0 then fault_about("GET FINDS NOTHING STORED AS NUMBER ", n, "");
  transmit(look_up(n), list, get_value)
end;
