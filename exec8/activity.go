package exec8

import (
	"errors"
	"slices"

	"u1108/cpu"
	"u1108/cpu/isa"
	"u1108/cpu/word"
	"u1108/exec8/internal/control"
	"u1108/exec8/internal/dispatch"
)

const (
	// requestTime is the Exec's work on an interrupt.
	requestTime = 100 * cpu.Microsecond
	// lockRetry is how long an activity stands aside after failing a test-and-set.
	lockRetry = 200 * cpu.Microsecond

	// userDesignators are the bits of the state register that a program may choose.
	userDesignators = cpu.QuarterWord | cpu.FloatingZero | cpu.DoubleUnderflow
)

// activity is a thread of control in a program.
type activity struct {
	*dispatch.Thread
	run     *run
	program *program
	serial  int
	number  int       // for AWAIT$
	name    word.Word // for ACT$
	delay   cpu.Time  // before it starts

	first     bool // it has yet to obey the program's first instruction
	interrupt bool // it was started by the end of a transfer, and runs before others
	exited    bool
	activated bool        // ACT$ has come, and DACT$ has not yet taken it
	awaited   func() bool // what it waits for, if only another activity can bring that about
	inII      bool        // it waits in II$

	contingencies routine
	inRoutine     bool
	raised        []*fault // from outside, to be taken before its next instruction
}

func (p *program) newActivity(entry int, designators cpu.PSR) *activity {
	p.forked++
	a := &activity{Thread: p.NewThread(entry, designators), run: p.run, program: p, serial: p.forked}
	a.Owner = a
	a.Task = p.run.m.tasks.StartThen(a.live, a.leave)
	p.activities = append(p.activities, a)
	return a
}

func (a *activity) live() {
	if a.delay > 0 {
		a.run.m.sleep(a.delay)
	}
	for !a.exited {
		if len(a.raised) > 0 {
			f := a.raised[0]
			a.raised = a.raised[1:]
			a.handle(f, a.P()-1)
			continue
		}
		a.Urgent = a.interrupt
		if stop := a.run.m.dispatcher.Compute(a.Thread); stop.Reason == cpu.Interrupted {
			a.serve(stop)
		}
	}
}

func (a *activity) leave() {
	p := a.program
	a.run.m.dispatcher.Remove(a.Thread)
	a.leaveRoutine()
	p.activities = slices.DeleteFunc(p.activities, func(other *activity) bool { return other == a })
	for _, other := range p.activities {
		if other.awaited != nil {
			other.Task.Wake()
		}
	}
	a.run.task.Wake()
}

// serve deals with an interrupt.
func (a *activity) serve(stop cpu.Stop) {
	if a.Spend(requestTime); a.exited {
		return
	}
	var err error
	switch stop.Interrupt {
	case cpu.ExecutiveRequest:
		err = a.request(stop.U)
	case cpu.TestAndSet:
		if !a.RealTime || !a.enterRoutine(&fault{kind: testAndSet}, stop.Address) {
			a.Jump(stop.Address)
			a.run.m.sleep(lockRetry)
		}
	default:
		err = hardwareFault(stop)
	}
	if err == nil || a.exited {
		return
	}
	var f *fault
	if !errors.As(err, &f) {
		f = &fault{class: classER, cause: causeOf(err)}
	}
	a.handle(f, stop.Address)
}

// exit ends the activity when its request returns.
func (a *activity) exit() { a.exited = true }

// kill ends the activity wherever it is.
func (a *activity) kill() {
	a.exit()
	a.Task.Kill()
	a.run.m.dispatcher.Recall(a.Thread)
}

// exitInError ends the activity, and makes its program one that ended in error.
func (a *activity) exitInError() {
	p := a.program
	if a.exit(); slices.ContainsFunc(p.activities, func(other *activity) bool { return !other.exited }) {
		p.outcome |= control.EarlierInError
	} else {
		p.outcome |= control.LastInError
	}
}

// awaitPeer blocks until another activity has made cond true.
func (a *activity) awaitPeer(cond func() bool) {
	a.awaited = cond
	a.run.task.Wake() // it looks for a deadlock
	a.run.m.tasks.Until(cond)
	a.awaited = nil
}

// A returns accumulator n.
func (a *activity) A(n int) word.Word { return a.Register(isa.A0 + n) }

func (a *activity) setA(n int, w word.Word) { a.SetRegister(isa.A0+n, w) }

func (a *activity) copyRegisters(from *activity, first, last int) {
	for r := first; r <= last; r++ {
		a.SetRegister(r, from.Register(r))
	}
}
