// What an assembler procedure is given for an array or a string (UP-7544 7.6.3).

// Fills a packet that has room for some dimensions, and gives the word that refers to it.
public integer procedure array_packet(integer packet, dope, room);
begin
  integer n, d;
  if dope.rank > room then fault(dimensions_fault);
  packet[0] := halves(dope.count * dope.width, 1);
  packet[1] := halves(dope.count, dope.first);
  packet[2] := halves(dope.width, dope.rank);
  for n := 0 step 1 until dope.rank - 1 do
  begin
    d := dimension_of(dope, n);
    packet[3 + n] := halves(d.below + 1, d.upper - d.below)
  end;
  if dope.type != string_type then return packet;
  packet[1] := dope.view + dope.first;
  return -packet
end;

public integer procedure string_packet(integer packet; string s);
begin
  packet[0] := halves(string_words(s), 1);
  packet[1] := band(s, bnot(view_constant));
  packet[2] := 0;
  return -packet
end;
