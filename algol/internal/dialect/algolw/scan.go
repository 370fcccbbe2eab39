package algolw

import (
	"strings"

	"u1108/algol/internal/syntax"
)

const (
	absWord       syntax.Kind = "abs"
	assertWord    syntax.Kind = "assert"
	bitsWord      syntax.Kind = "bits"
	caseWord      syntax.Kind = "case"
	complexWord   syntax.Kind = "complex"
	isWord        syntax.Kind = "is"
	longWord      syntax.Kind = "long"
	nullWord      syntax.Kind = "null"
	ofWord        syntax.Kind = "of"
	recordWord    syntax.Kind = "record"
	referenceWord syntax.Kind = "reference"
	resultWord    syntax.Kind = "result"
	shlWord       syntax.Kind = "shl"
	shortWord     syntax.Kind = "short"
	shrWord       syntax.Kind = "shr"

	bar         syntax.Kind = "|"
	doubleColon syntax.Kind = "::"
	bitSequence syntax.Kind = "#"
)

const (
	longestIdentifier = 256
	longestString     = 256
)

// spelling1968 is 2.1, with what stands for the signs that ASCII lacks.
func spelling1968() *syntax.Representation {
	return &syntax.Representation{
		Words: syntax.Merge(
			syntax.Reserved(absWord, bitsWord, caseWord, complexWord, isWord, longWord, nullWord, ofWord,
				recordWord, referenceWord, resultWord, shlWord, shortWord, shrWord,
				syntax.And, syntax.Or, syntax.IntDivide,
				syntax.ArrayWord, syntax.BeginWord, syntax.BooleanWord, syntax.CommentWord, syntax.DoWord, syntax.ElseWord,
				syntax.FalseWord, syntax.ForWord, syntax.GotoWord, syntax.IfWord, syntax.IntegerWord, syntax.ProcedureWord,
				syntax.RealWord, syntax.StepWord, syntax.StringWord, syntax.ThenWord, syntax.TrueWord, syntax.UntilWord,
				syntax.ValueWord, syntax.WhileWord),
			map[string]syntax.Kind{"LOGICAL": syntax.BooleanWord, "REM": syntax.Modulo}),
		Symbols: map[string]syntax.Kind{
			"+": syntax.Plus, "-": syntax.Minus, "*": syntax.Times, "/": syntax.Slash,
			"<": syntax.Less, "=": syntax.Equal, ">": syntax.Greater, "¬": syntax.Not, "~": syntax.Not, "^": syntax.Not,
			",": syntax.Comma, ".": syntax.Period, ":": syntax.Colon, ";": syntax.Semicolon,
			"(": syntax.LeftParen, ")": syntax.RightParen, "|": bar, "¦": bar,
		},
		Tens:          []string{"'", "’"},
		TrailingPoint: true,
		Quotes:        []syntax.Quote{{Open: `"`, Close: `"`, Doubles: true, CardWidth: 72}, {Open: "“", Close: "”"}},
		Special:       special,
	}
}

// spelling1972 adds those of later compilers, whose brief comments run from % to one of some characters.
func spelling1972(commentEnds string) *syntax.Representation {
	r := spelling1968()
	r.Words = syntax.Merge(r.Words, syntax.Reserved(assertWord, syntax.Not))
	r.Symbols = syntax.Merge(r.Symbols, map[string]syntax.Kind{"//": bar, "<>": syntax.NotEqual})
	r.FoldCase, r.Joiners = true, "_"
	r.Special = func(s *syntax.Scanner) bool {
		return skipComment(s, commentEnds) || skipText(s) || skipDirective(s) || special(s)
	}
	return r
}

// compounds are the symbols of two characters, between which blanks have no meaning (2.1).
var compounds = map[[2]syntax.Kind]syntax.Kind{
	{syntax.Colon, syntax.Equal}: syntax.Becomes, {syntax.Colon, syntax.Colon}: doubleColon,
	{syntax.Times, syntax.Times}: syntax.Power, {syntax.Not, syntax.Equal}: syntax.NotEqual,
	{syntax.Less, syntax.Equal}: syntax.NotGreater, {syntax.Greater, syntax.Equal}: syntax.NotLess,
}

// scan makes END and GO TO words only now, since the shared scanner would take all after END for a comment.
func scan(representation *syntax.Representation, lines []string, errors *syntax.Errors) []syntax.Token {
	all := representation.Scan(lines, errors)
	var tokens []syntax.Token
	for i := 0; i < len(all); i++ {
		t, next := all[i], all[min(i+1, len(all)-1)]
		switch kind, compound := compounds[[2]syntax.Kind{t.Kind, next.Kind}]; {
		case compound:
			t.Kind, t.Text = kind, t.Text+next.Text
			i++
		case t.Kind != syntax.Identifier:
		case t.Text == "GO" && next.Text == "TO" && next.Kind == syntax.Identifier:
			t.Kind, t.Text = syntax.GotoWord, "GO TO"
			i++
		case t.Text == "END":
			t.Kind = syntax.EndWord
			if next.Kind == syntax.Identifier && next.Text != "END" {
				i++ // 1.2
			}
		case len(t.Text) > longestIdentifier:
			errors.Add(t, identifierLength, "this identifier has %d characters", len(t.Text))
		}
		tokens = append(tokens, t)
	}
	return tokens
}

func special(s *syntax.Scanner) bool {
	at := s.Pos()
	switch {
	case at.Column == 1 && s.Peek(0) == '$':
		s.SkipLine() // an option for the compiler, such as $STACK
	case s.Match("#"):
		s.Emit(at, bitSequence, "#"+s.Run(func(r rune) bool { return strings.ContainsRune("0123456789ABCDEFabcdef", r) }))
	default:
		return false
	}
	return true
}

// skipDirective passes over an option for a later compiler, or a mark of the C preprocessor.
func skipDirective(s *syntax.Scanner) bool {
	found := s.Pos().Column == 1 && (s.Peek(0) == '@' || s.Peek(0) == '#' && s.Peek(1) == ' ')
	if found {
		s.SkipLine()
	}
	return found
}

func skipComment(s *syntax.Scanner, ends string) bool {
	at := s.Pos()
	if !s.Match("%") {
		return false
	}
	s.Run(func(r rune) bool { return !strings.ContainsRune(ends, r) && !s.AtEnd() })
	if s.Next() == 0 {
		s.Errors.Add(at, syntax.MissingEnd, "nothing ends this comment")
	}
	return true
}

// skipText passes over the lines from @AWE_TEXT to @AWE_CODE.
func skipText(s *syntax.Scanner) bool {
	at := s.Pos()
	if at.Column != 1 || !s.Match("@AWE_TEXT") {
		return false
	}
	for s.SkipLine(); !s.Match("@AWE_CODE"); s.SkipLine() {
		if s.AtEnd() || s.Match("@AWE_TEXT") {
			s.Errors.Add(at, syntax.MissingEnd, "no @AWE_CODE ends this text")
			break
		}
	}
	return true
}
