package collector

import (
	"fmt"
	"slices"

	"u1108/cpu/word"
	"u1108/images/element"
)

// relocate completes the text of every part and makes the loads of every segment.
func (c *collection) relocate() {
	if len(c.stubs) > 0 && c.table.span().Last > lastDirect {
		c.refuse("the I-bank is so long that the segment table lies beyond address %#o", lastDirect)
	}
	if c.table.length > 0 {
		c.segments[0].Loads = []element.Load{{Address: c.table.address, Words: c.linkageWords()}}
	}
	for _, p := range c.inOrder() {
		c.relocatePart(p)
		if !c.Options.Has('Z') {
			c.absolute.Parts = append(c.absolute.Parts, p.diagnostics())
		}
	}
	for _, s := range c.segments {
		c.absolute.Segments = append(c.absolute.Segments, s.Segment)
	}
}

const lastDirect = 0o177777 // that the u field can hold

// relocatePart makes one load of each run of consecutive words.
func (c *collection) relocatePart(p *part) {
	words := make([]word.Word, len(p.Text))
	first := 0
	for i, t := range p.Text {
		in := p.counters[t.Counter]
		if t.Offset >= in.length {
			c.refuse("%s has a word at %s, beyond the length of that counter", p.name, place(t))
			return
		}
		words[i] = c.relocated(p, t)
		if i+1 == len(p.Text) || p.Text[i+1].Location != (element.Location{Counter: t.Counter, Offset: t.Offset + 1}) {
			load := element.Load{Address: in.address + p.Text[first].Offset, Words: slices.Clip(words[first : i+1])}
			in.segment.Loads, first = append(in.segment.Loads, load), i+1
		}
	}
}

func place(t element.Text) string { return fmt.Sprintf("$(%d) %06o", t.Counter, t.Offset) }

func (c *collection) relocated(p *part, t element.Text) word.Word {
	if j, ok := p.jumpIn(t); ok {
		if j.to.value()+j.offset >= lastDirect {
			c.overflow(p, t, t.Fixups[0], j.to.value()+j.offset)
		}
		return t.Word.WithBits(21, 0, word.Word(c.table.address+c.stubs[j]))
	}
	w := t.Word
	for i, f := range t.Fixups {
		sameField := func(g element.Fixup) bool { return g.Left == f.Left && g.Right == f.Right }
		if slices.ContainsFunc(t.Fixups[:i], sameField) {
			continue
		}
		sum := p.Addend(w, f)
		for _, g := range t.Fixups[i:] {
			if sameField(g) {
				sum += p.base(g)
			}
		}
		if max(sum, -sum) > int64(f.Mask()) {
			c.overflow(p, t, f, sum)
		}
		w = w.WithBits(f.Left, f.Right, word.FromInt(sum))
	}
	return w
}

// base returns what a fixup adds.
func (p *part) base(f element.Fixup) (n int64) {
	if f.External {
		n = p.externals[f.Index].value()
	} else {
		n = int64(p.counters[f.Index].address)
	}
	if f.Subtract {
		return -n
	}
	return n
}

// overflow refuses a value that does not fit its field, unless option E lets it be cut.
func (c *collection) overflow(p *part, t element.Text, f element.Fixup, value int64) {
	if c.Options.Has('E') {
		return
	}
	what := fmt.Sprintf("the address %#o under $(%d)", value, f.Index)
	if f.External {
		what = fmt.Sprintf("the value %#o of %s", value, p.Externals[f.Index])
	}
	const addressBits = 16
	bits, cause := f.Left-f.Right+1, ""
	if bits == addressBits && value > 0 {
		// A program that is too large has hundreds of these, all with one cause.
		if c.outOfReach {
			return
		}
		c.outOfReach, cause = true, "; an instruction can address only the first 65536 words of a program"
	}
	c.refuse("%s does not fit the %d-bit field at %s of %s%s", what, bits, place(t), p.name, cause)
}

func (p *part) diagnostics() element.Part {
	d := element.Part{Name: p.name, Library: p.library, Segment: p.segment.number, Symbols: p.Symbols, Lines: p.Lines, Frames: p.Frames}
	if d.Symbols == nil {
		d.Symbols = p.Entries
	}
	for n, counter := range p.counters {
		d.Counters = append(d.Counters, element.Range{First: counter.address, Last: counter.address + p.Lengths[n] - 1})
	}
	return d
}
