package word

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"
)

// precision lets one test serve both formats. A single is held in a pair's High.
type precision struct {
	format
	exact                 func(Pair) *big.Float
	pack                  func(number) Pair
	add, multiply, divide func(a, b Pair) (Pair, Fault)
}

func onHigh(f func(a, b Word) (Pair, Fault)) func(a, b Pair) (Pair, Fault) {
	return func(a, b Pair) (Pair, Fault) { return f(a.High, b.High) }
}

var (
	unit       Floating
	precisions = map[string]precision{
		"single": {
			single,
			func(p Pair) *big.Float { return big.NewFloat(p.High.Float64()) },
			func(n number) Pair { return Pair{High: n.word()} },
			onHigh(unit.Add), onHigh(unit.Multiply), onHigh(unit.Divide),
		},
		"double": {
			double,
			func(p Pair) *big.Float { return DoubleToBig(p.High, p.Low) },
			number.pair,
			unit.AddDouble, unit.MultiplyDouble, unit.DivideDouble,
		},
	}
)

// draw returns a number whose characteristic is usually near the given one, and
// whose fraction is usually normalised.
func (p precision) draw(t *rapid.T, near int) number {
	n := number{characteristic: (near + rapid.IntRange(-70, 70).Draw(t, "characteristic")) & (2*p.bias - 1)}
	n.fraction = rapid.Uint64().Draw(t, "fraction") * 0x9E3779B97F4A7C15 >> (64 - p.fractionBits)
	if rapid.IntRange(0, 4).Draw(t, "normalised") > 0 {
		n.fraction |= 1 << (p.fractionBits - 1)
	}
	if rapid.Bool().Draw(t, "negative") {
		n.sign = Mask
	}
	return n
}

func wide() *big.Float { return new(big.Float).SetPrec(400).SetMode(big.ToZero) }

// check compares a result with the true one, chopped, or with the fault that it must give.
func (p precision) check(t *rapid.T, what string, got Pair, fault Fault, exact *big.Float) {
	want, wantFault := wide().SetPrec(uint(p.fractionBits)).Set(exact), NoFault
	switch characteristic := want.MantExp(nil) + p.bias; {
	case characteristic < 0:
		wantFault = Underflow
	case characteristic >= 2*p.bias:
		wantFault = Overflow
	}
	if fault != wantFault || fault == NoFault && p.exact(got).Cmp(want) != 0 {
		t.Fatalf("%s = %v with fault %d, want %v with fault %d", what, got, fault, want, wantFault)
	}
	if top := got.High.Abs() >> (p.fractionBits%36 - 1) & 1; fault == NoFault && top == 0 && got.High != 0 {
		t.Fatalf("%s = %v is neither normalised nor +0", what, got)
	}
}

// truncated returns x without the bits below 2^place.
func truncated(x *big.Float, place int) *big.Float {
	n, _ := wide().SetMantExp(x, -place).Int(nil)
	return wide().SetMantExp(wide().SetInt(n), place)
}

func TestFloatingArithmetic(t *testing.T) {
	for name, p := range precisions {
		t.Run(name, rapid.MakeCheck(func(t *rapid.T) {
			m := p.draw(t, rapid.SampledFrom([]int{p.bias, p.bias, 0, p.bias / 2, p.bias * 3 / 2}).Draw(t, "near"))
			n := p.draw(t, rapid.SampledFrom([]int{m.characteristic, p.bias}).Draw(t, "other near"))
			a, b := p.pack(m), p.pack(n)
			x, y := p.exact(a), p.exact(b)

			// Without a guard bit, both operands are cut at the larger one's last place.
			last := max(m.characteristic, n.characteristic) - p.bias - p.fractionBits
			sum, fault := p.add(a, b)
			p.check(t, "sum", sum, fault, wide().Add(truncated(x, last), truncated(y, last)))

			product, fault := p.multiply(a, b)
			p.check(t, "product", product, fault, wide().Mul(x, y))

			if quotient, fault := p.divide(a, b); n.fraction != 0 {
				p.check(t, "quotient", quotient, fault, wide().Quo(x, y))
			} else if fault != DivideFault {
				t.Fatalf("division by zero gives fault %d", fault)
			}
		}))
	}
}

func TestResiduesMakeUpWhatIsLost(t *testing.T) {
	p := precisions["single"]
	rapid.Check(t, func(t *rapid.T) {
		m, n := p.draw(t, 0o200), p.draw(t, 0o200)
		m.characteristic, n.characteristic = 0o160+m.characteristic%40, 0o160+n.characteristic%40
		x, y := p.exact(p.pack(m)), p.exact(p.pack(n))
		equal := func(what string, result Pair, first, want *big.Float) {
			if wide().Add(first, big.NewFloat(result.Low.Float64())).Cmp(want) != 0 {
				t.Fatalf("%s = %v does not make %v", what, result, want)
			}
		}

		last := max(m.characteristic, n.characteristic) - 0o200 - 27
		sum, _ := unit.Add(m.word(), n.word())
		kept := wide().Add(truncated(x, last), truncated(y, last))
		equal("sum", sum, kept, wide().Add(truncated(x, last-27), truncated(y, last-27)))

		if m.fraction>>26 == 0 || n.fraction>>26 == 0 {
			return // the residue might be too small to keep
		}
		product, _ := unit.Multiply(m.word(), n.word())
		equal("product", product, p.exact(product), wide().Mul(x, y))
		quotient, _ := unit.Divide(m.word(), n.word())
		equal("quotient", quotient, wide().Mul(p.exact(quotient), y), x)
	})
}

func TestPackingAndChangeOfPrecision(t *testing.T) {
	s, d := precisions["single"], precisions["double"]
	rapid.Check(t, func(t *rapid.T) {
		fraction, c := drawPair(t, "fraction"), rapid.IntRange(0, 0o3777).Draw(t, "characteristic")
		w, fault := unit.Pack(Word(c), fraction.High)
		s.check(t, "LCF", Pair{High: w}, fault, wide().SetMantExp(wide().SetInt64(fraction.High.Int()), c&0o377-0o200-27))
		pair, fault := unit.PackDouble(Word(c), fraction)
		d.check(t, "DFP", pair, fault, wide().SetMantExp(wide().SetInt(value(fraction.pattern(), 72)), c-0o2000-60))

		if again, _ := unit.Pack(w.Characteristic(), w.Fraction()); again != w {
			t.Fatalf("LUF and LCF turn %v into %v", w, again)
		}
		if again, _ := unit.PackDouble(pair.Characteristic(), pair.Fraction()); again != pair {
			t.Fatalf("DFU and DFP turn %v into %v", pair, again)
		}
		d.check(t, "FEL", w.Widen(), NoFault, big.NewFloat(w.Float64()))
		w, fault = unit.Narrow(pair)
		s.check(t, "FCL", Pair{High: w}, fault, d.exact(pair))
	})
}

func TestConstantsRoundToNearest(t *testing.T) {
	for _, test := range []struct {
		text   string
		single Word
		double [2]Word
	}{
		{"0", 0, [2]Word{}},
		{"-1", 0o576377777777, [2]Word{0o577637777777, Mask}},
		{"0.1", 0o175631463146, [2]Word{0o177563146314, 0o631463146315}},
		{"0.30102999566398119521373889", 0o177464202324, [2]Word{0o177746420232, 0o411757177572}},
	} {
		r, _ := new(big.Rat).SetString(test.text)
		if got, ok := SingleFromRat(r); !ok || got != test.single {
			t.Errorf("single %s = %v, want %v", test.text, got, test.single)
		}
		if got, ok := DoubleFromRat(r); !ok || got != test.double {
			t.Errorf("double %s = %v, want %v", test.text, got, test.double)
		}
	}
	r, _ := new(big.Rat).SetString("1e39")
	if w, ok := SingleFromRat(r); ok {
		t.Errorf("1e39 fits a single, as %v", w)
	}
}
