package dispatch

import (
	"u1108/cpu"
	"u1108/cpu/word"
	"u1108/exec8/internal/storage"
	"u1108/exec8/internal/task"
)

// Thread is an activity as the processors see it.
type Thread struct {
	Program *Program
	Task    *task.Task
	Owner   any
	// RealTime and Urgent lift the thread above its program's level.
	RealTime, Urgent bool
	// Traced is cleared after each instruction or interrupt, when single-stepping.
	Traced bool

	state     cpu.State
	on        *Processor
	computing bool
	fresh     bool // it has not been running at a tick since it last waited
	layout    int
	stop      cpu.Stop
}

// NewThread returns a thread of p that starts at an address, with registers of zero.
func (p *Program) NewThread(entry int, designators cpu.PSR) *Thread {
	t := &Thread{Program: p, layout: -1}
	t.state.P = entry
	t.state.Space = cpu.UserSpace(p.Space.Bank(storage.I), p.Space.Bank(storage.D))
	t.state.PSR |= designators
	return t
}

// Register returns a control register.
func (t *Thread) Register(r int) word.Word {
	if t.on != nil {
		return t.on.Reg(r)
	}
	return t.state.Reg[r]
}

// SetRegister sets a control register.
func (t *Thread) SetRegister(r int, w word.Word) {
	if t.on != nil {
		t.on.SetReg(r, w&word.Mask)
	} else {
		t.state.Reg[r] = w & word.Mask
	}
}

// P returns the relative address of the next instruction.
func (t *Thread) P() int {
	if t.on != nil {
		return t.on.P()
	}
	return t.state.P
}

// Jump sets the relative address of the next instruction.
func (t *Thread) Jump(address int) {
	if t.on != nil {
		t.on.Jump(address)
	} else {
		t.state.P = address
	}
}

// PSR returns the processor state register.
func (t *Thread) PSR() cpu.PSR {
	if t.on != nil {
		return t.on.Space().PSR
	}
	return t.state.PSR
}

// SetDesignators sets the bits of the state register that are in mask.
func (t *Thread) SetDesignators(mask, bits cpu.PSR) {
	if t.on != nil {
		t.state = t.on.Save()
	}
	if t.state.PSR = t.state.PSR&^mask | bits&mask; t.on != nil {
		t.on.Restore(t.state)
	}
}

// Spend charges for the Exec's work on a request, which keeps the processor from other work.
func (t *Thread) Spend(overhead cpu.Time) {
	if t.on != nil {
		t.on.Spend(overhead)
		t.on.charge()
	}
	t.Program.Account.Charge(overhead)
}

// Running reports whether t has a processor.
func (t *Thread) Running() bool { return t.on != nil }

// Computing reports whether t has a processor or wants one.
func (t *Thread) Computing() bool { return t.computing }

func (t *Thread) level() int {
	switch {
	case t.RealTime:
		return RealTime
	case t.Urgent, t.fresh && t.Program.Interactive:
		return Urgent
	}
	return t.Program.Level
}
