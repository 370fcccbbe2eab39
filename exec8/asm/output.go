package asm

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"u1108/images/element"
)

// output is the element that a pass builds.
type output struct {
	counter  int // the current one
	pool     int // the counter that takes literals
	counters [maxCounters]locationCounter
	captured *[]value // where words go while a line in parentheses is assembled
	words    []generated

	start   *element.Location
	groups  []element.Group
	lowestD int

	externals []string
}

type locationCounter struct {
	used         bool
	next, length int
	literals     []generated
	literalAt    map[string]int // offsets in the pool, by content
}

// generated is a word of the element.
type generated struct {
	element.Location
	value
	line *listed
}

func (a *assembler) here(counter int) value {
	a.counters[counter].used = true
	return address(counter, a.counters[counter].next)
}

func (a *assembler) counterNumber(text string) int {
	defer a.ascend()
	if !a.descend() {
		return 0
	}
	n := a.count(text)
	if n < 0 || n >= maxCounters {
		a.flagAt(text, flagLimit, "there is no location counter %d: they run from 0 to %d", n, maxCounters-1)
		return 0
	}
	a.counters[n].used = true
	return n
}

func (a *assembler) advance(words int) {
	c := &a.counters[a.counter]
	if c.next+words < 0 || c.next+words > maxAddress+1 {
		a.abandon("location counter %d would stand at %d, outside core", a.counter, c.next+words)
		return
	}
	c.next += words
	c.length, c.used = max(c.length, c.next), true
}

func (a *assembler) emit(words ...value) {
	if a.captured != nil {
		*a.captured = append(*a.captured, words...)
		return
	}
	for _, w := range words {
		at := element.Location{Counter: a.counter, Offset: a.counters[a.counter].next}
		a.words = append(a.words, a.generated(at, w))
		a.line.words++
		a.advance(1)
	}
}

func (a *assembler) generated(at element.Location, w value) generated {
	if w.lostBase {
		a.flag(flagRelocation, "an address or undefined name can only be added or subtracted")
	}
	if len(w.bases) > element.MaxFixups {
		a.flag(flagLimit, "one word can hold %d addresses at most", element.MaxFixups)
	}
	for _, b := range w.bases {
		a.line.external = a.line.external || b.external != ""
	}
	return generated{at, w, a.line}
}

// addLiteral returns the address of some words in a pool, which holds each literal once.
func (a *assembler) addLiteral(counter int, words []value) value {
	var key strings.Builder
	for _, w := range words {
		fmt.Fprint(&key, w.low, w.bases)
	}
	c := &a.counters[counter]
	offset, pooled := c.literalAt[key.String()]
	if !pooled {
		if c.literalAt == nil {
			c.literalAt = map[string]int{}
		}
		offset, c.used = a.poolAt[counter]+len(c.literals), true
		c.literalAt[key.String()] = offset
		for i, w := range words {
			c.literals = append(c.literals, a.generated(element.Location{Counter: counter, Offset: offset + i}, w))
		}
	}
	return address(counter, offset)
}

// placePools puts each pool at the end of its counter, for the next pass.
func (a *assembler) placePools() {
	for n, c := range a.counters {
		if len(c.literals) > 0 && a.poolAt[n] != c.length {
			a.unsettled = cmp.Or(a.unsettled, "a literal's address")
		}
		if c.length+len(c.literals) > maxAddress+1 {
			a.abandon("the literals of location counter %d lie outside core", n)
		}
		a.poolAt[n] = c.length
	}
}

// counterOf returns the counter that a value is relative to, or NoCounter.
// It reports false for any other kind of relocation.
func counterOf(v value) (int, bool) {
	if len(v.bases) == 0 {
		return element.NoCounter, true
	}
	b := v.bases[0]
	return b.counter, len(v.bases) == 1 && b.external == "" && !b.subtract && b.right == 0
}

func (a *assembler) relocatable() *element.Relocatable {
	r := &element.Relocatable{Start: a.start, Groups: a.groups, LowestD: a.lowestD}
	externals := map[string]int{}
	r.Text = make([]element.Text, 0, len(a.words))
	for i, g := range a.words {
		r.Text = append(r.Text, a.text(g, externals))
		if i == 0 || g.line != a.words[i-1].line || g.Counter != a.words[i-1].Counter {
			r.Lines = append(r.Lines, element.Line{Location: g.Location, Number: g.line.number})
		}
	}
	for n, c := range a.counters {
		if c.used {
			r.Lengths = append(r.Lengths, make([]int, n+1-len(r.Lengths))...)
			r.Lengths[n] = c.length + len(c.literals)
		}
		for _, g := range c.literals {
			r.Text = append(r.Text, a.text(g, externals))
		}
	}
	r.Externals = a.externals
	a.addSymbols(r)
	return r
}

func (a *assembler) text(g generated, externals map[string]int) element.Text {
	t := element.Text{Location: g.Location, Word: g.low}
	for _, b := range placed(g.bases, field{0, 36}) {
		f := element.Fixup{Left: b.right + b.width - 1, Right: b.right, Index: b.counter, Subtract: b.subtract}
		if b.external != "" {
			if _, known := externals[b.external]; !known {
				externals[b.external] = len(a.externals)
				a.externals = append(a.externals, b.external)
			}
			f.External, f.Index = true, externals[b.external]
		}
		if b.width > 0 {
			t.Fixups = append(t.Fixups, f)
		}
	}
	return t
}

// addSymbols lists the entry points, and every label for the diagnostic tables.
func (a *assembler) addSymbols(r *element.Relocatable) {
	for _, name := range a.globalNames() {
		sym := a.global.symbols[name]
		v := sym.flat()
		counter, ok := counterOf(v)
		symbol := element.Symbol{Name: name, Counter: counter, Value: v.low}
		switch {
		case sym.exported && ok:
			r.Entries = append(r.Entries, symbol)
		case sym.exported:
			a.line = sym.line
			a.flagAt(name, flagRelocation, "the entry point %s is neither a number nor an address in this element", name)
		}
		if ok && counter != element.NoCounter && !sym.equf {
			r.Symbols = append(r.Symbols, symbol)
		}
	}
	slices.SortStableFunc(r.Symbols, func(x, y element.Symbol) int {
		return cmp.Or(cmp.Compare(x.Counter, y.Counter), cmp.Compare(x.Value, y.Value))
	})
}
