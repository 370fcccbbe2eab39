package burroughs

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"u1108/algol/internal/dialect"
	"u1108/exec8/processor"
	"u1108/images/deck"
)

var (
	// The MCP's control cards have an invalid character in column 1, which is written as a question mark.
	jobCard  = regexp.MustCompile(`(?i)^\? *(USER|COMPILE|BEGIN +JOB)\b`)
	dataCard = regexp.MustCompile(`(?i)^\? *(\w+ +)?(DATA|LABEL|BCL|EBCDIC)\b`)
	endCard  = regexp.MustCompile(`(?i)^\? *END\b`)
)

// split takes a job apart. Its first deck is the program, and the others are the data.
func split(cards []processor.Card) (job dialect.Job, ok bool) {
	first := slices.IndexFunc(cards, func(card processor.Card) bool { return card.Text != "" })
	if first < 0 || !jobCard.MatchString(cards[first].Text) {
		return job, false
	}
	decks := 0
	for i, card := range cards {
		switch {
		case card.Text == "" && decks == 0:
		case !strings.HasPrefix(card.Text, "?") && decks <= 1:
			job.Program = append(job.Program, card)
		case !strings.HasPrefix(card.Text, "?"):
			job.Data = append(job.Data, card)
		case dataCard.MatchString(card.Text):
			decks++
		case endCard.MatchString(card.Text):
			if slices.ContainsFunc(cards[i:], func(card processor.Card) bool { return jobCard.MatchString(card.Text) }) {
				job.Following = cards[i+1:]
			}
			return job, true
		case !jobCard.MatchString(card.Text):
			job.Notes = append(job.Notes, fmt.Sprintf("line %d is for the MCP, and is ignored: %s", card.Line, deck.Visible(card.Text)))
		}
	}
	return job, true
}
