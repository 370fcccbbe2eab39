// Package programfile keeps elements in a mass-storage file, in the layout
// that Exec 8 and its programs expect to find there.
//
//	sector 0     **PF**, the next write sector, and where each table lies
//	sector 1     the element table
//	sector 960   assembler procedure names; 1088 COBOL; 1216 FORTRAN
//	sector 1344  entry points, once the file is prepared
//	sector 1792  element text
//
// A table is 139 words of hash pointers, a word (item length, items), and the items.
package programfile

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
	"u1108/images/track"
)

// textSector is where the text of the first element goes.
const textSector = 1792

// Words of sector 0, other than the tables' descriptors.
const (
	wordNextWrite      = 1
	wordNewestAbsolute = 19
)

var (
	mark = fieldata.Pack("**PF**")[0]

	ErrNotProgramFile = errors.New("it is not a program file")
	ErrNotFound       = errors.New("there is no such element")
	ErrTableFull      = errors.New("its table of contents is full; @PACK may make room")
	errDamaged        = errors.New("its table of contents is damaged")
)

// File is a program file. It keeps nothing but its medium, so that it stays
// right when a program writes the file by itself.
type File struct {
	medium track.Medium
}

// Open checks that m holds a program file. An empty medium does.
func Open(m track.Medium) (*File, error) {
	f := &File{m}
	if _, err := f.header(); err != nil {
		return nil, err
	}
	return f, nil
}

type header [track.SectorWords]word.Word

func (f *File) header() (*header, error) {
	h := new(header)
	if err := f.medium.ReadAt(h[:], 0); err != nil {
		return nil, err
	}
	if *h == (header{}) {
		h[0], h[wordNextWrite] = mark, textSector
	}
	if h[0] != mark {
		return nil, ErrNotProgramFile
	}
	return h, nil
}

// edit applies change to sector 0 and, if that succeeds, writes it back.
func (f *File) edit(change func(*header) error) error {
	h, err := f.header()
	if err != nil {
		return err
	}
	if err := change(h); err != nil {
		return err
	}
	return f.medium.WriteAt(h[:], 0)
}

// NextWrite returns the first free sector.
func (f *File) NextWrite() (int, error) {
	h, err := f.header()
	if err != nil {
		return 0, err
	}
	return int(h[wordNextWrite]), nil
}

// SetNextWrite moves the first free sector.
func (f *File) SetNextWrite(sector int) error {
	return f.edit(func(h *header) error {
		h[wordNextWrite] = word.Word(sector) & word.Mask
		return nil
	})
}

func (f *File) elements() (*header, *table, error) {
	h, err := f.header()
	if err != nil {
		return nil, nil, err
	}
	t, err := f.readTable(h, elementTable)
	return h, t, err
}

func (t *table) element(sequence int) Item {
	item := DecodeItem(t.item(sequence))
	item.Sequence = sequence
	return item
}

// Table returns every item in order, the deleted ones too.
func (f *File) Table() ([]Item, error) {
	_, t, err := f.elements()
	if err != nil {
		return nil, err
	}
	items := make([]Item, t.count())
	for n := range items {
		items[n] = t.element(n + 1)
	}
	return items, nil
}

// Items returns the live elements in order.
func (f *File) Items() ([]Item, error) {
	items, err := f.Table()
	return slices.DeleteFunc(items, func(i Item) bool { return i.Flags&Deleted != 0 }), err
}

// Find returns a live element. Symbolic also finds the procedure types.
func (f *File) Find(name, version string, kind Type) (Item, error) {
	_, t, err := f.elements()
	if err != nil {
		return Item{}, err
	}
	for _, n := range slices.Backward(t.named(name)) {
		if item := t.element(n); item.Is(name, version, kind) {
			return item, nil
		}
	}
	return Item{}, ErrNotFound
}

// Search is Find as PFS$ does it: no name and the absolute type mean the newest
// absolute, and the deleted flag lets a deleted element do if no live one has the name.
func (f *File) Search(wanted Item) (Item, error) {
	if wanted.Type == Absolute && strings.Trim(wanted.Name, "@") == "" {
		return f.NewestAbsolute()
	}
	item, err := f.Find(wanted.Name, wanted.Version, wanted.Type)
	if wanted.Flags&Deleted == 0 || !errors.Is(err, ErrNotFound) {
		return item, err
	}
	items, err := f.Table()
	for _, item := range slices.Backward(items) {
		if item.Name == wanted.Name && item.Version == wanted.Version && item.Type.Class() == wanted.Type.Class() {
			return item, nil
		}
	}
	return Item{}, cmp.Or(err, ErrNotFound)
}

// NewestAbsolute returns the live absolute element that was put in last.
func (f *File) NewestAbsolute() (Item, error) {
	items, err := f.Items()
	if err != nil {
		return Item{}, err
	}
	for _, item := range slices.Backward(items) {
		if item.Type == Absolute {
			return item, nil
		}
	}
	return Item{}, ErrNotFound
}

// Insert enters an item whose text is already written, and flags the element
// that it replaces as deleted. A new relocatable voids the entry point table.
func (f *File) Insert(item Item) (Item, error) {
	err := f.edit(func(h *header) error {
		t, err := f.readTable(h, elementTable)
		if err != nil {
			return err
		}
		item = t.addElement(item)
		switch item.Type {
		case Absolute:
			h[wordNewestAbsolute] = word.Word(item.Sequence)
		case Relocatable:
			h.drop(entryTable)
		}
		return f.writeTable(h, t)
	})
	return item, err
}

// addElement appends item and links it: the hash chain joins different names,
// the version chain the versions of a name, and the type chain the rest.
func (t *table) addElement(item Item) Item {
	item.Flags &^= Deleted
	item.versionLink, item.hashLink, item.typeLink = 0, 0, 0
	var lastVersion, lastType Item
	versions := map[string]bool{}
	for _, n := range t.named(item.Name) {
		old := t.element(n)
		if old.Is(item.Name, item.Version, item.Type) {
			old.Flags |= Deleted
			t.item(n)[3] |= word.Sign
		}
		if !versions[old.Version] {
			versions[old.Version], lastVersion = true, old
		}
		if old.Version == item.Version {
			lastType = old
		}
	}
	item.Sequence = t.add(item.Encode())
	link := word.Word(item.Sequence)
	switch {
	case lastType.Sequence != 0:
		w := t.item(lastType.Sequence)
		w[3] = w[3].WithBits(17, 0, link)
	case lastVersion.Sequence != 0:
		w := t.item(lastVersion.Sequence)
		w[2] = w[2].WithBits(35, 18, link)
	default:
		t.hash(item.Sequence)
	}
	return item
}

// rewrite stores a changed item, as Find or Items gave it, in its old place.
// Its name and version must be the same.
func (f *File) rewrite(item Item) error {
	return f.edit(func(h *header) error {
		t, err := f.readTable(h, elementTable)
		if err != nil {
			return err
		}
		if item.Sequence < 1 || item.Sequence > t.count() {
			return ErrNotFound
		}
		old := t.element(item.Sequence)
		item.versionLink, item.hashLink, item.typeLink = old.versionLink, old.hashLink, old.typeLink
		copy(t.item(item.Sequence), item.Encode())
		return f.writeTable(h, t)
	})
}

// Delete flags an element as deleted. Its text stays until the file is packed.
func (f *File) Delete(item Item) error {
	item.Flags |= Deleted
	return f.rewrite(item)
}

// Put adds an element, in place of any other of its name, version and type.
func (f *File) Put(item Item, text []word.Word) (Item, error) {
	return f.put(Element{Item: item, Text: text})
}

// PutRelocatable is Put for an element with a preamble.
func (f *File) PutRelocatable(item Item, preamble, text []word.Word) (Item, error) {
	item.Type = Relocatable
	return f.put(Element{Item: item, Text: text, Preamble: preamble})
}

func (f *File) put(e Element) (Item, error) {
	item := e.Item
	var err error
	if item.Sector, err = f.NextWrite(); err != nil {
		return item, err
	}
	if item.Sector < textSector {
		return item, errDamaged
	}
	item.Sectors, item.PreambleSectors = track.SectorsFor(len(e.Text)), track.SectorsFor(len(e.Preamble))
	if item.Sectors > int(word.HalfMask) {
		return item, fmt.Errorf("an element holds at most %d sectors", int(word.HalfMask))
	}
	if item.Type == Relocatable {
		item.Detail, item.Subtype = word.Word(item.Sector+item.Sectors), 0
	}
	words := make([]word.Word, (item.Sectors+item.PreambleSectors)*track.SectorWords)
	copy(words, e.Text)
	copy(words[item.Sectors*track.SectorWords:], e.Preamble)
	if err := f.medium.WriteAt(words, item.Sector*track.SectorWords); err != nil {
		return item, err
	}
	if err := f.SetNextWrite(item.Sector + item.Sectors + item.PreambleSectors); err != nil {
		return item, err
	}
	return f.Insert(item)
}

// Text returns the whole sectors of an element's text.
func (f *File) Text(item Item) ([]word.Word, error) {
	return f.sectors(item, item.Sector, item.Sectors)
}

// Preamble returns the whole sectors of a relocatable element's preamble.
func (f *File) Preamble(item Item) ([]word.Word, error) {
	if item.Type != Relocatable {
		return nil, nil
	}
	return f.sectors(item, int(item.Detail), item.PreambleSectors)
}

func (f *File) sectors(item Item, first, n int) ([]word.Word, error) {
	if n == 0 {
		return nil, nil
	}
	if (first+n)*track.SectorWords > f.medium.Extent() {
		return nil, fmt.Errorf("%s lies beyond the end of the file: %w", item.FullName(), errDamaged)
	}
	words := make([]word.Word, n*track.SectorWords)
	return words, f.medium.ReadAt(words, first*track.SectorWords)
}
