package element

import (
	"errors"
	"slices"

	"u1108/cpu/word"
)

// errMultiBank refuses an absolute element in the format that came with the 1110.
var errMultiBank = errors.New("a multi-bank absolute element (the format of 1974 on) cannot be loaded")

// The words of an absolute's first sector.
const (
	headerSize = iota
	headerI
	headerD
	headerReach
	headerStart
	headerMainGroup
	headerSegments
	headerDiagnostics
)

const (
	multiBankMark    word.Word = 0o444444444444
	objectModuleMark word.Word = 0o052117115052 // *OM* in ASCII
	segmentedFlag    word.Word = 0o100 << 18
	endOfSegment     word.Word = 0o777777
	skipFlags        word.Word = 0b11 << 34
	maxLoad                    = 1<<16 - 1
)

// The words of an entry in the segment table, after the one with SegmentAbsent.
const (
	segmentI = 1 + iota
	segmentD
	segmentGroup
)

func (r Range) word() word.Word { return halves(r.Last, r.First) }

func rangeOf(w word.Word) Range {
	if w == 0 {
		return Range{0, -1}
	}
	return Range{int(w.H2()), int(w.H1())}
}

// TableEntry returns a segment's entry in the segment table, as it is at the
// start. Encode fills in the last word, which says where the segment is stored.
func (s *Segment) TableEntry(absent bool) []word.Word {
	return []word.Word{SegmentAbsent * word.Word(bit(absent)), s.I.word(), s.D.word(), 0}
}

// Encode returns the element's text, in whole sectors.
func (a *Absolute) Encode() []word.Word {
	out := make([]word.Word, sectorWords)
	sectors := make([]int, len(a.Segments))
	for n := 1; n < len(a.Segments); n++ {
		sectors[n] = len(out) / sectorWords
		out = appendLoads(out, a.Segments[n].Loads)
	}
	// The main segment comes last because its table says where the others are.
	sectors[0] = len(out) / sectorWords
	out = appendLoads(out, a.mainLoads(sectors))
	if a.Parts != nil {
		out[headerDiagnostics] = word.Word(len(out) / sectorWords)
		out = padded(appendDiagnostics(out, a.Parts))
	}
	out[headerSize] = halves(0, min(len(out), int(word.HalfMask)))
	out[headerI], out[headerD], out[headerReach] = a.I.word(), a.D.word(), halves(a.LastI, a.LastD)
	out[headerStart], out[headerMainGroup] = halves(0, a.Start), word.Word(sectors[0])
	if a.SegmentTable != 0 {
		out[headerSize] |= segmentedFlag
		out[headerSegments] = halves(len(a.Segments), a.SegmentTable)
	}
	return out
}

// mainLoads returns the loads of the main segment with the segment table completed.
func (a *Absolute) mainLoads(sectors []int) []Load {
	loads := a.Segments[0].Loads
	if a.SegmentTable == 0 {
		return loads
	}
	loads = slices.Clone(loads)
	for i := range loads {
		loads[i].Words = slices.Clone(loads[i].Words)
	}
	for n, sector := range sectors {
		if w := wordAt(loads, a.SegmentTable+n*SegmentWords+segmentGroup); w != nil {
			*w = word.Word(sector)
		}
	}
	return loads
}

// wordAt returns the word that is loaded last at an address, or nil.
func wordAt(loads []Load, address int) *word.Word {
	for _, l := range slices.Backward(loads) {
		if i := address - l.Address; 0 <= i && i < len(l.Words) {
			return &l.Words[i]
		}
	}
	return nil
}

// appendLoads writes load groups: a sector of control words, then their data.
func appendLoads(out []word.Word, loads []Load) []word.Word {
	slot := len(out)
	out = append(out, slices.Repeat([]word.Word{endOfSegment}, sectorWords)...)
	for _, l := range loads {
		for piece := range slices.Chunk(l.Words, maxLoad) {
			out[slot] = halves(len(piece), l.Address)
			out, l.Address = append(out, piece...), l.Address+len(piece)
			if slot++; slot%sectorWords == 0 {
				out = padded(out)
				slot = len(out)
				out = append(out, slices.Repeat([]word.Word{endOfSegment}, sectorWords)...)
			}
		}
	}
	return padded(out)
}

func checkHeader(text []word.Word) error {
	switch {
	case len(text) < sectorWords:
		return damaged("it has no header")
	case text[headerSize] == multiBankMark:
		return errMultiBank
	case text[headerSize] == objectModuleMark:
		return errors.New("an object module of the 2200 series cannot be loaded")
	case text[headerSize].Negative():
		return errors.New("the element is typed absolute but holds data, not a program")
	}
	return nil
}

// DecodeAbsolute reads an absolute element, all but its diagnostic tables.
// The loads share the storage of text.
func DecodeAbsolute(text []word.Word) (*Absolute, error) {
	if err := checkHeader(text); err != nil {
		return nil, err
	}
	a := &Absolute{
		I: rangeOf(text[headerI]), D: rangeOf(text[headerD]),
		LastI: int(text[headerReach].H1()), LastD: int(text[headerReach].H2()),
		Start: int(text[headerStart].H2()), SegmentTable: int(text[headerSegments].H2()),
	}
	reader := &groupReader{Absolute: a, text: text, sectorsLeft: len(text) / sectorWords}
	main, err := reader.loads(text[headerMainGroup])
	if err != nil {
		return nil, err
	}
	a.Segments = []Segment{{I: a.I, D: a.D, Loads: main}}
	for n := range int(text[headerSegments].H1()) {
		if err := reader.readSegment(n); err != nil {
			return nil, err
		}
	}
	return a, nil
}

type groupReader struct {
	*Absolute
	text        []word.Word
	sectorsLeft int // bounds the work, should segments claim the same sectors
}

func (g *groupReader) readSegment(n int) (err error) {
	var entry [SegmentWords]word.Word
	for i := range entry {
		if w := wordAt(g.Segments[0].Loads, g.SegmentTable+n*SegmentWords+i); w != nil {
			entry[i] = *w
		}
	}
	s := Segment{I: rangeOf(entry[segmentI]), D: rangeOf(entry[segmentD])}
	if n == 0 {
		g.Segments[0].I, g.Segments[0].D = s.I, s.D
		return nil
	}
	s.Loads, err = g.loads(entry[segmentGroup])
	g.Segments = append(g.Segments, s)
	return err
}

// loads reads the load groups of one segment, from the sector in H2 of where.
func (g *groupReader) loads(where word.Word) ([]Load, error) {
	var loads []Load
	for at := int(where.H2()) * sectorWords; ; at = roundUp(at, sectorWords) {
		if g.sectorsLeft--; at == 0 || at+sectorWords > len(g.text) || g.sectorsLeft < 0 {
			return nil, damaged("a load group lies outside its text")
		}
		controls := g.text[at : at+sectorWords]
		at += sectorWords
		for _, control := range controls {
			if control == endOfSegment {
				return loads, nil
			}
			count, address := int(control.Bits(33, 18)), int(control.H2())
			if at += count; control&skipFlags == skipFlags || count == 0 {
				continue
			}
			if at > len(g.text) || !g.holds(Range{address, address + count - 1}) {
				return nil, damaged("the %d words for address %06o lie outside its text or its banks", count, address)
			}
			loads = append(loads, Load{address, g.text[at-count : at : at]})
		}
	}
}

func (a *Absolute) holds(r Range) bool {
	return a.I.Contains(r.First) && a.I.Contains(r.Last) || a.D.Contains(r.First) && a.D.Contains(r.Last)
}

// DecodeParts reads the diagnostic tables of an absolute element.
// It returns none for an element that a period collector made.
func DecodeParts(text []word.Word) ([]Part, error) {
	if err := checkHeader(text); err != nil {
		return nil, err
	}
	at := int(text[headerDiagnostics].H2()) * sectorWords
	return decodeDiagnostics(text[min(at, len(text)):])
}
