package cpu

import (
	"u1108/cpu/isa"
	"u1108/cpu/word"
)

// part is a field of a word, as a value of j selects it.
type part struct {
	shift     uint8
	storeTime uint8     // cycles more for a store into core
	mask      word.Word // right-justified
	sign      word.Word // the bit that a load extends, or 0
}

func unsignedPart(left, right uint8) part {
	p := part{shift: right, mask: 1<<(left-right+1) - 1}
	if p.mask < word.HalfMask {
		p.storeTime = isa.PartialStoreTime
	}
	return p
}

func signedPart(left, right uint8) part {
	p := unsignedPart(left, right)
	p.sign = 1 << (left - right)
	return p
}

// quarters is added to the four values of j that quarter-word mode changes.
const quarters = 16

var parts = [2 * quarters]part{
	isa.W:   unsignedPart(35, 0),
	isa.H2:  unsignedPart(17, 0),
	isa.H1:  unsignedPart(35, 18),
	isa.XH2: signedPart(17, 0),
	isa.XH1: signedPart(35, 18),
	isa.T3:  signedPart(11, 0),
	isa.T2:  signedPart(23, 12),
	isa.T1:  signedPart(35, 24),
	isa.S6:  unsignedPart(5, 0),
	isa.S5:  unsignedPart(11, 6),
	isa.S4:  unsignedPart(17, 12),
	isa.S3:  unsignedPart(23, 18),
	isa.S2:  unsignedPart(29, 24),
	isa.S1:  unsignedPart(35, 30),
	isa.U:   unsignedPart(17, 0), // of U itself
	isa.XU:  signedPart(17, 0),

	quarters + isa.Q1: unsignedPart(35, 27),
	quarters + isa.Q2: unsignedPart(26, 18),
	quarters + isa.Q3: unsignedPart(17, 9),
	quarters + isa.Q4: unsignedPart(8, 0),
}

// partIndex returns the index in parts of what j means in this state.
func (p PSR) partIndex(j int) int {
	if p&QuarterWord != 0 && isa.XH1 <= j && j <= isa.T1 {
		return quarters + j
	}
	return j
}

func (p *part) from(w word.Word) word.Word {
	return (w>>(p.shift&63)&p.mask ^ p.sign - p.sign) & word.Mask
}

func (p *part) into(w, v word.Word) word.Word {
	return w ^ (w>>(p.shift&63)^v)&p.mask<<(p.shift&63)
}

// part returns the field that the instruction's j selects.
func (c *CPU) part() *part { return &parts[c.space.PSR.partIndex(c.in.j)] }

var limitFaults = [...]string{
	reading: "read outside the storage limits",
	writing: "store outside the storage limits",
	jumping: "jump outside the storage limits",
}

// locate returns the absolute address of a word of core, or faults.
func (c *CPU) locate(u int, use access) (address int, ok bool) {
	u &= addressMask
	if c.space.PSR&ShortAddresses != 0 {
		u &= 0o177777
	}
	if c.in.absolute {
		address, ok = u, c.space.holds(u)
	} else {
		address, ok = c.space.Absolute(u)
	}
	if !ok && c.space.checks(use) {
		c.guardFault(limitFaults[use])
		return 0, false
	}
	return address, true
}

// cell returns where an operand is, a control register or a word of core, or faults.
func (c *CPU) cell(u int, use access) (int, bool) {
	switch {
	case u >= isa.NumRegisters:
		return c.locate(u, use)
	case use == writing && c.protected(u):
		c.guardFault("store into a protected control register")
		return 0, false
	}
	return registerCells + u, true
}

// cellPair returns where U and U+1 are.
func (c *CPU) cellPair(use access) (first, second int, ok bool) {
	if first, ok = c.cell(c.in.u, use); ok {
		second, ok = c.cell(c.in.u+1, use)
	}
	if ok {
		c.chargeBank(first)
	}
	return first, second, ok
}

// chargeBank adds the time lost when an operand's fetch cannot overlap the next instruction's.
func (c *CPU) chargeBank(cell int) {
	if sameBank(cell, c.p) {
		c.time += isa.SameBankTime
	}
}

// read returns a part of a word of core. A control register is always read whole.
func (c *CPU) read(cell int, p *part) word.Word {
	if cell >= registerCells {
		return c.Reg(cell - registerCells)
	}
	return p.from(c.core.Read(cell))
}

// write stores into a part of a word of core. A control register is always written whole.
func (c *CPU) write(cell int, p *part, w word.Word) {
	if cell >= registerCells {
		c.SetReg(cell-registerCells, w)
		return
	}
	c.core.Write(cell, p.into(c.core.Read(cell), w))
	c.time += Time(p.storeTime)
}

// operand returns what a behaviour gets as u: the word read, a shift count, or U itself.
// A pair is left in c.in.pair.
func (c *CPU) operand() (u word.Word, ok bool) {
	in := &c.in
	switch in.row.Operand {
	case isa.Read:
		if in.j >= isa.U {
			return c.part().from(word.Word(in.u)), true
		}
		cell, ok := c.cell(in.u, reading)
		if !ok {
			return 0, false
		}
		c.chargeBank(cell)
		return c.read(cell, c.part()), true
	case isa.ReadPair:
		first, second, ok := c.cellPair(reading)
		in.pair = word.Pair{High: c.read(first, c.part()), Low: c.read(second, c.part())}
		return 0, ok
	case isa.Count:
		return word.Word(in.u) & 0o177, true
	}
	return word.Word(in.u), true
}

// store writes w at U. With an immediate j it writes nothing.
func (c *CPU) store(w word.Word) {
	if c.in.j >= isa.U {
		return
	}
	if cell, ok := c.cell(c.in.u, writing); ok {
		c.chargeBank(cell)
		c.write(cell, c.part(), w)
	}
}

func (c *CPU) storePair(p word.Pair) {
	if first, second, ok := c.cellPair(writing); ok {
		c.write(first, c.part(), p.High)
		c.write(second, c.part(), p.Low)
	}
}
