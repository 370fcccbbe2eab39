package check

import (
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// Procedure is a procedure whose heading is known, so that its calls need no descriptors.
type Procedure struct {
	Proc    *ir.Proc
	Formals []*syntax.Formal
	// Result is where a function's value is assigned. It is set while the body is translated.
	Result *ir.Var
}

// passedAs returns the type of what a call of a known procedure stores for a parameter.
func passedAs(f *syntax.Formal) ir.Type {
	switch {
	case f.Class == syntax.SimpleClass && f.ByValue:
		return f.Type
	case f.Class == syntax.SimpleClass || f.Class == syntax.Unspecified:
		return ir.Descriptor
	}
	return ir.Integer // a dope vector's address or a closure
}

// DeclareProcedure declares a procedure in the present scope.
func (c *Checker) DeclareProcedure(d *syntax.Procedure) *Procedure {
	p := &Procedure{Proc: c.scope.Proc(&ir.Proc{Name: d.Text, Returns: d.Type}), Formals: d.Formals}
	for _, f := range d.Formals {
		c.checkFormal(f)
		p.Proc.Params = append(p.Proc.Params, &ir.Var{Name: f.Text, T: passedAs(f), Simple: f.Class == syntax.SimpleClass})
	}
	c.Bind(d.Name, p)
	c.scope.Afterwards(func() { c.procedureBody(d, p) })
	return p
}

func (c *Checker) checkFormal(f *syntax.Formal) {
	switch {
	case f.Class == syntax.Unspecified && (f.ByValue || !c.Rules.Unspecified):
		c.Errors.Add(f, syntax.ImproperSpecification, "the parameter %s has no specification", f.Text)
	case f.ByValue && (f.Class == syntax.ProcedureClass || f.Class == syntax.SwitchClass):
		c.Errors.Add(f, syntax.ImproperProcedureSpec, "%s has no value, so it cannot be called by value", f.Text)
	}
}

func (c *Checker) procedureBody(d *syntax.Procedure, p *Procedure) {
	scope := c.Open()
	scope.procedure = p
	leave := &ir.Return{}
	if !d.Type.Is(ir.Void) {
		p.Result = scope.Variable(d.Text, d.Type, false)
		leave.X = p.Result
	}
	for i, f := range d.Formals {
		item := c.formal(f, p.Proc.Params[i])
		if hook := c.Rules.Formal; hook != nil {
			if replaced := hook(c, f, item); replaced != nil {
				item = replaced
			}
		}
		c.Bind(f.Name, item)
	}
	c.Elaborate()
	body := c.Body(d.Body)
	scope.Exit(leave)
	p.Proc.Body = c.Close(body)
	p.Proc.Line = int(d.Line)
	p.Result = nil
}

// formal returns the meaning of a parameter within its procedure.
func (c *Checker) formal(f *syntax.Formal, param *ir.Var) Item {
	switch f.Class {
	case syntax.Unspecified:
		return &ByName{param, ir.Any}
	case syntax.ArrayClass:
		if f.ByValue {
			c.scope.Enter(c.copyArray(param, f.Type))
		}
		return &Array{Type: f.Type, Dope: param}
	case syntax.ProcedureClass:
		return &FormalProcedure{param, f.Type}
	case syntax.SwitchClass:
		return &Switch{Closure: param, Type: f.Type}
	}
	switch {
	case !f.ByValue:
		return &ByName{param, f.Type}
	case f.Type.Is(ir.String) && c.Rules.StringsVary:
		space := c.scope.Allocate(c.Call("string_words", param))
		c.scope.Enter(&ir.Assign{To: param, From: c.Call("copy_string", param, space)})
		return Value{param}
	case f.Type.Is(ir.Label, ir.Format, ir.List):
		return Value{param}
	}
	return Variable{param}
}

func (p *Procedure) Value(c *Checker, at syntax.Node) ir.Expr {
	return c.ValueOf(at, p.Apply(c, &syntax.Apply{Pos: at.At(), X: at}))
}

func (p *Procedure) Apply(c *Checker, call *syntax.Apply) Item {
	if len(call.Args) != len(p.Formals) {
		return Value{c.Mismatch(call, p.Proc.Returns, syntax.ArgumentCount,
			"%s takes %d, and here are %d", Spelling(call), len(p.Formals), len(call.Args))}
	}
	args := make([]ir.Expr, len(call.Args))
	for i, f := range p.Formals {
		args[i] = c.Actual(f, call.Args[i])
	}
	return Value{&ir.Call{Proc: p.Proc, Args: args}}
}

func (p *Procedure) Locate(c *Checker, at syntax.Node, steps *ir.Steps) Target {
	if p.Result == nil {
		c.Errors.Add(at, syntax.ImproperResult, "only a procedure with a type can be given a value, and only within its body")
		return Target{}
	}
	return Variable{p.Result}.Locate(c, at, steps)
}

func (p *Procedure) Describe(c *Checker, at syntax.Node) ir.Expr {
	return ir.Describe(ir.ProcedureKind, p.Proc.Returns, &ir.Lambda{Proc: c.adapter(at, p)})
}

// adapter returns the entry by which a procedure is called when its heading is not known.
func (c *Checker) adapter(at syntax.Node, p *Procedure) *ir.Proc {
	entry := c.genericEntry(p.Proc.Name, len(p.Formals), func(descriptors []*ir.Var) ir.Expr {
		call := &ir.Call{Proc: p.Proc}
		for i, f := range p.Formals {
			call.Args = append(call.Args, c.Actual(f, &Ready{at.At(), &ByName{descriptors[i], ir.Any}}))
		}
		return call
	})
	entry.Line = int(at.At().Line)
	return entry
}

// genericEntry returns a procedure that takes a count and n descriptors, and returns Any.
func (c *Checker) genericEntry(name string, n int, value func(descriptors []*ir.Var) ir.Expr) *ir.Proc {
	count := &ir.Var{T: ir.Integer}
	descriptors := make([]*ir.Var, n)
	for i := range descriptors {
		descriptors[i] = &ir.Var{T: ir.Descriptor}
	}
	result := ir.Guard(ir.Bin(ir.Eq, count, ir.Int(int64(n))), ir.ArgumentCountFault, ToAny(value(descriptors)))
	return &ir.Proc{Name: name, Params: append([]*ir.Var{count}, descriptors...), Returns: ir.Any, Body: &ir.Return{X: result}}
}

// FormalProcedure is a procedure whose heading is not known: a parameter, or an external one.
type FormalProcedure struct {
	Closure ir.Expr
	Type    ir.Type
}

// External returns a separately compiled ALGOL procedure.
func External(symbol string, t ir.Type) *FormalProcedure {
	return &FormalProcedure{&ir.Closure{Proc: &ir.Proc{Name: symbol, Symbol: symbol}}, t}
}

func (p *FormalProcedure) Value(c *Checker, at syntax.Node) ir.Expr {
	return c.ValueOf(at, p.Apply(c, &syntax.Apply{Pos: at.At(), X: at}))
}

func (p *FormalProcedure) Apply(c *Checker, call *syntax.Apply) Item {
	args := []ir.Expr{ir.Int(int64(len(call.Args)))}
	for _, arg := range call.Args {
		args = append(args, c.Describe(arg, c.Item(arg)))
	}
	value := &ir.CallClosure{T: ir.Any, Closure: p.Closure, Args: args}
	if p.Type.Is(ir.Void) {
		return Action{&ir.Eval{X: value}}
	}
	return Value{c.Convert(call, value, p.Type)}
}

func (p *FormalProcedure) Describe(*Checker, syntax.Node) ir.Expr {
	return ir.Describe(ir.ProcedureKind, p.Type, p.Closure)
}
