package task

import (
	"slices"
	"testing"
)

func TestTasksRunInTheOrderWoken(t *testing.T) {
	var s Scheduler
	var log []string
	done := map[string]func(){}
	for _, name := range []string{"A", "B", "C"} {
		s.Start(func() {
			s.Wait(func(d func()) { done[name] = d })
			s.Wait(func(d func()) { d() })
			log = append(log, name)
		}).Wake()
	}
	s.RunReady()
	done["C"]()
	done["A"]()
	s.RunReady()
	if !slices.Equal(log, []string{"C", "A"}) || len(s.live) != 1 {
		t.Errorf("ran %v, with %d left", log, len(s.live))
	}
	s.Close()
	if len(log) != 2 || len(s.live) != 0 {
		t.Errorf("after Close: ran %v, with %d left", log, len(s.live))
	}
}

func TestKillUnwindsAndCancellingReturns(t *testing.T) {
	var s Scheduler
	var unwound, cancelled, gaveUp bool
	victim := s.Start(func() {
		defer func() { unwound = true }()
		s.Until(func() bool { return false })
		t.Error("a killed task went on")
	})
	patient := s.Start(func() { gaveUp = !s.WaitUnless(func() bool { return cancelled }, func(func()) {}) })
	s.RunReady()
	victim.Kill()
	cancelled = true
	patient.Wake()
	s.RunReady()
	if !unwound || !gaveUp {
		t.Errorf("unwound %v, gave up %v", unwound, gaveUp)
	}
}
