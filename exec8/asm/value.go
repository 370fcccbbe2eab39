package asm

import (
	"math/big"
	"slices"

	"u1108/cpu/word"
)

// value is the result of an expression.
type value struct {
	low, high word.Word // high counts only in a double
	double    bool
	unsigned  bool     // it is made of characters, so its top bit is no sign
	real      *big.Rat // the exact value of a floating-point number; otherwise nil
	bases     []base
	lostBase  bool // arithmetic was done on an address that the collector cannot follow

	// An EQUF brings the j, x, h and i fields of an instruction along with its u.
	equf   bool
	fields word.Word

	// A name with subscripts, such as a proc's, can be passed on whole. It counts its members.
	tree *definition

	layout []int // the widths of a generated word's fields, for the listing
}

// base is an address that the collector is to add to a value.
type base struct {
	external string // if empty, the base is the start of counter
	counter  int
	subtract bool
	field    // zero until the value is put into a word
}

// field is a run of bits in a word.
type field struct {
	right, width int
}

func (f field) mask() word.Word { return 1<<f.width - 1 }

func integer(n int) value { return value{low: word.FromInt(int64(n))} }

func truth(b bool) value {
	if b {
		return integer(1)
	}
	return value{}
}

func address(counter, offset int) value {
	return value{low: word.Word(offset), bases: []base{{counter: counter}}}
}

func (v value) int() int { return int(v.flat().low.Int()) }

func (v value) negative() bool {
	if v.unsigned {
		return false
	}
	if v.double {
		return v.high.Negative()
	}
	return v.low.Negative()
}

func (v value) equal(w value) bool {
	return v.low == w.low && v.high == w.high && v.fields == w.fields && slices.Equal(v.bases, w.bases)
}

// flat returns v with the fields of an EQUF merged into its bits.
func (v value) flat() value {
	if !v.equf {
		return v
	}
	u := addressField(v.fields)
	return value{low: v.fields | v.low&u.mask(), bases: placed(v.bases, u), lostBase: v.lostBase, layout: v.layout}
}

// withFields is the reverse of flat, for a word that is laid out as an instruction.
func (v value) withFields() value {
	if !v.double && (slices.Equal(v.layout, instructionLayout) || slices.Equal(v.layout, immediateLayout)) {
		u := addressField(v.low).mask()
		v.equf, v.fields, v.low = true, v.low&^u, v.low&u
	}
	return v
}

// withoutFields returns only the u of an EQUF.
func (v value) withoutFields() value {
	v.equf, v.fields = false, 0
	return v
}

// plain returns the u of an EQUF as if it had never been in an instruction.
func (v value) plain() value {
	v = v.withoutFields()
	v.bases = slices.Clone(v.bases)
	for i := range v.bases {
		v.bases[i].field = field{}
	}
	return v
}

// words returns v as one word or two.
func (v value) words() []value {
	v = v.flat()
	if !v.double {
		return []value{v}
	}
	return []value{{low: v.high}, {low: v.low, bases: v.bases, lostBase: v.lostBase}}
}

func (v value) negated() value {
	v = v.flat()
	v.low, v.bases, v.unsigned = v.low.Not(), opposite(v.bases), false
	if v.double {
		v.high = v.high.Not()
	}
	if v.real != nil {
		v.real = new(big.Rat).Neg(v.real)
	}
	return v
}

// bits returns the 36 or 72 bits of v as an unsigned number.
func (v value) bits() *big.Int {
	n := new(big.Int).SetUint64(uint64(v.high))
	return n.Lsh(n, 36).Or(n, new(big.Int).SetUint64(uint64(v.low)))
}

// widened returns v as a double, with its sign extended.
func (v value) widened() value {
	if !v.double && v.negative() {
		v.high = word.Mask
	}
	v.double = true
	return v
}

// big returns the signed integer that v stands for.
func (v value) big() *big.Int {
	if v.negative() {
		n := v.negated().bits()
		return n.Neg(n)
	}
	return v.bits()
}

func (v value) rat() *big.Rat {
	if v.real != nil {
		return v.real
	}
	return new(big.Rat).SetInt(v.big())
}

var wordMask = new(big.Int).SetUint64(uint64(word.Mask))

// fromBig keeps as many of the low bits of n as fit.
func fromBig(n *big.Int, double bool) value {
	magnitude := new(big.Int).Abs(n)
	v := value{low: word.Word(new(big.Int).And(magnitude, wordMask).Uint64()), double: double}
	if double {
		v.high = word.Word(magnitude.Rsh(magnitude, 36).And(magnitude, wordMask).Uint64())
	}
	if n.Sign() < 0 {
		return v.negated()
	}
	return v
}

// fromRat chops r, as the period's assembler did, and reports false if it is
// outside the range of the floating-point format.
func fromRat(r *big.Rat, double bool) (value, bool) {
	chopped := func(bits uint) *big.Rat {
		short, _ := new(big.Float).SetMode(big.ToZero).SetPrec(bits).SetRat(r).Rat(nil)
		return short
	}
	if double {
		pair, ok := word.DoubleFromRat(chopped(60))
		return value{high: pair[0], low: pair[1], double: true, real: r}, ok
	}
	w, ok := word.SingleFromRat(chopped(27))
	return value{low: w, real: r}, ok
}

// fits reports whether v, or its complement, needs no more than width bits.
func (v value) fits(width int) bool {
	if v.negative() {
		v = v.negated()
	}
	if width >= 36 {
		return v.high>>(width-36) == 0
	}
	return v.high == 0 && v.low>>width == 0
}

func opposite(bases []base) []base {
	bases = slices.Clone(bases)
	for i := range bases {
		bases[i].subtract = !bases[i].subtract
	}
	return bases
}

// sum joins two lists of bases, dropping the pairs that cancel.
func sum(x, y []base) []base {
	x = slices.Clone(x)
	for _, b := range y {
		cancels := func(c base) bool {
			return c.external == b.external && c.counter == b.counter && c.right == b.right && c.subtract != b.subtract
		}
		if i := slices.IndexFunc(x, cancels); i >= 0 {
			x = slices.Delete(x, i, i+1)
		} else {
			x = append(x, b)
		}
	}
	return x
}

// placed returns the bases of a value that is put into a field.
func placed(bases []base, f field) []base {
	bases = slices.Clone(bases)
	for i, b := range bases {
		if b.width == 0 || b.right == 0 && b.width > f.width {
			bases[i].field = f
		} else if b.right+b.width+f.right <= 36 {
			bases[i].right += f.right
		}
	}
	return bases
}
