package algolw

import (
	"unicode"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// The value of a string is a view of its characters, wherever they lie. They
// are copied only if something may change them before the view is used.

func stringType(length int) ir.Type { return ir.String.With(length) }

func lengthOf(t ir.Type) int { return t.Detail.(int) }

// wordsOf returns the storage that a variable takes.
func wordsOf(t ir.Type) int {
	if t.Is(ir.String) {
		return (lengthOf(t) + 3) / 4
	}
	return t.Words()
}

func viewAt(first ir.Expr, t ir.Type) ir.Expr {
	return ir.As(t, ir.Bin(ir.Add, first, ir.Word(ir.Integer, ir.View(lengthOf(t), ir.ViewASCII))))
}

// stringConstant takes the printing characters of Latin-1, each of which has a place in EBCDIC (4.4).
func stringConstant(c *check.Checker, x *syntax.Text) ir.Expr {
	var codes []byte
	for _, r := range x.Value {
		if r > unicode.MaxLatin1 || unicode.IsControl(r) {
			return c.Fail(x, syntax.IllegalCharacter, "a string cannot hold %q", r)
		}
		codes = append(codes, byte(r))
	}
	if len(codes) > longestString {
		return c.Fail(x, stringLength, "a string has at most %d characters, and this has %d", longestString, len(codes))
	}
	return ir.As(stringType(len(codes)), c.String(x, string(codes), true))
}

// stringVariable is a string that can be assigned to.
type stringVariable struct{ view ir.Expr }

func (v stringVariable) Value(*check.Checker, syntax.Node) ir.Expr { return v.view }

// substring is "variable(from|length)" (6.6.2.1).
type substring struct {
	syntax.Pos
	whole, from syntax.Expr
	length      int
}

func (s *substring) Item(c *check.Checker) check.Item {
	item := c.Item(s.whole)
	whole, from := c.ValueOf(s.whole, item), c.Value(s.from)
	switch t := whole.Type(); {
	case t.Is(ir.Invalid):
		return check.Value{X: whole}
	case !t.Is(ir.String) || !isVariable(item):
		return check.Value{X: c.Fail(s, applicationType, "%s is not a string variable", check.Spelling(s.whole))}
	case s.length > lengthOf(t):
		return check.Value{X: c.Fail(s, incompatibleLength, "%s has no substring of %d characters", typeName(t), s.length)}
	}
	var steps ir.Steps
	if ir.HasEffects(from) {
		from = steps.Hold(from)
	}
	return stringVariable{steps.Then(ir.As(stringType(s.length), c.Call("w_substring", whole, from, number(s.length))))}
}

// isConstant reports whether a string is written in the program, and so cannot change.
func isConstant(x ir.Expr) bool {
	return !ir.Contains(x, func(n ir.Node) bool {
		switch n := n.(type) {
		case *ir.Var:
			return n.Data == nil
		case *ir.Part, *ir.Binary, *ir.Address, *ir.Const:
			return false
		}
		return true
	})
}

// copyOf returns a string, filled to type t, in temporary words.
func copyOf(c *check.Checker, x ir.Expr, t ir.Type, steps *ir.Steps) ir.Expr {
	words := steps.Declare(&ir.Var{T: ir.Integer, Words: wordsOf(t)})
	return ir.As(t, c.Call("w_copy", x, &ir.Address{X: words}, number(lengthOf(t))))
}

// preserve returns a string that will stay as it is for as long as the steps last.
func preserve(c *check.Checker, x ir.Expr, steps *ir.Steps) ir.Expr {
	if !x.Type().Is(ir.String) || isConstant(x) {
		return x
	}
	return copyOf(c, x, x.Type(), steps)
}

// preserved returns a value that will stay as it is until the statement around it ends.
func preserved(c *check.Checker, x ir.Expr) ir.Expr {
	var steps ir.Steps
	return steps.Then(preserve(c, x, &steps))
}

// before returns a string that is not changed by evaluating another expression after it.
func before(c *check.Checker, x, later ir.Expr) ir.Expr {
	if ir.HasEffects(later) {
		return preserved(c, x)
	}
	return x
}

// passed returns a string, filled to type t, that outlives the block or procedure that makes it.
func passed(c *check.Checker, x ir.Expr, t ir.Type) ir.Expr {
	return ir.As(t, c.Call("w_pass", x, number(lengthOf(t))))
}

// readOnly marks a view so that an assignment to it is a fault.
func readOnly(x ir.Expr) ir.Expr {
	return ir.As(x.Type(), ir.Bin(ir.Or, ir.As(ir.Integer, x), number(ir.ViewConstant)))
}

// comparands returns two integers that compare as two strings do (6.4.2.1).
func comparands(c *check.Checker, op syntax.Token, x, y ir.Expr) (ir.Expr, ir.Expr) {
	switch {
	case settingsOf(c).early && x.Type() != y.Type():
		if isEquality(op) && (!isConstant(x) || !isConstant(y)) {
			c.Errors.Warn(op, neverEqual, "in the language of 1968, %s never equals %s", typeName(x.Type()), typeName(y.Type()))
		}
		return c.Call("w_compare_unfilled", before(c, x, y), y), number(0)
	case lengthOf(x.Type()) != 1 || lengthOf(y.Type()) != 1:
		return c.Call("w_compare", before(c, x, y), y), number(0)
	case isEquality(op):
		return c.Call("code_at", x, number(0)), c.Call("code_at", y, number(0))
	}
	return c.Call("w_decode", x), c.Call("w_decode", y)
}
