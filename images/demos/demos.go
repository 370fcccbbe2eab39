// Package demos holds the demonstration decks. To add one, add NAME.deck to
// this folder. The comment cards right after its @RUN describe it: the first
// is its line in the list, and the rest are its caption in the kiosk.
package demos

import (
	"embed"
	"io/fs"
	"strings"

	"u1108/images/deck"
)

//go:embed *.deck
var decks embed.FS

// Demo is a deck and what is said of it.
type Demo struct {
	Name    string
	Summary string
	Caption string
	Text    string
}

// Cards returns the deck.
func (d Demo) Cards() []deck.Card {
	var cards []deck.Card
	for line := range strings.Lines(d.Text) {
		cards = append(cards, deck.Card{Text: deck.Clean(line), File: d.Name + ".deck", Line: len(cards) + 1})
	}
	return cards
}

// All returns the demos in order of name.
func All() []Demo {
	files, _ := fs.Glob(decks, "*.deck") // the pattern is well formed
	all := make([]Demo, len(files))
	for i, file := range files {
		all[i], _ = Find(strings.TrimSuffix(file, ".deck"))
	}
	return all
}

// Find returns the demo of some name, in either case.
func Find(name string) (Demo, bool) {
	name = strings.ToLower(name)
	text, err := decks.ReadFile(name + ".deck")
	if err != nil {
		return Demo{}, false
	}
	demo := Demo{Name: name, Text: string(text)}
	_, afterRun, _ := strings.Cut(demo.Text, "\n")
	for card := range strings.Lines(afterRun) {
		comment, ok := strings.CutPrefix(strings.TrimSpace(card), "@ . ")
		switch {
		case !ok:
			return demo, true
		case demo.Summary == "":
			demo.Summary = comment
		default:
			demo.Caption = strings.TrimSpace(demo.Caption + " " + comment)
		}
	}
	return demo, true
}
