package exec8

import (
	"fmt"

	"u1108/exec8/internal/backlog"
	"u1108/exec8/internal/control"
	"u1108/exec8/internal/runstream"
	"u1108/exec8/internal/symbiont"
	"u1108/exec8/processor"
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
