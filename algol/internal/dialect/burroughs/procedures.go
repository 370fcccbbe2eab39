package burroughs

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// procedure parses a declaration whose body may be the word FORWARD or EXTERNAL.
func (r *reader) procedure(p *syntax.Parser, t ir.Type) syntax.Decl {
	if t.Is(pointerType) {
		p.Errors.Add(p.Pos, unsupported, "a procedure of type STRING or POINTER %s", notImplemented)
	}
	r.note(p.Text, t)
	defer r.open()()
	d := p.Procedure(t)
	if call, ok := d.Body.(*syntax.Call); ok {
		switch name, _ := call.Expr.(*syntax.Name); {
		case name == nil:
		case name.Text == "FORWARD":
			return &family.Forward{Pos: d.Pos, Names: []*syntax.Name{d.Name}, Specifier: syntax.Specifier{Class: syntax.ProcedureClass, Type: t}}
		case name.Text == "EXTERNAL":
			return &declaring{d.Pos, func(c *check.Checker) { c.Bind(d.Name, check.External(c.Symbol(d.Text), t)) }}
		}
	}
	return d
}

func specifier(p *syntax.Parser) (syntax.Specifier, bool) {
	if s, ok := family.ParseIOSpecifier(p); ok {
		return s, true
	}
	if p.Is("direct", "event", "task", "picture") {
		p.Fail(unsupported, "a parameter that is %s %s", p.Text, needsMCP)
	}
	s := syntax.Specifier{Class: syntax.SimpleClass}
	ok := p.Try(func() bool {
		if s.Type, _ = parseType(p); p.Got(syntax.ArrayWord) {
			s.Class, s.Type = syntax.ArrayClass, elementType(s.Type)
			return true
		}
		return s.Type == stringType && p.Kind == syntax.Identifier
	})
	return s, ok
}

// lowerBounds is the Extra of a formal array. A nil bound is a star, which keeps that of the actual array.
type lowerBounds []syntax.Expr

// specified takes what may follow an identifier in a specification: lower bounds, or the heading of a formal procedure.
func (r *reader) specified(p *syntax.Parser, f *syntax.Formal) {
	r.note(f.Text, f.Type)
	switch {
	case f.Class == syntax.ProcedureClass && (p.Kind == syntax.LeftParen || p.Peek(1).Text == "FORMAL"):
		skipFormalHeading(p)
	case f.Class != syntax.ArrayClass:
	case p.Kind == syntax.Comma:
		r.unbounded = append(r.unbounded, f)
		return
	case p.Kind == syntax.LeftBracket:
		bounds := lowerBounds(family.Enclosed(p, syntax.LeftBracket, syntax.ImproperSpecification, func() syntax.Expr {
			if p.Got(syntax.Times) {
				return nil
			}
			return p.Expression()
		}))
		for _, each := range append(r.unbounded, f) {
			each.Extra = bounds
		}
	}
	r.unbounded = nil
}

// skipFormalHeading passes on to the word FORMAL. A formal procedure's parameters are checked when it is called.
func skipFormalHeading(p *syntax.Parser) {
	for due := 1; due > 0; {
		switch {
		case p.Is(syntax.BeginWord, syntax.EOF):
			p.Fail(syntax.ImproperSpecification, "the heading of a formal procedure ends with FORMAL")
		case p.GotName("FORMAL"):
			due--
		case p.Take().Kind == syntax.ProcedureWord && p.Peek(1).Kind == syntax.LeftParen:
			due++
		}
	}
}

// formal gives an array the lower bounds of its specification, and a string that is called by value its own characters.
func formal(c *check.Checker, f *syntax.Formal, item check.Item) check.Item {
	switch item := item.(type) {
	case check.Variable:
		if f.Type == stringType {
			return copiedString(c, f.Name, item.Place)
		}
	case *check.ByName:
		if f.Type == stringType {
			return &stringVariable{item}
		}
	case *check.Array:
		bounds, _ := f.Extra.(lowerBounds)
		if bounds == nil {
			return dressed(item)
		}
		lower := make([]ir.Expr, len(bounds))
		for n, bound := range bounds {
			if bound != nil {
				lower[n] = c.Typed(bound, ir.Integer)
			}
		}
		dope := c.NewDope(f.Text, len(lower), false)
		c.Scope().Enter(refer(c, dope, item.Dope, lower))
		return dressed(&check.Array{Type: f.Type, Dope: dope, Shape: ofRank(len(lower))})
	}
	return nil
}

// actual passes what the checker would not know for what it is.
func actual(c *check.Checker, f *syntax.Formal, x syntax.Expr) ir.Expr {
	if _, known := x.(*check.Ready); known || f.Class == syntax.SimpleClass && f.Type.Is(ir.Label) {
		return nil
	}
	item := c.Item(x)
	array, isArray := family.Unwrap(item).(*check.Array)
	bounds, _ := f.Extra.(lowerBounds)
	switch rank := rankOf(x, item); {
	case f.Class != syntax.SimpleClass && !isArray:
		item = family.Unwrap(item)
	case f.Class != syntax.ArrayClass:
	case !f.ByValue && !sameElements(array.Type, f.Type):
		return c.Mismatch(x, ir.Integer, unsupported, "passing an array for one of another class %s", needsWord)
	case rank != 0 && bounds != nil && rank != len(bounds):
		return c.Mismatch(x, ir.Integer, syntax.DimensionCount, "%s has %d, and here are %d", f.Text, len(bounds), rank)
	default:
		item = array
	}
	if f.Class == syntax.SimpleClass && f.Type.Is(pointerType) {
		item = pointerArgument(c, f, x, item)
	} else if value, ok := item.(check.Value); ok && f.Type.Is(ir.Integer) {
		item = check.Value{X: checked(c, value.X)}
	}
	return c.Actual(f, &check.Ready{Pos: x.At(), Meaning: item})
}

// pointerArgument keeps strings and pointers apart, though they have one type at run time.
func pointerArgument(c *check.Checker, f *syntax.Formal, x syntax.Expr, item check.Item) check.Item {
	switch item := item.(type) {
	case *stringVariable:
		if f.Type == stringType {
			return item.holder
		}
	case check.Assignable:
		if family.TypeOf(c, x, item) == f.Type {
			return item
		}
	}
	return check.Value{X: c.Convert(x, c.ValueOf(x, item), f.Type)}
}
