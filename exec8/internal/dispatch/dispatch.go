// Package dispatch gives the processors to activities, and core to their programs.
//
// The ready activity of the best level runs; those of one level take turns at
// each tick. A program that is not in core is brought in when one of its
// activities is ready, in place of others that are idle or have had their turn.
package dispatch

import (
	"slices"

	"u1108/cpu"
	"u1108/exec8/internal/storage"
	"u1108/exec8/internal/task"
)

const tick = 20 * cpu.Millisecond

// Levels below those of batch runs, which are their priority letters.
const (
	RealTime = iota
	Urgent   // an interrupt activity, or a demand one that has just been woken
	Deadline
)

// Account adds up a run's use of the processors.
type Account struct {
	Program      cpu.Time // in its own instructions
	Exec         cpu.Time // in the Exec and the system processors, on its behalf
	Instructions int64
	// Exceeded is called when the total is found to be over a Limit that is not 0.
	Limit    cpu.Time
	Exceeded func()
}

// Total returns all the time charged.
func (a *Account) Total() cpu.Time { return a.Program + a.Exec }

// Charge adds time spent by the Exec.
func (a *Account) Charge(t cpu.Time) {
	if a.Exec += t; a.Limit > 0 && a.Total() > a.Limit {
		a.Exceeded()
	}
}

// Program is what activities share.
type Program struct {
	Space       *storage.Space
	Account     *Account
	Level       int
	Interactive bool // its activities are urgent after a wait
	Transfers   int  // in progress; they keep it in core

	computing int      // activities that have a processor or want one
	loaded    bool     // it has been in core, so that coming in means a swap
	arriving  bool     // the swap is under way
	since     cpu.Time // when it came in
}

// Processor is a CPU and the thread that it runs.
type Processor struct {
	*cpu.CPU
	Thread *Thread // nil when idle

	cycles       cpu.Time // its totals when last charged
	instructions int64
}

// Dispatcher schedules threads.
type Dispatcher struct {
	Processors []*Processor
	Swaps      int

	tasks    *task.Scheduler
	clock    *cpu.Clock
	swap     func(words int, done func())
	ready    []*Thread
	programs map[*storage.Space]*Program // those that have been given core
	changed  bool                        // the choice of threads has to be made again
	ticker   *cpu.Event
}

// New returns the dispatcher of a machine. Swap moves words to or from the drum.
func New(machine *cpu.Machine, tasks *task.Scheduler, swap func(words int, done func())) *Dispatcher {
	d := &Dispatcher{tasks: tasks, clock: machine.Clock, swap: swap, programs: map[*storage.Space]*Program{}}
	for _, c := range machine.CPUs {
		d.Processors = append(d.Processors, &Processor{CPU: c})
	}
	return d
}

// Compute lets t run its instructions, and blocks its task until an interrupt.
// After Recall the result is the zero Stop.
func (d *Dispatcher) Compute(t *Thread) cpu.Stop {
	t.computing, t.stop = true, cpu.Stop{}
	t.Program.computing++
	if t.on == nil {
		t.fresh = true
		d.enqueue(t)
	}
	d.tasks.Until(func() bool { return !t.computing })
	return t.stop
}

func (d *Dispatcher) enqueue(t *Thread) { d.ready, d.changed = append(d.ready, t), true }

// Recall makes Compute return, if t is in it.
func (d *Dispatcher) Recall(t *Thread) {
	if !t.computing {
		return
	}
	if t.on == nil {
		d.ready = slices.DeleteFunc(d.ready, func(other *Thread) bool { return other == t })
	}
	t.computing = false
	t.Program.computing--
	t.Task.Wake()
}

// Interrupted hands a request or a fault to the thread that raised it.
func (d *Dispatcher) Interrupted(stop cpu.Stop) {
	t := d.Processors[stop.CPU.Number].Thread
	t.stop, t.Traced = stop, false
	d.Recall(t)
}

// Remove is done with a thread.
func (d *Dispatcher) Remove(t *Thread) {
	if d.Recall(t); t.on != nil {
		d.release(t.on)
	}
}

// Assign brings the processors up to date with what the tasks have done.
// It must be called before they run again.
func (d *Dispatcher) Assign() {
	for _, p := range d.Processors {
		if t := p.Thread; t != nil && !t.computing {
			d.release(p)
		}
	}
	d.followLayouts()
	if d.changed {
		d.changed = false
		d.bringIn()
		d.followLayouts()
		for d.dispatchBest() {
		}
		d.keepTicking()
	}
}

// followLayouts takes the processor from a thread whose program has moved or grown.
func (d *Dispatcher) followLayouts() {
	for _, p := range d.Processors {
		if t := p.Thread; t != nil && t.layout != t.Program.Space.Layout {
			d.release(p)
			d.ready = slices.Insert(d.ready, 0, t)
		}
	}
}

// best returns the index of the first ready thread of the best level that passes a test, or -1.
func (d *Dispatcher) best(test func(*Program) bool) int {
	best := -1
	for i, t := range d.ready {
		if test(t.Program) && (best < 0 || t.level() < d.ready[best].level()) {
			best = i
		}
	}
	return best
}

func (p *Program) inCore() bool { return p.Space.Resident() && !p.arriving }

// dispatchBest gives the best ready thread an idle processor, or that of a worse thread.
func (d *Dispatcher) dispatchBest() bool {
	i := d.best((*Program).inCore)
	if i < 0 {
		return false
	}
	t := d.ready[i]
	p := slices.MaxFunc(d.Processors, func(a, b *Processor) int { return a.level() - b.level() })
	if p.level() <= t.level() {
		return false
	}
	d.ready = slices.Delete(d.ready, i, i+1)
	if displaced := p.Thread; displaced != nil {
		d.release(p)
		d.ready = slices.Insert(d.ready, 0, displaced)
	}
	if space := t.Program.Space; t.layout != space.Layout {
		t.state.Relocate(space.Bank(storage.I), space.Bank(storage.D))
		t.layout = space.Layout
	}
	p.Thread, t.on = t, p
	p.Restore(t.state)
	p.Start()
	return true
}

func (p *Processor) level() int {
	if p.Thread == nil {
		return 1 << 30
	}
	return p.Thread.level()
}

func (d *Dispatcher) release(p *Processor) {
	t := p.Thread
	p.charge()
	t.state = p.Save()
	p.Stop()
	p.Thread, t.on, d.changed = nil, nil, true
}

func (p *Processor) charge() {
	account := p.Thread.Program.Account
	account.Program += p.Cycles() - p.cycles
	account.Instructions += p.Instructions() - p.instructions
	p.cycles, p.instructions = p.Cycles(), p.Instructions()
}

// keepTicking runs the tick only while there is work, so that an idle machine has no events.
func (d *Dispatcher) keepTicking() {
	busy := slices.ContainsFunc(d.Processors, func(p *Processor) bool { return p.Thread != nil })
	if d.ticker == nil && (busy || len(d.ready) > 0) {
		d.ticker = d.clock.After(tick, d.tick)
	}
}

// tick checks time limits and sends the running threads to the back of the queue.
func (d *Dispatcher) tick() {
	d.ticker, d.changed = nil, true
	for _, p := range d.Processors {
		t := p.Thread
		if t == nil {
			continue
		}
		t.fresh = false
		t.Spend(0)
		if t.computing && len(d.ready) > 0 {
			d.release(p)
			d.enqueue(t)
		}
	}
}
