package dispatch

import (
	"u1108/cpu"
	"u1108/exec8/internal/storage"
)

// residency is how long a busy program keeps its core when another waits for it.
const residency = 2 * cpu.Second

// bringIn finds core for waiting programs, best first, until one does not fit.
func (d *Dispatcher) bringIn() {
	for {
		i := d.best(func(p *Program) bool { return !p.Space.Resident() && !p.arriving })
		if i < 0 || !d.place(d.ready[i].Program, d.ready[i].level()) {
			return
		}
	}
}

func (d *Dispatcher) place(p *Program, level int) bool {
	idle := func(s *storage.Space) bool {
		other := d.programs[s]
		return !other.arriving && other.Transfers == 0 && other.computing == 0
	}
	served := func(s *storage.Space) bool {
		other := d.programs[s]
		return idle(s) || !other.arriving && other.Transfers == 0 &&
			other.Level >= level && d.clock.Now()-other.since >= residency
	}
	for _, mayGo := range []func(*storage.Space) bool{nil, idle, served} {
		if evicted, ok := p.Space.Place(mayGo); ok {
			d.arrive(p, evicted)
			return true
		}
	}
	return false
}

// arrive takes the time of writing out the evicted programs and reading in p.
func (d *Dispatcher) arrive(p *Program, evicted []*storage.Space) {
	words := 0
	for _, s := range evicted {
		words += s.Words()
	}
	if p.loaded {
		words += p.Space.Words()
	}
	d.programs[p.Space], p.loaded, p.since = p, true, d.clock.Now()
	if words == 0 {
		return
	}
	d.Swaps++
	p.arriving = true
	d.swap(words, func() { p.arriving, p.since, d.changed = false, d.clock.Now(), true })
}

// Unload takes a program that has ended out of core.
func (d *Dispatcher) Unload(p *Program) {
	p.Space.Evict()
	delete(d.programs, p.Space)
	d.changed = true
}
