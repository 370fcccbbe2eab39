package burroughs

import (
	"slices"

	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
	"u1108/cpu/word"
)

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
