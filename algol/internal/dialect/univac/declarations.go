package univac

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// otherwise is "type OTHERWISE" (3.6).
type otherwise struct {
	syntax.Pos
	t ir.Type
}

func (d otherwise) Declare(c *check.Checker) {
	if !c.Scope().Otherwise.Is(ir.Void) {
		c.Errors.Add(d, syntax.DuplicateDeclaration, "the block has an OTHERWISE already")
	}
	c.Scope().Otherwise = d.t
}

// local announces identifiers that are defined further on (8.4).
type local struct {
	syntax.Pos
	names []*syntax.Name
}

func (d local) Declare(c *check.Checker) {
	c.Scope().OnEntry(func() {
		for _, name := range d.names {
			if c.Announce(name); c.Lookup(name) == nil {
				c.Errors.Add(name, syntax.UndefinedVariable, "%s is announced by LOCAL and never defined", name.Text)
				c.Bind(name, check.Value{X: check.Invalid})
			}
		}
	})
}

// lists is a LIST declaration (9.4). Each list reads as a call does.
type lists struct {
	syntax.Pos
	lists []*syntax.Apply
}

func (d lists) Declare(c *check.Checker) {
	for _, list := range d.lists {
		c.DeclareList(list.X.(*syntax.Name), list.Args)
	}
}

// agreeing checks a parameter called by name, where the call has not seen the heading (1.3.2).
func agreeing(c *check.Checker, formal *syntax.Formal, actual syntax.Expr) ir.Expr {
	ready, ok := actual.(*check.Ready)
	if !ok || formal.Class != syntax.SimpleClass || formal.ByValue {
		return nil
	}
	if unknown, ok := ready.Meaning.(*check.ByName); ok {
		return c.Call("agreeing", unknown.Descriptor, ir.Int(int64(formal.Type.Code)))
	}
	return nil
}

// external is an EXTERNAL declaration (7.6).
type external struct {
	syntax.Pos
	linked, fortran bool
	t               ir.Type
	names           []*syntax.Name
}

func parseExternal(p *syntax.Parser, at syntax.Pos) syntax.Decl {
	d := external{Pos: at, fortran: p.GotName("FORTRAN")}
	d.linked = d.fortran || p.GotName("NONRECURSIVE") ||
		p.Try(func() bool { return p.GotName("NON") && p.Got(syntax.Minus) && p.GotName("RECURSIVE") })
	d.t, _ = p.Type()
	p.Expect(syntax.ProcedureWord, improperExternal)
	d.names = p.Names(improperExternal)
	return d
}

func (d external) Declare(c *check.Checker) {
	for _, name := range d.names {
		if d.linked {
			c.Bind(name, &check.Linked{Symbol: c.Symbol(name.Text), Type: d.t, Fortran: d.fortran})
		} else {
			c.Bind(name, check.External(c.Symbol(name.Text), d.t))
		}
	}
}
