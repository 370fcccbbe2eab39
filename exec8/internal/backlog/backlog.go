// Package backlog holds the batch runs that have been read and not yet opened,
// and chooses the next: the oldest of the best priority that nothing holds back.
package backlog

import (
	"iter"
	"maps"
	"slices"
)

// Hold is a set of reasons why a run cannot be opened yet.
type Hold int

const (
	Sequence Hold = 1 << iota // the run before it has not ended
	Start                     // its start time has not come
	Operator
)

// Entry is a run in the backlog.
type Entry[R any] struct {
	Run    R
	level  int
	holds  Hold
	serial int
	queued bool
}

// Holds returns what keeps the run from being opened.
func (e *Entry[R]) Holds() Hold { return e.holds }

// Backlog costs the same for each run however many wait. Its zero value is empty.
type Backlog[R any] struct {
	OpenLimit int  // of batch runs at once
	Held      bool // by the operator, as a whole

	entries map[int]*Entry[R]
	free    ['Z' + 1][]*Entry[R] // by level, oldest first
	added   int
}

// Add enters a run. Its level is its priority letter, or anything lower.
func (b *Backlog[R]) Add(run R, level int, holds Hold) *Entry[R] {
	if b.entries == nil {
		b.entries = map[int]*Entry[R]{}
	}
	b.added++
	e := &Entry[R]{Run: run, serial: b.added}
	b.entries[e.serial] = e
	b.change(e, level, holds)
	return e
}

// Hold sets or lifts some holds.
func (b *Backlog[R]) Hold(e *Entry[R], holds Hold, on bool) {
	if !on {
		b.change(e, e.level, e.holds&^holds)
	} else {
		b.change(e, e.level, e.holds|holds)
	}
}

// SetLevel changes a run's level.
func (b *Backlog[R]) SetLevel(e *Entry[R], level int) { b.change(e, level, e.holds) }

// Remove takes a run out.
func (b *Backlog[R]) Remove(e *Entry[R]) {
	delete(b.entries, e.serial)
	b.change(e, e.level, e.holds)
}

func (b *Backlog[R]) change(e *Entry[R], level int, holds Hold) {
	place := func() int {
		i, _ := slices.BinarySearchFunc(b.free[e.level], e.serial, func(e *Entry[R], serial int) int { return e.serial - serial })
		return i
	}
	if queue := b.free[e.level]; e.queued && queue[0] == e {
		queue[0], b.free[e.level] = nil, queue[1:]
	} else if e.queued {
		b.free[e.level] = slices.Delete(queue, place(), place()+1)
	}
	e.level, e.holds = level, holds
	if e.queued = holds == 0 && b.entries[e.serial] != nil; e.queued {
		b.free[level] = slices.Insert(b.free[level], place(), e)
	}
}

// Next takes out the run to be opened, if one may be while some are open already.
func (b *Backlog[R]) Next(open int) (run R, ok bool) {
	for _, queue := range b.free {
		if len(queue) > 0 && !b.Held && open < b.OpenLimit {
			e := queue[0]
			b.Remove(e)
			return e.Run, true
		}
	}
	return run, false
}

// Len returns how many runs wait.
func (b *Backlog[R]) Len() int { return len(b.entries) }

// All yields the entries, oldest first.
func (b *Backlog[R]) All() iter.Seq[*Entry[R]] {
	return func(yield func(*Entry[R]) bool) {
		for _, serial := range slices.Sorted(maps.Keys(b.entries)) {
			if e := b.entries[serial]; e != nil && !yield(e) {
				return
			}
		}
	}
}
