package algolw

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

const usualLength = 16

var (
	plainTypes = map[syntax.Kind]ir.Type{
		syntax.IntegerWord: ir.Integer, syntax.RealWord: ir.Real, complexWord: ir.Complex, syntax.BooleanWord: ir.Boolean,
	}
	longTypes = map[syntax.Kind]ir.Type{syntax.RealWord: ir.Double, complexWord: ir.LongComplex}
)

// simpleType takes a <simple type> (5.1.1), if one comes next. If none does it returns Void.
func (p *parser) simpleType() ir.Type {
	if t, ok := longTypes[p.Peek(1).Kind]; ok && p.Got(longWord) {
		p.Take()
		return t
	}
	if t, ok := plainTypes[p.Kind]; ok {
		p.Take()
		return t
	}
	switch {
	case p.Got(bitsWord):
		if at := p.Peek(1); p.size(bitsWidth) != bitsWidth {
			p.Errors.Add(at, incorrectSpecification, "bits are always %d wide", bitsWidth)
		}
		return ir.Bits
	case p.Got(syntax.StringWord):
		return stringType(p.size(usualLength))
	case p.Got(referenceWord):
		open := p.Expect(syntax.LeftParen, unboundReference)
		set := &classSet{names: p.Names(notRecordClass)}
		p.Close(open)
		p.references = append(p.references, ir.Reference.With(set))
		return ir.Reference.With(set)
	}
	return ir.Void
}

func (p *parser) size(usual int) int {
	open := p.Token
	if !p.Got(syntax.LeftParen) {
		return usual
	}
	n := p.length(incorrectSpecification)
	p.Close(open)
	return n
}

// declare takes an identifier that is being declared.
func (p *parser) declare() *syntax.Name {
	name := p.Name(syntaxError)
	p.declared[name.Text] = true
	return name
}

func (p *parser) identifiers() []*syntax.Name { return syntax.List(p.Parser, p.declare) }

// enclosed parses what stands between parentheses.
func (p *parser) enclosed(parse func()) {
	open := p.Expect(syntax.LeftParen, missingLeft)
	parse()
	p.Close(open)
}

// segments parses a list between parentheses, parted by semicolons.
func (p *parser) segments(segment func()) {
	defer p.Nest()()
	p.enclosed(func() {
		for segment(); p.Got(syntax.Semicolon); {
			segment()
		}
	})
}

// declaration returns nil if none comes next (5).
func (p *parser) declaration() syntax.Decl {
	at := p.Pos
	if p.Got(recordWord) {
		return p.record()
	}
	switch t := p.simpleType(); {
	case p.Got(syntax.ProcedureWord):
		return p.procedure(t)
	case t.Is(ir.Void) && p.Kind == syntax.ArrayWord:
		p.Fail(incorrectSpecification, "ARRAY must follow a type")
	case t.Is(ir.Void):
	case p.Got(syntax.ArrayWord):
		d := &arrays{Pos: at, t: t, Segment: syntax.Segment{Names: p.identifiers()}}
		p.enclosed(func() { d.Bounds = syntax.List(p.Parser, p.boundPair) })
		return d
	default:
		return &variables{at, t, p.identifiers()}
	}
	return nil
}

// <bound pair> ::= <lower bound> :: <upper bound>    (5.2.1)
func (p *parser) boundPair() syntax.Bound {
	lower := bound{p.typed(ir.Integer, boundType)}
	p.Expect(doubleColon, syntaxError)
	return syntax.Bound{Lower: lower, Upper: bound{p.typed(ir.Integer, boundType)}}
}

// <record class declaration> ::= record <identifier> ( <field list> )    (5.4.1)
func (p *parser) record() syntax.Decl {
	d := &class{Name: p.declare()}
	p.segments(func() {
		t := p.simpleType()
		if t.Is(ir.Void) {
			p.Fail(incorrectSpecification, "found %s where the type of a field should be", p.Token)
		}
		for _, name := range p.identifiers() {
			d.fields = append(d.fields, &field{Name: name, t: t})
		}
	})
	return d
}

// <procedure declaration> ::= [ <simple type> ] procedure <procedure heading> ; <procedure body>    (5.3.1)
func (p *parser) procedure(t ir.Type) syntax.Decl {
	d := &procedure{Procedure: &syntax.Procedure{Name: p.declare(), Type: t}}
	earlier := len(p.references)
	d.Formals = p.formals()
	d.types = append([]ir.Type{t}, p.references[earlier:]...)
	p.Expect(syntax.Semicolon, syntaxError)
	if p.Peek(1).Kind == syntax.Quoted && (p.GotName("ALGOL") || p.GotName("FORTRAN")) {
		d.fortran, d.external = p.Peek(-1).Text == "FORTRAN", &syntax.Text{Pos: p.Pos, Value: p.Text}
		p.Take()
		return d
	}
	d.Body = &syntax.Bad{Pos: p.Pos}
	p.Recover(func() { d.Body = watched{body{p.optional()}} })
	return d
}

// emptyList takes "()", which MTS ALGOL W allows after the identifier of a procedure without parameters.
func (p *parser) emptyList() bool {
	return p.Peek(1).Kind == syntax.RightParen && p.Got(syntax.LeftParen) && p.Got(syntax.RightParen)
}

// formals parses any <formal parameter list>.
func (p *parser) formals() (formals []*syntax.Formal) {
	if !p.emptyList() && p.Kind == syntax.LeftParen {
		p.segments(func() { formals = append(formals, p.formalSegment()...) })
		markLast(formals)
	}
	return formals
}

// <formal parameter segment> ::= <formal type> <identifier list> | <formal array parameter>    (5.3.1)
func (p *parser) formalSegment() (formals []*syntax.Formal) {
	specifier := syntax.Specifier{Class: syntax.SimpleClass, Type: p.simpleType()}
	var more passing
	switch {
	case p.Got(syntax.ProcedureWord):
		specifier.Class = syntax.ProcedureClass
	case specifier.Type.Is(ir.Void):
		p.Fail(incorrectSpecification, "found %s where the type of a parameter should be", p.Token)
	case p.Got(syntax.ArrayWord):
		specifier.Class = syntax.ArrayClass
	default:
		more.value, more.result = p.Got(syntax.ValueWord), p.Got(resultWord)
	}
	names := p.identifiers()
	switch specifier.Class {
	case syntax.ProcedureClass:
		more.formals = p.formals()
	case syntax.ArrayClass:
		p.enclosed(func() {
			more.rank = len(syntax.List(p.Parser, func() syntax.Token { return p.Expect(syntax.Times, syntaxError) }))
		})
	}
	for _, name := range names {
		own := more
		specifier.Extra = &own
		formals = append(formals, &syntax.Formal{Name: name, Specifier: specifier, ByValue: more.value && !more.result})
	}
	return formals
}

// variables declares simple variables (5.1).
type variables struct {
	syntax.Pos
	t     ir.Type
	names []*syntax.Name
}

func (d *variables) Declare(c *check.Checker) {
	resolveClasses(c, d.t)
	for _, name := range d.names {
		c.Bind(name, newVariable(c, name.Text, d.t))
	}
}

// newVariable returns a variable of the present block, which starts as zero, null or blanks.
func newVariable(c *check.Checker, name string, t ir.Type) check.Valuer {
	if !t.Is(ir.String) {
		return check.Variable{Place: c.Scope().Variable(name, t, false)}
	}
	first := &ir.Address{X: c.Scope().Var(&ir.Var{Name: name, T: ir.Integer, Words: wordsOf(t)})}
	c.Scope().Enter(c.Do("fill_words", first, number(wordsOf(t)), c.LibraryValue("ascii_blanks")))
	return stringVariable{viewAt(first, t)}
}
