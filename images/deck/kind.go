package deck

import (
	"slices"
	"strings"
	"unicode"
)

// compilerDirectives stand after a master space in column 1 of an ALGOL W
// source, and do not make it a deck.
var compilerDirectives = []string{"TITLE", "LIST", "NOLIST", "SYNTAX", "STACK", "DUMP", "NOCHECK", "DEBUG", "SEQUENCE"}

// openingWords are those of which every ALGOL source has one near its start.
var openingWords = []string{"BEGIN", "COMMENT", "PROCEDURE"}

// Deck reports whether the file is a run stream and not a bare source. If so
// it returns the cards, less any title above @RUN and any margin common to all.
func (f *File) Deck() (cards []Card, ok bool) {
	cards = f.Cards
	first := slices.IndexFunc(cards, func(c Card) bool { return isRun(c) || isControl(c) })
	if first < 0 {
		return nil, false
	}
	// A master space may chance to start a line of a comment or a string.
	if slices.ContainsFunc(cards[:first], opensProgram) && (!isRun(cards[first]) || !endsAsDeck(cards)) {
		return nil, false
	}
	if isRun(cards[first]) {
		return dropMargin(cards[first:]), true
	}
	// Without @RUN, text above is left for the Exec to remark on.
	return cards[slices.IndexFunc(cards, func(c Card) bool { return c.Text != "" }):], true
}

func isControl(card Card) bool {
	rest, ok := strings.CutPrefix(card.Text, "@")
	return ok && !slices.Contains(compilerDirectives, leadingWord(rest))
}

func isRun(card Card) bool {
	rest, ok := strings.CutPrefix(strings.TrimLeft(card.Text, " "), "@")
	return ok && leadingWord(strings.TrimLeft(rest, " ")) == "RUN"
}

func leadingWord(text string) string {
	return strings.ToUpper(text[:len(text)-len(strings.TrimLeftFunc(text, unicode.IsLetter))])
}

func words(card Card) []string {
	return strings.FieldsFunc(strings.ToUpper(card.Text), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsMark(r)
	})
}

func opensProgram(card Card) bool {
	return slices.ContainsFunc(words(card), func(word string) bool {
		return slices.Contains(openingWords, strings.ReplaceAll(word, "\u0332", "")) // underlined
	})
}

// endsAsDeck reports whether a control statement follows the last END.
func endsAsDeck(cards []Card) bool {
	for _, card := range slices.Backward(cards) {
		if strings.HasPrefix(strings.TrimLeft(card.Text, " "), "@") {
			return true
		}
		if slices.Contains(words(card), "END") {
			break
		}
	}
	return false
}

// dropMargin moves an indented @RUN to column 1, and with it the other cards
// if all are indented as far, as they are when copied from a page.
func dropMargin(cards []Card) []Card {
	run := strings.TrimLeft(cards[0].Text, " ")
	margin := strings.TrimSuffix(cards[0].Text, run)
	if margin == "" {
		return cards
	}
	cards = slices.Clone(cards)
	if !slices.ContainsFunc(cards, func(c Card) bool { return c.Text != "" && !strings.HasPrefix(c.Text, margin) }) {
		for i := range cards {
			cards[i].Text = strings.TrimPrefix(cards[i].Text, margin)
		}
	}
	cards[0].Text = run
	return cards
}
