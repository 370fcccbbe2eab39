package console

import (
	"fmt"
	"slices"
	"strings"

	"u1108/images/greenbar"
)

const (
	keptRows     = 50_000  // that can be scrolled back to
	keptLines    = 200_000 // of one printout, for saving
	tractorWidth = 3
	paperWidth   = greenbar.Columns + 2*tractorWidth
	panStep      = 20
)

// printout is one run's lines, kept for as long as a row of it is.
type printout struct {
	run   int
	runID string
	lines []greenbar.Line
	cut   bool // there were more than are kept
}

// paperRow is a line of a sheet, or as line 0, the perforation above it.
type paperRow struct {
	text string
	line int
	of   *printout
}

// printer is the paper that has come out of the printer.
type printer struct {
	rows   scroll[paperRow]
	recent []*printout // that may be added to; the last has the paper
	line   int         // of the sheet, where the paper stands
	pan    int         // columns hidden at the left
	forget bool        // nothing is kept for saving
}

func (p *printer) print(l Printed) {
	current, changed := p.turnTo(l.Run, l.RunID)
	if current.cut = p.forget || len(current.lines) == keptLines; !current.cut {
		current.lines = append(current.lines, l.Line)
	}
	advance := l.Advance
	if l.NewPage || changed {
		// The blank margins at a fold would fill a small screen, so they are left out.
		p.rows.add(paperRow{of: current})
		p.line, advance = max(advance-1, 0), 1
	}
	for range min(advance, greenbar.Lines) {
		p.line++
		p.rows.add(paperRow{line: p.line, of: current})
	}
	last := &p.rows.rows[len(p.rows.rows)-1]
	last.text = overprint(last.text, l.Text)
}

// turnTo gives the paper to a run. One run's lines may come between another's.
func (p *printer) turnTo(run int, runID string) (current *printout, changed bool) {
	const remembered = 16
	if n := len(p.recent); n > 0 && p.recent[n-1].run == run {
		return p.recent[n-1], false
	}
	current = &printout{run: run, runID: runID}
	if i := slices.IndexFunc(p.recent, func(o *printout) bool { return o.run == run }); i >= 0 {
		current = p.recent[i]
		p.recent = slices.Delete(p.recent, i, i+1)
	} else if len(p.recent) == remembered {
		p.recent = slices.Delete(p.recent, 0, 1)
	}
	p.recent = append(p.recent, current)
	return current, true
}

// overprint lets each column show what was printed there first.
func overprint(under, over string) string {
	if under == "" {
		return over
	}
	columns := []rune(under)
	for i, char := range []rune(over) {
		if i == len(columns) {
			columns = append(columns, char)
		} else if columns[i] == ' ' {
			columns[i] = char
		}
	}
	return string(columns)
}

// review winds back to what the last program printed, which went by too fast
// to read, and goes slowly through it as progress goes from 0 to 1.
func (p *printer) review(progress float64) {
	const longestTravel, dwell = 70, 0.15
	rows := p.rows.rows
	first, end := len(rows), len(rows)
	for ; first > 0 && !strings.HasPrefix(rows[first-1].text, "@XQT"); first-- {
		if strings.HasPrefix(rows[first-1].text, "@FIN") {
			end = first - 1
		}
	}
	for end > first && rows[end-1].text == "" {
		end--
	}
	travel := min(max(end-first-p.rows.page, 0), longestTravel)
	left := min(max((1-dwell-progress)/(1-2*dwell), 0), 1)
	p.rows.back = len(rows) - end + int(left*float64(travel))
}

// inView returns the printout at the foot of the window, or nil if there is none.
func (p *printer) inView() *printout {
	if len(p.rows.rows) == 0 {
		return nil
	}
	return p.rows.rows[max(len(p.rows.rows)-1-p.rows.back, 0)].of
}

func (c *Console) drawPrinter(p pane) {
	paper := &c.printer
	columns := min(p.width, paperWidth) - 2*tractorWidth
	paper.pan = max(min(paper.pan, greenbar.Columns-columns), 0)
	rows := paper.rows.window(max(p.height-1, 0))

	var notes []string
	if shown := paper.inView(); shown != nil {
		notes = append(notes, shown.runID)
	}
	if columns < greenbar.Columns {
		notes = append(notes, fmt.Sprintf("columns %d-%d: Left, Right", paper.pan+1, paper.pan+columns))
	}
	if place := paper.rows.place(); place != "" && !c.kiosk() {
		notes = append(notes, place)
	}
	p = p.titled("PRINTER", strings.Join(notes, "   "))
	p.x, p.width = p.x+(p.width-columns)/2-tractorWidth, columns+2*tractorWidth

	// The paper rises from the foot of the pane, blank until something is printed.
	blank := p.height - len(rows)
	for y := range p.height {
		row := paperRow{line: greenbar.Lines - (blank-1-y)%greenbar.Lines}
		if y >= blank {
			row = rows[y-blank]
		}
		row.draw(p.row(y), paper.pan)
	}
}

func (r paperRow) draw(p pane, pan int) {
	if r.line == 0 {
		p.fill('╌', tractor)
		return
	}
	p.fill(' ', tractor)
	if r.line%greenbar.BarLines == 2 {
		p.set(1, 0, '○', tractor)
		p.set(p.width-2, 0, '○', tractor)
	}
	bar := whiteBar
	if (r.line-1)/greenbar.BarLines%2 == 0 {
		bar = greenBar
	}
	p.x, p.width = p.x+tractorWidth, p.width-2*tractorWidth
	p.fill(' ', bar)
	p.text(-pan, 0, bar, r.text)
}
