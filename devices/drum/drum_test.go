package drum

import (
	"testing"
	"time"

	"u1108/images/track"
)

const ms = time.Millisecond

func near(t *testing.T, what string, got, want, within time.Duration) {
	t.Helper()
	if (got - want).Abs() > within {
		t.Errorf("%s takes %v, want %v", what, got, want)
	}
}

func TestFastrandTimes(t *testing.T) {
	u := unit{Model: FastrandII}
	near(t, "sector 0", u.transfer(0, 0, track.SectorWords), 1065*time.Microsecond, time.Microsecond)
	near(t, "a sector just missed", u.transfer(ms/10, 0, track.SectorWords), 69147*time.Microsecond, time.Microsecond)
	first := u.transfer(0, 0, track.Words)
	near(t, "two tracks in turn", first+u.transfer(first, track.Words, track.Words), 2*u.revolution(), time.Microsecond)
	near(t, "one position", u.move(1), 30*ms, 0)
	u.boom = 0
	near(t, "every position", u.move(191), 86*ms, 0)
	var total time.Duration
	for from := range 192 {
		for to := range 192 {
			u.boom = from
			total += u.move(to)
		}
	}
	near(t, "the mean move", total/(192*191), 57*ms, ms)
}

func TestFixedHeadTimes(t *testing.T) {
	for model, access := range map[Model]time.Duration{FH432: 4300 * time.Microsecond, FH1782: 17 * ms} {
		u := unit{Model: model}
		near(t, model.Name+": half a turn", u.transfer(0, model.BandWords/2, 1), access, access/25)
		near(t, model.Name+": 240,000 words", u.transfer(0, 0, 240_000), time.Second, 30*ms)
	}
}

func TestSpace(t *testing.T) {
	s := NewSubsystem(FH432, 2)
	for want := range 2 * 146 {
		if n, ok := s.Acquire(); n != want || !ok {
			t.Fatalf("got track %d, %v; want %d", n, ok, want)
		}
	}
	if _, ok := s.Acquire(); ok {
		t.Error("a full subsystem gave a track")
	}
	if s.Release(7); s.Available() != 1 {
		t.Errorf("%d tracks are available", s.Available())
	}
	if n, _ := s.Acquire(); n != 7 {
		t.Errorf("got track %d", n)
	}
}
