package algol

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"u1108/algol/internal/dialect"
	"u1108/algol/internal/syntax"
	"u1108/exec8/processor"
)

// detect returns the command for a bare source, and what the user should know of the choice.
func detect(candidates []*dialect.Dialect, cards []processor.Card) (command string, notes []string) {
	call := &processor.Call{Source: cards, Bare: true}
	if candidates = shortlist(candidates, cards); len(candidates) == 1 {
		return candidates[0].Command, nil
	}
	chosen := nearest(candidates, call)
	name := chosen.dialect.Name
	if !chosen.fits() {
		notes = append(notes, fmt.Sprintf("no dialect compiles it; these are its errors as %s, the nearest (--dialect chooses another)", name))
	} else if rivals := chosen.rivals(candidates, call); rivals != nil {
		notes = append(notes, fmt.Sprintf("taken as dialect %s; it also fits %s, which may give other results (--dialect %s)",
			name, strings.Join(rivals, " and "), rivals[0]))
	}
	return chosen.dialect.Command, notes
}

// shortlist saves translating a long source six times over. It drops the dialects that get on
// clearly worse with its beginning, and for a source larger than any real program all but two.
func shortlist(candidates []*dialect.Dialect, cards []processor.Card) []*dialect.Dialect {
	const enough, huge = 100_000, 1_000_000 // characters
	cardAt := func(characters int) int {
		return slices.IndexFunc(cards, func(card processor.Card) bool { characters -= len(card.Text); return characters < 0 })
	}
	cut := cardAt(enough)
	if cut < 0 {
		return candidates
	}
	call := &processor.Call{Source: cards[:cut], Bare: true}
	scores := map[*dialect.Dialect]int{}
	for _, d := range candidates {
		scores[d] = translate(d, call, maxErrors).nearness(call)
	}
	ranked := slices.SortedStableFunc(slices.Values(candidates), func(a, b *dialect.Dialect) int { return scores[b] - scores[a] })
	if cardAt(huge) >= 0 {
		ranked = ranked[:2]
	}
	best := scores[ranked[0]]
	return slices.DeleteFunc(slices.Clone(candidates), func(d *dialect.Dialect) bool {
		return !slices.Contains(ranked, d) || scores[d] < min(best/2, best-clearLead)
	})
}

func (t *translation) fits() bool { return t.errors.Count() == 0 }

// nearest returns the first translation without errors, or else the one that gets on best.
func nearest(candidates []*dialect.Dialect, call *processor.Call) *translation {
	if len(candidates) > 1 {
		if t := firstFit(candidates, call); t != nil {
			return t
		}
	}
	var all []*translation
	for _, d := range candidates {
		all = append(all, translate(d, call, maxErrors))
	}
	return slices.MaxFunc(all, func(a, b *translation) int {
		return cmp.Or(cmp.Compare(a.nearness(call), b.nearness(call)), a.firstError().Compare(b.firstError()))
	})
}

// firstFit takes a dialect that has to borrow spellings only if no other fits.
func firstFit(candidates []*dialect.Dialect, call *processor.Call) (borrower *translation) {
	for _, d := range candidates {
		switch t := translate(d, call, 1); {
		case !t.fits():
		case !t.source.Borrowed:
			return t
		case borrower == nil:
			borrower = t
		}
	}
	return borrower
}

// The weights of nearness. The wrong dialect may make only one error, by not
// getting beyond it, so what was understood counts too, and its environment most.
const (
	perUse         = 2
	perStandardUse = 4
	perError       = -8
	forNoStart     = -30 // the first symbol is already wrong
	forBorrowing   = -1
	forOwnSpelling = 1 << 20
	clearLead      = 500 // more than cutting a source short can account for
)

// nearness says how well a faulty source suits the dialect.
func (t *translation) nearness(call *processor.Call) int {
	uses := t.checker.Understood()
	score := perUse*uses.All + perStandardUse*uses.Standard + perError*t.errors.Count()
	if t.source.Borrowed {
		score += forBorrowing
	}
	if t.source.Unmistakable {
		score += forOwnSpelling
	}
	if t.firstError().Compare(firstSymbol(call.Source)) <= 0 {
		score += forNoStart
	}
	return score
}

func (t *translation) firstError() syntax.Pos {
	for _, e := range t.errors.Sorted() {
		if !e.Warning {
			return e.Pos
		}
	}
	return syntax.Pos{}
}

func firstSymbol(cards []processor.Card) syntax.Pos {
	for i, card := range cards {
		if column := strings.IndexFunc(card.Text, func(r rune) bool { return r != ' ' }); column >= 0 {
			return syntax.Pos{Line: int32(i + 1), Column: int32(column + 1)}
		}
	}
	return syntax.Pos{}
}

// rivals names the later dialects that also fit the source, and compile it differently.
func (t *translation) rivals(candidates []*dialect.Dialect, call *processor.Call) (names []string) {
	var others []*translation
	for _, d := range candidates[slices.Index(candidates, t.dialect)+1:] {
		if other := translate(d, call, 1); other.fits() {
			others = append(others, other)
		}
	}
	if others == nil {
		return nil
	}
	own := t.generate()
	for _, other := range others {
		if !reflect.DeepEqual(own, other.generate()) {
			names = append(names, other.dialect.Name)
		}
	}
	return names
}
