package asm

import (
	"strings"
	"unicode"

	"u1108/exec8/processor"
	"u1108/images/deck"
)

// statement is one line of source, its continuation cards included.
type statement struct {
	cards   []processor.Card
	number  int // of its first card, from 1
	eject   bool
	counter string // the n of $(n) in the label field
	label   label
	fields  [][]string // the operation, then the operands, each split into subfields
	body    *statement // what a DO repeats
}

// label is a label field such as V*(1,2).
type label struct {
	name       string
	stars      int
	plus       bool // in place of a star, it lifts the label to where its proc was defined
	subscripts []string
}

// standsForCall reports whether l is the lone star that marks, in a proc,
// the line that takes the label of the call.
func (l label) standsForCall() bool { return l.name == "" && l.stars > 0 }

func (s *statement) operation() string {
	if len(s.fields) == 0 {
		return ""
	}
	return s.fields[0][0]
}

// operand returns the subfields of an operand field, counting from 1.
func (s *statement) operand(n int) []string {
	if n >= len(s.fields) {
		return nil
	}
	return s.fields[n]
}

// first returns the first subfield of the first operand field.
func (s *statement) first() string { return subfield(s.operand(1), 0) }

func subfield(field []string, i int) string {
	if i >= len(field) {
		return ""
	}
	return field[i]
}

func parse(cards []processor.Card) []*statement {
	var statements []*statement
	for i := 0; i < len(cards); {
		text, used := join(cards[i:])
		text, eject := strings.CutPrefix(text, "/")
		s := parseLine(text, 0)
		s.cards, s.number, s.eject = cards[i:i+used], i+1, eject
		statements = append(statements, s)
		i += used
	}
	return statements
}

// join returns the text of the statement that begins on the first card, and
// the number of cards that it takes.
func join(cards []processor.Card) (text string, used int) {
	var line strings.Builder
	for more := true; more && used < len(cards); used++ {
		piece, rest, continued := scanCard(cards[used].Text)
		if used > 0 {
			piece = strings.TrimLeft(piece, " ")
		}
		// A string that is closed, continued and reopened is one string.
		if strings.HasSuffix(text, "'") && strings.HasPrefix(piece, "'") {
			piece = piece[1:]
		} else if strings.HasSuffix(text, "'") {
			line.WriteByte('\'')
		}
		line.WriteString(strings.TrimSuffix(piece, "'"))
		more = continued && (used > 0 || continues(piece, rest))
		text = piece
	}
	if strings.HasSuffix(text, "'") {
		line.WriteByte('\'')
	}
	return line.String(), used
}

// continues tells a semicolon that continues a line from one in a remark that
// has no period before it.
func continues(before, after string) bool {
	s := parseLine(before+"0", 0)
	for s.body != nil {
		s = s.body
	}
	if len(s.fields) <= 2 {
		return true
	}
	after = strings.TrimSpace(after)
	return !isMnemonic(s.operation()) && (after == "" || after[0] == '.')
}

// scanCard returns a card up to its comment, sequence field or semicolon, in
// upper case outside strings, and what follows the semicolon.
func scanCard(card string) (text, rest string, continued bool) {
	const sequenceColumn, cardColumns = 72, 80
	if !strings.Contains(card, "'") {
		card = deck.Straighten(card)
	}
	runes := []rune(strings.TrimRight(card, " "))
	quoted := false
	for i, r := range runes {
		if r == '\'' {
			quoted = !quoted
		}
		if quoted || r == '\'' {
			continue
		}
		afterBlank := i == 0 || runes[i-1] == ' '
		switch {
		case r == ';':
			return string(runes[:i]), string(runes[i+1 : max(i+1, min(len(runes), sequenceColumn))]), true
		case r == '.' && (i == 0 || i+1 == len(runes) || unicode.IsSpace(runes[i+1])),
			r == '.' && afterBlank && !unicode.IsDigit(runes[i+1]),
			i >= sequenceColumn && afterBlank && len(runes) <= cardColumns && (unicode.IsLetter(r) || unicode.IsDigit(r)):
			return string(runes[:i]), "", false
		case unicode.IsSpace(r):
			runes[i] = ' '
		default:
			runes[i] = unicode.ToUpper(r)
		}
	}
	return string(runes), "", false
}

// parseLine splits a line that begins with its label field, within depth DOs.
func parseLine(text string, depth int) *statement {
	s := &statement{}
	end := scanTo(text, " ")
	s.parseLabel(text[:end])
	for text = strings.TrimLeft(text[end:], " "); text != ""; text = strings.TrimLeft(text, " ") {
		if s.operation() == "DO" && depth < maxDepth {
			end := scanTo(text, " ,")
			s.fields = append(s.fields, []string{text[:end]})
			if line, ok := strings.CutPrefix(strings.TrimLeft(text[end:], " "), ","); ok {
				s.body = parseLine(line, depth+1)
			}
			break
		}
		var field []string
		field, text = cutField(text)
		s.fields = append(s.fields, field)
	}
	return s
}

func (s *statement) parseLabel(text string) {
	if strings.HasPrefix(text, "$(") {
		end := closing(text, 1)
		s.counter = text[2:end]
		text = strings.TrimPrefix(text[min(end+1, len(text)):], ",")
	}
	if open := strings.IndexByte(text, '('); open >= 0 {
		end := closing(text, open)
		s.label.subscripts = splitList(text[open+1 : end])
		text = text[:open] + text[min(end+1, len(text)):]
	}
	name := strings.TrimRight(text, "*+")
	s.label.name, s.label.stars = truncate(name), len(text)-len(name)
	s.label.plus = strings.HasSuffix(text, "+")
}

// cutField returns the subfields of the first field of text, and what follows.
// Blanks after a comma or an operator do not end a field.
func cutField(text string) (field []string, rest string) {
	for subfield := ""; ; {
		end := scanTo(text, " ,")
		subfield, text = subfield+text[:end], text[end:]
		switch {
		case text != "" && text[0] == ',':
			field, subfield, text = append(field, subfield), "", text[1:]
		case text == "" || subfield == "" || !strings.ContainsAny(subfield[len(subfield)-1:], "+-*/"):
			return append(field, subfield), text
		}
		text = strings.TrimLeft(text, " ")
	}
}

// splitList returns the expressions of a list that stood in parentheses.
func splitList(text string) []string {
	field, _ := cutField(strings.TrimSpace(text))
	return field
}

// scanTo returns the index of the first of some characters that is outside
// strings and parentheses, or the length of text.
func scanTo(text, stops string) int {
	depth, quoted := 0, false
	for i := range len(text) {
		switch c := text[i]; {
		case c == '\'':
			quoted = !quoted
		case quoted:
		case depth <= 0 && strings.IndexByte(stops, c) >= 0:
			return i
		case c == '(':
			depth++
		case c == ')':
			depth--
		}
	}
	return len(text)
}

// closing returns the index of the parenthesis that matches the one at open,
// or the length of text.
func closing(text string, open int) int { return open + 1 + scanTo(text[open+1:], ")") }

func isLetter(c byte) bool { return 'A' <= c && c <= 'Z' }
func isDigit(c byte) bool  { return '0' <= c && c <= '9' }

// nameLength returns the length of the name that text begins with, or 0.
func nameLength(text string) int {
	n := 0
	for n < len(text) && (isLetter(text[n]) || n > 0 && (isDigit(text[n]) || text[n] == '$')) {
		n++
	}
	return n
}

func isName(text string) bool { return text != "" && nameLength(text) == len(text) }

func truncate(name string) string { return name[:min(len(name), maxName)] }

var (
	bodyNesting = map[string]int{"PROC": 1, "FUNC": 1, "END": -1}
	onNesting   = map[string]int{"ON": 1, "OFF": -1}
)

// matchingEnd returns the index of the END of the PROC or FUNC at i.
func matchingEnd(statements []*statement, i int) int {
	return matching(statements, i, func(s *statement) int {
		return bodyNesting[s.operation()]
	})
}

// matchingOff returns the index of the OFF of the ON at i.
func (a *assembler) matchingOff(statements []*statement, i int) int {
	return matching(statements, i, func(s *statement) int {
		a.steps++
		return onNesting[a.resolved(s).operation()]
	})
}

// matching finds where the nesting that begins at i ends. It returns the
// length of statements if it never does.
func matching(statements []*statement, i int, nesting func(*statement) int) int {
	for depth := 1; depth > 0 && i < len(statements); {
		if i++; i < len(statements) {
			depth += nesting(statements[i])
		}
	}
	return i
}
