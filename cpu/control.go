package cpu

import (
	"u1108/cpu/isa"
	"u1108/cpu/word"
)

func (c *CPU) skipIf(skip bool) {
	if skip {
		c.time += Time(c.in.row.TakenExtra())
		c.p = (c.p + 1) & addressMask
	}
}

func (c *CPU) jumpIf(jump bool) {
	if !jump {
		return
	}
	c.time += Time(c.in.row.TakenExtra())
	if address, ok := c.locate(c.in.u, jumping); ok {
		c.p = address
	}
}

// haltIf stops the processor, except in guard mode.
func (c *CPU) haltIf(halt bool) {
	if halt && c.space.PSR&Guard == 0 {
		c.running = false
		c.report(Halted)
	}
}

// stepOnce increments the index register of TLEM or JMGI, unless forming U has done so,
// and returns its modifier as it was before.
func (c *CPU) stepOnce() word.Word {
	x := c.reg[c.in.a]
	if c.in.stepped == c.in.a {
		return c.in.modifier
	}
	c.set(x.Stepped())
	return x.H2()
}

// positiveHalf reports whether an 18-bit number is above zero.
func positiveHalf(h word.Word) bool { return h-1 < word.HalfMask>>1 }

// storeLocationAndJump is SLJ.
func (c *CPU) storeLocationAndJump(_, _ word.Word) {
	if cell, ok := c.cell(c.in.u, writing); ok {
		c.write(cell, &parts[isa.H2], word.Word(c.P()))
		if address, ok := c.locate(c.in.u+1, jumping); ok {
			c.p = address
		}
	}
}

// testAndSet is TS. Processors take turns by whole instructions, so it needs no lock.
func (c *CPU) testAndSet(_, _ word.Word) {
	address, ok := c.locate(c.in.u, writing)
	if !ok {
		return
	}
	w, total := c.core.Read(address), c.in.row.Time
	if w.Bits(30, 30) != 0 {
		c.in.fault, total = TestAndSet, c.in.row.Taken
	}
	if sameBank(address, c.p) {
		total = isa.SameBankTSTime
	}
	c.time += Time(total - c.in.row.Time)
	c.write(address, &parts[isa.W], w.WithSixth(1, 1))
}

// loadProcessorState is LPS. The next instruction still runs in the old state.
func (c *CPU) loadProcessorState(_, u word.Word) {
	if c.nextPSR.wait > 0 { // this is the instruction that an earlier LPS waited for
		c.setPSR(c.nextPSR.value)
	}
	c.nextPSR = delayedPSR{value: PSR(u), wait: 2}
}

// storeChannelNumber is SCN. It leaves the rest of the word alone.
func (c *CPU) storeChannelNumber(_, _ word.Word) {
	cell, ok := c.cell(c.in.u, writing)
	if !ok {
		return
	}
	c.chargeBank(cell)
	w := c.read(cell, c.part()).WithBits(3, 0, word.Word(c.lastChannel))
	if c.in.a == 1 {
		w = w.WithBits(5, 4, word.Word(c.Number))
	}
	c.write(cell, c.part(), w)
}

// channel returns the one that an input/output instruction names.
func (c *CPU) channel() *Channel { return &c.channels[c.in.a|c.channelSelect] }
