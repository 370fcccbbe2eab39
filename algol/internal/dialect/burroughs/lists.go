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

// Item makes a pointer of a character array, and has the element tell free field about itself.
func (x *listed) Item(c *check.Checker) check.Item {
	item := c.Item(x.Expr)
	if array, ok := family.Unwrap(item).(*check.Array); ok && array.Type.Is(ir.Bits) {
		item = check.Value{X: ir.As(pointerType, c.Call("row_characters", array.Dope, codeOf(array.Type, 0)))}
	}
	switch plain := family.Unwrap(item).(type) {
	case *check.Array:
		if x.notes {
			var steps ir.Steps
			dope := steps.Hold(plain.Dope)
			steps.Add(x.note(c, dope, plain.Type))
			return &check.Array{Type: plain.Type, Dope: steps.Then(dope)}
		}
	case check.Variable:
		if x.notes {
			return x.notedVariable(c, plain.Place)
		}
	case *check.ByName:
		if x.notes {
			return &check.ByName{Type: plain.Type, Descriptor: &ir.Seq{Do: []ir.Stmt{x.note(c, ir.Int(0), plain.Type)}, Value: plain.Descriptor}}
		}
	default:
		return x.value(c, c.ValueOf(x.Expr, item))
	}
	return item
}

func (x *listed) value(c *check.Checker, value ir.Expr) check.Item {
	if l, ok := literalOf(value); ok && l.code == hexCode && l.bits <= wordBits {
		value = l.asNumber(c, x)
	}
	if value.Type() == wholeType || value.Type().Is(ir.Integer) && mayOverflow(value) {
		value = c.Call("integer_if_whole", c.Convert(x, value, ir.Double))
	}
	if !x.notes || value.Type().Is(ir.List, ir.Void, ir.Invalid) {
		return check.Value{X: value}
	}
	var steps ir.Steps
	value = steps.Hold(value)
	steps.Add(x.note(c, ir.Int(0), value.Type()))
	return check.Value{X: steps.Then(value)}
}

func (x *listed) notedVariable(c *check.Checker, place ir.Expr) check.Item {
	var steps ir.Steps
	var dope ir.Expr = ir.Int(0)
	if element, ok := place.(*ir.Element); ok {
		dope = element.Dope
	}
	address := steps.Hold(&ir.Address{X: place})
	steps.Add(x.note(c, dope, place.Type()))
	return check.Variable{Place: &ir.Mem{T: place.Type(), Address: steps.Then(address)}}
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
