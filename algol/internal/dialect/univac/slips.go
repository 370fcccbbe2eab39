package univac

// This file finds the usual slips of the keypunch before the parser does, so
// that each draws one message, which names its cause.

import (
	"regexp"
	"slices"
	"unicode/utf8"

	"u1108/algol/internal/check"
	"u1108/algol/internal/syntax"
)

// spoiled stands where a fault has been reported. The parser gives up the
// statement there, and says no more, since a place takes only one message.
const spoiled syntax.Kind = "?"

// scan returns the tokens of a source. It may change the lines.
func scan(spelling *syntax.Representation, lines []string, errors *syntax.Errors) []syntax.Token {
	var tokens []syntax.Token
	trial := &syntax.Errors{Limit: errors.Limit}
	trial.Guard(func() { tokens = spelling.Scan(lines, trial) })
	if trial.Count() > 0 {
		if at, ok := unclosedString(tokens, lines, trial); ok {
			errors.Add(at, syntax.ImproperString, "no ' closes this string")
			card := []rune(lines[at.Line-1])
			lines[at.Line-1] = string(card[:at.Column-1]) + string(spoiled) + statementEnd.FindString(string(card[at.Column:]))
		}
		tokens = spelling.Scan(lines, errors)
		for _, e := range errors.Sorted() {
			if e.Problem == syntax.IllegalCharacter || e.Problem == syntax.ImproperString {
				tokens = append(tokens, syntax.Token{Pos: e.Pos, Kind: spoiled, Text: string(spoiled)})
			}
		}
		slices.SortStableFunc(tokens, func(a, b syntax.Token) int { return a.Compare(b.Pos) })
	}
	syntax.WarnOfLostStatements(tokens, lines, errors)
	return tokens
}

var statementEnd = regexp.MustCompile(`( END\b)? *[$;]? *$`)

// unclosedString finds the string that lacks its quote, if one does. Every string
// after it is inside out, so the one to blame is the first that runs off its card.
func unclosedString(tokens []syntax.Token, lines []string, found *syntax.Errors) (at syntax.Pos, ok bool) {
	last := slices.IndexFunc(found.Sorted(), func(e syntax.Error) bool { return e.Problem == syntax.ImproperString })
	if last < 0 {
		return at, false
	}
	for _, t := range tokens {
		if t.Kind == syntax.Quoted && int(t.Column)+utf8.RuneCountInString(t.Text) >= utf8.RuneCountInString(lines[t.Line-1]) {
			return t.Pos, true
		}
	}
	return found.Sorted()[last].Pos, true
}

// mendSlips reports some faults, and returns the tokens as they were probably meant.
func mendSlips(tokens []syntax.Token, errors *syntax.Errors) []syntax.Token {
	findRelationSigns(tokens, errors)
	tokens = dropMisplacedSemicolons(tokens, errors)
	mendExtraEnds(tokens, errors)
	return tokens
}

// relationWords gives the words for the signs that other languages have.
var relationWords = map[syntax.Kind]string{syntax.Becomes: "EQL", leftAngle: "LSS or LEQ", rightAngle: "GTR or GEQ"}

// findRelationSigns looks in each condition for a sign that follows an operand.
func findRelationSigns(tokens []syntax.Token, errors *syntax.Errors) {
	operandEnds := []syntax.Kind{syntax.Identifier, syntax.Numeral, syntax.Quoted, syntax.RightParen}
	var sign *syntax.Token // the first in the condition, if that does end as one should
	inCondition, inConstant := false, false
	for i, t := range tokens {
		switch t.Kind {
		case syntax.ThenWord, syntax.DoWord:
			heading := syntax.ImproperIf
			if t.Kind == syntax.DoWord {
				heading = syntax.ImproperFor
			}
			if sign != nil {
				errors.Add(sign, heading, "%s is no relation; write %s", sign.Text, relationWords[sign.Kind])
			}
			sign, inCondition = nil, false
		case syntax.IfWord, syntax.WhileWord, syntax.ForWord, syntax.Semicolon:
			sign, inCondition, inConstant = nil, t.Kind == syntax.IfWord || t.Kind == syntax.WhileWord, false
		case syntax.Becomes, leftAngle, rightAngle:
			if sign == nil && inCondition && !inConstant && slices.Contains(operandEnds, tokens[i-1].Kind) {
				sign = &tokens[i]
			}
			inConstant = t.Kind == leftAngle
		}
	}
}

// continuations can only go on with a statement or a declaration that has begun.
var continuations = []syntax.Kind{
	syntax.ThenWord, syntax.StepWord, syntax.UntilWord, syntax.WhileWord, syntax.DoWord, syntax.Comma, syntax.RightParen,
}

func dropMisplacedSemicolons(tokens []syntax.Token, errors *syntax.Errors) []syntax.Token {
	kept := tokens[:0]
	for i, t := range tokens {
		switch {
		case t.Kind == syntax.Semicolon && tokens[i+1].Kind == syntax.ElseWord:
			errors.Add(tokens[i+1], syntax.MisplacedElse, "a misplaced semicolon has ended the conditional statement")
		case t.Kind == syntax.Semicolon && slices.Contains(continuations, tokens[i+1].Kind):
			errors.Add(t, syntax.MisplacedSemicolon, "it cannot come before %s", tokens[i+1])
		default:
			kept = append(kept, t)
		}
	}
	return kept
}

// mendExtraEnds makes a semicolon of the END that closed the program too soon, so that its declarations still hold.
func mendExtraEnds(tokens []syntax.Token, errors *syntax.Errors) {
	depth, closer := 0, -1
	for i, t := range tokens {
		switch {
		case t.Kind == syntax.BeginWord:
			depth++
		case t.Kind != syntax.EndWord:
		case depth > 0:
			if depth--; depth == 0 && closer < 0 && tokens[0].Kind == syntax.BeginWord {
				closer = i
			}
		case closer < 0:
			errors.Add(t, syntax.ExtraEnd, "there is no BEGIN for it")
			tokens[i].Kind = syntax.Semicolon
		default:
			errors.Add(t, syntax.ExtraEnd, "there is no BEGIN for it; the END in line %d has closed the program", tokens[closer].Line)
			tokens[closer].Kind, closer = syntax.Semicolon, i
		}
	}
}

// excusing returns rules that take as declared whatever stands in a statement
// with a fault of syntax, since that may have been a declaration or had a label.
func excusing(tokens []syntax.Token, errors *syntax.Errors) *check.Rules {
	excused := map[string]check.Item{}
	faults := slices.DeleteFunc(slices.Clone(errors.Sorted()), func(e syntax.Error) bool { return e.Warning })
	start := 0
	for end, t := range tokens {
		if t.Kind != syntax.Semicolon && t.Kind != syntax.EOF {
			continue
		}
		faulty := false
		for ; len(faults) > 0 && faults[0].Compare(t.Pos) <= 0; faults = faults[1:] {
			faulty = true
		}
		for _, name := range tokens[start:end] {
			if faulty && name.Kind == syntax.Identifier {
				excused[name.Text] = check.Value{X: check.Invalid}
			}
		}
		start = end
	}
	lenient := rules
	lenient.Standard = func(name string) check.Item { return excused[name] }
	return &lenient
}
