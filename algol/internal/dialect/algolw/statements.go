package algolw

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// statement is a phrase that must have no value.
type statement struct{ syntax.Expr }

func (s statement) Translate(c *check.Checker) ir.Stmt { return obey(c, s, valueOf(c, s.Expr)) }

// obey returns the statement that a phrase's value stands for.
func obey(c *check.Checker, at syntax.Node, x ir.Expr) ir.Stmt {
	if t := x.Type(); !t.Is(ir.Void, ir.Invalid) {
		c.Errors.Add(at, syntaxError, "found %s where a statement should be", typeName(t))
	}
	if seq, ok := x.(*ir.Seq); ok && ir.IsZero(seq.Value) {
		return &ir.Block{Vars: seq.Vars, Body: seq.Do}
	}
	return &ir.Eval{X: x}
}

// action is a statement as a phrase.
type action struct{ syntax.Stmt }

func (a action) Item(c *check.Checker) check.Item { return check.Action{Stmt: c.Stmt(a.Stmt)} }

// empty is the empty statement, or a field that a record designator leaves out.
type empty struct{ syntax.Pos }

func (empty) Item(*check.Checker) check.Item { return check.Action{} }

// watched is a statement by which a program may loop, and so pass its time limit.
type watched struct{ syntax.Stmt }

func (w watched) Translate(c *check.Checker) ir.Stmt {
	if settingsOf(c).seconds == 0 {
		return c.Stmt(w.Stmt)
	}
	return ir.Do(c.Do("w_watch_clock"), c.Stmt(w.Stmt))
}

// parenthesised is never a variable.
type parenthesised struct {
	syntax.Pos
	x syntax.Expr
}

func (p parenthesised) Item(c *check.Checker) check.Item { return check.Value{X: valueOf(c, p.x)} }

// block is a statement (7.1), or an expression if it ends with one (5.3.1).
type block struct {
	*syntax.Block
	last syntax.Expr
}

func (b *block) Item(c *check.Checker) check.Item {
	c.OpenBlock(b.Block)
	body := append(c.Stmts(b.Body), check.Line(b.last))
	value := valueOf(c, b.last)
	t := value.Type()
	switch {
	case t.Is(ir.Void):
		return check.Action{Stmt: c.Close(append(body, obey(c, b.last, value), check.Line(b.End))...)}
	case t.Is(ir.String) && len(b.Decls) > 0:
		value = passed(c, value, t)
	}
	var steps ir.Steps
	result := steps.Var(t)
	steps.Add(c.Close(append(body, &ir.Assign{To: result, From: value})...))
	return check.Value{X: steps.Then(result)}
}

// conditional is an if statement (7.5) or an if expression (6).
type conditional struct {
	syntax.Pos
	cond, then, otherwise syntax.Expr // otherwise may be nil
}

func (x *conditional) Item(c *check.Checker) check.Item {
	cond := c.Value(x.cond)
	if x.otherwise == nil {
		return check.Action{Stmt: &ir.If{Cond: cond, Then: c.Stmt(statement{x.then})}}
	}
	values, t := alternatives(c, []syntax.Expr{x.then, x.otherwise}, alternativesType)
	switch {
	case t.Is(ir.Invalid):
		return check.Value{X: check.Invalid}
	case t.Is(ir.Void):
		return check.Action{Stmt: &ir.If{Cond: cond,
			Then: ir.Do(check.Line(x.then), obey(c, x, values[0])),
			Else: ir.Do(check.Line(x.otherwise), obey(c, x, values[1]))}}
	}
	return check.Value{X: &ir.Cond{If: cond, Then: values[0], Else: values[1]}}
}

// alternatives returns the values of some phrases, in the type in which they meet.
func alternatives(c *check.Checker, list []syntax.Expr, problem syntax.Problem) ([]ir.Expr, ir.Type) {
	values := make([]ir.Expr, len(list))
	for i, x := range list {
		values[i] = valueOf(c, x)
	}
	if check.IsInvalid(values...) {
		return nil, ir.Invalid
	}
	t := values[0].Type()
	for i, value := range values {
		both, ok := common(t, value.Type())
		if !ok {
			c.Errors.Add(list[i], problem, "this is %s, and an alternative before it is %s", typeName(value.Type()), typeName(t))
			return nil, ir.Invalid
		}
		t = both
	}
	for i, value := range values {
		values[i] = exactly(c, list[i], value, t)
	}
	return values, t
}

// selection is a case expression (6).
type selection struct {
	syntax.Pos
	index syntax.Expr
	list  []syntax.Expr
}

func (x *selection) Item(c *check.Checker) check.Item {
	choice := &ir.Case{Index: ir.Bin(ir.Sub, c.Value(x.index), number(1)), Else: &ir.Eval{X: &ir.Trap{Fault: ir.CaseFault}}}
	values, t := alternatives(c, x.list, casesType)
	if t.Is(ir.Void) {
		return check.Value{X: c.Fail(x.list[0], casesType, "the statements of a case stand between BEGIN and END")}
	}
	var steps ir.Steps
	result := steps.Var(t)
	for _, value := range values {
		choice.Arms = append(choice.Arms, &ir.Assign{To: result, From: value})
	}
	steps.Add(choice)
	return check.Value{X: steps.Then(result)}
}

// forStatement declares its control identifier, which is no variable (7.7.2).
type forStatement struct {
	syntax.Pos
	control  *syntax.Name
	elements []syntax.ForElement
	body     syntax.Stmt
}

func (s *forStatement) Translate(c *check.Checker) ir.Stmt {
	var steps ir.Steps
	control := steps.Declare(&ir.Var{Name: s.control.Text, T: ir.Integer, Simple: true})
	clause := &syntax.For{Pos: s.Pos, Var: &check.Ready{Pos: s.Pos, Meaning: check.Variable{Place: control}}, Elements: s.elements}
	steps.Add(c.For(clause, func() ir.Stmt {
		c.Open()
		c.Bind(s.control, check.Value{X: control})
		return c.Close(c.Stmt(s.body))
	}))
	return steps.Stmt()
}

// increment is a step, which must not be zero.
type increment struct{ syntax.Expr }

func (x increment) Item(c *check.Checker) check.Item {
	step := c.Value(x.Expr)
	if n, _ := ir.IntValue(step); n == 0 {
		step = c.Call("w_step", step)
	}
	return check.Value{X: step}
}

type assertion struct {
	syntax.Pos
	cond syntax.Expr
}

func (s *assertion) Translate(c *check.Checker) ir.Stmt {
	return &ir.If{Cond: check.Not(c.Value(s.cond)), Then: &ir.Eval{X: trap(c, ir.Void, "w_assertion_fault")}}
}

// assignment has one left part. Its source may be another assignment (7.2).
type assignment struct {
	syntax.Pos
	left, source syntax.Expr
}

func (a *assignment) Item(c *check.Checker) check.Item {
	if _, multiple := a.source.(*assignment); multiple {
		var steps ir.Steps
		a.chain(c, &steps)
		return check.Action{Stmt: steps.Stmt()}
	}
	variable, value := leftPart(c, a.left), valueOf(c, a.source)
	if variable == nil {
		return check.Action{}
	}
	return check.Action{Stmt: store(c, a.source, variable, value, assignmentType)}
}

// chain locates the left parts from left to right, assigns from right to left, and gives the value of the first.
func (a *assignment) chain(c *check.Checker, steps *ir.Steps) ir.Expr {
	source, problem := func() ir.Expr { return valueOf(c, a.source) }, assignmentType
	if inner, ok := a.source.(*assignment); ok {
		source, problem = func() ir.Expr { return inner.chain(c, steps) }, reassignmentType
	}
	variable := leftPart(c, a.left)
	if variable == nil {
		return source()
	}
	t := variable.Value(c, a.left).Type()
	if t.Is(ir.String) {
		value := steps.Hold(preserve(c, assigned(c, a.source, source(), t, problem), steps))
		view := steps.Hold(variable.Value(c, a.left))
		steps.Add(c.Do("w_move", value, view))
		return view
	}
	target, _ := c.Locate(a.left, variable, steps)
	value := steps.Hold(assigned(c, a.source, source(), t, problem))
	steps.Add(target.Store(value))
	return value
}

func isVariable(item check.Item) bool {
	switch item.(type) {
	case check.Variable, *check.ByName, stringVariable, *fieldVariable:
		return true
	}
	return false
}

// leftPart returns nil, and reports why, if x is not a variable.
func leftPart(c *check.Checker, x syntax.Expr) check.Valuer {
	item := c.Item(x)
	if isVariable(item) {
		return item.(check.Valuer)
	}
	if _, function := item.(*check.Procedure); function {
		c.Errors.Add(x, assignmentType, "%s is a procedure; a function's value is the expression that ends its body", check.Spelling(x))
	} else if !check.IsInvalid(c.ValueOf(x, item)) {
		c.Errors.Add(x, assignmentType, "%s is not a variable", check.Spelling(x))
	}
	return nil
}

// store assigns a value, which stands at some place in the source, to a variable.
// A string is evaluated before its variable is found, since a view cannot keep a record alive.
func store(c *check.Checker, at syntax.Node, variable check.Valuer, value ir.Expr, problem syntax.Problem) ir.Stmt {
	place := variable.Value(c, at)
	value = assigned(c, at, value, place.Type(), problem)
	if place.Type().Is(ir.String) {
		return c.Do("w_move", before(c, value, place), place)
	}
	if _, field := variable.(*fieldVariable); field && !ir.HasEffects(value) {
		return &ir.Assign{To: place, From: value}
	}
	return c.Store(at, variable, at, value)
}
