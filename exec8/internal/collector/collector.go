// Package collector is @MAP: it joins relocatable elements into an absolute one.
//
// A collection reads the directives, gathers the elements that they name and
// those that the libraries supply, gives every location counter its address,
// and relocates the text. It knows files only through Call.
package collector

import (
	"fmt"
	"strings"
	"time"

	"u1108/cpu/word"
	"u1108/exec8/processor"
	"u1108/images/element"
	"u1108/images/programfile"
)

// Call is one collection.
type Call struct {
	Options processor.Options // with N, only errors are printed
	Source  []processor.Card  // the directives; without an IN, all of TPF$ is collected
	Now     time.Time

	// Print advances the paper by some lines and prints text.
	Print func(advance int, text string)
	// Report passes a diagnostic to the host. It may be nil.
	// The card is empty if no directive is at fault.
	Report func(processor.Diagnostic)
	// File lists the live relocatables of a file, oldest first.
	// The name is as it was written, less its period.
	File func(name string) ([]Element, error)
	// System returns members of SYS$*RLIB$, which is searched last. It may be nil.
	System func() []processor.Member
	// SiteLibrary says that File has a SYS$*RLIB$ too, whose elements are preferred to those of System.
	SiteLibrary bool
}

// Element is a relocatable in a file. Its parts are read only when they are needed.
type Element struct {
	Name, Version  string
	Flags          programfile.Flags
	Preamble, Text func() ([]word.Word, error)
}

// Result is the outcome of a collection.
type Result struct {
	// Absolute is nil if no program could be made. Undefined symbols are errors,
	// but leave a program in which they are zero.
	Absolute    *element.Absolute
	Relocatable *element.Relocatable // in its place, with option R
	Errors      int
	Flags       programfile.Flags // for its item
}

const (
	workFile   = "TPF$"
	systemFile = "SYS$*RLIB$"
	// The part of the system library that is assembled only if a search gets so far.
	standardRoutines = "RLIB$ (standard routines)"

	maxPrinted = 100 // errors and warnings
)

// collection is the state of one call.
type collection struct {
	*Call
	plan
	files   map[string]*file
	parts   []*part // in the order of their inclusion
	blocks  []*block
	symbols map[string]*symbol
	needed  []*symbol // in the order of their first use
	linkage
	absolute element.Absolute
	merged   *element.Relocatable
	modes    programfile.Flags // those of all the parts together

	card            int // the directive in hand, from 1; 0 if none
	errors, remarks int
	fatal           bool
	outOfReach      bool // an address too large for an instruction has been reported
}

// Collect makes an absolute element and prints its storage map, or with option R makes one relocatable.
func Collect(call *Call) Result {
	c := &collection{Call: call, files: map[string]*file{}, symbols: map[string]*symbol{}}
	c.list(1, "MAP U1108 - %s", call.Now.Format("01/02-15:04"))
	steps, kind := []func(){c.readDirectives, c.gather, c.planLinkage, c.layOut, c.relocate, c.printMap}, "ABSOLUTE"
	if c.merges() {
		steps, kind = []func(){c.readDirectives, c.gather, c.merge}, "RELOCATABLE"
	}
	for _, step := range steps {
		if step(); c.fatal {
			c.print(2, "END OF COLLECTION - NO %s ELEMENT WAS MADE", kind)
			return Result{Errors: c.errors}
		}
	}
	if c.errors > 0 {
		c.print(2, "END OF COLLECTION - ERRORS : %d", c.errors)
	} else {
		c.list(2, "END OF COLLECTION")
	}
	if c.merges() {
		return Result{Relocatable: c.merged, Errors: c.errors, Flags: c.flags()}
	}
	return Result{Absolute: &c.absolute, Errors: c.errors, Flags: c.flags()}
}

func (c *collection) merges() bool { return c.Options.Has('R') }

// flags gives the program the mode of option F or T, or else that of its parts. Third-word mode prevails.
func (c *collection) flags() (flags programfile.Flags) {
	if c.errors > 0 {
		flags = programfile.InError
	}
	switch {
	case c.Options.Has('F'), !c.Options.Has('T') && c.modes == programfile.QuarterWord:
		return flags | programfile.QuarterWord
	case c.Options.Has('T'), c.modes != 0:
		return flags | programfile.ThirdWord
	}
	return flags
}

func (c *collection) print(advance int, format string, args ...any) {
	if c.Print != nil {
		c.Print(advance, strings.TrimRight(fmt.Sprintf(format, args...), " "))
	}
}

// list prints what option N leaves out.
func (c *collection) list(advance int, format string, args ...any) {
	if !c.Options.Has('N') {
		c.print(advance, format, args...)
	}
}

func (c *collection) warn(format string, args ...any) { c.remark(true, fmt.Sprintf(format, args...)) }

func (c *collection) errorf(format string, args ...any) {
	c.errors++
	c.remark(false, fmt.Sprintf(format, args...))
}

// refuse reports an error that leaves nothing fit to run.
func (c *collection) refuse(format string, args ...any) {
	c.errorf(format, args...)
	c.fatal = true
}

func (c *collection) remark(warning bool, message string) {
	if c.remarks++; c.remarks > maxPrinted {
		if c.remarks == maxPrinted+1 {
			c.print(1, "*** FURTHER MESSAGES ARE NOT PRINTED")
		}
		return
	}
	d := processor.Diagnostic{Warning: warning, Message: message}
	kind := "ERROR"
	if warning {
		kind = "WARNING"
	}
	if c.card > 0 {
		d.Card, d.Number, d.Column = c.Source[c.card-1], c.card, 1
		kind += fmt.Sprint(" IN LINE ", c.card)
	}
	c.print(1, "*** %s: %s", kind, strings.ToUpper(message))
	if c.Report != nil {
		c.Report(d)
	}
}
