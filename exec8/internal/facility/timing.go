package facility

import (
	"time"

	"u1108/cpu"
	"u1108/cpu/word"
	"u1108/devices/drum"
	"u1108/images/track"
)

// path is a channel with its control unit, and the queue of what that has to do, one job at a time.
type path struct {
	channel *cpu.Channel
	queue   []turn
}

// turn is a job that waits for a path, or has it.
type turn struct {
	job
	done func(took time.Duration)
	took time.Duration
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

// startFunction is the function word that sets a control unit to its job.
const startFunction = 1

func (s *System) newPath(channel int) *path {
	p := &path{channel: s.Machine.Channel(channel)}
	p.channel.Attach(p)
	s.paths[channel] = p
	return p
}

func (j job) submit(done func(took time.Duration)) {
	p := j.path
	if p.queue = append(p.queue, turn{job: j, done: done}); len(p.queue) == 1 {
		p.channel.Send(startFunction)
	}
}

// Function is the control unit's side: it makes the motion, and then interrupts.
func (p *path) Function(ch *cpu.Channel, _ word.Word) {
	t := &p.queue[0]
	t.took = t.motion(ch.Clock().Now().Duration())
	ch.Clock().After(cpu.TimeOf(t.took), func() { ch.Interrupt(0) })
}

// Interrupt takes the external interrupt that ends the job on a drum or tape channel, and starts the next.
func (s *System) Interrupt(channel int) {
	p := s.paths[channel]
	ended := p.queue[0]
	if p.queue[0], p.queue = (turn{}), p.queue[1:]; len(p.queue) > 0 {
		p.channel.Send(startFunction)
	}
	ended.done(ended.took)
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
