// Package univac is UNIVAC 1106/1108 ALGOL, as UP-7544 defines it.
package univac

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
	"u1108/exec8/processor"
	"u1108/images/deck"
)

// Dialect is the front end.
var Dialect = &dialect.Dialect{
	Name:    "univac",
	Command: "ALG",
	Title:   "UNIVAC 1106/1108 ALGOL (UP-7544)",
	Parse:   parse,
	Rules:   &rules,
	Message: message,
}

var rules = check.Rules{
	Environment:  environment,
	StringsVary:  true,
	ByColumns:    true,
	IntegerPower: check.PowerReal,
	Logic:        check.WhenNeeded, // the search of 6.4.4 depends on it
	ExactNames:   true,
	LateChecks:   true,
	Announces:    true,
	SymbolLength: 12,
	Number:       number,
	Convert:      transfer,
	Binary:       binary,
	Apply:        substring,
	Actual:       agreeing,
}

const (
	complexWord   syntax.Kind = "complex"
	externalWord  syntax.Kind = "external"
	formatWord    syntax.Kind = "format"
	listWord      syntax.Kind = "list"
	localWord     syntax.Kind = "local"
	otherwiseWord syntax.Kind = "otherwise"

	leftAngle  syntax.Kind = "⟨"
	rightAngle syntax.Kind = "⟩"
)

var cardsOf72, cardsOf80 = representation(72), representation(80)

// representation is appendix A, for cards with so many columns of text.
func representation(columns int) *syntax.Representation {
	return &syntax.Representation{
		Words: syntax.Merge(
			syntax.Reserved(syntax.ReportWords...),
			syntax.Reserved(complexWord, externalWord, formatWord, listWord, localWord, otherwiseWord,
				syntax.Not, syntax.And, syntax.Or, syntax.Xor, syntax.Implies),
			map[string]syntax.Kind{
				"LSS": syntax.Less, "LEQ": syntax.NotGreater, "EQL": syntax.Equal, "GEQ": syntax.NotLess,
				"GTR": syntax.Greater, "NEQ": syntax.NotEqual, "EQIV": syntax.Equivalent,
			}),
		Symbols: map[string]syntax.Kind{
			"+": syntax.Plus, "-": syntax.Minus, "*": syntax.Times, "/": syntax.Slash, "//": syntax.IntDivide, "**": syntax.Power,
			",": syntax.Comma, ":": syntax.Colon, "..": syntax.Colon, "$": syntax.Semicolon, ";": syntax.Semicolon,
			"=": syntax.Becomes, ":=": syntax.Becomes, "..=": syntax.Becomes, "<": leftAngle, ">": rightAngle,
			"(": syntax.LeftParen, "[": syntax.LeftParen, ")": syntax.RightParen, "]": syntax.RightParen,
		},
		FoldCase:      true,
		Significant:   12,
		Tens:          []string{"&&", "&"},
		TrailingPoint: true,
		Quotes:        []syntax.Quote{{Open: "'", Close: "'", CardWidth: columns}},
	}
}

func parse(lines []string, options processor.Options, errors *syntax.Errors) *dialect.Source {
	folded := make([]string, len(lines))
	for i, line := range lines {
		folded[i] = deck.Fold(line)
	}
	spelling := cardsOf72
	if dialect.StandardOptions(options).AllCols {
		spelling = cardsOf80
	}
	tokens, paper := takeAlgStatements(scan(spelling, folded, errors))
	source := &dialect.Source{Remarks: tags(tokens), Paper: paper}
	tokens = mendSlips(tokens, errors)
	source.Program = program(syntax.NewParser(grammar, tokens, errors))
	if errors.Count() > 0 {
		source.Rules = excusing(tokens, errors)
	}
	return source
}

// message gives the one heading that C1 words otherwise.
func message(e syntax.Error) string {
	if e.Problem == syntax.IllegalCharacter {
		e.Problem += " pair"
	}
	return string(e.Problem) + ": " + e.Detail
}

// number makes a double of a constant with && or with nine digits (2.3.3).
func number(c *check.Checker, n *syntax.Number) ir.Expr {
	if n.IsInteger() || n.Ten != "&&" && n.Digits() < 9 {
		return nil
	}
	return c.Constant(n, ir.Double)
}

// binary refuses the two powers that the library of 4.2.2 lacks.
func binary(c *check.Checker, op syntax.Token, x, y ir.Expr) ir.Expr {
	mixes := func(a, b ir.Expr) bool { return a.Type().Is(ir.Complex) && b.Type().Is(ir.Double) }
	if op.Kind == syntax.Power && (mixes(x, y) || mixes(y, x)) {
		return c.Fail(op, syntax.UndefinedTransfer, "a power cannot mix COMPLEX and REAL 2")
	}
	return nil
}
