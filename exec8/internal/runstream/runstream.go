// Package runstream is the sequence of images that a run reads: its own cards,
// with those of @ADD nested in them.
package runstream

import (
	"fmt"
	"slices"
	"strings"

	"u1108/exec8/internal/control"
	"u1108/exec8/processor"
)

const (
	// maxDepth is how deeply @ADD may nest.
	maxDepth = 50
	// What @ADD may do in one run: how often, and the images and characters that it brings.
	maxAdds, maxImages, maxCharacters = 100_000, 1_000_000, 64 << 20
)

// Card is one image of a run stream.
type Card struct {
	processor.Card
	Literal bool // it is data, whatever stands in column 1
	Added   bool // it comes from a file or an element
}

// IsControl reports whether c is a control statement.
func (c Card) IsControl() bool { return !c.Literal && control.Is(c.Text) }

// Command returns the command of a control statement, and otherwise "".
func (c Card) Command() string { return c.parse().Command }

// Options returns those of a control statement.
func (c Card) Options() processor.Options { return c.parse().Options }

var noStatement control.Statement

// parse returns as much of the statement as this card has, whatever its faults.
func (c Card) parse() *control.Statement {
	if !c.IsControl() {
		return &noStatement
	}
	s, _ := control.Parse(c.Text)
	return s
}

// Source gives the next card, or false if it has none for now.
type Source func() (Card, bool)

// Stream reads from a source, and from what has been added in front of it.
type Stream struct {
	source Source
	ahead  []Card  // at most one, read from the source and not yet taken
	added  []frame // innermost last

	adds, images, characters int
}

type frame struct {
	name  string
	cards []Card
}

// New returns the stream of a source.
func New(source Source) *Stream { return &Stream{source: source} }

// Peek returns the next card without taking it.
func (s *Stream) Peek() (Card, bool) {
	for ; len(s.added) > 0; s.added = s.added[:len(s.added)-1] {
		if cards := s.added[len(s.added)-1].cards; len(cards) > 0 {
			return cards[0], true
		}
	}
	if len(s.ahead) == 0 {
		card, ok := s.source()
		if !ok {
			return card, false
		}
		s.ahead = append(s.ahead, card)
	}
	return s.ahead[0], true
}

// Take passes over the card that Peek has just returned.
func (s *Stream) Take() {
	if n := len(s.added); n > 0 {
		s.added[n-1].cards = s.added[n-1].cards[1:]
	} else {
		s.ahead = s.ahead[:0]
	}
}

// AddError is an @ADD that the stream cannot take. Code is that of the symbiont error.
type AddError struct {
	Code  int
	Cause string
}

func (e *AddError) Error() string { return e.Cause }

// Add puts the lines of a file or element in front of the next card,
// leaving out any @FIN.
func (s *Stream) Add(name string, lines []string) error {
	s.adds, s.images = s.adds+1, s.images+len(lines)
	for _, line := range lines {
		s.characters += len(line)
	}
	switch {
	case slices.ContainsFunc(s.added, func(f frame) bool { return f.name == name }):
		return &AddError{0o14, name + " adds itself"}
	case len(s.added) >= maxDepth:
		return &AddError{0o11, fmt.Sprintf("@ADD is nested more than %d deep", maxDepth)}
	case s.adds > maxAdds, s.images > maxImages, s.characters > maxCharacters:
		return &AddError{0o05, fmt.Sprintf("a run may @ADD no more than %d times, %d images or %d MB", maxAdds, maxImages, maxCharacters>>20)}
	}
	cards := make([]Card, 0, len(lines))
	for _, line := range lines {
		if card := (Card{Card: processor.Card{Text: line}, Added: true}); card.Command() != "FIN" {
			cards = append(cards, card)
		}
	}
	s.added = append(s.added, frame{name, cards})
	return nil
}

// Disown lets what is being read be added again. A program that asks for it is not a loop of @ADDs.
func (s *Stream) Disown() {
	s.added = slices.DeleteFunc(s.added, func(f frame) bool { return len(f.cards) == 0 })
	for i := range s.added {
		s.added[i].name = ""
	}
}

// DropAdded abandons whatever has been added and not yet read.
func (s *Stream) DropAdded() { s.added = nil }

// Enclosure reports whether a statement takes all that follows as data, up to
// an @END, and returns the sentinel which that @END must have.
func Enclosure(s *control.Statement) (sentinel string, opens bool) {
	return string(s.Field(3)), s.Command == "DATA" || s.Command == "ELT" && s.Options.Has('D')
}

// Closes reports whether c is the @END with a sentinel, of which six characters count.
func (c Card) Closes(sentinel string) bool {
	s := c.parse()
	return s.Command == "END" && fmt.Sprintf("%.6s", s.Field(1)) == fmt.Sprintf("%.6s", sentinel)
}

// Split parts a deck into runs. A run begins at @RUN, or at any other statement
// outside a run, and ends with @FIN or before the next @RUN. Stray are the
// cards outside any run that are not blank.
func Split(deck []processor.Card) (runs [][]Card, stray []processor.Card) {
	var inRun, enclosed bool
	var sentinel string
	rest := make([]Card, 0, len(deck)) // room for the run in hand and those after it
	endRun := func() {
		if len(rest) > 0 {
			runs, rest = append(runs, slices.Clip(rest)), rest[len(rest):]
		}
	}
	for _, c := range deck {
		card := Card{Card: c}
		s := card.parse()
		switch {
		case !inRun && !card.IsControl():
			if strings.TrimSpace(c.Text) != "" {
				stray = append(stray, c)
			}
			continue
		case !inRun && slices.Contains([]string{"", "FIN", "EOF", "END", "@"}, s.Command):
			continue
		case !inRun, s.Command == "RUN" && !enclosed:
			endRun()
			inRun = true
		}
		rest = append(rest, card)
		switch {
		case s.Command == "FIN":
			inRun, enclosed = false, false
		case enclosed:
			enclosed = !card.Closes(sentinel)
		case s.Command != "":
			sentinel, enclosed = Enclosure(s)
		}
	}
	endRun()
	return runs, stray
}

// maxContinuations bounds the cards of one statement.
const maxContinuations = 100

// Statement parses the statement that begins on card. Next is asked for each
// continuation card.
func Statement(card Card, next Source) (*control.Statement, error) {
	text, joined := card.Text, ""
	for range maxContinuations {
		head, continued := control.Continued(text)
		if !continued {
			return control.Parse(joined + text)
		}
		joined += head + " "
		card, ok := next()
		if !ok {
			break
		}
		text = card.Text
	}
	s, _ := control.Parse(joined)
	return s, fmt.Errorf("a semicolon needs a card after it that does not begin with @, %d times at most", maxContinuations)
}
