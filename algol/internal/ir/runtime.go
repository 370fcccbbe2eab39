package ir

import (
	"hash/fnv"
	"strconv"
	"strings"

	"u1108/cpu/word"
)

// This file is what compiled code and the library agree on. Relocatables
// outlive the compiler that made them, so none of these figures may change.

// Kind says what the first word of a descriptor holds.
// The second word is the tag: (kind, type code).
type Kind int

const (
	VariableKind   Kind = iota // the address of a variable
	ConstantKind               // the address of a value that may not be assigned to
	ExpressionKind             // a closure that returns the value
	ElementKind                // a closure that returns a descriptor of either kind above
	ProcedureKind              // a closure that takes a count and descriptors, and returns Any
	ArrayKind                  // the address of a dope vector
	SwitchKind                 // a closure that takes an index and returns a label
)

// Tag returns the second word of a descriptor.
func Tag(kind Kind, t Type) *Const { return Int(int64(kind)<<18 | int64(t.Code)) }

// Describe returns a descriptor.
func Describe(kind Kind, t Type, payload Expr) Expr {
	return &Join{T: Descriptor, Parts: []Expr{payload, Tag(kind, t)}}
}

// The words of a dope vector. An element lies at origin + Σ subscript × stride.
const (
	DopeOrigin = iota
	DopeFirst  // address of the first element
	DopeType
	DopeRank
	DopeCount // of elements
	DopeWidth // words in an element
	DopeView  // for strings: added to an element's address, it gives the view
	DopeDimensions
)

// The words of each dimension. The first two suit the instruction TW.
const (
	DimensionBelow = iota // the lower bound less one
	DimensionUpper
	DimensionStride
	DimensionWords
)

// Dimension returns the offset in a dope vector of dimension n, counted from 0.
// Dimension(rank) is the length of the vector.
func Dimension(n int) int { return DopeDimensions + n*DimensionWords }

// A string value is a view of characters, laid out as in UP-7544 7.6.3: twelve
// bits of length, six of first character position, and an address. The
// position's two spare bits are flags.
const (
	ViewASCII    = 0o40 << 18 // four characters to a word, not six
	ViewConstant = 0o20 << 18
	MaxString    = 4095
)

// View returns what must be added to an address to make a view.
func View(length int, flags word.Word) word.Word { return word.Word(length)<<24 | flags }

// Fault is a run-time error that compiled code can raise by itself.
type Fault int

const (
	SubscriptFault Fault = iota + 1
	DimensionsFault
	ArgumentCountFault
	ParameterFault
	CaseFault
	SourceFault // a statement that could not be compiled
)

// MaxArgumentWords bounds the arguments of one call. The stack keeps this much
// room above its limit, so that a caller can store them unchecked.
const MaxArgumentWords = 126

// LibrarySymbol returns the external name of something in the library. It
// depends on name alone, and no name in a program or in ERU$ can equal it.
func LibrarySymbol(name string) string {
	symbol := strings.ToUpper(strings.ReplaceAll(name, "_", ""))
	if len(symbol) <= 10 {
		return symbol + "$$"
	}
	hash := fnv.New32a()
	_, _ = hash.Write([]byte(name)) // never fails
	return symbol[:6] + "$" + strings.ToUpper(strconv.FormatUint(uint64(hash.Sum32()%(36*36*36*36*36)), 36))
}
