package cpu

import (
	"container/heap"
	"math"
	"time"
)

// Time is simulated time, or a span of it, in the processor's cycles of 125 ns.
type Time int64

const (
	Microsecond Time = 8
	Millisecond      = 1000 * Microsecond
	Second           = 1000 * Millisecond

	// Forever is later than anything that happens.
	Forever Time = math.MaxInt64

	cycle = 125 * time.Nanosecond
)

// TimeOf returns d in whole cycles.
func TimeOf(d time.Duration) Time { return Time(d / cycle) }

// Duration returns t as a host duration.
func (t Time) Duration() time.Duration { return time.Duration(t) * cycle }

// Seconds returns t in seconds.
func (t Time) Seconds() float64 { return float64(t) / float64(Second) }

// Clock is the simulated time and the queue of what is to happen. Events fire between
// instructions, in order of time and then of scheduling. The zero Clock is ready for use.
type Clock struct {
	now       Time
	queue     eventQueue
	scheduled uint64
}

// Event is a function that is waiting for its time.
type Event struct {
	clock  *Clock // nil once it has fired or been cancelled
	at     Time
	serial uint64
	index  int
	action func()
}

// Now returns the time. It never goes back.
func (k *Clock) Now() Time { return k.now }

// At schedules action for time t, or for now if t is past.
func (k *Clock) At(t Time, action func()) *Event {
	k.scheduled++
	e := &Event{clock: k, at: max(t, k.now), serial: k.scheduled, action: action}
	heap.Push(&k.queue, e)
	return e
}

// After schedules action for d from now.
func (k *Clock) After(d Time, action func()) *Event {
	return k.At(k.now+min(d, Forever-k.now), action)
}

// Cancel withdraws the event. It does nothing to one that is nil or has fired.
func (e *Event) Cancel() {
	if e != nil && e.clock != nil {
		heap.Remove(&e.clock.queue, e.index)
		e.clock = nil
	}
}

// next returns the time of the first event, or Forever if there is none.
func (k *Clock) next() Time {
	if len(k.queue) == 0 {
		return Forever
	}
	return k.queue[0].at
}

func (k *Clock) reach(t Time) { k.now = max(k.now, t) }

func (k *Clock) fire() {
	e := k.queue[0]
	e.Cancel()
	k.reach(e.at)
	e.action()
}

// eventQueue implements heap.Interface.
type eventQueue []*Event

func (q eventQueue) Len() int { return len(q) }

func (q eventQueue) Less(i, j int) bool {
	return q[i].at < q[j].at || q[i].at == q[j].at && q[i].serial < q[j].serial
}

func (q eventQueue) Swap(i, j int) {
	q[i], q[j] = q[j], q[i]
	q[i].index, q[j].index = i, j
}

func (q *eventQueue) Push(x any) {
	e := x.(*Event)
	e.index = len(*q)
	*q = append(*q, e)
}

func (q *eventQueue) Pop() any {
	last := len(*q) - 1
	e := (*q)[last]
	(*q)[last], *q = nil, (*q)[:last]
	return e
}
