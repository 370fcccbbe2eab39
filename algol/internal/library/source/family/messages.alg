// The faults of input and output (UP-7636 appendix A).

public constant
  no_device_fault = dialect_faults, unknown_file_fault = no_device_fault + 1, unassigned_fault = no_device_fault + 2,
  buffer_fault = no_device_fault + 3, library_call_fault = no_device_fault + 4, released_fault = no_device_fault + 5,
  never_closed_fault = no_device_fault + 6, parity_fault = no_device_fault + 7, feature_fault = no_device_fault + 8,
  input_file_fault = no_device_fault + 9, output_file_fault = no_device_fault + 10, unopened_fault = no_device_fault + 11,
  unknown_device_fault = no_device_fault + 12, control_word_fault = no_device_fault + 13, file_end_fault = no_device_fault + 14,
  rewind_fault = no_device_fault + 15, refused_fault = no_device_fault + 16, reverse_fault = no_device_fault + 17,
  item_size_fault = no_device_fault + 18, line_control_fault = no_device_fault + 19, drum_fault = no_device_fault + 20,
  designator_fault = no_device_fault + 21, phrase_order_fault = no_device_fault + 22, no_format_fault = no_device_fault + 23,
  bad_format_fault = no_device_fault + 24, format_number_fault = no_device_fault + 25, phrase_type_fault = no_device_fault + 26,
  bad_phrase_fault = no_device_fault + 27, output_format_fault = no_device_fault + 28, exponent_size_fault = no_device_fault + 29,
  bad_exponent_fault = no_device_fault + 30, two_points_fault = no_device_fault + 31, non_numeric_fault = no_device_fault + 32,
  large_datum_fault = no_device_fault + 33, non_logical_fault = no_device_fault + 34, non_octal_fault = no_device_fault + 35,
  inner_blank_fault = no_device_fault + 36, truncation_fault = no_device_fault + 37, datum_type_fault = no_device_fault + 38;

// A dialect of the family numbers its own from here on.
public constant family_faults = no_device_fault + 39;

// The text of one of these faults, or of the kernel's.
public string procedure family_fault_text(integer code);
  case code - dialect_faults of
  begin
    return "DEVICE NOT IMPLEMENTED";
    return "FILE NOT KNOWN";
    return "FILE NOT ASSIGNED";
    return "BUFFER IMPROPERLY DEFINED";
    return "ERROR IN LIBRARY CALL";
    return "FILE PREVIOUSLY RELEASED CANNOT OPEN";
    return "FILE PREVIOUSLY OPENED, NEVER CLOSED";
    return "INTERNAL FILE ERROR";
    return "FEATURE NOT IMPLEMENTED";
    return "ATTEMPT TO WRITE INPUT FILE";
    return "ATTEMPT TO READ OUTPUT FILE";
    return "FILE NOT OPENED WHEN READ ATTEMPTED";
    return "DEVICE UNKNOWN";
    return "UNKNOWN CONTROL WORD IN FILE";
    return "EOF, NO RETURN SPECIFIED";
    return "ATTEMPTED REWIND ON IMPROPER DEVICE";
    return "ALGOL I/O ERROR";
    return "REVERSE READ. DEVICE ILLEGAL";
    return "ITEM SIZE GREATER THAN SPECIFIED";
    return "IMPROPER LINE CONTROL SPECIFICATION";
    return "UNRECOVERABLE DRUM ERROR";
    return "UNDEFINED DESIGNATIONAL EXPRESSION";
    return "ILLEGAL OR IMPROPER SEQUENCE OF FORMAT PHRASES";
    return "FORMAT SPEC MISSING";
    return "(FORMAT) IMPROPER FORMAT DECLARATION";
    return "(FORMAT) NUMBER IN FORMAT TOO LARGE";
    return "(FORMAT) IMPROPER FORMAT PHRASE TYPE";
    return "(FORMAT) IMPROPER FORMAT PHRASE";
    return "(FORMAT) OUTPUT FORMAT USED IN READ";
    return "(FORMAT) OUTPUT DATA VALUE EXPONENT TOO LARGE";
    return "(FORMAT) IMPROPER EXPONENT IN INPUT DATA";
    return "(FORMAT) INPUT DATA VALUE MORE THAN 1 DECIMAL POINT";
    return "(FORMAT) INPUT DATA NON-NUMERIC";
    return "(FORMAT) INPUT DATA TOO LARGE";
    return "(FORMAT) INPUT DATA NOT LOGICAL VALUE";
    return "(FORMAT) INPUT DATA NON OCTAL";
    return "(FORMAT) IMBEDDED SPACE IN INPUT DATA";
    return "(FORMAT) INPUT VALUE HAS TRUNCATION ERROR";
    return "(FORMAT) INPUT DATA CONVERSION ERROR"
  end
  else return fault_text(code);

// What a switch of files, formats or lists has chosen, which must be something (11.4).
public pure integer procedure designated(integer chosen);
begin
  if chosen = 0 then fault_in(designator_fault, "SWITCH");
  return chosen
end;
