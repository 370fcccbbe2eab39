// Package optimize rewrites the innermost loops of a program. Their subscripts
// are checked once, before the first round; the elements are then reached by
// pointers in index registers, and the rounds are counted by JGD. If the check
// fails the loop runs as it was written, so a fault comes at the same moment.
package optimize

import (
	"slices"

	"u1108/algol/internal/ir"
	"u1108/cpu/isa"
)

// pointers is how many index registers, from X1 on, a loop may have.
const pointers = isa.X7

type loop struct {
	*ir.For
	changed map[*ir.Var]bool
	leaves  bool // by a jump
	streams []*stream
}

// stream is an element whose subscripts are linear in the controlled variable.
type stream struct {
	element *ir.Element
	slopes  []int64
	pointer *ir.Var
}

// Loop returns a faster form of f, or f itself. first is the value that its variable has just been given.
func Loop(f *ir.For, first ir.Expr) ir.Stmt {
	l := &loop{For: f, changed: map[*ir.Var]bool{}}
	if ir.Contains(f.Body, l.obstructs) || l.changed[f.Var] {
		return f
	}
	l.changed[f.Var] = true
	if ir.Contains(f.Limit, l.varies) {
		return f
	}
	if _, constant := first.(*ir.Const); !constant {
		first = f.Var
	}
	body := ir.Rewrite(f.Body, l.throughPointer)

	var steps ir.Steps
	step := ir.Int(f.Step)
	span := ir.Bin(ir.Sub, f.Limit, first)
	if f.Step < 0 {
		span = ir.Bin(ir.Sub, first, f.Limit)
	}
	more := steps.Hold(ir.Bin(ir.Div, span, ir.Int(max(f.Step, -f.Step))))
	last := steps.Hold(ir.Bin(ir.Add, first, ir.Bin(ir.Mul, more, step)))
	steps.Add(when(l.inBounds(first, last), l.fast(body, first, last, more), f))

	entered := ir.Bin(ir.Le, first, f.Limit)
	if f.Step < 0 {
		entered = ir.Bin(ir.Ge, first, f.Limit)
	}
	return when(entered, steps.Stmt(), nil)
}

func when(cond ir.Expr, then, otherwise ir.Stmt) ir.Stmt {
	switch known, ok := cond.(*ir.Const); {
	case !ok:
		return &ir.If{Cond: cond, Then: then, Else: otherwise}
	case ir.IsZero(known):
		return ir.Do(otherwise)
	}
	return then
}

// obstructs notes what a node of the body changes, and reports whether it rules the loop out.
func (l *loop) obstructs(n ir.Node) bool {
	switch n := n.(type) {
	case *ir.Assign:
		l.changed[root(n.To)] = true
	case *ir.For:
		l.changed[n.Var] = true
	case *ir.Goto:
		l.leaves = true
	case *ir.Call:
		return !n.Proc.Pure
	case *ir.Block:
		return n.Dynamic || n.Procs != nil
	case *ir.Mark, *ir.Repeat, *ir.Return, *ir.Lambda, *ir.CallClosure, *ir.CallLinked, *ir.Request, *ir.Allocate:
		return true
	}
	return false
}

// root returns the variable that a place is part of, or nil.
func root(place ir.Expr) *ir.Var {
	switch place := place.(type) {
	case *ir.Var:
		return place
	case *ir.Part:
		return root(place.X)
	case *ir.Field:
		return root(place.X)
	}
	return nil
}

// varies reports whether a node may give different values in different rounds.
func (l *loop) varies(n ir.Node) bool {
	switch n := n.(type) {
	case *ir.Var:
		return l.changed[n]
	case *ir.Const, *ir.Unary, *ir.Binary, *ir.Part, *ir.Address:
		return false
	}
	return true
}

// slope returns how much x grows when the controlled variable grows by one, if that is constant.
func (l *loop) slope(x ir.Expr) (int64, bool) {
	const steepest = 1 << 17
	switch x := x.(type) {
	case *ir.Const:
		return 0, true
	case *ir.Var:
		if x == l.Var {
			return 1, true
		}
		return 0, !l.changed[x]
	case *ir.Binary:
		a, linearX := l.slope(x.X)
		b, linearY := l.slope(x.Y)
		factor, constant := ir.IntValue(x.Y)
		switch {
		case !linearX || !linearY:
		case x.Op == ir.Add:
			return a + b, true
		case x.Op == ir.Sub:
			return a - b, true
		case x.Op == ir.Mul && constant && max(factor, -factor, a, -a) < steepest:
			return a * factor, true
		case x.Op == ir.Mul:
			return 0, a == 0 && b == 0
		}
	}
	return 0, false
}

// throughPointer returns what replaces an element that can be a stream, or nil.
func (l *loop) throughPointer(x ir.Expr) ir.Expr {
	element, ok := x.(*ir.Element)
	if !ok || ir.Contains(element.Dope, l.varies) {
		return nil
	}
	s := &stream{element: element}
	for _, subscript := range element.Subscripts {
		slope, linear := l.slope(subscript)
		if !linear {
			return nil
		}
		s.slopes = append(s.slopes, slope)
	}
	if i := slices.IndexFunc(l.streams, s.sameAs); i >= 0 {
		s = l.streams[i]
	} else if len(l.streams) < pointers {
		l.streams = append(l.streams, s)
		s.pointer = &ir.Var{T: ir.Integer, Register: len(l.streams)}
	} else {
		return nil
	}
	return &ir.Mem{T: element.T, Address: s.pointer}
}

func (s *stream) sameAs(other *stream) bool {
	return s.element.Dope == other.element.Dope && slices.EqualFunc(s.element.Subscripts, other.element.Subscripts, equal)
}

// equal compares two linear expressions.
func equal(x, y ir.Expr) bool {
	if a, ok := x.(*ir.Binary); ok {
		b, ok := y.(*ir.Binary)
		return ok && a.Op == b.Op && equal(a.X, b.X) && equal(a.Y, b.Y)
	}
	a, constantX := ir.IntValue(x)
	b, constantY := ir.IntValue(y)
	return x == y || constantX && constantY && a == b
}

// at returns a linear expression as it is when the controlled variable has some value.
func (l *loop) at(x, value ir.Expr) ir.Expr {
	if b, ok := x.(*ir.Binary); ok {
		return ir.Bin(b.Op, l.at(b.X, value), l.at(b.Y, value))
	}
	if x == ir.Expr(l.Var) {
		return value
	}
	return x
}

// inBounds returns the test that no stream leaves its array between two values of the variable.
func (l *loop) inBounds(first, last ir.Expr) ir.Expr {
	var all ir.Expr = ir.Truth(true)
	and := func(test ir.Expr) {
		if _, known := test.(*ir.Const); known {
			all, test = test, all
		}
		all = ir.Bin(ir.AndThen, all, test)
	}
	for _, s := range l.streams {
		if !s.element.Checked {
			continue
		}
		and(s.element.RankAgrees())
		for n, subscript := range s.element.Subscripts {
			low, high := l.at(subscript, first), l.at(subscript, last)
			if (s.slopes[n] < 0) != (l.Step < 0) {
				low, high = high, low
			}
			and(s.element.Covers(n, low, high))
		}
	}
	return all
}

// fast returns the loop without its checks. It is obeyed once more than more.
func (l *loop) fast(body ir.Stmt, first, last, more ir.Expr) ir.Stmt {
	var steps ir.Steps
	round := []ir.Stmt{body}
	advance := func(v *ir.Var, by ir.Expr) {
		if !ir.IsZero(by) {
			round = append(round, &ir.Assign{To: v, From: ir.Bin(ir.Add, v, by)})
		}
	}
	for _, s := range l.streams {
		start := &ir.Element{Dope: s.element.Dope, Shape: s.element.Shape}
		var stride ir.Expr = ir.Int(0)
		for n, subscript := range s.element.Subscripts {
			start.Subscripts = append(start.Subscripts, l.at(subscript, first))
			if s.slopes[n] != 0 {
				along := ir.Bin(ir.Mul, ir.Int(s.slopes[n]), ir.Int(l.Step))
				stride = ir.Bin(ir.Add, stride, ir.Bin(ir.Mul, start.Stride(n), along))
			}
		}
		steps.Add(&ir.Assign{To: s.pointer, From: start.Address()})
		advance(s.pointer, steps.Hold(stride))
	}
	if l.leaves || ir.Contains(body, func(n ir.Node) bool { return n == ir.Node(l.Var) }) {
		advance(l.Var, ir.Int(l.Step))
	} else {
		steps.Add(&ir.Assign{To: l.Var, From: ir.Bin(ir.Add, last, ir.Int(l.Step))})
	}
	steps.Add(&ir.Repeat{Last: more, Body: ir.Do(round...)})
	return steps.Stmt()
}
