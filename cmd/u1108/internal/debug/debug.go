// Package debug is a debugger for user programs, worked by lines of text. It
// looks at the machine before each instruction, and only while it has a reason to.
package debug

import (
	"fmt"
	"slices"

	"u1108/cpu/word"
	"u1108/images/element"
)

// Target is an activity about to obey an instruction. Addresses are relative ones.
type Target interface {
	RunID() string
	Program() string
	First() bool   // the program has not yet obeyed any
	Fault() string // why the activity is about to end in error, if it is
	P() int
	Jump(address int)
	Register(address int) word.Word
	SetRegister(address int, w word.Word)
	Load(address int) (word.Word, bool)
	Store(address int, w word.Word) bool
	Parts() []element.Part
	Source(element string) []string
	Abort()
}

// trap is a breakpoint, or a watch on a word.
type trap struct {
	number  int
	runID   string
	address int
	name    string
	watch   bool
	value   word.Word // of a watched word, when last seen
}

// Debugger holds the traps, and the program while it is stopped.
type Debugger struct {
	// OnQuit, if set, is called when the user quits.
	OnQuit func()

	print       func(line string)
	eachProgram bool // stop before the first instruction of every program

	target  Target // nil while the machine runs
	program *program
	runID   string // of the run last stopped
	lastP   int    // where that run last was

	traps    []*trap
	numbered int
	stopping bool
	until    func(t Target) bool // ends a step of the run last stopped
	repeat   string              // what an empty line does
}

// New returns a debugger that prints its replies. It lets the machine run until told to stop it.
func New(print func(line string)) *Debugger { return &Debugger{print: print} }

// StopEachProgram has every program stop before its first instruction.
func (d *Debugger) StopEachProgram() { d.eachProgram = true }

// Stopped reports whether the machine must wait for a command.
func (d *Debugger) Stopped() bool { return d.target != nil }

// Armed reports whether Check needs to be called.
func (d *Debugger) Armed() bool {
	return d.eachProgram || d.stopping || d.until != nil || len(d.traps) > 0
}

// Stop asks for a stop at the next instruction of any program.
func (d *Debugger) Stop() { d.stopping = true }

// Detach lets the machine run on without the debugger.
func (d *Debugger) Detach() { *d = Debugger{OnQuit: d.OnQuit, print: d.print} }

// Forget drops what concerns a run that has ended.
func (d *Debugger) Forget(runID string) {
	d.traps = slices.DeleteFunc(d.traps, func(t *trap) bool { return t.runID == runID })
	if runID == d.runID {
		d.target, d.until, d.program = nil, nil, nil
	}
}

// Check is called before an instruction, and reports whether to stop there.
func (d *Debugger) Check(t Target) bool {
	runID := t.RunID()
	reason, stop := d.reason(t, runID)
	if !stop {
		if runID == d.runID {
			d.lastP = t.P()
		}
		return false
	}
	if d.program == nil || runID != d.runID || t.Program() != d.program.name {
		d.program = newProgram(t)
	}
	d.target, d.runID, d.stopping, d.until = t, runID, false, nil
	if reason != "" {
		d.print(reason)
	}
	d.showPlace()
	return true
}

// reason says why to stop. The end of a step needs no words.
func (d *Debugger) reason(t Target, runID string) (reason string, stop bool) {
	if t.First() {
		stepping := d.until != nil && runID == d.runID
		d.Forget(runID) // addresses in the run's last program mean nothing now
		if d.eachProgram || d.stopping || stepping {
			return fmt.Sprintf("Run %s starts program %s", runID, t.Program()), true
		}
	}
	if fault := t.Fault(); fault != "" {
		return fmt.Sprintf("Run %s is about to end in error: %s", runID, fault), true
	}
	for _, trap := range d.traps {
		if trap.runID != runID {
			continue
		}
		if !trap.watch && trap.address == t.P() {
			return fmt.Sprintf("Breakpoint %d, %s", trap.number, trap.name), true
		}
		if reason := d.changed(t, trap); reason != "" {
			return reason, true
		}
	}
	if d.stopping {
		return fmt.Sprintf("Stopped in run %s, program %s", runID, t.Program()), true
	}
	return "", d.until != nil && runID == d.runID && d.until(t)
}

// changed describes a change in a watched word.
func (d *Debugger) changed(t Target, trap *trap) string {
	if !trap.watch {
		return ""
	}
	old := trap.value
	if trap.value, _ = load(t, trap.address); trap.value == old {
		return ""
	}
	return fmt.Sprintf("Watch %d, %s: %v (%d) became %v (%d) at %s",
		trap.number, trap.name, old, old.Int(), trap.value, trap.value.Int(), octal(d.lastP))
}

func (d *Debugger) resume() { d.lastP, d.target = d.target.P(), nil }

func (d *Debugger) printf(format string, args ...any) { d.print(fmt.Sprintf(format, args...)) }
