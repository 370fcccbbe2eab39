package console

import (
	"cmp"
	"fmt"
	"slices"

	"u1108/cpu"
)

// drawCore maps core from its first word at the left to its last at the right.
func (c *Console) drawCore(p pane) {
	used := 0
	for _, area := range c.state.Core {
		used += area.Words
	}
	p = p.titled("CORE", fmt.Sprintf("█ instructions  ▒ data  %dK of %dK words in use", (used+1023)/1024, cpu.CoreSize/1024))
	span := p.width - 2
	for x := range span {
		p.set(1+x, 0, '·', rule)
	}
	for _, area := range c.state.Core {
		first := area.First * span / cpu.CoreSize
		last := max(first, (area.First+area.Words-1)*span/cpu.CoreSize)
		name, look, char := area.RunID, c.colours[area.RunID], '▒'
		if name == "" {
			name, look = "EXEC", faint
		}
		if area.Code {
			char = '█'
		}
		for x := first; x <= last; x++ {
			p.set(1+x, 0, char, look)
		}
		// The name goes on the area if it fits there, and otherwise as much as fits goes below.
		if room := last + 1 - first - len(name); room >= 2 {
			p.text(1+first+room/2, 0, look, name)
		} else {
			p.textf(1+first, 1, look, "%-*.*s", last+1-first, max(last-first-1, 1), name)
		}
	}
}

func (c *Console) drawRuns(p pane) {
	p = p.titled("RUNS", fmt.Sprintf("%d open, %d in the backlog", c.state.Open, c.state.Backlog))
	all := c.state.Open + c.state.Backlog
	if all == 0 {
		p.text(1, 0, faint, "No runs.")
	}
	runs := c.state.Runs
	if all > p.height {
		runs = runs[:min(len(runs), max(p.height-1, 0))]
		p.textf(1, len(runs), faint, "and %d more", all-len(runs))
	}
	for y, run := range runs {
		p.text(1, y, c.colours[run.ID], run.ID)
		p.textf(8, y, plain, "%.10s", run.State)
		if y < c.state.Open {
			p.textf(18, y, faint, "%7.2fs", run.Time.Seconds())
		}
		p.text(27, y, plain, run.Statement)
	}
}

// drawUnits lists the peripherals. If there is not room for all, the busy ones have it.
func (c *Console) drawUnits(p pane) {
	units, note := c.state.Units, ""
	if hidden := len(units) - max(p.height-1, 0); hidden > 0 {
		note = fmt.Sprintf("%d more", hidden)
		units = slices.Clone(units)
		for range hidden {
			i := len(units) - 1
			for i > 0 && units[i].Busy {
				i--
			}
			units = slices.Delete(units, i, i+1)
		}
	}
	p = p.titled("UNITS", note)
	nameWidth := 0
	for _, unit := range c.state.Units {
		nameWidth = max(nameWidth, len(unit.Name))
	}
	for y, unit := range units {
		lamp, lampLook, look := "○", lampOff, faint
		if unit.Busy {
			lamp, lampLook, look = "●", active, plain
		}
		p.text(1, y, lampLook, lamp)
		p.text(3, y, plain, unit.Name)
		p.text(4+nameWidth, y, look, cmp.Or(unit.Activity, "idle"))
	}
}
