package syntax

import (
	"slices"

	"u1108/algol/internal/ir"
)

// Broken stands for a declaration that could not be parsed. Its identifiers are
// taken as declared, so that their uses draw no further messages.
type Broken struct {
	Pos
	Names []*Name
}

// declaration parses a declaration of block b, if one comes next.
func (p *Parser) declaration(b *Block) (d Decl) {
	start, parsed := p.next, false
	defer func() {
		if !parsed {
			b.Decls = append(b.Decls, p.broken(start))
		}
	}()
	d = p.Declaration()
	parsed = true
	return d
}

func (p *Parser) broken(start int) *Broken {
	broken := &Broken{Pos: p.tokens[start].Pos}
	for i, t := range p.tokens[start:] {
		if start+i >= p.next && (t.Kind == Semicolon || t.Kind == BeginWord) {
			break
		}
		if t.Kind == Identifier {
			broken.Names = append(broken.Names, &Name{t.Pos, t.Text})
		}
	}
	return broken
}

// Declaration parses a declaration, or returns nil if none comes next.
func (p *Parser) Declaration() Decl {
	if hook := p.grammar.Declaration; hook != nil {
		if d := hook(p); d != nil {
			return d
		}
	}
	at := p.Pos
	own := p.Got(OwnWord)
	t, typed := p.Type()
	switch {
	case p.Got(ArrayWord):
		if !typed {
			t = ir.Real
		}
		return &Arrays{at, own, t, List(p, p.segment)}
	case own && (!typed || p.Kind == ProcedureWord):
		p.Fail(ImproperOwn, "only variables and arrays can be own")
	case p.Got(ProcedureWord):
		return p.Procedure(t)
	case typed:
		return &Variables{at, own, t, p.declaredNames()}
	case p.Got(SwitchWord):
		s := &Switch{Name: p.Name(ImproperSwitch)}
		p.Expect(Becomes, ImproperSwitch)
		s.Elements = List(p, p.Expression)
		p.endList(ImproperSwitch)
		return s
	case p.Kind == LabelWord:
		p.Fail(ImproperLabelSpec, "it belongs in the heading of a procedure")
	case p.Kind == ValueWord:
		p.Fail(ImproperValueSpec, "it belongs in the heading of a procedure")
	}
	return nil
}

func (p *Parser) declaredNames() []*Name {
	names := p.Names(ImproperDeclaration)
	p.endList(ImproperDeclaration + "/specification")
	return names
}

func (p *Parser) endList(problem Problem) {
	if !p.Is(Semicolon, EndWord, EOF) {
		p.Fail(problem, "found %s where a comma or a semicolon should be", p.Token)
	}
}

// Type takes a type, if one comes next. If none does it returns Void.
func (p *Parser) Type() (ir.Type, bool) {
	if hook := p.grammar.Type; hook != nil {
		if t, ok := hook(p); ok {
			return t, true
		}
	}
	t, ok := p.grammar.Types[p.Kind]
	if ok {
		p.Take()
	}
	return t, ok
}

// <array segment> ::= <identifier list> [ <bound pair list> ]    (Revised Report 5.2.1)
func (p *Parser) segment() Segment {
	segment := Segment{Names: p.Names(ImproperArray)}
	if !p.Is(LeftBracket, LeftParen) {
		p.Fail(ImproperArray, "found %s where the bounds should be", p.Token)
	}
	open := p.Take()
	if open.Kind == LeftParen && p.grammar.Strict {
		p.Errors.Add(open, ImproperArray, "the bounds belong in square brackets")
	}
	segment.Bounds = p.Bounds()
	if !p.Is(RightBracket, RightParen) {
		p.Fail(ImproperArray, "found %s where a comma or the end of the bounds should be", p.Token)
	}
	p.Close(open)
	return segment
}

// Bounds parses a list of bound pairs.
func (p *Parser) Bounds() []Bound {
	return List(p, func() Bound {
		lower := p.Expression()
		p.Expect(Colon, ImproperArray)
		return Bound{lower, p.Expression()}
	})
}

// Procedure parses a declaration from the procedure's identifier on.
//
//	<procedure heading> ::= <identifier> <formal parameter part> ; <value part> <specification part>
func (p *Parser) Procedure(t ir.Type) *Procedure {
	d := &Procedure{Name: p.Name(ImproperProcedure), Type: t}
	p.Recover(func() {
		if p.Got(LeftParen) {
			p.formals(d)
		}
		if p.Kind != Semicolon {
			p.Fail(ImproperProcedure, "found %s where the heading's semicolon should be", p.Token)
		}
	})
	p.Got(Semicolon)
	for more, first := true, true; more; first = false {
		if !p.Recover(func() { more = p.specification(d, first) }) {
			more = p.Got(Semicolon)
		}
	}
	if p.Kind == CodeWord {
		d.Body = &Code{p.Take().Pos}
		return d
	}
	d.Body = &Bad{p.Pos}
	p.Recover(func() { d.Body = p.Statement() })
	return d
}

func (p *Parser) formals(d *Procedure) {
	for {
		name := p.Name(ImproperFormal)
		if len(d.Formals) > ir.MaxArgumentWords {
			p.Errors.Abandon(name, CapacityExceeded, "the parameters of one call take more than %d words", ir.MaxArgumentWords)
		}
		if d.formal(name) != nil {
			p.Errors.Add(name, DuplicateFormal, "%s is a parameter already", name.Text)
		} else {
			d.Formals = append(d.Formals, &Formal{Name: name})
		}
		if p.Got(Comma) {
			continue
		}
		p.Expect(RightParen, ImproperDelimiter)
		if !p.delimiter() {
			if p.Kind == Identifier {
				p.Fail(ImproperDelimiter, "it must be a comma, or words between ) and :(")
			}
			return
		}
	}
}

func (d *Procedure) formal(name *Name) *Formal {
	i := slices.IndexFunc(d.Formals, func(f *Formal) bool { return f.Text == name.Text })
	if i < 0 {
		return nil
	}
	return d.Formals[i]
}

// specification takes a value part or a specification, and reports whether there was one.
func (p *Parser) specification(d *Procedure, first bool) bool {
	var apply func(*Formal, *Name)
	if p.Kind == ValueWord {
		if value := p.Take(); !first && p.grammar.Strict {
			p.Errors.Add(value, ImproperValueSpec, "the value part must come before the specifications")
		}
		apply = p.markValue
	} else if specifier, ok := p.Specifier(); ok {
		apply = func(f *Formal, name *Name) { p.specify(f, name, specifier) }
	} else {
		return false
	}
	for {
		name := p.Name(ImproperSpecification)
		f := d.formal(name)
		if f == nil {
			p.Errors.Add(name, ImproperSpecification, "%s is not a parameter of %s", name.Text, d.Text)
			f = &Formal{Name: name}
		}
		apply(f, name)
		if !p.Got(Comma) {
			break
		}
	}
	p.Expect(Semicolon, ImproperDeclaration+"/specification")
	return true
}

func (p *Parser) markValue(f *Formal, name *Name) {
	if f.ByValue {
		p.Errors.Add(name, DuplicateValue, "%s is called by value already", name.Text)
	}
	f.ByValue = true
}

func (p *Parser) specify(f *Formal, name *Name, specifier Specifier) {
	if f.Class != Unspecified {
		p.Errors.Add(name, DuplicateDeclaration, "%s is specified already", name.Text)
	}
	f.Specifier = specifier
	if hook := p.grammar.Specified; hook != nil {
		hook(p, f)
	}
}

// Specifier takes a specifier, if one comes next (Revised Report 5.4.1).
func (p *Parser) Specifier() (Specifier, bool) {
	if hook := p.grammar.Specifier; hook != nil {
		if specifier, ok := hook(p); ok {
			return specifier, true
		}
	}
	if p.Kind == OwnWord {
		p.Fail(ImproperSpecification, "a parameter cannot be own")
	}
	t, typed := p.Type()
	switch {
	case p.Got(ArrayWord):
		if !typed {
			t = ir.Real
		}
		return Specifier{Class: ArrayClass, Type: t}, true
	case p.Got(ProcedureWord):
		return Specifier{Class: ProcedureClass, Type: t}, true
	case typed:
	case p.Got(LabelWord):
		t = ir.Label
	case p.Got(StringWord):
		t = ir.String
	default:
		return Specifier{Class: SwitchClass, Type: ir.Label}, p.Got(SwitchWord)
	}
	return Specifier{Class: SimpleClass, Type: t}, true
}
