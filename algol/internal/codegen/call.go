package codegen

import (
	"fmt"
	"slices"

	"u1108/algol/internal/ir"
	"u1108/cpu/isa"
)

// call evaluates any kind of call, and leaves its value from A2 on.
func (g *generator) call(x ir.Expr) {
	switch x := x.(type) {
	case *ir.Call:
		g.arguments(x.Args)
		if p := g.procs[x.Proc]; p != nil && p.parent != nil {
			g.emit(isa.SX, g.frameOf(p.parent), indexed(stackTop, staticLink).part(isa.H1))
		}
		g.emit(isa.LMJ, link, g.entryOf(x.Proc))
	case *ir.CallClosure:
		closure := x.Closure
		if calls(closure) && len(x.Args) > 0 {
			closure = g.hold(closure, result)
		}
		g.arguments(x.Args)
		g.value(closure, result)
		g.emit(isa.SA, result, indexed(stackTop, staticLink))
		g.emit(isa.LMJ, link, indexed(result, 0))
	case *ir.CallLinked:
		g.callLinked(x)
	case *ir.Request:
		g.join(&ir.Join{Parts: x.Args}, result)
		g.load(isa.A0, register(result), len(x.Args))
		g.emit(isa.ER, 0, g.external(x.Symbol).noted(x.Symbol))
		g.load(result, register(isa.A0), x.T.Words())
	case *ir.Allocate:
		g.value(x.Words, result)
		g.callKernel("extend")
		g.emit(isa.SX, stackTop, g.variable(g.current.dynamic.top))
	default:
		panic(fmt.Sprintf("codegen: unknown expression %T", x))
	}
}

// arguments stores values where the callee's frame will be. That is also where
// any call among them builds its own, so those before the last such call wait in temporaries.
func (g *generator) arguments(args []ir.Expr) {
	args = slices.Clone(args)
	offsets := make([]int, len(args))
	last, words := -1, 0
	for i, arg := range args {
		offsets[i] = frameHeader + words
		words += arg.Type().Words()
		if calls(arg) {
			last = i
		}
	}
	if words > ir.MaxArgumentWords {
		g.exceed("the parameters of one call take more than %d words", ir.MaxArgumentWords)
	}
	pass := func(i int) {
		to := indexed(stackTop, offsets[i])
		if size := args[i].Type().Words(); size == 1 && ir.IsZero(args[i]) {
			g.emit(isa.SZ, 0, to)
		} else {
			g.value(args[i], result)
			g.store(result, to, size)
		}
	}
	for i := range last {
		args[i] = g.hold(args[i], result)
	}
	if last >= 0 {
		pass(last)
	}
	for i := range args {
		if i != last {
			pass(i)
		}
	}
}

func (g *generator) closure(proc *ir.Proc, r int) {
	var parent *procedure
	if p := g.procs[proc]; p != nil {
		parent = p.parent
	}
	g.pairWithFrame(parent, g.entryOf(proc), r)
}

// pairWithFrame puts (owner's frame, address) in register r.
func (g *generator) pairWithFrame(owner *procedure, address operand, r int) {
	if owner == nil || owner.proc == nil {
		g.emit(isa.LA, r, address.part(isa.U))
		return
	}
	x := choose(r <= isa.X15, r, isa.A1)
	g.emit(isa.LA, x, address.part(isa.U))
	g.emit(isa.LXI, x, register(g.frameOf(owner)))
	g.load(r, register(x), 1)
}

// callLinked follows UP-7544 7.6.3, or FORTRAN V, which has a walk-back word
// after the arguments in place of the count before them.
func (g *generator) callLinked(x *ir.CallLinked) {
	const lastKept, lastPointer = isa.X4, isa.X7
	places := make([]ir.Expr, len(x.Args))
	for i, arg := range x.Args {
		places[i] = arg.Place
		if !g.isDirect(arg.Place) {
			places[i] = &ir.Mem{T: arg.Place.Type(), Address: g.hold(&ir.Address{X: arg.Place}, result)}
		}
	}
	// A description word holds only 16 bits of address, so a distant place
	// goes by an index register, or failing that by a copy.
	var copiesBack []ir.Stmt
	operands := make([]operand, len(x.Args))
	pointer := isa.X1
	for i, place := range places {
		switch distant, ok := place.(*ir.Mem); {
		case !ok:
			operands[i] = g.locate(place, result)
		case pointer <= lastKept || x.Args[i].Whole && pointer <= lastPointer:
			g.emit(isa.LX, pointer, g.fetch(distant.Address, result))
			operands[i] = indexed(pointer, 0)
			pointer++
		case x.Args[i].Whole:
			g.exceed("more than %d arrays and subscripted variables in a call of %s", lastPointer, x.Symbol)
		default:
			copied := g.hold(place, result)
			operands[i] = g.locate(copied, result)
			copiesBack = append(copiesBack, &ir.Assign{To: place, From: copied})
		}
	}

	saved := g.variable(g.temporary(ir.Double))
	g.emit(isa.SX, isa.X8, saved)
	g.emit(isa.SX, stackTop, saved.plus(1))
	g.emit(isa.LMJ, link, g.external(x.Symbol).noted(x.Symbol))
	if !x.Fortran {
		g.emitData(0, operand{u: len(x.Args)})
	}
	for i, arg := range x.Args {
		g.emitData(arg.Description, operands[i])
	}
	if x.Fortran {
		g.emitData(0, operand{u: g.line & 0o177777})
		g.emit(isa.DL, result, register(isa.A0))
	}
	g.emit(isa.LX, isa.X8, saved)
	g.emit(isa.LX, stackTop, saved.plus(1))
	g.forgetLimit()
	if copiesBack != nil {
		value := g.variable(g.temporary(ir.Double))
		g.emit(isa.DS, result, value)
		g.stmts(copiesBack)
		g.emit(isa.DL, result, value)
	}
}

// isDirect reports whether one instruction can address a place with no help but X10.
func (g *generator) isDirect(place ir.Expr) bool {
	if v, ok := place.(*ir.Var); ok {
		owner := g.homes[v].owner
		return owner == nil || owner == g.current
	}
	return isConstant(place)
}
