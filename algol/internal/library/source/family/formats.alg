// The way through a format, for input and output alike (UP-7636 11.2.4).
//
// A format is the address of a word that says how it may be used, and then of phrases as text/phrases.alg
// has them. The w of a string is its view, with an address that counts from the phrase after it.

public constant input_format = 1, output_format = 2, string_phrase = '"';

// obey_phrase takes (order), for a phrase that has no value. The order's state is one of these.
public layout format_walk (walk_cursor[cursor], obey_phrase, scale_factor);

public pure string procedure phrase_string(integer c); return as(string, c.phrase_w + c.next_phrase);

pure boolean procedure has_value(integer code);
  return code != string_phrase and code != 'X' and code != '/' and code != 'D' and code != 'S' and code != 'T';

procedure obey(integer o, w); if w.phrase_code = 'S' then w.scale_factor := w.phrase_w else call(void, w.obey_phrase, o);

// Obeys phrases up to the next that has a value. The end of the format acts as a slash (11.2.4.2.3).
public procedure next_value_phrase(integer o);
begin
  integer w;
  boolean went_round;
  w := o.order_state;
  while true do
  begin
    if not next_code(w) then
    begin
      if went_round then fault_in(phrase_order_fault, o.order_routine);
      went_round := true;
      w.phrase_code := '/'
    end;
    if has_value(w.phrase_code) then return;
    obey(o, w)
  end
end;

// Runs the list through the format, and then the phrases that need no value.
public procedure walk_format(integer o, obey_closure, element_closure);
begin
  buffer w[format_walk];
  o.order_state := w;
  w.next_phrase := o.order_format + 1;
  w.depth := w.scale_factor := 0;
  w.obey_phrase := obey_closure;
  run_order_list(o, element_closure);
  while next_code(w) and not has_value(w.phrase_code) do obey(o, w)
end;
