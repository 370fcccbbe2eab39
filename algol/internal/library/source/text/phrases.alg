// The way through a format (UP-7544 9.5.3).
//
// A format is a closure. For 0 it gives the address of its phrases, and for n
// the value of its nth variable repeat. A phrase is two words: (code, d), then w.
// A literal's characters follow it. The code of all but the first four is its letter.

// Of an opening, d is the distance past its closing, and w is a count, or the number of a variable repeat.
// Of a closing, d is the distance back to the phrase after its opening.
public constant counted_opening = 0, variable_opening = 1, endless_opening = 2, closing = 3;
public constant literal_code = ''', format_depth = 64;

public layout cursor (format_closure, next_phrase, depth, phrase_code, phrase_w, phrase_d, repeats[format_depth]);

public procedure begin_cursor(integer c, closure);
begin
  c.format_closure := closure;
  c.next_phrase := call(integer, closure, 0);
  c.depth := 0
end;

constant endless = -1;

// Moves to the next phrase that does something. At the end of an endless group it goes round, and gives false.
public boolean procedure next_code(integer c);
begin
  integer p, code, count;
  while true do
  begin
    p := c.next_phrase;
    code := left(p[0]);
    c.next_phrase := p + 2;
    if code > closing then
    begin
      c.phrase_code := code;
      c.phrase_d := right(p[0]);
      c.phrase_w := p[1];
      if code = literal_code then c.next_phrase := p + 2 + (p[1] + 5) div 6;
      return true
    end;
    if code = closing then
    begin
      count := c.repeats[c.depth - 1];
      if count = 1 then c.depth := c.depth - 1 else c.next_phrase := p - right(p[0]);
      if count = endless then return false;
      if count > 1 then c.repeats[c.depth - 1] := count - 1
    end
    else
    begin
      count := if code = variable_opening then call(integer, c.format_closure, p[1]) else p[1];
      if count <= 0 and code != endless_opening then c.next_phrase := p + right(p[0])
      else
      begin
        c.repeats[c.depth] := if code = endless_opening then endless else count;
        c.depth := c.depth + 1
      end
    end
  end
end;

public pure string procedure literal_of(integer c);
  return new_view(c.next_phrase - (c.phrase_w + 5) div 6, c.phrase_w, false);

public pure boolean procedure takes_value(integer c);
  return c.phrase_code != 'A' and c.phrase_code != 'E' and c.phrase_code != 'X' and c.phrase_code != literal_code;

// Obeys phrases by closure(context) up to the next that takes a value.
public procedure find_editing_code(integer c, closure, context; string routine);
begin
  integer rounds;
  while true do
    if not next_code(c) then
    begin
      rounds := rounds + 1;
      if rounds = 2 then fault_in(format_fault, routine)  // it would go round for ever
    end
    else if takes_value(c) then return
    else call(void, closure, context)
end;
