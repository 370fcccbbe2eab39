package syntax

// Expression parses an expression of any type.
//
//	<expression> ::= <simple expression> | <if clause> <simple expression> else <expression>
func (p *Parser) Expression() Expr {
	defer p.Nest()()
	if p.Kind != IfWord {
		return p.operators(0)
	}
	x := &Conditional{Pos: p.Pos}
	x.If = p.ifClause()
	if p.Kind == IfWord && !p.grammar.NestedIf {
		p.Errors.Add(p.Pos, ImproperIf, "a conditional expression after THEN needs parentheses")
	}
	x.Then = p.Expression()
	p.Expect(ElseWord, ImproperIf)
	x.Else = p.Expression()
	return x
}

// ifClause parses
//
//	<if clause> ::= if <Boolean expression> then    (Revised Report 3.3.1)
func (p *Parser) ifClause() Expr {
	p.Expect(IfWord, ImproperIf)
	cond := p.Expression()
	p.Expect(ThenWord, ImproperIf)
	return cond
}

// maxChain bounds the operators in a row, since the tree is as deep as that.
const maxChain = 20000

// operators parses an expression with no operator looser than level.
func (p *Parser) operators(level int) Expr {
	x := p.operand(level)
	for length := 0; ; length++ {
		found, ok := p.infix[p.Kind]
		if !ok || found < level {
			return x
		}
		if length == maxChain {
			p.Fail(CapacityExceeded, "the expression has more than %d operators in a row", maxChain)
		}
		x = &Binary{Op: p.Take(), X: x, Y: p.operators(found + 1)}
	}
}

func (p *Parser) operand(level int) Expr {
	found, ok := p.prefix[p.Kind]
	if !ok || found < level && !p.grammar.SignedOperands {
		return p.Primary()
	}
	defer p.Nest()()
	return &Unary{Op: p.Take(), X: p.operators(max(found+1, level))}
}

// Primary parses an operand, with its subscripts or parameters.
func (p *Parser) Primary() Expr {
	x := p.atom()
	for count := 0; ; count++ {
		if count == MaxNesting {
			p.Fail(CapacityExceeded, "more than %d selectors in a row", MaxNesting)
		}
		if hook := p.grammar.Postfix; hook != nil {
			if extended := hook(p, x); extended != nil {
				x = extended
				continue
			}
		}
		if _, named := x.(*Name); !named || !p.Is(LeftParen, LeftBracket) {
			return x
		}
		x = p.Arguments(x)
	}
}

func (p *Parser) atom() Expr {
	if hook := p.grammar.Primary; hook != nil {
		if x := hook(p); x != nil {
			return x
		}
	}
	switch p.Kind {
	case Identifier:
		return p.Name(MissingOperand)
	case Numeral:
		return p.Take().Number
	case Quoted:
		t := p.Take()
		return &Text{t.Pos, t.Text}
	case TrueWord, FalseWord:
		t := p.Take()
		return &Logical{t.Pos, t.Kind == TrueWord}
	case LeftParen:
		x := &Unary{Op: p.Take(), X: p.Expression()}
		p.Close(x.Op)
		return x
	}
	if _, operator := p.infix[p.Kind]; p.atWord() && !operator && !p.Is(EndWord, ElseWord, ThenWord, DoWord) {
		p.Fail(MisusedReserved, "%s cannot begin an operand", p.Token)
	}
	p.Fail(MissingOperand, "found %s where an operand should be", p.Token)
	return nil
}

// Arguments parses the subscripts or actual parameters that follow x.
func (p *Parser) Arguments(x Expr) *Apply {
	open := p.Take()
	apply := &Apply{Pos: x.At(), X: x, Bracket: open.Kind == LeftBracket}
	if p.grammar.ShortCalls && p.Got(RightParen) {
		return apply
	}
	for {
		apply.Args = append(apply.Args, List(p, p.Argument)...)
		p.Close(open)
		if apply.Bracket || p.grammar.ShortCalls || !p.delimiter() {
			return apply
		}
	}
}

// Argument parses an actual parameter or a subscript.
func (p *Parser) Argument() Expr {
	if hook := p.grammar.Argument; hook != nil {
		defer p.Nest()()
		if x := hook(p); x != nil {
			return x
		}
	}
	return p.Expression()
}

// Close takes the parenthesis or bracket that matches open.
func (p *Parser) Close(open Token) {
	closer := RightParen
	if open.Kind == LeftBracket {
		closer = RightBracket
	}
	if p.Got(closer) {
		return
	}
	if p.Is(Identifier, Numeral, Quoted, LeftParen, Comma, Colon, Becomes) {
		p.Unexpected()
	}
	p.Fail(ExtraLeftParenthesis, "the %s in line %d, column %d is not closed before %s",
		open.Text, open.Line, open.Column, p.Token)
}

// delimiter takes the rest of a long parameter delimiter, if one is there.
//
//	<parameter delimiter> ::= , | ) <letter string> : (    (Revised Report 3.2.1)
func (p *Parser) delimiter() bool {
	if hook := p.grammar.Delimiter; hook != nil && hook(p) {
		return true
	}
	return p.Try(func() bool {
		words := 0
		for ; p.Kind == Identifier || p.atWord(); words++ {
			// "f(x) then L: (" cannot occur, since no statement begins with a parenthesis.
			p.Take()
		}
		return words > 0 && p.Got(Colon) && p.Got(LeftParen)
	})
}
