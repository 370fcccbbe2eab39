package codegen

import (
	"fmt"

	"u1108/algol/internal/ir"
	"u1108/cpu/isa"
)

// value evaluates x into the registers from r on. Those below r are kept, unless x calls.
func (g *generator) value(x ir.Expr, r int) {
	switch x := x.(type) {
	case *ir.Const, *ir.Var, *ir.Mem, *ir.Element, *ir.Part, *ir.Address:
		if words := x.Type().Words(); words == 1 {
			g.load(r, g.fetch(x, r), 1)
		} else {
			g.load(r, g.locate(x, r), words)
		}
	case *ir.Field:
		g.field(x, r)
	case *ir.Join:
		g.join(x, r)
	case *ir.Unary:
		g.unary(x, r)
	case *ir.Binary:
		g.binary(x, r)
	case *ir.Convert:
		g.convert(x, r)
	case *ir.Cond:
		g.conditional(x, r)
	case *ir.Within:
		g.value(x.X, r)
		g.emit(isa.DL, r+1, g.locate(x.Bounds, r+1))
		g.emit(isa.TW, r+1, register(r))
		g.callKernel("subscript")
	case *ir.Fitting:
		fits := g.newLabel()
		g.value(x.Sum, r)
		g.emit(isa.JNO, 0, fits.operand())
		g.value(&ir.Trap{Fault: x.Fault}, r)
		g.place(fits)
	case *ir.Trap:
		g.emit(isa.LA, result, immediate(int(x.Fault)))
		g.callKernel("trap")
	case *ir.Seq:
		g.declare(x.Vars)
		g.stmts(x.Do)
		g.value(x.Value, r)
	case *ir.Closure:
		g.closure(x.Proc, r)
	case *ir.Lambda:
		g.declareProcs([]*ir.Proc{x.Proc})
		g.closure(x.Proc, r)
	case *ir.LabelValue:
		t := g.targets[x.Target]
		g.pairWithFrame(t.owner, t.landing(g).operand().noted(x.Target.Name), r)
	default:
		g.call(x)
		g.load(r, register(result), x.Type().Words())
	}
}

// fieldShape returns how far a half or a sixth lies from the right, and its width.
func fieldShape(j int) (shift, width int) {
	switch j {
	case isa.H1:
		return 18, 18
	case isa.H2:
		return 0, 18
	}
	return 6 * (j - isa.S6), 6
}

// field shifts when it must, because a control register ignores the j field.
func (g *generator) field(x *ir.Field, r int) {
	o := g.locate(x.X, r)
	if !o.isRegister() {
		g.emit(isa.LA, r, o.part(x.J))
		return
	}
	g.load(r, o, 1)
	shift, width := fieldShape(x.J)
	if left := 36 - shift - width; left > 0 {
		g.emit(isa.LSSL, r, operand{u: left})
	}
	g.emit(isa.SSL, r, operand{u: 36 - width})
}

func (g *generator) join(x *ir.Join, r int) {
	offset, inRegisters := 0, true
	for i, part := range x.Parts {
		inRegisters = inRegisters && (i == 0 || !disturbs(part, r+offset))
		offset += part.Type().Words()
	}
	parts := x.Parts
	if !inRegisters {
		parts = make([]ir.Expr, len(x.Parts))
		for i, part := range x.Parts {
			parts[i] = g.hold(part, r)
		}
	}
	for _, part := range parts {
		g.value(part, r)
		r += part.Type().Words()
	}
}

func (g *generator) unary(x *ir.Unary, r int) {
	double := x.Type().Words() == 2
	switch {
	case x.Op == ir.Not:
		g.truth(x, r)
	case x.Op == ir.Abs && double:
		g.emit(isa.DLM, r, g.locate(x.X, r))
	case x.Op == ir.Abs:
		g.emit(isa.LMA, r, g.fetch(x.X, r))
	case double:
		g.emit(isa.DLN, r, g.locate(x.X, r))
		if x.Op == ir.Neg {
			g.emit(isa.DA, r, g.locate(ir.Zero(ir.Double), r))
		}
	default:
		g.emit(isa.LNA, r, g.fetch(x.X, r))
		if x.Op == ir.Neg {
			g.plusZero(r)
		}
	}
}

// plusZero turns minus zero into plus zero, which the tests would tell apart.
func (g *generator) plusZero(r int) { g.emit(isa.AA, r, immediate(0)) }

var (
	integerOps = map[ir.Op]isa.Op{
		ir.Add: isa.AA, ir.Sub: isa.ANA, ir.Mul: isa.MSI, ir.Div: isa.DI, ir.Rem: isa.DI,
		ir.And: isa.AND, ir.Or: isa.OR, ir.Xor: isa.XOR,
		ir.ShiftLeft: isa.LSSL, ir.ShiftRight: isa.SSL, ir.ShiftRightSigned: isa.SSA,
	}
	realOps   = map[ir.Op]isa.Op{ir.Add: isa.FA, ir.Sub: isa.FAN, ir.Mul: isa.FM, ir.Div: isa.FD}
	doubleOps = map[ir.Op]isa.Op{ir.Add: isa.DFA, ir.Sub: isa.DFAN, ir.Mul: isa.DFM, ir.Div: isa.DFD}
)

func (g *generator) binary(x *ir.Binary, r int) {
	t := x.Y.Type()
	switch {
	case x.Op >= ir.Eq:
		g.truth(x, r)
	case x.Op >= ir.ShiftLeft:
		g.shift(x, r)
	case t.Is(ir.Real) && x.Op <= ir.Div:
		g.emit(realOps[x.Op], r, g.locate(g.arrange(x, r, r+1), r+1))
	case t.Is(ir.Double):
		g.emit(doubleOps[x.Op], r, g.locate(g.arrange(x, r, r+2), r+2))
	case x.Op == ir.Div || x.Op == ir.Rem:
		g.divide(x, r)
	case t.Words() == 1:
		g.emit(integerOps[x.Op], r, g.fetch(g.arrange(x, r, r+1), r+1))
		if x.Op >= ir.And {
			g.emit(isa.LA, r, register(r+1))
		} else if n, constant := ir.IntValue(x.Y); x.Op == ir.Mul && (!constant || n <= 0) {
			g.plusZero(r)
		}
	default:
		panic(fmt.Sprintf("codegen: no operation %d on type %s", x.Op, t))
	}
}

// arrange is operands, but lets the two change places where that saves a load and a store.
func (g *generator) arrange(x *ir.Binary, r, next int) ir.Expr {
	commutes := x.Op == ir.Add || x.Op == ir.Mul || x.Op >= ir.And
	if !commutes {
		return g.operands(x.X, x.Y, r, next)
	}
	if disturbs(x.Y, next) {
		left := g.hold(x.X, r)
		g.value(x.Y, r)
		return left
	}
	if _, compound := x.Y.(*ir.Binary); compound && isSimple(x.X) {
		g.value(x.Y, r)
		return x.X
	}
	g.value(x.X, r)
	return x.Y
}

func isSimple(x ir.Expr) bool {
	switch x.(type) {
	case *ir.Var, *ir.Const:
		return true
	}
	return false
}

func (g *generator) divide(x *ir.Binary, r int) {
	divisor := g.fetch(g.operands(x.X, x.Y, r, r+2), r+2)
	g.emit(isa.DSA, r, operand{u: 36})
	g.emit(isa.DI, r, divisor)
	if x.Op == ir.Rem {
		g.emit(isa.LA, r, register(r+1))
	}
	g.plusZero(r)
}

func (g *generator) shift(x *ir.Binary, r int) {
	count := g.operands(x.X, x.Y, r, r+1)
	if n, constant := ir.IntValue(count); constant && n >= 0 && n <= 72 {
		g.emit(integerOps[x.Op], r, operand{u: int(n)})
		return
	}
	g.emit(integerOps[x.Op], r, g.at(count, r+1, 1))
}

func (g *generator) convert(x *ir.Convert, r int) {
	// The characteristics at which the last bit of the fraction counts one.
	const single, double = 0o200 + 27, 0o2000 + 60
	switch from := x.X.Type(); {
	case from.Is(ir.Real):
		g.emit(isa.FEL, r, g.locate(x.X, r))
	case from.Is(ir.Double):
		g.emit(isa.FCL, r, g.locate(x.X, r))
	case x.T.Is(ir.Real):
		g.value(x.X, r)
		g.emit(isa.LA, r+1, immediate(single))
		g.emit(isa.LCF, r+1, register(r))
		g.emit(isa.LA, r, register(r+2))
	default:
		g.value(x.X, r)
		g.emit(isa.DSA, r, operand{u: 36})
		g.emit(isa.LA, r+2, immediate(double))
		g.emit(isa.DFP, r+2, register(r))
		g.emit(isa.DL, r, register(r+3))
	}
}

func (g *generator) conditional(x *ir.Cond, r int) {
	other, end := g.newLabel(), g.newLabel()
	if _, guard := x.Else.(*ir.Trap); guard {
		g.branch(x.If, true, other, r)
		g.value(x.Else, r)
		g.place(other)
		g.value(x.Then, r)
		return
	}
	g.branch(x.If, false, other, r)
	g.value(x.Then, r)
	g.jump(end)
	g.place(other)
	g.value(x.Else, r)
	g.place(end)
}

// truth gives a condition the value 1 or 0.
func (g *generator) truth(x ir.Expr, r int) {
	g.conditional(&ir.Cond{If: x, Then: ir.Truth(true), Else: ir.Truth(false)}, r)
}
