package algolw

import (
	"math"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
	"u1108/cpu/word"
)

// Bits and integer constants keep the width that they had on System/360 (4, Notes I.1.2).
const (
	bitsWidth  = 32
	maxInteger = math.MaxInt32
)

func bitsConstant(pattern uint64) ir.Expr { return ir.Word(ir.Bits, word.Word(pattern)) }

// numeral is a number with the letter I or L, or both (4.1).
type numeral struct {
	*syntax.Number
	imaginary, long bool
}

func (n numeral) Item(c *check.Checker) check.Item {
	t := ir.Double
	if !n.long {
		t = precisionOf(n.Number)
	}
	x := constantOf(c, n.Number, t)
	if n.imaginary && !check.IsInvalid(x) {
		x = imaginary(x)
	}
	return check.Value{X: x}
}

func imaginary(x ir.Expr) ir.Expr {
	return &ir.Join{T: complexQuality.like(x.Type()), Parts: []ir.Expr{ir.Zero(x.Type()), x}}
}

// precisionOf stretches a number that System/360 could hold as a real, and the 1108 cannot.
func precisionOf(n *syntax.Number) ir.Type {
	if _, ok := ir.Float(ir.Real, n.Value()); ok {
		return ir.Real
	}
	return stretched(ir.Double)
}

func constantOf(c *check.Checker, n *syntax.Number, t ir.Type) ir.Expr {
	x := c.Constant(n, t.Base())
	if check.IsInvalid(x) {
		return x
	}
	return ir.As(t, x)
}

func realNumber(c *check.Checker, n *syntax.Number) ir.Expr {
	if !n.IsInteger() {
		return constantOf(c, n, precisionOf(n))
	}
	if value := n.Value().Num(); !value.IsInt64() || value.Int64() > maxInteger {
		return c.Fail(n, incorrectConstant, "the largest integer that can be written is %d", maxInteger)
	}
	return nil
}

// quality is a kind of number (6). One can be assigned to a variable of its own quality or a later one.
type quality int

const (
	noQuality quality = iota
	integerQuality
	realQuality
	complexQuality
)

func qualityOf(t ir.Type) quality {
	switch t.Base() {
	case ir.Integer:
		return integerQuality
	case ir.Real, ir.Double:
		return realQuality
	case ir.Complex, ir.LongComplex:
		return complexQuality
	}
	return noQuality
}

func (q quality) short() ir.Type { return [...]ir.Type{ir.Invalid, ir.Integer, ir.Real, ir.Complex}[q] }
func (q quality) long() ir.Type {
	return [...]ir.Type{ir.Invalid, ir.Integer, ir.Double, ir.LongComplex}[q]
}

// like returns the type of this quality that has the precision of another.
func (q quality) like(t ir.Type) ir.Type {
	if isLong(t) {
		return q.long().With(t.Detail)
	}
	return q.short()
}

// isLong reports whether a number is held in long precision.
func isLong(t ir.Type) bool { return t.Is(ir.Double, ir.LongComplex) }

// stretched is the type of a value that the manual makes short, and that is held long because it
// may be beyond the 1108's short range. It shows only in the width that an early program writes.
func stretched(t ir.Type) ir.Type { return t.With("stretched") }

// isNominallyLong reports whether the manual gives a type the quality "long".
func isNominallyLong(t ir.Type) bool { return t == ir.Double || t == ir.LongComplex }

// commonNumber follows the tables of 6 and 6.3.2.1.
func commonNumber(x, y ir.Type) ir.Type {
	q := max(qualityOf(x), qualityOf(y))
	switch {
	case x.Is(ir.Integer):
		return y
	case y.Is(ir.Integer):
		return x
	case isNominallyLong(x) && isNominallyLong(y):
		return q.long()
	case isLong(x) || isLong(y):
		return stretched(q.long())
	}
	return q.short()
}
