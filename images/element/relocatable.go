// Package element holds the relocatable and absolute elements that the
// language processors and the collector make, and their layouts on a drum.
package element

import "u1108/cpu/word"

// NoCounter stands in place of a location counter where a value is absolute.
const NoCounter = -1

// Relocatable is the output of an assembly or a compilation. The collector
// puts odd location counters in the I-bank and even ones in the D-bank.
type Relocatable struct {
	Lengths   []int    // words under each location counter
	Externals []string // undefined names, of up to 12 characters
	Entries   []Symbol
	Text      []Text
	Start     *Location // nil unless this is a main program
	Groups    []Group
	LowestD   int // SETMIN: the D-bank must not begin below this address

	// Diagnostic tables, for dumps and the debugger.
	Symbols []Symbol
	Lines   []Line
	Frames  []Frame
}

// Location is an address relative to a location counter.
type Location struct {
	Counter, Offset int
}

// Symbol is a name and its value, which is relative to Counter.
type Symbol struct {
	Name    string
	Counter int // or NoCounter
	Value   word.Word
}

// Text is one word to be loaded. Words that no Text names are zero.
type Text struct {
	Location
	Word   word.Word
	Fixups []Fixup
}

// MaxFixups is as many as one word can have: they must fit in one block of text.
const MaxFixups = 9

// Fixup adds an address to bits Left down to Right of a word, in ones'
// complement within that field.
type Fixup struct {
	Left, Right int
	External    bool // Index is into Externals; otherwise it is a location counter
	Index       int
	Subtract    bool
}

// Mask returns as many ones as the field is wide.
func (f Fixup) Mask() word.Word { return 1<<(f.Left-f.Right+1) - 1 }

// Addend returns the number that a word holds in the field of a fixup. With its
// top bit set it is negative, unless it is an offset within the fixup's counter.
func (r *Relocatable) Addend(w word.Word, f Fixup) int64 {
	n := int64(w.Bits(f.Left, f.Right))
	within := !f.External && f.Index < len(r.Lengths) && n <= int64(r.Lengths[f.Index])
	if w>>f.Left&1 == 0 || within {
		return n
	}
	return n - int64(f.Mask())
}

// Group is an INFO directive, which puts counters in a common block.
type Group struct {
	Name     string
	Kind     int
	Counters []int
}

// The kinds of group that are common blocks.
const (
	NamedCommon = 2
	BlankCommon = 4
)

// Common reports whether g is a common block.
func (g Group) Common() bool { return g.Kind == NamedCommon || g.Kind == BlankCommon }

// Line says that the code from Location on belongs to a source line.
type Line struct {
	Location
	Number int
}

// Frame describes a compiled procedure. Its first FrameEntry instructions move its frame from X9 to X10,
// and put (caller's frame, return address) in word 0. The main program has no name, and its frame is 0.
type Frame struct {
	Name      string
	Counter   int
	Code      Range // offsets under Counter
	Variables []Variable
}

// FrameEntry is the number of instructions that set up a Frame.
const FrameEntry = 3

// Variable is a simple variable in a frame.
type Variable struct {
	Name  string
	Type  Type
	Word  int
	Scope Range // the part of the Frame's code in which it exists
}

// Type says how a Variable is to be read.
type Type int

const (
	Integer Type = iota + 1
	Real
	Double
	Boolean
)
