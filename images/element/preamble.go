package element

import (
	"math/bits"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
)

// The preamble of a relocatable begins with an (offset, count) word for each of four tables.
const (
	counterTable = iota
	externalTable
	entryTable
	groupTable
	tables
)

var itemWords = [tables]int{1, 2, 4, 4}

const (
	usualIndexWidth = 10     // bits of a counter's or external's number in the text
	absoluteEntry   = 0o1000 // in place of an entry point's counter
	maxCounters     = absoluteEntry
)

// Encode returns the element's text and its preamble, each in whole sectors.
func (r *Relocatable) Encode() (text, preamble []word.Word) {
	width := max(usualIndexWidth, bits.Len(uint(len(r.Externals))))
	preamble = make([]word.Word, tables)
	for i, table := range r.tables(width) {
		preamble[i] = halves(len(preamble), len(table)/itemWords[i])
		preamble = append(preamble, table...)
	}
	preamble = appendDiagnostics(preamble, []Part{{Symbols: r.Symbols, Lines: r.Lines, Frames: r.Frames}})
	return padded(r.encodeText(width)), padded(preamble)
}

func (r *Relocatable) tables(indexWidth int) (t [tables][]word.Word) {
	// The left halves of the first two lengths have uses of their own.
	counters := make([]word.Word, max(len(r.Lengths), 1+bit(r.LowestD > 0)))
	for n, length := range r.Lengths {
		counters[n] = halves(0, min(length, int(word.HalfMask)))
	}
	if indexWidth != usualIndexWidth {
		counters[0] |= halves(indexWidth, 0)
	}
	if r.LowestD > 0 {
		counters[1] |= halves(r.LowestD, 0)
	}
	t[counterTable] = counters
	for _, name := range r.Externals {
		t[externalTable] = append(t[externalTable], fieldata.PackFixed(name, 2)...)
	}
	for _, e := range r.Entries {
		if e.Counter == NoCounter {
			e.Counter = absoluteEntry
		}
		t[entryTable] = append(append(t[entryTable], fieldata.PackFixed(e.Name, 2)...), halves(e.Counter, 0), e.Value)
	}
	for _, g := range r.Groups {
		for _, counter := range g.Counters {
			t[groupTable] = append(t[groupTable], fieldata.PackFixed(g.Name, 2)...)
			t[groupTable] = append(t[groupTable], word.Word(g.Kind&0o77)<<30, word.Word(counter&0o7777)<<24)
		}
	}
	return t
}

// splitPreamble returns the four tables, and what follows the last.
func splitPreamble(preamble []word.Word) (t [tables][]word.Word, rest []word.Word, err error) {
	if len(preamble) < tables || preamble[0].H1() != tables {
		return t, nil, damaged("it has no preamble")
	}
	for i := range t {
		first := int(preamble[i].H1())
		end := first + int(preamble[i].H2())*itemWords[i]
		if end > len(preamble) {
			return t, nil, damaged("table %d of its preamble runs past the end", i+1)
		}
		t[i], rest = preamble[first:end], preamble[end:]
	}
	if len(t[counterTable]) > maxCounters {
		return t, nil, damaged("it claims %d location counters", len(t[counterTable]))
	}
	return t, rest, nil
}

// DecodeEntries reads only the entry points of a relocatable, as a library search needs.
func DecodeEntries(preamble []word.Word) ([]Symbol, error) {
	t, _, err := splitPreamble(preamble)
	return decodeEntries(t[entryTable]), err
}

func decodeEntries(table []word.Word) []Symbol {
	var entries []Symbol
	for ; len(table) > 0; table = table[itemWords[entryTable]:] {
		e := Symbol{Name: fieldata.Name(table[:2]...), Counter: int(table[2].H1()) % maxCounters, Value: table[3]}
		if table[2].H1()&absoluteEntry != 0 {
			e.Counter = NoCounter
		}
		entries = append(entries, e)
	}
	return entries
}

// DecodeRelocatable reads a relocatable element.
func DecodeRelocatable(text, preamble []word.Word) (*Relocatable, error) {
	t, rest, err := splitPreamble(preamble)
	if err != nil {
		return nil, err
	}
	r := &Relocatable{Entries: decodeEntries(t[entryTable])}
	width := usualIndexWidth
	for n, w := range t[counterTable] {
		r.Lengths = append(r.Lengths, int(w.H2()))
		switch {
		case n == 0 && w.Sixth(3) != 0:
			width = min(int(w.Sixth(3)), 18)
		case n == 1:
			r.LowestD = int(w.H1() &^ unusedCounter)
		}
	}
	for names := t[externalTable]; len(names) > 0; names = names[itemWords[externalTable]:] {
		r.Externals = append(r.Externals, fieldata.Name(names[:2]...))
	}
	for g := t[groupTable]; len(g) > 0; g = g[itemWords[groupTable]:] {
		r.Groups = append(r.Groups, Group{fieldata.Name(g[:2]...), int(g[2].Sixth(1)), []int{int(g[3].Third(1))}})
	}
	if parts, _ := decodeDiagnostics(rest); len(parts) == 1 {
		r.Symbols, r.Lines, r.Frames = parts[0].Symbols, parts[0].Lines, parts[0].Frames
	}
	if err := r.decodeText(text, width); err != nil {
		return nil, err
	}
	return r, nil
}

// unusedCounter is set in the left half of the length of a counter that the source never names.
const unusedCounter = 0o400000
