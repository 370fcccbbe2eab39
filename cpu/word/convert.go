package word

import (
	"math"
	"math/big"
)

// SingleFromRat returns the single-precision number nearest to r.
// It reports false if r is not zero and lies outside the format's range.
func SingleFromRat(r *big.Rat) (Word, bool) {
	fraction, exponent := nearest(r, 27)
	characteristic := exponent + 0o200
	if fraction == 0 || characteristic < 0 || characteristic > 0o377 {
		return 0, fraction == 0
	}
	w := Word(characteristic)<<27 | Word(fraction)
	if r.Sign() < 0 {
		w = w.Not()
	}
	return w, true
}

// DoubleFromRat is SingleFromRat for double precision.
func DoubleFromRat(r *big.Rat) ([2]Word, bool) {
	fraction, exponent := nearest(r, 60)
	characteristic := exponent + 0o2000
	if fraction == 0 || characteristic < 0 || characteristic > 0o3777 {
		return [2]Word{}, fraction == 0
	}
	high, low := Word(characteristic)<<24|Word(fraction>>36), Word(fraction)&Mask
	if r.Sign() < 0 {
		high, low = high.Not(), low.Not()
	}
	return [2]Word{high, low}, true
}

// nearest rounds the magnitude of r to fraction × 2^(exponent − bits), normalised.
func nearest(r *big.Rat, bits uint) (fraction uint64, exponent int) {
	f := new(big.Float).SetPrec(bits).SetRat(r)
	exponent = f.MantExp(f)
	fraction, _ = f.Abs(f).SetMantExp(f, int(bits)).Uint64()
	return fraction, exponent
}

// Float64 returns the exact value of w as a single-precision number.
func (w Word) Float64() float64 {
	if w.Negative() {
		return -w.Not().Float64()
	}
	return math.Ldexp(float64(w.Bits(26, 0)), int(w.Bits(34, 27))-0o200-27)
}

// DoubleToBig returns the exact value of a double-precision number.
func DoubleToBig(high, low Word) *big.Float {
	if high.Negative() {
		f := DoubleToBig(high.Not(), low.Not())
		return f.Neg(f)
	}
	f := new(big.Float).SetUint64(uint64(high.Bits(23, 0)<<36 | low))
	return f.SetMantExp(f, int(high.Bits(34, 24))-0o2000-60)
}
