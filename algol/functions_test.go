package algol_test

import (
	"fmt"
	"math"
	"math/big"
	"strings"
	"testing"
)

// The reference functions work in far more bits than the 1108's 60.
const precision = 160

func exactly(x float64) *big.Float { return new(big.Float).SetPrec(precision).SetFloat64(x) }

func add(x, y *big.Float) *big.Float { return exactly(0).Add(x, y) }
func sub(x, y *big.Float) *big.Float { return exactly(0).Sub(x, y) }
func mul(x, y *big.Float) *big.Float { return exactly(0).Mul(x, y) }
func quo(x, y *big.Float) *big.Float { return exactly(0).Quo(x, y) }
func sqrt(x *big.Float) *big.Float   { return exactly(0).Sqrt(x) }

// expParts returns the sum of the terms x**n/n! whose n is k modulo 4, for each k.
func expParts(x *big.Float) (parts [4]*big.Float) {
	term := exactly(1)
	for n := range 56 {
		if n < 4 {
			parts[n] = exactly(0)
		}
		parts[n%4] = add(parts[n%4], term)
		term = quo(mul(term, x), exactly(float64(n+1)))
	}
	return parts
}

func exp(x *big.Float) *big.Float {
	const halvings = 10
	p := expParts(quo(x, exactly(1<<halvings)))
	y := add(add(p[0], p[1]), add(p[2], p[3]))
	for range halvings {
		y = mul(y, y)
	}
	return y
}

var twoPi, _, _ = big.ParseFloat("6.283185307179586476925286766559005768394338798750211641949889184615632812572", 10, precision, big.ToNearestEven)

func sinCos(x *big.Float) (sin, cos *big.Float) {
	turns, _ := quo(x, twoPi).Int64()
	p := expParts(sub(x, mul(twoPi, exactly(float64(turns)))))
	return sub(p[1], p[3]), sub(p[0], p[2])
}

func approximately(x *big.Float) float64 {
	f, _ := x.Float64()
	return f
}

// ln and angle go by Newton's method from the host's value.
func ln(x *big.Float) *big.Float {
	y := exactly(math.Log(approximately(x)))
	for range 2 {
		y = add(y, sub(quo(x, exp(y)), exactly(1)))
	}
	return y
}

func angle(y, x *big.Float) *big.Float {
	a := exactly(math.Atan2(approximately(y), approximately(x)))
	sin, cos := sinCos(a)
	return add(a, quo(sub(mul(y, cos), mul(x, sin)), add(mul(x, cos), mul(y, sin))))
}

func otherSide(x *big.Float) *big.Float { return sqrt(sub(exactly(1), mul(x, x))) }

func hyperbolic(x *big.Float) (sinh, cosh *big.Float) {
	up := exp(x)
	down := quo(exactly(1), up)
	return quo(sub(up, down), exactly(2)), quo(add(up, down), exactly(2))
}

// span is arguments from one value to another: in equal ratios if geometric, and else in equal steps.
type span struct {
	from, to  float64
	geometric bool
}

var analysis = []struct {
	name      string
	reference func(*big.Float) *big.Float
	spans     []span
}{
	{"SQRT", sqrt, []span{{1e-38, 1e38, true}, {0.2, 4.1, false}}},
	{"EXP", exp, []span{{-87, 88, false}, {-1, 1, false}, {1e-12, 1, true}}},
	{"LN", ln, []span{{1e-38, 1e38, true}, {0.5, 2, false}, {0.9999, 1.0001, false}}},
	{"SIN", func(x *big.Float) *big.Float { s, _ := sinCos(x); return s }, []span{{-7, 7, false}, {1e-12, 1e8, true}, {3.1415, 3.1417, false}}},
	{"COS", func(x *big.Float) *big.Float { _, c := sinCos(x); return c }, []span{{-7, 7, false}, {1e-12, 1e8, true}}},
	{"TAN", func(x *big.Float) *big.Float { return quo(sinCos(x)) }, []span{{-5, 5, false}, {1e-12, 1e8, true}}},
	{"ARCTAN", func(x *big.Float) *big.Float { return angle(x, exactly(1)) }, []span{{-3, 3, false}, {1e-30, 1e30, true}}},
	{"ARCSIN", func(x *big.Float) *big.Float { return angle(x, otherSide(x)) }, []span{{-0.999, 0.999, false}, {1e-12, 0.9, true}, {0.9999, 0.999999, false}}},
	{"ARCCOS", func(x *big.Float) *big.Float { return angle(otherSide(x), x) }, []span{{-0.999, 0.999, false}, {0.9999, 0.999999, false}}},
	{"SINH", func(x *big.Float) *big.Float { s, _ := hyperbolic(x); return s }, []span{{-88, 88, false}, {-2, 2, false}, {1e-12, 1, true}}},
	{"COSH", func(x *big.Float) *big.Float { _, c := hyperbolic(x); return c }, []span{{-88, 88, false}, {-2, 2, false}}},
	{"TANH", func(x *big.Float) *big.Float { return quo(hyperbolic(x)) }, []span{{-30, 30, false}, {-2, 2, false}, {1e-12, 1, true}}},
}

const pointsInSpan = 100

// printed parses a number in the form 1.25,+03 and rounds it to the bits that it was printed from.
func printed(t *testing.T, text string, bits uint) *big.Float {
	x, _, err := big.ParseFloat(strings.Replace(text, ",", "e", 1), 10, bits, big.ToNearestEven)
	if err != nil {
		t.Fatal(err)
	}
	return exactly(0).Set(x)
}

// worstError returns the largest error of a function, in units of the last place.
func worstError(t *testing.T, name, typeName string, bits uint, spans []span, reference func(*big.Float) *big.Float) float64 {
	source := typeName + " X $ INTEGER I $ FORMAT F(2R32.23,A1) $\n"
	for _, s := range spans {
		argument := fmt.Sprintf("%.17E\n+I*%.17E", s.from, (s.to-s.from)/(pointsInSpan-1))
		if s.geometric {
			argument = fmt.Sprintf("%.17E\n*(%.17E)**I", s.from, math.Pow(s.to/s.from, 1.0/(pointsInSpan-1)))
		}
		source += fmt.Sprintf("FOR I = (0,1,%d) DO BEGIN X = %s $ WRITE(F,X,%s(X)) END $\n",
			pointsInSpan-1, strings.ReplaceAll(argument, "E", "&&"), name)
	}
	o := run(t, "univac", source, "")
	fields := strings.Fields(o.printed)
	if o.failed || len(fields) != 2*pointsInSpan*len(spans) {
		t.Fatalf("%v\n%s", o.diagnostics, o.printed)
	}
	worst := 0.0
	for i := 0; i < len(fields); i += 2 {
		want := reference(printed(t, fields[i], bits))
		miss := sub(printed(t, fields[i+1], bits), want)
		worst = max(worst, math.Abs(approximately(miss.SetMantExp(miss, int(bits)-want.MantExp(nil)))))
	}
	return worst
}

func TestFunctionsAreAccurate(t *testing.T) {
	for _, f := range analysis {
		t.Run(f.name, func(t *testing.T) {
			t.Parallel()
			single := worstError(t, f.name, "REAL", 27, f.spans, f.reference)
			double := worstError(t, f.name, "REAL 2", 60, f.spans, f.reference)
			t.Logf("worst errors: REAL %.2f, REAL 2 %.2f units of the last place", single, double)
			if single > 0.6 || double > 3 {
				t.Fail()
			}
		})
	}
}
