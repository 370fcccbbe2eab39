// Package word is the 1108's 36-bit ones' complement word and its arithmetic.
//
// Bit 35 is the sign and bit 0 the rightmost. A negative number is the
// complement of its magnitude, so there are two zeros.
package word

import "fmt"

// Word holds 36 bits, right-justified. The upper 28 bits are always zero.
type Word uint64

const (
	Mask     Word = 1<<36 - 1 // every bit, which is also minus zero
	Sign     Word = 1 << 35
	HalfMask Word = 1<<18 - 1

	MaxInt = 1<<35 - 1
)

// FromInt returns n in ones' complement, keeping the low 36 bits.
func FromInt(n int64) Word {
	if n < 0 {
		n--
	}
	return Word(n) & Mask
}

// Int returns the integer that w stands for. Both zeros give 0.
func (w Word) Int() int64 {
	n := int64(w) << 28 >> 28
	return n - n>>63
}

// Negative reports whether the sign bit is set, as it is in minus zero.
func (w Word) Negative() bool { return w&Sign != 0 }

// Not returns the complement of w, which is also its negative.
func (w Word) Not() Word { return w ^ Mask }

// Halves joins the low 18 bits of h1 and of h2.
func Halves(h1, h2 Word) Word { return h1&HalfMask<<18 | h2&HalfMask }

// H1 returns the left half.
func (w Word) H1() Word { return w >> 18 }

// H2 returns the right half.
func (w Word) H2() Word { return w & HalfMask }

// Third returns T1, T2 or T3, counting from the left, without sign extension.
func (w Word) Third(n int) Word { return w >> (36 - 12*n) & 0o7777 }

// Sixth returns one of S1 to S6, counting from the left.
func (w Word) Sixth(n int) Word { return w >> (36 - 6*n) & 0o77 }

// Bits returns bits left down to right, right-justified.
func (w Word) Bits(left, right int) Word { return w >> right & (1<<(left-right+1) - 1) }

// WithBits returns w with bits left down to right replaced by the low bits of v.
func (w Word) WithBits(left, right int, v Word) Word {
	field := Word(1<<(left-right+1)-1) << right
	return w&^field | v<<right&field
}

// WithSixth returns w with one of S1 to S6 replaced by the low bits of v.
func (w Word) WithSixth(n int, v Word) Word { return w.WithBits(41-6*n, 36-6*n, v) }

// String returns twelve octal digits.
func (w Word) String() string { return fmt.Sprintf("%012o", uint64(w)) }
