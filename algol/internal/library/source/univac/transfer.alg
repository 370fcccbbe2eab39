// What READ, WRITE and POSITION share (UP-7544 9.1).

public constant
  cards_device = 0, reread_device = 1, continuous_device = 2,
  printer_device = 3, punch_device = 4, aprinter_device = 5, apunch_device = 6,
  sequential_device = 7, random_device = 8, drum_device = 9;

// The parameters of a call, but for its list. The compiler makes one in the caller's frame.
public layout request (
  device, unit_name[2], location, editing;
  boolean has_key, has_eof, has_eoi; key_word, eof_word;
  exit_count; label exits[3]);

public procedure begin_request(integer r, device);
begin
  fill_words(r, request, 0);
  r.device := device
end;

public procedure plain_device(integer r, device); r.device := device;

// Names the file of a device. Exec 8 allows letters, digits, hyphens and dollar signs.
public procedure name_device(integer r, device; string s; integer location);
begin
  buffer t[text], space[12];
  integer i, c;
  r.device := device;
  r.location := location;
  begin_text(t, space, 12);
  put_string(t, s);
  i := t.length := kept(t);
  while i > 0 and space[i - 1] = ' ' do i := i - 1;
  if i = 0 then fault_in(parameter_fault, "FILE");
  for i := i - 1 step -1 until 0 do
  begin
    c := space[i];
    if not (c >= 'A' and c <= 'Z' or is_digit(c) or c = '-' or c = '$') then fault_in(parameter_fault, "FILE")
  end;
  put_repeated(t, ' ', 12);
  pack_characters(r.unit_name, space, 12, false)
end;

integer table special_devices = (printer_device, punch_device, cards_device, reread_device, continuous_device);

// The units of EXEC II (F.3): files A to F, sixteen more on drum, and five special devices.
public procedure tape_device(integer r, n);
begin
  if n < 0 or n > 26 then fault_in(parameter_fault, "TAPE");
  r.device := if n < 22 then sequential_device else special_devices[n - 22];
  r.unit_name[0] := r.unit_name[1] := fieldata_blanks;
  if n < 6 then sixth(r.unit_name[0], 1) := to_fieldata('A' + n)
  else
  begin
    r.unit_name[0] := fieldata_word("TAPE$");
    sixth(r.unit_name[0], 6) := to_fieldata('0' + n div 10);
    sixth(r.unit_name[1], 1) := to_fieldata('0' + n mod 10)
  end
end;

public procedure use_format(integer r, editing); r.editing := editing;

public procedure add_exit(integer r; label way);
begin
  if r.exit_count = 3 then fault(parameter_fault);
  r.exits[r.exit_count] := way;
  r.exit_count := r.exit_count + 1
end;

// The word that identifies a KEY or EOF record: of a string, its first six characters (9.8.2.1).
public integer procedure mark_word(string s);
begin
  integer w;
  assign_string(new_view(address(w), 6, false), s);
  return w
end;

public procedure set_key(integer r, w);
begin
  r.has_key := true;
  r.key_word := w
end;

public procedure set_eof(integer r, w);
begin
  r.has_eof := true;
  r.eof_word := w
end;

public procedure set_eoi(integer r); r.has_eoi := true;

// Jumps to exit number n, counted from 0, if there is one. The first serves for a missing second (9.8.3).
public procedure take_exit(integer r, n);
begin
  if n = 1 and r.exit_count = 1 then n := 0;
  if n < r.exit_count then goto r.exits[n]
end;

// A transfer in progress is the sink of its list. Each device's own record begins as this does.
// consume takes any element of the list, and transfer_one all but an array.
public layout transfer (consume, transfer_one, of_request; label stop);

procedure consume_element(integer t; descriptor d); each_element(d, true, t.transfer_one, t);

// Calls closure(t, descriptor) for each value of a list, which may be 0 for none.
public procedure run_list(integer t, r, elements, closure);
begin
  t.consume := entry(consume_element);
  t.transfer_one := closure;
  t.of_request := r;
  t.stop := stopped;
  if elements != 0 then call(void, elements, t);
stopped:
end;

// Abandons the rest of a list, and takes an exit if there is one.
public procedure stop_transfer(integer t, exit);
begin
  take_exit(t.of_request, exit);
  goto t.stop
end;

// An error in reading goes to the third label, or else ends the program (9.8.3.2).
public procedure read_error(integer t, code);
begin
  take_exit(t.of_request, 2);
  fault_in(code, "READ")
end;

public string procedure string_of(descriptor d); return as(string, part(integer, d, 0)[0]);
