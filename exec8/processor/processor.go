// Package processor is what the Exec and a language processor know of each
// other. The Exec reads the source, applies corrections and files the output;
// the processor only translates.
package processor

import (
	"time"

	"u1108/images/deck"
	"u1108/images/element"
)

// Language translates source text into a relocatable element.
type Language func(*Call) Result

// Call is one call of a language processor, such as @ASM or @ALG.
type Call struct {
	Command string // as on the control statement: ASM, ALG, XALG
	Options Options
	Element string // the name of the output element
	Cycle   int    // of the source element
	Source  []Card
	Bare    bool // the source is a host file that never was a deck
	Now     time.Time

	// Print advances the paper by some lines, or by NewPage, and prints text.
	Print func(advance int, text string)
	// Report passes a diagnostic to the host. The processor also lists it itself.
	Report func(Diagnostic)
	// Procedure returns the source of the element in which @PDP filed name.
	// It is nil where there is no library to search.
	Procedure func(name string) ([]Card, bool)
}

// NewPage is the advance that starts a page.
const NewPage = 0o7777

// Card is a source image with all of its columns.
type Card = deck.Card

// Diagnostic is a remark about a place in the source.
type Diagnostic struct {
	Card    Card
	Number  int // of the card in the source, from 1
	Column  int // in characters, from 1
	Warning bool
	Message string
}

// Result is the outcome of a translation.
type Result struct {
	Relocatable *element.Relocatable // nil if there is nothing fit to collect
	Errors      int
}

// Options is the mask of option letters: A is bit 25 and Z bit 0.
type Options uint32

// Letters returns the mask of some upper-case letters.
func Letters(letters string) Options {
	var o Options
	for _, letter := range letters {
		o |= 1 << ('Z' - letter)
	}
	return o
}

// Has reports whether an upper-case letter was given.
func (o Options) Has(letter rune) bool { return o>>('Z'-letter)&1 != 0 }

// Member is a named relocatable element of a library such as SYS$*RLIB$.
type Member struct {
	Name        string
	Relocatable *element.Relocatable
}
