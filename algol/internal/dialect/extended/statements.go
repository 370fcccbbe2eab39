package extended

import (
	"slices"

	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// features is what the translation of any statement must know of the whole source, so that only a
// program that has ON, EXECUTE or DELETE pays for it. It is the first declaration of the outermost block.
type features struct {
	syntax.Pos
	traps, forks, deletes bool
	// linked says that the source is an external procedure or has one, so that other code may delete its activities.
	linked bool

	// The parser fills in these.
	outerLabels []*syntax.Labelled   // which no block can declare
	longLoops   map[syntax.Stmt]bool // by their bodies

	// The checker fills in these.
	keepers    map[ir.Node]*segmented    // by their keepers' nodes, to tell which arrays a loop uses
	absorbed   map[*check.Array]bool     // these cannot absorb others (9.7.3)
	resumables map[syntax.Stmt]*ir.Block // the translation of each statement, to which its loop adds
}

func featuresOf(tokens []syntax.Token) *features {
	has := func(word string) bool {
		return slices.ContainsFunc(tokens, func(t syntax.Token) bool { return t.Text == word && t.Kind != syntax.Quoted })
	}
	return &features{
		traps: has("ON"), forks: has("EXECUTE"), deletes: has("DELETE"),
		linked:     has("EXTERNAL") || isProcedure(tokens),
		longLoops:  map[syntax.Stmt]bool{},
		keepers:    map[ir.Node]*segmented{},
		absorbed:   map[*check.Array]bool{},
		resumables: map[syntax.Stmt]*ir.Block{},
	}
}

func (f *features) Declare(c *check.Checker) { c.State = f }

func featuresIn(c *check.Checker) *features {
	if c.State == nil { // the source has no block
		c.State = featuresOf(nil)
	}
	return c.State.(*features)
}

// statement adds to the translation of every statement.
func statement(c *check.Checker, s syntax.Stmt, translated ir.Stmt) ir.Stmt {
	f := featuresIn(c)
	switch s := s.(type) {
	case *syntax.Labelled:
		if !slices.Contains(f.outerLabels, s) {
			family.RequireDeclared(c, s)
		}
	case *syntax.Goto:
		warnOfEscape(c, s)
	case *syntax.Call:
		warnOfLostValue(c, s)
	case *syntax.If:
		if choice, ok := translated.(*ir.If); ok {
			choice.Cond = condition(choice.Cond)
		}
	case *syntax.For:
		if !f.traps && !f.deletes && c.Errors.Count() == 0 {
			translated = withResidentForm(c, s, translated)
		}
	}
	if _, structured := s.(syntax.Structured); !structured && ir.Contains(translated, pinsRow) {
		translated = ir.Do(translated, family.Arrive(c))
	}
	if f.deletes || f.linked && f.longLoops[s] {
		translated = ir.Do(quitIfDeleted(c), translated)
	}
	if f.traps {
		translated = f.resumable(c, s, translated)
	}
	return translated
}

// The manual forbids the next two (10.2.2), though each has a plain meaning, which it gets.

func warnOfEscape(c *check.Checker, s *syntax.Goto) {
	if name, ok := s.Label.(*syntax.Name); ok {
		if _, label := c.Lookup(name).(*check.Label); label && c.Home(name).Procedure() != c.Scope().Procedure() {
			c.Errors.Warn(name, syntax.ImproperGo, "a procedure should be left through a label parameter, and %s is not one", name.Text)
		}
	}
}

func warnOfLostValue(c *check.Checker, s *syntax.Call) {
	if p, ok := calledBy(c, s.Expr).(*check.Procedure); ok && !p.Proc.Returns.Is(ir.Void) {
		c.Errors.Warn(s, syntax.ImproperCall, "%s is a function, and its value is not used", p.Proc.Name)
	}
}

// splitCall returns the identifier of a call, or nil, and its parameters.
func splitCall(x syntax.Expr) (name *syntax.Name, args []syntax.Expr) {
	if call, ok := x.(*syntax.Apply); ok && !call.Bracket {
		x, args = call.X, call.Args
	}
	name, _ = x.(*syntax.Name)
	return name, args
}

func calledBy(c *check.Checker, x syntax.Expr) check.Item {
	if name, _ := splitCall(x); name != nil {
		return family.Unwrap(c.Lookup(name))
	}
	return nil
}

// ownTask returns a field of the running activity's task record.
func ownTask(c *check.Checker, field string) ir.Expr {
	return c.Field(c.Field(family.Activity, "task"), field)
}
