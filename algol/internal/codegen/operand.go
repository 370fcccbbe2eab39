package codegen

import (
	"u1108/algol/internal/ir"
	"u1108/cpu/isa"
	"u1108/cpu/word"
)

// base says what the collector adds to an operand's u field.
type base uint8

const (
	noBase base = iota
	counterBase
	externalBase
	labelBase
)

// operand is the j, x and u fields of an instruction.
type operand struct {
	j, x, u int
	base    base
	index   int // of the counter, the external or the label
	note    string
}

func register(address int) operand { return operand{u: address} }
func indexed(x, u int) operand     { return operand{x: x, u: u} }
func immediate(n int) operand      { return operand{j: isa.U, u: n} }

func static(counter, offset int) operand {
	return operand{base: counterBase, index: counter, u: offset}
}

func (l label) operand() operand { return operand{base: labelBase, index: int(l)} }

func (o operand) part(j int) operand        { o.j = j; return o }
func (o operand) plus(words int) operand    { o.u += words; return o }
func (o operand) noted(note string) operand { o.note = note; return o }

func (o operand) isRegister() bool {
	return o.base == noBase && o.x == 0 && o.j == isa.W
}

// disturbs reports whether evaluating x from register r on could change the registers below r.
func disturbs(x ir.Expr, r int) bool {
	switch x.(type) {
	case *ir.Var, *ir.Const:
		return false
	}
	return r > lastOperand || calls(x)
}

// calls reports whether x holds anything that starts afresh at A2.
func calls(x ir.Expr) bool {
	switch x := x.(type) { // the commonest, without the cost of a walk
	case *ir.Var, *ir.Const:
		return false
	case *ir.Address:
		return calls(x.X)
	case *ir.Mem:
		return calls(x.Address)
	case *ir.Binary:
		return calls(x.X) || calls(x.Y)
	}
	return ir.Contains(x, func(n ir.Node) bool {
		switch n.(type) {
		case *ir.Call, *ir.CallClosure, *ir.CallLinked, *ir.Request, *ir.Allocate, *ir.Seq:
			return true
		}
		return false
	})
}

// fetch returns an operand for an instruction that honours the j field.
// It may use A0, and the registers from r on.
func (g *generator) fetch(x ir.Expr, r int) operand {
	switch x := x.(type) {
	case *ir.Const:
		const half = 1 << 17
		if w := x.Words[0]; w < word.HalfMask {
			return immediate(int(w))
		} else if w != word.Mask && w.Not() < half {
			return immediate(int(w.H2())).part(isa.XU)
		}
	case *ir.Address:
		return g.locate(x.X, r).part(isa.U)
	case *ir.Field:
		if v, simple := x.X.(*ir.Var); ir.IsPlace(x.X) && (!simple || v.Register == 0) {
			return g.locate(x.X, r).part(x.J)
		}
	}
	return g.locate(x, r)
}

// locate returns the whole-word operand at which the value of x can be found.
// It may use A0, and the registers from r on.
func (g *generator) locate(x ir.Expr, r int) operand {
	switch x := x.(type) {
	case *ir.Const:
		return g.literal(x.Words)
	case *ir.Var:
		return g.variable(x).noted(x.Name)
	case *ir.Mem:
		return g.at(x.Address, r, x.T.Words())
	case *ir.Element:
		return g.at(x.Address(), r, x.T.Words())
	case *ir.Part:
		return g.locate(x.X, r).plus(x.Offset)
	}
	g.value(x, r)
	return register(r)
}

func (g *generator) variable(v *ir.Var) operand {
	if v.Register != 0 {
		return register(v.Register)
	}
	h, known := g.homes[v]
	switch {
	case !known && v.Symbol != "":
		return g.external(v.Symbol)
	case !known && v.Static:
		h = g.allocateStatic(v)
	case !known:
		panic("codegen: no block declares the variable " + v.Name)
	}
	if h.owner == nil {
		return static(h.counter, h.offset)
	}
	return indexed(g.frameOf(h.owner), h.offset)
}

// frameOf returns an index register that holds the frame of an enclosing procedure.
func (g *generator) frameOf(owner *procedure) int {
	x := frameBase
	for p := g.current; p != owner; p = p.parent {
		g.emit(isa.LA, isa.A0, indexed(x, staticLink).part(isa.H1))
		x = isa.A0
	}
	return x
}

// at returns the operand for some words at an address.
func (g *generator) at(address ir.Expr, r, words int) operand {
	const maxOffset = 0o70000
	offset := 0
	for {
		sum, ok := address.(*ir.Binary)
		if !ok || sum.Op != ir.Add {
			break
		}
		n, constant := ir.IntValue(sum.Y)
		if !constant || n < 0 || int64(offset)+n > maxOffset {
			break
		}
		address, offset = sum.X, offset+int(n)
	}
	switch a := address.(type) {
	case *ir.Address:
		return g.locate(a.X, r).plus(offset)
	case *ir.Var:
		if a.Register != 0 && a.Register <= isa.X15 {
			return indexed(a.Register, offset)
		}
	}
	o := g.fetch(address, r)
	// A2 and A3 can index, unless loading the value would overwrite them half way.
	if o.isRegister() && o.u <= isa.X15 && words <= 2 {
		return indexed(o.u, offset)
	}
	g.emit(isa.LA, isa.A0, o)
	return indexed(isa.A0, offset)
}

// load brings words from an operand into the registers from r on.
func (g *generator) load(r int, from operand, words int) {
	if !from.isRegister() || from.u != r {
		g.transfer(isa.LA, isa.DL, r, from, words)
	}
}

func (g *generator) store(r int, to operand, words int) { g.transfer(isa.SA, isa.DS, r, to, words) }

func (g *generator) transfer(single, double isa.Op, r int, o operand, words int) {
	for i := 0; i < words; i += 2 {
		if i+1 < words {
			g.emit(double, r+i, o.plus(i))
		} else {
			g.emit(single, r+i, o.plus(i))
		}
	}
}

// hold evaluates x from register r on, and keeps it where no call can change it.
func (g *generator) hold(x ir.Expr, r int) ir.Expr {
	if _, constant := x.(*ir.Const); constant {
		return x
	}
	v := g.temporary(x.Type())
	g.value(x, r)
	g.store(r, g.variable(v), v.T.Words())
	return v
}

// operands leaves x in register r, and returns y in a form that can be
// fetched from register next on without disturbing it.
func (g *generator) operands(x, y ir.Expr, r, next int) ir.Expr {
	if disturbs(y, next) {
		x = g.hold(x, r)
		y = g.hold(y, r)
	}
	g.value(x, r)
	return y
}
