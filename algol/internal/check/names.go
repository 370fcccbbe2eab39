package check

import (
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// ByName is a formal parameter called by name. If it has no specification its
// type is Any, and each use finds out at run time whether it is a proper one.
type ByName struct {
	Descriptor ir.Expr // may be evaluated many times
	Type       ir.Type
}

func payload(descriptor ir.Expr) ir.Expr { return ir.PartOf(ir.Integer, descriptor, 0) }

// isVariable returns the test that a descriptor holds the address of a variable of type t.
func isVariable(descriptor ir.Expr, t ir.Type) ir.Expr {
	return ir.Bin(ir.Eq, ir.PartOf(ir.Integer, descriptor, 1), ir.Tag(ir.VariableKind, t))
}

func typeCode(t ir.Type) ir.Expr { return ir.Int(int64(t.Code)) }

// Fetch returns the value of a descriptor as type t.
func (c *Checker) Fetch(descriptor ir.Expr, t ir.Type) ir.Expr {
	if t.Is(ir.Any) {
		return c.Call("evaluate", descriptor)
	}
	return &ir.Cond{
		If:   isVariable(descriptor, t),
		Then: &ir.Mem{T: t, Address: payload(descriptor)},
		Else: ir.PartOf(t, c.Call("fetch", descriptor, typeCode(t)), 0),
	}
}

func (n *ByName) Value(c *Checker, _ syntax.Node) ir.Expr { return c.Fetch(n.Descriptor, n.Type) }

func (n *ByName) Describe(*Checker, syntax.Node) ir.Expr { return n.Descriptor }

func (n *ByName) Locate(c *Checker, _ syntax.Node, steps *ir.Steps) Target {
	located := steps.Copy(n.Descriptor)
	steps.Add(&ir.If{
		Cond: &ir.Unary{Op: ir.Not, X: isVariable(located, n.Type)},
		Then: &ir.Assign{To: located, From: c.Call("locate", located)},
	})
	return Target{n.Type, func(x ir.Expr) ir.Stmt {
		if n.Type.Is(ir.Any) {
			return c.Do("store", located, x)
		}
		var steps ir.Steps
		x = steps.Hold(x)
		steps.Add(&ir.If{
			Cond: isVariable(located, n.Type),
			Then: &ir.Assign{To: &ir.Mem{T: n.Type, Address: payload(located)}, From: x},
			Else: c.Do("store", located, ToAny(x)),
		})
		return steps.Stmt()
	}}
}

// applyUnspecified takes square brackets for an array or a switch, and parentheses for a procedure.
func (n *ByName) applyUnspecified(c *Checker, call *syntax.Apply) Item {
	if !call.Bracket {
		closure := c.Call("expect", n.Descriptor, ir.Int(int64(ir.ProcedureKind)), typeCode(ir.Any))
		return (&FormalProcedure{closure, ir.Any}).Apply(c, call)
	}
	var steps ir.Steps
	subscripts := steps.Declare(&ir.Var{T: ir.Integer, Words: len(call.Args)})
	for i, arg := range call.Args {
		steps.Add(&ir.Assign{To: ir.At(ir.Integer, &ir.Address{X: subscripts}, i), From: c.Typed(arg, ir.Integer)})
	}
	return subscripted{steps.Then(c.Call("select", n.Descriptor, ir.Int(int64(len(call.Args))), &ir.Address{X: subscripts}))}
}

// subscripted is an element of an unspecified parameter. Evaluating it gives a descriptor.
type subscripted struct{ located ir.Expr }

func (s subscripted) Value(c *Checker, _ syntax.Node) ir.Expr { return c.Call("evaluate", s.located) }

func (s subscripted) Describe(*Checker, syntax.Node) ir.Expr {
	return ir.Describe(ir.ElementKind, ir.Any, ir.Thunk(s.located))
}

func (s subscripted) Locate(c *Checker, at syntax.Node, steps *ir.Steps) Target {
	return (&ByName{s.located, ir.Any}).Locate(c, at, steps)
}
