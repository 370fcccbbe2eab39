// Package pace holds simulated time to the wall clock. The machine runs a
// slice of counted cycles at full speed and then waits for the clock, so
// pacing costs the instruction loop nothing and never changes a result.
package pace

import (
	"errors"
	"strconv"
	"strings"
	"time"
)

// Speed is simulated time as a multiple of real time. It is a flag value.
type Speed float64

// The speeds with names.
const (
	Max  Speed = 0 // as fast as the host goes
	Real Speed = 1
)

const slowest, fastest = 1e-6, 1e6

// Set takes max, real or a number.
func (s *Speed) Set(text string) error {
	switch text = strings.ToLower(text); text {
	case "max":
		*s = Max
	case "real":
		*s = Real
	default:
		n, err := strconv.ParseFloat(strings.TrimSuffix(text, "x"), 64)
		if err != nil || !(n >= slowest && n <= fastest) {
			return errors.New("want max, real, or a number from 0.000001 to 1000000")
		}
		*s = Speed(n)
	}
	return nil
}

func (s Speed) String() string {
	switch s {
	case Max:
		return "max"
	case Real:
		return "real"
	}
	return strconv.FormatFloat(float64(s), 'f', -1, 64) + "x"
}

// Type names the flag's argument in the usage message.
func (Speed) Type() string { return "max|real|N" }

// WhenIdle returns how fast an idle machine's clock goes. Flat out it keeps
// ordinary time, and it never goes so fast as to run out of years.
func (s Speed) WhenIdle() float64 {
	if s == Max {
		return 1
	}
	return min(float64(s), 1000)
}

const (
	// tick is the real time between slices: too short to see, too long to cost much.
	tick = 25 * time.Millisecond
	// LongestSlice is short enough that the host is heard between slices.
	LongestSlice = 200 * time.Millisecond
	// longestLag is how far behind the machine may fall and still catch up.
	// Beyond it the host has slept or is too slow, and the time is given up.
	longestLag = 500 * time.Millisecond
)

// Pacer says when the machine may run. The zero Pacer runs it flat out.
type Pacer struct {
	speed Speed
	// The two clocks agreed when they showed these times.
	wall      time.Time
	simulated time.Duration
}

// New returns a pacer that starts counting when it is first asked.
func New(speed Speed) Pacer { return Pacer{speed: speed} }

// Speed returns the speed that p keeps.
func (p *Pacer) Speed() Speed { return p.speed }

// Next takes the two clocks and returns either the simulated time to run now,
// or the real time to wait before asking again.
func (p *Pacer) Next(now time.Time, simulated time.Duration) (slice, wait time.Duration) {
	if p.speed == Max {
		return LongestSlice, 0
	}
	lead := time.Duration(float64(simulated-p.simulated)/float64(p.speed)) - now.Sub(p.wall)
	if p.wall.IsZero() || lead < -longestLag {
		p.wall, p.simulated, lead = now, simulated, 0
	}
	if lead > 0 {
		return 0, lead
	}
	slice = time.Duration(float64(tick-lead) * float64(p.speed))
	return min(max(slice, time.Microsecond), LongestSlice), 0
}
