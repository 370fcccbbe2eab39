// Package dialect says what a front end must supply. Each is a package below this one.
package dialect

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/syntax"
	"u1108/exec8/processor"
	"u1108/images/element"
)

// Dialect is a representation, a grammar, a table of rules and a standard environment.
type Dialect struct {
	Name    string // for --dialect
	Command string // of its control statement
	Title   string // for the sign-on line

	// Parse is given the program text of each card. options are those of the call.
	Parse func(lines []string, options processor.Options, errors *syntax.Errors) *Source
	Rules *check.Rules

	// The rest may be left out.

	// Options interprets the letters of the call, if they are not those of UP-7544 10.2.
	Options func(processor.Options) Options
	// Shares is the command of another dialect that also reaches this one, if the source fits it better.
	Shares string
	// Message words a diagnostic, if the dialect has wording of its own.
	Message func(syntax.Error) string
	// Split takes a host file that is a whole job of the dialect's home machine apart.
	// It reports false if the file is no such thing.
	Split func(cards []processor.Card) (job Job, ok bool)
}

// Source is a parsed program, with what its listing shows besides the cards.
type Source struct {
	Program syntax.Stmt
	Remarks map[int][]string // by line, for the left margin
	Paper   map[int]Paper    // by line, taking effect after it
	// Libraries is where the source says that its external procedures are.
	Libraries []element.Library
	// Appendix is called after checking, for lines that follow the listing.
	Appendix func(*check.Checker) []string
	// Rules, if set, are those that an option has chosen in place of the dialect's.
	Rules *check.Rules
	// Borrowed says that the source has spellings of another dialect, which suits it better if it fits.
	Borrowed bool
	// Unmistakable says that it has spellings of no other dialect, so that any faults are best told in this one.
	Unmistakable bool
}

// Paper is an instruction in the source about its listing.
type Paper struct {
	Advance int               // lines, or processor.NewPage
	On, Off processor.Options // letters that change from here on
}

// Job is a foreign job, taken apart.
type Job struct {
	Program, Data []processor.Card
	Notes         []string         // say which cards were ignored
	Following     []processor.Card // any further jobs
}

// Options is what the letters of a call ask for.
type Options struct {
	Silent    bool // not even a sign-on line
	Source    bool // list it
	Code      bool
	Remarks   bool
	Timing    bool
	Accept    bool // make an element despite errors
	AllCols   bool // columns 73 to 80 are program text
	NoLines   bool
	Unchecked bool
}

// StandardOptions interprets letters as UP-7544 10.2 does.
func StandardOptions(letters processor.Options) Options {
	printing := !letters.Has('N')
	return Options{
		Silent:    !printing,
		Source:    printing && (letters.Has('S') || letters.Has('L')),
		Code:      printing && letters.Has('L'),
		Remarks:   !letters.Has('P'),
		Timing:    printing && letters.Has('T'),
		Accept:    letters.Has('A'),
		AllCols:   letters.Has('F'),
		NoLines:   letters.Has('Z'),
		Unchecked: letters.Has('R') || letters.Has('O'),
	}
}
