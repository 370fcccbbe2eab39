package console

import (
	"slices"

	"github.com/gdamore/tcell/v2"
)

// role is what a cell is for, and so how it looks.
type role uint8

const (
	plain role = iota
	faint
	rule
	heading
	band // the orange band of the console desk
	keyName
	selected
	lampOn
	lampOff
	active
	alert
	caption
	display // the green of the operator's tube
	displayFaint
	displayBright
	whiteBar
	greenBar
	tractor
	firstRun // and the roles after it tell runs apart
)

var (
	none     = tcell.StyleDefault
	bold     = none.Bold(true)
	reversed = none.Reverse(true)
)

// theme gives each role two colours of the 256 that terminals share, and its look without colour.
var theme = []struct {
	ink, ground int
	monochrome  tcell.Style
}{
	plain:         {252, 16, none},
	faint:         {245, 16, none},
	rule:          {240, 16, none},
	heading:       {214, 16, bold},
	band:          {16, 208, reversed},
	keyName:       {16, 250, reversed},
	selected:      {16, 214, reversed},
	lampOn:        {220, 16, bold},
	lampOff:       {240, 16, none},
	active:        {82, 16, bold},
	alert:         {16, 220, reversed},
	caption:       {231, 236, bold},
	display:       {77, 16, none},
	displayFaint:  {35, 16, none},
	displayBright: {157, 16, bold},
	whiteBar:      {16, 231, none},
	greenBar:      {16, 194, none},
	tractor:       {244, 254, none},
	firstRun:      {81, 16, bold},
	firstRun + 1:  {213, 16, bold},
	firstRun + 2:  {149, 16, bold},
	firstRun + 3:  {209, 16, bold},
	firstRun + 4:  {141, 16, bold},
	firstRun + 5:  {228, 16, bold},
}

func styles(monochrome bool) []tcell.Style {
	styles := make([]tcell.Style, len(theme))
	for i, look := range theme {
		styles[i] = look.monochrome
		if !monochrome {
			styles[i] = none.Foreground(tcell.PaletteColor(look.ink)).Background(tcell.PaletteColor(look.ground))
		}
	}
	return styles
}

// runColours gives each open run the least used colour, and lets it keep that.
func runColours(old map[string]role, open []Run) map[string]role {
	colours, uses := map[string]role{}, make([]int, len(theme)-int(firstRun))
	for _, run := range open {
		if colour, ok := old[run.ID]; ok {
			colours[run.ID] = colour
			uses[colour-firstRun]++
		}
	}
	for _, run := range open {
		if _, ok := colours[run.ID]; !ok {
			least := slices.Index(uses, slices.Min(uses))
			colours[run.ID] = firstRun + role(least)
			uses[least]++
		}
	}
	return colours
}
