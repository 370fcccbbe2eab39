package facility

import (
	"time"

	"u1108/cpu"
	"u1108/devices/drum"
	"u1108/images/track"
)

// path is a channel with its queue. It serves one job at a time, in order.
type path struct {
	channel *cpu.Channel
	clock   *cpu.Clock
	queue   []func()
}

type drumSubsystem struct {
	*drum.Subsystem
	path *path
}

// job is some motion of a device. Told when it starts, it says how long it takes.
type job struct {
	path   *path
	motion func(now time.Duration) time.Duration
}

func (s *System) newPath(channel int) *path {
	return &path{channel: s.Machine.Channel(channel), clock: s.Machine.Clock}
}

func (j job) submit(done func(took time.Duration)) {
	p := j.path
	p.queue = append(p.queue, func() {
		took := j.motion(p.clock.Now().Duration())
		p.clock.After(cpu.TimeOf(took), func() {
			p.queue[0] = nil
			if p.queue = p.queue[1:]; len(p.queue) > 0 {
				p.queue[0]()
			}
			done(took)
		})
	})
	if len(p.queue) == 1 {
		p.queue[0]()
	}
}

// account is the motion that has been owed since it was last settled.
type account struct {
	jobs  []job
	spans map[place]*span
	spent time.Duration
}

// span is the part of a track that was used. The Exec buffers what it reads
// and writes, so a track is visited once however often it was used.
type span struct{ first, end int }

func (a *account) transfer(st *store, address, words int) {
	for end := address + words; address < end; address += track.Words - address%track.Words {
		at, placed := st.places[address/track.Words]
		if !placed {
			continue
		}
		first := address % track.Words
		last := min(track.Words, first+end-address)
		if s := a.spans[at]; s != nil {
			s.first, s.end = min(s.first, first), max(s.end, last)
			continue
		}
		s := &span{first, last}
		if a.spans == nil {
			a.spans = map[place]*span{}
		}
		a.spans[at] = s
		a.jobs = append(a.jobs, job{at.drum.path, func(now time.Duration) time.Duration {
			return at.drum.Transfer(now, at.track, s.first, s.end-s.first)
		}})
	}
}

func (a *account) settle(done func()) {
	jobs := a.jobs
	a.jobs, a.spans = nil, nil
	a.play(jobs, done)
}

func (a *account) play(jobs []job, done func()) {
	if len(jobs) == 0 {
		done()
		return
	}
	jobs[0].submit(func(took time.Duration) {
		a.spent += took
		a.play(jobs[1:], done)
	})
}

// Swap moves a program's words to or from the FH-432, and then calls done.
func (s *System) Swap(words int, done func()) {
	d := s.drums[fh432]
	job{d.path, func(now time.Duration) time.Duration {
		return d.Transfer(now, 0, 0, words)
	}}.submit(func(time.Duration) { done() })
}
