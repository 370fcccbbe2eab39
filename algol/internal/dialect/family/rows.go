package family

import (
	"slices"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
	"u1108/cpu/word"
)

// Row is an array with stars for its last subscripts (6.6.1).
type Row struct {
	*syntax.Name
	Subscripts []syntax.Expr
	Stars      int
}

// ParseSubscripts parses what follows an identifier in square brackets: a row, or a subscripted variable.
func ParseSubscripts(p *syntax.Parser, name *syntax.Name) syntax.Expr {
	open, row := p.Take(), &Row{Name: name}
	for more := true; more; more = p.Got(syntax.Comma) {
		if p.Got(syntax.Times) {
			row.Stars++
		} else if row.Stars > 0 {
			p.Fail(syntax.MisusedArray, "no subscript can follow a star")
		} else {
			row.Subscripts = append(row.Subscripts, p.Expression())
		}
	}
	if p.Close(open); row.Stars > 0 {
		return row
	}
	return &syntax.Apply{Pos: name.Pos, X: name, Args: row.Subscripts, Bracket: true}
}

// Item returns an array whose Dope must be evaluated only once.
func (r *Row) Item(c *check.Checker) check.Item {
	array := ArrayNamed(c, r.Name)
	switch rank := len(r.Subscripts) + r.Stars; {
	case array == nil:
		return check.Value{X: check.Invalid}
	case array.Shape != nil && len(array.Shape.Dimensions) != rank:
		return &check.Array{Type: array.Type, Dope: c.Mismatch(r, ir.Integer, syntax.DimensionCount,
			"%s has %d, and here are %d subscripts", r.Text, len(array.Shape.Dimensions), rank)}
	}
	var steps ir.Steps
	subscripts := Words(Integers(c, r.Subscripts), &steps)
	dope := c.NewDope("", r.Stars, false) // a temporary would not outlast the first step of a statement
	return &check.Array{Type: array.Type, Dope: steps.Then(
		c.Call("select_row", dope, array.Dope, ir.Int(int64(len(r.Subscripts))), subscripts, ir.Int(int64(r.Stars))))}
}

// ArrayNamed returns the array that an expression must be. If it is none, it reports that and returns nil.
func ArrayNamed(c *check.Checker, x syntax.Expr) *check.Array {
	item := c.Item(x)
	array, ok := Unwrap(item).(*check.Array)
	if !ok && !Broken(item) {
		c.Errors.Add(x, syntax.MisusedArray, "%s is not an array", check.Spelling(x))
	}
	return array
}

// RowOf returns the dope vector of a row, or of an array that must have one dimension.
func RowOf(c *check.Checker, x syntax.Expr) ir.Expr {
	if name, ok := x.(*syntax.Name); ok {
		x = &Row{Name: name, Stars: 1}
	}
	if row, ok := x.(*Row); !ok || row.Stars != 1 {
		return ir.As(ir.Integer, c.Fail(x, syntax.MisusedArray, "an array row must stand here, as in A[I,*]"))
	}
	if array := ArrayNamed(c, x); array != nil {
		return array.Dope
	}
	return ir.Int(0)
}

// Fill is a FILL statement (6.5).
type Fill struct {
	*Row
	Values []syntax.Expr
	Encode Encoder
}

// Encoder returns the words that a value of a FILL puts in an array of type t, or nil to leave it to the rule for numbers.
type Encoder func(c *check.Checker, value syntax.Expr, t ir.Type) []word.Word

// ParseFill parses what follows the word FILL.
//
//	<fill statement> ::= fill <array row> with <value list>
func ParseFill(p *syntax.Parser, encode Encoder) syntax.Stmt {
	row, ok := p.Primary().(*Row)
	if !ok || row.Stars != 1 {
		p.Fail(ImproperWith, "FILL takes an array row, as in A[I,*]")
	}
	p.Expect(WithWord, ImproperWith)
	return &Fill{row, syntax.List(p, p.Expression), encode}
}

func (s *Fill) Translate(c *check.Checker) ir.Stmt {
	array := ArrayNamed(c, s.Row)
	if array == nil {
		return nil
	}
	var words []word.Word
	for _, x := range s.Values {
		encoded := s.Encode(c, x, array.Type)
		if encoded == nil {
			encoded = constantWords(c, x, array.Type)
		}
		words = append(words, encoded...)
	}
	return c.Do("fill_row", array.Dope, check.Table(words), ir.Int(int64(len(words))))
}

// constantWords returns a signed number or a truth value as type t.
func constantWords(c *check.Checker, x syntax.Expr, t ir.Type) []word.Word {
	negative := false
	if signed, ok := x.(*syntax.Unary); ok && (signed.Op.Kind == syntax.Minus || signed.Op.Kind == syntax.Plus) {
		x, negative = signed.X, signed.Op.Kind == syntax.Minus
	}
	value := check.Invalid
	switch x := x.(type) {
	case *syntax.Logical:
		if t.Is(ir.Boolean) && !negative {
			value = ir.Truth(x.Value)
		}
	case *syntax.Number:
		if t.Is(ir.Integer, ir.Boolean) {
			value = c.Constant(rounded(x, negative), ir.Integer)
		} else if t.Is(ir.Complex, ir.LongComplex) {
			value = c.Constant(x, check.PartType(t))
		} else if t.Arithmetic() {
			value = c.Constant(x, t)
		}
	}
	if check.IsInvalid(value) {
		c.Errors.Add(x, NotConstant, "this is not a constant that an element of the array can hold")
	} else if negative {
		value = ir.Negate(value)
	}
	return append(slices.Clone(value.(*ir.Const).Words), make([]word.Word, t.Words())...)[:t.Words()]
}

// rounded returns the magnitude of ENTIER(x + 0.5), where x is n with its sign.
func rounded(n *syntax.Number, negative bool) *syntax.Number {
	value := n.Value()
	digits := value.FloatString(0) // halves go away from zero
	if negative && !value.IsInt() && value.Denom().BitLen() == 2 && value.Denom().Bit(0) == 0 {
		digits = value.Num().Quo(value.Num(), value.Denom()).String()
	}
	return &syntax.Number{Pos: n.Pos, Whole: digits}
}
