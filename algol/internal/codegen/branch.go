package codegen

import (
	"u1108/algol/internal/ir"
	"u1108/cpu/isa"
	"u1108/cpu/word"
)

// branch jumps to l if cond comes out as when, and otherwise goes on.
func (g *generator) branch(cond ir.Expr, when bool, l label, r int) {
	switch x := cond.(type) {
	case *ir.Const:
		if (x.Words[0]&1 == 1) == when {
			g.jump(l)
		}
		return
	case *ir.Unary:
		if x.Op == ir.Not {
			g.branch(x.X, !when, l, r)
			return
		}
	case *ir.Binary:
		if x.Op >= ir.AndThen {
			g.branchOnPair(x, when, l, r)
			return
		}
		if x.Op >= ir.Eq {
			op := x.Op
			if !when {
				op = opposite[op]
			}
			g.compare(op, x.X, x.Y, l, r)
			return
		}
	}
	g.value(cond, r)
	g.emit(choose(when, isa.JB, isa.JNB), r, l.operand())
}

var opposite = map[ir.Op]ir.Op{ir.Eq: ir.Ne, ir.Ne: ir.Eq, ir.Lt: ir.Ge, ir.Ge: ir.Lt, ir.Gt: ir.Le, ir.Le: ir.Gt}

func choose[T any](cond bool, yes, no T) T {
	if cond {
		return yes
	}
	return no
}

func (g *generator) branchOnPair(x *ir.Binary, when bool, l label, r int) {
	if decisive := x.Op == ir.OrElse; when == decisive {
		g.branch(x.X, when, l, r)
		g.branch(x.Y, when, l, r)
		return
	}
	settled := g.newLabel()
	g.branch(x.X, !when, settled, r)
	g.branch(x.Y, when, l, r)
	g.place(settled)
}

// compare jumps to l if x op y. Normalised reals are ordered as integers are.
func (g *generator) compare(op ir.Op, x, y ir.Expr, l label, r int) {
	if op == ir.Gt || op == ir.Le {
		// The tests know only < and ≥.
		if n, constant := ir.IntValue(y); constant && n < word.MaxInt {
			op, y = choose(op == ir.Gt, ir.Ge, ir.Lt), ir.Int(n+1)
		} else {
			if calls(x) && !isConstant(y) || calls(y) {
				x = g.hold(x, r)
			}
			op, x, y = choose(op == ir.Gt, ir.Lt, ir.Ge), y, x
		}
	}
	t := y.Type()
	switch {
	case t.Words() == 2:
		g.compareDoubles(op, x, y, l, r)
	case t.Is(ir.Bits) && op <= ir.Ne:
		g.emit(choose(op == ir.Eq, isa.TNE, isa.TE), r, g.fetch(g.operands(x, y, r, r+1), r+1))
		g.jump(l)
	case ir.IsZero(y):
		g.value(x, r)
		g.emit(jumpOnSign[op], r, l.operand())
	case op <= ir.Ne:
		g.emit(isa.ANA, r, g.fetch(g.operands(x, y, r, r+1), r+1))
		g.emit(jumpOnSign[op], r, l.operand())
	default:
		g.emit(choose(op == ir.Lt, isa.TLE, isa.TG), r, g.fetch(g.operands(x, y, r, r+1), r+1))
		g.jump(l)
	}
}

var jumpOnSign = map[ir.Op]isa.Op{ir.Eq: isa.JZ, ir.Ne: isa.JNZ, ir.Lt: isa.JN, ir.Ge: isa.JP}

func isConstant(x ir.Expr) bool {
	_, constant := x.(*ir.Const)
	return constant
}

// compareDoubles subtracts as integers, because DFAN could overflow or underflow.
func (g *generator) compareDoubles(op ir.Op, x, y ir.Expr, l label, r int) {
	g.emit(isa.DAN, r, g.locate(g.operands(x, y, r, r+2), r+2))
	next := g.newLabel()
	switch op {
	case ir.Eq:
		g.emit(isa.DJZ, r, l.operand())
	case ir.Ne:
		g.emit(isa.DJZ, r, next.operand())
		g.jump(l)
	default:
		signed := g.newLabel()
		g.emit(isa.JNO, 0, signed.operand())
		g.emit(isa.LNA, r, register(r))
		g.place(signed)
		g.emit(jumpOnSign[op], r, l.operand())
	}
	g.place(next)
}
