package collector

import (
	"fmt"
	"slices"
	"strings"

	"u1108/images/element"
)

// printMap prints the limits of the program, with option S its elements too,
// and with option L their entry points as well.
func (c *collection) printMap() {
	a := &c.absolute
	c.list(2, "%-20s%-22s%s", "ADDRESS LIMITS", span(a.I), span(a.D))
	c.list(1, "%-20s%06o", "STARTING ADDRESS", a.Start)
	c.list(1, "%-20s%-22s%s", "WORDS DECIMAL", fmt.Sprintf("%6d IBANK", a.I.Len()), fmt.Sprintf("%6d DBANK", a.D.Len()))
	if c.Options.Has('N') || !c.Options.Has('S') && !c.Options.Has('L') {
		return
	}
	for _, s := range c.segments {
		c.printSegment(s)
	}
	if c.Options.Has('L') {
		c.printEntries()
	}
}

func span(r element.Range) string {
	if r.Len() == 0 {
		return ""
	}
	return fmt.Sprintf("%06o %06o", r.First, r.Last)
}

const mapRow = "%-32s%-6s%-20s%-6s%s"

func (c *collection) printSegment(s *segment) {
	name := s.name
	if name == "" {
		name = "$MAIN$"
	} else if s.selfLoad {
		name += "*"
	}
	c.list(2, mapRow, "SEGMENT "+name, "", span(s.I), "", span(s.D))
	if s.number == 0 && c.table.length > 0 {
		c.list(1, mapRow, "  SEGMENT LOAD TABLE", "", "", "", span(c.table.span()))
	}
	for _, p := range c.inOrder() {
		if p.segment == s {
			c.printPart(p)
		}
	}
	for _, b := range c.blocks {
		if b.segment == s {
			c.list(1, mapRow, "  "+b.name+" (COMMON BLOCK)", "", "", "", span(b.span()))
		}
	}
}

// printPart shows a part's I-bank and D-bank counters side by side.
func (c *collection) printPart(p *part) {
	var code, data [][2]string
	for n, counter := range p.counters {
		cell := [2]string{fmt.Sprintf("$(%d)", n), span(counter.span())}
		if i := slices.IndexFunc(c.blocks, func(b *block) bool { return &b.piece == counter }); i >= 0 {
			cell[1] = c.blocks[i].name
		}
		switch {
		case p.Lengths[n] == 0:
		case counter.code:
			code = append(code, cell)
		default:
			data = append(data, cell)
		}
	}
	rows := max(1, len(code), len(data))
	code, data = append(code, make([][2]string, rows)...), append(data, make([][2]string, rows)...)
	for i, name := 0, "  "+p.name; i < rows; i, name = i+1, "" {
		c.list(1, mapRow, name, code[i][0], code[i][1], data[i][0], data[i][1])
	}
}

func (c *collection) printEntries() {
	const perLine = 6
	var cells []string
	for name, sym := range c.symbols {
		if sym.part != nil {
			cells = append(cells, fmt.Sprintf("  %-13s%06o", name, sym.value()&lastInCore))
		}
	}
	if len(cells) > 0 {
		c.list(2, "ENTRY POINTS")
	}
	slices.Sort(cells)
	for row := range slices.Chunk(cells, perLine) {
		c.list(1, "%s", strings.Join(row, ""))
	}
}
