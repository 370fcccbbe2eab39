package main

import (
	"fmt"
	"io"
	"os"
	"strings"
	"time"
	"unicode/utf8"

	"golang.org/x/term"

	"u1108/exec8"
	"u1108/images/deck"
)

const (
	progressDelay    = 2 * time.Second // of silence on the terminal
	progressInterval = 250 * time.Millisecond
	progressWidth    = 79
)

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// progress is a line on the terminal that shows a long run to be alive. It
// gives way to anything else written there. A nil progress shows nothing.
type progress struct {
	terminal io.Writer
	due      time.Time
	shown    int  // its width, while it is showing
	midLine  bool // other text has the cursor
}

func newProgress(terminal io.Writer) *progress {
	return &progress{terminal: terminal, due: time.Now().Add(progressDelay)}
}

// update redraws the line, if it is time to.
func (p *progress) update(now time.Time, describe func() string) {
	if p == nil || p.midLine || now.Before(p.due) {
		return
	}
	text := fmt.Sprintf("%.*s", progressWidth, deck.Visible(describe()))
	fmt.Fprintf(p.terminal, "\r%-*s\r", p.shown, text)
	p.shown, p.due = utf8.RuneCountInString(text), now.Add(progressInterval)
}

func (p *progress) erase() {
	if p == nil {
		return
	}
	if p.shown > 0 {
		fmt.Fprint(p.terminal, strings.Repeat(" ", p.shown), "\r")
	}
	p.shown, p.due = 0, time.Now().Add(progressDelay)
}

// sharer is a writer to the terminal that a progress line is on.
type sharer struct {
	io.Writer
	progress *progress
}

func (s sharer) Write(data []byte) (int, error) {
	if len(data) > 0 {
		s.progress.erase()
		s.progress.midLine = data[len(data)-1] != '\n'
	}
	return s.Writer.Write(data)
}

// describeProgress says how far a machine has come, and what it is at.
func describeProgress(m *exec8.Machine) string {
	stats, status := m.Stats(), m.Status()
	doing := "reading or printing"
	if len(status.Runs) > 0 {
		doing = status.Runs[0].ID + " " + status.Runs[0].Statement
	}
	return fmt.Sprintf("%v on the 1108, %.1f million instructions: %s", stats.Elapsed.Round(time.Second), float64(stats.Instructions)/1e6, doing)
}
