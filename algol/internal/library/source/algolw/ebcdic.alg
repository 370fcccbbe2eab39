// The order and the codes of characters are those of EBCDIC (6.4.2.1, 8.1), in code page 1047.

// By EBCDIC code.
integer table latin = (
    0,   1,   2,   3, 156,   9, 134, 127, 151, 141, 142,  11,  12,  13,  14,  15,
   16,  17,  18,  19, 157, 133,   8, 135,  24,  25, 146, 143,  28,  29,  30,  31,
  128, 129, 130, 131, 132,  10,  23,  27, 136, 137, 138, 139, 140,   5,   6,   7,
  144, 145,  22, 147, 148, 149, 150,   4, 152, 153, 154, 155,  20,  21, 158,  26,
   32, 160, 226, 228, 224, 225, 227, 229, 231, 241, 162,  46,  60,  40,  43, 124,
   38, 233, 234, 235, 232, 237, 238, 239, 236, 223,  33,  36,  42,  41,  59,  94,
   45,  47, 194, 196, 192, 193, 195, 197, 199, 209, 166,  44,  37,  95,  62,  63,
  248, 201, 202, 203, 200, 205, 206, 207, 204,  96,  58,  35,  64,  39,  61,  34,
  216,  97,  98,  99, 100, 101, 102, 103, 104, 105, 171, 187, 240, 253, 254, 177,
  176, 106, 107, 108, 109, 110, 111, 112, 113, 114, 170, 186, 230, 184, 198, 164,
  181, 126, 115, 116, 117, 118, 119, 120, 121, 122, 161, 191, 208,  91, 222, 174,
  172, 163, 165, 183, 169, 167, 182, 188, 189, 190, 221, 168, 175,  93, 180, 215,
  123,  65,  66,  67,  68,  69,  70,  71,  72,  73, 173, 244, 246, 242, 243, 245,
  125,  74,  75,  76,  77,  78,  79,  80,  81,  82, 185, 251, 252, 249, 250, 255,
   92, 247,  83,  84,  85,  86,  87,  88,  89,  90, 178, 212, 214, 210, 211, 213,
   48,  49,  50,  51,  52,  53,  54,  55,  56,  57, 179, 219, 220, 217, 218, 159);

// By Latin-1 code.
integer table ebcdic = (
    0,   1,   2,   3,  55,  45,  46,  47,  22,   5,  37,  11,  12,  13,  14,  15,
   16,  17,  18,  19,  60,  61,  50,  38,  24,  25,  63,  39,  28,  29,  30,  31,
   64,  90, 127, 123,  91, 108,  80, 125,  77,  93,  92,  78, 107,  96,  75,  97,
  240, 241, 242, 243, 244, 245, 246, 247, 248, 249, 122,  94,  76, 126, 110, 111,
  124, 193, 194, 195, 196, 197, 198, 199, 200, 201, 209, 210, 211, 212, 213, 214,
  215, 216, 217, 226, 227, 228, 229, 230, 231, 232, 233, 173, 224, 189,  95, 109,
  121, 129, 130, 131, 132, 133, 134, 135, 136, 137, 145, 146, 147, 148, 149, 150,
  151, 152, 153, 162, 163, 164, 165, 166, 167, 168, 169, 192,  79, 208, 161,   7,
   32,  33,  34,  35,  36,  21,   6,  23,  40,  41,  42,  43,  44,   9,  10,  27,
   48,  49,  26,  51,  52,  53,  54,   8,  56,  57,  58,  59,   4,  20,  62, 255,
   65, 170,  74, 177, 159, 178, 106, 181, 187, 180, 154, 138, 176, 202, 175, 188,
  144, 143, 234, 250, 190, 160, 182, 179, 157, 218, 155, 139, 183, 184, 185, 171,
  100, 101,  98, 102,  99, 103, 158, 104, 116, 113, 114, 115, 120, 117, 118, 119,
  172, 105, 237, 238, 235, 239, 236, 191, 128, 253, 254, 251, 252, 186, 174,  89,
   68,  69,  66,  70,  67,  71, 156,  72,  84,  81,  82,  83,  88,  85,  86,  87,
  140,  73, 205, 206, 203, 207, 204, 225, 112, 221, 222, 219, 220, 141, 142, 223);

public pure integer procedure w_decode(string s); return ebcdic[code_at(s, 0)];

// A view of the last quarter of a word in the table.
public pure string procedure w_code(integer n);
  return as(string, shl(1, 24) + view_ascii + view_constant + shl(3, 18) + latin + abs(n mod 256));

integer procedure character(string s; integer i); return if i < shr(s, 24) then code_at(s, i) else ' ';

// The four characters from i on, of a string that begins a word. If it ends among them, some other pattern.
bits procedure four(string s; integer i, other);
  return as(bits, if i >= shr(s, 24) then ascii_blanks else if i + 4 <= shr(s, 24) then right(s)[shr(i, 2)] else other);

// Gives the sign of the first difference. The shorter string is filled with blanks.
public pure integer procedure w_compare(string s, t);
begin
  integer i, n, difference;
  boolean aligned;
  n := if shr(s, 24) > shr(t, 24) then shr(s, 24) else shr(t, 24);
  aligned := n >= 4 and band(bor(s, t), 0o3000000) = 0;
  while i < n and difference = 0 do
    if aligned and band(i, 3) = 0 and four(s, i, -1) = four(t, i, -2) then i := i + 4
    else
    begin
      difference := ebcdic[character(s, i)] - ebcdic[character(t, i)];
      i := i + 1
    end;
  return difference
end;

// In 1968 the shorter string is filled with what is less than any character.
public pure integer procedure w_compare_unfilled(string s, t);
begin
  integer n, difference;
  n := if shr(s, 24) < shr(t, 24) then shr(s, 24) else shr(t, 24);
  difference := w_compare(substring(s, 0, n), substring(t, 0, n));
  return if difference != 0 then difference else shr(s, 24) - shr(t, 24)
end;
