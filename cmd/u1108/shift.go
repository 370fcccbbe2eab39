package main

import (
	"errors"
	"fmt"
	"io"
	"time"

	"u1108/cmd/u1108/internal/pace"
	"u1108/cpu/isa"
	"u1108/exec8"
	"u1108/exec8/processor"
)

// maxHeld is how much output a machine may have waiting before it pauses for its turn.
const maxHeld = 100_000

// shift is the work of one machine. It puts the machine's output in order: run
// by run as they were submitted, and after that of the machines before it.
type shift struct {
	*batch
	machine  *exec8.Machine
	pacer    pace.Pacer
	debugger *debugSession // nil without --debug
	totals   exec8.Stats
	failed   bool
	dataErr  error // standard input could not be read
	halted   bool  // by Ctrl-C, or because output fails
	direct   bool  // the job in hand prints as it goes

	turn   <-chan struct{} // closed when the earlier machines have finished
	onTurn bool
	held   []func() // output that waits for the turn

	printed int              // runs whose output is complete
	early   map[int][]func() // output of later runs
	ended   map[int]bool
}

func (s *shift) run(inputs []input) (err error) {
	defer s.awaitTurn()
	config := s.config
	config.Printer, config.Finished = s.print, s.finished
	config.Punch = func(run int, card string) { s.inOrder(run, func() { s.out.punchCard(card) }) }
	config.Console = func(m exec8.Message) { s.remark(m.Text) }
	config.Report = func(d processor.Diagnostic) { s.remark(formatDiagnostic(d)) }
	if s.machine, err = exec8.New(config); err != nil {
		return err
	}
	s.pacer, s.early, s.ended = pace.New(s.speed), map[int][]func(){}, map[int]bool{}
	if s.debug {
		s.startDebugger()
	} else if s.trace {
		s.machine.Trace(s.traceInstruction)
	}
	for _, in := range inputs {
		switch {
		case s.halted || s.ctx.Err() != nil:
		case in.demand:
			s.converse(in.Cards)
		default:
			s.runJob(in.Job)
		}
	}
	s.totals = s.machine.Stats()
	return errors.Join(s.dataErr, s.machine.Close())
}

func (s *shift) runJob(job exec8.Job) {
	s.direct = job.Bare != nil && !s.listing
	for _, part := range append([]exec8.Job{job}, job.Following...) {
		if part.Bare != nil {
			s.supply(part.Bare)
		}
	}
	s.machine.Submit(job)
	for s.advance() != exec8.Idle {
	}
}

// supply gives a bare source what the flags say of it.
func (s *shift) supply(bare *exec8.Bare) {
	if bare.Listing = s.listing; s.cards != nil {
		bare.Data = deal(s.cards.Cards)
	} else if bare.Data == nil {
		bare.Data = s.readData
	}
	next := bare.Data
	bare.Data = func() (processor.Card, bool) {
		s.emit(func() { s.out.asking = true })
		return next()
	}
}

// advance runs one slice, at the pace that was asked for.
func (s *shift) advance() exec8.State {
	if !s.halted && (s.ctx.Err() != nil || s.onTurn && s.out.failed()) {
		s.halt()
	}
	slice, wait := s.pacer.Next(time.Now(), s.machine.Elapsed())
	if wait > 0 {
		select {
		case <-time.After(wait):
		case <-s.ctx.Done():
		}
		return exec8.Busy
	}
	state := s.machine.Run(slice)
	if s.takeTurn() {
		s.out.tick(s.machine.Elapsed())
		s.out.progress.update(time.Now(), func() string { return describeProgress(s.machine) })
	}
	if state == exec8.Stopped {
		s.debugger.converse()
	}
	return state
}

// halt aborts the runs, and hurries to print what there is.
func (s *shift) halt() {
	s.halted, s.pacer = true, pace.Pacer{}
	s.machine.AbortAll("it was interrupted from the host")
}

// readData waits for a line of standard input, showing first what has been printed.
func (s *shift) readData() (processor.Card, bool) {
	const patience = 100 * time.Millisecond
	s.awaitTurn()
	for next := s.typed.next(); ; {
		select {
		case line := <-next:
			s.typed.taken()
			for _, warning := range line.warnings {
				s.out.remark(warning.String())
			}
			if line.err != nil && !errors.Is(line.err, io.EOF) {
				s.dataErr = line.err
				s.halt()
			}
			return line.card, line.err == nil
		case <-time.After(patience):
			s.out.show()
		case <-s.ctx.Done():
			s.halt()
			return processor.Card{}, false
		}
	}
}

func (s *shift) print(line exec8.Line) {
	if s.direct {
		at := s.machine.Elapsed()
		s.inOrder(line.Run, func() { s.out.printDirect(line, at) })
	} else {
		s.inOrder(line.Run, func() { s.out.print(line) })
	}
}

// remark is silent once output has failed: the runs are then ended for that alone.
func (s *shift) remark(text string) {
	s.emit(func() {
		if !s.out.failed() {
			s.out.remark(text)
		}
	})
}

func (s *shift) traceInstruction(p exec8.Probe) bool {
	if w, ok := p.Load(p.P()); ok && p.Fault() == "" {
		text := fmt.Sprintf("%-6s %06o  %v  %s", p.RunID(), p.P(), w, isa.Disassemble(w))
		s.emit(func() { s.out.traceLine(text) })
	}
	return false
}

// inOrder delays a run's output until that of the runs before it is complete.
func (s *shift) inOrder(run int, output func()) {
	if run == s.printed+1 {
		s.emit(output)
	} else {
		s.early[run] = append(s.early[run], output)
	}
}

func (s *shift) finished(outcome exec8.Outcome) {
	s.failed = s.failed || outcome.Failed
	for s.ended[outcome.Run] = true; s.ended[s.printed+1]; {
		s.printed++
		s.emit(s.out.endLine)
		for _, output := range s.early[s.printed+1] {
			s.emit(output)
		}
		delete(s.ended, s.printed)
		delete(s.early, s.printed+1)
	}
}

// emit does some output now if it is this machine's turn, and otherwise later.
func (s *shift) emit(output func()) {
	if s.takeTurn() {
		output()
	} else if s.held = append(s.held, output); len(s.held) > maxHeld {
		s.awaitTurn()
	}
}

func (s *shift) takeTurn() bool {
	if !s.onTurn {
		select {
		case <-s.turn:
			s.awaitTurn()
		default:
		}
	}
	return s.onTurn
}

func (s *shift) awaitTurn() {
	<-s.turn
	for _, output := range s.held {
		output()
	}
	s.onTurn, s.held = true, nil
}
