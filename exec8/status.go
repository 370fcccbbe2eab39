package exec8

import (
	"fmt"
	"slices"
	"time"

	"u1108/cpu/isa"
	"u1108/cpu/word"
	"u1108/exec8/internal/backlog"
	"u1108/exec8/internal/dispatch"
	"u1108/exec8/internal/storage"
)

// Status is a picture of the machine at one moment.
type Status struct {
	Now          time.Time
	Elapsed      time.Duration
	Processors   []ProcessorStatus
	Runs         []RunStatus // those that are open
	Backlog      []RunStatus // the oldest that wait, up to a hundred
	BacklogCount int
	Core         []Extent // by address
	Units        []UnitStatus
	Questions    []Message
	Usage        Usage
}

// ProcessorStatus is what a maintenance panel shows. An idle processor has no RunID.
type ProcessorStatus struct {
	RunID       string
	P           int
	Instruction word.Word
	X, A, R     [16]word.Word
	Busy        time.Duration // in programs' instructions, since the start
}

// RunStatus describes a run.
type RunStatus struct {
	ID        string
	Priority  byte
	State     string
	Demand    bool
	Statement string // the one being obeyed
	Time      time.Duration
	Pages     int
}

// Extent is a part of core that is in use.
type Extent struct {
	RunID        string
	Bank         string // I, D or EXEC
	First, Words int
}

// UnitStatus describes a peripheral.
type UnitStatus struct {
	Name, Activity string
	Busy           bool
}

// Usage is the processor time used since the start, by kind of work.
type Usage struct {
	Exec, Batch, Demand time.Duration
}

func (u *Usage) add(r *run) {
	u.Exec += r.account.Exec.Duration()
	if r.terminal != nil {
		u.Demand += r.account.Program.Duration()
	} else {
		u.Batch += r.account.Program.Duration()
	}
}

const backlogShown = 100

// Status returns a picture that shares nothing with the machine.
func (m *Machine) Status() Status {
	s := Status{
		Now: m.Now(), Elapsed: m.Elapsed(), BacklogCount: m.backlog.Len(), Usage: m.usage,
		Core: []Extent{{Bank: "EXEC", Words: storage.ExecWords}}, Units: m.units(), Questions: m.operator.Questions(),
	}
	for _, p := range m.dispatcher.Processors {
		s.Processors = append(s.Processors, processorStatus(p))
	}
	for _, r := range m.open {
		s.Runs, s.Core = append(s.Runs, r.status()), append(s.Core, r.extents()...)
		s.Usage.add(r)
	}
	slices.SortFunc(s.Core, func(a, b Extent) int { return a.First - b.First })
	for entry := range m.backlog.All() {
		if s.Backlog = append(s.Backlog, entry.Run.status()); len(s.Backlog) == backlogShown {
			break
		}
	}
	return s
}

func processorStatus(p *dispatch.Processor) ProcessorStatus {
	s := ProcessorStatus{Busy: p.Cycles().Duration()}
	if p.Thread == nil {
		return s
	}
	s.RunID, s.P, s.Instruction = p.Thread.Owner.(*activity).run.id, p.P(), p.Instruction()
	for n := range 16 {
		s.X[n], s.A[n], s.R[n] = p.Reg(n), p.Reg(isa.A0+n), p.Reg(isa.R1-1+n)
	}
	return s
}

func (r *run) status() RunStatus {
	return RunStatus{
		ID: r.id, Priority: r.card.Priority, State: r.state(), Demand: r.terminal != nil,
		Statement: r.statement.Text, Time: r.account.Total().Duration(), Pages: r.pages,
	}
}

func (r *run) state() string {
	switch p := r.program; {
	case r.entry != nil:
		return r.backlogState()
	case slices.ContainsFunc(r.m.operator.Questions(), func(q Message) bool { return q.RunID == r.id }):
		return "OPERATOR"
	case r.terminal != nil && r.terminal.Waiting():
		return "INPUT"
	case p == nil:
		return "CONTROL"
	case !p.Space.Resident():
		return "SWAPPED"
	case slices.ContainsFunc(p.activities, func(a *activity) bool { return a.Running() }):
		return "RUNNING"
	case slices.ContainsFunc(p.activities, func(a *activity) bool { return a.Computing() }):
		return "READY"
	}
	return "WAITING"
}

func (r *run) backlogState() string {
	switch holds := r.entry.Holds(); {
	case holds&backlog.Operator != 0 || r.m.backlog.Held:
		return "HELD"
	case holds&backlog.Start != 0:
		return "START TIME"
	case holds&backlog.Sequence != 0:
		return "SEQUENCE"
	}
	return "BACKLOG"
}

func (r *run) extents() (extents []Extent) {
	if r.program == nil || !r.program.Space.Resident() {
		return nil
	}
	for n, name := range []string{storage.I: "I", storage.D: "D"} {
		if words := r.program.Space.Range(n).Len(); words > 0 {
			extents = append(extents, Extent{r.id, name, r.program.Space.Bank(n).Base, words})
		}
	}
	return extents
}

func (m *Machine) units() []UnitStatus {
	unit := func(name string, activity func() (string, bool)) UnitStatus {
		text, busy := activity()
		return UnitStatus{name, fmt.Sprintf("%.24s", text), busy}
	}
	units := []UnitStatus{unit("CR1", m.reader.Activity), unit(m.printer.Name, m.printer.Activity), unit(m.punch.Name, m.punch.Activity)}
	for _, u := range m.facilities.Units() {
		units = append(units, UnitStatus(u))
	}
	return units
}
