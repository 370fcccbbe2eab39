package programfile

import (
	"u1108/cpu/fieldata"
	"u1108/cpu/word"
	"u1108/images/track"
)

const (
	hashWords  = 139
	tableStart = hashWords + 1 // where the items begin
)

// layout places one table.
type layout struct {
	descriptor int // its three words in sector 0: sector; length in H1; hash words in T1, item length in S3
	sector     int // where a new one goes
	itemWords  int
}

var (
	elementTable = layout{3, 1, ItemWords}
	entryTable   = layout{15, 1344, 4}
	procTables   = map[Type]layout{
		AssemblerProc: {6, 960, 4},
		CobolProc:     {9, 1088, 8},
		FortranProc:   {12, 1216, 4},
	}
	layouts = []layout{elementTable, procTables[AssemblerProc], procTables[CobolProc], procTables[FortranProc], entryTable}
)

// table is a copy of one table. Every item begins with a two-word name, and
// H2 of its third word links it to the next name with the same hash.
type table struct {
	layout
	words []word.Word
}

func newTable(l layout) *table {
	t := &table{l, make([]word.Word, tableStart)}
	t.words[hashWords] = halves(l.itemWords, 0)
	return t
}

func (h *header) has(l layout) bool { return h[l.descriptor] != 0 }

func (h *header) drop(l layout) { clear(h[l.descriptor : l.descriptor+3]) }

func (f *File) readTable(h *header, l layout) (*table, error) {
	t := newTable(l)
	if !h.has(l) {
		return t, nil
	}
	t.sector = int(h[l.descriptor])
	address := t.sector * track.SectorWords
	if err := f.medium.ReadAt(t.words, address); err != nil {
		return nil, err
	}
	n := int(t.words[hashWords].H2()) * l.itemWords
	if address+tableStart+n > textSector*track.SectorWords {
		return nil, errDamaged
	}
	t.words = append(t.words, make([]word.Word, n)...)
	return t, f.medium.ReadAt(t.words[tableStart:], address+tableStart)
}

// writeTable stores t and describes it in h. A table may grow into the room
// of those that the file does not have.
func (f *File) writeTable(h *header, t *table) error {
	end := t.sector + track.SectorsFor(len(t.words))
	if end > textSector {
		return ErrTableFull
	}
	for _, other := range layouts {
		first := int(h[other.descriptor])
		last := first + track.SectorsFor(int(h[other.descriptor+1].H1()))
		if other.descriptor != t.descriptor && first < end && t.sector < last {
			return ErrTableFull
		}
	}
	h[t.descriptor], h[t.descriptor+1] = word.Word(t.sector), halves(len(t.words), 0)
	h[t.descriptor+2] = halves(hashWords<<6|t.itemWords, 0)
	return f.medium.WriteAt(t.words, t.sector*track.SectorWords)
}

func (t *table) count() int { return (len(t.words) - tableStart) / t.itemWords }

func (t *table) item(sequence int) []word.Word {
	return t.words[tableStart+(sequence-1)*t.itemWords:][:t.itemWords]
}

// named returns the sequence numbers of the items with a name. It does not
// follow the links, which a program that writes its own table may leave out.
func (t *table) named(name string) []int {
	key := [2]word.Word(fieldata.PackFixed(name, 2))
	var found []int
	for n := range t.count() {
		if [2]word.Word(t.item(n+1)) == key {
			found = append(found, n+1)
		}
	}
	return found
}

// add appends an item, filled out with zeros, and returns its sequence number.
func (t *table) add(item []word.Word) int {
	t.words = append(t.words, make([]word.Word, t.itemWords)...)
	copy(t.item(t.count()), item)
	t.words[hashWords] = halves(t.itemWords, t.count())
	return t.count()
}

// hash puts an item at the end of the chain for its name. The sum of the name's
// words, divided by 139, picks a word by its remainder and a half by its quotient.
func (t *table) hash(sequence int) {
	name := t.item(sequence)
	sum := name[0] + name[1]
	sum = sum&word.Mask + sum>>36
	link, right := &t.words[sum%hashWords], 18*int(sum/hashWords%2)
	for last := 0; ; {
		next := int(link.Bits(right+17, right))
		if next <= last || next >= sequence {
			break
		}
		link, right, last = &t.item(next)[2], 0, next
	}
	*link = link.WithBits(right+17, right, word.Word(sequence))
}
