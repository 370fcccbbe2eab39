package check

import (
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// integerOperand translates an operand of integer division. Where the Revised
// Report leaves a type to run time, here it must turn out to be integer (3.3.4.2).
func (c *Checker) integerOperand(x syntax.Expr) ir.Expr {
	switch x := x.(type) {
	case *syntax.Unary:
		return c.Unary(x.Op, c.integerOperand(x.X))
	case *syntax.Conditional:
		return c.choose(x, c.Typed(x.If, ir.Boolean), c.integerOperand(x.Then), c.integerOperand(x.Else))
	case *syntax.Binary:
		left, right := c.integerOperand(x.X), c.integerOperand(x.Y)
		_, constant := ir.IntValue(right)
		if x.Op.Kind == syntax.Power && !constant && left.Type().Is(ir.Integer) && right.Type().Is(ir.Integer) {
			return c.Call("integer_power", left, right)
		}
		return c.Binary(x.Op, left, right)
	}
	value := c.Value(x)
	if value.Type().Is(ir.Any) {
		return c.Call("integer_operand", value)
	}
	return value
}
