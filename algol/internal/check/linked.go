package check

import (
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// Linked is an external procedure in assembler (UP-7544 7.6.3) or FORTRAN (7.6.2).
type Linked struct {
	Symbol  string
	Type    ir.Type
	Fortran bool
}

// The fields of a description word, besides the type.
const (
	kindExpression = 0o00 << 6
	kindArray      = 0o10 << 6
	kindLabel      = 0o50 << 6

	referenceConstant = 0
	referenceName     = 1
	referenceIndirect = 2
	referenceResult   = 6
)

func (l *Linked) Value(c *Checker, at syntax.Node) ir.Expr {
	return c.ValueOf(at, l.Apply(c, &syntax.Apply{Pos: at.At(), X: at}))
}

func (l *Linked) Apply(c *Checker, call *syntax.Apply) Item {
	var before, after ir.Steps
	linked := &ir.CallLinked{T: l.Type, Symbol: l.Symbol, Fortran: l.Fortran}
	for _, x := range call.Args {
		arg := l.argument(c, x, &before, &after)
		if l.Fortran {
			arg.Description = 0
		}
		linked.Args = append(linked.Args, arg)
	}
	if l.Type.Is(ir.Void) {
		before.Add(&ir.Eval{X: linked}, after.Stmt())
		return Action{before.Stmt()}
	}
	value := before.Copy(linked)
	before.Add(after.Stmt())
	return Value{before.Then(value)}
}

func (l *Linked) argument(c *Checker, x syntax.Expr, before, after *ir.Steps) ir.LinkedArg {
	describe := func(kind int, t ir.Type, reference int, place ir.Expr) ir.LinkedArg {
		return ir.LinkedArg{Description: kind | t.Code<<3 | reference, Place: place}
	}
	item := c.Item(x)
	if a, ok := item.(*Array); ok {
		if !l.Fortran {
			return describe(kindArray, a.Type, referenceName, before.Copy(packet(c, a, before)))
		}
		if a.Type.Is(ir.String) {
			c.Errors.Add(x, syntax.ImproperCall, "FORTRAN takes no string arrays")
		}
		return ir.LinkedArg{Place: &ir.Mem{T: a.Type, Address: ir.At(ir.Integer, a.Dope, ir.DopeFirst)}, Whole: true}
	}
	value := c.proper(x, c.ValueOf(x, item))
	t := value.Type()
	switch {
	case t.Is(ir.Invalid):
	case t.Is(ir.Label, ir.String) && l.Fortran || t.Code > ir.Double.Code && !t.Is(ir.Label):
		c.Errors.Add(x, syntax.ImproperCall, "%s cannot be passed to %s", TypeName(t), l.Symbol)
	case t.Is(ir.Label):
		return describe(kindLabel, ir.Void, referenceName, before.Copy(value))
	case t.Is(ir.String):
		words := before.Declare(&ir.Var{T: ir.Integer, Words: 3})
		return describe(kindExpression, t, referenceName, before.Copy(c.Call("string_packet", &ir.Address{X: words}, value)))
	}
	switch item := item.(type) {
	case Variable:
		if _, simple := item.Place.(*ir.Var); simple {
			return describe(kindExpression, t, referenceName, item.Place)
		}
		return describe(kindExpression, t, referenceIndirect, before.Pin(item.Place))
	case *ByName:
		copied := before.Copy(value)
		after.Add(c.Do("store_if_variable", item.Descriptor, ToAny(copied)))
		return describe(kindExpression, t, referenceIndirect, copied)
	}
	if _, constant := value.(*ir.Const); constant {
		return describe(kindExpression, t, referenceConstant, before.Copy(value))
	}
	return describe(kindExpression, t, referenceResult, before.Copy(value))
}

// packet returns the address of an array's description, in the form that an assembler procedure expects.
func packet(c *Checker, a *Array, steps *ir.Steps) ir.Expr {
	const header, assumedRank = 3, 16
	rank := assumedRank
	if a.Shape != nil {
		rank = len(a.Shape.Dimensions)
	}
	words := steps.Declare(&ir.Var{T: ir.Integer, Words: header + rank})
	return c.Call("array_packet", &ir.Address{X: words}, a.Dope, ir.Int(int64(rank)))
}
