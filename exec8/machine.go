// Package exec8 is a UNIVAC 1108 with its peripherals, running Exec 8.
//
// The Exec is written in Go and entered as the real one was: user programs run
// on the emulated processors in guard mode, and their requests and faults reach
// it as interrupts. Each run, activity and symbiont is a task that blocks in
// simulated time. Control statements are the table in statements.go, and
// Executive Requests the one in requests.go.
//
// A host makes a Machine, submits jobs, and calls Run for one slice of
// simulated time after another. The machine knows no wall clock, terminal or
// socket, and how its time is sliced never changes a result. One goroutine must
// make all the calls; the callbacks of Config run on it.
package exec8

import (
	"cmp"
	"fmt"
	"time"

	"u1108/cpu"
	"u1108/cpu/word"
	"u1108/exec8/internal/backlog"
	"u1108/exec8/internal/dispatch"
	"u1108/exec8/internal/facility"
	"u1108/exec8/internal/operator"
	"u1108/exec8/internal/storage"
	"u1108/exec8/internal/symbiont"
	"u1108/exec8/internal/task"
	"u1108/images/programfile"
)

// level is what the sign-on lines call this Exec and its processors.
const level = "U1108"

// State is what Run leaves the machine in.
type State int

const (
	Busy    State = iota // the slice is used up
	Idle                 // nothing more will happen until the host acts
	Stopped              // by the function given to Trace
)

// Stats are the machine's totals.
type Stats struct {
	Instructions int64
	ProgramTime  time.Duration // processor time in the programs' own instructions
	Elapsed      time.Duration
}

// Machine is one computer room.
type Machine struct {
	config     Config
	hardware   *cpu.Machine
	tasks      task.Scheduler
	core       *storage.Core
	dispatcher *dispatch.Dispatcher
	facilities *facility.System
	operator   operator.Console

	reader         symbiont.Input
	printer, punch symbiont.Output
	ports          map[int]*symbiont.Port // by channel

	backlog   backlog.Backlog[*run]
	open      []*run
	runs      map[string]*run // the backlog and the open runs, by run-id
	jobs      map[int]*job    // those not yet done
	terminals []*Terminal
	lastRun   int
	lastJob   int
	usage     Usage // of the runs that have ended
	renamed   int   // how many run-ids have been made up

	tracing
}

// The symbionts' channels, and their buffers in the Exec's core.
const (
	readerChannel = 12 + iota
	printerChannel
	punchChannel
	bufferBase, bufferSpacing = 0o1000, 0o240
)

// New returns an idle machine.
func New(config Config) (*Machine, error) {
	if config.CPUs = cmp.Or(config.CPUs, 1); config.CPUs < 1 || config.CPUs > 3 {
		return nil, fmt.Errorf("an 1108 has one to three processors, not %d", config.CPUs)
	}
	config.fillIn()
	m := &Machine{
		config:   config,
		hardware: cpu.New(cpu.Config{Processors: config.CPUs, Hosted: true}),
		operator: operator.Console{Display: config.Console},
		ports:    map[int]*symbiont.Port{},
		runs:     map[string]*run{},
		jobs:     map[int]*job{},
	}
	var err error
	if m.facilities, err = facility.NewSystem(facility.Config{
		Machine: m.hardware, Site: config.Site, Reels: config.Reels, Now: m.Now, Standard: m.standardFiles(),
		Console: func(text string) { m.operator.Say("", text) },
	}); err != nil {
		return nil, err
	}
	m.backlog.OpenLimit = defaultOpenLimit
	m.core = storage.NewCore(m.hardware.Core)
	m.dispatcher = dispatch.New(m.hardware, &m.tasks, m.facilities.Swap)
	m.reader = symbiont.Input{Port: m.newPort(readerChannel), NewSpool: m.newSpool, Wanted: m.wantsRuns}
	m.printer = symbiont.Output{Port: m.newPort(printerChannel), Name: "PR1", Console: m.say}
	m.punch = symbiont.Output{Port: m.newPort(punchChannel), Name: "CP1", Console: m.say, Punches: true}
	m.reader.Start()
	m.printer.Start()
	m.punch.Start()
	return m, nil
}

func (m *Machine) newPort(channel int) *symbiont.Port {
	m.ports[channel] = &symbiont.Port{
		Tasks: &m.tasks, Core: m.hardware.Core, Channel: m.hardware.Channel(channel),
		Buffer: bufferBase + len(m.ports)*bufferSpacing,
	}
	return m.ports[channel]
}

func (m *Machine) newSpool() symbiont.Spool { return m.facilities.Spool() }

// Run lets up to d of simulated time go by. An idle machine's clock stands still: see Pass.
func (m *Machine) Run(d time.Duration) State {
	until := m.hardware.Clock.Now() + cpu.TimeOf(d)
	for m.resume(); ; {
		m.tasks.RunReady()
		m.dispatcher.Assign()
		if m.tasks.Ready() {
			continue
		}
		if m.stopped || m.tracer != nil && m.traceProcessors() {
			return Stopped
		}
		if m.tasks.Ready() { // the tracer has ended a run
			continue
		}
		switch stop := m.hardware.Run(until); stop.Reason {
		case cpu.Deadline:
			return Busy
		case cpu.Idle:
			if !m.breakStall() {
				return Idle
			}
		case cpu.Interrupted:
			m.interrupt(stop)
		case cpu.Stepped:
			m.dispatcher.Processors[stop.CPU.Number].Thread.Traced = false
		}
	}
}

func (m *Machine) interrupt(stop cpu.Stop) {
	switch {
	case stop.Interrupt != cpu.External:
		m.dispatcher.Interrupted(stop)
	case m.ports[stop.Channel] != nil:
		m.ports[stop.Channel].Interrupt(stop.Status)
	default:
		m.facilities.Interrupt(stop.Channel)
	}
}

// breakStall aborts a run that waits for what cannot come, now that the
// machine is idle and there is neither an operator nor a terminal.
func (m *Machine) breakStall() bool {
	if m.config.Attended || len(m.terminals) > 0 {
		return false
	}
	for _, r := range m.open {
		if r.aborted == nil {
			r.abort(&refusal{"RUN ABORTED", "it waits for something that nothing left in the machine can bring about"})
			return true
		}
	}
	return false
}

// Pass is Run that also lets idle time go by.
func (m *Machine) Pass(d time.Duration) State {
	alarm := m.hardware.Clock.After(cpu.TimeOf(d), func() {})
	defer alarm.Cancel()
	return m.Run(d)
}

// sleep blocks the running task.
func (m *Machine) sleep(d cpu.Time) {
	var alarm *cpu.Event
	defer func() { alarm.Cancel() }() // in case the task is killed
	m.tasks.Wait(func(done func()) { alarm = m.hardware.Clock.After(d, done) })
}

// Elapsed returns the simulated time since New.
func (m *Machine) Elapsed() time.Duration { return m.hardware.Clock.Now().Duration() }

// Now returns what the day clock shows.
func (m *Machine) Now() time.Time { return m.config.Start.Add(m.Elapsed()) }

func (m *Machine) dateWord() word.Word { return programfile.DateWord(m.Now()) }

// Stats returns the totals so far.
func (m *Machine) Stats() Stats {
	stats := Stats{Elapsed: m.Elapsed()}
	for _, c := range m.hardware.CPUs {
		stats.Instructions += c.Instructions()
		stats.ProgramTime += c.Cycles().Duration()
	}
	return stats
}

// say shows a message about a run on the console.
func (m *Machine) say(runID, text string) { m.operator.Say(runID, runID+" "+text) }

// Close ends the machine's tasks and writes back the reels that have changed.
// Runs that are still open are lost, as in a crash.
func (m *Machine) Close() error {
	m.tasks.Close()
	return m.facilities.Close()
}
