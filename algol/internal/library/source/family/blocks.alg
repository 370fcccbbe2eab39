// Records in blocks, and labels, on tape and drum alike (UP-7636 11.1.2, 11.1.4).
//
// An unblocked record of n words is (n, 0), its words, their sum, and (n, 0) again.
// A blocked one is images of up to 22 words, each after a control word:
//   S1 077 at the end of the file, S2 words, S3 words of the image before, S4 sort, T3 number within the record

constant image_words = 22, data_image = 0o10, bypass_image = 0o40, end_mark = 0o77;
public constant end_of_blocks = 0o770000300000;

pure integer procedure control_word(integer n, before, sort, number);
  return halves(shl(n, 6) + before, shl(sort, 12) + number);

integer procedure sum_of(integer words, n);
begin
  integer p, sum;
  for p := words step 1 until words + n - 1 do sum := sum + p[0];
  return sum
end;

// Puts a record at an address, and gives the words that it takes.
public integer procedure pack_record(integer f, place, words, n);
begin
  integer p, length, before, number;
  if f.block_size = 0 then
  begin
    place[0] := place[n + 2] := halves(n, 0);
    move_words(place + 1, words, n);
    place[n + 1] := sum_of(words, n);
    return n + 3
  end;
  p := place;
  do
  begin
    length := if n < image_words then n else image_words;
    number := number + 1;
    p[0] := control_word(length, before, data_image, number);
    move_words(p + 1, words, length);
    p := p + length + 1;
    words := words + length;
    n := n - length;
    before := length
  end until n = 0;
  return p - place
end;

// Fills the words from one address up to another with images that are to be passed over.
public procedure bypass_words(integer from, limit);
  while from < limit do
  begin
    integer length;
    length := if limit - from > image_words then image_words else limit - from - 1;
    from[0] := control_word(length, 0, bypass_image, 0);
    fill_words(from + 1, length, 0);
    from := from + length + 1
  end;

pure boolean procedure continues(integer control);
  return sixth(control, 1) = 0 and sixth(control, 4) = data_image and band(control, 0o7777) > 1;

// The address of the first record from a place on in a blocked block, or its limit if there is none.
public integer procedure record_from(integer f, place, limit);
begin
  while place < limit and (sixth(place[0], 4) = bypass_image or continues(place[0])) do
    place := place + sixth(place[0], 2) + 1;
  if place >= limit or sixth(place[0], 1) = end_mark then return limit;
  if sixth(place[0], 1) != 0 or sixth(place[0], 4) != data_image or place + sixth(place[0], 2) >= limit then
    fail_file(f, control_word_fault);
  return place
end;

// Takes the record at an address, and gives its length. One that was never written is zeros (11.2.2 (9)).
public integer procedure unpack_record(integer f, place, limit, words);
begin
  integer n, length;
  if place[0] = 0 and not f.on_tape or place[0] = end_of_blocks then
  begin
    fill_words(words, f.record_size, 0);
    return f.record_size
  end;
  if f.block_size = 0 then
  begin
    n := left(place[0]);
    if place + n + 3 > limit or left(place[n + 2]) != n then fail_file(f, control_word_fault);
    if n > f.record_size then fail_file(f, item_size_fault);
    if place[n + 1] != sum_of(place + 1, n) then fail_file(f, parity_fault);
    move_words(words, place + 1, n);
    return n
  end;
  do
  begin
    length := sixth(place[0], 2);
    if n + length > f.record_size then fail_file(f, item_size_fault);
    move_words(words + n, place + 1, length);
    n := n + length;
    place := place + length + 1
  end until place >= limit or not continues(place[0]);
  return n
end;

// A label is a sector on a drum, and 120 words on a tape. That of a blocked file begins as an SDF label does.
layout file_label (lead, signature, title[2], record_words, block_length, total, expiry);
constant label_lead = 0o503300000000, algol_signature = 0o062114242147;  // ALGOL$

public pure boolean procedure is_file_label(integer words); return words.signature = algol_signature and
  (words.lead = 0 or words.lead = label_lead);

public pure boolean procedure is_sdf_label(integer words); return sixth(words.lead, 1) = sdf_label and not is_file_label(words);

public procedure make_label(integer f, words, n);
begin
  fill_words(words, n, 0);
  words.lead := if f.block_size > 0 then label_lead else 0;
  words.signature := algol_signature;
  move_words(words.title, f.file_title, 2);
  words.record_words := f.record_size;
  words.block_length := f.block_size;
  words.total := f.record_total;
  words.expiry := f.purge_day
end;

public boolean procedure label_names(integer f, words); return is_file_label(words) and same_name(words.title, f.file_title);
public boolean procedure label_protects(integer words); return is_file_label(words) and words.expiry > day_number;

// The label's sizes prevail, unless its records are larger than the declaration's.
public procedure adopt_label(integer f, words);
begin
  if f.record_size != 0 and words.record_words > f.record_size then fail_file(f, item_size_fault);
  f.record_size := words.record_words;
  f.block_size := words.block_length;
  f.record_total := words.total;
  f.purge_day := words.expiry
end;
