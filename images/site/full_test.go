//go:build linux || darwin

package site

import (
	"errors"
	"syscall"
	"testing"
)

// A limit on the size of files stands in for a full disk.
func TestFullDiskKeepsWhatWasCommitted(t *testing.T) {
	dir := t.TempDir()
	s := open(t, dir)
	var old syscall.Rlimit
	if err := errors.Join(s.Commit(numbered("A", 1, 2)), syscall.Getrlimit(syscall.RLIMIT_FSIZE, &old)); err != nil {
		t.Fatal(err)
	}
	if err := syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 1 << 19, Max: old.Max}); err != nil {
		t.Fatal(err)
	}
	big := numbered("A", 2, 100)
	failure := s.Commit(big)
	if err := errors.Join(syscall.Setrlimit(syscall.RLIMIT_FSIZE, &old), s.Close()); err != nil || failure == nil {
		t.Fatalf("the commit gave %v; then %v", failure, err)
	}
	s = open(t, dir)
	if got := checkNumbered(t, s); got["A"] != 1 {
		t.Errorf("after the failure the site has %v", got)
	}
	if err := s.Commit(big); err != nil || checkNumbered(t, s)["A"] != 2 {
		t.Errorf("with room again, the commit gave %v", err)
	}
}
