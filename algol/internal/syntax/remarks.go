package syntax

import (
	"regexp"
	"strings"
)

var likeStatement = regexp.MustCompile(`(?i)^ *([A-Z]\w* *(:|\.\.|\.?=|[(\[].*[)\]])|'?GO ?TO[ '])`)

// WarnOfLostStatements looks for a statement on a card that is part of the remark after an END (Revised Report 2.3).
func WarnOfLostStatements(tokens []Token, lines []string, errors *Errors) {
	for i, t := range tokens {
		if t.Kind != EndWord {
			continue
		}
		for n := t.Line + 1; n <= tokens[i+1].Line; n++ {
			card := lines[n-1]
			at := Pos{Line: n, Column: int32(len(card)-len(strings.TrimLeft(card, " "))) + 1}
			if at != tokens[i+1].Pos && likeStatement.MatchString(card) {
				errors.Warn(at, "Statement lost", "this is a comment, because no semicolon follows the END in line %d", t.Line)
				break
			}
		}
	}
}
