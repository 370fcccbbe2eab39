package deck

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"u1108/cpu/fieldata"
)

const (
	programColumns = 72
	// A Burroughs source has a patch mark in columns 81-90, after the sequence number.
	patchColumns = 10
	digits       = "0123456789"
)

// Data returns the 80 columns of a data card, straightened, and a warning if it has more.
func Data(card Card) (string, []Warning) {
	text := prefix(card.Text, Columns)
	if len(text) == len(card.Text) {
		return Straighten(text), nil
	}
	message := fmt.Sprintf("data card is too long: it has %d characters, and those past column %d are lost",
		utf8.RuneCountInString(card.Text), Columns)
	return Straighten(text), []Warning{{Card: card, Column: Columns + 1, Message: message}}
}

// Fieldata is like Data, but folds the card and puts a question mark for each
// character that Fieldata lacks. It warns of the first of those.
func Fieldata(card Card) (string, []Warning) {
	text, warnings := Data(card)
	column, warned := 0, false
	text = strings.Map(func(r rune) rune {
		column++
		code, ok := fieldata.Encode(r)
		if !ok && !warned {
			warned = true
			message := fmt.Sprintf("Fieldata has no character %q: it is read as ?", []rune(card.Text)[column-1])
			warnings = append(warnings, Warning{Card: card, Column: column, Message: message})
		}
		return rune(fieldata.Decode(code))
	}, strings.ToUpper(text))
	return text, warnings
}

// Program returns source cards without their sequence fields. Cards from a
// deck end at column 72 whatever follows, with a warning for each that loses
// program text. A bare source loses nothing but sequence fields, and those
// only if it has them throughout.
func Program(source []Card, bare bool) ([]Card, []Warning) {
	survey := surveyTails(source)
	if survey.long == 0 || bare && !survey.sequenced(source) {
		return source, nil
	}
	cards := slices.Clone(source)
	var warnings []Warning
	for i, card := range source {
		text, tail := splitTail(card.Text)
		if tail != "" && !survey.isSequenceField(text, tail) {
			if bare {
				continue
			}
			lost := strings.TrimLeft(tail, " ")
			warnings = append(warnings, Warning{
				Card: card, Number: i + 1, Column: programColumns + 1 + len(tail) - len(lost),
				Message: fmt.Sprintf("text past column 72 is ignored, since columns 73-80 are for sequence numbers: %q", prefix(lost, 40)),
			})
		}
		cards[i].Text = strings.TrimRight(text, " ")
	}
	return cards, warnings
}

// splitTail parts a card after column 72.
func splitTail(card string) (text, tail string) {
	text = prefix(card, programColumns)
	return text, strings.TrimRight(card[len(text):], " ")
}

// tailSurvey describes what the cards of a source have past column 72.
type tailSurvey struct {
	cards    int            // that are not blank
	long     int            // that have a tail
	numbered int            // whose tail has a digit in column 80
	shapes   map[string]int // how many tails there are of each shape
}

func surveyTails(source []Card) tailSurvey {
	s := tailSurvey{shapes: map[string]int{}}
	for _, card := range source {
		if card.Text != "" {
			s.cards++
		}
		if _, tail := splitTail(card.Text); tail != "" {
			s.long++
			form := shape(tail)
			if s.shapes[form]++; isNumbered(form) {
				s.numbered++
			}
		}
	}
	return s
}

// shape returns a tail with its digits all made nines, or "" if it has
// anything but the name and number that a sequence field is made of.
func shape(tail string) string {
	if len(tail) > Columns-programColumns+patchColumns {
		return ""
	}
	if number := prefix(tail, Columns-programColumns); strings.Trim(number, digits) == "" {
		tail = number // after a whole number, a patch mark may hold anything
	}
	form := []byte(tail)
	for i, r := range tail {
		switch {
		case r >= '0' && r <= '9':
			form[i] = '9'
		case r >= utf8.RuneSelf || !unicode.IsLetter(r) && !strings.ContainsRune(" .-/$#", r):
			return ""
		}
	}
	return string(form)
}

func isNumbered(form string) bool {
	const width = Columns - programColumns
	return len(form) >= width && form[width-1] == '9'
}

// isSequenceField accepts a number that ends in column 80, and any other
// label that recurs as program text would not.
func (s tailSurvey) isSequenceField(text, tail string) bool {
	const width = Columns - programColumns
	form := shape(tail)
	if form == "" {
		return false
	}
	alike, apart := s.shapes[form], strings.HasSuffix(text, "  ")
	throughout := s.numbered > 2 && 2*s.numbered > s.cards
	return isNumbered(form) && (apart || throughout || strings.HasSuffix(form[:width], "999")) ||
		alike >= 2 && 2*alike >= s.cards ||
		alike >= 3 && apart
}

// sequenced reports whether sequence fields are the rule among the tails.
func (s tailSurvey) sequenced(source []Card) bool {
	fields := 0
	for _, card := range source {
		if s.isSequenceField(splitTail(card.Text)) {
			fields++
		}
	}
	return 2*fields > s.long && (fields >= 2 || s.cards == 1)
}
