package algolw

import (
	"slices"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// arrays declares arrays (5.2).
type arrays struct {
	syntax.Pos
	syntax.Segment
	t ir.Type
}

func (d *arrays) Declare(c *check.Checker) {
	resolveClasses(c, d.t)
	elements := check.Elements{Type: d.t}
	if d.t.Is(ir.String) {
		elements.Length = func(*ir.Steps) ir.Expr { return number(lengthOf(d.t)) }
	}
	if !settingsOf(c).early {
		elements.Placed = func(a *check.Array, steps *ir.Steps) { steps.Add(c.Do("w_check_bounds", a.Dope)) }
	}
	for i, declared := range c.DeclareArrays(d.Segment, elements) {
		c.Rebind(d.Names[i], array{declared})
	}
}

// bound is an expression that does not see the identifiers of its own block (7.1.2).
type bound struct{ syntax.Expr }

func (b bound) Item(c *check.Checker) (item check.Item) {
	c.Within(c.Scope().Outer(), func() { item = c.Item(b.Expr) })
	return item
}

// array is one whose number of dimensions is known, as all are.
type array struct{ *check.Array }

func newArray(t ir.Type, dope ir.Expr, rank int) array {
	return array{&check.Array{Type: t, Dope: dope, Shape: &ir.Shape{Dimensions: make([]ir.KnownDimension, rank)}}}
}

func (a array) rank() int { return len(a.Shape.Dimensions) }

func (a array) Value(c *check.Checker, at syntax.Node) ir.Expr {
	return c.Fail(at, arrayMisused, "%s needs all its subscripts here", check.Spelling(at))
}

// star stands for a subscript of a subarray.
type star struct{ syntax.Pos }

func (s star) Item(c *check.Checker) check.Item {
	return check.Value{X: c.Fail(s, syntaxError, "an asterisk can stand only for a subscript")}
}

func isStar(x syntax.Expr) bool {
	_, ok := x.(star)
	return ok
}

func (a array) Apply(c *check.Checker, call *syntax.Apply) check.Item {
	if len(call.Args) != a.rank() {
		return check.Value{X: c.Fail(call, syntax.DimensionCount, "%s has %d, and here are %d subscripts", check.Spelling(call), a.rank(), len(call.Args))}
	}
	if slices.ContainsFunc(call.Args, isStar) {
		return a.subarray(c, call.Args)
	}
	subscripts := make([]syntax.Expr, len(call.Args))
	for i, x := range call.Args {
		subscripts[i] = required{x, ir.Integer, subscriptType}
	}
	element := a.Element(c, call, subscripts)
	if view, ok := element.(check.Value); ok {
		return stringVariable{view.X}
	}
	return element
}

// subarray is a new dope vector, whose fixed subscripts are evaluated once, at the call (7.3.2.3).
func (a array) subarray(c *check.Checker, subscripts []syntax.Expr) array {
	var steps ir.Steps
	dope := &ir.Address{X: steps.Declare(&ir.Var{T: ir.Integer, Words: ir.Dimension(a.rank())})}
	steps.Add(c.Do("w_begin_subarray", dope, a.Dope))
	rank := 0
	for n, x := range subscripts {
		if isStar(x) {
			rank++
			steps.Add(c.Do("w_keep_dimension", dope, a.Dope, number(n)))
		} else {
			steps.Add(c.Do("w_fix_subscript", dope, a.Dope, number(n), c.Value(required{x, ir.Integer, subscriptType})))
		}
	}
	return newArray(a.Type, steps.Then(dope), rank)
}

func notApplicable(c *check.Checker, _ check.Item, call *syntax.Apply) check.Item {
	return check.Value{X: c.Fail(call, applicationType, "%s is not an array, a procedure or a field", check.Spelling(call))}
}
