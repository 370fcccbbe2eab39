package word

import "math/bits"

// A floating number is fraction × 2^(characteristic − bias), with the point to the left
// of the fraction. A negative one is the complement of the whole word or pair.
//
//	single   sign 35   characteristic 34-27, bias 0200    fraction 26-0
//	double   sign 71   characteristic 70-60, bias 02000   fraction 59-0
type format struct {
	fractionBits int
	bias         int
}

var (
	single = format{27, 0o200}
	double = format{60, 0o2000}
)

// Fault is the reason why a floating operation has no result.
type Fault uint8

const (
	NoFault Fault = iota
	Underflow
	Overflow
	DivideFault
)

// Floating is the floating-point unit, with the two designators of the processor
// state that govern it. Every result is chopped, never rounded.
type Floating struct {
	// KeepCharacteristic (D8) leaves a single zero its characteristic, as on the 1107.
	KeepCharacteristic bool
	// QuietUnderflow (D5) turns a double underflow into zero.
	QuietUnderflow bool
}

// number is a floating number taken apart.
type number struct {
	sign           Word // +0 or −0
	characteristic int
	fraction       uint64 // the magnitude
}

func unpackSingle(w Word) number {
	m := w.Abs()
	return number{w.SignFill(), int(m >> 27), uint64(m & (1<<27 - 1))}
}

func unpackDouble(p Pair) number {
	m := p.Abs()
	return number{p.High.SignFill(), int(m.High >> 24), uint64(m.High&(1<<24-1)<<36 | m.Low)}
}

func (n number) word() Word { return (Word(n.characteristic)<<27 | Word(n.fraction)) ^ n.sign }

func (n number) pair() Pair {
	return Pair{Word(n.characteristic)<<24 | Word(n.fraction>>36), Word(n.fraction) & Mask}.xor(n.sign)
}

// normalise shifts the fraction until it just fills its field. It leaves zero alone.
func (f format) normalise(n number) number {
	if n.fraction != 0 {
		zeros := bits.LeadingZeros64(n.fraction)
		n.fraction = n.fraction << zeros >> (64 - f.fractionBits)
		n.characteristic += 64 - f.fractionBits - zeros
	}
	return n
}

func (f format) check(n number) Fault {
	switch {
	case n.characteristic < 0:
		return Underflow
	case n.characteristic >= 2*f.bias:
		return Overflow
	}
	return NoFault
}

// add aligns the smaller operand and adds it. No guard bit is kept: what is shifted
// out plays no part in the sum, and the first of it is returned as the residue.
func (f format) add(a, b number) (sum, residue number) {
	if a.characteristic < b.characteristic || a.characteristic == b.characteristic && a.fraction < b.fraction {
		a, b = b, a
	}
	shift := a.characteristic - b.characteristic
	aligned := b.fraction >> shift
	residue = number{b.sign, a.characteristic - f.fractionBits, b.fraction - aligned<<shift}
	if shift <= f.fractionBits {
		residue.fraction <<= f.fractionBits - shift
	} else {
		residue.fraction >>= shift - f.fractionBits
	}
	switch {
	case a.sign == b.sign:
		a.fraction += aligned
	case a.fraction >= aligned:
		a.fraction -= aligned
	default: // a was not normalised
		a.sign, a.fraction = b.sign, aligned-a.fraction
	}
	return f.normalise(a), residue
}

// multiply normalises the whole product before it splits it in two.
func (f format) multiply(a, b number) (product, residue number) {
	a, b = f.normalise(a), f.normalise(b)
	spare := 64 - f.fractionBits
	high, low := bits.Mul64(a.fraction<<spare, b.fraction<<spare)
	product = number{sign: a.sign ^ b.sign, characteristic: a.characteristic + b.characteristic - f.bias}
	if high == 0 {
		return product, number{}
	}
	if high>>63 == 0 {
		high = high<<1 | low>>63
		product.characteristic--
	}
	product.fraction = high >> spare
	return product, number{product.sign, product.characteristic - f.fractionBits, high << f.fractionBits >> spare}
}

// divide needs a divisor that is not zero.
func (f format) divide(a, b number) (quotient, remainder number) {
	a, b = f.normalise(a), f.normalise(b)
	places := f.fractionBits
	if a.fraction >= b.fraction {
		places--
	}
	q, r := bits.Div64(a.fraction>>(64-places), a.fraction<<places, b.fraction)
	quotient = number{a.sign ^ b.sign, a.characteristic - b.characteristic + f.bias + f.fractionBits - places, q}
	if q == 0 {
		return quotient, number{}
	}
	return quotient, number{a.sign, a.characteristic - places, r}
}

func (u Floating) packSingle(n number) (Word, Fault) {
	fault := single.check(n)
	switch {
	case n.fraction == 0 && u.KeepCharacteristic && fault == NoFault:
		return Word(n.characteristic) << 27, NoFault
	case n.fraction == 0:
		return 0, NoFault
	case fault != NoFault:
		return 0, fault
	}
	return n.word(), NoFault
}

// packWithResidue stores the residue as it is, and as zero if it is too small.
func (u Floating) packWithResidue(n, residue number) (Pair, Fault) {
	w, fault := u.packSingle(n)
	if fault != NoFault || residue.characteristic < 0 {
		return Pair{High: w}, fault
	}
	return Pair{w, residue.word()}, NoFault
}

func (u Floating) packDouble(n number) (Pair, Fault) {
	fault := double.check(n)
	switch {
	case n.fraction == 0, fault == Underflow && u.QuietUnderflow:
		return Pair{}, NoFault
	case fault != NoFault:
		return Pair{}, fault
	}
	return n.pair(), NoFault
}

// Add returns a + b in High, and in Low what was shifted out of the smaller operand (FA).
func (u Floating) Add(a, b Word) (Pair, Fault) {
	return u.packWithResidue(single.add(unpackSingle(a), unpackSingle(b)))
}

// Multiply returns a × b in High, and the rest of the exact product in Low (FM).
func (u Floating) Multiply(a, b Word) (Pair, Fault) {
	return u.packWithResidue(single.multiply(unpackSingle(a), unpackSingle(b)))
}

// Divide returns a ÷ b in High and the remainder in Low (FD).
func (u Floating) Divide(a, b Word) (Pair, Fault) {
	divisor := unpackSingle(b)
	if divisor.fraction == 0 {
		return Pair{}, DivideFault
	}
	return u.packWithResidue(single.divide(unpackSingle(a), divisor))
}

// AddDouble returns a + b (DFA).
func (u Floating) AddDouble(a, b Pair) (Pair, Fault) {
	sum, _ := double.add(unpackDouble(a), unpackDouble(b))
	return u.packDouble(sum)
}

// MultiplyDouble returns a × b (DFM).
func (u Floating) MultiplyDouble(a, b Pair) (Pair, Fault) {
	product, _ := double.multiply(unpackDouble(a), unpackDouble(b))
	return u.packDouble(product)
}

// DivideDouble returns a ÷ b (DFD).
func (u Floating) DivideDouble(a, b Pair) (Pair, Fault) {
	divisor := unpackDouble(b)
	if divisor.fraction == 0 {
		return Pair{}, DivideFault
	}
	quotient, _ := double.divide(unpackDouble(a), divisor)
	return u.packDouble(quotient)
}

// Pack normalises a signed fraction, given the characteristic in the low 8 bits of c (LCF).
func (u Floating) Pack(c, fraction Word) (Word, Fault) {
	return u.packSingle(single.normalise(number{fraction.SignFill(), int(c & 0o377), uint64(fraction.Abs())}))
}

// PackDouble is Pack with 11 bits of characteristic (DFP).
func (u Floating) PackDouble(c Word, fraction Pair) (Pair, Fault) {
	excess := max(fraction.Abs().length()-60, 0)
	m := fraction.Abs().ShiftRight(uint(excess))
	n := number{fraction.High.SignFill(), int(c&0o3777) + excess, uint64(m.High<<36 | m.Low)}
	return u.packDouble(double.normalise(n))
}

// Narrow chops a double to a single (FCL).
func (u Floating) Narrow(p Pair) (Word, Fault) {
	n := unpackDouble(p)
	return u.packSingle(number{n.sign, n.characteristic - double.bias + single.bias, n.fraction >> 33})
}

// Widen returns the double that equals the single w (FEL).
func (w Word) Widen() Pair {
	n := unpackSingle(w)
	if n.fraction == 0 {
		return Pair{}
	}
	return number{n.sign, n.characteristic - single.bias + double.bias, n.fraction << 33}.pair()
}

// Characteristic returns that of the single w.
func (w Word) Characteristic() Word { return w.Abs() >> 27 }

// Fraction returns that of the single w, with its sign extended.
func (w Word) Fraction() Word { return w.Abs()&(1<<27-1) ^ w.SignFill() }

// Characteristic returns that of the double p.
func (p Pair) Characteristic() Word { return p.High.Abs() >> 24 }

// Fraction returns that of the double p, with its sign extended.
func (p Pair) Fraction() Pair { return Pair{p.High.Abs()&(1<<24-1) ^ p.High.SignFill(), p.Low} }
