// Package ir is the compiler's intermediate form: typed trees over 1108 words,
// with no trace of the dialect that they came from.
//
// A variable belongs to the procedure in whose body its Block or Seq stands, so
// any expression becomes a thunk by being wrapped in a Lambda. A node that
// declares something (Block, Seq, Lambda, Mark) stands in one place only.
package ir

// Type is the type of a value. Its Code is also its tag at run time.
type Type struct {
	Code int
	// Detail is a dialect's refinement, such as the length of a string.
	// It must be comparable, and means nothing after checking.
	Detail any
}

// The codes from 1 to 6 are those of UP-7544 7.6.3.
var (
	Void        = Type{Code: 0}
	Integer     = Type{Code: 1} // also addresses and closures
	Real        = Type{Code: 2}
	Complex     = Type{Code: 3}
	Boolean     = Type{Code: 4} // the last bit decides
	String      = Type{Code: 5} // a view of characters: see View
	Double      = Type{Code: 6}
	LongComplex = Type{Code: 7}
	Label       = Type{Code: 8} // (frame, address); zero leads nowhere
	Bits        = Type{Code: 9} // compared as a pattern, so the two zeros differ
	Reference   = Type{Code: 10}
	Format      = Type{Code: 11}
	List        = Type{Code: 12}
	File        = Type{Code: 13}
	Task        = Type{Code: 14}
	Event       = Type{Code: 15}
	Any         = Type{Code: 16} // a type code, then a value of that type
	Descriptor  = Type{Code: 17} // an actual parameter: see Kind
	Invalid     = Type{Code: 18} // of an expression whose fault has been reported
)

var typeRows = [...]struct {
	name  string
	words int
}{
	{"void", 0}, {"integer", 1}, {"real", 1}, {"complex", 2}, {"boolean", 1},
	{"string", 1}, {"double", 2}, {"long_complex", 4}, {"label", 1}, {"bits", 1},
	{"reference", 1}, {"format", 1}, {"list", 1}, {"file", 1}, {"task", 1},
	{"event", 1}, {"any", 5}, {"descriptor", 2}, {"invalid", 1},
}

// Types lists every type that a value can have.
func Types() []Type {
	types := make([]Type, Invalid.Code)
	for code := range types {
		types[code].Code = code
	}
	return types
}

// Words returns the storage that a value takes.
func (t Type) Words() int { return typeRows[t.Code].words }

// Base returns t without its Detail.
func (t Type) Base() Type { return Type{Code: t.Code} }

// With returns t refined by a dialect's detail.
func (t Type) With(detail any) Type { return Type{t.Code, detail} }

// Is reports whether t is one of types, details aside.
func (t Type) Is(types ...Type) bool {
	for _, other := range types {
		if t.Code == other.Code {
			return true
		}
	}
	return false
}

// Arithmetic reports whether t is a kind of number.
func (t Type) Arithmetic() bool { return t.Is(Integer, Real, Double, Complex, LongComplex) }

func (t Type) String() string { return typeRows[t.Code].name }
