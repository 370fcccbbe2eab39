package exec8

import (
	"fmt"
	"strings"

	"u1108/cpu/isa"
	"u1108/cpu/word"
	"u1108/exec8/internal/dump"
	"u1108/images/deck"
)

// routine is what IALL$ registers.
type routine struct {
	mask    word.Word
	address int
}

func (r routine) takes(c contingency) bool { return r.mask>>(c-1)&1 != 0 }

// raise makes the activity take a fault before its next instruction.
func (a *activity) raise(f *fault) {
	a.raised = append(a.raised, f)
	a.run.m.dispatcher.Recall(a.Thread)
}

// handle takes a fault of the instruction at an address: by the registered
// routine, or else in the standard way.
func (a *activity) handle(f *fault, address int) {
	switch kind := f.contingency(); {
	case a.enterRoutine(f, address), kind == operatorInterrupt:
	case kind == floatingOverflow, kind == floatingUnderflow, kind == divideFault:
		a.clearResult(f.instruction)
	default:
		a.printFault(f, address)
		a.exitInError()
	}
}

// enterRoutine stores what happened in the routine's first two words, and enters it at the third:
//
//	S1 error type | S2 error code | S3 contingency type | H2 address of the instruction
//	                                                      H2 address of the packet
func (a *activity) enterRoutine(f *fault, address int) bool {
	p, kind := a.program, f.contingency()
	r := a.contingencies
	if a.inRoutine || !r.takes(kind) && !p.contingencies.takes(kind) {
		return false
	}
	if !r.takes(kind) {
		// The activities share the program's routine, one at a time.
		a.run.m.tasks.Until(func() bool { return p.inRoutine == nil })
		r, p.inRoutine = p.contingencies, a
	}
	a.inRoutine = true
	words, ok := p.read(r.address, 2)
	if !ok || !r.takes(kind) {
		a.leaveRoutine()
		return false
	}
	words[0] = word.Halves(word.Word(f.class)<<12|word.Word(f.code)<<6|word.Word(kind), word.Word(address))
	if kind == errorMode {
		words[1] = word.Halves(0, word.Word(f.packet))
	}
	p.write(r.address, words...)
	a.Jump(r.address + 2)
	return true
}

func (a *activity) leaveRoutine() {
	a.inRoutine = false
	if p := a.program; p.inRoutine == a {
		p.inRoutine = nil
		p.wake()
	}
}

// clearResult zeroes the registers in which a faulting instruction would have left its result.
func (a *activity) clearResult(instruction word.Word) {
	decoded := isa.Decode(instruction)
	first, last := decoded.A, decoded.A+1
	switch decoded.Op {
	case isa.FCL:
		last = first
	case isa.LCF, isa.DSF:
		first = last
	case isa.DFP:
		first, last = last, last+1
	}
	for n := first; n <= last; n++ {
		a.setA(n, 0)
	}
}

func (a *activity) printFault(f *fault, address int) {
	r := a.run
	line := fmt.Sprintf("%s  REENT ADR:  %06o", f.title(), address+1)
	if f.packet != 0 {
		line += fmt.Sprintf("  PACKET ADR:  %06o", f.packet)
	}
	lastWords := ""
	if last := strings.TrimSpace(a.program.lastPrinted); f.class == classERR && last != "" {
		lastWords = ", after printing: " + deck.Visible(last)
	}
	r.complainWithDetail(line, f.cause, lastWords)
	if r.terminal == nil {
		dump.Registers(r.print, "XAR", a.Register)
	}
	r.m.traceFault(a, strings.TrimSpace(f.title())+": "+f.cause)
}

// IALL$: A0 has the mask in T1, 1 in S3 for this activity alone, and the routine in H2.
func (a *activity) registerRoutine() error {
	r := routine{mask: a.A(0).Third(1), address: int(a.A(0).H2())}
	switch {
	case r.address == 0:
		r.mask = 0
	case r.mask != 0 && !a.program.holds(r.address, 3):
		return requestError(0o02, "IALL$: the routine at %06o is outside the program", r.address)
	}
	if a.A(0).Sixth(3)&1 != 0 {
		a.contingencies = r
	} else {
		a.program.contingencies = r
	}
	return nil
}

// interruptByOperator serves the II keyin and @@X C, and reports whether the program wanted it.
func (p *program) interruptByOperator() bool {
	for _, a := range p.activities {
		if a.inII {
			a.inII = false
			a.Task.Wake()
			return true
		}
	}
	for _, a := range p.activities {
		if a.contingencies.takes(operatorInterrupt) || p.contingencies.takes(operatorInterrupt) {
			a.raise(&fault{kind: operatorInterrupt})
			return true
		}
	}
	return false
}
