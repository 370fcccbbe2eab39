package exec8

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
	"u1108/images/deck"
)

// code is a character code. Each symbiont request has a form for either.
type code struct {
	perWord int
}

var fieldataCode, asciiCode = code{6}, code{4}

func (c code) words(characters int) int { return (characters + c.perWord - 1) / c.perWord }

func (c code) pack(text string) []word.Word {
	if c == asciiCode {
		return fieldata.PackASCII(text)
	}
	return fieldata.Pack(deck.Fold(text))
}

// unpack returns text that is safe to show: a control character takes no column.
func (c code) unpack(words []word.Word) string {
	if c == fieldataCode {
		return fieldata.Name(words...)
	}
	return strings.TrimRight(strings.Map(func(r rune) rune {
		switch {
		case r == '\t':
			return ' '
		case r == utf8.RuneError:
			return '?'
		case unicode.IsControl(r):
			return -1
		}
		return r
	}, fieldata.UnpackASCII(words...)), " ")
}
