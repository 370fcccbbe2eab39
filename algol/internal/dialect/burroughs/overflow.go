package burroughs

import (
	"math/big"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
)

// On a Burroughs machine an integer that grows too large becomes a real. So where a product of integers, or ENTIER,
// is on its way to becoming a real, it is worked out as one.

func exactly(n int64) ir.Expr {
	x, _ := ir.Float(ir.Double, big.NewRat(n, 1))
	return x
}

// mayOverflow reports whether an integer expression is a sum or a product that holds a product or ENTIER.
func mayOverflow(x ir.Expr) bool {
	for {
		switch node := x.(type) {
		case *ir.Call:
			return node.Proc.Name == "entier"
		case *ir.Unary:
			x = node.X
		case *ir.Binary:
			if node.Op != ir.Add && node.Op != ir.Sub || mayOverflow(node.Y) {
				return node.Op >= ir.Add && node.Op <= ir.Mul
			}
			x = node.X
		default:
			return false
		}
	}
}

// widened returns an integer expression as a double.
func widened(c *check.Checker, x ir.Expr) ir.Expr {
	if n, constant := ir.IntValue(x); constant {
		return exactly(n)
	}
	if mayOverflow(x) {
		return widenedWithin(c, x)
	}
	return ir.Widen(ir.Double, x)
}

func widenedWithin(c *check.Checker, x ir.Expr) ir.Expr {
	switch x := x.(type) {
	case *ir.Call:
		if x.Proc.Name == "entier" {
			return c.Call("whole_below", x.Args[0])
		}
	case *ir.Unary:
		return &ir.Unary{Op: x.Op, X: widenedWithin(c, x.X)}
	case *ir.Binary:
		if x.Op >= ir.Add && x.Op <= ir.Mul {
			return ir.Bin(x.Op, widenedWithin(c, x.X), widenedWithin(c, x.Y))
		}
	}
	return widened(c, x)
}

// checked makes it a fault if a product is too large for the integer that it is to stay.
func checked(c *check.Checker, x ir.Expr) ir.Expr {
	if _, call := x.(*ir.Call); call || !x.Type().Is(ir.Integer) || !mayOverflow(x) {
		return x
	}
	return c.Call("round", widenedWithin(c, x))
}
