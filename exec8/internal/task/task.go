// Package task lets the Exec's work be written as straight-line code that
// blocks in simulated time. Each task is a coroutine. Only one runs at a time,
// in the order in which they were woken, so every result is reproducible.
package task

import (
	"cmp"
	"iter"
	"maps"
	"slices"
)

// Scheduler runs tasks. Its zero value has none.
type Scheduler struct {
	current *Task
	ready   []*Task
	live    map[*Task]struct{}
	started int
}

// Task is one thread of control.
type Task struct {
	scheduler      *Scheduler
	serial         int
	resume         func() (struct{}, bool)
	yield          func(struct{}) bool
	queued, killed bool
}

// unwind is the panic that takes a killed task out of whatever it waits in.
type unwind struct{}

// Start makes a task that is ready to run body.
func (s *Scheduler) Start(body func()) *Task { return s.StartThen(body, func() {}) }

// StartThen is Start with a function to be called however the task ends, even
// if it is killed before it has begun. That function must not block.
func (s *Scheduler) StartThen(body, finally func()) *Task {
	s.started++
	t := &Task{scheduler: s, serial: s.started}
	t.resume, _ = iter.Pull(func(yield func(struct{}) bool) {
		defer func() {
			delete(s.live, t)
			if cause := recover(); cause != nil && cause != (unwind{}) {
				panic(cause)
			}
			finally()
		}()
		t.yield = yield
		if !t.killed {
			body()
		}
	})
	if s.live == nil {
		s.live = map[*Task]struct{}{}
	}
	s.live[t] = struct{}{}
	t.Wake()
	return t
}

// Wake makes t test again the condition that it waits for. It is always harmless.
func (t *Task) Wake() {
	if t != nil && !t.queued {
		t.queued = true
		t.scheduler.ready = append(t.scheduler.ready, t)
	}
}

// Kill ends t where it next waits, or waits now. Its deferred calls are made.
func (t *Task) Kill() {
	t.killed = true
	t.Wake()
}

// RunReady runs tasks until all of them wait.
func (s *Scheduler) RunReady() {
	for i := 0; i < len(s.ready); i++ {
		s.current, s.ready[i] = s.ready[i], nil
		s.current.queued = false
		s.current.resume()
	}
	s.current, s.ready = nil, s.ready[:0]
}

// Until blocks the running task until it is woken and finds that cond holds.
func (s *Scheduler) Until(cond func() bool) {
	for t := s.current; !cond(); {
		t.yield(struct{}{})
		if t.killed {
			panic(unwind{})
		}
	}
}

// Wait calls start, and blocks the running task until done has been called.
func (s *Scheduler) Wait(start func(done func())) {
	s.WaitUnless(func() bool { return false }, start)
}

// WaitUnless is Wait that gives up if the task is woken while cancelled holds.
// It reports whether done was called.
func (s *Scheduler) WaitUnless(cancelled func() bool, start func(done func())) bool {
	t, finished := s.current, false
	start(func() {
		finished = true
		if t != s.current {
			t.Wake()
		}
	})
	s.Until(func() bool { return finished || cancelled() })
	return finished
}

// Close kills every task, so that their goroutines end.
func (s *Scheduler) Close() {
	bySerial := func(a, b *Task) int { return cmp.Compare(a.serial, b.serial) }
	for len(s.live) > 0 {
		for _, t := range slices.SortedFunc(maps.Keys(s.live), bySerial) {
			t.Kill()
		}
		s.RunReady()
	}
}

// InTask reports whether the caller is a task, and so may block.
func (s *Scheduler) InTask() bool { return s.current != nil }

// Ready reports whether some task has been woken and not yet run.
func (s *Scheduler) Ready() bool { return len(s.ready) > 0 }
