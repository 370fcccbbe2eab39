package burroughs

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

func (r *reader) monitor(p *syntax.Parser) syntax.Decl {
	if p.Kind == syntax.Identifier && p.Peek(1).Kind != syntax.LeftParen {
		p.Fail(unsupported, "a MONITOR of faults %s", needsMCP)
	}
	r.need("start_burroughs_reports")
	return family.ParseMonitor(p)
}

// <control part> ::= <label> [ : <modulus> ] [ ( [ <counter> ] [ , [ <lower limit> ] [ , <upper limit> ] ] ) ]    (4, DUMP)
func (r *reader) dump(p *syntax.Parser) syntax.Decl {
	r.need("start_burroughs_reports")
	at := p.Pos
	var parts []syntax.Decl
	for more := true; more; more = p.Got(syntax.Comma) {
		d, timing := family.ParseDump(p), &dumpTiming{}
		if p.Got(syntax.Colon) {
			if timing.modulus = p.Token; p.Kind != syntax.Identifier {
				p.Expect(syntax.Numeral, family.ImproperTiming)
			} else {
				p.Take()
			}
		}
		if p.Kind == syntax.LeftParen {
			timing.parameters = family.Enclosed(p, syntax.LeftParen, family.ImproperTiming, func() syntax.Expr {
				if p.Is(syntax.Comma, syntax.RightParen) {
					return nil
				}
				return p.Expression()
			})
		}
		if len(timing.parameters) > 3 {
			p.Fail(family.ImproperTiming, "a dump has a counter and two limits at most")
		}
		d.Due, d.CountsLabels, parts = timing.due, true, append(parts, d)
	}
	return &declaring{at, func(c *check.Checker) { c.Declare(parts...) }}
}

type dumpTiming struct {
	modulus    syntax.Token  // a number; or as on the B5500, a variable that holds the one passage wanted
	parameters []syntax.Expr // the counter and the limits, each of which may be nil
}

func (t *dumpTiming) due(c *check.Checker, passage ir.Expr) ir.Expr {
	var steps ir.Steps
	var due ir.Expr = ir.Truth(true)
	switch t.modulus.Kind {
	case syntax.Identifier:
		due = ir.Bin(ir.Eq, passage, c.Typed(&syntax.Name{Pos: t.modulus.Pos, Text: t.modulus.Text}, ir.Integer))
	case syntax.Numeral:
		if modulus := c.Typed(t.modulus.Number, ir.Integer); !ir.IsZero(modulus) {
			due = ir.Bin(ir.Eq, ir.Bin(ir.Rem, passage, modulus), ir.Int(0))
		}
	}
	for i, x := range t.parameters {
		switch {
		case x == nil:
		case i == 0:
			steps.Add(c.Store(x, c.Item(x), x, passage))
		default:
			due = ir.Bin(ir.AndThen, due, ir.Bin([]ir.Op{ir.Ge, ir.Le}[i-1], passage, c.Typed(x, ir.Integer)))
		}
	}
	return steps.Then(due)
}
