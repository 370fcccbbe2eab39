package room

import (
	"cmp"
	"context"
	"slices"
	"time"

	"u1108/cmd/u1108/internal/watch"
	"u1108/exec8"
	"u1108/images/greenbar"
)

// Files reads decks from the host and writes printouts to it.
type Files interface {
	Job(path string) (job exec8.Job, remarks []string, err error)
	Save(path string, printout []greenbar.Line) error
}

// droppedDeck is a job from the watched folder, and its printout so far.
type droppedDeck struct {
	path    string
	job     int
	lines   []exec8.Line
	remarks []string
}

// Watch runs the decks dropped in a folder until ctx is done. One that is
// unfinished then gets no printout, and so is run again the next time.
func (r *Room) Watch(ctx context.Context, folder *watch.Folder, files Files) {
	ticker := time.NewTicker(watch.Interval)
	defer ticker.Stop()
	failing := false
	for {
		paths, err := folder.Scan(time.Now())
		if err != nil && !failing {
			r.say(err.Error())
		}
		failing = err != nil
		for _, path := range paths {
			r.drop(path, files)
		}
		for _, deck := range r.collect() {
			if err := files.Save(watch.Printout(deck.path), deck.printout()); err != nil {
				r.say(err.Error())
			}
		}
		select {
		case <-ticker.C:
		case <-ctx.Done():
			return
		}
	}
}

// drop submits a deck. If it cannot be read, the reason is all its printout.
func (r *Room) drop(path string, files Files) {
	job, remarks, err := files.Job(path)
	deck := &droppedDeck{path: path, remarks: remarks}
	r.do(func() {
		r.dropped = append(r.dropped, deck)
		if err != nil {
			deck.remarks = append(deck.remarks, err.Error())
			r.log(err.Error())
			return
		}
		deck.job = r.machine.Submit(job)
	})
}

// collect takes the decks whose jobs are done.
func (r *Room) collect() (done []*droppedDeck) {
	r.do(func() {
		r.dropped = slices.DeleteFunc(r.dropped, func(deck *droppedDeck) bool {
			if r.machine.JobDone(deck.job) {
				done = append(done, deck)
				return true
			}
			return false
		})
	})
	return done
}

// printout gives the runs in the order of their submission, then what run would put on standard error.
func (d *droppedDeck) printout() []greenbar.Line {
	slices.SortStableFunc(d.lines, func(a, b exec8.Line) int { return cmp.Compare(a.Run, b.Run) })
	var lines []greenbar.Line
	for _, line := range d.lines {
		lines = append(lines, PaperLine(line))
	}
	for _, remark := range d.remarks {
		lines = append(lines, greenbar.Line{Advance: 1, Text: remark})
	}
	return lines
}
