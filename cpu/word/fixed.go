package word

import "math/bits"

// Subtract returns a − b as the 1108's adder forms it: a binary subtraction whose
// borrow is taken round the end. The result is −0 only for (−0) − (+0).
func Subtract(a, b Word) Word {
	a -= b
	return (a - a>>63) & Mask
}

// Add returns a + b. The result is −0 only for (−0) + (−0).
func Add(a, b Word) Word { return Subtract(a, b^Mask) }

// AddHalf returns the 18-bit sum of the right halves, as the index adder forms it.
func AddHalf(a, b Word) Word {
	a = a&HalfMask - ^b&HalfMask
	return (a - a>>63) & HalfMask
}

// AddFields adds a and b as separate numbers of the given width: halves or thirds.
func AddFields(a, b Word, width int) Word {
	var sum Word
	mask := Word(1)<<width - 1
	for at := 0; at < 36; at += width {
		sum |= Subtract(a>>at&mask, ^b>>at&mask) & mask << at
	}
	return sum
}

// Stepped returns an index register with its increment added to its modifier.
func (w Word) Stepped() Word { return w&^HalfMask | AddHalf(w, w>>18) }

// SignFill returns −0 if w is negative, and +0 if not.
func (w Word) SignFill() Word { return Word(int64(w<<28)>>63) & Mask }

// Abs returns the magnitude of w.
func (w Word) Abs() Word { return min(w, w^Mask) }

// Zero reports whether w is +0 or −0.
func (w Word) Zero() bool { return (w+1)&Mask <= 1 }

// Less reports whether w is below v. Here −0 is below +0.
func (w Word) Less(v Word) bool { return int64(w<<28) < int64(v<<28) }

// RotateLeft rotates w by n places, which may be 36 or more.
func (w Word) RotateLeft(n uint) Word {
	n %= 36
	return (w<<n | w>>(36-n)) & Mask
}

// RotateRight rotates w the other way.
func (w Word) RotateRight(n uint) Word { return w.RotateLeft(36 - n%36) }

// ShiftSigned shifts w right, filling with its sign.
func (w Word) ShiftSigned(n uint) Word { return Word(int64(w<<28)>>28>>n) & Mask }

// Scale rotates w left until bits 35 and 34 differ, and counts the places: 35 for ±0.
func (w Word) Scale() (Word, uint) {
	n := uint(35 - bits.Len64(uint64(w.Abs())))
	return w.RotateLeft(n), n
}

// Pair is a 72-bit number. Its sign is that of High; Low has none of its own.
type Pair struct{ High, Low Word }

// Not returns the complement of p, which is also its negative.
func (p Pair) Not() Pair { return p.xor(Mask) }

// Abs returns the magnitude of p.
func (p Pair) Abs() Pair { return p.xor(p.High.SignFill()) }

// Zero reports whether p is +0 or −0.
func (p Pair) Zero() bool { return p.High == p.Low && p.Low.Zero() }

func (p Pair) xor(fill Word) Pair { return Pair{p.High ^ fill, p.Low ^ fill} }

// length returns the number of bits that p needs, taken as unsigned.
func (p Pair) length() int {
	if p.High != 0 {
		return 36 + bits.Len64(uint64(p.High))
	}
	return bits.Len64(uint64(p.Low))
}

// Add returns p + q by the rule of single words, and a carry of 1
// unless there was an end-around borrow.
func (p Pair) Add(q Pair) (sum Pair, carry Word) {
	q = q.Not()
	low := p.Low - q.Low
	high := p.High - q.High - low>>63
	borrow := high >> 63
	low = low&Mask - borrow
	return Pair{(high - low>>63) & Mask, low & Mask}, borrow ^ 1
}

// ShiftLeft shifts p left, filling with zeros.
func (p Pair) ShiftLeft(n uint) Pair {
	if n > 36 {
		return Pair{p.Low << (n - 36) & Mask, 0}
	}
	return Pair{(p.High<<n | p.Low>>(36-n)) & Mask, p.Low << n & Mask}
}

// ShiftRight shifts p right, filling with zeros.
func (p Pair) ShiftRight(n uint) Pair {
	if n > 36 {
		return Pair{0, p.High >> (n - 36)}
	}
	return Pair{p.High >> n, (p.Low>>n | p.High<<(36-n)) & Mask}
}

// ShiftSigned shifts p right, filling with its sign.
func (p Pair) ShiftSigned(n uint) Pair { return p.Abs().ShiftRight(n).xor(p.High.SignFill()) }

// RotateLeft rotates p by n places, which may be 72 or more.
func (p Pair) RotateLeft(n uint) Pair {
	if n %= 72; n >= 36 {
		p, n = Pair{p.Low, p.High}, n-36
	}
	return Pair{(p.High<<n | p.Low>>(36-n)) & Mask, (p.Low<<n | p.High>>(36-n)) & Mask}
}

// RotateRight rotates p the other way.
func (p Pair) RotateRight(n uint) Pair { return p.RotateLeft(72 - n%72) }

// Scale rotates p left until bits 71 and 70 differ, and counts the places: 71 for ±0.
func (p Pair) Scale() (Pair, uint) {
	n := uint(71 - p.Abs().length())
	return p.RotateLeft(n), n
}

// Multiply returns a × b. It works on magnitudes, so a zero product of unlike signs is −0.
func Multiply(a, b Word) Pair {
	high, low := bits.Mul64(uint64(a.Abs()), uint64(b.Abs()))
	return Pair{Word(high<<28 | low>>36), Word(low) & Mask}.xor((a ^ b).SignFill())
}

// Divide returns p ÷ d and a remainder with the sign of p. It reports false if
// d is zero or the quotient needs more than 35 bits.
func Divide(p Pair, d Word) (quotient, remainder Word, ok bool) {
	m := p.Abs()
	if m.High<<1|m.Low>>35 >= d.Abs() {
		return 0, 0, false
	}
	q, r := bits.Div64(uint64(m.High>>28), uint64(m.High<<36|m.Low), uint64(d.Abs()))
	return Word(q) ^ (p.High ^ d).SignFill(), Word(r) ^ p.High.SignFill(), true
}
