package univac

import (
	"slices"
	"strconv"

	"u1108/algol/internal/dialect"
	"u1108/algol/internal/syntax"
	"u1108/exec8/processor"
)

// takeAlgStatements removes the statements that control the listing (F.7), and returns what they ask.
func takeAlgStatements(tokens []syntax.Token) ([]syntax.Token, map[int]dialect.Paper) {
	paper := map[int]dialect.Paper{}
	kept := tokens[:0]
	for i := 0; i < len(tokens); i++ {
		begins := len(kept) == 0 || kept[len(kept)-1].Kind == syntax.Semicolon || kept[len(kept)-1].Kind == syntax.BeginWord
		if t := tokens[i]; begins && t.Kind == syntax.Identifier && t.Text == "ALG" {
			if asked, length := algStatement(tokens[i+1:]); length > 0 {
				paper[int(t.Line)] = asked
				i += length
				continue
			}
		}
		kept = append(kept, tokens[i])
	}
	return kept, paper
}

// algStatement reads "PAGE $", "LINE n $" or "L,-I $", and returns how many tokens that is, or 0.
func algStatement(tokens []syntax.Token) (paper dialect.Paper, length int) {
	const mostLines = 63
	off := false
	for i, t := range tokens {
		switch {
		case t.Kind == syntax.Semicolon && i > 0:
			return paper, i + 1
		case t.Kind == syntax.Minus || t.Kind == syntax.Comma:
			off = t.Kind == syntax.Minus
		case t.Kind == syntax.Numeral && i == 1 && tokens[0].Text == "LINE":
			lines, _ := strconv.Atoi(t.Text)
			paper.Advance = min(lines, mostLines)
		case t.Kind != syntax.Identifier:
			return paper, 0
		case t.Text == "PAGE":
			paper.Advance = processor.NewPage
		case len(t.Text) == 1 && off:
			paper.Off |= letter(t.Text)
		case len(t.Text) == 1:
			paper.On |= letter(t.Text)
		case t.Text != "LINE":
			return paper, 0
		}
	}
	return paper, 0
}

// letter translates an option of EXEC II, where I lists the source and B hides the tags.
func letter(text string) processor.Options {
	if other, differs := map[string]string{"I": "S", "B": "P"}[text]; differs {
		text = other
	}
	return processor.Letters(text)
}

// declarators are the words that begin a declaration.
var declarators = []syntax.Kind{
	syntax.IntegerWord, syntax.RealWord, syntax.BooleanWord, complexWord, syntax.StringWord, syntax.OwnWord,
	syntax.ArrayWord, syntax.SwitchWord, syntax.ProcedureWord, externalWord, formatWord, listWord, localWord,
}

// tags marks each BEGIN and END with B and E, and the start and finish of each block with S and F (9.5.3.3, 10.2).
func tags(tokens []syntax.Token) map[int][]string {
	marks := syntax.TagBrackets(tokens)
	var open []int // for each BEGIN the number of its block, or 0 for a compound statement
	blocks := 0
	mark := func(t syntax.Token, letter string, block int) {
		if block > 0 {
			marks[int(t.Line)] = append(marks[int(t.Line)], letter+strconv.Itoa(block))
		}
	}
	begin := func(t, first syntax.Token) (block int) {
		if slices.Contains(declarators, first.Kind) {
			blocks++
			block = blocks
		}
		mark(t, "S", block)
		return block
	}
	outermost := begin(tokens[0], tokens[0])
	for i, t := range tokens {
		if t.Kind == syntax.BeginWord {
			open = append(open, begin(t, tokens[i+1]))
		} else if t.Kind == syntax.EndWord && len(open) > 0 {
			mark(t, "F", open[len(open)-1])
			open = open[:len(open)-1]
		}
	}
	mark(tokens[len(tokens)-1], "F", outermost)
	return marks
}
