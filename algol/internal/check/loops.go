package check

import (
	"u1108/algol/internal/ir"
	"u1108/algol/internal/optimize"
	"u1108/algol/internal/syntax"
)

// For translates a for clause. body is called once, for what the clause governs.
func (c *Checker) For(s *syntax.For, body func() ir.Stmt) ir.Stmt {
	c.loops = append(c.loops, s)
	governed := body()
	c.loops = c.loops[:len(c.loops)-1]
	loop := c.forList(s, governed)
	if running, labelled := c.scope.Own(runningName(s)).(*ir.Var); labelled {
		return ir.Do(&ir.Assign{To: running, From: ir.Truth(true)}, loop, &ir.Assign{To: running, From: ir.Truth(false)})
	}
	return loop
}

func (c *Checker) forList(s *syntax.For, governed ir.Stmt) ir.Stmt {
	var steps ir.Steps
	if len(s.Elements) == 1 {
		c.forElement(s, s.Elements[0], governed, &steps)
		return steps.Stmt()
	}

	// The body is compiled once, and goes back to the element that sent it.
	sender, shared, end := steps.Var(ir.Integer), &ir.Target{}, &ir.Target{}
	var ways []ir.Stmt
	for n, element := range s.Elements {
		back := &ir.Target{}
		ways = append(ways, ir.Jump(back))
		visit := ir.Do(&ir.Assign{To: sender, From: ir.Int(int64(n))}, ir.Jump(shared), &ir.Mark{Target: back})
		c.forElement(s, element, visit, &steps)
	}
	steps.Add(ir.Jump(end), &ir.Mark{Target: shared}, governed, &ir.Case{Index: sender, Arms: ways}, &ir.Mark{Target: end})
	return steps.Stmt()
}

// forElement follows Revised Report 4.6.4. An expression that is evaluated at
// two places in the loop is translated twice.
func (c *Checker) forElement(s *syntax.For, e syntax.ForElement, body ir.Stmt, steps *ir.Steps) {
	set := func(at syntax.Node, x ir.Expr) ir.Stmt { return c.Store(s.Var, c.Item(s.Var), at, x) }
	first := set(e.First, c.Value(e.First))
	switch {
	case e.Step == nil && e.While == nil:
		steps.Add(first, body)
		return
	case e.Step == nil:
		steps.Add(&ir.While{Cond: &ir.Seq{Do: []ir.Stmt{first}, Value: c.Typed(e.While, ir.Boolean)}, Body: body})
		return
	}

	steps.Add(first)
	step := func() ir.Expr { return c.Arithmetic(e.Step, c.Value(e.Step)) }
	limit := func() ir.Expr { return c.Arithmetic(e.Until, c.Value(e.Until)) }
	var eachRound []ir.Stmt
	switch x := step(); {
	case c.Rules.For == StepOnce && e.Until != nil:
		heldStep, heldLimit := steps.Hold(x), steps.Hold(limit())
		step, limit = func() ir.Expr { return heldStep }, func() ir.Expr { return heldLimit }
	case c.Rules.For == StepOnceARound && !isSimple(x):
		held := steps.Copy(x)
		eachRound = []ir.Stmt{&ir.Assign{To: held, From: step()}}
		step = func() ir.Expr { return held }
	}

	var goesOn ir.Expr
	if e.Until == nil {
		goesOn = c.Typed(e.While, ir.Boolean)
	} else if counted := c.countedLoop(s, first, step(), limit(), body); counted != nil {
		steps.Add(counted)
		return
	} else {
		goesOn = c.notExhausted(e.Until, c.Value(s.Var), limit(), step())
	}
	steps.Add(&ir.While{Cond: goesOn, Body: ir.Do(body, Line(s), ir.Do(eachRound...), c.advance(s.Var, e.Step, step()))})
}

// advance adds the step to the controlled variable, whose subscripts have their effects once.
func (c *Checker) advance(v, at syntax.Node, step ir.Expr) ir.Stmt {
	var steps ir.Steps
	if element, ok := c.Item(v).(Variable); ok && ir.HasEffects(element.Place) {
		v = &Ready{v.At(), Variable{steps.Pin(element.Place)}}
	}
	steps.Add(c.Store(v, c.Item(v), at, c.Binary(Operator(at, syntax.Plus), c.Value(v), step)))
	return steps.Stmt()
}

// countedLoop returns the form of loop that can be optimised, or nil if this is not one.
func (c *Checker) countedLoop(s *syntax.For, first ir.Stmt, step, limit ir.Expr, body ir.Stmt) ir.Stmt {
	variable, _ := c.Item(s.Var).(Variable)
	v, simple := variable.Place.(*ir.Var)
	by, constant := ir.IntValue(step)
	if !simple || !v.T.Is(ir.Integer) || !constant || by == 0 || !limit.Type().Is(ir.Integer) {
		return nil
	}
	loop := &ir.For{Var: v, Step: by, Limit: limit, Body: body}
	if !c.options.Optimize || c.Errors.Count() > 0 {
		return loop
	}
	return optimize.Loop(loop, first.(*ir.Assign).From)
}

// notExhausted returns (v - limit) × sign(step) ≤ 0, in a form that cannot overflow.
func (c *Checker) notExhausted(at syntax.Node, v, limit, step ir.Expr) ir.Expr {
	if IsInvalid(v, limit, step) {
		return ir.Truth(false)
	}
	is := func(x ir.Expr, relation syntax.Kind, y ir.Expr) ir.Expr {
		return c.Convert(at, c.Binary(Operator(at, relation), x, y), ir.Boolean)
	}
	if known, ok := step.(*ir.Const); ok && !ir.IsZero(known) {
		if known.Words[0].Negative() {
			return is(v, syntax.NotLess, limit)
		}
		return is(v, syntax.NotGreater, limit)
	}
	var steps ir.Steps
	if !isSimple(v) || !isSimple(limit) || !isSimple(step) {
		v, limit, step = steps.Hold(c.Arithmetic(at, v)), steps.Hold(limit), steps.Hold(step)
	}
	zero := ir.Int(0)
	return steps.Then(ir.Bin(ir.OrElse,
		ir.Bin(ir.AndThen, is(step, syntax.NotLess, zero), is(v, syntax.NotGreater, limit)),
		ir.Bin(ir.AndThen, is(step, syntax.NotGreater, zero),
			ir.Bin(ir.OrElse, is(v, syntax.NotLess, limit), is(step, syntax.Equal, zero)))))
}
