package check

import (
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// number is the type of an arithmetic value that may be an integer or a real,
// for all that the compiler can tell. A double holds either exactly.
var number = ir.Double.With("integer or real")

// Typed returns the value of an expression as type t.
func (c *Checker) Typed(x syntax.Expr, t ir.Type) ir.Expr {
	if t.Is(ir.Label) {
		return c.Designational(x)
	}
	return c.Convert(x, c.Value(x), t)
}

// Convert applies the transfer function from x's type to t, which must exist.
func (c *Checker) Convert(at syntax.Node, x ir.Expr, t ir.Type) ir.Expr {
	if converted := c.TryConvert(at, x, t); converted != nil {
		return converted
	}
	c.Errors.Add(at, misuse(x.Type(), syntax.UndefinedTransfer), "found %s where %s is needed", TypeName(x.Type()), TypeName(t))
	return ir.Zero(t)
}

// misuse returns the heading for a value of type t in the wrong place.
func misuse(t ir.Type, otherwise syntax.Problem) syntax.Problem {
	switch t.Base() {
	case ir.Label:
		return syntax.MisusedLabel
	case ir.List:
		return syntax.MisusedList
	}
	return otherwise
}

// TryConvert is Convert, but returns nil if there is no such transfer function.
func (c *Checker) TryConvert(at syntax.Node, x ir.Expr, t ir.Type) ir.Expr {
	from := x.Type()
	if from.Is(ir.Invalid) || t.Is(ir.Invalid) {
		return ir.Zero(t)
	}
	if hook := c.Rules.Convert; hook != nil {
		if converted := hook(c, at, x, t); converted != nil {
			return converted
		}
	}
	switch {
	case from.Is(t):
		return ir.As(t, x)
	case t.Is(ir.Any):
		return ToAny(x)
	case from.Is(ir.Any):
		return ir.PartOf(t, c.Call("convert", x, typeCode(t)), 1)
	case !from.Arithmetic() || !t.Arithmetic():
		return nil
	case t.Is(ir.Complex, ir.LongComplex):
		return c.toComplex(at, x, t)
	case from.Is(ir.Complex, ir.LongComplex):
		return nil
	case t.Is(ir.Integer):
		return ir.As(t, c.Call("round", x))
	case from.Is(ir.Double):
		return &ir.Convert{T: t, X: x}
	}
	return ir.As(t, ir.Widen(t.Base(), x))
}

// ToAny returns x with its type attached.
func ToAny(x ir.Expr) ir.Expr {
	switch t := x.Type(); {
	case t.Is(ir.Any):
		return x
	case t.Is(ir.Void):
		return &ir.Seq{Do: []ir.Stmt{&ir.Eval{X: x}}, Value: &ir.Join{T: ir.Any, Parts: []ir.Expr{typeCode(t)}}}
	default:
		return &ir.Join{T: ir.Any, Parts: []ir.Expr{typeCode(t), x}}
	}
}

// PartType returns the type of the real and imaginary parts of a complex type.
func PartType(t ir.Type) ir.Type {
	if t.Is(ir.LongComplex) {
		return ir.Double
	}
	return ir.Real
}

// Parts returns the real and imaginary parts of a complex value, which it evaluates in steps.
func Parts(z ir.Expr, steps *ir.Steps) (re, im ir.Expr) {
	t := PartType(z.Type())
	z = steps.Hold(z)
	return ir.PartOf(t, z, 0), ir.PartOf(t, z, t.Words())
}

func (c *Checker) toComplex(at syntax.Node, x ir.Expr, t ir.Type) ir.Expr {
	var steps ir.Steps
	part := PartType(t)
	re, im := x, ir.Expr(ir.Zero(part))
	if x.Type().Is(ir.Complex, ir.LongComplex) {
		re, im = Parts(x, &steps)
	}
	return steps.Then(&ir.Join{T: t, Parts: []ir.Expr{c.Convert(at, re, part), c.Convert(at, im, part)}})
}

// dominance orders the arithmetic types (UP-7544 4.2.2).
var dominance = map[int]int{ir.Integer.Code: 1, ir.Real.Code: 3, ir.Double.Code: 4, ir.Complex.Code: 5, ir.LongComplex.Code: 6}

// Common returns the type in which two operands or alternatives meet.
func (c *Checker) Common(x, y ir.Type) (ir.Type, bool) {
	if hook := c.Rules.Common; hook != nil {
		if t, ok := hook(x, y); ok {
			return t, true
		}
	}
	rank := func(t ir.Type) int {
		if t == number {
			return 2
		}
		return dominance[t.Code]
	}
	switch {
	case x.Is(ir.Invalid) || y.Is(ir.Invalid):
		return ir.Invalid, true
	case x.Is(ir.Any) || y.Is(ir.Any):
		return ir.Any, true
	case x.Arithmetic() && y.Arithmetic() && rank(y) > rank(x):
		return y, true
	}
	return x, x.Is(y) || x.Arithmetic() && y.Arithmetic()
}
