// Package extended is UNIVAC 1108 Extended ALGOL, as UP-7636 defines it.
// What it has from Burroughs is in package family.
package extended

import (
	"slices"

	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/syntax"
	"u1108/exec8/processor"
	"u1108/images/deck"
)

// Dialect is the front end.
var Dialect = &dialect.Dialect{
	Name:    "extended",
	Command: "XALG",
	Shares:  "ALG",
	Title:   "UNIVAC 1108 EXTENDED ALGOL (UP-7636)",
	Parse:   parse,
	Message: message,
	Rules: &check.Rules{
		Environment:    environment,
		Start:          "start_extended",
		SwitchFromZero: true,
		IntegerPower:   check.PowerInteger,
		Brackets:       true,
		ExactNames:     true,
		LateChecks:     true,
		Sequential:     true,
		OnePass:        true,
		ConvertEach:    true,
		SymbolLength:   6,
		Number:         number,
		Text:           alphaConstant,
		Convert:        convert,
		Unary:          family.WordNot,
		Binary:         binary,
		Actual:         actual,
		Formal:         formal,
		Statement:      statement,
	},
}

// chartOption asks for the flow chart. The manual does not give its letter.
const chartOption = 'C'

// The symbols that have no name in package syntax or family. Any other reserved word is its own kind, in lower case.
const (
	octalToken syntax.Kind = "an octal constant"
	dollar     syntax.Kind = "$"

	alphaWord   syntax.Kind = "alpha"
	complexWord syntax.Kind = "complex"
	coreWord    syntax.Kind = "core"
	doubleWord  syntax.Kind = "double"
	eventWord   syntax.Kind = "event"
	taskWord    syntax.Kind = "task"
)

// ownWords are the rest of appendix B, but for the three that nothing defines.
const ownWords = `absorb alpha clear close compare complex core dbl dec double drum dump etest event every ewait
	execute external fill fixed forward high in key line lock low merge monitor move namelist no oct
	on out overflow page purge random record release reverse rewind save serial set sort space task underflow update
	wait when with write xor zerodivide zip`

// representation is section 2.
var representation = &syntax.Representation{
	Words: syntax.Merge(family.ReservedWords, family.OperatorWords, syntax.Reserved(family.Kinds(ownWords)...)),
	Symbols: map[string]syntax.Kind{
		"+": syntax.Plus, "-": syntax.Minus, "*": syntax.Times, "/": syntax.Slash, "**": syntax.Power,
		"<": syntax.Less, "=": syntax.Equal, ">": syntax.Greater, "&": family.Ampersand, "#": family.Crosshatch,
		",": syntax.Comma, ".": syntax.Period, ":": syntax.Colon, ";": syntax.Semicolon, ":=": syntax.Becomes,
		"(": syntax.LeftParen, ")": syntax.RightParen, "[": syntax.LeftBracket, "]": syntax.RightBracket,
	},
	FoldCase:    true,
	Significant: 12,
	Tens:        []string{"@", "E", "D"},
	Quotes:      []syntax.Quote{{Open: "'", Close: "'", Doubles: true, CardWidth: 72}},
	EndsRemark:  []syntax.Kind{syntax.WhileWord, syntax.UntilWord, family.Crosshatch},
	Special:     special,
}

// foreignRelations are the pairs of signs that other ALGOLs have, with this one's words for them.
var foreignRelations = [][2]string{{"<=", "LEQ"}, {">=", "GEQ"}, {"<>", "NEQ"}}

// special takes an octal constant (2.1.9), the dollar sign of a file's name, or one of those pairs.
func special(s *syntax.Scanner) bool {
	at := s.Pos()
	for _, mark := range []string{"%D", "%"} {
		if s.Match(mark) {
			s.Emit(at, octalToken, mark+s.Run(syntax.IsDigit))
			return true
		}
	}
	if s.Peek(0) == '$' && inExternal(s.Tokens) {
		s.Emit(at, dollar, string(s.Next()))
		return true
	}
	for _, foreign := range foreignRelations {
		if s.Match(foreign[0]) {
			s.Errors.Add(at, syntax.IllegalCharacter, "%s is written %s", foreign[0], foreign[1])
			s.Emit(at, syntax.Equal, foreign[0])
			return true
		}
	}
	return false
}

// inExternal reports whether the last of some tokens is in an EXTERNAL declaration, where a file may be named.
func inExternal(tokens []syntax.Token) bool {
	const longest = 1000
	for _, t := range slices.Backward(tokens[max(0, len(tokens)-longest):]) {
		if t.Kind == "external" || t.Kind == syntax.Semicolon {
			return t.Kind == "external"
		}
	}
	return false
}

var definitions = &family.Definitions{
	Closed: true,
	Declarators: family.Kinds(`own integer real complex boolean alpha double task event array switch label forward
		procedure file format list define namelist in out core value external save high low`),
}

func parse(lines []string, options processor.Options, errors *syntax.Errors) *dialect.Source {
	folded := make([]string, len(lines))
	for i, line := range lines {
		folded[i] = deck.Fold(line)
	}
	tokens := definitions.Expand(representation.Scan(folded, errors), errors)
	spelled := errors.Count() == 0 // Burroughs declares files alike, but its quotes and arrows are no symbols here
	r := &reader{features: featuresOf(tokens)}
	if options.Has(chartOption) {
		r.captions = map[syntax.Stmt]string{}
	}
	program := r.program(tokens, errors)
	return &dialect.Source{
		Program:      program,
		Remarks:      syntax.TagBrackets(tokens),
		Libraries:    r.libraries,
		Unmistakable: spelled && r.files != nil,
		Appendix: func(*check.Checker) []string {
			return append(assignmentTable(r.files), flowChart(program, r.captions)...)
		},
	}
}
