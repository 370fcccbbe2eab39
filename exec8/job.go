package exec8

import (
	"fmt"
	"slices"

	"u1108/cpu"
	"u1108/exec8/internal/backlog"
	"u1108/exec8/internal/control"
	"u1108/exec8/internal/dispatch"
	"u1108/exec8/internal/runstream"
	"u1108/exec8/internal/symbiont"
	"u1108/exec8/processor"
)

const (
	defaultOpenLimit = 8
	// The reader and the scheduler pause at these, so that spool files cannot fill the drums.
	maxBacklog, maxPrintQueue = 500, 50
	// maxStarted bounds the runs that descend by @START from one job.
	maxStarted = 1000
)

// Job is what is put in the card reader at one time.
type Job struct {
	Cards []processor.Card // one run or more; a missing @RUN or @FIN is supplied
	Bare  *Bare            // if not nil, Cards is a source program and holds no statements
	// Following are further sources from the same file. Each runs when the one before has ended.
	Following []Job
}

// Bare says how a source program is to be wrapped in a run.
type Bare struct {
	Command string // the language processor
	// Listing asks for the whole printout. Otherwise the printer gets only what
	// the program prints, at once and without pages.
	Listing bool
	// Data gives the next data card when the program asks for it, and may block. It may be nil.
	Data func() (processor.Card, bool)
}

type job struct {
	number  int
	pending int // runs not yet finished
	started int
}

// Submit puts a job in the reader and returns its number.
func (m *Machine) Submit(j Job) int {
	batch := m.newJob()
	var previous *run
	for _, part := range append([]Job{j}, j.Following...) {
		for _, cards := range m.runsOf(part) {
			r := m.newBatchRun(batch, cards)
			r.bare = part.Bare
			if previous != nil && r.card.Options.Has('S') {
				previous.successor, r.holds = r, backlog.Sequence
			}
			r.deck.Spooled = func() { m.schedule(r) }
			m.reader.Load(r.deck)
			previous = r
		}
	}
	return batch.number
}

func (m *Machine) runsOf(j Job) [][]runstream.Card {
	if j.Bare != nil {
		return [][]runstream.Card{wrap(j.Cards, j.Bare)}
	}
	runs, stray := runstream.Split(j.Cards)
	if len(stray) > 0 {
		message := fmt.Sprintf("cards outside any run are ignored: %d, from this one on", len(stray))
		m.config.Report(processor.Diagnostic{Card: stray[0], Warning: true, Message: message})
	}
	return runs
}

// wrap makes the run for a bare source. Its data and its end come later.
func wrap(source []processor.Card, bare *Bare) []runstream.Card {
	options := "I"
	if bare.Listing {
		options = "IL"
	}
	statement := func(text string) runstream.Card { return runstream.Card{Card: processor.Card{Text: text}} }
	cards := []runstream.Card{statement("@RUN,/S MAIN"), statement(fmt.Sprintf("@%s,%s MAIN", bare.Command, options))}
	for _, card := range source {
		cards = append(cards, runstream.Card{Card: card, Literal: true})
	}
	return append(cards, statement("@XQT"))
}

func (m *Machine) newJob() *job {
	m.lastJob++
	return &job{number: m.lastJob}
}

// JobDone reports whether every run of a job is finished, with those that it started.
func (m *Machine) JobDone(job int) bool { return m.jobs[job] == nil }

func (m *Machine) newRun(j *job) *run {
	m.lastRun++
	j.pending++
	m.jobs[j.number] = j
	return &run{m: m, job: j, serial: m.lastRun, card: control.DefaultRunCard, outstanding: 1, translated: map[string][]string{}}
}

// newBatchRun takes a first look at @RUN. Its errors are told when the run obeys it.
func (m *Machine) newBatchRun(j *job, cards []runstream.Card) *run {
	r := m.newRun(j)
	r.deck = &symbiont.Deck{Cards: cards}
	r.input = runstream.New(r.nextOwnCard)
	rest := cards[1:]
	s, _ := runstream.Statement(cards[0], func() (card runstream.Card, ok bool) {
		if ok = len(rest) > 0 && !rest[0].IsControl(); ok {
			card, rest = rest[0], rest[1:]
		}
		return card, ok
	})
	if s.Command == "RUN" {
		_ = r.card.Apply(s, 1)
	}
	return r
}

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
