package burroughs

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// statementAt returns the production that a word begins, which is given that word.
func (r *reader) statementAt(word string) func(*syntax.Parser, syntax.Token) syntax.Stmt {
	switch word {
	case "CASE":
		return r.caseStatement
	case "THRU":
		return thruStatement
	case "FILL":
		return r.fill
	case "REPLACE", "SCAN":
		return r.replace
	case "READ", "WRITE", "SPACE", "SEEK":
		return func(p *syntax.Parser, t syntax.Token) syntax.Stmt { return r.transfer(p, t) }
	case "CLOSE", "LOCK", "REWIND", "OPEN":
		return fileAction
	}
	return nil
}

func (r *reader) statement(p *syntax.Parser) syntax.Stmt {
	if p.Kind == syntax.BeginWord {
		defer r.open()()
		return p.Block()
	}
	if p.Kind == syntax.ForWord && p.Peek(2).Pos == p.Pos {
		return definedFor(p)
	}
	if p.Kind != syntax.Identifier {
		return family.ParseLoop(p)
	}
	if word := r.word(p); p.Peek(1).Kind != syntax.Becomes {
		if parse := r.statementAt(word); parse != nil {
			return parse(p, p.Take())
		}
		if reason := refusedStatements[word]; reason != "" {
			p.Fail(unsupported, "the %s statement %s", word, reason)
		}
	}
	x := r.variable(p)
	if p.Kind == syntax.Becomes {
		return r.assignment(p, x, (*syntax.Parser).Expression)
	}
	if p.Kind == syntax.Equal {
		p.Fail(syntax.ImproperAssignment, "found = where the sign of assignment should be")
	}
	return &syntax.Call{Expr: x}
}

// definedFor parses a for statement whose clause is the text of a define, so that its symbols have one place.
// The manual's example of such a define has no DO (4, Define Invocation), and one is supplied.
func definedFor(p *syntax.Parser) syntax.Stmt {
	s := &syntax.For{Pos: p.Take().Pos, Var: p.Primary()}
	p.Expect(syntax.Becomes, syntax.ImproperFor)
	s.Elements = syntax.List(p, func() syntax.ForElement {
		element, _ := family.ParseForElement(p)
		return element
	})
	if p.Pos != s.Pos && p.Is(syntax.Identifier, syntax.BeginWord, syntax.IfWord, syntax.ForWord) {
		p.Errors.Warn(p.Pos, syntax.ImproperFor, "the define has no DO, so one is assumed before %s", p.Token)
	} else {
		p.Expect(syntax.DoWord, syntax.ImproperFor)
	}
	s.Body = p.Statement()
	return s
}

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

// thru is "THRU count DO body". The count is evaluated once.
type thru struct {
	syntax.Pos
	count syntax.Expr
	body  syntax.Stmt
}

func thruStatement(p *syntax.Parser, word syntax.Token) syntax.Stmt {
	s := &thru{Pos: word.Pos, count: p.Expression()}
	p.Expect(syntax.DoWord, family.ImproperDo)
	s.body = p.Statement()
	return s
}

func (s *thru) Statements() []syntax.Stmt { return []syntax.Stmt{s.body} }

func (s *thru) Translate(c *check.Checker) ir.Stmt {
	left := c.Scope().Variable("", ir.Integer, false)
	return ir.Do(&ir.Assign{To: left, From: c.Typed(s.count, ir.Integer)}, &ir.While{
		Cond: ir.Bin(ir.Gt, left, ir.Int(0)),
		Body: ir.Do(&ir.Assign{To: left, From: ir.Bin(ir.Sub, left, ir.Int(1))}, c.Stmt(s.body)),
	})
}

// <case expression> ::= CASE <arithmetic expression> OF ( <expression> { , <expression> } )
func caseExpression(p *syntax.Parser) syntax.Expr {
	at := p.Take().Pos
	index := p.Expression()
	expectName(p, "OF", improperCase)
	choices := enclosed(p, syntax.LeftParen, improperCase, p.Expression)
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
