package burroughs

import (
	"slices"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// replace is a REPLACE statement, or a SCAN statement, which has no destination.
type replace struct {
	syntax.Pos
	destination updated
	sources     []*source
}

// updated is an expression, and any variable that is left with what remains of it.
type updated struct{ variable, x syntax.Expr }

// source is a source part.
type source struct {
	from, count updated // count.x is nil without FOR, and for FOR * DIGITS
	unit        string  // WORDS, DIGITS or nothing

	until    bool
	relation syntax.Token // of any condition
	operand  syntax.Expr
}

func parseUpdated(p *syntax.Parser) updated {
	x := arithmetic(p)
	if p.Got(syntax.Colon) {
		return updated{x, arithmetic(p)}
	}
	return updated{x: x}
}

// <replace statement> ::= REPLACE [ <pointer variable> : ] <pointer expression> BY <source part> { , <source part> }
// <scan statement> ::= SCAN <source part>
func (r *reader) replace(p *syntax.Parser, word syntax.Token) syntax.Stmt {
	s := &replace{Pos: word.Pos}
	if word.Text == "SCAN" {
		if s.sources = []*source{parseSource(p)}; s.sources[0].operand == nil {
			p.Fail(improperPointer, "found %s where WHILE or UNTIL should be", p.Token)
		}
		return s
	}
	if r.atFile(p) {
		return attributeStatement(p)
	}
	s.destination = parseUpdated(p)
	expectName(p, "BY", improperPointer)
	s.sources = syntax.List(p, func() *source { return parseSource(p) })
	return s
}

// <source part> ::= [ <variable> : ] <source> [ FOR [ <variable> : ] <count> [ WORDS | DIGITS ] ] [ <condition> ]
func parseSource(p *syntax.Parser) *source {
	s := &source{from: parseUpdated(p)}
	if p.Got(syntax.ForWord) {
		if p.Peek(1).Text != "DIGITS" || !p.Got(syntax.Times) {
			s.count = parseUpdated(p)
		}
		if p.Kind == syntax.Identifier && (p.Text == "WORDS" || p.Text == "DIGITS") {
			s.unit = p.Take().Text
		}
	}
	// The UNTIL of a DO statement has an operand next.
	if next := p.Peek(1); p.Is(syntax.WhileWord, syntax.UntilWord) && (next.Kind == inWord || isRelation(next.Kind)) {
		s.until = p.Take().Kind == syntax.UntilWord
		s.relation = p.Take()
		s.operand = arithmetic(p)
	}
	if p.Kind == syntax.Identifier {
		p.Fail(unsupported, "%s in a source part %s", p.Text, notImplemented)
	}
	return s
}

func isRelation(kind syntax.Kind) bool { return slices.Contains(syntax.Relations, kind) }

func (u updated) leave(c *check.Checker, value ir.Expr) ir.Stmt {
	if u.variable == nil {
		return nil
	}
	return c.Store(u.variable, c.Item(u.variable), u.variable, value)
}

func (s *replace) Translate(c *check.Checker) ir.Stmt {
	var steps ir.Steps
	if s.destination.x == nil {
		scan := s.sources[0]
		scan.move(c, nil, pointerOf(c, scan.from.x), &steps)
		return steps.Stmt()
	}
	to := steps.Copy(pointerOf(c, s.destination.x))
	if to.T != pointerType && !check.IsInvalid(to) {
		c.Errors.Add(s.destination.x, improperPointer, "REPLACE needs a pointer or an array to put the characters in")
	}
	for _, part := range s.sources {
		part.replace(c, to, &steps)
	}
	steps.Add(s.destination.leave(c, to))
	return steps.Stmt()
}

// amount returns the characters that FOR asks for, or else some default.
func (s *source) amount(c *check.Checker, p, otherwise ir.Expr) ir.Expr {
	switch {
	case s.count.x == nil:
		return otherwise
	case s.unit == "WORDS":
		return c.Call("characters_in", p, c.Typed(s.count.x, ir.Integer))
	}
	return c.Typed(s.count.x, ir.Integer)
}

func (s *source) replace(c *check.Checker, to *ir.Var, steps *ir.Steps) {
	item := c.Item(s.from.x)
	var from ir.Expr
	if _, array := item.(*check.Array); array {
		from = pointerTo(c, s.from.x, item, 0)
	} else {
		from = c.ValueOf(s.from.x, item)
	}
	advance := func(routine string, args ...ir.Expr) {
		if moved := c.Call(routine, append([]ir.Expr{to}, args...)...); !check.IsInvalid(moved) {
			steps.Add(&ir.Assign{To: to, From: moved})
		}
	}
	switch value, isLiteral := literalOf(from); {
	case s.unit == "DIGITS":
		advance("replace_by_digits", c.Convert(s.from.x, from, ir.Double), s.amount(c, to, ir.Int(-1)))
	case isLiteral && s.operand == nil:
		advance("replace_characters", from, s.amount(c, to, ir.Int(int64(len(value.text)))), ir.Truth(true))
	case from.Type().Is(pointerType):
		s.move(c, to, from, steps)
	case s.operand != nil || s.from.variable != nil:
		c.Errors.Add(s.from.x, improperPointer, "only a pointer can be scanned or updated")
	default:
		word := check.ToAny(c.Convert(s.from.x, from, map[bool]ir.Type{true: ir.Integer, false: ir.Double}[from.Type().Is(ir.Integer)]))
		advance("replace_by_word", word, s.amount(c, to, c.Call("characters_in", to, ir.Int(1))))
	}
}

// move takes the characters of a pointer that the count and the condition allow. Without a destination it only passes them.
func (s *source) move(c *check.Checker, to *ir.Var, from ir.Expr, steps *ir.Steps) {
	if check.IsInvalid(from) || to != nil && check.IsInvalid(to) {
		return
	}
	plain := from.Type() == pointerType
	if plain && s.count.x == nil && s.operand == nil {
		c.Errors.Add(s.from.x, improperPointer, "FOR, WHILE or UNTIL must say how many characters are taken")
	}
	from = steps.Hold(from)
	room := c.Call("pointer_room", from)
	if plain {
		room = ir.Bin(ir.Add, room, ir.Int(1)) // so that a scan which finds no end is a fault
	}
	most := steps.Hold(s.amount(c, from, room))
	n := most
	if s.operand != nil {
		n = steps.Hold(c.Call("scan_characters", from, most, s.test(c, from, steps)))
	}
	if to != nil {
		steps.Add(&ir.Assign{To: to, From: c.Call("replace_characters", to, from, n, ir.Truth(false))})
	}
	if s.from.variable != nil {
		steps.Add(s.from.leave(c, ir.As(pointerType, c.Call("pointer_plus", from, n))))
	}
	steps.Add(s.count.leave(c, ir.Bin(ir.Sub, most, n)))
}

// test returns a closure that takes a character and its number in the code, and tells whether the scan goes on.
func (s *source) test(c *check.Checker, from ir.Expr, steps *ir.Steps) ir.Expr {
	char, number := &ir.Var{T: ir.Integer}, &ir.Var{T: ir.Integer}
	var holds ir.Expr
	switch operand := c.Value(s.operand); {
	case !isRelation(s.relation.Kind):
		holds = c.Call("in_truth_set", char, c.Convert(s.operand, operand, truthSet))
	case operand.Type().Is(pointerType):
		holds = c.Binary(s.relation, number, steps.Hold(c.Call("ordinal", c.Call("pointer_char", operand, ir.Int(0)), c.Call("pointer_code", from))))
	default:
		holds = c.Binary(s.relation, number, steps.Hold(operand))
	}
	if holds = c.Convert(s.operand, holds, ir.Boolean); s.until {
		holds = check.Not(holds)
	}
	return &ir.Lambda{Proc: &ir.Proc{Name: "test", Params: []*ir.Var{char, number}, Returns: ir.Boolean, Body: &ir.Return{X: holds}}}
}
