package burroughs

import (
	"regexp"
	"slices"
	"strings"

	"u1108/algol/internal/syntax"
	"u1108/images/deck"
)

const textColumns = 72

var (
	tapeLabel  = regexp.MustCompile(`^ LABEL  0\w*\d{7}`)
	lineNumber = regexp.MustCompile(`^\d+`)
)

// programText returns the cards with all that is not program blanked: control cards, and what they omit.
func programText(lines []string, errors *syntax.Errors) []string {
	text, set := make([]string, len(lines)), options{}
	for i, line := range withoutLineNumbers(lines) {
		if rest, ok := strings.CutPrefix(strings.TrimLeft(line, " "), "$"); ok {
			set.obey(rest, syntax.Pos{Line: int32(i + 1), Column: int32(len(line) - len(rest))}, errors)
		} else if !set.is("OMIT") && !set.is("VOID") && !tapeLabel.MatchString(line) {
			text[i] = straightened(line)
		}
	}
	return text
}

// straightened keeps the multiplication sign, since on the B5500 a star is another operator.
func straightened(line string) string {
	parts := strings.Split(line, "×")
	for i, part := range parts {
		parts[i] = deck.Straighten(part)
	}
	return strings.Join(parts, "×")
}

// withoutLineNumbers blanks the numbers that begin all the lines of a source typed at a terminal.
func withoutLineNumbers(lines []string) []string {
	plain := make([]string, len(lines))
	for i, line := range lines {
		number := lineNumber.FindString(line)
		if number == "" && line != "" {
			return lines
		}
		plain[i] = strings.Repeat(" ", len(number)) + line[len(number):]
	}
	return plain
}

// afterTitle returns the symbols from the first BEGIN on, unless what comes before it could begin a program unit.
func afterTitle(tokens []syntax.Token) []syntax.Token {
	begin := slices.IndexFunc(tokens, func(t syntax.Token) bool { return t.Kind == syntax.BeginWord })
	if begin < 0 || tokens[0].Kind == syntax.LeftBracket || slices.Contains(definitions.Declarators, tokens[0].Kind) {
		return tokens
	}
	return tokens[begin:]
}

// blankedUpTo returns lines without what comes before a place.
func blankedUpTo(lines []string, at syntax.Pos) []string {
	line, column := int(at.Line-1), int(at.Column-1)
	rest := strings.Repeat(" ", column) + string([]rune(lines[line])[column:])
	return slices.Concat(make([]string, line), []string{rest}, lines[line+1:])
}

// joinCards mends the symbols that a B5500 deck lets run on from column 72 to column 1.
func joinCards(lines []string) []string {
	if slices.ContainsFunc(lines, func(line string) bool { return len(line) > textColumns }) {
		return lines
	}
	within := func(r rune) bool { return syntax.IsLetter(r) || syntax.IsDigit(r) || r == '.' || r == '@' }
	joined := slices.Clone(lines)
	for i, line := range lines[:max(0, len(lines)-1)] {
		switch {
		case len(line) < textColumns || strings.Contains(line, "%"):
		case line[textColumns-1] == ':':
			joined[i+1] = strings.TrimPrefix(lines[i+1], "=")
		case within(rune(line[textColumns-1])):
			joined[i+1] = strings.TrimLeftFunc(lines[i+1], within)
		}
		joined[i] += strings.TrimSuffix(lines[i+1], joined[i+1])
	}
	return joined
}
