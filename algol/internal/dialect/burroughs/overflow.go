package burroughs

import (
	"math/big"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
)

// A Burroughs integer has 39 bits, and one that grows too large becomes a real. So where an integer expression is on
// its way to becoming a real, it is worked out as one. Where it is to stay an integer, too large a value is a fault.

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

// asSum returns x if it is an integer sum or difference.
func asSum(x ir.Expr) (*ir.Binary, bool) {
	sum, ok := x.(*ir.Binary)
	return sum, ok && (sum.Op == ir.Add || sum.Op == ir.Sub) && sum.Type().Is(ir.Integer)
}

func mayOutgrow(x ir.Expr) bool {
	_, sum := asSum(x)
	return sum || mayOverflow(x)
}

// widened returns an integer expression as a double.
func widened(c *check.Checker, x ir.Expr) ir.Expr {
	if n, constant := ir.IntValue(x); constant {
		return exactly(n)
	}
	if mayOutgrow(x) {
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

// checked makes it a fault if a value is too large for the integer that it is to stay.
func checked(c *check.Checker, x ir.Expr) ir.Expr {
	if _, call := x.(*ir.Call); call || !x.Type().Is(ir.Integer) {
		return x
	}
	if mayOverflow(x) {
		return c.Call("round", widenedWithin(c, x))
	}
	return checkedSums(c, x)
}

// checkedSums costs a jump for each addition, where a product needs double precision.
func checkedSums(c *check.Checker, x ir.Expr) ir.Expr {
	sum, ok := asSum(x)
	if !ok {
		return x
	}
	fault, _ := ir.IntValue(c.LibraryValue("integer_fault"))
	return &ir.Fitting{Sum: &ir.Binary{Op: sum.Op, X: checkedSums(c, sum.X), Y: checkedSums(c, sum.Y)}, Fault: ir.Fault(fault)}
}
