package syntax

// Statement parses a statement, which may be a dummy.
func (p *Parser) Statement() Stmt {
	defer p.Nest()()
	if p.Peek(1).Kind == Colon && p.Is(Identifier, Numeral) {
		return p.labelled()
	}
	if hook := p.grammar.Statement; hook != nil {
		if s := hook(p); s != nil {
			return s
		}
	}
	switch p.Kind {
	case BeginWord:
		return p.Block()
	case IfWord:
		return p.ifStatement()
	case ForWord:
		return p.For(p.Statement)
	case GoWord, GotoWord:
		return p.goTo()
	case Identifier:
		return p.simpleStatement()
	case Numeral, Quoted, LeftParen:
		p.Fail(ImproperAssignment, "a statement cannot begin with %s", p.Token)
	}
	return &Block{Pos: p.Pos}
}

func (p *Parser) labelled() Stmt {
	t := p.Take()
	name := &Name{t.Pos, t.Text}
	if t.Kind == Numeral {
		if !p.grammar.NumericLabels || !t.Number.IsInteger() {
			p.Errors.Add(t.Pos, ImproperLabel, "a label must be an identifier")
		}
		name = t.Number.AsLabel()
	}
	p.Take()
	return &Labelled{name, p.Statement()}
}

// Block parses
//
//	<block> ::= begin { <declaration> ; } <statement> { ; <statement> } end
func (p *Parser) Block() *Block {
	begin := p.Expect(BeginWord, ImproperBlock)
	b := p.BlockBody(begin.Pos)
	if !p.Got(EndWord) {
		p.Errors.Add(p.Pos, MissingEnd, "the BEGIN in line %d has no END", begin.Line)
	}
	return b
}

// BlockBody parses declarations and statements up to an END or the end of the source.
func (p *Parser) BlockBody(begin Pos) *Block {
	b := &Block{Pos: begin}
	for {
		p.Recover(func() { p.blockElement(b) })
		if !p.Got(Semicolon) {
			break
		}
	}
	b.End, b.Scope = p.Pos, len(b.Decls) > 0
	return b
}

// endsWithStatement is false again after a declaration, so that several out of place draw one message.
func (b *Block) endsWithStatement() bool {
	if len(b.Body) == 0 || len(b.Decls) == 0 {
		return len(b.Body) > 0
	}
	return b.Body[len(b.Body)-1].At().Compare(b.Decls[len(b.Decls)-1].At()) > 0
}

func (p *Parser) blockElement(b *Block) {
	at := p.Pos
	if d := p.declaration(b); d != nil {
		if b.endsWithStatement() {
			p.Errors.Add(at, ImproperBlock, "a declaration must come before the statements of its block")
		}
		b.Decls = append(b.Decls, d)
	} else if p.Kind == ElseWord && p.Peek(-1).Kind == Semicolon {
		p.Fail(MisplacedSemicolon, "the semicolon before ELSE has ended the conditional statement")
	} else if !p.Is(Semicolon, EndWord, EOF) {
		b.Body = append(b.Body, &Bad{at})
		b.Body[len(b.Body)-1] = p.Statement()
	}
	if !p.Is(Semicolon, EndWord, EOF) {
		p.Unexpected()
	}
}

// <conditional statement> ::= <if clause> <statement> [ else <statement> ]    (Revised Report 4.5.1)
func (p *Parser) ifStatement() Stmt {
	s := &If{Pos: p.Pos}
	s.Cond = p.ifClause()
	s.Then = p.Statement()
	if !p.grammar.NestedIf {
		switch inner := unlabelled(s.Then).(type) {
		case *If:
			p.Errors.Add(inner, ImproperIf, "a conditional statement after THEN needs BEGIN and END")
		case *For:
			if p.Kind == ElseWord && p.grammar.Strict {
				p.Errors.Warn(p.Pos, MisplacedElse, "a for statement before ELSE should have BEGIN and END")
			}
		}
	}
	if p.Got(ElseWord) {
		s.Else = p.Statement()
	}
	return s
}

func unlabelled(s Stmt) Stmt {
	for {
		labelled, ok := s.(*Labelled)
		if !ok {
			return s
		}
		s = labelled.Stmt
	}
}

// For parses a for clause, and then what it governs.
//
//	<for clause> ::= for <variable> := <for list> do    (Revised Report 4.6.1)
func (p *Parser) For(body func() Node) *For {
	s := &For{Pos: p.Take().Pos}
	if p.Kind != Identifier {
		p.Fail(ImproperFor, "found %s where the controlled variable should be", p.Token)
	}
	s.Var = p.Primary()
	p.Expect(Becomes, ImproperFor)
	s.Elements = List(p, p.forElement)
	p.Expect(DoWord, ImproperFor)
	s.Body = body()
	return s
}

func (p *Parser) forElement() ForElement {
	if hook := p.grammar.ForElement; hook != nil {
		if element, ok := hook(p); ok {
			return element
		}
	}
	element := ForElement{First: p.Expression()}
	if p.Got(StepWord) {
		element.Step = p.Expression()
		p.Expect(UntilWord, ImproperFor)
		element.Until = p.Expression()
	} else if p.Got(WhileWord) {
		element.While = p.Expression()
	}
	return element
}

// <go to statement> ::= go to <designational expression>    (Revised Report 4.3.1)
func (p *Parser) goTo() Stmt {
	t := p.Take()
	if t.Kind == GoWord {
		p.Got(ToWord)
	}
	if p.Is(Semicolon, EndWord, ElseWord, EOF) {
		p.Fail(ImproperGo, "found %s where a label should be", p.Token)
	}
	return &Goto{t.Pos, p.Expression()}
}

// simpleStatement parses an assignment or a procedure statement.
func (p *Parser) simpleStatement() Stmt {
	x := p.Primary()
	if p.Kind == Becomes {
		return p.Assignment(x)
	}
	if _, operator := p.infix[p.Kind]; operator {
		p.Fail(ImproperAssignment, "found %s where the sign of assignment should be", p.Token)
	}
	return &Call{x}
}

// Assignment parses the rest of an assignment, after its first left part.
//
//	<assignment statement> ::= <left part list> <expression>    (Revised Report 4.2.1)
func (p *Parser) Assignment(first Expr) *Assign {
	s := &Assign{Pos: first.At(), Value: first}
	for p.Got(Becomes) {
		s.Targets = append(s.Targets, s.Value)
		s.Value = p.Expression()
	}
	return s
}
