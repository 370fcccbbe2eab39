package collector

import (
	"slices"

	"u1108/cpu/word"
	"u1108/images/element"
)

// The counters of a merged element. Each common block has an even one after these.
const dataCounter, codeCounter = 0, 1

// merger joins the parts into one relocatable, for option R. A piece's address
// is then its offset under a counter of that element.
type merger struct {
	*collection
	element.Relocatable
	counterOf map[*piece]int
}

// merge resolves what the parts define for each other, and leaves every other name to a later collection.
func (c *collection) merge() {
	if len(c.segments) > 1 {
		c.refuse("a relocatable, which option R asks for, cannot have segments")
		return
	}
	m := &merger{collection: c, counterOf: map[*piece]int{}}
	if m.assignCounters(); max(m.Lengths[dataCounter], m.Lengths[codeCounter]) > lastInCore {
		c.refuse("the elements are too large to be joined")
		return
	}
	for _, p := range c.parts {
		m.addText(p)
		m.addEntries(p)
		m.LowestD = max(m.LowestD, p.LowestD)
	}
	if start, at := c.start(); at != nil {
		m.Start = &element.Location{Counter: m.counterOf[at], Offset: start}
	}
	c.list(2, "%-20s%6d IBANK%16d DBANK", "WORDS DECIMAL", m.Lengths[codeCounter], m.Lengths[dataCounter])
	c.merged = &m.Relocatable
}

func (m *merger) assignCounters() {
	m.Lengths = []int{dataCounter: 0, codeCounter: 0}
	for _, b := range m.blocks {
		n := len(m.Lengths)
		group := element.Group{Name: b.name, Kind: element.NamedCommon, Counters: []int{n}}
		if b.name == blankCommon {
			group.Kind = element.BlankCommon
		}
		m.counterOf[&b.piece], m.Lengths, m.Groups = n, append(m.Lengths, b.length, 0), append(m.Groups, group)
	}
	for _, p := range m.parts {
		for _, counter := range p.counters {
			if _, common := m.counterOf[counter]; common {
				continue
			}
			n := dataCounter
			if counter.code {
				n = codeCounter
			}
			m.counterOf[counter], counter.address = n, m.Lengths[n]
			m.Lengths[n] += counter.length
		}
	}
}

func (m *merger) addText(p *part) {
	for _, t := range p.Text {
		in := p.counters[t.Counter]
		joined := element.Text{Location: element.Location{Counter: m.counterOf[in], Offset: in.address + t.Offset}, Word: m.relocated(p, t)}
		for _, f := range t.Fixups {
			if f, remains := m.fixup(p, f); remains {
				joined.Fixups = append(joined.Fixups, f)
			}
		}
		m.Text = append(m.Text, joined)
	}
}

// fixup returns what is still to be added to a field, once the offsets and numbers have been.
func (m *merger) fixup(p *part, f element.Fixup) (_ element.Fixup, remains bool) {
	if !f.External {
		f.Index = m.counterOf[p.counters[f.Index]]
		return f, true
	}
	switch sym := p.externals[f.Index]; {
	case sym.late != nil:
		m.refuse("with option R, EQU can give %s only a number", sym.name)
	case sym.piece != nil:
		f.External, f.Index = false, m.counterOf[sym.piece]
		return f, true
	case !sym.defined:
		if f.Index = slices.Index(m.Externals, sym.name); f.Index < 0 {
			f.Index, m.Externals = len(m.Externals), append(m.Externals, sym.name)
		}
		return f, true
	}
	return f, false
}

// addEntries keeps the entry points that DEF names or, without a DEF, all of them.
func (m *merger) addEntries(p *part) {
	for _, e := range p.Entries {
		sym := m.symbols[e.Name]
		if sym.part != p || len(m.required) > 0 && !slices.Contains(m.required, e.Name) {
			continue
		}
		if sym.piece != nil {
			e.Counter, e.Value = m.counterOf[sym.piece], word.FromInt(sym.value())
		}
		m.Entries = append(m.Entries, e)
	}
}
