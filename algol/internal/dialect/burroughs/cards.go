package burroughs

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"u1108/algol/internal/dialect"
	"u1108/algol/internal/syntax"
	"u1108/exec8/processor"
	"u1108/images/deck"
)

const textColumns = 72

var (
	// The MCP's control cards have an invalid character in column 1, which is written as a question mark.
	jobCard   = regexp.MustCompile(`(?i)^\? *(USER|COMPILE|BEGIN +JOB)\b`)
	dataCard  = regexp.MustCompile(`(?i)^\? *(\w+ +)?(DATA|LABEL|BCL|EBCDIC)\b`)
	endCard   = regexp.MustCompile(`(?i)^\? *END\b`)
	tapeLabel = regexp.MustCompile(`^ LABEL  0\w*\d{7}`)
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

// programText returns the cards with all that is not program blanked: control cards, and what they omit.
func programText(lines []string, errors *syntax.Errors) []string {
	text, set := make([]string, len(lines)), options{}
	for i, line := range lines {
		if rest, ok := strings.CutPrefix(strings.TrimLeft(line, " "), "$"); ok {
			set.obey(rest, syntax.Pos{Line: int32(i + 1), Column: int32(len(line) - len(rest))}, errors)
		} else if !set.is("OMIT") && !set.is("VOID") && !(i == 0 && tapeLabel.MatchString(line)) {
			text[i] = deck.Straighten(line)
		}
	}
	return text
}

// options holds the values that each option has had, of which the last is in force.
type options map[string][]bool

func (o options) is(name string) bool { return len(o[name]) > 0 && o[name][len(o[name])-1] }

var optionSymbol = regexp.MustCompile(`"[^"]*"|\w+|\S`)

// obey follows a dollar card. Of the options, only those that choose the text have an effect.
func (o options) obey(card string, at syntax.Pos, errors *syntax.Errors) {
	card, _, _ = strings.Cut(strings.ToUpper(card), "%")
	symbols, action := optionSymbol.FindAllString(card, -1), ""
	for len(symbols) > 0 {
		name := symbols[0]
		switch symbols = symbols[1:]; {
		case name == "SET" || name == "RESET" || name == "POP":
			action = name
		case name == "INCLUDE" && !o.is("OMIT"):
			errors.Add(at, unsupported, "$INCLUDE needs the MCP's files; put the text in its place")
			return
		case action == "POP":
			o[name] = o[name][:max(0, len(o[name])-1)]
		case action == "SET" && len(symbols) > 0 && symbols[0] == "=":
			e := &optionExpression{options: o, symbols: symbols[1:]}
			value := e.sum()
			if symbols, o[name] = e.symbols, append(o[name], value); e.faulty && name == "OMIT" {
				errors.Add(at, improperOption, "OMIT takes options joined by NOT, AND, OR and parentheses")
			}
		case action != "":
			o[name] = append(o[name], action == "SET")
		}
	}
}

type optionExpression struct {
	options
	symbols []string
	depth   int
	faulty  bool
}

func (e *optionExpression) got(symbol string) bool {
	ok := len(e.symbols) > 0 && e.symbols[0] == symbol
	if ok {
		e.symbols = e.symbols[1:]
	}
	return ok
}

func (e *optionExpression) sum() (value bool) {
	for more := true; more; more = e.got("OR") {
		term := e.factor()
		for e.got("AND") {
			term = e.factor() && term
		}
		value = value || term
	}
	return value
}

func (e *optionExpression) factor() bool {
	e.depth++
	defer func() { e.depth-- }()
	switch {
	case len(e.symbols) == 0 || e.depth > syntax.MaxNesting:
		e.faulty = true
		return false
	case e.got("NOT"):
		return !e.factor()
	case e.got("("):
		value := e.sum()
		e.faulty = !e.got(")") || e.faulty
		return value
	}
	name := e.symbols[0]
	e.symbols = e.symbols[1:]
	return name == "TRUE" || e.is(name)
}

// joinCards mends the words and numbers that a B5500 deck lets run on from column 72 to column 1.
func joinCards(lines []string) []string {
	if slices.ContainsFunc(lines, func(line string) bool { return len(line) > textColumns }) {
		return lines
	}
	within := func(r rune) bool { return syntax.IsLetter(r) || syntax.IsDigit(r) || r == '.' || r == '@' }
	joined := slices.Clone(lines)
	for i, line := range lines[:max(0, len(lines)-1)] {
		if len(line) == textColumns && within(rune(line[textColumns-1])) && !strings.Contains(line, "%") {
			joined[i+1] = strings.TrimLeftFunc(lines[i+1], within)
			joined[i] += strings.TrimSuffix(lines[i+1], joined[i+1])
		}
	}
	return joined
}
