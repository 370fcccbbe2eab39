package exec8

import (
	"fmt"
	"slices"

	"u1108/cpu"
	"u1108/exec8/internal/backlog"
	"u1108/exec8/internal/control"
	"u1108/exec8/internal/dispatch"
)

// A run's way from the backlog, through being open, to its last line of output.

const (
	defaultOpenLimit = 8
	// The reader and the scheduler pause at these, so that spool files cannot fill the drums.
	maxBacklog, maxPrintQueue = 500, 50
)

// enrol gives a run a run-id that no other has.
func (m *Machine) enrol(r *run) {
	for r.id = r.card.ID; m.runs[r.id] != nil; m.renamed++ {
		suffix := ""
		for n := m.renamed; n >= 0; n = n/26 - 1 {
			suffix = string(rune('A'+n%26)) + suffix
		}
		r.id = fmt.Sprintf("%.*s%s", 6-len(suffix), r.card.ID, suffix)
	}
	if m.runs[r.id] = r; len(m.runs) == 1 {
		m.renamed = 0
	}
}

// schedule enters a run whose cards are on the drum in the backlog.
func (m *Machine) schedule(r *run) {
	m.enrol(r)
	r.entry = m.backlog.Add(r, r.level(), r.holds)
	if r.deck.Withdrawn() {
		m.discard(r)
		return
	}
	m.setStart(r, r.card.Start)
	m.setDeadline(r, r.card.Deadline)
	m.openRuns()
}

func (m *Machine) setStart(r *run, start control.Moment) {
	if r.startAlarm != nil {
		r.startAlarm.Cancel()
	}
	if m.backlog.Hold(r.entry, backlog.Start, start.Given); start.Given {
		r.startAlarm = m.hardware.Clock.After(cpu.TimeOf(start.After(m.Now())), func() {
			m.backlog.Hold(r.entry, backlog.Start, false)
			m.openRuns()
		})
	}
}

// setDeadline puts a run that has a deadline before all that have none.
func (m *Machine) setDeadline(r *run, deadline control.Moment) {
	r.card.Deadline = deadline
	m.backlog.SetLevel(r.entry, r.level())
}

func (r *run) level() int {
	if r.card.Deadline.Given {
		return dispatch.Deadline
	}
	return int(r.card.Priority)
}

func (m *Machine) wantsRuns() bool { return m.backlog.Len() < maxBacklog }

func (m *Machine) openRuns() {
	for len(m.printer.Items()) < maxPrintQueue {
		r, ok := m.backlog.Next(m.openBatchRuns())
		if !ok {
			break
		}
		r.entry = nil
		r.begin()
	}
	m.reader.Wake()
}

func (m *Machine) openBatchRuns() (n int) {
	for _, r := range m.open {
		if r.terminal == nil {
			n++
		}
	}
	return n
}

// discard takes a run out of the backlog unopened.
func (m *Machine) discard(r *run) {
	m.setStart(r, control.Moment{})
	m.backlog.Remove(r.entry)
	r.failed = true
	m.retire(r)
}

// retire forgets a run that has ended, and lets the next one go.
func (m *Machine) retire(r *run) {
	delete(m.runs, r.id)
	m.usage.add(r)
	m.open = slices.DeleteFunc(m.open, func(other *run) bool { return other == r })
	if r.deck != nil {
		r.deck.Release()
	}
	if next := r.successor; next != nil {
		if next.holds = 0; next.entry != nil {
			m.backlog.Hold(next.entry, backlog.Sequence, false)
		}
	}
	r.finishPart()
}

// finishPart notes that the run itself, or a file that it queued, is done with.
func (r *run) finishPart() {
	if r.outstanding--; r.outstanding == 0 {
		if r.job.pending--; r.job.pending == 0 {
			delete(r.m.jobs, r.job.number)
		}
		r.m.config.Finished(Outcome{Run: r.serial, Job: r.job.number, RunID: r.id, Failed: r.failed})
	}
	r.m.openRuns()
}

// AbortAll ends the open runs, whose printouts still come, and drops all that wait.
func (m *Machine) AbortAll(reason string) {
	m.reader.Withdraw()
	held := m.backlog.Held
	m.backlog.Held = true
	for entry := range m.backlog.All() {
		m.discard(entry.Run)
	}
	m.backlog.Held = held
	for _, r := range m.open {
		r.abort(&refusal{"RUN ABORTED", reason})
	}
}
