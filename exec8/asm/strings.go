package asm

import (
	"cmp"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
)

// characters is the code in which strings are assembled.
type characters struct {
	ascii bool
	width int                // of a character, if CHAR has set it
	codes map[byte]word.Word // what CHAR puts in place of Fieldata codes
}

// char is CHAR,width c,v,c,v...: the character whose Fieldata code is c gets the code v.
func (a *assembler) char(s *statement) {
	set, pairs := a.characters, s.operand(1)
	if set.codes == nil || pairs == nil {
		set.codes = map[byte]word.Word{}
	}
	a.characters = characters{}
	for i := 0; i+1 < len(pairs); i += 2 {
		set.codes[byte(a.count(pairs[i]))] = word.Word(a.count(pairs[i+1]))
	}
	if width := a.count(subfield(s.fields[0], 1)); width < 0 || width > 36 {
		a.flag(flagExpression, "a character cannot be %d bits wide", width)
	} else if width > 0 {
		set.width = width
	}
	a.characters = set
}

// encode returns the codes of text and the bits that each takes.
func (a *assembler) encode(text string) (codes []word.Word, width int) {
	width = cmp.Or(a.width, 6)
	for _, r := range text {
		code, ok := fieldata.Encode(r)
		changed, isChanged := a.codes[code]
		switch {
		case ok && isChanged:
			codes = append(codes, changed&(1<<width-1))
		case a.ascii:
			for _, b := range []byte(string(r)) {
				codes = append(codes, word.Word(b)&(1<<width-1))
			}
		default:
			if !ok {
				a.flag(flagWarning, "Fieldata has no %q", r)
			}
			codes = append(codes, word.Word(code)&(1<<width-1))
		}
	}
	return codes, width
}

// stringWords returns text left-justified and filled with spaces.
func (a *assembler) stringWords(text string) []value {
	codes, width := a.encode(text)
	space, _ := a.encode(" ")
	perWord := 36 / width
	words := make([]value, max(1, (len(codes)+perWord-1)/perWord))
	for i := range perWord * len(words) {
		code := space[0]
		if i < len(codes) {
			code = codes[i]
		}
		words[i/perWord].low = words[i/perWord].low<<width | code
	}
	return words
}

// characterValue returns a string as an item of an expression.
func (a *assembler) characterValue(text string, double bool) value {
	codes, width := a.encode(text)
	if len(codes)*width > 72 {
		a.flag(flagTruncation, "a string in an expression may fill two words at most")
		codes = codes[:72/width]
	}
	double = double || len(codes)*width > 36
	v := value{double: double, unsigned: true}
	for _, code := range codes {
		v.high, v.low = v.high<<width|v.low>>(36-width), (v.low<<width|code)&word.Mask
	}
	return v
}
