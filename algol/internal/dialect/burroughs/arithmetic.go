package burroughs

import (
	"math/big"

	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
	"u1108/cpu/word"
)

// wholeType is that of a value which Burroughs would keep as an integer, if it is whole.
var wholeType = ir.Double.With("whole")

// number makes a REAL of whatever the 1108's integers cannot hold (3, Number).
func number(c *check.Checker, n *syntax.Number) ir.Expr {
	switch {
	case n.Ten == "@@":
		return c.Convert(n, c.Constant(n, ir.Double), doubleType)
	case !n.IsInteger():
		return c.Constant(n, ir.Double)
	case n.Value().Cmp(big.NewRat(word.MaxInt, 1)) > 0:
		return c.Convert(n, c.Constant(n, ir.Double), wholeType)
	}
	return nil
}

// common lets alternatives that are characters stay so, unless another is a number.
func common(x, y ir.Type) (ir.Type, bool) {
	long := func(t ir.Type) bool {
		l, ok := t.Detail.(literal)
		return t.Is(pointerType) && t != choiceType && (!ok || l.bits > wordBits)
	}
	text := func(t ir.Type) bool {
		l, ok := t.Detail.(literal)
		return t == choiceType || ok && l.code > hexCode && !l.left
	}
	switch {
	case x.Is(ir.Invalid) || y.Is(ir.Invalid):
	case x == pointerType || y == pointerType:
		return pointerType, x.Is(y)
	case long(x) || long(y):
		return stringType, x.Is(y)
	case text(x) && text(y):
		return choiceType, true
	case x.Is(pointerType) || y.Is(pointerType):
		return ir.Double, true
	case y == doubleType && x.Is(ir.Double) || x == wholeType && y.Is(ir.Double):
		return y, true
	}
	return ir.Void, false
}

func (l *language) convert(c *check.Checker, at syntax.Node, x ir.Expr, to ir.Type) ir.Expr {
	value, isLiteral := literalOf(x)
	switch from := x.Type(); {
	case isLiteral && to.Arithmetic():
		return l.fromLiteral(c, at, value, to)
	case from == choiceType && to.Arithmetic():
		return c.Convert(at, numeric(c, at, x), to)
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

func (l *language) unary(c *check.Checker, op syntax.Token, x ir.Expr) ir.Expr {
	if _, ok := literalOf(x); ok || x.Type() == choiceType {
		return c.Unary(op, numeric(c, op, x))
	}
	if l.wordLogic {
		return family.WordNot(c, op, x)
	}
	return nil
}

func (l *language) binary(c *check.Checker, op syntax.Token, x, y ir.Expr) ir.Expr {
	switch op.Kind {
	case candWord:
		return ir.Bin(ir.AndThen, c.Convert(op, x, ir.Boolean), c.Convert(op, y, ir.Boolean))
	case corWord:
		return ir.Bin(ir.OrElse, c.Convert(op, x, ir.Boolean), c.Convert(op, y, ir.Boolean))
	case syntax.And, syntax.Or, syntax.Implies, syntax.Equivalent:
		if l.wordLogic {
			return family.WordLogic(c, op, x, y)
		}
	case syntax.ForWord, inWord, concatenation:
		return l.characterOperation(c, op, x, y)
	default:
		if x.Type().Is(pointerType) || y.Type().Is(pointerType) {
			return l.characterOperation(c, op, x, y)
		}
		if x.Type().Is(ir.Integer, ir.Double) && y.Type().Is(ir.Integer, ir.Double) {
			return realOperation(c, op, x, y)
		}
	}
	return nil
}

// realOperation applies an operator that must work in reals, or returns nil to leave it to the checker.
func realOperation(c *check.Checker, op syntax.Token, x, y ir.Expr) ir.Expr {
	t, _ := c.Common(x.Type(), y.Type())
	whole := t.Is(ir.Integer)
	if whole {
		t = wholeType
	}
	switch {
	case op.Kind == syntax.Slash:
		t, _ = c.Common(t, ir.Double)
		return ir.Bin(ir.Div, c.Convert(op, x, t), c.Convert(op, y, t))
	case op.Kind == syntax.Power:
		return power(c, op, x, y, t)
	case op.Kind == syntax.Plus || op.Kind == syntax.Minus || op.Kind == syntax.Times:
	case whole && !mayOverflow(x) && !mayOverflow(y):
		if mayOutgrow(x) || mayOutgrow(y) {
			return c.Binary(op, checkedSums(c, x), checkedSums(c, y))
		}
	case op.Kind == syntax.IntDivide:
		return c.Call("entier", c.Call("whole_quotient", c.Convert(op, x, t), c.Convert(op, y, t)))
	case op.Kind == syntax.Modulo:
		remainder := c.Call("real_remainder", c.Convert(op, x, t), c.Convert(op, y, t))
		if whole {
			return c.Call("entier", remainder)
		}
		return ir.As(t, remainder)
	case whole && isRelation(op.Kind):
		return c.Binary(op, c.Convert(op, x, t), c.Convert(op, y, t))
	}
	return nil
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
