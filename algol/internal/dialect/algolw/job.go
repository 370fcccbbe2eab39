package algolw

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect"
	"u1108/algol/internal/ir"
	"u1108/cpu/fieldata"
	"u1108/cpu/word"
	"u1108/exec8/processor"
	"u1108/images/deck"
)

// job is where the parts of a deck lie among its cards (Deck Set-Up):
//
//	%ALGOL minutes:seconds,lines
//	program
//	%EOF
//	data
//	%EOF
type job struct {
	present             bool // if not, all the cards are program
	heading, programEnd int
	data, dataEnd       int
	rest                int // where another job begins, or the number of cards
	seconds, lines      int // the limits, or 0
}

var (
	// A comment between percent signs is no control card, even if it begins with the same word.
	algolCard   = regexp.MustCompile(`(?i)^%ALGOL( [^%;]*)?$`)
	limitsField = regexp.MustCompile(`(?i)^%ALGOL +(\d{0,5})(?::(\d{0,5}))?(?:,(\d{0,9}))?( |$)`)
	eofCard     = regexp.MustCompile(`(?i)^%EOF( [^%;]*)?$`)
)

func isJobControl(line string) bool {
	return strings.TrimSpace(line) == "" || strings.HasPrefix(line, "//") || strings.HasPrefix(line, "/*")
}

func readJob(lines []string) job {
	end := len(lines)
	next := func(from int, wanted func(string) bool) int {
		if i := slices.IndexFunc(lines[from:], wanted); i >= 0 {
			return from + i
		}
		return end
	}
	heading := next(0, func(line string) bool { return !isJobControl(line) })
	if heading == end || !algolCard.MatchString(lines[heading]) {
		return job{programEnd: end, rest: end}
	}
	ends := func(line string) bool {
		return eofCard.MatchString(line) || algolCard.MatchString(line) || strings.TrimSpace(line) == "/*"
	}
	j := job{present: true, heading: heading, programEnd: next(heading+1, ends)}
	j.data, j.dataEnd = j.programEnd, j.programEnd
	if j.programEnd < end && eofCard.MatchString(lines[j.programEnd]) {
		j.data, j.dataEnd = j.programEnd+1, next(j.programEnd+1, ends)
	}
	j.rest = next(j.dataEnd, algolCard.MatchString)
	if fields := limitsField.FindStringSubmatch(lines[heading]); fields != nil {
		value := func(i int) int {
			n, _ := strconv.Atoi(fields[i]) // an empty field is zero
			return n
		}
		j.seconds, j.lines = 60*value(1)+value(2), value(3)
	}
	return j
}

// programText returns the program's cards, each at its own line.
func (j job) programText(lines []string) []string {
	if !j.present {
		return lines
	}
	return append(make([]string, j.heading+1), lines[j.heading+1:j.programEnd]...)
}

// split leaves the %ALGOL card with the program, for the sake of its limits.
func split(cards []processor.Card) (dialect.Job, bool) {
	j := readJob((&deck.File{Cards: cards}).Lines())
	if !j.present {
		return dialect.Job{}, false
	}
	parts := dialect.Job{Program: cards[j.heading:j.programEnd]}
	if j.data > j.programEnd {
		parts.Data = cards[j.data:j.dataEnd]
	}
	if j.rest < len(cards) {
		parts.Following = cards[j.rest:]
	}
	for _, card := range slices.Concat(cards[:j.heading], cards[j.dataEnd:j.rest]) {
		if card.Text != "" && !eofCard.MatchString(card.Text) {
			parts.Notes = append(parts.Notes, fmt.Sprintf("line %d is outside the %%ALGOL job, and is ignored: %s", card.Line, deck.Visible(card.Text)))
		}
	}
	return parts, true
}

// cardTable returns the address of data cards that are compiled with their program.
func cardTable(lines []string) ir.Expr {
	const mostWords = 33
	var words []word.Word
	for _, line := range lines {
		image := fieldata.PackASCII(line)
		image = image[:min(len(image), mostWords)]
		words = append(append(words, word.Word(len(image))), image...)
	}
	return check.Table(append(words, word.FromInt(-1)))
}
