// Package algol compiles the dialects of ALGOL into 1108 code. It is a language
// processor of the Exec, and supplies the run-time library for SYS$*RLIB$.
package algol

import (
	"fmt"
	"strings"

	"u1108/algol/internal/dialect"
	"u1108/algol/internal/dialect/algol60"
	"u1108/algol/internal/dialect/algolw"
	"u1108/algol/internal/dialect/burroughs"
	"u1108/algol/internal/dialect/extended"
	"u1108/algol/internal/dialect/os360"
	"u1108/algol/internal/dialect/univac"
	"u1108/algol/internal/library"
	"u1108/exec8/processor"
)

// dialects is in order of preference, for a source that fits more than one.
var dialects = []*dialect.Dialect{
	univac.Dialect,
	extended.Dialect,
	algol60.Dialect,
	os360.Dialect,
	algolw.Dialect,
	burroughs.Dialect,
}

// Dialects returns the names of the dialects.
func Dialects() []string {
	names := make([]string, len(dialects))
	for i, d := range dialects {
		names[i] = d.Name
	}
	return names
}

// Library returns the relocatable elements that compiled programs need.
func Library() []processor.Member { return library.Members() }

// Processors returns the compilers, by the commands that call them.
func Processors() map[string]processor.Language {
	processors := map[string]processor.Language{}
	for _, own := range dialects {
		candidates := []*dialect.Dialect{own}
		for _, other := range dialects {
			if other.Shares == own.Command {
				candidates = append(candidates, other)
			}
		}
		processors[own.Command] = func(call *processor.Call) processor.Result {
			// The dialect of a bare source has been settled by Identify.
			if call.Bare {
				return compile(candidates[:1], call)
			}
			return compile(candidates, call)
		}
	}
	return processors
}

// Bare is a host file that holds a source and no control statements.
type Bare struct {
	Command string // that compiles it
	Program []processor.Card
	Data    []processor.Card // if it is a whole job of another machine, with data of its own
	Notes   []string         // for the user
	// Following is the rest of a file that holds several such jobs, to be identified in its turn.
	Following []processor.Card
}

// Identify says how a bare source is compiled. With no dialect named, it takes
// the first that the source fits, or failing that the one that it comes nearest.
func Identify(name string, cards []processor.Card) (*Bare, error) {
	candidates := dialects
	if name != "" {
		candidates = nil
		for _, d := range dialects {
			if d.Name == name {
				candidates = append(candidates, d)
			}
		}
	}
	if candidates == nil {
		return nil, fmt.Errorf("there is no dialect %q: choose from %s", name, strings.Join(Dialects(), ", "))
	}
	for _, d := range candidates {
		if d.Split == nil {
			continue
		}
		if job, ok := d.Split(cards); ok {
			return &Bare{d.Command, job.Program, job.Data, job.Notes, job.Following}, nil
		}
	}
	bare := &Bare{Command: candidates[0].Command, Program: cards}
	if len(candidates) > 1 {
		bare.Command, bare.Notes = detect(candidates, cards)
	}
	return bare, nil
}
