package burroughs

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// <case expression> ::= CASE <arithmetic expression> OF ( <expression> { , <expression> } )
func caseExpression(p *syntax.Parser) syntax.Expr {
	at := p.Take().Pos
	index := p.Expression()
	expectName(p, "OF", improperCase)
	choices := family.Enclosed(p, syntax.LeftParen, improperCase, p.Expression)
	return &meaning{at, func(c *check.Checker) check.Item {
		selection, values := &ir.Case{Index: c.Typed(index, ir.Integer), Else: caseFault()}, make([]ir.Expr, len(choices))
		var t ir.Type
		for i, x := range choices {
			if values[i] = c.Value(x); i == 0 {
				t = values[i].Type()
			}
			t, _ = c.Common(t, values[i].Type())
		}
		var steps ir.Steps
		result := steps.Var(t)
		for i, x := range choices {
			selection.Arms = append(selection.Arms, &ir.Assign{To: result, From: c.Convert(x, values[i], t)})
		}
		steps.Add(selection)
		return check.Value{X: steps.Then(result)}
	}}
}

func caseFault() ir.Stmt { return &ir.Eval{X: &ir.Trap{Fault: ir.CaseFault}} }

// caseStatement parses a statement whose arms count from 0, or else bear numbers.
func (r *reader) caseStatement(p *syntax.Parser, word syntax.Token) syntax.Stmt {
	index := p.Expression()
	expectName(p, "OF", improperCase)
	p.Expect(syntax.BeginWord, improperCase)
	plain, numbered := &syntax.Case{Pos: word.Pos, Index: index}, &numberedCase{Pos: word.Pos, index: index}
	isNumbered := atCaseLabel(p)
	for more := true; more; more = p.Got(syntax.Semicolon) {
		var s syntax.Stmt = &syntax.Bad{Pos: p.Pos}
		p.Recover(func() {
			if isNumbered && atCaseLabel(p) {
				numbered.arms = append(numbered.arms, caseLabels(p))
			}
			if s = p.Statement(); !p.Is(syntax.Semicolon, syntax.EndWord) {
				p.Unexpected()
			}
		})
		if plain.Arms = append(plain.Arms, s); numbered.arms != nil {
			body := numbered.arms[len(numbered.arms)-1].body
			body.Body = append(body.Body, s)
		}
	}
	if p.Expect(syntax.EndWord, syntax.MissingEnd); isNumbered {
		return numbered
	}
	return plain
}

// atCaseLabel reports whether ELSE or a constant comes next, and then a colon.
func atCaseLabel(p *syntax.Parser) bool {
	return p.Is(syntax.Numeral, syntax.Quoted, syntax.LeftParen, syntax.Minus) || p.Kind == syntax.ElseWord && p.Peek(1).Kind == syntax.Colon
}

type caseArm struct {
	numbers []syntax.Expr // nil stands for ELSE
	body    *syntax.Block
}

func caseLabels(p *syntax.Parser) caseArm {
	arm := caseArm{body: &syntax.Block{Pos: p.Pos}}
	for atCaseLabel(p) {
		var number syntax.Expr
		if !p.Got(syntax.ElseWord) {
			number = p.Expression()
		}
		p.Expect(syntax.Colon, improperCase)
		arm.numbers = append(arm.numbers, number)
	}
	return arm
}

type numberedCase struct {
	syntax.Pos
	index syntax.Expr
	arms  []caseArm
}

func (s *numberedCase) Statements() (list []syntax.Stmt) {
	for _, arm := range s.arms {
		list = append(list, arm.body)
	}
	return list
}

func (s *numberedCase) Translate(c *check.Checker) ir.Stmt {
	var steps ir.Steps
	index, end, otherwise := steps.Hold(c.Typed(s.index, ir.Integer)), &ir.Target{}, caseFault()
	var bodies []ir.Stmt
	seen := map[int64]bool{}
	for _, arm := range s.arms {
		start := &ir.Target{}
		for _, x := range arm.numbers {
			if x == nil {
				otherwise = ir.Jump(start)
				continue
			}
			n, constant := ir.IntValue(c.Typed(x, ir.Integer))
			if !constant || seen[n] {
				c.Errors.Add(x, improperCase, "each arm needs constants of its own")
			}
			seen[n] = true
			steps.Add(&ir.If{Cond: ir.Bin(ir.Eq, index, ir.Int(n)), Then: ir.Jump(start)})
		}
		bodies = append(bodies, &ir.Mark{Target: start}, c.Stmt(arm.body), ir.Jump(end))
	}
	steps.Add(otherwise, ir.Do(bodies...), &ir.Mark{Target: end})
	return steps.Stmt()
}
