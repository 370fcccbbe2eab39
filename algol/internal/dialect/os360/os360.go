// Package os360 is IBM's ALGOL for OS/360, as form C28-6615 defines it, and
// as much of the job control language as its Programmer's Guide uses.
package os360

import (
	"slices"

	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
	"u1108/exec8/processor"
	"u1108/images/deck"
)

// Dialect is the front end.
var Dialect = &dialect.Dialect{
	Name:    "os360",
	Command: "ALGF",
	Title:   "OS/360 ALGOL (C28-6615)",
	Parse:   parse,
	Message: dialect.ReportMessage,
	Rules:   short.rules,
	Split:   split,
}

// longOption is the letter that stands for the compiler's option LONG.
const longOption = 'D'

// representation is appendix 2, with the signs that stand for ¬ and | in files brought from EBCDIC.
var representation = &syntax.Representation{
	Words: syntax.Merge(syntax.Reserved(syntax.ReportWords...), syntax.Reserved(syntax.CodeWord), syntax.WordOperators),
	Symbols: syntax.Merge(syntax.PlainSymbols, syntax.KeypunchSymbols, map[string]syntax.Kind{
		"&": syntax.And, "|": syntax.Or, "¦": syntax.Or, "!": syntax.Or,
		"¬": syntax.Not, "^": syntax.Not, "~": syntax.Not,
		"¬=": syntax.NotEqual, "^=": syntax.NotEqual, "~=": syntax.NotEqual,
	}),
	FoldCase:    true,
	Stropped:    true,
	Significant: 6,
	Tens:        []string{"'"},
	Quotes:      []syntax.Quote{syntax.KeypunchQuote},
}

// precision is the language with reals of one length.
type precision struct {
	grammar *syntax.Grammar
	rules   *check.Rules
}

var (
	short = withReals(ir.Real, "short")
	long  = withReals(ir.Double, "long")
)

// withReals makes the subset of appendix 1. length is how the library's routines name the type.
func withReals(t ir.Type, length string) precision {
	return precision{
		&syntax.Grammar{
			Levels:         syntax.ReportLevels,
			Types:          syntax.Merge(syntax.ReportTypes, map[syntax.Kind]ir.Type{syntax.RealWord: t}),
			SignedOperands: true,
			Type:           func(p *syntax.Parser) (ir.Type, bool) { return t, p.Kind == syntax.ArrayWord },
			Declaration:    declaration,
		},
		&check.Rules{
			Environment:  environment(t, length),
			ASCII:        true,
			Brackets:     true,
			ExactNames:   true,
			SameTargets:  true,
			SymbolLength: 6,
			Binary:       power,
			Actual:       warnOfType,
			Number: func(c *check.Checker, n *syntax.Number) ir.Expr {
				if n.IsInteger() {
					return nil
				}
				return c.Constant(n, t)
			},
			Common: func(x, y ir.Type) (ir.Type, bool) { return t, x.Is(ir.Integer) && y.Is(ir.Real) },
		},
	}
}

func parse(lines []string, options processor.Options, errors *syntax.Errors) *dialect.Source {
	j := readJob(lines)
	if j.sources == nil {
		errors.Abandon(syntax.Pos{Line: 1, Column: 1}, syntax.ImproperBlock, "the job holds no source: the compiler's SYSIN must be DD *")
	}
	chosen := short
	if j.long || options.Has(longOption) {
		chosen = long
	}
	var tokens []syntax.Token
	for _, source := range j.sources {
		if tokens != nil {
			tokens[len(tokens)-1].Kind = syntax.Semicolon
		}
		tokens = append(tokens, scan(lines, source, errors)...)
	}
	if j.input.end > j.input.start {
		errors.Warn(syntax.Pos{Line: int32(j.input.start + 1), Column: 1}, dataIgnored, "in a run, data cards belong after @XQT")
	}
	module := syntax.NewParser(chosen.grammar, tokens, errors).Module()
	if module.Body != nil {
		module.Body = append(j.definitions(lines), module.Body...)
	}
	return &dialect.Source{Program: module, Rules: chosen.rules}
}

const dataIgnored syntax.Problem = "Data ignored"

// scan returns the tokens of some of a job's cards.
func scan(lines []string, source span, errors *syntax.Errors) []syntax.Token {
	text := make([]string, source.end)
	for i := source.start; i < source.end; i++ {
		text[i] = deck.Straighten(lines[i])
	}
	tokens := representation.Scan(text, errors)
	syntax.WarnOfLostStatements(tokens, text, errors)
	return dropSurplusEnds(tokens, errors)
}

// dropSurplusEnds forgives an 'END' too many. IBM's compiler stopped at the one that closed the program.
func dropSurplusEnds(tokens []syntax.Token, errors *syntax.Errors) []syntax.Token {
	surplus := 0
	for _, t := range tokens {
		switch t.Kind {
		case syntax.BeginWord:
			surplus--
		case syntax.EndWord:
			surplus++
		}
	}
	for i := len(tokens) - 2; surplus > 0 && (tokens[i].Kind == syntax.EndWord || tokens[i].Kind == syntax.Semicolon); i-- {
		if tokens[i].Kind == syntax.EndWord {
			errors.Warn(tokens[i], syntax.ExtraEnd, "the program has ended before this, so it is ignored")
			surplus--
		}
		tokens = slices.Delete(tokens, i, i+1)
	}
	return tokens
}

func declaration(p *syntax.Parser) syntax.Decl {
	if at := p.Pos; p.Got(syntax.OwnWord) {
		p.Errors.Add(at, syntax.ImproperOwn, "OS/360 ALGOL has no 'OWN'")
	}
	return dialect.BooleanArrays(p)
}

// power makes an integer's power real unless the exponent is a constant that is
// not negative (appendix 1, 6). It is held in a double, to keep all its digits.
func power(c *check.Checker, op syntax.Token, x, y ir.Expr) ir.Expr {
	n, constant := ir.IntValue(y)
	if op.Kind != syntax.Power || !x.Type().Is(ir.Integer) || !y.Type().Is(ir.Integer) || constant && n >= 0 {
		return nil
	}
	return c.Binary(op, c.Convert(op, x, ir.Double), y)
}

// warnOfType lets an expression be called by name as a number of the other type,
// with a warning. A variable may not be (appendix 1, 3).
func warnOfType(c *check.Checker, f *syntax.Formal, x syntax.Expr) ir.Expr {
	if _, seen := x.(*check.Ready); seen || f.ByValue || f.Class != syntax.SimpleClass || !f.Type.Arithmetic() {
		return nil
	}
	item := c.Item(x)
	if v, ok := item.(check.Value); ok && v.X.Type().Arithmetic() && v.X.Type().Is(ir.Integer) != f.Type.Is(ir.Integer) {
		c.Errors.Warn(x, syntax.ImproperParameter, "%s is called by name, so this should be of its type; it is converted", f.Text)
	}
	if _, named := x.(*syntax.Name); named {
		return nil
	}
	return c.Actual(f, &check.Ready{Pos: x.At(), Meaning: item})
}
