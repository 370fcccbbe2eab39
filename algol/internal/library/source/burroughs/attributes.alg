// The attributes of a Burroughs file. The compiler sets their fields, and then has them applied.

// A terminal prints, and reads the cards of the run.
public constant terminal_medium = 9;

constant usual_record = 30;

// The lesser of two sizes is the record's.
public procedure declare_burroughs_file(integer f, medium, size1, size2);
begin
  declare_file(f);
  size_file(f, size1, size2);
  f.file_kind := medium;
  f.file_size := f.record_size
end;

public procedure require_closed(integer f); if f.file_state = open_file then fault(attribute_fault);

public procedure entitle_file(integer f, name1, name2);
begin
  f.packet_name[0] := f.file_title[0] := name1;
  f.packet_name[1] := f.file_title[1] := name2
end;

public procedure apply_attributes(integer f);
begin
  if f.file_size < 0 then fault_in(buffer_fault, "FILE");
  f.file_declared := if f.file_kind != terminal_medium then f.file_kind else printer_medium;
  f.record_size := if f.file_size = 0 then 2 * usual_record else if f.file_characters then (f.file_size + 3) div 4 else 2 * f.file_size;
  f.block_size := 0;
  f.file_ascii := true;
  f.file_labelled := f.file_kind = tape_medium;
  f.file_direct := f.file_kind = drum_medium;
  f.file_creates := f.file_creates and not f.file_in;
  f.file_standard := false;
  f.file_options := ""
end;

// The attributes that a program can read. Records count from 0.

public integer procedure kind_of_file(integer f); return f.file_kind;

public integer procedure record_limit(integer f);
begin
  integer columns;
  if f.file_size > 0 then return f.file_size;
  if f.file_declared > cards_medium then return if f.file_characters then 4 * f.record_size else f.record_size div 2;
  columns := if f.file_declared = printer_medium then print_width else card_width;
  return if f.file_characters then columns else (columns + word_characters - 1) div word_characters
end;

public integer procedure coming_record(integer f); return f.record_pointer;
public integer procedure latest_record(integer f); return f.record_pointer - 1;
public integer procedure final_record(integer f); return f.record_total - 1;
public boolean procedure file_is_open(integer f); return f.file_started;
