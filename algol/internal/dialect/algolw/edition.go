package algolw

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect"
	"u1108/algol/internal/library"
	"u1108/algol/internal/syntax"
)

// edition is one way to read a source. The later language contradicts the manual
// in places, so a source is read by the earliest edition in which it has no errors.
type edition struct {
	early          bool // it is the manual's
	representation *syntax.Representation
	levels         []syntax.Level
	rules          *check.Rules
	conditions     []string // the names by which a program deals with its own arithmetic faults
}

var (
	of1968 = &edition{true, spelling1968(), levels1968, rulesWith(environment1968()), checkNames}
	of1972 = &edition{false, spelling1972("%;"), levels1972, rulesWith(environment1972()), conditionNames}
	// recent is for the compilers in which a semicolon does not end a brief comment.
	recent = &edition{false, spelling1972("%"), levels1972, of1972.rules, conditionNames}
)

// editionOf returns the first edition that a program fits best. Errors are counted up to a limit.
func editionOf(lines []string, limit int) *edition {
	candidates := []*edition{of1968, of1972, recent}
	if slices.ContainsFunc(lines, hasLowerCase) {
		candidates = candidates[1:]
	}
	best, least := candidates[0], math.Inf(1)
	for _, e := range candidates {
		if misfit := e.misfit(lines, limit); misfit < least {
			best, least = e, misfit
		}
		if least == 0 {
			break
		}
	}
	return best
}

func hasLowerCase(text string) bool { return strings.ContainsFunc(text, unicode.IsLower) }

// misfit counts errors. It adds a half for a test of strings that can never be true, which no author of 1968 would write.
func (e *edition) misfit(lines []string, limit int) float64 {
	errors := &syntax.Errors{Limit: limit}
	errors.Guard(func() {
		source := e.parse(scan(e.representation, lines, errors), errors)
		check.New(e.rules, check.Options{Library: library.Lookup}, errors).Program(source.Program)
	})
	if slices.ContainsFunc(errors.Sorted(), func(e syntax.Error) bool { return e.Problem == neverEqual }) {
		return float64(errors.Count()) + 0.5
	}
	return float64(errors.Count())
}

func (e *edition) parse(tokens []syntax.Token, errors *syntax.Errors) *dialect.Source {
	return &dialect.Source{Program: newParser(e, tokens, errors).source(), Rules: e.rules}
}

// refuseEmptyStrings comes after the choice of edition: "" alone does not make a program a later one (4.4.2).
func refuseEmptyStrings(tokens []syntax.Token, errors *syntax.Errors) {
	for _, t := range tokens {
		if t.Kind == syntax.Quoted && t.Text == "" {
			errors.Add(t, stringLength, "a string has at least one character")
		}
	}
}
