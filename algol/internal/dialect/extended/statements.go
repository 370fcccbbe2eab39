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
	linked                bool               // it is, or it has, an external procedure, so other code may delete its activities
	outerLabels           []*syntax.Labelled // which no block can declare

	longLoops  map[syntax.Stmt]bool // by their bodies
	keepers    map[ir.Node]*segmented
	absorbed   map[*check.Array]bool
	resumables map[syntax.Stmt]*ir.Block
}

func featuresOf(tokens []syntax.Token) *features {
	has := func(word string) bool {
		return slices.ContainsFunc(tokens, func(t syntax.Token) bool { return t.Text == word && t.Kind != syntax.Quoted })
	}
	return &features{
		traps: has("ON"), forks: has("EXECUTE"), deletes: has("DELETE"), linked: has("EXTERNAL") || isProcedure(tokens),
		longLoops: map[syntax.Stmt]bool{},
		keepers:   map[ir.Node]*segmented{}, absorbed: map[*check.Array]bool{}, resumables: map[syntax.Stmt]*ir.Block{},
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

// resumable tells the library where to go on if a condition arises in a statement (6.9.2).
func (f *features) resumable(c *check.Checker, s syntax.Stmt, translated ir.Stmt) ir.Stmt {
	whole := &ir.Block{Body: []ir.Stmt{translated}}
	f.resumables[s] = whole
	var body syntax.Stmt
	switch s := s.(type) {
	case *syntax.Labelled:
		return whole
	case *syntax.Block:
		if !s.Scope || c.Scope().Outer() == nil {
			return whole
		}
	case *syntax.For, *syntax.While, *syntax.Until:
		body = s.(syntax.Structured).Statements()[0]
	}
	restoreOnReturn(c)
	after := &ir.Target{}
	note := &ir.Assign{To: ownTask(c, "resume_label"), From: &ir.LabelValue{Target: after}}
	if inner := f.resumables[body]; inner != nil {
		inner.Body = append(inner.Body, note)
	}
	whole.Body = []ir.Stmt{note, translated, &ir.Mark{Target: after}, family.Arrive(c)}
	return whole
}

// restoreOnReturn sees that the statement which called the present procedure is the one in hand again afterwards.
func restoreOnReturn(c *check.Checker) {
	scope, procedure := c.Scope(), c.Scope().Procedure()
	if procedure == nil {
		return
	}
	for scope.Outer().Procedure() == procedure {
		scope = scope.Outer()
	}
	family.Attached(c, scope, "the caller's resumption", func() *ir.Var {
		kept := scope.Var(&ir.Var{T: ir.Label})
		scope.Enter(&ir.Assign{To: kept, From: ownTask(c, "resume_label")})
		scope.Exit(&ir.Assign{To: ownTask(c, "resume_label"), From: kept})
		return kept
	})
}

// on is an ON statement (6.9).
type on struct {
	syntax.Pos
	condition int
	handler   syntax.Stmt // nil for the system's action
}

// conditions is in the order of the library's handlers.
var conditions = family.Kinds("overflow underflow zerodivide")

func parseOn(p *syntax.Parser, word syntax.Token) syntax.Stmt {
	s := &on{Pos: word.Pos, condition: slices.Index(conditions, p.Kind)}
	if s.condition < 0 {
		p.Fail(syntax.MisusedReserved, "ON takes OVERFLOW, UNDERFLOW or ZERODIVIDE, and not %s", p.Token)
	}
	if p.Take(); !p.Is(syntax.Semicolon, syntax.EndWord, syntax.ElseWord, syntax.EOF) {
		s.handler = p.Statement()
	}
	return s
}

func (s *on) Translate(c *check.Checker) ir.Stmt {
	scope, handlers := c.Scope(), ownTask(c, "condition_handlers")
	family.Attached(c, scope, "the outer handlers", func() bool {
		scope.Enter(family.Undone(c, scope, c.Do("preserve_words", handlers, ir.Int(int64(len(conditions))))))
		return true
	})
	var handler ir.Expr = ir.Int(0)
	if s.handler != nil {
		handler = family.Subroutine(c, "on", s.handler)
	}
	return &ir.Assign{To: ir.At(ir.Integer, handlers, s.condition), From: handler}
}

// zip is a ZIP statement (6.8).
type zip struct{ row syntax.Expr }

func parseZip(p *syntax.Parser, _ syntax.Token) syntax.Stmt {
	p.Expect(family.WithWord, family.ImproperWith)
	return &zip{p.Primary()}
}

func (s *zip) At() syntax.Pos { return s.row.At() }

func (s *zip) Translate(c *check.Checker) ir.Stmt { return c.Do("zip_row", family.RowOf(c, s.row)) }
