package extended

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// execute is an EXECUTE statement (12.2).
type execute struct {
	syntax.Pos
	call, task syntax.Expr // task may be nil
}

func parseExecute(p *syntax.Parser, word syntax.Token) syntax.Stmt {
	args := append(family.Enclosed(p, syntax.LeftParen, improperActivity, p.Expression), nil)
	if len(args) > 3 {
		p.Errors.Add(args[2], improperActivity, "EXECUTE takes a call, and one task variable")
	}
	return &execute{word.Pos, args[0], args[1]}
}

// Translate evaluates the parameters as any call does, and keeps them for the new activity.
// That calls a small procedure which passes them on.
func (s *execute) Translate(c *check.Checker) ir.Stmt {
	name, args := splitCall(s.call)
	var steps ir.Steps
	parameters := steps.Var(ir.Integer)
	work := &ir.Proc{Name: "task", Params: []*ir.Var{{T: ir.Integer}}, Line: int(s.Line)}
	kept := keeping{steps: new(ir.Steps), here: parameters, there: work.Params[0]}
	switch p := calledBy(c, s.call).(type) {
	case *check.Procedure:
		call := c.ValueOf(s, p.Apply(c, &syntax.Apply{Pos: name.Pos, X: name, Args: args}))
		if known, ok := call.(*ir.Call); ok {
			call = &ir.Call{Proc: known.Proc, Args: kept.all(c, known.Args, args)}
		}
		work.Body = &ir.Eval{X: call}
	case *check.FormalProcedure:
		var descriptors []ir.Expr
		for _, x := range args {
			descriptors = append(descriptors, c.Describe(x, c.Item(x)))
		}
		work.Body = &ir.Eval{X: &ir.CallClosure{T: ir.Any, Closure: kept.one(p.Closure),
			Args: append([]ir.Expr{ir.Int(int64(len(args)))}, kept.all(c, descriptors, args)...)}}
	default:
		if name == nil || !family.Broken(c.Item(name)) {
			c.Errors.Add(s.call, improperActivity, "only a procedure of the program, or an external one in ALGOL, can be executed")
		}
		return nil
	}
	var variable ir.Expr = ir.Int(0)
	if s.task != nil {
		variable = addressOf(c, s.task, ir.Task, improperActivity)
	}
	steps.Add(&ir.Assign{To: parameters, From: c.Call("new_task", ir.Int(int64(kept.words)))}, kept.steps.Stmt(),
		c.Do("start_task", parameters, &ir.Closure{Proc: c.Home(name).Proc(work)}, variable, s.home(c, name, args)))
	return steps.Stmt()
}

// keeping stores values at an address, here, which another procedure has as there.
type keeping struct {
	steps       *ir.Steps
	here, there ir.Expr
	words       int
}

func (k *keeping) one(x ir.Expr) ir.Expr {
	k.steps.Add(&ir.Assign{To: ir.At(x.Type(), k.here, k.words), From: x})
	k.words += x.Type().Words()
	return ir.At(x.Type(), k.there, k.words-x.Type().Words())
}

// all keeps the values of parameters. The dope vector of a row is used again, so it is kept too.
func (k *keeping) all(c *check.Checker, values []ir.Expr, args []syntax.Expr) (kept []ir.Expr) {
	for i, x := range values {
		kept = append(kept, k.one(x))
		if row, ok := args[i].(*family.Row); ok {
			dope := ir.At(ir.Integer, k.here, k.words-x.Type().Words())
			copied := ir.Bin(ir.Add, k.here, ir.Int(int64(k.words)))
			k.words += ir.Dimension(row.Stars)
			k.steps.Add(c.Do("move_words", copied, dope, ir.Int(int64(ir.Dimension(row.Stars)))), &ir.Assign{To: dope, From: copied})
		}
	}
	return kept
}

// home returns the library's mark of the innermost block that the activity needs.
// That block is not left until the activity has ended.
func (s *execute) home(c *check.Checker, name *syntax.Name, args []syntax.Expr) ir.Expr {
	needed := map[*check.Scope]bool{c.Home(name): true}
	p, known := calledBy(c, s.call).(*check.Procedure)
	for i, x := range args {
		if !known || i >= len(p.Formals) || !p.Formals[i].ByValue || p.Formals[i].Class != syntax.SimpleClass {
			needed[scopeNeeded(c, x)] = true
		}
	}
	scope := c.Scope()
	for !needed[scope] {
		scope = scope.Outer()
	}
	if scope.Outer() == nil { // that of a procedure compiled alone, which is never left
		return ir.Int(0)
	}
	return family.Attached(c, scope, "the home of its tasks", func() *ir.Var {
		home := scope.Var(&ir.Var{T: ir.Integer})
		scope.Enter(family.Undone(c, scope, &ir.Assign{To: home, From: c.Call("task_home_block")}))
		return home
	})
}

// scopeNeeded returns the scope that a parameter called by name depends on, or nil.
func scopeNeeded(c *check.Checker, x syntax.Expr) *check.Scope {
	switch x := x.(type) {
	case *syntax.Number, *syntax.Text, *syntax.Logical, *octal:
		return nil
	case *family.Row:
		return c.Home(x.Name)
	case *syntax.Name:
		if _, passedOn := c.Lookup(x).(*check.ByName); passedOn {
			return nil
		}
		return c.Home(x)
	}
	return c.Scope()
}

// quitIfDeleted stands in for the ADLT$ of 12.4.2, which this Exec lacks.
func quitIfDeleted(c *check.Checker) ir.Stmt {
	end := &ir.CallClosure{Closure: ownTask(c, "task_end"), Args: []ir.Expr{ir.Truth(false)}}
	return &ir.If{Cond: ownTask(c, "task_doomed"), Then: &ir.Eval{X: end}}
}

// atLabel returns what is obeyed first at each label.
func atLabel(c *check.Checker) ir.Stmt {
	var steps ir.Steps
	if featuresIn(c).forks {
		steps.Add(stopStrays(c))
	}
	if featuresIn(c).linked {
		steps.Add(quitIfDeleted(c))
	}
	return steps.Stmt()
}

// stopStrays ends an activity that has jumped to a label of another (12.2.2).
func stopStrays(c *check.Checker) ir.Stmt {
	scope := c.Scope()
	owner := family.Attached(c, scope, "the activity", func() *ir.Var {
		owner := scope.Var(&ir.Var{T: ir.Integer})
		scope.Enter(&ir.Assign{To: owner, From: family.Activity})
		return owner
	})
	return &ir.If{Cond: ir.Bin(ir.Ne, family.Activity, owner), Then: c.Do("stray_task")}
}

// addressOf returns the address of a task or an event variable.
func addressOf(c *check.Checker, x syntax.Expr, t ir.Type, problem syntax.Problem) ir.Expr {
	switch v := family.Unwrap(c.Item(x)).(type) {
	case check.Variable:
		if v.Place.Type().Is(t) {
			return &ir.Address{X: v.Place}
		}
	case *check.ByName:
		if v.Type.Is(t) {
			return ir.PartOf(ir.Integer, c.Call("locate", v.Descriptor), 0)
		}
	default:
		if family.Broken(v) {
			return ir.Int(0)
		}
	}
	c.Errors.Add(x, problem, "%s is not %s variable", check.Spelling(x), check.TypeName(t))
	return ir.Int(0)
}

// signal is a statement about some tasks or some events (12.3 to 12.5).
type signal struct {
	syntax.Pos
	signalKind
	variables []syntax.Expr
}

type signalKind struct {
	routine string
	t       ir.Type
	problem syntax.Problem
}

var signals = map[string]signalKind{
	"WAIT":   {"wait_for_tasks", ir.Task, improperActivity},
	"DELETE": {"delete_tasks", ir.Task, improperActivity},
	"SET":    {"set_events", ir.Event, improperEvent},
	"CLEAR":  {"clear_events", ir.Event, improperEvent},
	"EWAIT":  {"await_events", ir.Event, improperEvent},
}

func parseSignal(p *syntax.Parser, word syntax.Token) syntax.Stmt {
	kind := signals[word.Text]
	return &signal{word.Pos, kind, family.Enclosed(p, syntax.LeftParen, kind.problem, p.Expression)}
}

func (s *signal) Translate(c *check.Checker) ir.Stmt {
	var steps ir.Steps
	var addresses []ir.Expr
	for _, x := range s.variables {
		addresses = append(addresses, addressOf(c, x, s.t, s.problem))
	}
	steps.Add(c.Do(s.routine, family.Words(addresses, &steps), ir.Int(int64(len(addresses)))))
	return steps.Stmt()
}

// deleteTasks is the DELETE statement, which takes task variables or a number (12.4).
func deleteTasks(c *check.Checker, call *syntax.Apply) check.Item {
	if len(call.Args) == 0 {
		return check.Value{X: c.Fail(call, improperActivity, "DELETE takes task variables, or 0 or 1")}
	}
	item := c.Item(call.Args[0])
	first := family.Known(call.Args[0], item)
	if len(call.Args) == 1 && family.TypeOf(c, first, item).Arithmetic() {
		return check.Action{Stmt: c.Do("delete_activities", c.Typed(first, ir.Integer))}
	}
	return check.Action{Stmt: (&signal{call.Pos, signals["DELETE"], append([]syntax.Expr{first}, call.Args[1:]...)}).Translate(c)}
}

func testEvent(c *check.Checker, at syntax.Node, args []ir.Expr) ir.Expr {
	if !args[0].Type().Is(ir.Event) {
		return c.Fail(at, improperEvent, "ETEST takes an event variable")
	}
	return ir.As(ir.Boolean, args[0])
}
