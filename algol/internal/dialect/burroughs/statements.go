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
	if r.atFile(p) {
		return attributeStatement(p)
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

func (r *reader) atFile(p *syntax.Parser) bool {
	t, _ := r.find(p.Text)
	return p.Kind == syntax.Identifier && t.Is(ir.File) && (p.Peek(1).Kind == syntax.LeftParen || atAttribute(p, 1))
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
