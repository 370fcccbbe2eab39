package main

import (
	"fmt"
	"sync/atomic"

	"u1108/cmd/u1108/internal/debug"
	"u1108/exec8"
	"u1108/images/deck"
)

// debugSession is run --debug: commands come from standard input, and replies go to standard error.
type debugSession struct {
	*debug.Debugger
	shift       *shift
	interrupted atomic.Bool // Ctrl-C, while the program runs, stops it
}

func (s *shift) startDebugger() {
	d := &debugSession{shift: s, Debugger: debug.New(func(line string) { s.out.remark(deck.Visible(line)) })}
	d.StopEachProgram()
	d.OnQuit = s.halt
	s.debugger = d
	s.machine.Trace(d.check)
}

func (d *debugSession) check(p exec8.Probe) bool {
	if d.interrupted.Swap(false) {
		d.Stop()
	}
	if d.shift.trace {
		d.shift.traceInstruction(p)
	}
	return d.Armed() && d.Check(p)
}

// converse takes commands until one lets the machine go on. At the end of the
// input it goes on without the debugger.
func (d *debugSession) converse() {
	s := d.shift
	s.onInterrupt.Store(nil)
	for d.Stopped() {
		if s.out.show(); s.interactive {
			fmt.Fprint(s.stderr, "debug> ")
		}
		if line, ok := s.readData(); ok {
			d.Obey(line.Text)
		} else {
			d.Detach()
		}
	}
	if d.Armed() {
		stop := func() { d.interrupted.Store(true); s.onInterrupt.Store(nil) }
		s.onInterrupt.Store(&stop)
	} else if !s.trace {
		s.machine.Trace(nil)
	}
}
