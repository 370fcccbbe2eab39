package burroughs

import (
	"slices"
	"strconv"
	"strings"

	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/syntax"
)

// scanner takes what the standard one cannot (3).
type scanner struct {
	*syntax.Scanner
	b5500 bool
	begun bool
	depth int // of BEGINs, as far as the text shows it before the defines are expanded
}

func scan(lines []string, b5500 bool, errors *syntax.Errors) []syntax.Token {
	own := &scanner{b5500: b5500}
	special := func(s *syntax.Scanner) bool {
		own.Scanner = s
		return own.token()
	}
	return (&syntax.Representation{Words: family.ReservedWords, Symbols: symbols, FoldCase: true, Joiners: "_", Special: special}).Scan(lines, errors)
}

func inIdentifier(r rune) bool { return syntax.IsLetter(r) || syntax.IsDigit(r) || r == '_' }

func (s *scanner) word(words ...string) bool {
	return s.Try(func() bool { return slices.Contains(words, strings.ToUpper(s.Run(inIdentifier))) })
}

func (s *scanner) token() bool {
	at := s.Pos()
	switch first := s.Peek(0); {
	case first == '%':
		s.SkipLine()
	case first == '"':
		s.literal(at, "")
	case !syntax.IsLetter(first):
		return s.Try(func() bool { return s.number(at) })
	case s.word("BEGIN"):
		s.depth, s.begun = s.depth+1, true
		s.Emit(at, syntax.BeginWord, "BEGIN")
	case s.word("END"):
		s.Emit(at, syntax.EndWord, "END")
		if s.begun { // and so this is no word of a title
			s.depth--
			s.endRemark()
		}
	default:
		return false
	}
	return true
}

// endRemark passes letters, digits and blanks (3, Remark), and for the B5500 most other signs too.
// Whatever follows the period of the program is ignored.
func (s *scanner) endRemark() {
	for open := 0; !s.AtEnd(); {
		r := s.Peek(0)
		switch {
		case r == '%':
			s.SkipLine()
		case inIdentifier(r):
			if !s.Try(func() bool { return !s.word("END", "ELSE", "UNTIL") }) {
				return
			}
			s.Run(inIdentifier)
		case r == '.' && s.depth <= 0:
			for s.Emit(s.Pos(), syntax.Period, "."); !s.AtEnd(); {
				s.SkipLine()
			}
		case r > ' ' && (!s.b5500 || r == ';' || r == '#' || r == ')' && open == 0):
			return
		default:
			open += map[rune]int{'(': 1, ')': -1}[s.Next()]
		}
	}
}

// number takes an unsigned number (3, Number), or a string with a code. Blanks may stand around the sign for ten.
func (s *scanner) number(at syntax.Pos) bool {
	n := &syntax.Number{Pos: at, Whole: s.Run(syntax.IsDigit)}
	if s.Peek(0) == '"' && s.Try(func() bool { return s.literal(at, n.Whole) }) {
		return true
	}
	text := n.Whole
	if s.Peek(0) == '.' && (syntax.IsDigit(s.Peek(1)) || n.Whole != "" && s.Peek(1) != '[' && s.Peek(1) != '*') {
		s.Next()
		n.Point, n.Fraction = true, s.Run(syntax.IsDigit)
		text += "." + n.Fraction
	}
	s.Try(func() bool {
		blanks := func() { s.Run(func(r rune) bool { return r == ' ' || r == '\n' }) }
		blanks()
		ten := s.Run(func(r rune) bool { return r == '@' })
		blanks()
		sign := s.Run(func(r rune) bool { return r == '+' || r == '-' })
		blanks()
		digits := s.Run(syntax.IsDigit)
		if ten == "" || len(ten) > 2 || len(sign) > 1 || digits == "" {
			return false
		}
		exponent, _ := strconv.ParseInt(sign+digits, 10, 20) // one that is out of range stays so
		n.Ten, n.Exponent, text = ten, int(exponent), text+ten+sign+digits
		return true
	})
	if text != "" {
		s.Tokens = append(s.Tokens, syntax.Token{Pos: at, Kind: syntax.Numeral, Text: text, Number: n})
	}
	return text != ""
}

// literal takes a simple string literal, whose first character may be a quotation mark (3, Quotation Mark).
// Its token has any code as its Number. It reports false if the code does not suit the string.
func (s *scanner) literal(at syntax.Pos, code string) bool {
	s.Next()
	text := ""
	if s.Peek(0) == '"' {
		text = string(s.Next())
	}
	text += s.StringBody(at, syntax.Quote{Close: `"`, CardWidth: textColumns})
	text, ok := decode(code, text)
	if ok {
		s.Tokens = append(s.Tokens, syntax.Token{Pos: at, Kind: syntax.Quoted, Text: text, Number: &syntax.Number{Whole: code}})
	}
	return ok
}
