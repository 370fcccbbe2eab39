package algolw

import (
	"fmt"
	"strings"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// common returns the type in which two operands or alternatives meet (6).
func common(x, y ir.Type) (ir.Type, bool) {
	switch {
	case x.Arithmetic() && y.Arithmetic():
		return commonNumber(x, y), true
	case !x.Is(y):
		return ir.Invalid, false
	case x.Is(ir.String):
		return stringType(max(lengthOf(x), lengthOf(y))), true
	case x.Is(ir.Reference):
		return ir.Reference.With(classesOf(x).union(classesOf(y))), true
	}
	return x, true
}

// fits reports whether one type is assignment compatible with another (7.2.2).
func fits(to, from ir.Type) bool {
	switch {
	case to.Arithmetic() && from.Arithmetic():
		return qualityOf(from) <= qualityOf(to)
	case to.Is(ir.String) && from.Is(ir.String):
		return lengthOf(from) <= lengthOf(to)
	}
	return same(to, from)
}

// same reports whether two types are identical, as far as the compiler can tell.
func same(x, y ir.Type) bool {
	if x.Is(ir.Reference) && y.Is(ir.Reference) {
		return classesOf(x).meets(classesOf(y))
	}
	return x == y
}

// assignable reports any fault in giving a value of one type to a variable of another.
func assignable(c *check.Checker, at syntax.Node, to, from ir.Type, problem syntax.Problem) bool {
	switch {
	case from.Is(ir.Invalid) || to.Is(ir.Invalid):
		return false
	case fits(to, from):
		return true
	case to.Is(from) && to.Is(ir.String):
		problem = incompatibleLength
	case to.Is(from):
		problem = incompatibleReferences
	}
	c.Errors.Add(at, problem, "found %s where %s is needed", typeName(from), typeName(to))
	return false
}

// assigned returns x as it is given to a variable of type t. A string keeps its own length.
func assigned(c *check.Checker, at syntax.Node, x ir.Expr, t ir.Type, problem syntax.Problem) ir.Expr {
	if !assignable(c, at, t, x.Type(), problem) {
		return ir.Zero(t)
	}
	return convert(c, at, x, t)
}

// convert is assigned, for types that are known to fit.
func convert(c *check.Checker, at syntax.Node, x ir.Expr, t ir.Type) ir.Expr {
	switch from := x.Type(); {
	case t.Is(ir.String):
		return x
	case t.Is(ir.Reference):
		return narrowed(c, x, t)
	case isLong(from) && !isLong(t):
		x = shorten(c, x)
	}
	return ir.As(t, c.Convert(at, x, t.Base()))
}

// exactly is convert, but fills a string to its new length.
func exactly(c *check.Checker, at syntax.Node, x ir.Expr, t ir.Type) ir.Expr {
	if t.Is(ir.String) && x.Type() != t {
		return passed(c, x, t)
	}
	return convert(c, at, x, t)
}

// shorten rounds a long number (Number Representation).
func shorten(c *check.Checker, x ir.Expr) ir.Expr {
	routine := "shorten"
	if settingsOf(c).guarded {
		routine = "w_guarded_shorten"
	}
	if x.Type().Is(ir.Double) {
		return c.Call(routine, x)
	}
	var steps ir.Steps
	re, im := check.Parts(x, &steps)
	return steps.Then(&ir.Join{T: ir.Complex, Parts: []ir.Expr{c.Call(routine, re), c.Call(routine, im)}})
}

// required is an expression that must have some type.
type required struct {
	syntax.Expr
	t       ir.Type
	problem syntax.Problem
}

func (r required) Item(c *check.Checker) check.Item {
	return check.Value{X: assigned(c, r, valueOf(c, r.Expr), r.t, r.problem)}
}

// valueOf returns the value of a phrase, which is Void for a statement.
func valueOf(c *check.Checker, x syntax.Expr) ir.Expr { return c.ValueOf(x, c.Item(x)) }

var typeNames = map[ir.Type]string{
	ir.Void: "a statement", ir.Integer: "an integer", ir.Boolean: "a logical value", ir.Bits: "a bit sequence",
	ir.Double: "a long real", ir.Complex: "a complex number", ir.LongComplex: "a long complex number",
}

func typeName(t ir.Type) string {
	if isLong(t) && !isNominallyLong(t) {
		t = qualityOf(t).short()
	}
	switch name, ok := typeNames[t.Base()]; {
	case ok:
		return name
	case t.Is(ir.String):
		return fmt.Sprintf("a string(%d)", lengthOf(t))
	case t == nullType:
		return "null"
	case t.Is(ir.Reference):
		var names []string
		for _, class := range classesOf(t).classes {
			names = append(names, class.Text)
		}
		return "a reference(" + strings.Join(names, ", ") + ")"
	}
	return check.TypeName(t)
}
