package burroughs

import (
	"slices"

	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// doubleType differs from REAL only in the digits that free field shows.
var doubleType = ir.Double.With("double")

// types has the character types too, which only arrays can have (4, ARRAY).
var types = map[syntax.Kind]ir.Type{
	syntax.IntegerWord: ir.Integer, syntax.BooleanWord: ir.Boolean, syntax.RealWord: ir.Double, "alpha": ir.Double,
	"double": doubleType, "complex": ir.LongComplex, "pointer": pointerType, "string": stringType,
	"ebcdic": ir.Bits.With(ebcdicCode), "ascii": ir.Bits.With(asciiCode), "bcl": ir.Bits.With(bclCode), "hex": ir.Bits.With(hexCode),
}

func (r *reader) declaration(p *syntax.Parser) syntax.Decl {
	if reason := refusedDeclarations[p.Text]; reason != "" && slices.Contains(declaratorWords, p.Kind) {
		p.Fail(unsupported, "a declaration of %s %s", p.Text, reason)
	}
	var parse func(*syntax.Parser) syntax.Decl
	switch p.Kind {
	case syntax.LabelWord:
		parse = r.labels
	case family.DefineWord:
		parse = family.ParseDefine
	case family.ListWord:
		parse = r.lists
	case family.FormatWord:
		parse = r.formats
	case "monitor":
		parse = r.monitor
	case "dump":
		parse = r.dump
	case "truthset":
		parse = r.truthSets
	case syntax.SwitchWord:
		return r.switches(p)
	default:
		return r.typed(p)
	}
	p.Take()
	return parse(p)
}

// typed parses the declarations that may begin with a type, or returns nil if none comes next.
func (r *reader) typed(p *syntax.Parser) syntax.Decl {
	start, own := p.Token, false
	for p.Is(syntax.OwnWord, "save", "long", "direct") {
		if p.Kind == "direct" {
			p.Fail(unsupported, "a DIRECT array or file is for direct I/O, which %s", needsMCP)
		}
		own = p.Take().Kind == syntax.OwnWord || own
	}
	t, typed := parseType(p)
	switch {
	case p.Got(family.FileWord):
		return r.files(p, start.Kind == "save")
	case p.Got(syntax.ArrayWord):
		return r.arrays(p, elementType(t), own)
	case p.Peek(1).Kind == syntax.ArrayWord && p.Got(syntax.ValueWord):
		return r.valueArrays(p, elementType(t))
	case t.Is(ir.Bits):
		p.Fail(syntax.ImproperDeclaration, "only an array or a string has a character type")
	case !own && p.Got(syntax.ProcedureWord):
		return r.procedure(p, t)
	case typed:
		return r.variables(p, t, own)
	case p.Token != start:
		p.Fail(syntax.ImproperDeclaration, "found %s where a type or ARRAY should be", p.Token)
	}
	return nil
}

func parseType(p *syntax.Parser) (ir.Type, bool) {
	t, typed := p.Type()
	if t.Is(ir.Bits) && p.Got("string") {
		t = stringType
	}
	return t, typed
}

// elementType is REAL if the array class is omitted (4, ARRAY).
func elementType(t ir.Type) ir.Type {
	if t.Is(ir.Void) {
		return ir.Double
	}
	return t
}

// <equation part> ::= <identifier> = <identifier>    (4, BOOLEAN)
func (r *reader) variables(p *syntax.Parser, t ir.Type, own bool) syntax.Decl {
	at := p.Pos
	pairs := syntax.List(p, func() (pair [2]*syntax.Name) {
		pair[0] = p.Name(syntax.ImproperDeclaration)
		if r.note(pair[0].Text, t); p.Got(syntax.Equal) {
			pair[1] = p.Name(syntax.ImproperDeclaration)
		}
		return pair
	})
	return &declaring{at, func(c *check.Checker) {
		for _, pair := range pairs {
			switch name := pair[0]; {
			case pair[1] != nil:
				c.Bind(name, equated(c, pair[1], t))
			case t == stringType:
				c.Bind(name, newString(c, name, own))
			default:
				c.Bind(name, check.Variable{Place: c.Scope().Variable(name.Text, t, own)})
			}
		}
	}}
}

func equated(c *check.Checker, name *syntax.Name, t ir.Type) check.Item {
	item := family.Unwrap(c.Item(name))
	switch v, simple := item.(check.Variable); {
	case family.Broken(item):
	case !simple || !t.Is(ir.Integer, ir.Double, ir.Boolean):
		c.Errors.Add(name, syntax.ImproperDeclaration, "address equation is only between integer, real and Boolean variables")
	case !v.Place.Type().Is(t):
		c.Errors.Add(name, unsupported, "address equation between different types %s", needsWord)
	default:
		return v
	}
	return check.Value{X: check.Invalid}
}

func (r *reader) labels(p *syntax.Parser) syntax.Decl {
	d := &family.Labels{Pos: p.Pos}
	d.Names = p.Names(syntax.ImproperLabelSpec)
	for _, name := range d.Names {
		r.note(name.Text, ir.Label)
	}
	return d
}

// switches gives a switch of labels an element 0 that leads nowhere, since it alone counts from 1.
func (r *reader) switches(p *syntax.Parser) syntax.Decl {
	if d := r.editing().ParseIOSwitch(p); d != nil {
		return d
	}
	at := p.Take().Pos
	name := p.Name(syntax.ImproperSwitch)
	if r.note(name.Text, ir.Label); p.GotName("FORWARD") {
		return &family.Forward{Pos: at, Names: []*syntax.Name{name}, Specifier: syntax.Specifier{Class: syntax.SwitchClass}}
	}
	p.Expect(syntax.Becomes, syntax.ImproperSwitch)
	nowhere := family.Known(name, check.Value{X: ir.Zero(ir.Label)})
	return &syntax.Switch{Name: name, Elements: append([]syntax.Expr{nowhere}, syntax.List(p, p.Expression)...)}
}
