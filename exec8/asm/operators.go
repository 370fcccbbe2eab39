package asm

import (
	"math/big"

	"u1108/cpu/word"
)

// operator is a binary operator. A higher level binds tighter.
type operator struct {
	text  string
	level int
	apply func(a *assembler, x, y value) value
}

const (
	lowestLevel = 1
	signLevel   = 4
)

// operators lists the longer spellings first.
var operators = []operator{
	{"*/", 6, (*assembler).shift},
	{"*+", 6, func(a *assembler, x, y value) value { return a.scale(x, y.int(), y.double) }},
	{"*-", 6, func(a *assembler, x, y value) value { return a.scale(x, -y.int(), y.double) }},
	{"//", 5, (*assembler).coveredQuotient},
	{"**", 3, logical(func(x, y word.Word) word.Word { return x & y })},
	{"++", 2, logical(func(x, y word.Word) word.Word { return x | y })},
	{"--", 2, logical(func(x, y word.Word) word.Word { return x ^ y })},
	{"*", 5, (*assembler).multiply},
	{"/", 5, (*assembler).divide},
	{"+", 4, (*assembler).add},
	{"-", 4, (*assembler).subtract},
	{"=", 1, relation(0)},
	{">", 1, relation(1)},
	{"<", 1, relation(-1)},
}

func floating(x, y value) bool { return x.real != nil || y.real != nil }

// absolute marks the result of an operation that cannot carry addresses along.
func absolute(result, x, y value) value {
	result.lostBase = x.lostBase || y.lostBase || len(x.bases)+len(y.bases) > 0
	return result
}

func (a *assembler) real(r *big.Rat, double bool) value {
	v, ok := fromRat(r, double)
	if !ok {
		a.flag(flagTruncation, "the number is outside the floating-point range")
		return value{double: double}
	}
	// Keeps a long chain of operations from growing without bound.
	if r.Num().BitLen()+r.Denom().BitLen() > 1<<13 {
		v.real, _ = new(big.Float).SetPrec(128).SetRat(r).Rat(nil)
	}
	return v
}

func (a *assembler) add(x, y value) value {
	if x.equf != y.equf && !floating(x, y) && (!x.fits(18) || !y.fits(18)) {
		// Procs take an EQUF apart by arithmetic on the whole word.
		v := a.add(x.flat(), y.flat())
		v.layout = instructionLayout
		return v.withFields()
	}
	var v value
	switch double := x.double || y.double; {
	case floating(x, y):
		return absolute(a.real(new(big.Rat).Add(x.rat(), y.rat()), double), x, y)
	case double:
		v = fromBig(new(big.Int).Add(x.big(), y.big()), true)
	default:
		v.low = x.low + y.low
		v.low = (v.low + v.low>>36) & word.Mask
		if v.low == word.Mask && x.low != y.low {
			v.low = 0
		}
	}
	v.bases, v.lostBase = sum(x.bases, y.bases), x.lostBase || y.lostBase
	if len(v.bases) > maxBases {
		v.bases, v.lostBase = nil, true
	}
	v.equf, v.fields = x.equf || y.equf, x.fields|y.fields
	return v
}

// subtract takes the fields of one EQUF from those of another apart from their u.
func (a *assembler) subtract(x, y value) value {
	v := a.add(x, y.withoutFields().negated())
	if y.equf {
		v.fields = x.fields &^ y.fields
		v.equf = v.fields != 0
	}
	return v
}

func (a *assembler) multiply(x, y value) value {
	if len(x.bases) > 0 || x.equf {
		x, y = y, x
	}
	if len(x.bases) == 0 && !floating(x, y) && !x.double {
		// Procs choose between addresses by multiplying them by conditions.
		switch x.int() {
		case 0:
			return value{double: y.double}
		case 1:
			return y
		}
	}
	x, y = x.flat(), y.flat()
	double := x.double || y.double
	if floating(x, y) {
		return absolute(a.real(new(big.Rat).Mul(x.rat(), y.rat()), double), x, y)
	}
	return absolute(fromBig(new(big.Int).Mul(x.big(), y.big()), double), x, y)
}

func (a *assembler) divide(x, y value) value {
	x, y = x.flat(), y.flat()
	double := x.double || y.double
	switch {
	case y.rat().Sign() == 0:
		a.flag(flagExpression, "division by zero")
		return value{}
	case floating(x, y):
		return absolute(a.real(new(big.Rat).Quo(x.rat(), y.rat()), double), x, y)
	case y.equal(integer(1)):
		return x
	}
	return absolute(fromBig(new(big.Int).Quo(x.big(), y.big()), double), x, y)
}

// coveredQuotient rounds the quotient away from zero.
func (a *assembler) coveredQuotient(x, y value) value {
	x, y = x.flat(), y.flat()
	quotient := a.divide(x, y)
	if floating(x, y) || y.big().Sign() == 0 || new(big.Int).Rem(x.big(), y.big()).Sign() == 0 {
		return quotient
	}
	return a.add(quotient, integer(x.big().Sign()*y.big().Sign()))
}

// shift moves the magnitude of x left by y places, or right if y is negative.
func (a *assembler) shift(x, y value) value {
	places := max(-72, min(y.int(), 72))
	if places == 0 {
		return x
	}
	if x = x.flat(); x.negative() {
		return a.shift(x.negated(), y).negated()
	}
	bits := x.bits()
	if places > 0 {
		bits.Lsh(bits, uint(places))
	} else {
		bits.Rsh(bits, uint(-places))
	}
	v := fromBig(bits, x.double)
	v.unsigned = x.unsigned
	return absolute(v, x, y)
}

// scale multiplies x by a power of ten.
func (a *assembler) scale(x value, exponent int, double bool) value {
	const beyondRange = 1000
	exponent = max(-beyondRange, min(exponent, beyondRange))
	power := new(big.Rat).SetInt(new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(max(exponent, -exponent))), nil))
	if exponent < 0 {
		power.Inv(power)
	}
	return absolute(a.real(power.Mul(power, x.rat()), x.double || double), x, value{})
}

func logical(op func(x, y word.Word) word.Word) func(*assembler, value, value) value {
	return func(_ *assembler, x, y value) value {
		x, y = x.flat(), y.flat()
		v := value{low: op(x.low, y.low), high: op(x.high, y.high), double: x.double || y.double}
		v.lostBase = x.lostBase || y.lostBase
		v.keepBases(x, y, op)
		v.keepBases(y, x, op)
		return v
	}
}

// keepBases gives v those bases of x whose field op leaves as it is.
func (v *value) keepBases(x, y value, op func(x, y word.Word) word.Word) {
	for _, b := range x.bases {
		f := b.field
		if f.width == 0 {
			f = uField
		}
		bits := f.mask() << f.right
		switch ones, zeros := op(bits, y.low)&bits, op(0, y.low)&bits; {
		case ones == bits && zeros == 0:
			v.bases = append(v.bases, b)
		case ones != zeros:
			v.lostBase = true
		}
	}
}

func relation(order int) func(*assembler, value, value) value {
	return func(_ *assembler, x, y value) value {
		x, y = x.flat(), y.flat()
		if order == 0 && x.low == y.low && x.high == y.high {
			return truth(true)
		}
		if floating(x, y) || x.double || y.double || x.unsigned || y.unsigned {
			return truth(x.rat().Cmp(y.rat()) == order)
		}
		return truth(max(-1, min(x.int()-y.int(), 1)) == order)
	}
}
