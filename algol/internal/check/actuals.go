package check

import (
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// Actual returns what a call of a known procedure stores for one parameter.
func (c *Checker) Actual(f *syntax.Formal, x syntax.Expr) ir.Expr {
	if hook := c.Rules.Actual; hook != nil {
		if passed := hook(c, f, x); passed != nil {
			return passed
		}
	}
	var item Item
	if _, named := x.(*syntax.Name); f.Class == syntax.SimpleClass && f.Type.Is(ir.Label) && !named && !isReady(x) {
		item = Value{c.Designational(x)}
	} else {
		item = c.Item(x)
	}
	if isInvalid(item) {
		return ir.Zero(passedAs(f))
	}
	if passed := c.pass(f, x, item); passed != nil {
		return passed
	}
	return c.Mismatch(x, passedAs(f), syntax.ImproperParameter, "%s cannot stand for %s, which is %s", Spelling(x), f.Text, specification(f))
}

func isReady(x syntax.Expr) bool {
	_, ready := x.(*Ready)
	return ready
}

func specification(f *syntax.Formal) string {
	switch {
	case f.Class == syntax.ArrayClass:
		return TypeName(f.Type) + " array"
	case f.Class == syntax.SwitchClass:
		return "a switch"
	case f.Class == syntax.ProcedureClass && f.Type.Is(ir.Void):
		return "a procedure"
	case f.Class == syntax.ProcedureClass:
		return TypeName(f.Type) + " procedure"
	case f.ByValue:
		return TypeName(f.Type)
	}
	return TypeName(f.Type) + " called by name"
}

// pass returns nil if the item does not suit the formal.
func (c *Checker) pass(f *syntax.Formal, at syntax.Node, item Item) ir.Expr {
	if unknown, ok := item.(*ByName); ok && unknown.Type.Is(ir.Any) {
		return c.passUnknown(f, unknown.Descriptor)
	}
	switch f.Class {
	case syntax.Unspecified:
		return c.Describe(at, item)
	case syntax.ArrayClass:
		if a, ok := item.(*Array); ok && (a.Type.Is(f.Type) || f.ByValue && compatible(a.Type, f.Type)) {
			return a.Dope
		}
		if a, ok := item.(interface {
			RefuseWhole(*Checker, syntax.Node) ir.Expr
		}); ok {
			return a.RefuseWhole(c, at)
		}
	case syntax.SwitchClass:
		if s, ok := item.(*Switch); ok && s.Type.Is(f.Type) {
			return s.Closure
		}
	case syntax.ProcedureClass:
		if t, ok := procedureType(item); ok && (f.Type.Is(ir.Void) || compatible(t, f.Type)) {
			return c.Describe(at, item).(*ir.Join).Parts[0]
		}
	default:
		return c.passSimple(f, at, item)
	}
	return nil
}

func procedureType(item Item) (ir.Type, bool) {
	switch item := item.(type) {
	case *Procedure:
		return item.Proc.Returns, true
	case *FormalProcedure:
		return item.Type, true
	case Builtin:
		return ir.Any, item.Passed != nil
	}
	return ir.Void, false
}

// compatible reports whether the library can turn a value of one type into the other.
func compatible(from, to ir.Type) bool {
	return from.Is(to, ir.Any) || from.Is(ir.Integer, ir.Real, ir.Double) && to.Arithmetic() ||
		from.Is(ir.Complex, ir.LongComplex) && to.Is(ir.Complex, ir.LongComplex)
}

func (c *Checker) passSimple(f *syntax.Formal, at syntax.Node, item Item) ir.Expr {
	valuer, ok := item.(Valuer)
	if !ok {
		return nil
	}
	value := valuer.Value(c, at)
	if f.ByValue || IsInvalid(value) {
		return c.TryConvert(at, value, passedAs(f))
	}
	_, assignable := item.(Assignable)
	if _, function := procedureType(item); function {
		item, assignable = Value{value}, false
	}
	switch t := value.Type(); {
	case t.Is(f.Type, ir.Any):
	case assignable && (c.Rules.ExactNames || !compatible(t, f.Type)):
		return nil
	case !assignable:
		// Converting here saves the library from doing so at every use.
		if value = c.TryConvert(at, value, f.Type); value == nil {
			return nil
		}
		item = Value{value}
	}
	return c.Describe(at, item)
}

// passUnknown hands on a descriptor whose kind only the running program knows.
func (c *Checker) passUnknown(f *syntax.Formal, descriptor ir.Expr) ir.Expr {
	expect := func(kind ir.Kind, t ir.Type) ir.Expr {
		return c.Call("expect", descriptor, ir.Int(int64(kind)), typeCode(t))
	}
	switch {
	case f.Class == syntax.ArrayClass && f.ByValue:
		return expect(ir.ArrayKind, ir.Any)
	case f.Class == syntax.ArrayClass:
		return expect(ir.ArrayKind, f.Type)
	case f.Class == syntax.SwitchClass:
		return expect(ir.SwitchKind, f.Type)
	case f.Class == syntax.ProcedureClass:
		return expect(ir.ProcedureKind, ir.Any)
	case f.Class == syntax.SimpleClass && f.ByValue:
		return c.Fetch(descriptor, f.Type)
	}
	return descriptor
}
