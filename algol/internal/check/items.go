package check

import (
	"strings"

	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// Item is what an identifier or an expression stands for. What can be done with
// it follows from which of the next four interfaces it has.
type Item any

// Valuer is an item that has a value.
type Valuer interface {
	Value(c *Checker, at syntax.Node) ir.Expr
}

// Applier is an item that takes subscripts or parameters.
type Applier interface {
	Apply(c *Checker, call *syntax.Apply) Item
}

// Assignable is an item that can be a left part.
type Assignable interface {
	// Locate adds to steps whatever finds the place.
	Locate(c *Checker, at syntax.Node, steps *ir.Steps) Target
}

// Describer is an item that has its own way of being called by name.
type Describer interface {
	Describe(c *Checker, at syntax.Node) ir.Expr
}

// Target is a left part that has been located. Store is given a value of its Type.
type Target struct {
	Type  ir.Type
	Store func(value ir.Expr) ir.Stmt
}

// A dialect's own nodes translate themselves, by one of these.
type (
	Expression  interface{ Item(*Checker) Item }
	Statement   interface{ Translate(*Checker) ir.Stmt }
	Declaration interface{ Declare(*Checker) }
)

// Ready is an expression whose meaning is known already.
type Ready struct {
	syntax.Pos
	Meaning Item
}

func (r *Ready) Item(*Checker) Item { return r.Meaning }

// Value is an expression that is not a variable.
type Value struct{ X ir.Expr }

func (v Value) Value(*Checker, syntax.Node) ir.Expr { return v.X }

// Variable is a simple or subscripted variable.
type Variable struct{ Place ir.Expr }

func (v Variable) Value(*Checker, syntax.Node) ir.Expr { return v.Place }

func (v Variable) Locate(_ *Checker, _ syntax.Node, steps *ir.Steps) Target {
	place := steps.Pin(v.Place)
	return Target{place.Type(), func(x ir.Expr) ir.Stmt { return &ir.Assign{To: place, From: x} }}
}

func (v Variable) Describe(*Checker, syntax.Node) ir.Expr {
	t := v.Place.Type()
	located := ir.Describe(ir.VariableKind, t, &ir.Address{X: v.Place})
	if _, simple := v.Place.(*ir.Var); simple {
		return located
	}
	return ir.Describe(ir.ElementKind, t, ir.Thunk(located))
}

// Action is a call that has no value.
type Action struct{ Stmt ir.Stmt }

func (a Action) Value(*Checker, syntax.Node) ir.Expr {
	return &ir.Seq{Do: []ir.Stmt{a.Stmt}, Value: ir.Zero(ir.Void)}
}

// Builtin is a standard procedure that the compiler translates by itself.
type Builtin struct {
	Translate func(*Checker, *syntax.Apply) Item
	// Passed lists the types that it takes when it is itself a parameter. If nil, it cannot be one.
	Passed []ir.Type
}

func (b Builtin) Apply(c *Checker, call *syntax.Apply) Item { return b.Translate(c, call) }

func (b Builtin) Value(c *Checker, at syntax.Node) ir.Expr {
	return c.ValueOf(at, b.Translate(c, &syntax.Apply{Pos: at.At(), X: at}))
}

func (b Builtin) Describe(c *Checker, at syntax.Node) ir.Expr {
	if b.Passed == nil {
		return c.Describe(at, Value{b.Value(c, at)})
	}
	entry := c.genericEntry(Spelling(at), len(b.Passed), func(descriptors []*ir.Var) ir.Expr {
		call := &syntax.Apply{Pos: at.At(), X: at}
		for i, t := range b.Passed {
			call.Args = append(call.Args, &Ready{at.At(), Value{c.Fetch(descriptors[i], t)}})
		}
		return c.ValueOf(at, b.Translate(c, call))
	})
	return ir.Describe(ir.ProcedureKind, ir.Any, &ir.Lambda{Proc: entry})
}

// ValueOf returns the value of an item that must have one. Its type may be Void.
func (c *Checker) ValueOf(at syntax.Node, item Item) ir.Expr {
	switch item := item.(type) {
	case Valuer:
		return item.Value(c, at)
	case *Array:
		return c.Fail(at, syntax.MisusedArray, "%s needs subscripts here", Spelling(at))
	}
	return c.Fail(at, syntax.MisusedIdentifier, "%s has no value", Spelling(at))
}

// Describe returns the descriptor by which an item is called by name.
func (c *Checker) Describe(at syntax.Node, item Item) ir.Expr {
	if describer, ok := item.(Describer); ok {
		return describer.Describe(c, at)
	}
	x := c.ValueOf(at, item)
	switch x.(type) {
	case *ir.Const, *ir.Var:
		return ir.Describe(ir.ConstantKind, x.Type(), &ir.Address{X: x})
	}
	return ir.Describe(ir.ExpressionKind, x.Type(), ir.Thunk(x))
}

// Locate finds a left part. It reports false, and the fault, if item cannot be one.
func (c *Checker) Locate(at syntax.Node, item Item, steps *ir.Steps) (Target, bool) {
	_, procedure := item.(*Procedure)
	if valuer, ok := item.(Valuer); ok && c.Rules.StringsVary && !procedure {
		if _, literal := at.(*syntax.Text); !literal && isString(item) {
			view := steps.Hold(valuer.Value(c, at))
			return Target{view.Type(), func(x ir.Expr) ir.Stmt { return c.Do("assign_string", view, x) }}, true
		}
	}
	if assignable, ok := item.(Assignable); ok {
		target := assignable.Locate(c, at, steps)
		return target, target.Store != nil
	}
	if _, array := item.(*Array); array {
		c.ValueOf(at, item)
	} else if !isInvalid(item) {
		c.Errors.Add(at, syntax.ImproperAssignment, "%s is not a variable", Spelling(at))
	}
	return Target{}, false
}

func isString(item Item) bool {
	switch item := item.(type) {
	case Value:
		return item.X.Type().Is(ir.String)
	case *ByName:
		return item.Type.Is(ir.String)
	}
	return false
}

func isInvalid(item Item) bool {
	v, ok := item.(Value)
	return ok && IsInvalid(v.X)
}

// Spelling returns how a message names an expression.
func Spelling(x syntax.Node) string {
	switch x := x.(type) {
	case *syntax.Name:
		return x.Text
	case *syntax.Apply:
		return Spelling(x.X)
	}
	return "this expression"
}

// TypeName returns how a message names a type. A dialect's detail may say.
func TypeName(t ir.Type) string {
	if named, ok := t.Detail.(interface{ TypeName() string }); ok {
		return named.TypeName()
	}
	switch {
	case t.Is(ir.Void):
		return "no value"
	case t == number || t.Is(ir.Any):
		return "a value of unspecified type"
	case t.Is(ir.Boolean):
		return "a Boolean"
	case t.Is(ir.Double):
		return "a double-precision real"
	case t.Is(ir.Integer, ir.Event):
		return "an " + t.String()
	}
	return "a " + strings.ReplaceAll(t.String(), "_", " ")
}
