package exec8

import (
	"fmt"
	"slices"
	"strconv"

	"u1108/exec8/internal/control"
)

// The statements that choose a way through the run stream: @SETC, @TEST and @JUMP.

func (r *run) setCondition(s *control.Statement) error { return r.condition.Set(s) }

func (r *run) test(s *control.Statement) error {
	holds, err := r.condition.Test(s)
	if holds {
		r.skipTo(2)
	}
	return err
}

func (r *run) jump(s *control.Statement) error {
	target := string(s.Field(1))
	if n, err := strconv.Atoi(target); err == nil && n > 0 {
		r.skipTo(n)
		return nil
	}
	if !control.IsLabel(target) {
		return fmt.Errorf("@JUMP needs a label or a count of statements from 1, not %q", target)
	}
	r.skipping = func(s *control.Statement) bool {
		if s.Command == "FIN" && !slices.Contains(s.Labels, target) {
			r.print(1, "@JUMP REACHED @FIN WITHOUT FINDING THE LABEL "+target)
		}
		return slices.Contains(s.Labels, target)
	}
	return nil
}

// skipTo goes on with the nth statement from here. Comments, @EOF and @END do not count.
func (r *run) skipTo(n int) {
	r.skipping = func(s *control.Statement) bool {
		if s.Command != "" && s.Command != "EOF" && s.Command != "END" {
			n--
		}
		return n == 0
	}
}

// skips reports whether @JUMP or @TEST passes over a statement. Nothing skips @FIN.
func (r *run) skips(s *control.Statement) bool {
	if r.skipping != nil && (r.skipping(s) || s.Command == "FIN") {
		r.skipping = nil
	}
	return r.skipping != nil
}
