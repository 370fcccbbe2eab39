package check

import (
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// Function returns a standard function with n parameters, all called by value.
func Function(n int, apply func(c *Checker, at syntax.Node, args []ir.Expr) ir.Expr) Builtin {
	return Builtin{Translate: func(c *Checker, call *syntax.Apply) Item {
		if len(call.Args) != n {
			return Value{c.Fail(call, syntax.ImproperCall, "%s takes %d, and here are %d parameters", Spelling(call), n, len(call.Args))}
		}
		args := make([]ir.Expr, n)
		for i, x := range call.Args {
			args[i] = c.Value(x)
		}
		if IsInvalid(args...) {
			return Value{Invalid}
		}
		return Value{apply(c, call, args)}
	}}
}

// Numeric returns a standard function of one number. As a parameter, it takes a real.
func Numeric(apply func(c *Checker, at syntax.Node, x ir.Expr) ir.Expr) Builtin {
	f := Function(1, func(c *Checker, at syntax.Node, args []ir.Expr) ir.Expr {
		x := args[0]
		if !x.Type().Arithmetic() && !x.Type().Is(ir.Any) {
			if x = c.TryConvert(at, x, ir.Integer); x == nil {
				return c.WrongArgument(at, args[0])
			}
		}
		return apply(c, at, c.Arithmetic(at, x))
	})
	f.Passed = []ir.Type{ir.Real}
	return f
}

// WrongArgument reports that a standard function does not take x.
func (c *Checker) WrongArgument(call syntax.Node, x ir.Expr) ir.Expr {
	return c.Fail(call, syntax.ImproperCall, "%s does not take %s", Spelling(call), TypeName(x.Type()))
}

// Analytic returns a function of analysis, such as "sqrt" or "arctan", whose
// value has the type of its argument; that of an integer is real.
func Analytic(name string) Builtin {
	return Numeric(func(c *Checker, at syntax.Node, x ir.Expr) ir.Expr {
		switch t := x.Type(); {
		case t.Is(ir.Integer, ir.Real) || t == number:
			return c.Call("real_"+name, c.Convert(at, x, ir.Real))
		case t.Is(ir.Double):
			return c.Call("double_"+name, x)
		case c.options.Library("complex_"+name) == nil:
			return c.WrongArgument(at, x)
		}
		return c.CallComplex("complex_"+name, x)
	})
}

// The standard functions that the dialects share, besides those of analysis.
var (
	// Abs keeps the type of a real or an integer.
	Abs = Numeric(func(c *Checker, at syntax.Node, x ir.Expr) ir.Expr {
		if x.Type().Is(ir.Complex, ir.LongComplex) {
			return c.CallComplex("complex_abs", x)
		}
		return &ir.Unary{Op: ir.Abs, X: x}
	})
	Sign   = ofScalar("sign_of")
	Entier = ofScalar("entier")
	Round  = ofScalar("round")

	// RealPart also turns an integer or a double into a real.
	RealPart = Numeric(func(c *Checker, at syntax.Node, x ir.Expr) ir.Expr {
		if x.Type().Is(ir.Complex, ir.LongComplex) {
			return ir.PartOf(PartType(x.Type()), x, 0)
		}
		return c.Convert(at, x, ir.Real)
	})
	ImaginaryPart = Numeric(func(c *Checker, at syntax.Node, x ir.Expr) ir.Expr {
		if !x.Type().Is(ir.LongComplex) {
			x = c.Convert(at, x, ir.Complex)
		}
		part := PartType(x.Type())
		return ir.PartOf(part, x, part.Words())
	})
	MakeComplex = Function(2, func(c *Checker, at syntax.Node, args []ir.Expr) ir.Expr {
		return &ir.Join{T: ir.Complex, Parts: []ir.Expr{c.Convert(at, args[0], ir.Real), c.Convert(at, args[1], ir.Real)}}
	})
)

// ofScalar returns a function from a real or an integer to an integer.
func ofScalar(routine string) Builtin {
	return Numeric(func(c *Checker, at syntax.Node, x ir.Expr) ir.Expr {
		switch {
		case x.Type().Is(ir.Complex, ir.LongComplex):
			return c.WrongArgument(at, x)
		case x.Type().Is(ir.Integer) && routine != "sign_of":
			return x
		}
		return c.Call(routine, x)
	})
}

// Transfer returns a function that converts its argument to type t.
func Transfer(t ir.Type) Builtin {
	return Numeric(func(c *Checker, at syntax.Node, x ir.Expr) ir.Expr { return c.Convert(at, x, t) })
}

// Extremum returns MAX (for ir.Gt) or MIN (for ir.Lt), of any number of
// expressions, arrays and lists. Its value is real.
func Extremum(beats ir.Op) Builtin {
	return Builtin{Translate: func(c *Checker, call *syntax.Apply) Item {
		if len(call.Args) == 0 {
			return Value{c.Fail(call, syntax.ImproperCall, "%s needs parameters", Spelling(call))}
		}
		var values []ir.Expr
		elements := make([]syntax.Expr, len(call.Args))
		for i, x := range call.Args {
			elements[i] = x
			switch x.(type) {
			case *syntax.For, *syntax.Group:
				continue
			}
			item := c.Item(x)
			elements[i] = &Ready{x.At(), item}
			if valuer, ok := item.(Valuer); ok {
				if value := valuer.Value(c, x); !value.Type().Is(ir.List) {
					values = append(values, c.Convert(x, value, ir.Real))
				}
			}
		}
		if len(values) < len(elements) {
			return Value{c.Call("extremum", c.List(call, elements), ir.Truth(beats == ir.Gt))}
		}
		var steps ir.Steps
		best, next := steps.Copy(values[0]), steps.Var(ir.Real)
		for _, value := range values[1:] {
			steps.Add(&ir.Assign{To: next, From: value},
				&ir.If{Cond: ir.Bin(beats, next, best), Then: &ir.Assign{To: best, From: next}})
		}
		return Value{steps.Then(best)}
	}}
}
