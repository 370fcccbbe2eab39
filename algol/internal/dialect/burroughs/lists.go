package burroughs

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

func (r *reader) lists(p *syntax.Parser) syntax.Decl {
	d := family.ParseLists(p)
	family.WrapLists(d, r.listed)
	return d
}

// listed is an element of a list.
type listed struct {
	syntax.Expr
	*language
}

func (l *language) listed(x syntax.Expr) syntax.Expr { return &listed{x, l} }

// Item settles what is transferred, and has the element tell free field about itself.
func (x *listed) Item(c *check.Checker) check.Item {
	item := x.transferred(c, family.Unwrap(c.Item(x.Expr)))
	if !x.notes {
		return item
	}
	var steps ir.Steps
	switch item := item.(type) {
	case *check.Array:
		dope := steps.Hold(item.Dope)
		steps.Add(x.note(c, dope, item.Type))
		return &check.Array{Type: item.Type, Dope: steps.Then(dope)}
	case check.Variable:
		var dope ir.Expr = ir.Int(0)
		if element, ok := item.Place.(*ir.Element); ok {
			dope = element.Dope
		}
		address := steps.Hold(&ir.Address{X: item.Place})
		steps.Add(x.note(c, dope, item.Place.Type()))
		return check.Variable{Place: &ir.Mem{T: item.Place.Type(), Address: steps.Then(address)}}
	case *check.ByName:
		descriptor := steps.Copy(item.Descriptor)
		steps.Add(x.note(c, ir.Int(0), item.Type))
		return &check.ByName{Type: item.Type, Descriptor: steps.Then(descriptor)}
	case check.Value:
		if !item.X.Type().Is(ir.List, ir.Void, ir.Invalid) {
			value := steps.Hold(item.X)
			steps.Add(x.note(c, ir.Int(0), value.Type()))
			return check.Value{X: steps.Then(value)}
		}
	}
	return item
}

// transferred makes values of pointers and character arrays, so the library knows a string by its being a variable.
func (x *listed) transferred(c *check.Checker, item check.Item) check.Item {
	switch item := item.(type) {
	case *stringVariable:
		return item.holder
	case *check.Array:
		if item.Type.Is(ir.Bits) {
			return check.Value{X: ir.As(pointerType, c.Call("row_characters", item.Dope, codeOf(item.Type, 0)))}
		}
		return item
	case check.Variable, *check.ByName:
		if !family.TypeOf(c, x, item).Is(pointerType) {
			return item
		}
	}
	value := c.ValueOf(x.Expr, item)
	switch l, isLiteral := literalOf(value); {
	case isLiteral && l.code == hexCode && l.bits <= wordBits:
		value = l.asNumber(c, x)
	case value.Type() == pointerType:
		value = ir.As(pointerType, c.Call("pointer_plus", value, ir.Int(0))) // which must have been set
	case value.Type() == wholeType || value.Type().Is(ir.Integer) && mayOutgrow(value):
		place := &ir.Address{X: c.Scope().Var(&ir.Var{T: ir.Double})}
		return &check.ByName{Type: ir.Any, Descriptor: c.Call("integer_if_whole", c.Convert(x, value, ir.Double), place)}
	}
	return check.Value{X: value}
}

func (x *listed) note(c *check.Checker, dope ir.Expr, t ir.Type) ir.Stmt {
	name := "<EXP>"
	switch e := x.Expr.(type) {
	case *literalNode:
		name = ""
	case *syntax.Name:
		name = e.Text
	case *row:
		name = e.Text
	case *syntax.Apply:
		if e.Bracket {
			name = check.Spelling(e)
		}
	}
	return c.Do("note_element", c.String(x, name, true), dope, ir.Truth(t == doubleType))
}
