package exec8

import (
	"slices"

	"u1108/cpu"
	"u1108/cpu/isa"
	"u1108/cpu/word"
	"u1108/exec8/internal/control"
)

// maxWait bounds TWAIT$ and TFORK$, in milliseconds.
const maxWait = 30_000

// shortWait is the pause of SWAIT$.
const shortWait = 10 * cpu.Millisecond

// EXIT$
func (a *activity) exitNormally() error {
	a.exit()
	return nil
}

// ERR$
func (a *activity) errorExit() error {
	return &fault{class: classERR, cause: "the program ended itself in error, by ER ERR$"}
}

// ABORT$ ends the run without a dump. A routine that is registered for it gets
// one chance, after the other activities have been ended.
func (a *activity) abortRun() error {
	p, f := a.program, &fault{kind: abortRequest, cause: "the program ended the run, by ER ABORT$"}
	if !p.contingencies.takes(abortRequest) {
		a.printFault(f, a.P()-1)
		p.abort()
		return nil
	}
	for _, other := range p.activities {
		if other != a {
			other.kill()
		}
	}
	a.handle(f, a.P()-1)
	p.contingencies.mask &^= 1 << (abortRequest - 1)
	return nil
}

// EABT$ ends every activity in error, and allows a dump.
func (a *activity) errorAbort() error {
	a.printFault(&fault{kind: abortRequest, cause: "the program ended all its activities in error, by ER EABT$"}, a.P()-1)
	a.program.halt(control.LastAborted)
	return nil
}

// FORK$: A0 has the real-time level in S1, the activity number in S2, the
// entry in H2, and S3 nonzero for all the registers.
func (a *activity) forkNow() error {
	_, err := a.forkChild()
	return err
}

// TFORK$ is FORK$ after the milliseconds in A1.
func (a *activity) forkLater() error {
	child, err := a.forkChild()
	if err == nil {
		child.delay = a.waitTime()
	}
	return err
}

func (a *activity) forkChild() (*activity, error) {
	w := a.A(0)
	child, err := a.program.fork(a, int(w.H2()), int(w.Sixth(2)))
	if err != nil {
		return nil, err
	}
	child.RealTime = w.Sixth(1) != 0 && a.RealTime
	if w.Sixth(3) != 0 {
		child.copyRegisters(a, 1, isa.A0+19)
		child.copyRegisters(a, isa.R1, isa.R1+14)
	}
	return child, nil
}

func (a *activity) waitTime() cpu.Time {
	return cpu.Time(min(max(a.A(1).Int(), 0), maxWait)) * cpu.Millisecond
}

// TWAIT$: A1 has the milliseconds.
func (a *activity) timedWait() error {
	a.run.m.sleep(a.waitTime())
	return nil
}

// SWAIT$ stands aside for a moment.
func (a *activity) shortWait() error {
	a.run.m.sleep(shortWait)
	return nil
}

// AWAIT$: bit n of A0 waits for the end of activity n.
func (a *activity) awaitActivities() error {
	mask := a.A(0)
	if a.number > 0 && mask>>a.number&1 != 0 {
		return requestError(0o04, "AWAIT$: activity %d waits for its own end", a.number)
	}
	a.awaitPeer(func() bool { return !a.program.numbered(mask) })
	return nil
}

// NAME$: A0 proposes a name and receives the one given. The Exec supplies H1 if
// that is zero or the name is taken.
func (a *activity) takeName() error {
	name := a.A(0)
	for n := a.serial; name.H1() == 0 || a.program.named(name) != nil && a.name != name; n++ {
		name = word.Halves(word.Word(n), name)
	}
	a.name = name
	a.setA(0, name)
	return nil
}

// named finds an activity by the name that it was given, or by the half word that it proposed.
func (p *program) named(name word.Word) *activity {
	if i := slices.IndexFunc(p.activities, func(a *activity) bool { return a.name == name || a.name.H2() == name }); i >= 0 && name != 0 {
		return p.activities[i]
	}
	return nil
}

// ACT$: A0 has the name of the activity to be woken, now or at its next DACT$.
func (a *activity) activate() error {
	other := a.program.named(a.A(0))
	if other == nil {
		return requestError(0o32, "ACT$: no activity has the name %v; use the word that NAME$ returned in A0", a.A(0))
	}
	other.activated = true
	other.Task.Wake()
	return nil
}

// DACT$
func (a *activity) deactivate() error {
	a.awaitPeer(func() bool { return a.activated })
	a.activated = false
	return nil
}

// II$ waits for the II keyin or a terminal's @@X C.
func (a *activity) awaitOperator() error {
	if slices.ContainsFunc(a.program.activities, func(other *activity) bool { return other.inII }) {
		return requestError(0o33, "II$: another activity waits in II$ already")
	}
	a.inII = true
	interrupted := func() bool { return !a.inII }
	if a.run.m.config.Attended || a.run.terminal != nil {
		a.run.m.tasks.Until(interrupted)
	} else {
		a.awaitPeer(interrupted)
	}
	return nil
}

// RT$: A0 has the level, up to 35. All real-time activities share one here.
// A terminal may not have it, since nothing else runs while such an activity does.
func (a *activity) enterRealTime() error {
	if level := a.A(0).H2(); level > 35 || a.run.terminal != nil {
		return requestError(0o06, "RT$: only a batch run may have real time, at a level of up to 35; level %d was asked for", level)
	}
	a.RealTime = true
	return nil
}

// NRT$
func (a *activity) leaveRealTime() error {
	a.RealTime = false
	return nil
}

// UNLCK$
func (a *activity) unlock() error {
	a.interrupt = false
	return nil
}

// PSR$ sets the designators that a program may choose, and returns the old state
// register in A0. A0 has the new bits in their places; bit 0 lets the
// quarter-word bit be changed, bit 2 double underflow, and bit 3 floating zero.
func (a *activity) designators() error {
	var mask cpu.PSR
	for bit, designator := range []cpu.PSR{0: cpu.QuarterWord, 2: cpu.DoubleUnderflow, 3: cpu.FloatingZero} {
		if a.A(0)>>bit&1 != 0 {
			mask |= designator
		}
	}
	old := a.PSR()
	a.SetDesignators(mask, cpu.PSR(a.A(0)))
	a.setA(0, word.Word(old))
	return nil
}
