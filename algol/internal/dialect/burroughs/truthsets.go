package burroughs

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
	"u1108/cpu/word"
)

func (l *language) membership(c *check.Checker, op syntax.Token, x, set ir.Expr) ir.Expr {
	if x.Type().Is(pointerType) {
		x = c.Call("pointer_char", x, ir.Int(0))
	} else {
		x = c.Call("character_of", c.Convert(op, x, ir.Integer), ir.Int(int64(l.wordCode())))
	}
	return c.Call("in_truth_set", x, c.Convert(op, set, truthSet))
}

// members is a truth set, by the characters of Latin-1.
type members [256]bool

func truthSetOf(text string) *members {
	set := &members{}
	for _, c := range []byte(text) {
		set[c] = true
	}
	return set
}

func (m *members) Value(*check.Checker, syntax.Node) ir.Expr {
	const each = 32
	words := make([]word.Word, len(m)/each)
	for c, in := range m {
		if in {
			words[c/each] |= 1 << (c % each)
		}
	}
	return ir.As(truthSet, check.Table(words))
}

// <truth set declaration> ::= TRUTHSET <identifier> ( <membership expression> ) { , ... }
func (r *reader) truthSets(p *syntax.Parser) syntax.Decl {
	at := p.Pos
	sets := syntax.List(p, func() *syntax.Apply {
		name := p.Name(syntax.ImproperDeclaration)
		return &syntax.Apply{X: name, Args: family.Enclosed(p, syntax.LeftParen, syntax.ImproperDeclaration, p.Expression)}
	})
	return &declaring{at, func(c *check.Checker) {
		for _, set := range sets {
			c.Bind(set.X.(*syntax.Name), membersOf(c, set.Args[0]))
			if len(set.Args) > 1 {
				c.Errors.Add(set.Args[1], syntax.MisplacedComma, "the parts of a truth set are joined by OR")
			}
		}
	}}
}

var setOperations = map[syntax.Kind]func(a, b bool) bool{
	syntax.And: func(a, b bool) bool { return a && b }, syntax.Or: func(a, b bool) bool { return a || b },
	syntax.Implies: func(a, b bool) bool { return !a || b }, syntax.Equivalent: func(a, b bool) bool { return a == b },
	syntax.Not: func(a, _ bool) bool { return !a }, syntax.LeftParen: func(a, _ bool) bool { return a },
}

func membersOf(c *check.Checker, x syntax.Expr) *members {
	var op syntax.Kind
	a, b := &members{}, &members{}
	switch x := x.(type) {
	case *literalNode:
		return truthSetOf(x.text)
	case *syntax.Name:
		if set, ok := c.Item(x).(*members); ok {
			return set
		}
	case *syntax.Unary:
		op, a = x.Op.Kind, membersOf(c, x.X)
	case *syntax.Binary:
		op, a, b = x.Op.Kind, membersOf(c, x.X), membersOf(c, x.Y)
	}
	set, operation := &members{}, setOperations[op]
	if operation == nil {
		c.Errors.Add(x, syntax.ImproperDeclaration, "a truth set is made of strings and other truth sets, with logical operators")
		return set
	}
	for i := range set {
		set[i] = operation(a[i], b[i])
	}
	return set
}
