package collector

import (
	"u1108/cpu/isa"
	"u1108/cpu/word"
	"u1108/exec8/eru"
	"u1108/images/element"
)

// linkage is what a segmented program has at the start of its D-bank: the
// segment table, two words in which to save registers, a loader for each
// segment that loads itself, and a stub for each way into such a segment.
type linkage struct {
	table   piece
	loaders map[*segment]int // offsets in table
	stubs   map[jump]int
}

// jump is a way into a segment that may be absent.
type jump struct {
	to     *symbol
	offset int64
	index  int
	slj    bool // it stores its return address at its target
}

const (
	saveWords    = 2
	loaderWords  = 7
	stubWords    = 3
	sljStubWords = 8
)

// jumpIn reports whether a word is a jump to a self-loading segment other than its own.
func (p *part) jumpIn(t element.Text) (jump, bool) {
	if len(t.Fixups) != 1 || !t.Fixups[0].External {
		return jump{}, false
	}
	f := t.Fixups[0]
	to := p.externals[f.Index]
	if to.piece == nil || !to.piece.segment.selfLoad || to.piece.segment == p.counters[t.Counter].segment {
		return jump{}, false
	}
	in := isa.Decode(t.Word)
	isJump := in.Op.Row().Operand == isa.Jump && f.Left == 15 && f.Right == 0 && !f.Subtract && !in.I && !in.H
	return jump{to, p.Addend(t.Word, f), in.X, in.Op == isa.SLJ}, isJump
}

func (c *collection) planLinkage() {
	c.table.segment = c.segments[0]
	if len(c.segments) == 1 {
		return
	}
	c.table.length = len(c.segments)*element.SegmentWords + saveWords
	c.loaders, c.stubs = map[*segment]int{}, map[jump]int{}
	for _, p := range c.parts {
		for _, t := range p.Text {
			if j, ok := p.jumpIn(t); ok && c.stubs[j] == 0 {
				c.planStub(j)
			}
		}
	}
}

func (c *collection) planStub(j jump) {
	if s := j.to.piece.segment; c.loaders[s] == 0 {
		c.loaders[s] = c.table.length
		c.table.length += loaderWords
	}
	c.stubs[j] = c.table.length
	if j.slj {
		c.table.length += sljStubWords
	} else {
		c.table.length += stubWords
	}
}

// linkageWords returns the content of the table's piece.
func (c *collection) linkageWords() []word.Word {
	words := make([]word.Word, c.table.length)
	for n, s := range c.segments {
		copy(words[n*element.SegmentWords:], s.TableEntry(n > 0))
	}
	write := func(offset int, code []isa.Instruction) {
		for i, in := range code {
			words[offset+i] = in.Encode()
		}
	}
	for s, offset := range c.loaders {
		write(offset+1, c.loader(s))
	}
	for j, offset := range c.stubs {
		if j.slj {
			offset++
		}
		write(offset, c.stub(j))
	}
	return words
}

func (c *collection) saveAddress() int { return c.table.address + len(c.segments)*element.SegmentWords }

// loader follows the word that takes its return address. It changes no register.
func (c *collection) loader(s *segment) []isa.Instruction {
	load, _ := eru.Value("LOAD$")
	return []isa.Instruction{
		{Op: isa.DS, U: c.saveAddress()},
		{Op: isa.LA, J: isa.U, U: s.number},
		{Op: isa.LA, J: isa.U, A: 1},
		{Op: isa.ER, U: load},
		{Op: isa.DL, U: c.saveAddress()},
		{Op: isa.J, I: true, U: c.table.address + c.loaders[s]},
	}
}

// stub loads the segment if it is absent, and completes the jump. For an SLJ
// it follows the word that took the return address, which it passes on.
func (c *collection) stub(j jump) []isa.Instruction {
	s, target := j.to.piece.segment, int(j.to.value()+j.offset)
	code := []isa.Instruction{
		{Op: isa.TP, U: c.table.address + s.number*element.SegmentWords},
		{Op: isa.SLJ, U: c.table.address + c.loaders[s]},
	}
	if j.slj {
		code = append(code,
			isa.Instruction{Op: isa.SA, U: c.saveAddress()},
			isa.Instruction{Op: isa.LA, U: c.table.address + c.stubs[j]},
			isa.Instruction{Op: isa.SA, J: isa.H2, X: j.index, U: target},
			isa.Instruction{Op: isa.LA, U: c.saveAddress()},
		)
		target++
	}
	return append(code, isa.Instruction{Op: isa.J, X: j.index, U: target})
}
