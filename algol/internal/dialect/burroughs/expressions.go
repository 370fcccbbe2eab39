package burroughs

import (
	"slices"

	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

var levels = []syntax.Level{
	{Infix: []syntax.Kind{syntax.Equivalent}},
	{Infix: []syntax.Kind{syntax.Implies}},
	{Infix: []syntax.Kind{syntax.Or, corWord}},
	{Infix: []syntax.Kind{syntax.And, candWord}},
	{Prefix: []syntax.Kind{syntax.Not}},
	{Infix: append([]syntax.Kind{inWord}, syntax.Relations...)},
	{Infix: []syntax.Kind{syntax.ForWord}}, // as in P = Q FOR 3
	{Prefix: []syntax.Kind{syntax.Plus, syntax.Minus}, Infix: []syntax.Kind{syntax.Plus, syntax.Minus, concatenation}},
	{Infix: []syntax.Kind{syntax.Times, syntax.Slash, syntax.IntDivide, syntax.Modulo}},
	{Infix: []syntax.Kind{syntax.Power}},
}

// arithmetic parses an expression that has no relation and no FOR outside parentheses.
func arithmetic(p *syntax.Parser) syntax.Expr { return p.Tighter(syntax.Plus) }

func (r *reader) primary(p *syntax.Parser) syntax.Expr {
	switch {
	case p.Kind == syntax.Quoted:
		return r.literal(p)
	case p.Kind == syntax.Times && p.Peek(-1).Kind == syntax.Becomes && r.assigning != nil:
		return r.assigning.update(p.Take().Pos)
	case p.Kind == syntax.Times && p.Peek(-1).Kind == syntax.Comma && p.Peek(1).Kind == syntax.RightParen: // as in STRING(X, *)
		return family.Known(p.Take(), allDigits{})
	case p.Is(syntax.RealWord, syntax.IntegerWord, syntax.BooleanWord) && p.Peek(1).Kind == syntax.LeftParen:
		t := p.Take()
		return &syntax.Name{Pos: t.Pos, Text: t.Text}
	case p.Kind == syntax.ValueWord && p.Peek(1).Kind == syntax.LeftParen:
		return mediumOf(p, mnemonic(p))
	case p.Kind != syntax.Identifier:
		return nil
	}
	switch word := r.word(p); {
	case word == "CASE" && !slices.Contains([]syntax.Kind{syntax.Comma, syntax.RightParen}, p.Peek(1).Kind):
		return caseExpression(p)
	case (word == "READ" || word == "WRITE") && p.Peek(1).Kind == syntax.LeftParen:
		return r.transfer(p, p.Take()).result()
	}
	controlled := p.Peek(-1).Kind == syntax.ForWord
	t, _ := r.find(p.Text)
	x := r.variable(p)
	switch {
	case p.Kind != syntax.Becomes || controlled:
		return x
	case t.Is(ir.Boolean):
		return r.assignment(p, x, (*syntax.Parser).Expression)
	}
	return r.assignment(p, x, arithmetic)
}

// variable parses an identifier with its subscripts, its parameters or an attribute.
func (r *reader) variable(p *syntax.Parser) syntax.Expr {
	name := p.Name(syntax.MissingOperand)
	var x syntax.Expr = name
	switch p.Kind {
	case syntax.LeftParen:
		x = p.Arguments(name)
	case syntax.LeftBracket:
		if x = family.ParseSubscripts(p, name); isRow(x) {
			x = &row{x.(*family.Row)}
		}
	}
	if atAttribute(p, 0) {
		return enquiry(p, x)
	}
	return x
}

func isRow(x syntax.Expr) bool {
	_, ok := x.(*family.Row)
	return ok
}
