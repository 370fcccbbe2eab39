// Package correction applies correction cards to a symbolic element or a data file.
//
//	-n        the cards that follow go in after line n
//	-n,m      they replace lines n to m
//	-n,m-     they are change cards, which edit those lines
//	-=c       c takes the place of the minus sign
//
// Line numbers are those of the input, and must ascend.
package correction

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"u1108/exec8/processor"
)

// Line is a line of the corrected text.
type Line struct {
	processor.Card
	Old     int // its number in the input, from 1; 0 if it is new or changed
	Removed int // how many lines were taken out just before it
}

// Error is a correction card that cannot be applied.
type Error struct {
	Card  processor.Card
	Cause string
}

func (e *Error) Error() string { return fmt.Sprintf("%s: %s", e.Card.Text, e.Cause) }

var numbers = regexp.MustCompile(`^ ?(\d{1,9})(?:, ?(\d{1,9}))?(-?)(?: |$)`)

type editor struct {
	input   []string
	taken   int // lines of the input dealt with so far
	removed int
	output  []Line
}

// Apply returns input as the cards correct it. Cards before the first
// correction card go in at the top.
func Apply(input []string, cards []processor.Card) ([]Line, error) {
	e := editor{input: input}
	for mark := "-"; len(cards) > 0; {
		card := cards[0]
		cards = cards[1:]
		rest, marked := strings.CutPrefix(card.Text, mark)
		var cause string
		switch {
		case marked && len(rest) > 1 && rest[0] == '=':
			next, _ := utf8.DecodeRuneInString(rest[1:])
			mark = string(next)
		case marked:
			changes := 0
			for changes < len(cards) && !strings.HasPrefix(cards[changes].Text, mark) {
				changes++
			}
			var used int
			used, cause = e.obey(numbers.FindStringSubmatch(rest), cards[:changes])
			cards = cards[used:]
		default:
			e.emit(Line{Card: card})
		}
		if cause != "" {
			return nil, &Error{card, cause}
		}
	}
	e.copyTo(len(input))
	return e.output, nil
}

// obey carries out one correction card, and returns how many of the following
// cards it used up as change cards.
func (e *editor) obey(match []string, following []processor.Card) (used int, cause string) {
	if match == nil {
		return 0, "a correction card is -n, -n,m or -n,m-"
	}
	first, _ := strconv.Atoi(match[1])
	last, err := strconv.Atoi(match[2])
	partial := match[3] != ""
	switch {
	case err != nil && partial:
		last = first
	case err != nil:
		first, last = first+1, first // an insertion replaces no lines
	case last < first:
		return 0, "the second line number is below the first"
	}
	switch {
	case first <= e.taken:
		return 0, "improper correction; line numbers must ascend, from line 1"
	case last > len(e.input):
		return 0, fmt.Sprintf("the input has only %d lines", len(e.input))
	}
	e.copyTo(first - 1)
	if partial {
		return len(following), e.change(last, following)
	}
	e.removed += last - e.taken
	e.taken = last
	return 0, ""
}

// change gives each line up to last its own change card; the final card serves
// for any lines that remain.
func (e *editor) change(last int, cards []processor.Card) (cause string) {
	if len(cards) == 0 || len(cards) > last-e.taken {
		return "there must be a change card, and no more than one for each line"
	}
	for i := 0; e.taken < last; i++ {
		card := cards[min(i, len(cards)-1)]
		text, ok := edit(e.input[e.taken], card.Text)
		switch {
		case ok:
			card.Text = text
			e.taken++
			e.removed++
			e.emit(Line{Card: card})
		case i < len(cards)-1 || len(cards) == last-e.taken+i:
			return fmt.Sprintf("the change card %s does not fit line %d", card.Text, e.taken+1)
		default:
			e.copyTo(e.taken + 1)
		}
	}
	return ""
}

// edit applies /old/new/ or column/new/, in which any character may be the
// separator. Without the final separator the rest of the line is dropped.
func edit(line, change string) (string, bool) {
	change = strings.TrimSpace(change)
	rest := strings.TrimLeft(change, "0123456789")
	column, err := strconv.Atoi(change[:len(change)-len(rest)])
	separator, size := utf8.DecodeRuneInString(rest)
	parts := strings.Split(rest[size:], string(separator))
	if err != nil {
		before, after, found := strings.Cut(line, parts[0])
		if len(parts) < 2 || !found {
			return line, false
		}
		if len(parts) == 2 {
			after = ""
		}
		return before + parts[1] + after, true
	}
	if size == 0 || column < 1 || column > 132 {
		return line, false
	}
	end := column - 1 + utf8.RuneCountInString(parts[0])
	old := []rune(fmt.Sprintf("%-*s", end, line))
	if len(parts) == 1 {
		old = old[:end]
	}
	return strings.TrimRight(string(old[:column-1])+parts[0]+string(old[end:]), " "), true
}

func (e *editor) copyTo(last int) {
	for ; e.taken < last; e.taken++ {
		e.emit(Line{Card: processor.Card{Text: e.input[e.taken]}, Old: e.taken + 1})
	}
}

func (e *editor) emit(line Line) {
	line.Removed, e.removed = e.removed, 0
	e.output = append(e.output, line)
}
