package cpu

import (
	"u1108/cpu/isa"
	"u1108/cpu/word"
)

type registerFile = [isa.NumRegisters]word.Word

// CPU is one processor. It starts out stopped, in executive mode, with every register zero.
type CPU struct {
	Number int

	machine *Machine
	core    *Core

	reg    *registerFile // in core's cells while this processor has its turn, else parked
	parked registerFile
	p      int   // absolute
	space  Space // without carry and overflow, which the adder holds
	adder  adder

	running      bool
	time         Time // how far this processor has got
	limit        Time // the end of its turn
	spent        Time // the part of time in which it obeyed no instructions
	instructions int64

	in      instruction // the one being obeyed
	nextPSR delayedPSR

	interrupts
	timer         realTimeClock
	channels      [NumChannels]Channel
	channelSelect int
	lastAddress   int // the last address register, which only parity errors would use

}

// delayedPSR is the work of an LPS, waiting for the next instruction to end.
type delayedPSR struct {
	value PSR
	wait  int // instructions still to end, the LPS included
}

// adder remembers the operands of the last addition. Most programs never ask for
// carry or overflow, so these are worked out only on demand.
type adder struct{ a, b word.Word }

func (ad adder) carry() bool { return ad.a >= ad.b.Not() }

func (ad adder) overflow() bool {
	return !(ad.a ^ ad.b).Negative() && (ad.a ^ word.Add(ad.a, ad.b)).Negative()
}

// adders holds an addition that leaves each carry and overflow, 0 or 1.
var adders = [2][2]adder{
	{{0, 0}, {word.MaxInt, word.MaxInt}},
	{{word.Mask, word.Mask}, {word.Sign, word.Sign}},
}

// Start lets the processor run from P.
func (c *CPU) Start() {
	c.running = true
	c.Spend(c.machine.Clock.now - c.time)
}

// Stop holds the processor until the next Start.
func (c *CPU) Stop() { c.running = false }

// Spend delays the processor by d, as for work that a hosted executive does on it.
func (c *CPU) Spend(d Time) {
	d = max(d, 0)
	c.time += d
	c.spent += d
}

// Cycles returns the time that the processor has spent on instructions.
func (c *CPU) Cycles() Time { return c.time - c.spent }

// Instructions returns how many the processor has obeyed. A repeated instruction
// counts once, and so does an EX with its target.
func (c *CPU) Instructions() int64 { return c.instructions }

// Reg returns the control register at an address such as isa.A0.
func (c *CPU) Reg(address int) word.Word {
	if address == isa.R0 {
		return c.readTimer()
	}
	return c.reg[address]
}

// SetReg loads a control register. Loading R0 sets the real-time clock.
func (c *CPU) SetReg(address int, w word.Word) {
	c.reg[address] = w & word.Mask
	if address == isa.R0 {
		c.setTimer()
	}
}

// P returns the relative address of the next instruction.
func (c *CPU) P() int { return c.space.relative(c.p) }

// Jump makes a relative address the next instruction's.
func (c *CPU) Jump(relative int) { c.p, _ = c.space.Absolute(relative) }

// Instruction returns the word that the processor will obey next.
func (c *CPU) Instruction() word.Word {
	if c.vector != 0 {
		return c.core.Read(c.lowCore(int(c.vector)))
	}
	return c.core.Read(c.p)
}

// Space returns the processor state register and the storage limits.
func (c *CPU) Space() Space {
	s := c.space
	if c.adder.carry() {
		s.PSR |= Carry
	}
	if c.adder.overflow() {
		s.PSR |= Overflowed
	}
	return s
}

func (c *CPU) setPSR(psr PSR) {
	c.space.PSR = psr &^ (Carry | Overflowed)
	c.adder = adders[psr/Carry&1][psr/Overflowed&1]
}

// State is all that a user's activity has in a processor.
type State struct {
	Reg [isa.R15 + 1]word.Word // by address; the protected 040 to 0100 are left out
	P   int                    // relative
	Space
}

// Save returns the state of the activity on the processor.
func (c *CPU) Save() State {
	s := State{P: c.P(), Space: c.Space()}
	copyUserRegisters(s.Reg[:], c.reg[:])
	return s
}

// Restore puts an activity on the processor.
func (c *CPU) Restore(s State) {
	copyUserRegisters(c.reg[:], s.Reg[:])
	c.setPSR(s.PSR)
	c.space.Limits = s.Limits
	c.Jump(s.P)
	c.in.unfinished = false
}

func copyUserRegisters(to, from []word.Word) {
	for r := range isa.InputACR {
		to[r] = from[r] & word.Mask
	}
	for r := isa.R1; r <= isa.R15; r++ {
		to[r] = from[r] & word.Mask
	}
}

// protected reports whether a store into a control register is a guard fault.
func (c *CPU) protected(address int) bool {
	return c.space.PSR&Guard != 0 && (isa.InputACR <= address && address <= isa.R0 || address >= isa.ExecR0)
}

// register returns the address of the control register that an a or x field names.
func (c *CPU) register(form isa.Form, field int) int {
	if c.space.PSR&ExecRegisters != 0 {
		switch form {
		case isa.RegA, isa.RegX:
			field += isa.ExecX0
		case isa.RegR:
			field += isa.ExecR0 - isa.R0
		}
	}
	return form.Base() + field
}
