package programfile

import (
	"fmt"
	"strings"
	"time"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
)

// ItemWords is the length of an entry in the element table.
const ItemWords = 10

// Type is the kind of an element.
type Type int

const (
	Symbolic Type = iota + 1
	AssemblerProc
	CobolProc
	FortranProc
	Relocatable
	Absolute
	Omnibus
)

var typeNames = [...]string{
	Symbolic: "symbolic", AssemblerProc: "assembler procedure", CobolProc: "COBOL procedure",
	FortranProc: "FORTRAN procedure", Relocatable: "relocatable", Absolute: "absolute", Omnibus: "omnibus",
}

func (t Type) String() string {
	if t < Symbolic || t > Omnibus {
		return fmt.Sprintf("type %d", int(t))
	}
	return typeNames[t]
}

// Class returns Symbolic for the procedure types, which are symbolic elements
// as far as names go, and otherwise t.
func (t Type) Class() Type {
	if t >= Symbolic && t <= FortranProc {
		return Symbolic
	}
	return t
}

// Flags is T1 of an item's word 3.
type Flags int

const (
	InError     Flags = 0o1
	QuarterWord Flags = 0o2
	ThirdWord   Flags = 0o4
	ASCII       Flags = 0o20
	Deleted     Flags = 0o4000
)

// Subtypes name the processor that made a symbolic element.
var Subtypes = []string{"", "ELT", "ASM", "COB", "FOR", "ALG", "MAP", "DOC"}

// Item describes an element.
//
//	0-1  name
//	2    version link | hash link
//	3    flags (12) | type (6) | type link
//	4-5  version
//	6    Detail
//	7    subtype (6), or preamble sectors (18) | text sectors
//	8    text sector
//	9    Date
type Item struct {
	Name, Version string
	Type          Type
	Flags         Flags
	// Detail holds the cycles of a symbolic element, the preamble sector of a
	// relocatable, and the (I-bank, D-bank) lengths of an absolute.
	Detail          word.Word
	Subtype         int // an index in Subtypes
	PreambleSectors int
	Sector, Sectors int       // of the text
	Date            word.Word // see Stamp
	Sequence        int       // its place in the table, from 1

	versionLink, hashLink, typeLink int
}

// DecodeItem reads an item from ten words.
func DecodeItem(w []word.Word) Item {
	item := Item{
		Name: fieldata.Name(w[0], w[1]), Version: fieldata.Name(w[4], w[5]),
		Type: Type(w[3].Sixth(3)), Flags: Flags(w[3].Third(1)), Detail: w[6],
		Sector: int(w[8]), Sectors: int(w[7].H2()), Date: w[9],
		versionLink: int(w[2].H1()), hashLink: int(w[2].H2()), typeLink: int(w[3].H2()),
	}
	if w[4] == 0 && w[5] == 0 {
		item.Version = ""
	}
	if item.Type == Relocatable {
		item.PreambleSectors = int(w[7].H1())
	} else {
		item.Subtype = int(w[7].Sixth(1))
	}
	return item
}

// Encode returns the item's ten words.
func (i Item) Encode() []word.Word {
	name, version := fieldata.PackFixed(i.Name, 2), fieldata.PackFixed(i.Version, 2)
	return []word.Word{
		name[0], name[1],
		halves(i.versionLink, i.hashLink),
		halves(int(i.Flags)<<6|int(i.Type)&0o77, i.typeLink),
		version[0], version[1],
		i.Detail,
		halves(i.Subtype<<12|i.PreambleSectors, i.Sectors),
		word.Word(i.Sector) & word.Mask,
		i.Date,
	}
}

func halves(h1, h2 int) word.Word { return word.Halves(word.Word(h1), word.Word(h2)) }

// FullName returns NAME or NAME/VERSION.
func (i Item) FullName() string {
	if i.Version == "" {
		return i.Name
	}
	return i.Name + "/" + i.Version
}

// Kind returns the type as a table of contents shows it.
func (i Item) Kind() string {
	switch {
	case i.Type == Symbolic && i.Subtype > 0 && i.Subtype < len(Subtypes):
		return Subtypes[i.Subtype] + " SYMB"
	case i.Type >= AssemblerProc && i.Type <= FortranProc:
		return Subtypes[i.Type] + " PROC"
	}
	return strings.ToUpper(i.Type.String())
}

// Is reports whether the item is the live element of that name, version and class of type.
func (i Item) Is(name, version string, t Type) bool {
	return i.Flags&Deleted == 0 && i.Name == name && i.Version == version && i.Type.Class() == t.Class()
}

const firstYear = 1964

// DateWord returns the word of TDATE$: month, day and year since 1964 in S1 to S3, and the seconds since midnight.
func DateWord(t time.Time) word.Word {
	return halves(int(t.Month())<<12|t.Day()<<6|(t.Year()-firstYear)&0o77, t.Hour()*3600+t.Minute()*60+t.Second())
}

// Stamp returns an item's date word, which is DateWord with its halves swapped.
func Stamp(t time.Time) word.Word {
	date := DateWord(t)
	return word.Halves(date.H2(), date.H1())
}

// Time returns the moment in the item's date word.
func (i Item) Time() time.Time {
	d := i.Date
	return time.Date(firstYear+int(d.Sixth(6)), time.Month(d.Sixth(4)), int(d.Sixth(5)), 0, 0, int(d.H1()), 0, time.UTC)
}
