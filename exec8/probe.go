package exec8

import (
	"u1108/cpu/word"
	"u1108/exec8/internal/control"
	"u1108/images/element"
)

// tracing is the machine's link to a tracer or a debugger.
type tracing struct {
	tracer  func(Probe) (stop bool)
	stopped bool     // by a fault
	faulted []func() // let the activities that stopped it go on
}

// Trace has a function called before each instruction of a user program, and
// when an activity is about to end in error. If it returns true, Run returns
// Stopped, and the next Run goes on from there. Nil restores full speed.
func (m *Machine) Trace(tracer func(Probe) (stop bool)) {
	m.tracer, m.hardware.SingleStep = tracer, tracer != nil
}

// traceProcessors shows the tracer each instruction that it has not seen, and reports whether to stop.
func (m *Machine) traceProcessors() bool {
	for _, p := range m.dispatcher.Processors {
		if t := p.Thread; t != nil && !t.Traced && m.tracer != nil {
			a := t.Owner.(*activity)
			probe := Probe{a: a, first: a.first}
			if t.Traced, a.first = true, false; m.tracer(probe) {
				return true
			}
		}
	}
	return false
}

func (m *Machine) traceFault(a *activity, cause string) {
	if m.tracer != nil && m.tracer(Probe{a: a, fault: cause}) {
		m.stopped = true
		m.tasks.Wait(func(done func()) { m.faulted = append(m.faulted, done) })
	}
}

func (m *Machine) resume() {
	for _, done := range m.faulted {
		done()
	}
	m.stopped, m.faulted = false, nil
}

// Probe gives access to an activity until the machine runs again. Its addresses are relative.
type Probe struct {
	a     *activity
	first bool
	fault string
}

// RunID returns that of the activity's run.
func (p Probe) RunID() string { return p.a.run.id }

// Program returns the name of the absolute element.
func (p Probe) Program() string { return p.a.program.absolute.item.FullName() }

// First reports whether the program is at its first instruction.
func (p Probe) First() bool { return p.first }

// Fault says why the activity is about to end in error, and is otherwise empty.
func (p Probe) Fault() string { return p.fault }

// P returns the address of the next instruction.
func (p Probe) P() int { return p.a.P() }

// Jump sets the address of the next instruction.
func (p Probe) Jump(address int) { p.a.Jump(address & int(word.HalfMask)) }

// userRegisters is the number of control-register addresses that an activity keeps.
const userRegisters = 0o120

// Register returns the control register at an address, such as isa.A0.
func (p Probe) Register(address int) word.Word {
	if address < 0 || address >= userRegisters {
		return 0
	}
	return p.a.Register(address)
}

// SetRegister sets one of the activity's own registers, and ignores any other.
func (p Probe) SetRegister(address int, w word.Word) {
	if address >= 0 && address < 0o40 || address > 0o100 && address < userRegisters {
		p.a.SetRegister(address, w)
	}
}

// Load returns a word of the program, or false if the address is outside it.
func (p Probe) Load(address int) (word.Word, bool) {
	words, ok := p.a.program.read(address, 1)
	if !ok {
		return 0, false
	}
	return words[0], true
}

// Store sets a word of the program, or returns false if the address is outside it.
func (p Probe) Store(address int, w word.Word) bool { return p.a.program.write(address, w&word.Mask) }

// Parts returns the program's diagnostic tables, or nil if it has none.
func (p Probe) Parts() []element.Part {
	parts, _ := element.DecodeParts(p.a.program.absolute.text)
	return parts
}

// Source returns the text that the run translated into an element, or failing
// that the symbolic element of that name in TPF$. It is nil if there is neither.
func (p Probe) Source(element string) []string {
	r := p.a.run
	if lines := r.translated[element]; lines != nil {
		return lines
	}
	text, _ := r.symbolic(control.ElementName{Element: element})
	return text.lines
}

// Abort ends the run.
func (p Probe) Abort() { p.a.run.abort(&refusal{"RUN ABORTED", "the run was ended from the debugger"}) }
