package family

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
	"u1108/cpu/isa"
)

// Activity is the address of the running activity's record.
var Activity ir.Expr = &ir.Var{T: ir.Integer, Register: isa.X8}

// Attached returns what a scope keeps under a key that no identifier can equal. The first time, create makes it.
func Attached[T any](c *check.Checker, scope *check.Scope, key string, create func() T) T {
	kept, ok := scope.Own(key).(T)
	if !ok {
		c.Within(scope, func() {
			kept = create()
			c.Rebind(&syntax.Name{Text: key}, kept)
		})
	}
	return kept
}

// marks are the activity's chain of cleanups as a block found it, and as its statements have it.
type marks struct {
	found, own *ir.Var
	unwinds    bool
}

func cleanups(c *check.Checker) ir.Expr { return c.Field(Activity, "cleanups") }

func marksOf(c *check.Checker, scope *check.Scope) *marks {
	return Attached(c, scope, "the cleanups", func() *marks {
		m := &marks{found: scope.Var(&ir.Var{T: ir.Integer}), own: scope.Var(&ir.Var{T: ir.Integer})}
		scope.Enter(&ir.Assign{To: m.found, From: cleanups(c)}, &ir.Assign{To: m.own, From: m.found})
		return m
	})
}

// Undone returns a statement for the entry of a block. The cleanups that it
// pushes are obeyed when the block is left, through its end or by a jump.
func Undone(c *check.Checker, scope *check.Scope, s ir.Stmt) ir.Stmt {
	m := marksOf(c, scope)
	if !m.unwinds {
		m.unwinds = true
		scope.Exit(c.Do("unwind_cleanups", m.found))
	}
	return ir.Do(s, &ir.Assign{To: m.own, From: cleanups(c)})
}

// Arrive returns what must follow a place in the present block that a jump from within may reach.
func Arrive(c *check.Checker) ir.Stmt {
	own := marksOf(c, c.Scope()).own
	return &ir.If{Cond: ir.Bin(ir.Ne, cleanups(c), own), Then: c.Do("unwind_cleanups", own)}
}

// Labels is a LABEL declaration (9.3).
type Labels struct {
	syntax.Pos
	Names []*syntax.Name
	// First, if set, gives what is obeyed at each of the labels before anything else.
	First func(*check.Checker) ir.Stmt
}

// undefinedLabel is a label that is declared, and marks no statement of its block.
type undefinedLabel struct{}

func (undefinedLabel) Value(c *check.Checker, at syntax.Node) ir.Expr {
	return c.Fail(at, syntax.ImproperLabel, "%s marks no statement in the block that declares it", check.Spelling(at))
}

func declarationOf(label string) string { return "the label " + label }

func (d *Labels) Declare(c *check.Checker) {
	for _, name := range d.Names {
		c.Bind(&syntax.Name{Pos: name.Pos, Text: declarationOf(name.Text)}, d)
		c.Scope().OnEntry(func() {
			label, defined := c.Scope().Own(name.Text).(*check.Label)
			if !defined {
				c.Bind(name, undefinedLabel{})
				return
			}
			c.Rebind(name, label)
			if d.First != nil {
				label.Passing = append(label.Passing, d.First(c))
			}
			label.Passing = append(label.Passing, Arrive(c))
		})
	}
}

// RequireDeclared reports a label that its innermost block has not declared (9.3.3).
// It is for Rules.Statement, and passes over any other statement.
func RequireDeclared(c *check.Checker, s syntax.Stmt) {
	l, ok := s.(*syntax.Labelled)
	if !ok {
		return
	}
	scope := c.Scope()
	for scope.Own(noBlock) != nil {
		scope = scope.Outer()
	}
	if scope.Own(declarationOf(l.Text)) == nil {
		c.Errors.Add(l, syntax.ImproperLabel, "%s is not in a LABEL declaration of the innermost block", l.Text)
	}
}

const noBlock = "no block"

// Subroutine returns the closure of a statement that is obeyed apart from its block, which declares its labels.
func Subroutine(c *check.Checker, name string, s syntax.Stmt) ir.Expr {
	c.Open()
	c.Rebind(&syntax.Name{Text: noBlock}, true)
	c.DeclareLabels(s)
	return &ir.Lambda{Proc: &ir.Proc{Name: name, Line: int(s.At().Line), Body: c.Close(c.Stmt(s))}}
}

// Forward makes procedures or switches known before their declarations (9.5).
type Forward struct {
	syntax.Pos
	Names []*syntax.Name
	syntax.Specifier
}

func (d *Forward) Declare(c *check.Checker) {
	c.Scope().OnEntry(func() {
		for _, name := range d.Names {
			item := c.Scope().Own(name.Text)
			if item == nil {
				item = check.Value{X: c.Fail(name, ImproperForward, "%s is never declared in this block", name.Text)}
			} else if !d.fits(item) {
				c.Errors.Add(name, ImproperForward, "%s is declared otherwise further on", name.Text)
			}
			c.Rebind(name, item)
		}
	})
}

func (d *Forward) fits(item check.Item) bool {
	switch item := item.(type) {
	case *check.Procedure:
		return d.Class == syntax.ProcedureClass && d.Type.Is(item.Proc.Returns)
	case *check.Switch:
		return d.Class == syntax.SwitchClass
	}
	return Broken(item)
}

// ParseLoop parses a DO statement (8.3) or a WHILE statement, or returns nil if neither comes next.
//
//	<do statement> ::= do <statement> until <Boolean expression> | do <statement> while <Boolean expression>
func ParseLoop(p *syntax.Parser) syntax.Stmt {
	at := p.Pos
	if p.Got(syntax.WhileWord) {
		cond := p.Expression()
		p.Expect(syntax.DoWord, ImproperDo)
		return &syntax.While{Pos: at, Cond: cond, Body: p.Statement()}
	}
	if !p.Got(syntax.DoWord) {
		return nil
	}
	s := &syntax.Until{Pos: at, Body: p.Statement()}
	if not := check.Operator(p.Pos, syntax.Not); p.Got(syntax.WhileWord) {
		s.Cond = &syntax.Unary{Op: not, X: p.Expression()}
		return s
	}
	p.Expect(syntax.UntilWord, ImproperDo)
	s.Cond = p.Expression()
	return s
}

// ParseForElement is Grammar.ForElement, with STEP-WHILE (8.2.1).
func ParseForElement(p *syntax.Parser) (syntax.ForElement, bool) {
	element := syntax.ForElement{First: p.Expression()}
	if p.Got(syntax.StepWord) {
		if element.Step = p.Expression(); p.Kind != syntax.WhileWord {
			p.Expect(syntax.UntilWord, syntax.ImproperFor)
			element.Until = p.Expression()
			return element, true
		}
	}
	if p.Got(syntax.WhileWord) {
		element.While = p.Expression()
	}
	return element, true
}
