package family

import (
	"slices"
	"strings"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// Kinds returns the kinds of some words, which are spelled in lower case.
func Kinds(words string) (list []syntax.Kind) {
	for word := range strings.FieldsSeq(words) {
		list = append(list, syntax.Kind(word))
	}
	return list
}

var (
	// ReservedWords are reserved in both dialects.
	ReservedWords = syntax.Merge(
		syntax.Reserved(slices.DeleteFunc(slices.Clone(syntax.ReportWords), func(k syntax.Kind) bool { return k == syntax.StringWord })...),
		syntax.Reserved(syntax.Not, syntax.And, syntax.Or, syntax.IntDivide, syntax.Modulo, DefineWord, FileWord, FormatWord, ListWord))

	// OperatorWords spell out the signs that a keypunch lacks.
	OperatorWords = map[string]syntax.Kind{
		"LSS": syntax.Less, "LEQ": syntax.NotGreater, "EQL": syntax.Equal, "GEQ": syntax.NotLess,
		"GTR": syntax.Greater, "NEQ": syntax.NotEqual, "IMP": syntax.Implies, "EQV": syntax.Equivalent,
	}
)

// ParseDelimiter is Grammar.Delimiter.
//
//	<parameter delimiter> ::= , | ) <string> (    (3.2.2.1)
func ParseDelimiter(p *syntax.Parser) bool {
	return p.Try(func() bool { return p.Got(syntax.Quoted) && p.Got(syntax.LeftParen) })
}

// Enclosed parses a list in parentheses or in brackets.
func Enclosed[T any](p *syntax.Parser, opener syntax.Kind, problem syntax.Problem, element func() T) []T {
	defer p.Nest()()
	open := p.Expect(opener, problem)
	list := syntax.List(p, element)
	p.Close(open)
	return list
}

// WordNot is Rules.Unary for a NOT that works on all the bits of a word (4.3.2).
func WordNot(c *check.Checker, op syntax.Token, x ir.Expr) ir.Expr {
	if op.Kind != syntax.Not {
		return nil
	}
	return &ir.Unary{Op: ir.Complement, X: c.Convert(op, x, ir.Boolean)}
}

var logicalOps = map[syntax.Kind]ir.Op{
	syntax.And: ir.And, syntax.Or: ir.Or, syntax.Xor: ir.Xor, syntax.Implies: ir.Or, syntax.Equivalent: ir.Xor,
}

// WordLogic is the same for the other logical operators. It returns nil if op is none of them.
func WordLogic(c *check.Checker, op syntax.Token, x, y ir.Expr) ir.Expr {
	operation, logical := logicalOps[op.Kind]
	if !logical {
		return nil
	}
	if x = c.Convert(op, x, ir.Boolean); op.Kind == syntax.Implies || op.Kind == syntax.Equivalent {
		x = &ir.Unary{Op: ir.Complement, X: x}
	}
	return ir.Bin(operation, x, c.Convert(op, y, ir.Boolean))
}
