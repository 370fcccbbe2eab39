package codegen

import (
	"u1108/algol/internal/ir"
	"u1108/cpu/isa"
)

// target is a label of the program. A jump from its own frame and dynamic block
// goes straight to it; any other goes by a landing that cuts the stack back.
type target struct {
	owner   *procedure
	dynamic *dynamicBlock
	direct  label
	far     label // the landing of a label value
	jumps   []localJump
}

type localJump struct {
	address int
	dynamic *dynamicBlock
}

func (g *generator) declareTarget(name *ir.Target) {
	t := &target{owner: g.current, direct: g.newLabel()}
	g.targets[name] = t
	g.current.targets = append(g.current.targets, t)
}

func (g *generator) mark(name *ir.Target) {
	t := g.targets[name]
	t.dynamic = g.current.dynamic
	g.place(t.direct)
	if name.Name != "" {
		g.nameCode(name.Name, t.direct)
	}
}

// landing returns the address for a label value. If the owner has been
// compiled already, the landing is put after the procedure in hand.
func (t *target) landing(g *generator) label {
	if t.far == 0 {
		t.far = g.newLabel()
		g.unlanded = append(g.unlanded, t)
	}
	return t.far
}

func (g *generator) goTo(x ir.Expr) {
	if known, ok := x.(*ir.LabelValue); ok {
		if t := g.targets[known.Target]; t.owner == g.current {
			address := g.emit(isa.J, 0, t.direct.operand().noted(known.Target.Name))
			t.jumps = append(t.jumps, localJump{address, g.current.dynamic})
			return
		}
	}
	nowhere := g.newLabel()
	g.value(x, result)
	g.emit(isa.JZ, result, nowhere.operand())
	g.emit(isa.J, 0, indexed(result, 0))
	g.place(nowhere)
}

// landings follows the code of a procedure, when the blocks of its labels are known.
func (g *generator) landings() {
	for _, t := range g.current.targets {
		var near label
		for _, jump := range t.jumps {
			if jump.dynamic == t.dynamic {
				continue
			}
			if near == 0 {
				near = g.newLabel()
				g.place(near)
				g.arrive(t)
			}
			g.code[jump.address].index = int32(near)
		}
	}
	for _, t := range g.unlanded {
		g.place(t.far)
		g.emit(isa.SSL, result, operand{u: 18})
		g.emit(isa.LX, frameBase, register(result))
		g.arrive(t)
	}
	g.unlanded = nil
}

// arrive gives back what the stack holds beyond the target's block, and jumps there.
func (g *generator) arrive(t *target) {
	top := indexed(frameBase, t.owner.size).part(isa.U)
	if t.dynamic != nil {
		h := g.homes[t.dynamic.top]
		top = choose(h.owner == nil, static(h.counter, h.offset), indexed(frameBase, h.offset))
	}
	g.emit(isa.LX, stackTop, top)
	g.forgetLimit()
	g.jump(t.direct)
}
