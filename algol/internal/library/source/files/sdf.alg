// The reading of System Data Format, as @DATA makes it: a row of images, each led by a control word.

public constant sdf_code_change = 0o42, sdf_label = 0o50, sdf_continuation = 0o51, sdf_end = 0o77;
constant first_control_type = 0o40;

// word_source is a closure (source_file, passed) that gives the next word of the file, and moves on if passed is set.
public layout sdf_reader (word_source, source_file; boolean in_ascii, has_cycles);

integer procedure next_word(integer r; boolean passed); return call(integer, r.word_source, r.source_file, passed);

// Passes the image of a control word, and its continuations. Any closure is called with (context, word, ascii) for each word.
public procedure take_image(integer r, control, closure, context);
begin
  integer n, w;
  while true do
  begin
    for n := (if sixth(control, 1) < first_control_type then shr(control, 24) else sixth(control, 2)) step -1 until 1 do
    begin
      w := next_word(r, true);
      if closure != 0 then call(void, closure, context, w, r.in_ascii)
    end;
    if sixth(next_word(r, false), 1) != sdf_continuation then return;
    control := next_word(r, true)
  end
end;

// Takes the control word of the next image of data that has not been deleted. That of the end is given, and not passed.
public integer procedure next_control(integer r);
begin
  integer w;
  for w := next_word(r, false) while sixth(w, 1) != sdf_end do
  begin
    next_word(r, true);
    if sixth(w, 1) < first_control_type and not (r.has_cycles and sixth(w, 4) != 0) then return w;
    if sixth(w, 1) = sdf_label then r.has_cycles := sixth(w, 3) = to_fieldata('S');
    if sixth(w, 1) = sdf_label or sixth(w, 1) = sdf_code_change then r.in_ascii := sixth(w, 6) = 1;
    take_image(r, w, 0, 0)
  end;
  return w
end;
