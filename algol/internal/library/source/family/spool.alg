// Printer and punch files, which are alternate files of the symbionts (UP-7636 11.1.1.3, 11.2.9).

constant channels = 11;

// due is the spacing that the last line left to be done.
layout spool (due, sheet, top, bottom, channel_lines[channels]; boolean undated; string title);

// Sends print control text.
procedure control(integer f, t);
begin
  buffer words[2 + 24];
  move_words(words, f.packet_name, 2);
  if f.file_standard then er("PRTCN$", halves(pack_text(words, t, false), words))
  else er("PRTCA$", halves(pack_text(words + 2, t, false) + 2, words))
end;

procedure put_operand(integer t, n);
begin
  put_char(t, ',');
  put_integer(t, n, 10)
end;

// A period would end the heading, so it becomes a blank.
procedure set_up_page(integer f, s);
begin
  buffer t[text], space[144];
  integer i;
  begin_text(t, space, 144);
  if s.sheet != 0 then
  begin
    put_char(t, 'M');
    put_operand(t, s.sheet);
    put_operand(t, s.top);
    put_operand(t, s.bottom);
    put_char(t, '.')
  end;
  put_string(t, if not s.undated then "H,,1," else if string_length(s.title) > 0 then "H,X,1," else "H,N,1,");
  for i := 0 step 1 until string_length(s.title) - 1 do
    if i < 96 then put_char(t, if char_at(s.title, i) = '.' then ' ' else char_at(s.title, i));
  put_char(t, '.');
  control(f, t)
end;

public procedure declare_form(integer f, length; boolean undated; string title);
begin
  integer s;
  if f.file_declared != printer_medium then fault_in(line_control_fault, "LINE");
  s := f.device_state;
  s.sheet := length;
  s.top := if length > 12 then 6 else 0;
  s.bottom := if length > 12 then 3 else 0;
  s.undated := undated;
  s.title := title
end;

// The margins give way, so that every channel's line can be printed on. Printing begins at that of channel 1.
public procedure declare_channel(integer f, channel, line);
begin
  integer s, i;
  s := f.device_state;
  s.channel_lines[channel - 1] := line;
  if channel = 1 then s.top := line - 1;
  for i := 0 step 1 until channels - 1 do
    if s.channel_lines[i] != 0 and s.channel_lines[i] <= s.top then s.top := s.channel_lines[i] - 1;
  if line > s.sheet - s.bottom then s.bottom := s.sheet - line
end;

procedure start(integer f);
begin
  f.file_started := true;
  f.device_state.due := 1;
  if f.file_medium = printer_medium and not f.file_standard then set_up_page(f, f.device_state)
end;

public procedure spool_record(integer f, words, n);
begin
  buffer packet[3];
  if not f.file_started then start(f);
  while n > 0 and words[n - 1] = (if f.file_ascii then ascii_blanks else fieldata_blanks) do n := n - 1;
  packet[0] := print_word(if f.file_medium = printer_medium then f.device_state.due else 0, n, words);
  move_words(packet + 1, f.packet_name, 2);
  f.device_state.due := 1;
  case f.file_medium + (if f.file_ascii then 2 else 0) + (if f.file_standard then 4 else 0) of
  begin
    er("PRNTA$", packet);
    er("PNCHA$", packet);
    er("APRNTA$", packet);
    er("APNCHA$", packet);
    er("PRINT$", packet[0]);
    er("PUNCH$", packet[0]);
    er("APRINT$", packet[0]);
    er("APUNCH$", packet[0])
  end
end;

// Sets the spacing before the next line: some lines, or new_page.
public procedure space_paper(integer f, lines);
begin
  if not f.file_started then start(f);
  f.device_state.due := lines
end;

public procedure skip_to_channel(integer f, channel);
begin
  buffer t[text], space[12];
  if channel < 1 or channel > channels or f.device_state.channel_lines[channel - 1] = 0 then fail_file(f, line_control_fault);
  space_paper(f, 1);
  begin_text(t, space, 12);
  put_char(t, 'L');
  put_operand(t, f.device_state.channel_lines[channel - 1] - f.device_state.top);
  put_char(t, '.');
  control(f, t)
end;

// 11.3.6.2
procedure ending_label(integer f);
begin
  buffer t[text], space[30], image[8];
  begin_text(t, space, 30);
  put_string(t, "END OF FILE ");
  put_file_name(t, f.packet_name);
  space_paper(f, new_page);
  spool_record(f, image, pack_text(image, t, f.file_ascii));
  space_paper(f, new_page)
end;

// The breakpoint hands the file to its symbiont.
public procedure close_spool(integer f, how);
  if f.file_started and not f.file_standard then
  begin
    if how != leave_file then ending_label(f);
    submit("@BRKPT ", f, "");
    if how != leave_file and how != hold_file then f.file_state := released_file
  end;
