package codegen

import (
	"fmt"

	"u1108/algol/internal/ir"
	"u1108/cpu/isa"
)

func (g *generator) stmts(list []ir.Stmt) {
	for _, s := range list {
		g.stmt(s)
	}
}

func (g *generator) stmt(s ir.Stmt) {
	used, references, visible := g.current.used, len(g.current.references), len(g.current.visible)
	switch s := s.(type) {
	case nil:
	case *ir.Line:
		g.line = s.Number
	case *ir.Assign:
		g.assign(s.To, s.From)
	case *ir.Eval:
		g.value(s.X, result)
	case *ir.Block:
		g.block(s)
	case *ir.If:
		g.ifStmt(s)
	case *ir.Case:
		g.caseStmt(s)
	case *ir.While:
		g.loop(s.Cond, s.Body, nil)
	case *ir.For:
		goesOn := ir.Bin(choose(s.Step > 0, ir.Le, ir.Ge), s.Var, s.Limit)
		g.loop(goesOn, s.Body, &ir.Assign{To: s.Var, From: ir.Bin(ir.Add, s.Var, ir.Int(s.Step))})
	case *ir.Repeat:
		g.repeat(s)
	case *ir.Mark:
		g.mark(s.Target)
	case *ir.Goto:
		g.goTo(s.Label)
	case *ir.Return:
		if g.endsInJump() {
			break
		}
		if s.X != nil {
			g.value(s.X, result)
		}
		g.leave()
	default:
		panic(fmt.Sprintf("codegen: unknown statement %T", s))
	}
	g.current.used = used
	g.dropReferences(references)
	g.closeScopes(visible)
}

// dropReferences clears the references that a statement has declared, from the nth
// on. The garbage collector would otherwise take them for live ever after.
func (g *generator) dropReferences(n int) {
	p := g.current
	for _, v := range p.references[n:] {
		if !g.endsInJump() {
			g.emit(isa.SZ, 0, g.variable(v))
		}
	}
	p.references = p.references[:n]
}

func (g *generator) assign(to, from ir.Expr) {
	if v, ok := to.(*ir.Var); ok && v.Register != 0 && v.Register < isa.A0 {
		g.assignIndex(v, from)
		return
	}
	if calls(to) || calls(from) {
		to = g.pin(to, from)
	}
	words := to.Type().Words()
	destination := func(r int) operand {
		if field, ok := to.(*ir.Field); ok {
			return g.locate(field.X, r).part(field.J)
		}
		return g.locate(to, r)
	}
	if ir.IsZero(from) {
		o := destination(result)
		for i := range words {
			g.emit(isa.SZ, 0, o.plus(i))
		}
		return
	}
	g.value(from, result)
	g.store(result, destination(result+words), words)
}

// pin locates a place before from is evaluated, unless the order cannot matter.
func (g *generator) pin(place, from ir.Expr) ir.Expr {
	switch p := place.(type) {
	case *ir.Var:
		return p
	case *ir.Part:
		return &ir.Part{T: p.T, X: g.pin(p.X, from), Offset: p.Offset}
	case *ir.Field:
		return &ir.Field{J: p.J, X: g.pin(p.X, from)}
	}
	if !calls(place) && !ir.HasEffects(from) {
		return place
	}
	return &ir.Mem{T: place.Type(), Address: g.hold(&ir.Address{X: place}, result)}
}

func (g *generator) assignIndex(v *ir.Var, from ir.Expr) {
	if sum, ok := from.(*ir.Binary); ok && sum.Op == ir.Add && sum.X == ir.Expr(v) {
		g.emit(isa.AX, v.Register, g.fetch(sum.Y, result))
		return
	}
	g.emit(isa.LX, v.Register, g.fetch(from, result))
}

// dynamicBlock is a block that takes storage from the stack.
type dynamicBlock struct {
	top *ir.Var // X9 as the block's statements need it
}

func (g *generator) block(b *ir.Block) {
	g.declare(b.Vars)
	g.declareProcs(b.Procs)
	if !b.Dynamic {
		g.stmts(b.Body)
		return
	}
	p := g.current
	outer, before := p.dynamic, g.variable(g.temporary(ir.Integer))
	p.dynamic = &dynamicBlock{top: g.temporary(ir.Integer)}
	g.emit(isa.SX, stackTop, before)
	g.emit(isa.SX, stackTop, g.variable(p.dynamic.top))
	g.stmts(b.Body)
	g.emit(isa.LX, stackTop, before)
	g.forgetLimit()
	p.dynamic = outer
}

func (g *generator) ifStmt(s *ir.If) {
	other := g.newLabel()
	g.branch(s.Cond, false, other, result)
	g.stmt(s.Then)
	if s.Else == nil {
		g.place(other)
		return
	}
	end := g.newLabel()
	g.jump(end)
	g.place(other)
	g.stmt(s.Else)
	g.place(end)
}

func (g *generator) caseStmt(s *ir.Case) {
	table, other, end := g.newLabel(), g.newLabel(), g.newLabel()
	line := g.line
	g.value(s.Index, result)
	g.emit(isa.JN, result, other.operand())
	g.emit(isa.TG, result, immediate(len(s.Arms)))
	g.jump(other)
	through := table.operand()
	through.x = result
	g.emit(isa.J, 0, through)
	g.place(table)
	arms := make([]label, len(s.Arms))
	for i := range arms {
		arms[i] = g.newLabel()
		g.jump(arms[i])
	}
	for i, arm := range s.Arms {
		g.place(arms[i])
		g.stmt(arm)
		g.jump(end)
	}
	g.place(other)
	g.line = line
	g.stmt(s.Else)
	g.place(end)
}

// loop puts the test at the bottom, where it costs one jump each time round.
func (g *generator) loop(cond ir.Expr, body, step ir.Stmt) {
	top, test := g.newLabel(), g.newLabel()
	line := g.line
	g.jump(test)
	g.place(top)
	g.stmt(body)
	g.line = line
	g.stmt(step)
	g.place(test)
	g.branch(cond, true, top, result)
}

func (g *generator) repeat(s *ir.Repeat) {
	top := g.newLabel()
	g.emit(isa.LR, loopCount, g.fetch(s.Last, result))
	g.place(top)
	g.stmt(s.Body)
	g.emit(isa.JGD, loopCount, top.operand())
}
