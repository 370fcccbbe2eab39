package exec8

import (
	"fmt"

	"u1108/exec8/internal/control"
	"u1108/exec8/internal/runstream"
	"u1108/exec8/processor"
)

// maxStarted bounds the runs that descend by @START from one job.
const maxStarted = 1000

// start obeys @START name,set,runid,account,project,time/deadline,pages/cards,start.
func (r *run) start(s *control.Statement) error {
	name, lines, err := r.storedLines(s)
	if err != nil {
		return err
	}
	var cards []processor.Card
	for i, line := range lines {
		cards = append(cards, processor.Card{Text: line, File: name, Line: i + 1})
	}
	runs, _ := runstream.Split(cards)
	set, card := control.Condition(0), control.DefaultRunCard
	switch {
	case len(runs) == 0 || runs[0][0].Command() != "RUN":
		return fmt.Errorf("%s does not begin with @RUN", name)
	case r.job.started >= maxStarted:
		return fmt.Errorf("one deck may start no more than %d runs", maxStarted)
	case s.Field(2) != "":
		value, err := control.Octal(string(s.Field(2)), 4)
		if err != nil {
			return err
		}
		set.Store("T2", value)
	}
	if err := card.Apply(s, 3); err != nil {
		return err
	}
	if len(runs) > 1 {
		r.print(1, "ONLY THE FIRST RUN OF "+name+" IS STARTED")
	}
	r.job.started++
	started := r.m.newBatchRun(r.job, runs[0])
	_ = started.card.Apply(s, 3) // checked above
	started.condition = set
	started.deck.Spool(r.m.newSpool())
	r.m.schedule(started)
	return nil
}
