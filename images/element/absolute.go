package element

import "u1108/cpu/word"

// Absolute is a collected program. Its addresses are relative ones, as the
// program sees them. Core that no Load names must be zero.
type Absolute struct {
	I, D         Range // the banks, all segments included
	LastI, LastD int   // the highest addresses, counting a re-entrant partner
	Start        int

	// Segments begins with the main segment, which is loaded at the start.
	// The index is the number that ER LOAD$ takes.
	Segments []Segment
	// SegmentTable is the address of the program's own table of segments,
	// or 0 if it has only the main one.
	SegmentTable int

	// Parts are the diagnostic tables. A period absolute has none that we read.
	Parts []Part
}

// An entry of the segment table has SegmentWords words, and SegmentAbsent is
// set in the first of them while that segment is not in core.
const (
	SegmentWords  = 4
	SegmentAbsent = word.Sign
)

// Range is a span of addresses. An empty one has Last = First − 1.
type Range struct {
	First, Last int
}

// Len returns the number of words in r.
func (r Range) Len() int { return max(0, r.Last-r.First+1) }

// Contains reports whether an address lies in r.
func (r Range) Contains(address int) bool { return r.First <= address && address <= r.Last }

// Overlaps reports whether r and s share an address.
func (r Range) Overlaps(s Range) bool { return max(r.First, s.First) <= min(r.Last, s.Last) }

// Segment is what is loaded in one piece.
type Segment struct {
	I, D  Range
	Loads []Load
}

// Load is a run of words and the address of the first.
type Load struct {
	Address int
	Words   []word.Word
}

// Part says where the collector put one relocatable element.
type Part struct {
	Name     string
	Library  bool    // a library search brought it in
	Segment  int     // index into Segments
	Counters []Range // by location counter
	Symbols  []Symbol
	Lines    []Line
	Frames   []Frame
}

// Address returns the address of a place in p, such as that of a symbol or a line.
func (p *Part) Address(counter, offset int) int {
	if counter < 0 || counter >= len(p.Counters) {
		return offset
	}
	return p.Counters[counter].First + offset
}
