package ir

import (
	"reflect"
	"slices"
)

// Inspect calls visit for n and, while it returns true, for the nodes below.
// It does not enter the bodies of procedures.
func Inspect(n Node, visit func(Node) bool) {
	var expr exprs
	var stmt stmts
	enter := func(n Node) {
		if n != nil && visit(n) {
			n.children(expr, stmt)
		}
	}
	expr = func(x *Expr) { enter(*x) }
	stmt = func(s *Stmt) { enter(*s) }
	enter(n)
}

// Contains reports whether n or a node below it satisfies wanted.
func Contains(n Node, wanted func(Node) bool) bool {
	found := false
	Inspect(n, func(n Node) bool {
		found = found || wanted(n)
		return !found
	})
	return found
}

// HasEffects reports whether evaluating x may do more than give a value or raise a fault.
func HasEffects(x Expr) bool {
	var own []*Var
	return Contains(x, func(n Node) bool {
		switch n := n.(type) {
		case *Seq:
			own = append(own, n.Vars...)
		case *Assign:
			v, simple := n.To.(*Var)
			return !simple || !slices.Contains(own, v)
		case *Call:
			return !n.Proc.Pure
		case *CallClosure, *CallLinked, *Request, *Goto, *Allocate:
			return true
		}
		return false
	})
}

// Rewrite returns a copy of s. Where replace returns an expression, that takes
// the place of the one that it was given.
func Rewrite(s Stmt, replace func(Expr) Expr) Stmt {
	var expr exprs
	var stmt stmts
	expr = func(x *Expr) {
		if *x == nil {
			return
		}
		if other := replace(*x); other != nil {
			*x = other
		} else if _, shared := (*x).(*Var); !shared {
			*x = shallowCopy(*x)
			(*x).children(expr, stmt)
		}
	}
	stmt = func(s *Stmt) {
		if *s != nil {
			*s = shallowCopy(*s)
			(*s).children(expr, stmt)
		}
	}
	stmt(&s)
	return s
}

// shallowCopy copies a node and its lists, but not what they refer to.
func shallowCopy[N Node](n N) N {
	copied := reflect.New(reflect.TypeOf(n).Elem())
	copied.Elem().Set(reflect.ValueOf(n).Elem())
	for i := range copied.Elem().NumField() {
		if field := copied.Elem().Field(i); field.Kind() == reflect.Slice {
			field.Set(reflect.AppendSlice(reflect.Zero(field.Type()), field))
		}
	}
	return copied.Interface().(N)
}

type (
	exprs = func(*Expr)
	stmts = func(*Stmt)
)

func each[T any](list []T, visit func(*T)) {
	for i := range list {
		visit(&list[i])
	}
}

func (n *Const) children(e exprs, s stmts)       {}
func (n *Var) children(e exprs, s stmts)         {}
func (n *Mem) children(e exprs, s stmts)         { e(&n.Address) }
func (n *Element) children(e exprs, s stmts)     { e(&n.Dope); each(n.Subscripts, e) }
func (n *Part) children(e exprs, s stmts)        { e(&n.X) }
func (n *Field) children(e exprs, s stmts)       { e(&n.X) }
func (n *Join) children(e exprs, s stmts)        { each(n.Parts, e) }
func (n *Address) children(e exprs, s stmts)     { e(&n.X) }
func (n *Unary) children(e exprs, s stmts)       { e(&n.X) }
func (n *Binary) children(e exprs, s stmts)      { e(&n.X); e(&n.Y) }
func (n *Convert) children(e exprs, s stmts)     { e(&n.X) }
func (n *Cond) children(e exprs, s stmts)        { e(&n.If); e(&n.Then); e(&n.Else) }
func (n *Fitting) children(e exprs, s stmts)     { e(&n.Sum) }
func (n *Within) children(e exprs, s stmts)      { e(&n.X); e(&n.Bounds) }
func (n *Trap) children(e exprs, s stmts)        {}
func (n *Seq) children(e exprs, s stmts)         { each(n.Do, s); e(&n.Value) }
func (n *Call) children(e exprs, s stmts)        { each(n.Args, e) }
func (n *CallClosure) children(e exprs, s stmts) { e(&n.Closure); each(n.Args, e) }
func (n *Request) children(e exprs, s stmts)     { each(n.Args, e) }
func (n *Closure) children(e exprs, s stmts)     {}
func (n *Lambda) children(e exprs, s stmts)      {}
func (n *LabelValue) children(e exprs, s stmts)  {}
func (n *Allocate) children(e exprs, s stmts)    { e(&n.Words) }
func (n *Assign) children(e exprs, s stmts)      { e(&n.To); e(&n.From) }
func (n *Eval) children(e exprs, s stmts)        { e(&n.X) }
func (n *Block) children(e exprs, s stmts)       { each(n.Body, s) }
func (n *If) children(e exprs, s stmts)          { e(&n.Cond); s(&n.Then); s(&n.Else) }
func (n *Case) children(e exprs, s stmts)        { e(&n.Index); each(n.Arms, s); s(&n.Else) }
func (n *While) children(e exprs, s stmts)       { e(&n.Cond); s(&n.Body) }
func (n *For) children(e exprs, s stmts)         { e(&n.Limit); s(&n.Body) }
func (n *Repeat) children(e exprs, s stmts)      { e(&n.Last); s(&n.Body) }
func (n *Mark) children(e exprs, s stmts)        {}
func (n *Goto) children(e exprs, s stmts)        { e(&n.Label) }
func (n *Return) children(e exprs, s stmts)      { e(&n.X) }
func (n *Line) children(e exprs, s stmts)        {}

func (n *CallLinked) children(e exprs, _ stmts) {
	each(n.Args, func(arg *LinkedArg) { e(&arg.Place) })
}
