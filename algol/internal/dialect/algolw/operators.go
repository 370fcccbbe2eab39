package algolw

import (
	"slices"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

var allBits = bitsConstant(1<<bitsWidth - 1)

// unary follows 6.3.2 and 6.5.2. It leaves signs and logical negation to the checker.
func unary(c *check.Checker, op syntax.Token, x ir.Expr) ir.Expr {
	t := x.Type()
	switch q := qualityOf(t); {
	case op.Kind == syntax.Not && t.Is(ir.Bits):
		return ir.Bin(ir.Xor, x, allBits)
	case op.Kind == syntax.Not && t.Is(ir.Boolean):
		return nil
	case op.Kind == syntax.Not || q == noQuality || op.Kind == shortWord && q == integerQuality:
		return c.Fail(op, simpleType(prefixOperandTypes[op.Kind]), "%s does not take %s", op.Text, typeName(t))
	case op.Kind == longWord:
		return convert(c, op, x, max(q, realQuality).long())
	case op.Kind == shortWord:
		return convert(c, op, x, q.short())
	case op.Kind == absWord && q == complexQuality:
		return ir.As(realQuality.like(t), c.CallComplex("complex_abs", x))
	case op.Kind == absWord:
		return &ir.Unary{Op: ir.Abs, X: x}
	}
	return nil
}

// binary returns nil where the operands are as the checker's own rules need them.
func binary(c *check.Checker, op syntax.Token, x, y ir.Expr) ir.Expr {
	value, proper := ir.Expr(nil), false
	switch {
	case slices.Contains(syntax.Relations, op.Kind):
		value, proper = relation(c, op, x, y)
	case op.Kind == syntax.And || op.Kind == syntax.Or:
		value, proper = connective(op.Kind, x, y)
	case op.Kind == shlWord || op.Kind == shrWord:
		if proper = x.Type().Is(ir.Bits) && y.Type().Is(ir.Integer); proper {
			value = shift(c, op.Kind == shlWord, x, y)
		}
	default:
		if t, ok := resultType(op.Kind, x.Type(), y.Type()); ok {
			if value = arithmetic(c, op, t.Base(), x, y); value != nil {
				value = ir.As(t, value)
			}
			return value
		}
	}
	if !proper {
		return c.Fail(op, simpleType(infixOperandTypes[op.Kind]), "%s does not take %s and %s", op.Text, typeName(x.Type()), typeName(y.Type()))
	}
	return value
}

// resultType follows 6.3.2. A quotient of integers and any power are held long, as in 1972.
func resultType(kind syntax.Kind, x, y ir.Type) (ir.Type, bool) {
	t, ok := common(x, y)
	switch whole := t.Is(ir.Integer); {
	case !ok || !t.Arithmetic():
		return t, false
	case kind == syntax.IntDivide || kind == syntax.Modulo:
		return t, whole
	case kind == syntax.Power && isNominallyLong(x):
		return x, y.Is(ir.Integer)
	case kind == syntax.Power:
		return stretched(max(qualityOf(x), realQuality).long()), y.Is(ir.Integer)
	case kind == syntax.Times:
		return qualityOf(t).long(), true
	case kind == syntax.Slash && whole:
		return stretched(ir.Double), true
	}
	return t, true
}

// arithmetic returns nil if the operands have the type t of the result, and nothing else is special.
func arithmetic(c *check.Checker, op syntax.Token, t ir.Type, x, y ir.Expr) ir.Expr {
	_, leftKnown := ir.IntValue(x)
	if n, rightKnown := ir.IntValue(y); settingsOf(c).guarded && (!leftKnown || !rightKnown || n == 0 || op.Kind == syntax.Power) {
		return guarded(c, op, t, x, y)
	}
	switch {
	case op.Kind == syntax.Power:
		return power(c, op, convert(c, op, x, t), y)
	case x.Type() != t || y.Type() != t:
		return c.Binary(op, convert(c, op, x, t), convert(c, op, y, t))
	case settingsOf(c).early && slices.Contains(divisions, op.Kind):
		return countedDivision(c, op, x, y)
	}
	return nil
}

// power gives 1 for any number to the power 0, as Awe does.
func power(c *check.Checker, op syntax.Token, x, y ir.Expr) ir.Expr {
	if n, _ := ir.IntValue(y); n == 2 {
		var steps ir.Steps
		x = steps.Hold(x)
		return steps.Then(c.Binary(check.Operator(op, syntax.Times), x, x))
	}
	if x.Type().Is(ir.Double) {
		return c.Call("w_power", x, y)
	}
	return c.Call("complex_to_integer", x, y)
}

// shift is by the absolute value of its second operand (6.5.2).
func shift(c *check.Checker, left bool, x, y ir.Expr) ir.Expr {
	n, constant := ir.IntValue(y)
	switch inline := constant && n >= 0 && n <= bitsWidth; {
	case inline && left:
		return ir.Bin(ir.And, ir.Bin(ir.ShiftLeft, x, y), allBits)
	case inline:
		return ir.Bin(ir.ShiftRight, x, y)
	case left:
		return c.Call("w_shift_left", x, y)
	}
	return c.Call("w_shift_right", x, y)
}

// connective is AND or OR.
func connective(kind syntax.Kind, x, y ir.Expr) (ir.Expr, bool) {
	switch {
	case !x.Type().Is(ir.Bits) || !y.Type().Is(ir.Bits):
		return nil, x.Type().Is(ir.Boolean) && y.Type().Is(ir.Boolean)
	case kind == syntax.Or:
		return ir.Bin(ir.Or, x, y), true
	}
	return ir.Bin(ir.And, x, y), true
}

func isEquality(op syntax.Token) bool { return op.Kind == syntax.Equal || op.Kind == syntax.NotEqual }

// relation follows 6.4.2.1. Logical values are ordered as Awe orders them, with FALSE first.
func relation(c *check.Checker, op syntax.Token, x, y ir.Expr) (ir.Expr, bool) {
	t, ok := common(x.Type(), y.Type())
	equality := isEquality(op)
	switch {
	case !ok || t.Is(ir.Label) || !equality && t.Is(ir.Bits, ir.Reference, ir.Complex, ir.LongComplex):
		return nil, false
	case t.Is(ir.String):
		x, y = comparands(c, op, x, y)
	case t.Is(ir.Reference, ir.Boolean):
		x, y = ir.As(ir.Integer, x), ir.As(ir.Integer, y)
	case equality && t.Is(ir.Double) && (x.Type().Is(ir.Real) || y.Type().Is(ir.Real)):
		x, y = ir.As(ir.Integer, c.Call("w_same_real", x, y)), number(1)
	case x.Type() == t.Base() && y.Type() == t.Base():
		return nil, true
	default:
		x, y = convert(c, op, x, t.Base()), convert(c, op, y, t.Base())
	}
	return c.Binary(op, x, y), true
}
