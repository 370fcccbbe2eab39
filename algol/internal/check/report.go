package check

import (
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// These two serve dialects from machines whose reals held any integer exactly, which 27 bits do not.
var (
	// RealAbs is real (Revised Report 3.2.4). That of an integer is held in a double.
	RealAbs = Numeric(func(c *Checker, at syntax.Node, x ir.Expr) ir.Expr {
		if x.Type().Is(ir.Integer) {
			x = c.Convert(at, x, ir.Double)
		}
		return &ir.Unary{Op: ir.Abs, X: x}
	})

	// ExactEntier divides two integers in double precision, since entier(i/j) is the usual way to a remainder.
	ExactEntier = Builtin{Passed: Entier.Passed, Translate: func(c *Checker, call *syntax.Apply) Item {
		if len(call.Args) != 1 {
			return Entier.Translate(c, call)
		}
		quotient, ok := call.Args[0].(*syntax.Binary)
		if !ok || quotient.Op.Kind != syntax.Slash {
			return Entier.Translate(c, call)
		}
		x, y := c.Value(quotient.X), c.Value(quotient.Y)
		if x.Type().Is(ir.Integer) && y.Type().Is(ir.Integer) {
			x = c.Convert(quotient, x, ir.Double)
		}
		exact := &Ready{quotient.At(), Value{c.Binary(quotient.Op, x, y)}}
		return Entier.Translate(c, &syntax.Apply{Pos: call.Pos, X: call.X, Args: []syntax.Expr{exact}})
	}}
)
