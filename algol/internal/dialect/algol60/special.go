package algol60

import (
	"strings"
	"unicode"

	"u1108/algol/internal/syntax"
)

// special sees to what depends on the symbol before, or on what lies ahead.
func special(s *syntax.Scanner) bool {
	if len(s.Tokens) == 0 {
		return false
	}
	switch s.Tokens[len(s.Tokens)-1].Kind {
	case syntax.Colon:
		refuseComment(s)
	case syntax.RightParen:
		return letterString(s)
	}
	return backquoted(s)
}

// refuseComment reports a comment after a label (Revised Report 2.3). Its semicolon would end the labelled statement.
func refuseComment(s *syntax.Scanner) {
	at := s.Pos()
	s.Try(func() bool {
		opened := s.Match("'")
		word := s.Run(func(r rune) bool { return syntax.IsLetter(r) || syntax.IsDigit(r) || r == '_' })
		if (word == "comment" || word == "COMMENT") && (opened || s.Peek(0) == ' ' || s.Peek(0) == '\n') {
			s.Errors.Add(at, syntax.MisusedReserved, "a comment may follow begin or a semicolon, but not a label")
		}
		return false
	})
}

// letterString takes the words of a parameter delimiter (3.2.1) as one identifier, so that none of them is reserved.
func letterString(s *syntax.Scanner) bool {
	rest := s.Rest()
	after := strings.TrimLeftFunc(rest, func(r rune) bool { return syntax.IsLetter(r) || syntax.IsDigit(r) || unicode.IsSpace(r) })
	text := rest[:len(rest)-len(after)]
	after, colon := strings.CutPrefix(after, ":")
	if text == "" || !colon || !strings.HasPrefix(strings.TrimLeftFunc(after, unicode.IsSpace), "(") {
		return false
	}
	words := strings.Fields(text)
	// It may be the remark after an end, or the rest of a lower bound.
	if first := strings.ToUpper(words[0]); first == "END" || first == "ELSE" || first == "DIV" {
		return false
	}
	at := s.Pos()
	if strings.ContainsFunc(text, syntax.IsDigit) {
		s.Errors.Add(at, syntax.ImproperDelimiter, "only letters may stand between ) and :(")
	}
	for range text {
		s.Next()
	}
	s.Emit(at, syntax.Identifier, strings.Join(words, " "))
	return true
}

// backquoted takes a string that has a grave accent at both ends. A string is
// always an actual parameter, so its end is the first quote that a delimiter follows.
func backquoted(s *syntax.Scanner) bool {
	if s.Peek(0) != '`' {
		return false
	}
	var last rune
	for _, r := range s.Rest()[1:] {
		switch {
		case r == '\n', (r == ',' || r == ')') && last == '\'':
			return false
		case (r == ',' || r == ')') && last == '`':
			at := s.Pos()
			s.Next()
			s.Emit(at, syntax.Quoted, s.StringBody(at, syntax.Quote{Close: "`", Escapes: true}))
			return true
		case r != ' ':
			last = r
		}
	}
	return false
}
