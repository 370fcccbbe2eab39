package cpu

import (
	"u1108/cpu/isa"
	"u1108/cpu/word"
)

// search is what a search instruction looks for, given A and A+1 as low and high.
type search struct {
	fits   func(u, low, high word.Word) bool
	masked bool // all three are first ANDed with R2
}

var searches = [isa.NumOps]search{
	isa.SE:   {fits: equal},
	isa.SNE:  {fits: unequal},
	isa.SLE:  {fits: notAbove},
	isa.SG:   {fits: above},
	isa.SW:   {fits: within},
	isa.SNW:  {fits: outside},
	isa.MSE:  {fits: equal, masked: true},
	isa.MSNE: {fits: unequal, masked: true},
	isa.MSLE: {fits: notAbove, masked: true},
	isa.MSG:  {fits: above, masked: true},
	isa.MSW:  {fits: within, masked: true},
	isa.MSNW: {fits: outside, masked: true},
	isa.MASL: {fits: func(u, low, _ word.Word) bool { return u <= low }, masked: true},
	isa.MASG: {fits: func(u, low, _ word.Word) bool { return u > low }, masked: true},
}

func equal(u, low, _ word.Word) bool      { return u == low }
func unequal(u, low, _ word.Word) bool    { return u != low }
func notAbove(u, low, _ word.Word) bool   { return !low.Less(u) }
func above(u, low, _ word.Word) bool      { return low.Less(u) }
func within(u, low, high word.Word) bool  { return low.Less(u) && !high.Less(u) }
func outside(u, low, high word.Word) bool { return !within(u, low, high) }

// repeat obeys BT or a search, once for each count in the right half of R1.
//
// At the end of the processor's turn it breaks off, to resume from R1, unless it could
// not be fetched again. The setting-up time is charged only when it ends, so that
// breaking off costs nothing.
func (c *CPU) repeat(op isa.Op) {
	in := &c.in
	count := &c.reg[c.register(isa.RegR, 1)]
	c.time -= Time(in.row.Time)
	for found := false; count.H2() != 0 && !found; {
		if c.time >= c.limit && !in.remote && c.core.Read(in.address) == in.word {
			in.unfinished = true
			return
		}
		in.started = c.time
		rest := *count - 1 // taken first, so that a BT into R1 cannot keep itself going
		if op == isa.BT {
			c.transferWord()
		} else {
			found = c.searchWord(&searches[op])
		}
		if in.fault != 0 {
			break
		}
		c.time += Time(in.row.PerWord)
		*count = rest
		c.skipIf(found)
	}
	c.time += Time(in.row.Time)
}

// nextWord forms U afresh and reads the operand.
func (c *CPU) nextWord() (word.Word, bool) {
	if !c.formAddress() {
		return 0, false
	}
	if c.in.j >= isa.U {
		return c.part().from(word.Word(c.in.u)), true
	}
	cell, ok := c.cell(c.in.u, reading)
	return c.read(cell, c.part()), ok
}

func (c *CPU) searchWord(s *search) bool {
	mask := word.Mask
	if s.masked {
		mask = c.mask()
	}
	u, ok := c.nextWord()
	return ok && s.fits(u&mask, c.reg[c.in.a]&mask, c.reg[c.in.a+1]&mask)
}

// transferWord moves one word, or part, from u + Xx to u + Xa. The h bit steps both registers.
func (c *CPU) transferWord() {
	in := &c.in
	w, ok := c.nextWord()
	if !ok {
		return
	}
	in.u = int(in.word & 0o177777)
	if in.word.Bits(25, 22) != 0 {
		in.u = c.index(in.u, in.a, in.word&hBit != 0)
	}
	if in.j >= isa.U {
		return
	}
	if cell, ok := c.cell(in.u, writing); ok {
		c.write(cell, c.part(), w)
	}
}
