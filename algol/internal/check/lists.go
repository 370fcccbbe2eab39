package check

import (
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// A value of type List is a closure that takes a sink: the address of a record
// whose first word is another closure. The list calls that with the sink and a
// descriptor, for each of its elements in turn. The descriptor is of a variable,
// a constant or an array, so the same list serves for input and for output.

// List returns the value of a list that stands in a statement.
func (c *Checker) List(at syntax.Node, elements []syntax.Expr) ir.Expr {
	proc := &ir.Proc{Name: "list"}
	c.listBody(at, proc, elements)
	return ir.As(ir.List, &ir.Lambda{Proc: proc})
}

// DeclareList declares a list in the present scope.
func (c *Checker) DeclareList(name *syntax.Name, elements []syntax.Expr) {
	proc := c.scope.Proc(&ir.Proc{Name: name.Text})
	c.Bind(name, Value{ir.As(ir.List, &ir.Closure{Proc: proc})})
	c.scope.Afterwards(func() { c.listBody(name, proc, elements) })
}

func (c *Checker) listBody(at syntax.Node, proc *ir.Proc, elements []syntax.Expr) {
	sink := &ir.Var{T: ir.Integer}
	proc.Params, proc.Line = []*ir.Var{sink}, int(at.At().Line)
	proc.Body = c.listElement(sink, &syntax.Group{Elements: elements})
}

func (c *Checker) listElement(sink ir.Expr, x syntax.Expr) ir.Stmt {
	var steps ir.Steps
	switch x := x.(type) {
	case *syntax.For:
		return c.For(x, func() ir.Stmt { return c.listElement(sink, x.Body) })
	case *syntax.Group:
		for _, element := range x.Elements {
			steps.Add(c.listElement(sink, element))
		}
		return steps.Stmt()
	}
	call := &ir.CallClosure{Closure: &ir.Mem{T: ir.Integer, Address: sink}, Args: []ir.Expr{sink}}
	switch item := c.Item(x).(type) {
	case *Array:
		call.Args = append(call.Args, item.Describe(c, x))
	case Variable:
		call.Args = append(call.Args, ir.Describe(ir.VariableKind, item.Place.Type(), &ir.Address{X: item.Place}))
	default:
		c.listValue(x, item, call, &steps)
	}
	steps.Add(&ir.Eval{X: call})
	return steps.Stmt()
}

// listValue completes the call of a sink for an element that may be no variable.
func (c *Checker) listValue(at syntax.Node, item Item, call *ir.CallClosure, steps *ir.Steps) {
	value := c.proper(at, c.ValueOf(at, item))
	t := value.Type()
	formal, byName := item.(*ByName)
	switch {
	case t.Is(ir.List):
		call.Closure = value
	case t.Is(ir.Label, ir.Format, ir.File):
		c.Errors.Add(at, misuse(t, syntax.ImproperCall), "%s cannot be an element of a list", TypeName(t))
	case byName && !t.Is(ir.String):
		scratch := steps.Var(ir.Any)
		call.Args = append(call.Args, c.Call("settle", formal.Descriptor, typeCode(t), &ir.Address{X: scratch}))
	default:
		call.Args = append(call.Args, ir.Describe(ir.ConstantKind, t, &ir.Address{X: steps.Hold(value)}))
	}
}
