// Package room keeps a machine running for those who come and go: the console,
// terminals, a watched folder and the kiosk's visitors. The machine has one
// goroutine, and they all reach it by sending that goroutine functions to call.
package room

import (
	"context"
	"fmt"
	"time"

	"u1108/cmd/u1108/internal/debug"
	"u1108/cmd/u1108/internal/pace"
	"u1108/exec8"
	"u1108/exec8/processor"
)

// requestsPerSlice is how many requests may come between two slices of simulated time.
const requestsPerSlice = 256

// Room is a machine and its pace.
type Room struct {
	requests chan func()
	closed   chan struct{}

	// The rest belongs to the goroutine in Run.
	machine  *exec8.Machine
	pacer    pace.Pacer
	log      func(text string)
	debugger *debug.Debugger
	panel    *Panel // nil without a console
	kiosk    *kiosk // nil unless it plays demonstrations
	dropped  []*droppedDeck
}

// New makes a machine, whose callbacks in config it replaces. Console messages
// go to log, on the machine's goroutine, until there is a Panel to take them.
func New(config exec8.Config, speed pace.Speed, log func(text string)) (*Room, error) {
	r := &Room{requests: make(chan func()), closed: make(chan struct{}), pacer: pace.New(speed), log: log}
	r.debugger = debug.New(func(line string) { r.panel.debuggerSays(line) })
	config.Console = func(m exec8.Message) { r.log(m.Text) }
	config.Printer, config.Report, config.Finished = r.printed, r.report, r.finished
	var err error
	r.machine, err = exec8.New(config)
	return r, err
}

// do has the machine's goroutine call f, and waits. It reports false if the room has closed.
func (r *Room) do(f func()) bool {
	done := make(chan struct{})
	select {
	case r.requests <- func() { f(); close(done) }:
		<-done
		return true
	case <-r.closed:
		return false
	}
}

// say shows a message from another goroutine.
func (r *Room) say(text string) { r.do(func() { r.log(text) }) }

// Run runs the machine until ctx is done, then aborts its runs and closes it.
func (r *Room) Run(ctx context.Context) error {
	for ctx.Err() == nil {
		r.kiosk.attend()
		slice, wait := r.pacer.Next(time.Now(), r.machine.Elapsed())
		if r.kiosk.hurried() != 0 {
			slice, wait = pace.LongestSlice, 0
		}
		switch {
		case r.debugger.Stopped():
			r.await(ctx, nil)()
			r.setSpeed(r.pacer.Speed())
		case wait > 0:
			r.await(ctx, time.After(wait))()
		case r.machine.Run(slice) == exec8.Idle:
			r.rest(ctx)
		}
		r.serveWaiting()
	}
	close(r.closed)
	return r.shutDown()
}

// await returns the next request, or one that does nothing if the alarm or the end comes first.
func (r *Room) await(ctx context.Context, alarm <-chan time.Time) (request func()) {
	select {
	case request = <-r.requests:
		return request
	case <-alarm:
	case <-ctx.Done():
	}
	return func() {}
}

func (r *Room) serveWaiting() {
	for range requestsPerSlice {
		select {
		case request := <-r.requests:
			request()
		default:
			return
		}
	}
}

// rest sleeps until there is something to do, and then puts the day clock right.
func (r *Room) rest(ctx context.Context) {
	speed, began := r.pacer.Speed(), time.Now()
	request := r.await(ctx, r.kiosk.alarm())
	r.machine.Pass(time.Duration(float64(time.Since(began)) * speed.WhenIdle()))
	r.setSpeed(speed)
	request()
}

// setSpeed starts the pacing afresh.
func (r *Room) setSpeed(speed pace.Speed) { r.pacer = pace.New(speed) }

// shutDown lets the aborted runs free their files, so that the site and the tapes are left whole.
func (r *Room) shutDown() error {
	r.debugger.Detach()
	r.retrace()
	r.machine.AbortAll("the machine was shut down")
	for range 600 {
		if len(r.machine.Status().Runs) == 0 || r.machine.Run(time.Second) == exec8.Idle {
			break
		}
	}
	return r.machine.Close()
}

// retrace keeps the processors on their fast path unless the debugger has need of them.
func (r *Room) retrace() {
	if r.debugger.Armed() {
		r.machine.Trace(func(p exec8.Probe) bool { return r.debugger.Check(p) })
	} else {
		r.machine.Trace(nil)
	}
}

func (r *Room) printed(line exec8.Line) {
	if line.Job != r.kiosk.hurried() {
		r.panel.printed(line)
	}
	for _, deck := range r.dropped {
		if deck.job == line.Job {
			deck.lines = append(deck.lines, line)
		}
	}
}

// report passes on a remark about a host file. Those about typed lines have gone to their terminal.
func (r *Room) report(d processor.Diagnostic) {
	if d.Card.File == "" {
		return
	}
	text := fmt.Sprintf("%s:%d: %s", d.Card.File, d.Card.Line, d.Message)
	r.log(text)
	for _, deck := range r.dropped {
		if deck.path == d.Card.File {
			deck.remarks = append(deck.remarks, text)
		}
	}
}

func (r *Room) finished(outcome exec8.Outcome) {
	r.debugger.Forget(outcome.RunID)
	r.retrace()
}
