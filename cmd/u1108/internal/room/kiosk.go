package room

import (
	"slices"
	"time"

	"u1108/cmd/u1108/internal/pace"
	"u1108/devices/console"
	"u1108/exec8"
	"u1108/images/demos"
)

const (
	// interval is the simulated time between demonstrations, for reading the printout.
	interval = 20 * time.Second
	// speedLoan is the real time after which a visitor's choice of speed lapses.
	speedLoan = time.Minute
)

// kiosk plays the demonstrations in turn, for ever. A nil kiosk does nothing.
type kiosk struct {
	room     *Room
	demos    []demos.Demo
	current  int
	job      int
	hurrying bool          // the job is not current's, which a visitor has chosen
	nextAt   time.Duration // when the interval ends; 0 until it has begun

	speed      pace.Speed // the gallery's own
	speedUntil time.Time
}

// PlayForEver makes the room a kiosk. It is for use before Run.
func (r *Room) PlayForEver(list []demos.Demo) {
	r.kiosk = &kiosk{room: r, demos: list, speed: r.pacer.Speed()}
	r.kiosk.play(0)
}

func (r *Room) submitDemo(name string) (job int) {
	demo, ok := demos.Find(name)
	if !ok {
		return 0
	}
	return r.machine.Submit(exec8.Job{Cards: demo.Cards()})
}

func (k *kiosk) play(i int) {
	k.current, k.nextAt, k.hurrying = i, 0, false
	k.job = k.room.submitDemo(k.demos[i].Name)
}

// choose hurries the demonstration that is playing to its end, and has another follow.
func (k *kiosk) choose(name string) {
	if i := slices.IndexFunc(k.demos, func(d demos.Demo) bool { return d.Name == name }); i >= 0 {
		k.current, k.hurrying = i, true
	}
}

func (k *kiosk) attend() {
	if k == nil {
		return
	}
	r := k.room
	if r.pacer.Speed() != k.speed && time.Now().After(k.speedUntil) {
		r.setSpeed(k.speed)
	}
	switch now := r.machine.Elapsed(); {
	case k.hurrying && r.machine.JobDone(k.job):
		r.setSpeed(r.pacer.Speed())
		k.play(k.current)
	case !r.machine.JobDone(k.job):
	case k.nextAt == 0:
		k.nextAt = now + interval
	case now >= k.nextAt:
		k.play((k.current + 1) % len(k.demos))
	}
}

// hurried returns the job that a visitor is waiting to be rid of, or 0.
func (k *kiosk) hurried() int {
	if k == nil || !k.hurrying {
		return 0
	}
	return k.job
}

// alarm rings when an idle kiosk next needs attention.
func (k *kiosk) alarm() <-chan time.Time {
	if k == nil {
		return nil
	}
	left := max(k.nextAt-k.room.machine.Elapsed(), time.Millisecond)
	if k.hurrying {
		left = 0
	}
	return time.After(min(time.Duration(float64(left)/k.room.pacer.Speed().WhenIdle()), time.Second))
}

func (k *kiosk) speedChanged() {
	if k != nil {
		k.speedUntil = time.Now().Add(speedLoan)
	}
}

func (k *kiosk) playing() console.Demo {
	if k == nil {
		return console.Demo{}
	}
	return Listing(k.demos[k.current])
}

// rested returns how much of the interval has passed.
func (k *kiosk) rested() float64 {
	if k == nil || k.nextAt == 0 || k.hurrying {
		return 0
	}
	return 1 - float64(k.nextAt-k.room.machine.Elapsed())/float64(interval)
}

// Listing returns what the console shows of a demonstration.
func Listing(d demos.Demo) console.Demo {
	return console.Demo{Name: d.Name, Summary: d.Summary, Caption: d.Caption}
}
