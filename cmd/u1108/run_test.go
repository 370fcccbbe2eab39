package main

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

const (
	endlessLoop     = "BEGIN WRITE('BEGUN') $ L: GO TO L END"
	endlessPrinting = "BEGIN L: WRITE('MORE') $ GO TO L END"
)

type writerFunc func([]byte) (int, error)

func (f writerFunc) Write(p []byte) (int, error) { return f(p) }

type readerFunc func([]byte) (int, error)

func (f readerFunc) Read(p []byte) (int, error) { return f(p) }

// runText runs a file that holds some text, and returns the status and standard error.
func runText(t *testing.T, h *host, text string) (int, string) {
	var stderr strings.Builder
	h.dir, h.stderr = t.TempDir(), &stderr
	if err := os.WriteFile(filepath.Join(h.dir, "file"), []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	return h.main([]string{"run", "file"}), stderr.String()
}

func TestInterruptEndsALoopThatHasPrinted(t *testing.T) {
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	var stdout strings.Builder
	status, stderr := runText(t, &host{ctx: ctx, stdout: writerFunc(func(p []byte) (int, error) {
		interrupt()
		return stdout.Write(p)
	})}, endlessLoop)
	if status != 1 || stdout.String() != "BEGUN\n" || !strings.Contains(stderr, "interrupted") {
		t.Errorf("status %d, output %q, errors %q", status, &stdout, stderr)
	}
}

func TestFailedOutputEndsTheRun(t *testing.T) {
	for cause, want := range map[syscall.Errno]struct {
		status  int
		message string
	}{
		syscall.EPIPE:  {statusClosedPipe, ""},
		syscall.ENOSPC: {statusWrongCall, "u1108: standard output: " + syscall.ENOSPC.Error() + "\n"},
	} {
		broken := writerFunc(func([]byte) (int, error) { return 0, cause })
		if status, stderr := runText(t, &host{ctx: t.Context(), stdout: broken}, endlessPrinting); status != want.status || stderr != want.message {
			t.Errorf("%v: status %d, errors %q", cause, status, stderr)
		}
	}
}

func TestStandardInputIsReadOnlyAsAsked(t *testing.T) {
	for source, want := range map[string]int{
		"BEGIN WRITE(1) END":                       0,
		"BEGIN INTEGER I $ READ(I) $ WRITE(I) END": 1,
	} {
		reads := 0
		stdin := readerFunc(func(p []byte) (int, error) {
			reads++
			return copy(p, "12345\n"), nil
		})
		if status, stderr := runText(t, &host{ctx: t.Context(), stdin: stdin, stdout: io.Discard}, source); status != 0 || reads != want {
			t.Errorf("%s: status %d after %d reads: %s", source, status, reads, stderr)
		}
	}
}
