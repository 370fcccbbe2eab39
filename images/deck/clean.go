package deck

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

const tabStop = 8

// Clean returns a line as a keypunch would have made it: tabs expanded,
// typographers' dashes and spaces made plain, and trailing blanks dropped.
// Curly quotes and mathematical signs stay, since ALGOL 60 is published in them.
func Clean(line string) string {
	if isPlain(line) {
		return strings.TrimRight(line, " ")
	}
	var card strings.Builder
	column := 0
	for _, r := range norm.NFC.String(line) {
		var text string
		switch {
		case r == '\t':
			text = strings.Repeat(" ", tabStop-column%tabStop)
		case r >= ' ' && r <= '~':
			text = string(r)
		default:
			text = plainForm(r)
		}
		card.WriteString(text)
		column += utf8.RuneCountInString(text)
	}
	return strings.TrimRight(card.String(), " ")
}

func isPlain(line string) bool {
	for i := range len(line) {
		if line[i] < ' ' || line[i] > '~' {
			return false
		}
	}
	return true
}

// plainForm returns what stands on the card for a character of host text.
func plainForm(r rune) string {
	switch {
	case r == '∇': // the master space, as the manuals print it
		return "@"
	case r == '∆': // the increment sign, for Fieldata's delta
		return "Δ"
	case r == '−' || unicode.Is(unicode.Pd, r):
		return "-"
	case r == '∗':
		return "*"
	case r == '⁄' || r == '∕':
		return "/"
	case r == '\x1a' || unicode.Is(unicode.Cf, r): // Ctrl-Z, byte-order marks, soft hyphens
		return ""
	case unicode.IsSpace(r):
		return " "
	case r == '…' || r >= 'ﬀ' && r <= 'ﬆ' || r >= '！' && r <= '～': // ligatures, full-width forms
		return norm.NFKC.String(string(r))
	}
	return string(r)
}

// Straighten replaces curly quotes, primes and the multiplication sign by the
// characters that a word processor put them in place of.
func Straighten(text string) string {
	if isPlain(text) {
		return text
	}
	return strings.Map(straight, text)
}

func straight(r rune) rune {
	switch r {
	case '‘', '’', '‚', '‛', '′', '´', 'ʼ':
		return '\''
	case '“', '”', '„', '‟', '″':
		return '"'
	case '×':
		return '*'
	}
	return r
}

// Uncurl straightens one kind of quote throughout a source, unless that has a straight one
// somewhere. Then no word processor has been at it, and curly ones may be meant.
func Uncurl(lines []string, quote rune) []string {
	if slices.ContainsFunc(lines, func(line string) bool { return strings.ContainsRune(line, quote) }) {
		return lines
	}
	uncurled := make([]string, len(lines))
	for i, line := range lines {
		uncurled[i] = strings.Map(func(r rune) rune {
			if straight(r) == quote {
				return quote
			}
			return r
		}, line)
	}
	return uncurled
}

// Fold returns text straightened and in upper case, column for column, as
// control statements and the Fieldata languages read it.
func Fold(text string) string {
	return strings.ToUpper(Straighten(text))
}

// Visible replaces control characters by question marks, so that text from a
// card or a program can be shown without acting on the terminal that shows it.
func Visible(text string) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsGraphic(r) {
			return '?'
		}
		return r
	}, text)
}
