package burroughs

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// assignment is a statement or a primary. Its value is that which the variable has been given.
type assignment struct {
	syntax.Pos
	target, value syntax.Expr
	updates       bool
	located       check.Item // while the value of an update is being translated
}

func (r *reader) assignment(p *syntax.Parser, target syntax.Expr, value func(*syntax.Parser) syntax.Expr) *assignment {
	s := &assignment{Pos: target.At(), target: target}
	p.Take()
	r.assigning = s
	s.value = value(p)
	return s
}

// update returns the star of "X := * + 1", which stands for the variable without locating it again.
func (s *assignment) update(at syntax.Pos) syntax.Expr {
	s.updates = true
	return &meaning{at, func(*check.Checker) check.Item { return s.located }}
}

func (s *assignment) operands(c *check.Checker, item check.Item, steps *ir.Steps) (check.Item, ir.Expr) {
	if s.updates {
		item = family.Pin(c, s.target, item, steps)
		s.located = item
	}
	value := c.Value(s.value)
	if family.TypeOf(c, s.target, item).Is(ir.Double) {
		return item, value
	}
	return item, checked(c, value)
}

func (s *assignment) Translate(c *check.Checker) ir.Stmt {
	item := c.Item(s.target)
	if ref, ok := item.(*reference); ok {
		return ref.assign(c, s.value)
	}
	var steps ir.Steps
	item, value := s.operands(c, item, &steps)
	steps.Add(c.Store(s.target, item, s.value, value))
	return steps.Stmt()
}

func (s *assignment) Item(c *check.Checker) check.Item {
	var steps ir.Steps
	item, value := s.operands(c, c.Item(s.target), &steps)
	target, ok := c.Locate(s.target, item, &steps)
	if !ok {
		return check.Value{X: check.Invalid}
	}
	value = steps.Hold(c.Convert(s.value, value, target.Type))
	steps.Add(target.Store(value))
	return check.Value{X: steps.Then(value)}
}
