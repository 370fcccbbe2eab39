package pace

import (
	"testing"
	"time"
)

// bench is a machine and a wall clock that move only when told to.
type bench struct {
	Pacer
	now       time.Time
	simulated time.Duration
}

// run paces a host 100 times as fast as the 1108, whose every sleep is 3 ms too long.
func (b *bench) run(wall time.Duration) (simulated time.Duration) {
	start := b.simulated
	for end := b.now.Add(wall); b.now.Before(end); {
		slice, wait := b.Next(b.now, b.simulated)
		if wait > 0 {
			wait += 3 * time.Millisecond
		}
		b.simulated += slice
		b.now = b.now.Add(wait + slice/100)
	}
	return b.simulated - start
}

func TestSimulatedTimeFollowsTheClock(t *testing.T) {
	for speed, want := range map[Speed]float64{0.001: 0.01, Real: 10, 25: 250, Max: 1000, 5000: 1000} {
		b := bench{Pacer: New(speed), now: time.Unix(1, 0)}
		if got := b.run(10 * time.Second).Seconds(); got < want*0.995 || got > want*1.005 {
			t.Errorf("speed %v: %v simulated seconds in ten, want %v", speed, got, want)
		}
	}
}

func TestAHiccupIsMadeUpButASleepIsNot(t *testing.T) {
	for pause, want := range map[time.Duration]time.Duration{200 * time.Millisecond: 1200 * time.Millisecond, time.Hour: time.Second} {
		b := bench{Pacer: New(Real), now: time.Unix(1, 0)}
		b.run(time.Second)
		b.now = b.now.Add(pause)
		if got := b.run(time.Second); (got - want).Abs() > 2*tick {
			t.Errorf("%v simulated in the second after a pause of %v, want %v", got, pause, want)
		}
	}
}

func TestSpeedFlag(t *testing.T) {
	for text, want := range map[string]string{"MAX": "max", "real": "real", "1": "real", "2.5": "2.5x", "10x": "10x",
		"0": "", "-1": "", "NaN": "", "Inf": "", "fast": ""} {
		var s Speed
		if err := s.Set(text); (err != nil) != (want == "") || err == nil && s.String() != want {
			t.Errorf("%q: got %v, %v", text, s, err)
		}
	}
}
