// Package fieldata converts between host text and the 1108's two character
// codes: Fieldata, six to a word, and ASCII, four to a word.
package fieldata

import (
	"strings"
	"unicode/utf8"

	"u1108/cpu/word"
)

// glyphs lists the codes in order. ^, " and _ stand for Δ, ⌑ and ≠.
const glyphs = `@[]#^ ABCDEFGHIJKLMNOPQRSTUVWXYZ)-+<=>&$*(%:?!,\0123456789';/."_`

const (
	Space             = 0o05
	Spaces  word.Word = 0o050505050505
	unknown           = 0o54 // the question mark
)

var codes = func() (table [128]int8) {
	for i := range table {
		table[i] = int8(strings.Index(glyphs, strings.ToUpper(string(rune(i)))))
	}
	return table
}()

// Encode returns the code of r, folding lower case to upper.
// For a character that Fieldata lacks it returns a question mark and false.
func Encode(r rune) (code byte, ok bool) {
	switch {
	case r >= 0 && r < 128 && codes[r] >= 0:
		return byte(codes[r]), true
	case r == 'Δ':
		return 0o04, true
	case r == '⌑':
		return 0o76, true
	case r == '≠':
		return 0o77, true
	}
	return unknown, false
}

// Decode returns the ASCII character for the low six bits of code.
func Decode(code byte) byte { return glyphs[code&0o77] }

// Holds reports whether text comes back unchanged from Fieldata.
func Holds(text string) bool {
	for i := range len(text) {
		if b := text[i]; b >= utf8.RuneSelf || Decode(byte(codes[b])) != b || codes[b] < 0 {
			return false
		}
	}
	return true
}

// Pack returns text in as few words as hold it, filled with spaces.
func Pack(text string) []word.Word {
	words := make([]word.Word, 0, (len(text)+5)/6)
	w, room := word.Word(0), 36
	for _, r := range text {
		code, _ := Encode(r)
		if w, room = w<<6|word.Word(code), room-6; room == 0 {
			words, w, room = append(words, w), 0, 36
		}
	}
	if room < 36 {
		words = append(words, w<<room|Spaces>>(36-room))
	}
	return words
}

// PackFixed returns text in exactly n words, cut or filled with spaces.
func PackFixed(text string, n int) []word.Word {
	words := Pack(text)
	for len(words) < n {
		words = append(words, Spaces)
	}
	return words[:n]
}

// Unpack returns the text of words, trailing spaces included.
func Unpack(words ...word.Word) string {
	text := make([]byte, 0, 6*len(words))
	for _, w := range words {
		text = append(text, glyphs[w>>30&0o77], glyphs[w>>24&0o77], glyphs[w>>18&0o77], glyphs[w>>12&0o77], glyphs[w>>6&0o77], glyphs[w&0o77])
	}
	return string(text)
}

// Name returns the text of words without trailing spaces.
func Name(words ...word.Word) string { return strings.TrimRight(Unpack(words...), " ") }

// PackASCII returns the bytes of text in quarter words, filled with spaces.
// Characters beyond ASCII take several quarters, as UTF-8.
func PackASCII(text string) []word.Word {
	words := make([]word.Word, (len(text)+3)/4)
	for i := range words {
		q := [4]byte{' ', ' ', ' ', ' '}
		if rest := text[4*i:]; len(rest) >= 4 {
			q = [4]byte{rest[0], rest[1], rest[2], rest[3]}
		} else {
			copy(q[:], rest)
		}
		words[i] = word.Word(q[0])<<27 | word.Word(q[1])<<18 | word.Word(q[2])<<9 | word.Word(q[3])
	}
	return words
}

// UnpackASCII returns the bytes in the quarters of words, trailing spaces included.
func UnpackASCII(words ...word.Word) string {
	text := make([]byte, 0, 4*len(words))
	for _, w := range words {
		text = append(text, byte(w>>27), byte(w>>18), byte(w>>9), byte(w))
	}
	return string(text)
}
