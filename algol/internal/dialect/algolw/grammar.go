package algolw

import (
	"slices"
	"strconv"
	"unicode/utf8"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// The precedence of 1968 (6.8), and that of 1972, which puts AND, OR and ¬ below the relations.
var (
	levels1968 = []syntax.Level{
		{Infix: syntax.Relations},
		{Prefix: []syntax.Kind{syntax.Plus, syntax.Minus}, Infix: []syntax.Kind{syntax.Plus, syntax.Minus, syntax.Or}},
		{Infix: []syntax.Kind{syntax.Times, syntax.Slash, syntax.IntDivide, syntax.Modulo, syntax.And}},
		{Prefix: []syntax.Kind{syntax.Not}},
		{Infix: []syntax.Kind{syntax.Power, shlWord, shrWord}},
		{Prefix: []syntax.Kind{longWord, shortWord, absWord}},
	}
	levels1972 = []syntax.Level{
		{Infix: []syntax.Kind{syntax.Or}},
		{Infix: []syntax.Kind{syntax.And}},
		{Prefix: []syntax.Kind{syntax.Not}},
		{Infix: syntax.Relations},
		{Prefix: []syntax.Kind{syntax.Plus, syntax.Minus}, Infix: []syntax.Kind{syntax.Plus, syntax.Minus}},
		{Infix: []syntax.Kind{syntax.Times, syntax.Slash, syntax.IntDivide, syntax.Modulo}},
		{Infix: []syntax.Kind{syntax.Power, shlWord, shrWord}},
		{Prefix: []syntax.Kind{longWord, shortWord, absWord}},
	}
)

type parser struct {
	*syntax.Parser
	edition        *edition
	stopped        bool // a full stop ends the source
	used, declared map[string]bool
	references     []ir.Type // each that has been parsed
}

func newParser(e *edition, tokens []syntax.Token, errors *syntax.Errors) *parser {
	p := &parser{edition: e, used: map[string]bool{}, declared: map[string]bool{}}
	if n := len(tokens) - 2; n >= 0 && tokens[n].Kind == syntax.Period {
		tokens, p.stopped = slices.Delete(tokens, n, n+1), true // so that any block still open lacks its END there
	}
	p.Parser = syntax.NewParser(&syntax.Grammar{
		Levels:         e.levels,
		SignedOperands: true,
		Declaration:    func(*syntax.Parser) syntax.Decl { return p.declaration() },
		Statement:      func(*syntax.Parser) syntax.Stmt { return p.statement() },
		Primary:        func(*syntax.Parser) syntax.Expr { return p.primary() },
		Postfix:        func(_ *syntax.Parser, x syntax.Expr) syntax.Expr { return p.postfix(x) },
	}, tokens, errors)
	return p
}

func (p *parser) isFree(name string) bool { return p.used[name] && !p.declared[name] }

// <program> ::= <statement> . | <procedure declaration> .    (7, and 1972)
func (p *parser) source() syntax.Stmt {
	at, own := p.Pos, settings{early: p.edition.early}
	var source syntax.Stmt = &syntax.Bad{Pos: at}
	p.Recover(func() {
		switch d := p.declaration().(type) {
		case nil:
			body := p.phrase()
			own.guarded = slices.ContainsFunc(p.edition.conditions, p.isFree)
			source = &program{Pos: at, settings: own, body: body, free: p.isFree}
		case *procedure:
			source = &syntax.Block{Pos: d.Pos, Decls: []syntax.Decl{apart{d.Pos, own, d.types}, d.Procedure}}
		default:
			p.Errors.Add(d, missingBegin, "a declaration must be within a block")
		}
	})
	for p.Got(syntax.Semicolon) || p.Got(syntax.Period) {
	}
	switch {
	case p.Errors.Count() > 0:
	case p.Kind != syntax.EOF:
		p.Errors.Add(p.Pos, missingBegin, "the program has ended before this")
	case !p.stopped:
		p.Errors.Warn(p.Peek(-1), missingPeriod, "a full stop should end the program")
	}
	return source
}

// phrase parses an expression or a statement.
//
//	<assignment statement> ::= <left part> <expression> | <left part> <assignment statement>    (7.2.1)
func (p *parser) phrase() syntax.Expr {
	defer p.Nest()()
	if p.Kind == syntax.IfWord {
		return p.conditional()
	}
	x := p.Expression()
	if p.Got(syntax.Becomes) {
		return &assignment{x.At(), x, p.phrase()}
	}
	return x
}

// optional parses a phrase that may be the empty statement.
func (p *parser) optional() syntax.Expr {
	if p.Is(syntax.Semicolon, syntax.EndWord, syntax.ElseWord, syntax.Comma, syntax.RightParen, syntax.EOF) {
		return empty{p.Pos}
	}
	return p.phrase()
}

func (p *parser) statement() statement { return statement{p.optional()} }

func (p *parser) typed(t ir.Type, problem syntax.Problem) syntax.Expr {
	return required{p.phrase(), t, problem}
}

func (p *parser) primary() syntax.Expr {
	switch at := p.Pos; p.Kind {
	case syntax.Identifier:
		p.used[p.Text] = true
	case syntax.Numeral:
		return p.numeral()
	case bitSequence:
		return p.bits()
	case nullWord:
		return constant(p.Take(), ir.Zero(nullType))
	case syntax.LeftParen:
		open := p.Take()
		x := parenthesised{at, p.phrase()}
		p.Close(open)
		return x
	case syntax.BeginWord:
		return p.block()
	case syntax.IfWord:
		return p.conditional()
	case caseWord:
		return p.selection()
	case syntax.ForWord:
		return p.forStatement()
	case syntax.WhileWord:
		p.Take()
		return action{&syntax.While{Pos: at, Cond: p.typed(ir.Boolean, whileClauseType), Body: p.controlled()}}
	case syntax.GotoWord:
		p.Take()
		return action{watched{&syntax.Goto{Pos: at, Label: p.Name(syntaxError)}}}
	case assertWord:
		p.Take()
		return action{&assertion{at, p.typed(ir.Boolean, ifClauseType)}}
	}
	return nil
}

func constant(at syntax.Node, x ir.Expr) syntax.Expr {
	return &check.Ready{Pos: at.At(), Meaning: check.Value{X: x}}
}

// block leaves the labels of the last phrase with the statements before it.
//
//	<block> ::= <block body> <statement> end | <block body> <expression> end    (7.1.1, 5.3.1)
func (p *parser) block() syntax.Expr {
	b := &block{Block: p.Block()}
	b.last = empty{b.End}
	if len(b.Body) == 0 || p.Peek(-2).Kind == syntax.Semicolon {
		return b
	}
	final := &b.Body[len(b.Body)-1]
	for labelled, ok := (*final).(*syntax.Labelled); ok; labelled, ok = (*final).(*syntax.Labelled) {
		final = &labelled.Stmt
	}
	b.last = *final // if it could not be parsed
	if s, ok := (*final).(statement); ok {
		b.last, *final = s.Expr, &syntax.Block{Pos: s.At()}
	}
	return b
}

// <long complex number> ::= <real number> I L, of which either letter may be left out    (4.1.1)
func (p *parser) numeral() syntax.Expr {
	t := p.Take()
	n := numeral{Number: t.Number}
	switch {
	case p.Pos != syntax.Pos{Line: t.Line, Column: t.Column + int32(utf8.RuneCountInString(t.Text))}:
		return n.Number
	case p.GotName("IL"):
		n.imaginary, n.long = true, true
	case p.GotName("I"):
		n.imaginary = true
	case p.GotName("L"):
		n.long = true
	default:
		return n.Number
	}
	return n
}

// <bit sequence> ::= # <hex digit> | <bit sequence> <hex digit>    (4.3.1)
func (p *parser) bits() syntax.Expr {
	t := p.Take()
	pattern, err := strconv.ParseUint(t.Text[1:], 16, bitsWidth)
	if err != nil {
		p.Errors.Add(t, bitsLength, "a bit sequence has from one to eight hexadecimal digits")
	}
	return constant(t, bitsConstant(pattern))
}

// postfix parses parameters or subscripts, a substring (6.6.1), or IS.
// Only a primary can be a reference, so IS needs no level of its own.
func (p *parser) postfix(x syntax.Expr) syntax.Expr {
	if at := p.Pos; p.Got(isWord) {
		return &classTest{at, x, p.Name(notRecordClass)}
	}
	_, named := x.(*syntax.Name)
	if _, applied := x.(*syntax.Apply); !named && !applied || p.Kind != syntax.LeftParen {
		return nil
	}
	if p.emptyList() {
		return emptyCall{x}
	}
	open := p.Take()
	args := syntax.List(p.Parser, p.argument)
	if len(args) == 1 && p.Got(bar) {
		x = &substring{x.At(), x, required{args[0], ir.Integer, substringType}, p.length(lengthType)}
	} else {
		x = &syntax.Apply{Pos: x.At(), X: x, Args: args}
	}
	p.Close(open)
	return x
}

func (p *parser) argument() syntax.Expr {
	if at := p.Pos; p.Got(syntax.Times) {
		return star{at}
	}
	return p.optional()
}

// length parses that of a string or a substring.
func (p *parser) length(problem syntax.Problem) int {
	if p.Kind != syntax.Numeral || !p.Number.IsInteger() {
		p.Fail(problem, "found %s where a length should be, in digits", p.Token)
	}
	t := p.Take()
	n, err := strconv.Atoi(t.Text)
	if err != nil || n < 1 || n > longestString {
		p.Errors.Add(t, incorrectSpecification, "a length must be from 1 to %d", longestString)
		return max(1, min(n, longestString))
	}
	return n
}

// <if statement> ::= <if clause> <statement> [ else <statement> ], and likewise an expression    (6, 7.5)
func (p *parser) conditional() syntax.Expr {
	x := &conditional{Pos: p.Take().Pos, cond: p.typed(ir.Boolean, ifClauseType)}
	p.Expect(syntax.ThenWord, syntaxError)
	if x.then = p.optional(); p.Got(syntax.ElseWord) {
		x.otherwise = p.optional()
	}
	return x
}

// <case clause> ( <expression list> ) | <case clause> begin <statement list> end    (6, 7.6.1)
func (p *parser) selection() syntax.Expr {
	at, index := p.Take().Pos, p.typed(ir.Integer, caseClauseType)
	p.Expect(ofWord, syntaxError)
	if open := p.Token; p.Got(syntax.LeftParen) {
		x := &selection{at, index, syntax.List(p.Parser, p.phrase)}
		p.Close(open)
		return x
	}
	p.Expect(syntax.BeginWord, missingBegin)
	s := &syntax.Case{Pos: at, Index: index, First: 1}
	for more := true; more; more = p.Got(syntax.Semicolon) {
		p.Recover(func() {
			if s.Arms = append(s.Arms, p.statement()); !p.Is(syntax.Semicolon, syntax.EndWord, syntax.EOF) {
				p.Unexpected()
			}
		})
	}
	p.Expect(syntax.EndWord, syntax.MissingEnd)
	return action{s}
}

// <for clause> ::= for <identifier> := <initial value> [ step <increment> ] until <limit> do |
// for <identifier> := <for list> do    (7.7.1)
func (p *parser) forStatement() syntax.Expr {
	s := &forStatement{Pos: p.Take().Pos, control: p.declare()}
	p.Expect(syntax.Becomes, syntaxError)
	element := syntax.ForElement{First: p.typed(ir.Integer, initialValueType)}
	if p.Is(syntax.StepWord, syntax.UntilWord) {
		element.Step = constant(s, number(1))
		if p.Got(syntax.StepWord) {
			element.Step = increment{p.typed(ir.Integer, stepType)}
		}
		p.Expect(syntax.UntilWord, syntaxError)
		element.Until = p.typed(ir.Integer, limitType)
	}
	s.elements = []syntax.ForElement{element}
	for element.Until == nil && p.Got(syntax.Comma) {
		s.elements = append(s.elements, syntax.ForElement{First: p.typed(ir.Integer, forListType)})
	}
	s.body = p.controlled()
	return action{s}
}

func (p *parser) controlled() syntax.Stmt {
	p.Expect(syntax.DoWord, syntaxError)
	return watched{p.statement()}
}
