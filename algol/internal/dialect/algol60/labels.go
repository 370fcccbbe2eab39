package algol60

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// ambiguous is an actual parameter that may be a number or a numeric label. If the
// formal has no specification, only its uses can tell (Revised Report 3.5.1, 5.4.5).
type ambiguous struct{ syntax.Expr }

func argument(p *syntax.Parser) syntax.Expr {
	x := p.Expression()
	if offers(x, func(*syntax.Number) bool { return true }) {
		return ambiguous{x}
	}
	return x
}

// offers reports whether x is an unsigned integer that is wanted, or has one among its alternatives.
func offers(x syntax.Expr, wanted func(*syntax.Number) bool) bool {
	switch x := x.(type) {
	case *syntax.Number:
		return x.IsInteger() && wanted(x)
	case *syntax.Unary:
		return x.Op.Kind == syntax.LeftParen && offers(x.X, wanted)
	case *syntax.Conditional:
		return offers(x.Then, wanted) || offers(x.Else, wanted)
	}
	return false
}

func namesLabel(c *check.Checker, x syntax.Expr) bool {
	return offers(x, func(n *syntax.Number) bool { return c.Lookup(n.AsLabel()) != nil })
}

// settled leaves a parameter to its specification, if there is one.
func settled(c *check.Checker, f *syntax.Formal, x syntax.Expr) ir.Expr {
	if a, ok := x.(ambiguous); ok && f.Class != syntax.Unspecified {
		return c.Actual(f, a.Expr)
	}
	return nil
}

func (a ambiguous) Item(c *check.Checker) check.Item {
	if namesLabel(c, a.Expr) {
		return a
	}
	return c.Item(a.Expr)
}

func (a ambiguous) Value(c *check.Checker, _ syntax.Node) ir.Expr { return c.Value(a.Expr) }

func (a ambiguous) Describe(c *check.Checker, _ syntax.Node) ir.Expr {
	return ir.Describe(ir.ExpressionKind, ir.Any, ir.Thunk(eitherWay(c, a.Expr)))
}

// eitherWay returns a value that converts to a number and to a label.
func eitherWay(c *check.Checker, x syntax.Expr) ir.Expr {
	if !namesLabel(c, x) {
		return check.ToAny(c.Value(x))
	}
	switch x := x.(type) {
	case *syntax.Unary:
		return eitherWay(c, x.X)
	case *syntax.Conditional:
		return &ir.Cond{If: c.Typed(x.If, ir.Boolean), Then: eitherWay(c, x.Then), Else: eitherWay(c, x.Else)}
	}
	return &ir.Join{T: ir.Any, Parts: []ir.Expr{c.LibraryValue("numeric_label"), c.Value(x), c.Designational(x)}}
}
