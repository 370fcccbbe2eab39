package check

import (
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

var (
	arithmeticOps = map[syntax.Kind]ir.Op{syntax.Plus: ir.Add, syntax.Minus: ir.Sub, syntax.Times: ir.Mul, syntax.Slash: ir.Div}
	relationOps   = map[syntax.Kind]ir.Op{
		syntax.Less: ir.Lt, syntax.NotGreater: ir.Le, syntax.Equal: ir.Eq,
		syntax.NotLess: ir.Ge, syntax.Greater: ir.Gt, syntax.NotEqual: ir.Ne,
	}
)

// Operator returns a token for an operation that the source implies.
func Operator(at syntax.Node, kind syntax.Kind) syntax.Token {
	return syntax.Token{Pos: at.At(), Kind: kind, Text: string(kind)}
}

// Not returns the negation of a truth value.
func Not(x ir.Expr) ir.Expr { return &ir.Unary{Op: ir.Not, X: x} }

// Unary applies a prefix operator.
func (c *Checker) Unary(op syntax.Token, x ir.Expr) ir.Expr {
	if IsInvalid(x) || op.Kind == syntax.LeftParen {
		return x
	}
	if hook := c.Rules.Unary; hook != nil {
		if value := hook(c, op, x); value != nil {
			return value
		}
	}
	if op.Kind == syntax.Not {
		return Not(c.Convert(op, x, ir.Boolean))
	}
	switch x = c.Arithmetic(op, x); {
	case op.Kind == syntax.Plus || IsInvalid(x):
		return x
	case x.Type().Is(ir.Complex, ir.LongComplex):
		var steps ir.Steps
		re, im := Parts(x, &steps)
		return steps.Then(&ir.Join{T: x.Type(), Parts: []ir.Expr{ir.Negate(re), ir.Negate(im)}})
	}
	return ir.Negate(x)
}

// Arithmetic returns x as an operand of arithmetic, converted if the dialect allows that.
func (c *Checker) Arithmetic(at syntax.Node, x ir.Expr) ir.Expr {
	switch t := x.Type(); {
	case t.Arithmetic() || t.Is(ir.Invalid):
		return x
	case t.Is(ir.Any):
		return c.Convert(at, x, number)
	}
	if converted := c.TryConvert(at, x, ir.Integer); converted != nil {
		return converted
	}
	return c.Fail(at, misuse(x.Type(), syntax.UndefinedTransfer), "found %s where a number is needed", TypeName(x.Type()))
}

// Binary applies an infix operator.
func (c *Checker) Binary(op syntax.Token, x, y ir.Expr) ir.Expr {
	if IsInvalid(x, y) {
		return Invalid
	}
	if hook := c.Rules.Binary; hook != nil {
		if value := hook(c, op, x, y); value != nil {
			return value
		}
	}
	if _, ok := relationOps[op.Kind]; ok {
		return c.relation(op, x, y)
	}
	switch op.Kind {
	case syntax.And, syntax.Or, syntax.Xor, syntax.Implies, syntax.Equivalent:
		return c.logical(op.Kind, c.Convert(op, x, ir.Boolean), c.Convert(op, y, ir.Boolean))
	}
	switch x, y = c.Arithmetic(op, x), c.Arithmetic(op, y); {
	case IsInvalid(x, y):
		return Invalid
	case op.Kind == syntax.Power:
		return c.power(op, x, y)
	case op.Kind == syntax.IntDivide:
		return c.integerDivision(op, ir.Div, x, y)
	case op.Kind == syntax.Modulo:
		return c.integerDivision(op, ir.Rem, x, y)
	}
	t, _ := c.Common(x.Type(), y.Type())
	if op.Kind == syntax.Slash && (t.Is(ir.Integer) || t == number) {
		t, _ = c.Common(t, ir.Real)
	}
	x, y = c.Convert(op, x, t), c.Convert(op, y, t)
	if t.Is(ir.Complex, ir.LongComplex) {
		return c.complexArithmetic(op, x, y)
	}
	return ir.Bin(arithmeticOps[op.Kind], x, y)
}

func (c *Checker) integerDivision(op syntax.Token, operation ir.Op, x, y ir.Expr) ir.Expr {
	for _, operand := range []ir.Expr{x, y} {
		if t := operand.Type(); !t.Is(ir.Integer) && t != number {
			return c.Fail(op, syntax.ImproperIntegerDivide, "%s takes integers, and here is %s", op.Text, TypeName(t))
		}
	}
	return ir.Bin(operation, c.Convert(op, x, ir.Integer), c.Convert(op, y, ir.Integer))
}

func (c *Checker) complexArithmetic(op syntax.Token, x, y ir.Expr) ir.Expr {
	switch op.Kind {
	case syntax.Times:
		return c.CallComplex("complex_product", x, y)
	case syntax.Slash:
		return c.CallComplex("complex_quotient", x, y)
	}
	var steps ir.Steps
	a, b := Parts(x, &steps)
	p, q := Parts(y, &steps)
	operation := arithmeticOps[op.Kind]
	return steps.Then(&ir.Join{T: x.Type(), Parts: []ir.Expr{ir.Bin(operation, a, p), ir.Bin(operation, b, q)}})
}

// CallComplex calls a library routine, which works in double precision,
// and gives its value the precision of the first argument.
func (c *Checker) CallComplex(name string, args ...ir.Expr) ir.Expr {
	short := args[0].Type().Is(ir.Complex)
	for i, arg := range args {
		if arg.Type().Is(ir.Complex) {
			args[i] = c.Call("lengthen_complex", arg)
		}
	}
	switch value := c.Call(name, args...); {
	case short && value.Type().Is(ir.LongComplex):
		return c.Call("shorten_complex", value)
	case short:
		return c.Call("shorten", value)
	default:
		return value
	}
}

func (c *Checker) power(op syntax.Token, x, y ir.Expr) ir.Expr {
	exponent, constant := ir.IntValue(y)
	t, _ := c.Common(x.Type(), y.Type())
	if t.Is(ir.Integer) {
		switch rule := c.Rules.IntegerPower; {
		case rule == PowerInteger || rule == PowerBySign && constant && exponent >= 0:
		case rule == PowerBySign && !constant:
			t = number
		default:
			t = ir.Real
		}
	}
	if constant && exponent == 2 {
		var steps ir.Steps
		if x = c.Convert(op, x, t); !isSimple(x) {
			x = steps.Hold(x)
		}
		return steps.Then(c.Binary(Operator(op, syntax.Times), x, x))
	}
	whole := y.Type().Is(ir.Integer)
	switch {
	case t.Is(ir.Integer):
		return c.Call("integer_power", x, y)
	case t.Is(ir.Complex, ir.LongComplex) && whole:
		return c.CallComplex("complex_to_integer", x, y)
	case t.Is(ir.Complex, ir.LongComplex):
		return c.CallComplex("complex_power", c.Convert(op, x, t), c.Convert(op, y, t))
	}
	routine := "double_power"
	switch {
	case whole:
		routine = "double_to_integer"
	case y.Type() == number:
		routine = "number_power"
	case t.Is(ir.Real):
		routine = "real_power"
	}
	value := c.Call(routine, x, y)
	if t.Is(ir.Real) {
		return c.Call("shorten", value)
	}
	return ir.As(t, value)
}

func isSimple(x ir.Expr) bool {
	_, variable := x.(*ir.Var)
	_, constant := x.(*ir.Const)
	return variable || constant
}

func (c *Checker) relation(op syntax.Token, x, y ir.Expr) ir.Expr {
	relation := relationOps[op.Kind]
	if x.Type().Is(ir.Bits) && y.Type().Is(ir.Bits) && relation <= ir.Ne {
		return ir.Bin(relation, x, y)
	}
	if x.Type().Is(ir.String) && y.Type().Is(ir.String) && c.Rules.StringsVary {
		return ir.Bin(relation, c.Call("compare_strings", x, y), ir.Int(0))
	}
	operands := []ir.Expr{x, y}
	for i, operand := range operands {
		if t := operand.Type(); !t.Arithmetic() && !t.Is(ir.Any) {
			if operands[i] = c.TryConvert(op, operand, ir.Integer); operands[i] == nil {
				return c.Fail(op, syntax.UndefinedRelation, "%s cannot compare %s", op.Text, TypeName(t))
			}
		}
	}
	x, y = c.Arithmetic(op, operands[0]), c.Arithmetic(op, operands[1])
	t, _ := c.Common(x.Type(), y.Type())
	x, y = c.Convert(op, x, t), c.Convert(op, y, t)
	if !t.Is(ir.Complex, ir.LongComplex) {
		return ir.Bin(relation, x, y)
	}
	if relation != ir.Eq && relation != ir.Ne {
		return c.Fail(op, syntax.UndefinedRelation, "complex numbers have no order")
	}
	var steps ir.Steps
	a, b := Parts(x, &steps)
	p, q := Parts(y, &steps)
	equal := ir.Bin(ir.AndThen, ir.Bin(ir.Eq, a, p), ir.Bin(ir.Eq, b, q))
	if relation == ir.Ne {
		equal = Not(equal)
	}
	return steps.Then(equal)
}

func (c *Checker) logical(kind syntax.Kind, x, y ir.Expr) ir.Expr {
	switch kind {
	case syntax.Xor:
		return ir.Bin(ir.Xor, x, y)
	case syntax.Equivalent:
		return Not(ir.Bin(ir.Xor, x, y))
	case syntax.Implies:
		x = Not(x)
	}
	eager, lazy := ir.Or, ir.OrElse
	if kind == syntax.And {
		eager, lazy = ir.And, ir.AndThen
	}
	if c.Rules.Logic == ForEffects && ir.HasEffects(y) {
		return ir.Bin(eager, x, y)
	}
	return ir.Bin(lazy, x, y)
}
