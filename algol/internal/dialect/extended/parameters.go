package extended

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// actual passes a parameter, which must have the type that is specified (10.2.2).
func actual(c *check.Checker, f *syntax.Formal, x syntax.Expr) ir.Expr {
	if _, done := x.(vetted); done || f.Class == syntax.SimpleClass && f.Type.Is(ir.Label) {
		return nil
	}
	given := c.Item(x)
	item := typed(c, f, family.Unwrap(given))
	if differs(c, f, x, item) {
		return refuse(c, f, x)
	}
	if array, ok := item.(*check.Array); ok && array != given && wantsCore(f) {
		item = inCoreOnly(c, array)
	}
	return c.Actual(f, vetted{x, item})
}

// vetted is an actual parameter that is left to the checker.
type vetted struct {
	syntax.Expr
	item check.Item
}

func (v vetted) Item(*check.Checker) check.Item { return v.item }

// typed gives the formal's type to what has none of its own: a standard function, or a descriptor from an unknown caller.
func typed(c *check.Checker, f *syntax.Formal, item check.Item) check.Item {
	typeCode := ir.Int(int64(f.Type.Code))
	switch item := item.(type) {
	case check.Builtin:
		if item.Passed != nil && f.Class == syntax.ProcedureClass && f.Type.Is(ir.Double, ir.Complex) {
			item.Passed = []ir.Type{f.Type}
			return item
		}
	case *check.ByName:
		if item.Type.Is(ir.Any) && f.Class == syntax.ArrayClass {
			return &check.Array{Type: f.Type, Dope: c.Call("array_argument", item.Descriptor, typeCode)}
		}
		if item.Type.Is(ir.Any) && f.Class == syntax.SimpleClass {
			return &check.ByName{Type: ir.Any, Descriptor: c.Call("exact_argument", item.Descriptor, typeCode)}
		}
	}
	return item
}

// differs reports whether an actual parameter is of another arithmetic type than its formal.
// A constant suits any but INTEGER, as it does in the library's exact_argument.
func differs(c *check.Checker, f *syntax.Formal, x syntax.Expr, item check.Item) bool {
	t := ir.Void
	if array, ok := item.(*check.Array); ok && f.Class == syntax.ArrayClass {
		t = array.Type
	} else if f.Class == syntax.SimpleClass && (!isConstant(item) || f.Type.Is(ir.Integer)) {
		t = family.TypeOf(c, x, item)
	}
	return t.Arithmetic() && f.Type.Arithmetic() && !t.Is(f.Type)
}

func isConstant(item check.Item) bool {
	value, _ := item.(check.Value)
	_, constant := value.X.(*ir.Const)
	return constant
}

// refuse returns a parameter that fails when the call is reached.
func refuse(c *check.Checker, f *syntax.Formal, x syntax.Expr) ir.Expr {
	passed := ir.Descriptor
	if f.Class == syntax.ArrayClass {
		passed = ir.Integer
	} else if f.ByValue {
		passed = f.Type
	}
	return c.Mismatch(x, passed, syntax.ImproperParameter, "%s does not have the type of %s, which is %s", check.Spelling(x), f.Text, f.Type)
}

func wantsCore(f *syntax.Formal) bool { return f.Extra == inCore{} || f.ByValue }

// inCoreOnly returns an array that fails if it proves to be on the drum (6.6.3).
func inCoreOnly(c *check.Checker, array *check.Array) *check.Array {
	return &check.Array{Type: array.Type, Dope: c.Call("core_argument", array.Dope)}
}

// formal gives an array without the word CORE the code for a segmented one (10.2.2).
func formal(c *check.Checker, f *syntax.Formal, item check.Item) check.Item {
	if f.ByValue && f.Type.Is(ir.Task, ir.Event) {
		c.Errors.Add(f, improperActivity, "%s cannot be called by value", check.TypeName(f.Type))
	}
	if array, ok := item.(*check.Array); ok && !wantsCore(f) && !f.Type.Is(ir.Task, ir.Event) {
		return newSegmented(array)
	}
	return nil
}

// subprogram is an external procedure with FORTRAN's linkage (10.3.2.2), which knows only places in core.
type subprogram struct{ *check.Linked }

func (s subprogram) Apply(c *check.Checker, call *syntax.Apply) check.Item {
	placed := *call
	placed.Args = nil
	for _, x := range call.Args {
		given := c.Item(x)
		item := family.Unwrap(given)
		if array, ok := item.(*check.Array); ok && array != given {
			item = inCoreOnly(c, array)
		} else if element, ok := item.(pagedElement); ok { // it goes as a copy, which is stored back
			item = &check.ByName{Descriptor: element.Describe(c, x), Type: element.array.Type}
		}
		placed.Args = append(placed.Args, vetted{x, item})
	}
	return s.Linked.Apply(c, &placed)
}
