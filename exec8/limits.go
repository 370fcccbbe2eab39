package exec8

import (
	"cmp"
	"fmt"
	"time"

	"u1108/cpu"
)

// The estimates of a run that asks to be held to them and gives none.
const (
	defaultTime  = 10 * time.Minute
	defaultPages = 500
	defaultCards = 1000
)

// The most that any run may print and punch.
const (
	maxPages  = 50_000
	maxImages = 600_000 // lines, cards and print control together
)

// watches reports whether an estimate is enforced: by its option, or in a
// demand run, which is only warned, by being given.
func (r *run) watches(option rune, given bool) bool {
	return r.card.Options.Has(option) || given && r.terminal != nil
}

// exceeded ends a run that has passed an estimate, or reports that it may go on with twice as much.
func (r *run) exceeded(option rune, what, estimate string) (doubled bool) {
	if r.card.Options.Has(option) {
		r.abort(&refusal{"MAX " + what, fmt.Sprintf("the run has passed its estimate of %s, and its @RUN has option %c", estimate, option)})
		return false
	}
	r.terminal.show("SYSTEM WARNING - MAX " + what)
	return true
}

func (r *run) setTimeLimit() {
	if !r.watches('T', r.card.Time > 0) {
		return
	}
	r.account.Limit = cpu.TimeOf(cmp.Or(r.card.Time, defaultTime))
	r.account.Exceeded = func() {
		if r.exceeded('T', "TIME", fmt.Sprintf("%.0f seconds", r.account.Limit.Seconds())) {
			r.account.Limit *= 2
		}
	}
}

// checkOutput is called after each line or card.
func (r *run) checkOutput() {
	pages, cards := cmp.Or(r.card.Pages, defaultPages), cmp.Or(r.card.Cards, defaultCards)
	switch {
	case r.watches('P', r.card.Pages > 0) && r.pages > pages:
		if r.exceeded('P', "PAGES", fmt.Sprintf("%d pages", pages)) {
			r.card.Pages *= 2
		}
	case r.watches('C', r.card.Cards > 0) && r.cardsPunched > cards:
		if r.exceeded('C', "CARDS", fmt.Sprintf("%d cards", cards)) {
			r.card.Cards *= 2
		}
	case r.images > maxImages, r.terminal == nil && r.pages > maxPages:
		r.abort(&refusal{"MAX PAGES", fmt.Sprintf("no run may have more than %d pages or %d lines and cards", maxPages, maxImages)})
	}
}
