package algol60

import (
	"slices"
	"strings"

	"u1108/algol/internal/syntax"
)

// Blanks have no meaning in the Report (2.3), so where words are reserved, a run
// of other words is one identifier. But many programs use div, and, or and the
// like as operators, and others use them as names. The declarations tell which.

// joinWords makes identifiers and operators of the runs of words among tokens.
func joinWords(tokens []syntax.Token) []syntax.Token {
	tokens = joinGoTo(tokens)
	declared := declaredNames(tokens)
	var joined []syntax.Token
	for len(tokens) > 0 {
		run := leadingRun(tokens)
		if tokens = tokens[len(run):]; run[0].Kind != syntax.Identifier {
			joined = append(joined, run...)
			continue
		}
		switch word := identifier(run); {
		case declared[word.Text]:
			joined = append(joined, word)
		case strings.EqualFold(word.Text, "code") && tokens[0].Kind == syntax.Semicolon:
			word.Kind = syntax.CodeWord
			joined = append(joined, word)
		default:
			joined = append(joined, splitRun(run, declared)...)
		}
	}
	return joined
}

func joinGoTo(tokens []syntax.Token) []syntax.Token {
	is := func(t syntax.Token, word string) bool {
		return t.Kind == syntax.Identifier && strings.EqualFold(t.Text, word)
	}
	joined := tokens[:0]
	for i := 0; i < len(tokens); i++ {
		t := tokens[i]
		if is(t, "go") && is(tokens[i+1], "to") {
			t.Kind, t.Text = syntax.GotoWord, t.Text+" "+tokens[i+1].Text
			i++
		}
		joined = append(joined, t)
	}
	return joined
}

// leadingRun returns the first token, and if that is an identifier the words and digits that follow it.
func leadingRun(tokens []syntax.Token) []syntax.Token {
	n := 1
	for tokens[0].Kind == syntax.Identifier && n < len(tokens) &&
		(tokens[n].Kind == syntax.Identifier || tokens[n].Kind == syntax.Numeral && tokens[n].Number.IsInteger()) {
		n++
	}
	return tokens[:n]
}

func spelling(run []syntax.Token) string {
	if len(run) == 1 {
		return run[0].Text
	}
	var text strings.Builder
	for _, t := range run {
		if t.Kind == syntax.Numeral {
			t.Text = t.Number.Whole
		}
		text.WriteString(t.Text)
	}
	return text.String()
}

func identifier(run []syntax.Token) syntax.Token {
	return syntax.Token{Pos: run[0].Pos, Kind: syntax.Identifier, Text: spelling(run)}
}

var declarators = []syntax.Kind{
	syntax.IntegerWord, syntax.RealWord, syntax.BooleanWord, syntax.ArrayWord, syntax.SwitchWord, syntax.ProcedureWord,
}

// declaredNames returns the runs that stand in declarations or headings, or before the colon of a label.
func declaredNames(tokens []syntax.Token) map[string]bool {
	declared := map[string]bool{}
	declaring, brackets := false, 0
	for len(tokens) > 1 {
		run := leadingRun(tokens)
		tokens = tokens[len(run):]
		switch kind := run[0].Kind; {
		case kind == syntax.Identifier && brackets == 0 && (declaring || tokens[0].Kind == syntax.Colon):
			declared[spelling(run)] = true
		case kind == syntax.LeftBracket:
			brackets++
		case kind == syntax.RightBracket:
			brackets--
		case kind == syntax.Semicolon || kind == syntax.Becomes:
			declaring, brackets = false, 0
		case slices.Contains(declarators, kind):
			declaring = true
		}
	}
	return declared
}

// splitRun parts a run that is no declared name at its word operators.
func splitRun(run []syntax.Token, declared map[string]bool) (tokens []syntax.Token) {
	from := 0
	for i, t := range run {
		if kind := wordOperators[strings.ToUpper(t.Text)]; kind != "" && !declared[t.Text] {
			tokens = appendOperand(tokens, run[from:i], declared)
			t.Kind, from = kind, i+1
			tokens = append(tokens, t)
		}
	}
	return appendOperand(tokens, run[from:], declared)
}

// appendOperand joins words, unless they look like two statements that lack a semicolon between them.
func appendOperand(tokens, run []syntax.Token, declared map[string]bool) []syntax.Token {
	if len(run) == 0 || run[0].Kind != syntax.Identifier {
		return append(tokens, run...)
	}
	if whole := spelling(run); !declared[whole] && standard(whole) == nil && declared[run[0].Text] {
		return append(tokens, run...)
	}
	return append(tokens, identifier(run))
}
