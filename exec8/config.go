package exec8

import (
	"time"

	"u1108/exec8/internal/operator"
	"u1108/exec8/processor"
	"u1108/images/site"
	"u1108/images/tape"
)

// Config describes a machine and how it reaches its host. Any field may be left out.
type Config struct {
	CPUs  int       // 1 to 3
	Start time.Time // what the day clock shows at first
	Site  *site.Site
	Reels []tape.Mount

	// Languages are the processors besides the assembler, by command, and
	// Library gives the elements of SYS$*RLIB$ that their programs need.
	Languages map[string]processor.Language
	Library   func() []processor.Member

	// Attended says that an operator answers questions with Keyin. Otherwise
	// @MSG,W is answered GO, and any other question ends its run.
	Attended bool

	Console  func(Message)
	Printer  func(Line)
	Punch    func(run int, card string)
	Report   func(processor.Diagnostic) // errors and warnings, with their place in the host's files
	Finished func(Outcome)
}

// Message is a line for the operator's display.
type Message = operator.Message

// Line is a line of printout, given to the host as the printer finishes it.
type Line struct {
	Run, Job int // runs are numbered from 1 in the order of their submission
	RunID    string
	NewPage  bool
	Advance  int // 0 overprints; on a new page, 1 is the first line of the sheet
	Text     string
}

// Outcome tells that a run has ended, and that all it queued has been printed and punched.
type Outcome struct {
	Run, Job int
	RunID    string
	Failed   bool // it ended in error, or a translation in it did
}

func (c *Config) fillIn() {
	if c.Start.IsZero() {
		c.Start = time.Date(1970, time.January, 1, 0, 0, 0, 0, time.UTC)
	}
	ignoreIfNil(&c.Console)
	ignoreIfNil(&c.Printer)
	ignoreIfNil(&c.Report)
	ignoreIfNil(&c.Finished)
	if c.Punch == nil {
		c.Punch = func(int, string) {}
	}
}

func ignoreIfNil[T any](callback *func(T)) {
	if *callback == nil {
		*callback = func(T) {}
	}
}
