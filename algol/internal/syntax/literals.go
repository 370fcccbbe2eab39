package syntax

import (
	"slices"
	"strconv"
	"strings"
)

// number takes an unsigned number, if one comes next (Revised Report 2.5.1).
func (s *Scanner) number() bool {
	first := s.Peek(0)
	if !IsDigit(first) && first != '.' && !slices.ContainsFunc(s.rep.Tens, func(ten string) bool { return strings.ContainsRune(ten, first) }) {
		return false
	}
	n := Number{Pos: s.Pos()}
	start := s.offset
	s.inNumber = true
	defer func() { s.inNumber = false }()
	n.Whole = s.Run(IsDigit)
	n.Point = s.Try(func() bool {
		if !s.Match(".") {
			return false
		}
		n.Fraction = s.Run(IsDigit)
		return n.Fraction != "" || s.rep.TrailingPoint && n.Whole != "" && s.Peek(0) != '.'
	})
	for _, ten := range s.rep.Tens {
		if s.Try(func() bool { return s.exponent(&n, ten) }) {
			break
		}
	}
	if n.Whole == "" && !n.Point && n.Ten == "" {
		return false
	}
	text := strings.TrimSpace(s.text[start:s.offset])
	kept := n
	s.Tokens = append(s.Tokens, Token{n.Pos, Numeral, text, &kept})
	return true
}

func (s *Scanner) exponent(n *Number, ten string) bool {
	if !s.Match(ten) {
		return false
	}
	negative := !s.Match("+") && s.Match("-")
	digits := s.Run(IsDigit)
	if digits == "" {
		return false
	}
	const beyondAnyRange = 99999
	exponent, err := strconv.Atoi(digits)
	if err != nil || exponent > beyondAnyRange {
		exponent = beyondAnyRange
	}
	if negative {
		exponent = -exponent
	}
	n.Ten, n.Exponent = ten, exponent
	return true
}

// quoted takes a string, if one comes next.
func (s *Scanner) quoted() bool {
	at := s.Pos()
	for _, quote := range s.rep.Quotes {
		if s.Match(quote.Open) {
			s.Emit(at, Quoted, s.StringBody(at, quote))
			return true
		}
	}
	return false
}

// StringBody takes the rest of a string that was opened at some place.
func (s *Scanner) StringBody(at Pos, quote Quote) string {
	var text strings.Builder
	exactly := func(spelling string) bool { return s.match(spelling, func() rune { return s.Peek(0) }) }
	opened := s.cursor
	for depth := 1; !s.AtEnd(); {
		switch {
		case exactly(quote.Close):
			if !quote.Doubles || !exactly(quote.Close) {
				if depth--; depth == 0 {
					return text.String()
				}
			}
			text.WriteString(quote.Close)
		case quote.Nests && exactly(quote.Open):
			depth++
			text.WriteString(quote.Open)
		case quote.Escapes && exactly(`\`):
			text.WriteString(s.escape())
		case s.Peek(0) == '\n':
			text.WriteString(strings.Repeat(" ", max(0, quote.CardWidth+1-int(s.column))))
			s.Next()
		default:
			text.WriteRune(s.Next())
		}
	}
	s.Errors.Add(at, ImproperString, "no %s closes this string", quote.Close)
	s.cursor = opened
	s.SkipLine()
	return ""
}

// escape takes what follows a backslash, as in C. A code in octal or hexadecimal is one byte.
func (s *Scanner) escape() string {
	code := func(base, most int) string {
		value := 0
		for ; most > 0; most-- {
			digit, err := strconv.ParseUint(string(s.Peek(0)), base, 8)
			if err != nil {
				break
			}
			value = value*base + int(digit)
			s.Next()
		}
		return string([]byte{byte(value)})
	}
	if r := s.Peek(0); r >= '0' && r <= '7' {
		return code(8, 3)
	}
	r := s.Next()
	if i := strings.IndexRune("abfnrtv", r); i >= 0 {
		return "\a\b\f\n\r\t\v"[i : i+1]
	} else if r == 'x' {
		return code(16, 2)
	}
	return string(r)
}
