package burroughs

import (
	"math/big"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
	"u1108/cpu/word"
)

// number makes a REAL of whatever the 1108's integers cannot hold (3, Number).
func number(c *check.Checker, n *syntax.Number) ir.Expr {
	switch {
	case n.Ten == "@@":
		return ir.As(doubleType, c.Constant(n, ir.Double))
	case n.IsInteger() && n.Value().Cmp(big.NewRat(word.MaxInt, 1)) <= 0:
		return nil
	}
	return c.Constant(n, ir.Double)
}

func common(x, y ir.Type) (ir.Type, bool) {
	long := func(t ir.Type) bool {
		l, ok := t.Detail.(literal)
		return t.Is(pointerType) && (!ok || l.bits > wordBits)
	}
	switch {
	case x.Is(ir.Invalid) || y.Is(ir.Invalid):
	case x == pointerType || y == pointerType:
		return pointerType, x.Is(y)
	case long(x) || long(y):
		return stringType, x.Is(y)
	case x.Is(pointerType) || y.Is(pointerType):
		return ir.Double, true
	case y == doubleType && x.Is(ir.Double):
		return y, true
	}
	return ir.Void, false
}

func (l *language) convert(c *check.Checker, at syntax.Node, x ir.Expr, to ir.Type) ir.Expr {
	value, isLiteral := literalOf(x)
	switch from := x.Type(); {
	case isLiteral && to.Arithmetic():
		return l.fromLiteral(c, at, value, to)
	case from.Is(ir.Integer) && to.Is(ir.Double):
		return ir.As(to, widened(c, x))
	case from == pointerType && to == stringType:
		return c.Fail(at, improperPointer, "a pointer is not a string; STRING(P, N) makes one")
	case from.Is(pointerType) && to.Arithmetic():
		c.Errors.Add(at, improperPointer, "found a pointer or a string where a number is needed")
		return ir.Zero(to)
	}
	return nil
}

func (l *language) fromLiteral(c *check.Checker, at syntax.Node, value literal, to ir.Type) ir.Expr {
	if to.Is(ir.Integer) {
		return c.Convert(at, value.asInteger(c, at), to)
	}
	x := value.asNumber(c, at)
	if converted := c.TryConvert(at, x, to); converted != nil {
		return converted
	}
	return x
}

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

func (l *language) unary(c *check.Checker, op syntax.Token, x ir.Expr) ir.Expr {
	if _, ok := literalOf(x); ok {
		return c.Unary(op, numeric(c, op, x))
	}
	if op.Kind == syntax.Not && l.wordLogic {
		return &ir.Unary{Op: ir.Complement, X: c.Convert(op, x, ir.Boolean)}
	}
	return nil
}

func (l *language) binary(c *check.Checker, op syntax.Token, x, y ir.Expr) ir.Expr {
	switch op.Kind {
	case candWord, corWord:
		return ir.Bin(map[syntax.Kind]ir.Op{candWord: ir.AndThen, corWord: ir.OrElse}[op.Kind], c.Convert(op, x, ir.Boolean), c.Convert(op, y, ir.Boolean))
	case syntax.And, syntax.Or, syntax.Implies, syntax.Equivalent:
		return l.logical(c, op, x, y)
	case syntax.ForWord, inWord, concatenation:
		return l.characterOperation(c, op, x, y)
	}
	if x.Type().Is(pointerType) || y.Type().Is(pointerType) {
		return l.characterOperation(c, op, x, y)
	}
	if !x.Type().Is(ir.Integer, ir.Double) || !y.Type().Is(ir.Integer, ir.Double) {
		return nil
	}
	t, _ := c.Common(x.Type(), y.Type())
	whole := t.Is(ir.Integer)
	if whole {
		t = ir.Double
	}
	switch op.Kind {
	case syntax.Slash:
		return ir.Bin(ir.Div, c.Convert(op, x, t), c.Convert(op, y, t))
	case syntax.Power:
		return power(c, op, x, y, t)
	case syntax.IntDivide, syntax.Modulo:
		if whole && !mayOverflow(x) && !mayOverflow(y) {
			return nil
		}
		value := c.Call(map[bool]string{true: "real_remainder", false: "whole_quotient"}[op.Kind == syntax.Modulo], c.Convert(op, x, t), c.Convert(op, y, t))
		if op.Kind == syntax.IntDivide || whole {
			return c.Call("entier", value)
		}
		return ir.As(t, value)
	}
	return nil
}

// logical works on all the bits of a word, if the program can tell.
func (l *language) logical(c *check.Checker, op syntax.Token, x, y ir.Expr) ir.Expr {
	if !l.wordLogic {
		return nil
	}
	if op.Kind == syntax.Implies || op.Kind == syntax.Equivalent {
		x = c.Unary(check.Operator(op, syntax.Not), x)
	}
	operation := map[syntax.Kind]ir.Op{syntax.And: ir.And, syntax.Or: ir.Or, syntax.Implies: ir.Or, syntax.Equivalent: ir.Xor}[op.Kind]
	return ir.Bin(operation, c.Convert(op, x, ir.Boolean), c.Convert(op, y, ir.Boolean))
}

// power gives a real of type t, unless it is a constant that an integer holds or the square of an integer variable.
func power(c *check.Checker, op syntax.Token, x, y ir.Expr, t ir.Type) ir.Expr {
	const mostBits = 35
	base, baseKnown := ir.IntValue(x)
	exponent, known := ir.IntValue(y)
	_, variable := x.(*ir.Var)
	switch {
	case baseKnown && known && exponent >= 0 && exponent <= mostBits:
		if n := new(big.Int).Exp(big.NewInt(base), big.NewInt(exponent), nil); n.BitLen() <= mostBits {
			return ir.Int(n.Int64())
		}
	case known && exponent == 2 && variable:
		return ir.Bin(ir.Mul, x, x)
	}
	return ir.As(t, c.Call("any_power", c.Convert(op, x, t), c.Convert(op, y, t)))
}
