package collector

import (
	"slices"
	"strings"

	"u1108/cpu/word"
	"u1108/exec8/eru"
	"u1108/images/element"
)

// symbol is an external name. Its value is an offset in a piece, or absolute.
type symbol struct {
	name    string
	defined bool
	part    *part // that defines it, if any does
	piece   *piece
	offset  int64
	late    func() int64 // gives a value that depends on the layout
	users   []string
}

func (s *symbol) value() int64 {
	switch {
	case s.late != nil:
		return s.late()
	case s.piece != nil:
		return int64(s.piece.address) + s.offset
	}
	return s.offset
}

func (c *collection) symbol(name string) *symbol {
	if c.symbols[name] == nil {
		c.symbols[name] = &symbol{name: name}
	}
	return c.symbols[name]
}

func (c *collection) defineEntry(p *part, e element.Symbol) {
	sym := c.symbol(e.Name)
	switch {
	case e.Counter >= len(p.counters):
		c.refuse("the entry point %s of %s is under a location counter that it does not have", e.Name, p.name)
	case sym.part != nil && !p.library:
		c.warn("%s is defined by both %s and %s; the first is used", e.Name, sym.part.name, p.name)
	case !sym.defined:
		sym.defined, sym.part, sym.offset = true, p, e.Value.Int()
		if e.Counter != element.NoCounter {
			sym.piece = p.counters[e.Counter]
		}
	}
}

// search defines what the included elements refer to, bringing in more of them as it goes.
func (c *collection) search() {
	c.need(c.entry, "ENT")
	for _, name := range c.required {
		c.need(name, "DEF")
	}
	for _, e := range c.equates {
		c.equate(e)
		c.need(e.base, "EQU")
	}
	// A file is asked for a name only when those before it have been asked for every name.
	files := c.searchOrder()
	asked := make([]int, len(files))
	for i := 0; i < len(files); i++ {
		if asked[i] < len(c.needed) {
			c.resolve(c.needed[asked[i]], files[i])
			asked[i]++
			i = -1
		}
	}
	for _, sym := range c.needed {
		if !sym.defined && !slices.Contains(c.open, sym.name) && !c.merges() {
			c.errorf("undefined symbol %s, referred to by %s", sym.name, strings.Join(sym.users, ", "))
		}
	}
}

// need notes a use of a name, unless that is empty.
func (c *collection) need(name, user string) *symbol {
	sym := c.symbol(name)
	if sym.users == nil && name != "" {
		c.needed = append(c.needed, sym)
	}
	sym.users = append(sym.users, user)
	return sym
}

func (c *collection) equate(e equate) {
	sym := c.symbol(e.name)
	if sym.defined {
		return
	}
	sym.defined, sym.offset = true, e.offset
	if e.base == "" {
		return
	}
	base, busy := c.symbol(e.base), false
	sym.late = func() int64 {
		if busy {
			c.refuse("EQU defines %s by itself", e.name)
			return 0
		}
		busy = true
		defer func() { busy = false }()
		return word.FromInt(base.value() + e.offset).Int()
	}
}

// resolve looks for a definition in one file. The collector's own names come
// before any file, and those of ERU$ head the system library.
func (c *collection) resolve(sym *symbol, file string) {
	if sym.defined || slices.Contains(c.open, sym.name) {
		return
	}
	switch file {
	case workFile:
		if at := c.supplied(sym.name); at != nil && !c.merges() {
			sym.defined, sym.late = true, func() int64 { return int64(*at) }
		}
	case systemFile:
		if value, ok := eru.Value(sym.name); ok {
			sym.defined, sym.offset = true, int64(value)
		}
	}
	if sym.defined {
		return
	}
	if m := c.definer(c.file(file), sym.name); m != nil {
		c.include(m, c.segments[0], true)
	}
}

// supplied returns where the value of one of the collector's own names will be, or nil.
func (c *collection) supplied(name string) *int {
	switch a := &c.absolute; name {
	case "FRSTI$":
		return &a.I.First
	case "LASTI$":
		return &a.I.Last
	case "FRSTD$":
		return &a.D.First
	case "LASTD$":
		return &a.D.Last
	case "SLT$":
		return &a.SegmentTable
	}
	if s := c.segmentNamed(name); s != nil {
		return &s.number
	}
	return nil
}
