package collector

import (
	"slices"

	"u1108/images/element"
)

const (
	firstI     = 0o1000
	usualD     = 0o40000
	blockWords = 0o1000 // the unit of the storage limits register
	lastInCore = 0o777777
)

// layOut gives every piece its address.
func (c *collection) layOut() {
	c.assignPieces()
	a := &c.absolute
	a.I = c.layOutBank(firstI, true, func(s *segment) *element.Range { return &s.I })
	firstD := max(usualD, a.I.Last+1)
	for _, p := range c.parts {
		firstD = max(firstD, p.LowestD)
	}
	firstD = (firstD + blockWords - 1) / blockWords * blockWords
	data := func(s *segment) *element.Range { return &s.D }
	if a.D = c.layOutBank(firstD, false, data); a.D.Last > lastDirect {
		c.longPiecesLast()
		a.D = c.layOutBank(firstD, false, data)
	}
	a.LastI, a.LastD = a.I.Last, a.D.Last
	if len(c.segments) > 1 {
		a.SegmentTable = c.table.address
	}
	if max(a.D.First, a.D.Last) > lastInCore {
		c.refuse("the program is too large: %d words of I-bank and %d of D-bank pass address %#o", a.I.Len(), a.D.Len(), lastInCore)
	}
	c.findStart()
}

// inOrder returns the parts as they lie in storage: those from libraries first.
func (c *collection) inOrder() []*part {
	first := slices.IndexFunc(c.parts, func(p *part) bool { return p.library })
	if first < 0 {
		return c.parts
	}
	return slices.Concat(c.parts[first:], c.parts[:first])
}

// assignPieces puts common blocks last, so that large arrays do not push
// the rest of the data beyond the reach of an instruction.
func (c *collection) assignPieces() {
	common := map[*piece]bool{}
	for _, b := range c.blocks {
		common[&b.piece] = true
	}
	add := func(p *piece) { p.segment.pieces = append(p.segment.pieces, p) }
	add(&c.table)
	for _, p := range c.inOrder() {
		for _, counter := range p.counters {
			if !common[counter] {
				add(counter)
			}
		}
	}
	for _, b := range c.blocks {
		add(&b.piece)
	}
}

// longPiecesLast keeps as much of a long D-bank as it can within the reach of
// an instruction. The segment table stays first.
func (c *collection) longPiecesLast() {
	for _, s := range c.segments {
		pieces := s.pieces
		if s.number == 0 {
			pieces = pieces[1:]
		}
		slices.SortStableFunc(pieces, func(p, q *piece) int { return p.length/blockWords - q.length/blockWords })
	}
}

// layOutBank places one bank of every segment, and returns the extent of them all.
func (c *collection) layOutBank(first int, code bool, bank func(*segment) *element.Range) element.Range {
	whole := element.Range{First: first, Last: first - 1}
	for _, s := range c.segments {
		next := first
		if s.with != nil {
			next = bank(s.with).First
		}
		for _, other := range s.after {
			next = max(next, bank(other).Last+1)
		}
		bank(s).First = next
		for _, p := range s.pieces {
			if p.code == code {
				p.address, next = next, next+p.length
			}
		}
		bank(s).Last = next - 1
		whole.Last = max(whole.Last, next-1)
	}
	return whole
}

// start returns the starting address, and the piece that it lies in, which is nil if it is a mere number or there is none.
func (c *collection) start() (address int, at *piece) {
	var main *part
	for _, p := range c.parts {
		switch {
		case p.Start == nil || c.entry != "" || p.library && main != nil:
		case main != nil:
			c.warn("both %s and %s are main programs; the later is started, unless ENT chooses", main.name, p.name)
			fallthrough
		default:
			main = p
		}
	}
	switch {
	case c.entry != "":
		return int(c.symbols[c.entry].value()), c.symbols[c.entry].piece
	case main != nil:
		at = main.counters[main.Start.Counter]
		return at.address + main.Start.Offset, at
	}
	return 0, nil
}

func (c *collection) findStart() {
	var at *piece
	if c.absolute.Start, at = c.start(); at == nil && c.entry == "" {
		if len(c.required) == 0 { // a set of routines that other programs link to is never started
			c.refuse("there is no starting address: no element is a main program, and there is no ENT")
		}
		return
	}
	if a := &c.absolute; !a.I.Contains(a.Start) && !a.D.Contains(a.Start) {
		c.refuse("the starting address %#o is outside the program", a.Start)
	} else if at != nil && at.segment.number != 0 {
		c.refuse("the starting address is in segment %s, not in the main segment", at.segment.name)
	}
}
