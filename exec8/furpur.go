package exec8

import (
	"u1108/exec8/internal/control"
	"u1108/exec8/internal/furpur"
)

// furpur obeys a file utility command. Consecutive ones share a sign-on line.
func (r *run) furpur(s *control.Statement) error {
	if !furpur.Is(r.previous) {
		r.print(1, furpur.SignOn(r.m.Now()))
	}
	call := &furpur.Call{
		Statement: s, Previous: r.previous, Files: r.files, System: r.m.facilities, Now: r.m.Now(),
		Print: r.print, Punch: r.punch,
	}
	failure := furpur.Obey(call)
	if failure == nil {
		return nil
	}
	last := len(failure.Message) - 1
	for _, line := range failure.Message[:last] {
		r.print(1, line)
	}
	err := &refusal{failure.Message[last], failure.Cause}
	if s.Options.Has('C') {
		r.explain(err)
		return nil
	}
	return err
}
