package cpu

import (
	"u1108/cpu/isa"
	"u1108/cpu/word"
)

// instruction is the instruction being obeyed, and what has been worked out about it.
type instruction struct {
	address int // absolute
	started Time
	word    word.Word
	row     *isa.Row
	j       int // the partial word; isa.W for an operation that has none
	a       int // the address of the register that a names; else the bare field

	u        int       // the effective address
	absolute bool      // u is not to be relocated
	stepped  int       // the index register that forming u incremented, or -1
	modifier word.Word // of that register, before the increment
	pair     word.Pair

	remote     bool // reached by EX or by an interrupt, and so not to be broken into
	unfinished bool // a repeated instruction has more to do
	fault      Interrupt
	cause      string
}

// A chain of indirect words or of EX holds off interrupts. In guard mode that is a fault
// after 100 µs. Otherwise the processor would hang, and faults once the chain must be a loop.
const (
	guardedChain   = 100 * Microsecond
	unguardedChain = CoreSize * isa.IndirectTime
)

// step obeys one instruction. It is the definition of the processor.
func (c *CPU) step() {
	in := &c.in
	in.address, in.started = c.p, c.time
	in.fault, in.unfinished = 0, false
	in.word, in.remote = c.Instruction(), c.vector != 0
	c.vector = 0
	if !in.remote {
		c.p = (c.p + 1) & addressMask
	}
	if in.remote || !c.space.checks(jumping) || c.space.holds(in.address) {
		c.obey()
	} else {
		in.word, in.u = 0, c.space.relative(in.address)
		c.time += Time(isa.Illegal.Row().Time)
		c.guardFault("instruction outside the storage limits")
	}
	if in.unfinished {
		c.p = in.address
		return
	}
	c.finish()
}

// obey carries out c.in.word, following any EX to its target.
func (c *CPU) obey() {
	in := &c.in
	op := c.decode()
	for op == isa.EX {
		if !c.formAddress() || !c.follow(&in.word) {
			return
		}
		in.remote = true
		op = c.decode()
	}
	switch {
	case op == isa.Illegal:
		in.fault = IllegalInstruction
	case in.row.Privileged && c.space.PSR&Guard != 0:
		c.guardFault("privileged instruction")
	case in.row.Operand == isa.Repeat:
		c.repeat(op)
	case c.storesOwnIndex():
		if before := c.Reg(in.a); c.formAddress() {
			behaviours[op](c, before, 0)
		}
	case c.formAddress():
		if u, ok := c.operand(); ok {
			behaviours[op](c, c.Reg(in.a), u)
		}
	}
}

// storesOwnIndex reports whether the instruction stores the register that it increments.
// It is then stored as it was before, as period programs that number a table's entries expect.
func (c *CPU) storesOwnIndex() bool {
	in := &c.in
	if in.row.Operand != isa.Write || in.word&hBit == 0 {
		return false
	}
	x := int(in.word.Bits(21, 18))
	return x != 0 && c.register(isa.RegX, x) == in.a
}

// decode takes c.in.word apart and charges its basic time.
func (c *CPU) decode() isa.Op {
	in := &c.in
	op := isa.OpOf(in.word)
	in.row = op.Row()
	in.j, in.a = c.fields(in.word, in.row)
	in.u = int(in.word & 0o177777)
	c.time += Time(in.row.Time)
	return op
}

// fields returns what the j and a fields of an instruction mean in the present state.
func (c *CPU) fields(w word.Word, row *isa.Row) (j, a int) {
	if row.Form == isa.AnyReg {
		return isa.W, int(w.Bits(28, 22))
	}
	if row.HasPartial() {
		j = int(w.Bits(29, 26))
	}
	return j, c.register(row.Form, int(w.Bits(25, 22)))
}

// finish counts the instruction, lets an earlier LPS take effect, and raises any fault.
func (c *CPU) finish() {
	c.instructions++
	fault := c.in.fault
	if next := &c.nextPSR; next.wait > 0 {
		if next.wait--; next.wait == 0 {
			c.setPSR(next.value)
		}
	}
	switch {
	case fault == 0:
	case c.machine.hosted:
		stop := c.report(Interrupted)
		stop.Interrupt = fault
		if fault == GuardMode {
			stop.Cause = c.in.cause
		}
	default:
		c.enter(fault)
	}
}

func (c *CPU) guardFault(cause string) { c.in.fault, c.in.cause = GuardMode, cause }

// Bits of an instruction or an indirect word.
const (
	hBit word.Word = 1 << 17
	iBit word.Word = 1 << 16
)

// formAddress works out U: index, increment, and go round again while indirect.
// It reports false after a fault.
func (c *CPU) formAddress() bool {
	in := &c.in
	in.absolute, in.stepped = false, -1
	for w := in.word; ; {
		x := int(w.Bits(21, 18))
		if x == 0 && in.j >= isa.U {
			in.u = int(word.AddHalf(w, 0)) // through the index adder, which loses −0
			return true
		}
		in.u = int(w & 0o177777)
		if x != 0 {
			in.u = c.index(in.u, c.register(isa.RegX, x), w&hBit != 0)
		}
		if w&iBit == 0 {
			return true
		}
		if c.space.PSR&BaseSuppression != 0 {
			in.absolute = true
			return true
		}
		c.time += isa.IndirectTime
		if !c.follow(&w) {
			return false
		}
	}
}

// index adds the modifier of a register to u, and increments the register if asked.
func (c *CPU) index(u, register int, increment bool) int {
	x := c.reg[register]
	if increment {
		c.reg[register], c.in.stepped, c.in.modifier = x.Stepped(), register, x.H2()
	}
	return int(word.AddHalf(word.Word(u), x))
}

// follow reads the next link of a chain. It comes from core even if U is below 0200.
func (c *CPU) follow(w *word.Word) bool {
	elapsed := c.time - c.in.started
	if elapsed > unguardedChain || elapsed > guardedChain && c.space.PSR&Guard != 0 {
		c.guardFault("endless chain of indirect addresses or EX")
		return false
	}
	address, ok := c.locate(c.in.u, reading)
	if ok {
		*w = c.core.Read(address)
	}
	return ok
}
