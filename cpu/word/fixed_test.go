package word

import (
	"flag"
	"math/big"
	"os"
	"testing"

	"pgregory.net/rapid"
)

// TestMain seeds the property tests. Flags override it: -rapid.seed=0 explores.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1108", "rapid.checks": "3000", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

// anyWord favours the zeros, short numbers and the extremes, of either sign.
var anyWord = rapid.Custom(func(t *rapid.T) Word {
	w := Word(rapid.Uint64Range(0, MaxInt).Draw(t, "magnitude"))
	if rapid.Bool().Draw(t, "scrambled") {
		w = w * 0x9E3779B97F4A7C15 >> 29
	}
	if rapid.Bool().Draw(t, "negative") {
		w = w.Not()
	}
	return w
})

func drawPair(t *rapid.T, name string) Pair {
	return Pair{anyWord.Draw(t, name), anyWord.Draw(t, name)}
}

func power(n int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(n)) }

func ones(n int) *big.Int { return new(big.Int).Sub(power(n), big.NewInt(1)) }

func (w Word) pattern() *big.Int { return big.NewInt(int64(w)) }

func (p Pair) pattern() *big.Int {
	n := p.High.pattern()
	return n.Or(n.Lsh(n, 36), p.Low.pattern())
}

// value returns the number that a pattern of the given width stands for.
func value(pattern *big.Int, width int) *big.Int {
	if pattern.Bit(width-1) == 0 {
		return pattern
	}
	return new(big.Int).Sub(pattern, ones(width))
}

// signed returns the pattern for the magnitude of n with the given sign.
func signed(n *big.Int, negative bool, width int) *big.Int {
	if n = new(big.Int).Abs(n); negative {
		n.Sub(ones(width), n)
	}
	return n
}

// wantSum is addition modulo 2^width − 1, which gives −0 only from two of them.
func wantSum(a, b *big.Int, width int) *big.Int {
	if a.Cmp(ones(width)) == 0 && a.Cmp(b) == 0 {
		return a
	}
	sum := new(big.Int).Add(a, b)
	return sum.Mod(sum, ones(width))
}

func same(t *rapid.T, what string, got, want *big.Int) {
	if got.Cmp(want) != 0 {
		t.Fatalf("%s = %o, want %o", what, got, want)
	}
}

func TestAdditionAtEveryWidth(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p, q := drawPair(t, "p"), drawPair(t, "q")
		a, b := p.High, q.High
		same(t, "sum", Add(a, b).pattern(), wantSum(a.pattern(), b.pattern(), 36))
		same(t, "difference", Subtract(a, b).pattern(), wantSum(a.pattern(), b.Not().pattern(), 36))
		same(t, "index sum", AddHalf(a, b).pattern(), wantSum(a.H2().pattern(), b.H2().pattern(), 18))
		same(t, "left half", AddFields(a, b, 18).H1().pattern(), wantSum(a.H1().pattern(), b.H1().pattern(), 18))
		for n := 1; n <= 3; n++ {
			same(t, "third", AddFields(a, b, 12).Third(n).pattern(), wantSum(a.Third(n).pattern(), b.Third(n).pattern(), 12))
		}
		sum, carry := p.Add(q)
		same(t, "sum of pairs", sum.pattern(), wantSum(p.pattern(), q.pattern(), 72))
		if want := new(big.Int).Add(p.pattern(), q.pattern()).Cmp(ones(72)) >= 0; (carry == 1) != want {
			t.Fatalf("carry = %v", carry)
		}
	})
}

func TestOrder(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := anyWord.Draw(t, "a"), anyWord.Draw(t, "b")
		same(t, "value", big.NewInt(a.Int()), value(a.pattern(), 36))
		if want := a.Int() < b.Int() || a == Mask && b == 0; a.Less(b) != want {
			t.Fatalf("Less = %v", !want)
		}
		if a.Zero() != (a.Int() == 0) || a.Abs() != FromInt(max(a.Int(), -a.Int())) {
			t.Fatalf("Zero = %v, Abs = %v", a.Zero(), a.Abs())
		}
	})
}

func TestMultiplicationAndDivision(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p, d := drawPair(t, "p"), anyWord.Draw(t, "d")
		unlike := p.High.Negative() != d.Negative()
		product := new(big.Int).Mul(big.NewInt(p.High.Int()), big.NewInt(d.Int()))
		same(t, "product", Multiply(p.High, d).pattern(), signed(product, unlike, 72))

		quotient, remainder, ok := Divide(p, d)
		q, r := power(35), new(big.Int)
		if !d.Zero() {
			q.QuoRem(value(p.pattern(), 72), big.NewInt(d.Int()), r)
		}
		if ok != (q.BitLen() <= 35) {
			t.Fatalf("ok = %v for the quotient %o", ok, q)
		}
		if ok {
			same(t, "quotient", quotient.pattern(), signed(q, unlike, 36))
			same(t, "remainder", remainder.pattern(), signed(r, p.High.Negative(), 36))
		}
	})
}

// moved builds a pattern bit by bit.
func moved(width int, bit func(i int) uint) *big.Int {
	n := new(big.Int)
	for i := range width {
		n.SetBit(n, i, bit(i))
	}
	return n
}

func TestShifts(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p, n := drawPair(t, "p"), rapid.IntRange(0, 127).Draw(t, "n")
		one, two, count := p.High.pattern(), p.pattern(), uint(n)
		same(t, "SSC", p.High.RotateRight(count).pattern(), moved(36, func(i int) uint { return one.Bit((i + n) % 36) }))
		same(t, "LSSC", p.High.RotateLeft(count).pattern(), moved(36, func(i int) uint { return one.Bit((i + 144 - n) % 36) }))
		same(t, "SSA", p.High.ShiftSigned(count).pattern(), moved(36, func(i int) uint { return one.Bit(min(i+n, 35)) }))
		same(t, "DSC", p.RotateRight(count).pattern(), moved(72, func(i int) uint { return two.Bit((i + n) % 72) }))
		same(t, "LDSC", p.RotateLeft(count).pattern(), moved(72, func(i int) uint { return two.Bit((i + 144 - n) % 72) }))
		same(t, "DSA", p.ShiftSigned(count).pattern(), moved(72, func(i int) uint { return two.Bit(min(i+n, 71)) }))
		same(t, "DSL", p.ShiftRight(count).pattern(), new(big.Int).Rsh(two, count))
		same(t, "LDSL", p.ShiftLeft(count).pattern(), moved(72, new(big.Int).Lsh(two, count).Bit))

		places := uint(0)
		for places < 71 && two.Bit(71) == two.Bit(70-int(places)) {
			places++
		}
		if scaled, got := p.Scale(); got != places || scaled != p.RotateLeft(places) {
			t.Fatalf("DLSC = %v by %d, want %d places", scaled, got, places)
		}
		if scaled, got := p.High.Scale(); got != min(places, 35) || scaled != p.High.RotateLeft(got) {
			t.Fatalf("LSC = %v by %d, want %d places", scaled, got, min(places, 35))
		}
	})
}

func TestFields(t *testing.T) {
	const w Word = 0o010203040506
	for _, test := range [][2]Word{
		{w.H1(), 0o010203},
		{w.H2(), 0o040506},
		{w.Third(2), 0o0304},
		{w.Sixth(5), 0o05},
		{w.Bits(26, 18), 0o203},
		{w.WithSixth(2, 0o177), 0o017703040506},
		{Halves(Mask, 1), 0o777777000001},
		{Word(0o777776000000).Stepped(), 0o777776777776},
		{FromInt(-5), 0o777777777772},
	} {
		if test[0] != test[1] {
			t.Errorf("got %v, want %v", test[0], test[1])
		}
	}
}
