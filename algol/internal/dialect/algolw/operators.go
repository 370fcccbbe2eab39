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
	switch quality := qualityOf(t); {
	case op.Kind == syntax.Not && t.Is(ir.Bits):
		return ir.Bin(ir.Xor, x, allBits)
	case op.Kind == syntax.Not && t.Is(ir.Boolean):
		return nil
	case op.Kind == syntax.Not || quality == 0 || op.Kind == shortWord && quality == integerQuality:
		return c.Fail(op, simpleType(prefixOperandTypes[op.Kind]), "%s does not take %s", op.Text, typeName(t))
	case op.Kind == longWord || op.Kind == shortWord:
		return convert(c, op, x, numberType(max(quality, realQuality), op.Kind == longWord))
	case op.Kind == absWord && quality == complexQuality:
		return c.CallComplex("complex_abs", x)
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
			return arithmetic(c, op, t, x, y)
		}
	}
	if !proper {
		return c.Fail(op, simpleType(infixOperandTypes[op.Kind]), "%s does not take %s and %s", op.Text, typeName(x.Type()), typeName(y.Type()))
	}
	return value
}

// resultType follows 6.3.2, with the long quotient of integers and the long power of 1972.
func resultType(kind syntax.Kind, x, y ir.Type) (ir.Type, bool) {
	t, ok := common(x, y)
	switch whole := t.Is(ir.Integer); {
	case !ok || !t.Arithmetic():
		return t, false
	case kind == syntax.IntDivide || kind == syntax.Modulo:
		return t, whole
	case kind == syntax.Power:
		return numberType(max(qualityOf(x), realQuality), true), y.Is(ir.Integer)
	case kind == syntax.Times:
		return numberType(qualityOf(t), true), true
	case kind == syntax.Slash && whole:
		return ir.Double, true
	}
	return t, true
}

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

// connective is AND or OR. In 1968 these came before a relation (6.8), as in G AND H = K.
// That means nothing else when they are bits, so it is regrouped.
func connective(kind syntax.Kind, x, y ir.Expr) (ir.Expr, bool) {
	op := ir.And
	if kind == syntax.Or {
		op = ir.Or
	}
	leftBits, rightBits := x.Type().Is(ir.Bits), y.Type().Is(ir.Bits)
	switch left, right := bitsRelation(x), bitsRelation(y); {
	case leftBits && rightBits:
		return ir.Bin(op, x, y), true
	case leftBits && right != nil:
		return ir.Bin(right.Op, ir.Bin(op, x, right.X), right.Y), true
	case left != nil && rightBits:
		return ir.Bin(left.Op, left.X, ir.Bin(op, left.Y, y)), true
	}
	return nil, x.Type().Is(ir.Boolean) && y.Type().Is(ir.Boolean)
}

// bitsRelation returns x if it compares two bit sequences.
func bitsRelation(x ir.Expr) *ir.Binary {
	if b, ok := x.(*ir.Binary); ok && (b.Op == ir.Eq || b.Op == ir.Ne) && b.Y.Type().Is(ir.Bits) {
		return b
	}
	return nil
}

// relation follows 6.4.2.1. Logical values are ordered as Awe orders them, with FALSE first.
func relation(c *check.Checker, op syntax.Token, x, y ir.Expr) (ir.Expr, bool) {
	t, ok := common(x.Type(), y.Type())
	equality := op.Kind == syntax.Equal || op.Kind == syntax.NotEqual
	switch {
	case !ok || t.Is(ir.Label) || !equality && t.Is(ir.Bits, ir.Reference, ir.Complex, ir.LongComplex):
		return nil, false
	case t.Is(ir.String):
		x, y = comparands(c, x, y, equality)
	case t.Is(ir.Reference, ir.Boolean):
		x, y = ir.As(ir.Integer, x), ir.As(ir.Integer, y)
	case equality && t.Is(ir.Double) && (x.Type().Is(ir.Real) || y.Type().Is(ir.Real)):
		x, y = ir.As(ir.Integer, c.Call("w_same_real", x, y)), number(1)
	case x.Type() == y.Type():
		return nil, true
	default:
		x, y = convert(c, op, x, t), convert(c, op, y, t)
	}
	return c.Binary(op, x, y), true
}
