package programfile

import (
	"slices"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
	"u1108/images/sdf"
	"u1108/images/track"
)

// Entry is an item of a procedure table or of the entry point table.
//
//	0-1  name
//	2    element's sequence number | hash link
//	3    for a procedure, the word address in the file of its first image
type Entry struct {
	Name     string
	Sequence int // of the element that defines it
	Offset   int // of a procedure, in words from the start of the element
}

func (t *table) addEntry(e Entry, address int) {
	words := append(fieldata.PackFixed(e.Name, 2), halves(e.Sequence, 0), word.Word(address))
	t.hash(t.add(words))
}

// entries returns the items of a table whose elements are still live.
func (f *File) entries(l layout) ([]Entry, error) {
	h, elements, err := f.elements()
	if err != nil {
		return nil, err
	}
	t, err := f.readTable(h, l)
	if err != nil {
		return nil, err
	}
	var entries []Entry
	for n := range t.count() {
		w := t.item(n + 1)
		e := Entry{Name: fieldata.Name(w[0], w[1]), Sequence: int(w[2].H1())}
		if e.Sequence < 1 || e.Sequence > elements.count() || w[3].Negative() {
			continue
		}
		if item := elements.element(e.Sequence); item.Flags&Deleted == 0 {
			e.Offset = max(0, int(w[3].Bits(29, 0))-item.Sector*track.SectorWords)
			entries = append(entries, e)
		}
	}
	return entries, nil
}

// Procedures returns the live names in the table for one of the procedure types.
func (f *File) Procedures(kind Type) ([]Entry, error) {
	l, ok := procTables[kind]
	if !ok {
		return nil, nil
	}
	return f.entries(l)
}

// Procedure returns the element of a procedure type that defines name.
func (f *File) Procedure(kind Type, name string) (Item, error) {
	entries, err := f.Procedures(kind)
	if err != nil {
		return Item{}, err
	}
	for _, e := range slices.Backward(entries) {
		if e.Name == name {
			_, t, err := f.elements()
			if err != nil {
				return Item{}, err
			}
			return t.element(e.Sequence), nil
		}
	}
	return Item{}, ErrNotFound
}

// PutProcedures files the names that an element of a procedure type defines.
// Each points at the first line that begins with it, or else at the first line.
func (f *File) PutProcedures(item Item, names []string) error {
	start := item.Sector * track.SectorWords
	offsets := map[string]int{}
	for r := sdf.NewReader(f.medium, start); ; {
		offset := max(r.Address()-start, 1+len(sdf.Symbolic.Words))
		image, err := r.Next()
		if err != nil {
			break
		}
		for _, key := range []string{label(image.Text), ""} {
			if offsets[key] == 0 && image.Deleted == 0 {
				offsets[key] = offset
			}
		}
	}
	entries := make([]Entry, len(names))
	for n, name := range names {
		entries[n] = Entry{Name: name, Offset: max(offsets[name], offsets[""])}
	}
	return f.AddProcedures(item, entries)
}

func label(line string) string {
	for n, c := range line {
		if c == ' ' || c == '*' {
			return line[:n]
		}
	}
	return line
}

// AddProcedures is PutProcedures for names whose offsets are known.
func (f *File) AddProcedures(item Item, entries []Entry) error {
	l, ok := procTables[item.Type]
	if !ok || len(entries) == 0 {
		return nil
	}
	return f.edit(func(h *header) error {
		t, err := f.readTable(h, l)
		if err != nil {
			return err
		}
		for _, e := range entries {
			e.Sequence = item.Sequence
			t.addEntry(e, item.Sector*track.SectorWords+e.Offset)
		}
		return f.writeTable(h, t)
	})
}

// EntryPoints returns the entry point table.
func (f *File) EntryPoints() ([]Entry, error) { return f.entries(entryTable) }

// Prep builds the entry point table from the preambles of the relocatable elements.
func (f *File) Prep() error {
	items, err := f.Items()
	if err != nil {
		return err
	}
	t := newTable(entryTable)
	for _, item := range items {
		preamble, err := f.Preamble(item)
		if err != nil {
			return err
		}
		for _, name := range entryNames(preamble) {
			t.addEntry(Entry{Name: name, Sequence: item.Sequence}, 0)
		}
	}
	return f.edit(func(h *header) error { return f.writeTable(h, t) })
}

// entryNames reads a preamble's third table, which has four words to an entry point.
func entryNames(preamble []word.Word) []string {
	if len(preamble) == 0 {
		return nil
	}
	var names []string
	at, count := int(preamble[2].H1()), int(preamble[2].H2())
	for ; count > 0 && at+4 <= len(preamble); at, count = at+4, count-1 {
		names = append(names, fieldata.Name(preamble[at], preamble[at+1]))
	}
	return names
}
