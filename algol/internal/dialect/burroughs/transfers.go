package burroughs

import (
	"slices"

	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
	"u1108/cpu/word"
)

const widestField = 200 // as in the library's burroughs/phrases.alg

var (
	field, withPlaces = family.Phrase{Widest: widestField}, family.Phrase{Widest: widestField, Places: true}

	sharedPhrases = map[byte]family.Phrase{
		'A': field, 'C': field, 'H': field, 'I': field, 'K': field, 'L': field, 'T': field, 'X': field,
		'E': withPlaces, 'F': withPlaces, 'R': withPlaces, 'G': {Widest: widestField, Places: true, Code: 'R'},
		'J': {Widest: widestField, Optional: true}, 'U': {Widest: widestField, Places: true, Optional: true},
		'S': {Widest: widestField, Signed: true},
	}
	// O is a whole word of characters. The B5500's D passes over one.
	aSeriesEditing = &family.Editing{Burroughs: true, ASCII: true, LongestString: ir.MaxString, Phrases: syntax.Merge(sharedPhrases,
		map[byte]family.Phrase{'D': {Widest: widestField, Places: true, Code: 'P'}, 'O': {Optional: true, Default: 6, Code: 'C'}})}
	b5500Editing = &family.Editing{Burroughs: true, ASCII: true, LongestString: ir.MaxString, Phrases: syntax.Merge(sharedPhrases,
		map[byte]family.Phrase{'D': {Optional: true, Default: 8, Code: 'X'}, 'O': {Optional: true, Default: 8, Code: 'C'}})}
)

func (l *language) editing() *family.Editing {
	if l.b5500 {
		return b5500Editing
	}
	return aSeriesEditing
}

func (r *reader) formats(p *syntax.Parser) syntax.Decl {
	use := family.BothWays
	if p.Got(inWord) {
		use = family.InputOnly
	} else if p.Got("out") {
		use = family.OutputOnly
	}
	return r.editing().ParseDeclaration(p, use)
}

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
		item = check.Value{X: rowPointer(c, array, 0)}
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
	if value = checked(c, value); !x.notes || value.Type().Is(ir.List, ir.Void, ir.Invalid) {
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

// transfer is a READ, WRITE, SPACE or SEEK statement.
type transfer struct{ family.Transfer }

// <transfer> ::= <verb> ( <file part> [ , <format or count> [ , <list> ] ] ) [ <action labels> ]
func (r *reader) transfer(p *syntax.Parser, word syntax.Token) *transfer {
	r.need("start_burroughs_files")
	s := &transfer{family.Transfer{Pos: word.Pos, Verb: word.Text}}
	s.Reverse = s.Verb == "READ" && p.GotName("REVERSE")
	open := p.Expect(syntax.LeftParen, family.ImproperTransfer)
	if r.word(p) == "POINTER" {
		s.File = arithmetic(p)
	} else if s.ParseFile(p, r.control); isRow(s.File) {
		s.File = &row{s.File.(*family.Row)}
	}
	switch {
	case p.Kind == syntax.LeftParen:
		p.Fail(unsupported, "a station of data communications %s", needsMCP)
	case s.Verb == "SPACE":
		p.Expect(syntax.Comma, family.ImproperTransfer)
		s.Format = p.Expression()
	case s.Verb != "SEEK" && p.Got(syntax.Comma):
		if s.Format = r.format(p); p.Got(syntax.Comma) {
			s.List = family.ParseList(p)
			family.Wrap(s.List, r.listed)
		}
	}
	p.Close(open)
	s.ParseLabels(p)
	return s
}

// control parses what a file has in square brackets. STOP only keeps a terminal's carriage where it is.
func (r *reader) control(p *syntax.Parser) family.Control {
	if p.Peek(1).Kind == syntax.RightBracket && r.word(p) == "STOP" {
		return family.Lines(p.Take(), 1)
	}
	switch word := r.word(p); {
	case word == "SPACE" || word == "SKIP":
		p.Take()
		return family.Control{Kind: map[string]string{"SPACE": "lines_control", "SKIP": "number_control"}[word], Number: p.Expression()}
	case slices.Contains([]string{"LINE", "STACKER", "STATION", "TIMELIMIT"}, word) || p.Kind == syntax.Times:
		p.Fail(unsupported, "the control %s %s", p.Token, needsMCP)
	case word == "" && p.Kind == syntax.Identifier:
		return family.Control{Kind: "number_control", Number: p.Expression()}
	}
	return family.ParseControl(p)
}

// format parses what stands between a file and a list.
//
//	<free-field part> ::= [ * ] [ [ <fields> ] ] / [ / ] [ [ <width> ] ]
func (r *reader) format(p *syntax.Parser) syntax.Expr {
	at := p.Pos
	if !p.Is(syntax.Times, syntax.Slash, syntax.LeftBracket) {
		r.need("start_burroughs_formats")
		if p.Kind == syntax.Less {
			return r.editing().Parse(p, syntax.Greater, family.BothWays)
		}
		return p.Expression()
	}
	style := &freeField{names: p.Got(syntax.Times)}
	if style.names && p.Kind == syntax.Comma {
		return family.Known(at, unedited{ir.Int(word.MaxInt)})
	}
	bracketed := func() syntax.Expr {
		if p.Kind != syntax.LeftBracket {
			return family.Known(at, check.Value{X: ir.Int(0)})
		}
		return enclosed(p, syntax.LeftBracket, family.ImproperTransfer, p.Expression)[0]
	}
	style.fields = bracketed()
	p.Expect(syntax.Slash, family.ImproperTransfer)
	style.blanks = p.Got(syntax.Slash)
	style.width = bracketed()
	return family.Known(at, style)
}

// freeField is a family.Director.
type freeField struct {
	names, blanks bool
	fields, width syntax.Expr
}

func (f *freeField) Direct(c *check.Checker, s *family.Transfer) (routine string, format ir.Expr) {
	if s.Verb == "READ" {
		return "burroughs_free_read", ir.Int(0)
	}
	var steps ir.Steps
	style := &ir.Address{X: c.Scope().Var(&ir.Var{T: ir.Integer, Words: 4})}
	steps.Add(family.Set(c, style, "with_names", ir.Truth(f.names)), family.Set(c, style, "with_blanks", ir.Truth(f.blanks)),
		family.Set(c, style, "fields_a_line", c.Typed(f.fields, ir.Integer)), family.Set(c, style, "field_width", c.Typed(f.width, ir.Integer)))
	return "burroughs_free_write", steps.Then(style)
}

// unedited is a family.Director, for a star or a count of words.
type unedited struct{ words ir.Expr }

func (u unedited) Direct(c *check.Checker, s *family.Transfer) (routine string, format ir.Expr) {
	if s.Storage != nil || s.List == nil {
		c.Errors.Add(s.File, family.ImproperTransfer, "a transfer without editing needs a file, and a list or an array row")
	}
	return "burroughs_unedited", u.words
}

func (s *transfer) Translate(c *check.Checker) ir.Stmt { return s.translate(c, s.Transfer) }

// translate settles what only the meanings can tell: whether the file is a row, and whether the format is a count or a string.
func (*transfer) translate(c *check.Checker, t family.Transfer) ir.Stmt {
	var steps ir.Steps
	if t.Verb == "SEEK" {
		return seek(c, &t)
	}
	if storage := storageOf(c, &t); storage != nil {
		t.Storage = &ir.Address{X: steps.Copy(storage)}
		if t.Format == nil || t.Verb == "SPACE" {
			c.Errors.Add(t.File, family.MissingFile, "an array can stand for a file only where something is edited")
		}
	}
	if t.Format != nil && t.Verb != "SPACE" {
		item := c.Item(t.Format)
		format := family.Known(t.Format, item)
		switch kind := family.TypeOf(c, t.Format, item); {
		case kind.Arithmetic():
			format = family.Known(format, unedited{c.Typed(format, ir.Integer)})
		case kind.Is(pointerType, ir.List) && t.List == nil:
			t.List, format = []syntax.Expr{format}, family.Known(format, unedited{ir.Int(word.MaxInt)})
		}
		t.Format = format
	}
	steps.Add(t.Translate(c))
	return steps.Stmt()
}

// storageOf returns a pointer to the characters that stand for a file, or nil if there is a real one.
func storageOf(c *check.Checker, t *family.Transfer) ir.Expr {
	file := t.File
	if name, ok := file.(*syntax.Name); ok {
		item := c.Lookup(name)
		if _, array := family.Unwrap(item).(*check.Array); !array && !family.TypeOf(c, name, item).Is(pointerType) {
			return nil
		}
		if len(t.Control) == 1 && t.Control[0].Number != nil {
			file = &syntax.Apply{Pos: name.Pos, X: name, Args: []syntax.Expr{t.Control[0].Number}, Bracket: true}
		}
	}
	return pointerOf(c, file)
}

func seek(c *check.Checker, t *family.Transfer) ir.Stmt {
	if len(t.Control) != 1 || t.Control[0].Kind != "number_control" {
		c.Errors.Add(t.File, family.ImproperTransfer, "SEEK takes a file and the number of a record, as in F[N]")
		return nil
	}
	return c.Do("seek_record", family.FileOf(c, t.File), c.Typed(t.Control[0].Number, ir.Integer))
}

// result returns the statement as a Boolean primary, which is true if the transfer has failed.
func (s *transfer) result() syntax.Expr {
	return &meaning{s.Pos, func(c *check.Checker) check.Item {
		failed, t := &ir.Target{}, s.Transfer
		for _, label := range []*syntax.Expr{&t.OnEnd, &t.OnParity, &t.OnBadData} {
			if *label == nil {
				*label = family.Known(s, check.Value{X: &ir.LabelValue{Target: failed}})
			}
		}
		body := ir.Do(s.translate(c, t), &ir.Return{X: ir.Truth(false)}, &ir.Mark{Target: failed}, &ir.Return{X: ir.Truth(true)})
		return check.Value{X: &ir.CallClosure{T: ir.Boolean, Closure: &ir.Lambda{Proc: &ir.Proc{Name: s.Verb, Returns: ir.Boolean, Body: body}}}}
	}}
}
