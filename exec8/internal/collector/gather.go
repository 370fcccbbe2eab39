package collector

import (
	"slices"
	"strings"

	"u1108/images/element"
	"u1108/images/programfile"
)

const blankCommon = "BLANK$COMMON"

// part is an element that is included in the program.
type part struct {
	*element.Relocatable
	name      string
	library   bool
	segment   *segment
	counters  []*piece
	externals []*symbol
}

// piece is storage that is placed as a whole: a location counter or a common block.
type piece struct {
	length, address int
	code            bool // it goes in the I-bank
	segment         *segment
}

func (p *piece) span() element.Range {
	return element.Range{First: p.address, Last: p.address + p.length - 1}
}

// block is a common block, which is as long as its longest use.
type block struct {
	piece
	name string
}

// gather includes the elements that are asked for, then whatever they need.
func (c *collection) gather() {
	for _, r := range c.libraries {
		c.card = r.card
		c.file(r.file)
	}
	if len(c.wanted) == 0 {
		c.wanted = []reference{{file: workFile, segment: c.segments[0]}}
	}
	unfound := c.includeWanted()
	if c.card = 0; c.fatal {
		return
	}
	c.search()
	c.placeBlocks(unfound)
	if len(c.parts) == 0 && !c.fatal {
		c.refuse("there is no relocatable element to collect")
	}
}

// includeWanted returns the references that name no element: they may name common blocks.
// An element that is named goes where it is named, even if its whole file is included too.
func (c *collection) includeWanted() (unfound []reference) {
	named := make([]*member, len(c.wanted))
	for i, r := range c.wanted {
		if c.card = r.card; r.name != "" {
			named[i] = c.find(r)
		}
	}
	for i, r := range c.wanted {
		switch c.card = r.card; {
		case r.name == "":
			for _, m := range c.wholeFile(c.file(r.file)) {
				if !slices.ContainsFunc(named, func(n *member) bool { return n != nil && n.Name == m.Name }) {
					c.include(m, r.segment, false)
				}
			}
		case named[i] == nil:
			unfound = append(unfound, r)
		case named[i].included:
			c.warn("%s is already included", r)
		default:
			c.include(named[i], r.segment, false)
		}
	}
	return unfound
}

func (c *collection) include(m *member, s *segment, library bool) {
	if m.included {
		return
	}
	m.included = true
	if err := m.read(); err != nil {
		c.refuse("%s.%s: %v", m.file.name, m, err)
		return
	}
	p := &part{Relocatable: m.relocatable, name: m.String(), library: library, segment: s}
	c.parts = append(c.parts, p)
	c.modes |= m.Flags & (programfile.QuarterWord | programfile.ThirdWord)
	for n, length := range p.Lengths {
		p.counters = append(p.counters, &piece{length: length, code: n%2 == 1, segment: s})
	}
	for _, g := range p.Groups {
		c.shareCounters(p, g)
	}
	for _, e := range p.Entries {
		c.defineEntry(p, e)
	}
	for _, name := range p.Externals {
		p.externals = append(p.externals, c.need(name, p.name))
	}
	for _, l := range p.Libraries() {
		c.useLibrary(p, l)
	}
}

// useLibrary does for an element what a LIB or an IN directive would.
func (c *collection) useLibrary(p *part, l element.Library) {
	r := reference{file: strings.TrimPrefix(l.Qualifier+"*"+l.File, "*"), name: l.Element, version: l.Version}
	if r.file != "" && !slices.ContainsFunc(c.libraries, func(known reference) bool { return known.file == r.file }) {
		c.libraries = append(c.libraries, reference{file: r.file})
	}
	if r.name == "" {
		return
	}
	if m := c.find(r); m != nil {
		c.include(m, c.segments[0], true)
	} else {
		c.refuse("there is no relocatable element %s, which %s names", r, p.name)
	}
}

// shareCounters puts the counters of an INFO group in their common block.
func (c *collection) shareCounters(p *part, g element.Group) {
	if !g.Common() {
		return
	}
	if g.Kind == element.BlankCommon {
		g.Name = blankCommon
	}
	b := c.block(g.Name)
	if b == nil {
		b = &block{name: g.Name, piece: piece{segment: c.segments[0]}}
		c.blocks = append(c.blocks, b)
	}
	for _, n := range g.Counters {
		if n < len(p.counters) {
			b.length = max(b.length, p.Lengths[n])
			p.counters[n] = &b.piece
		}
	}
}

func (c *collection) block(name string) *block {
	if i := slices.IndexFunc(c.blocks, func(b *block) bool { return b.name == name }); i >= 0 {
		return c.blocks[i]
	}
	return nil
}

// placeBlocks moves the common blocks that IN names to their segments.
func (c *collection) placeBlocks(references []reference) {
	for _, r := range references {
		c.card = r.card
		if b := c.block(r.name); b != nil && r.file == "" {
			b.segment = r.segment
		} else if r.name != blankCommon {
			c.refuse("there is no relocatable element or common block %s", r)
		}
	}
	c.card = 0
}
