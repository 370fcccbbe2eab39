package algolw

import (
	"fmt"
	"math"
	"strings"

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
	x := c.Constant(n.Number, t)
	if n.imaginary && !check.IsInvalid(x) {
		x = imaginary(x)
	}
	return check.Value{X: x}
}

func imaginary(x ir.Expr) ir.Expr {
	return &ir.Join{T: numberType(complexQuality, isLong(x.Type())), Parts: []ir.Expr{ir.Zero(x.Type()), x}}
}

// precisionOf makes a long real of a number that System/360 could hold as a real, and the 1108 cannot.
func precisionOf(n *syntax.Number) ir.Type {
	if _, ok := ir.Float(ir.Real, n.Value()); ok {
		return ir.Real
	}
	return ir.Double
}

func realNumber(c *check.Checker, n *syntax.Number) ir.Expr {
	if !n.IsInteger() {
		return c.Constant(n, precisionOf(n))
	}
	if value := n.Value().Num(); !value.IsInt64() || value.Int64() > maxInteger {
		return c.Fail(n, incorrectConstant, "the largest integer that can be written is %d", maxInteger)
	}
	return nil
}

// The qualities of numbers (6). A number can be assigned to a variable of its own quality or a later one.
const (
	integerQuality = iota + 1
	realQuality
	complexQuality
)

// qualityOf returns 0 for what is no number.
func qualityOf(t ir.Type) int {
	switch t.Base() {
	case ir.Integer:
		return integerQuality
	case ir.Real, ir.Double:
		return realQuality
	case ir.Complex, ir.LongComplex:
		return complexQuality
	}
	return 0
}

func isLong(t ir.Type) bool { return t.Is(ir.Double, ir.LongComplex) }

func numberType(quality int, long bool) ir.Type {
	if long {
		return [...]ir.Type{ir.Integer, ir.Double, ir.LongComplex}[quality-1]
	}
	return [...]ir.Type{ir.Integer, ir.Real, ir.Complex}[quality-1]
}

// common returns the type in which two operands or alternatives meet (6). A long
// number stays long beside a short one, since on the 1108 it may be beyond the short range.
func common(x, y ir.Type) (ir.Type, bool) {
	switch {
	case x.Arithmetic() && y.Arithmetic():
		return numberType(max(qualityOf(x), qualityOf(y)), isLong(x) || isLong(y)), true
	case !x.Is(y):
		return ir.Invalid, false
	case x.Is(ir.String):
		return stringType(max(lengthOf(x), lengthOf(y))), true
	case x.Is(ir.Reference):
		return ir.Reference.With(classesOf(x).union(classesOf(y))), true
	}
	return x, true
}

// fits reports whether one type is assignment compatible with another (7.2.2).
func fits(to, from ir.Type) bool {
	switch {
	case to.Arithmetic() && from.Arithmetic():
		return qualityOf(from) <= qualityOf(to)
	case to.Is(ir.String) && from.Is(ir.String):
		return lengthOf(from) <= lengthOf(to)
	}
	return same(to, from)
}

// same reports whether two types are identical, as far as the compiler can tell.
func same(x, y ir.Type) bool {
	if x.Is(ir.Reference) && y.Is(ir.Reference) {
		return classesOf(x).meets(classesOf(y))
	}
	return x == y
}

// assignable reports any fault in giving a value of one type to a variable of another.
func assignable(c *check.Checker, at syntax.Node, to, from ir.Type, problem syntax.Problem) bool {
	switch {
	case from.Is(ir.Invalid) || to.Is(ir.Invalid):
		return false
	case fits(to, from):
		return true
	case to.Is(from) && to.Is(ir.String):
		problem = incompatibleLength
	case to.Is(from):
		problem = incompatibleReferences
	}
	c.Errors.Add(at, problem, "found %s where %s is needed", typeName(from), typeName(to))
	return false
}

// assigned returns x as it is given to a variable of type t. A string keeps its own length.
func assigned(c *check.Checker, at syntax.Node, x ir.Expr, t ir.Type, problem syntax.Problem) ir.Expr {
	if !assignable(c, at, t, x.Type(), problem) {
		return ir.Zero(t)
	}
	return convert(c, at, x, t)
}

// convert is assigned, for types that are known to fit.
func convert(c *check.Checker, at syntax.Node, x ir.Expr, t ir.Type) ir.Expr {
	switch from := x.Type(); {
	case t.Is(ir.String):
		return x
	case t.Is(ir.Reference):
		return narrowed(c, x, t)
	case isLong(from) && !isLong(t):
		x = shorten(c, x)
	}
	return c.Convert(at, x, t)
}

// exactly is convert, but fills a string to its new length.
func exactly(c *check.Checker, at syntax.Node, x ir.Expr, t ir.Type) ir.Expr {
	if t.Is(ir.String) && x.Type() != t {
		return passed(c, x, t)
	}
	return convert(c, at, x, t)
}

// shorten rounds a long number (Number Representation).
func shorten(c *check.Checker, x ir.Expr) ir.Expr {
	routine := "shorten"
	if settingsOf(c).guarded {
		routine = "w_guarded_shorten"
	}
	if x.Type().Is(ir.Double) {
		return c.Call(routine, x)
	}
	var steps ir.Steps
	re, im := check.Parts(x, &steps)
	return steps.Then(&ir.Join{T: ir.Complex, Parts: []ir.Expr{c.Call(routine, re), c.Call(routine, im)}})
}

// required is an expression that must have some type.
type required struct {
	syntax.Expr
	t       ir.Type
	problem syntax.Problem
}

func (r required) Item(c *check.Checker) check.Item {
	return check.Value{X: assigned(c, r, valueOf(c, r.Expr), r.t, r.problem)}
}

// valueOf returns the value of a phrase, which is Void for a statement.
func valueOf(c *check.Checker, x syntax.Expr) ir.Expr { return c.ValueOf(x, c.Item(x)) }

var typeNames = map[ir.Type]string{
	ir.Void: "a statement", ir.Integer: "an integer", ir.Boolean: "a logical value", ir.Bits: "a bit sequence",
	ir.Double: "a long real", ir.Complex: "a complex number", ir.LongComplex: "a long complex number",
}

func typeName(t ir.Type) string {
	switch name, ok := typeNames[t]; {
	case ok:
		return name
	case t.Is(ir.String):
		return fmt.Sprintf("a string(%d)", lengthOf(t))
	case t == nullType:
		return "null"
	case t.Is(ir.Reference):
		var names []string
		for _, class := range classesOf(t).classes {
			names = append(names, class.Text)
		}
		return "a reference(" + strings.Join(names, ", ") + ")"
	}
	return check.TypeName(t)
}
