// The start of a Burroughs program, and its faults.

public constant
  word_fault = family_faults, narrow_word_fault = family_faults + 1, pointer_fault = family_faults + 2,
  unset_pointer_fault = family_faults + 3, reference_fault = family_faults + 4, star_fault = family_faults + 5,
  pointer_size_fault = family_faults + 6, value_array_fault = family_faults + 7, attribute_fault = family_faults + 8,
  integer_fault = family_faults + 9;

// The code of characters is named by the digit that it has in a string code.
public constant hex_code = 4, bcl_code = 6, ascii_code = 7, ebcdic_code = 8;

// The code of the characters in a word, and how many fit: BCL on the B5500, and EBCDIC on the A Series.
public integer word_code, word_characters;

string procedure text_of(integer code);
begin
  if code = subscript_fault then return "INVALID INDEX: SUBSCRIPT OUT OF RANGE";
  if code = dimensions_fault then return "ARRAY REFERENCE NOT ASSIGNED, OR IMPROPER NUMBER OF DIMENSIONS";
  if code = file_end_fault then return "EOF NO LABEL: END OF FILE";
  case code - family_faults of
  begin
    return "48-BIT WORD NEEDED: ONLY A WHOLE NUMBER FROM 0 UP STANDS FOR BITS OR CHARACTERS";
    return "48-BIT WORD NEEDED: THE CHARACTERS DO NOT FIT AN INTEGER, THOUGH THEY WOULD FIT A REAL";
    return "STRING PROTECT: POINTER BEYOND ITS ARRAY ROW";
    return "UNINITIALIZED POINTER";
    return "ARRAY REFERENCE NOT ASSIGNED";
    return "(FORMAT) IMPROPER VALUE FOR AN ASTERISK";
    return "POINTERS OF DIFFERENT CHARACTER SIZES";
    return "MEMORY PROTECT: A CONSTANT CANNOT BE CHANGED";
    return "THE ATTRIBUTES OF AN OPEN FILE CANNOT BE CHANGED";
    return "INTEGER OVERFLOW: A SUM IS BEYOND 34359738367"
  end
  else return family_fault_text(code)
end;

procedure report(integer code; string routine; integer line); report_fault(text_of(code), routine, line);

procedure start(integer code, characters);
begin
  word_code := code;
  word_characters := characters;
  fault_reporter := entry(report)
end;

public procedure start_b5500; start(bcl_code, 8);
public procedure start_a_series; start(ebcdic_code, 6);
