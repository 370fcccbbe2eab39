package family

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
	"u1108/cpu/word"
)

const wordBits = 36

// BooleanField is the type of a partial word of a Boolean, which a dialect may also let stand for an integer.
var BooleanField = ir.Boolean.With("field")

// Partial is a partial word designator (4.5).
type Partial struct {
	syntax.Pos
	X            syntax.Expr
	First, Count syntax.Expr // Count is nil for one
	Unit         int         // bits in what the two count
}

// ParsePartial parses "[first : count]", after the period or the comma that follows x.
func ParsePartial(p *syntax.Parser, x syntax.Expr, unit int) *Partial {
	open := p.Expect(syntax.LeftBracket, syntax.MissingOperand)
	d := &Partial{Pos: x.At(), X: x, First: p.Expression(), Unit: unit}
	if p.Got(syntax.Colon) {
		d.Count = p.Expression()
	}
	p.Close(open)
	return d
}

// field is the meaning of a Partial. Its position is in bits.
type field struct {
	operand      check.Item
	at           syntax.Node
	first, count ir.Expr
}

func (d *Partial) Item(c *check.Checker) check.Item {
	unit := ir.Int(int64(d.Unit))
	f := &field{operand: c.Item(d.X), at: d.X, first: ir.Bin(ir.Mul, c.Typed(d.First, ir.Integer), unit), count: unit}
	if d.Count != nil {
		f.count = ir.Bin(ir.Mul, c.Typed(d.Count, ir.Integer), unit)
	}
	return f
}

// bitsOf returns a value that has bits to be taken apart.
func bitsOf(c *check.Checker, at syntax.Node, item check.Item) ir.Expr {
	x := c.ValueOf(at, item)
	if t := x.Type(); !t.Is(ir.Integer, ir.Real, ir.Double, ir.Complex, ir.Boolean, ir.Invalid) {
		return c.Fail(at, syntax.UndefinedTransfer, "%s has no bits to take", check.TypeName(t))
	}
	return x
}

// pair returns a value as the library's routines take it, and its bits.
func pair(x ir.Expr) (words, size ir.Expr) {
	if x.Type().Words() == 2 {
		return ir.As(ir.Double, x), ir.Int(2 * wordBits)
	}
	return &ir.Join{T: ir.Double, Parts: []ir.Expr{x, ir.Int(0)}}, ir.Int(wordBits)
}

// fixed returns the shift and the mask of a field that is known to lie within one word.
func (f *field) fixed(t ir.Type) (shift int64, mask word.Word, ok bool) {
	first, firstKnown := ir.IntValue(f.first)
	count, countKnown := ir.IntValue(f.count)
	if !firstKnown || !countKnown || t.Words() != 1 || first < 0 || count < 1 || first+count > wordBits {
		return 0, 0, false
	}
	return wordBits - first - count, 1<<count - 1, true
}

func (f *field) Value(c *check.Checker, _ syntax.Node) ir.Expr {
	x := bitsOf(c, f.at, f.operand)
	if check.IsInvalid(x) {
		return x
	}
	t := ir.Integer
	if x.Type().Is(ir.Boolean) {
		t = BooleanField
	}
	if shift, mask, ok := f.fixed(x.Type()); ok {
		return ir.As(t, ir.Bin(ir.And, ir.Bin(ir.ShiftRight, ir.As(ir.Integer, x), ir.Int(shift)), ir.Word(ir.Integer, mask)))
	}
	words, size := pair(x)
	return ir.As(t, c.Call("bits_of", words, size, f.first, f.count))
}

// Locate gives a target of type Bits, to which the dialect must let any value of one word be converted.
func (f *field) Locate(c *check.Checker, _ syntax.Node, steps *ir.Steps) check.Target {
	operand := Pin(c, f.at, f.operand, steps)
	whole, ok := c.Locate(f.at, operand, steps)
	old := bitsOf(c, f.at, operand)
	if !ok || check.IsInvalid(old) {
		return check.Target{}
	}
	held := &field{first: steps.Hold(f.first), count: steps.Hold(f.count)}
	return check.Target{Type: ir.Bits, Store: func(x ir.Expr) ir.Stmt {
		var steps ir.Steps
		x = steps.Hold(ir.As(ir.Integer, x))
		steps.Add(whole.Store(ir.As(whole.Type, held.inserted(c, old, x))))
		return steps.Stmt()
	}}
}

// inserted returns old with the field replaced by the last bits of x.
func (f *field) inserted(c *check.Checker, old, x ir.Expr) ir.Expr {
	shift, mask, ok := f.fixed(old.Type())
	if !ok {
		words, size := pair(old)
		return c.Call("with_bits", words, size, f.first, f.count, x)
	}
	kept := ir.Bin(ir.And, ir.As(ir.Integer, old), ir.Word(ir.Integer, (mask<<shift).Not()))
	return ir.Bin(ir.Or, kept, ir.Bin(ir.ShiftLeft, ir.Bin(ir.And, x, ir.Word(ir.Integer, mask)), ir.Int(shift)))
}

// Concatenation is a left base and its links (4.6).
type Concatenation struct {
	syntax.Pos
	base  syntax.Expr
	links []link
	// Stores makes the left base, which must then be a variable, take the value.
	Stores bool
}

type link struct{ base, to, from, count syntax.Expr }

// ParseConcatenation parses the links that follow a left base.
//
//	<link> ::= & <primary> [ <left bit of left base> : <left bit of right base> : <number of bits> ]
func ParseConcatenation(p *syntax.Parser, base syntax.Expr) *Concatenation {
	defer p.Nest()()
	x := &Concatenation{Pos: base.At(), base: base}
	for p.Got(Ampersand) {
		var l link
		if p.Kind == syntax.Identifier && atLink(p, 1) {
			l.base = p.Name(ImproperLink)
		} else {
			l.base = p.Primary()
		}
		open := p.Expect(syntax.LeftBracket, ImproperLink)
		l.to = p.Expression()
		p.Expect(syntax.Colon, ImproperLink)
		l.from = p.Expression()
		p.Expect(syntax.Colon, ImproperLink)
		l.count = p.Expression()
		p.Close(open)
		x.links = append(x.links, l)
	}
	return x
}

// atLink reports whether the token n places on opens square brackets with a colon of their own.
func atLink(p *syntax.Parser, n int) bool {
	for depth := 0; depth > 0 || p.Peek(n).Kind == syntax.LeftBracket; n++ {
		switch p.Peek(n).Kind {
		case syntax.LeftBracket:
			depth++
		case syntax.RightBracket:
			if depth--; depth == 0 {
				return false
			}
		case syntax.Colon:
			if depth == 1 {
				return true
			}
		case syntax.Semicolon, syntax.EOF:
			return false
		}
	}
	return false
}

func (x *Concatenation) Item(c *check.Checker) check.Item {
	var steps ir.Steps
	base := Pin(c, x.base, c.Item(x.base), &steps)
	value := bitsOf(c, x.base, base)
	t, store := value.Type(), func(ir.Expr) ir.Stmt { return nil }
	if _, variable := base.(check.Assignable); x.Stores && !variable && !t.Is(ir.Invalid) {
		return check.Value{X: c.Fail(x.base, ImproperLink, "the left base must be a variable")}
	}
	if x.Stores {
		target, ok := c.Locate(x.base, base, &steps)
		if !ok {
			return check.Value{X: check.Invalid}
		}
		store = target.Store
	}
	result := steps.Copy(value)
	for _, l := range x.links {
		to, toSize := pair(result)
		from, fromSize := pair(bitsOf(c, l.base, c.Item(l.base)))
		at := Integers(c, []syntax.Expr{l.to, l.from, l.count})
		steps.Add(&ir.Assign{To: result, From: ir.As(t, c.Call("link_bits", to, toSize, at[0], from, fromSize, at[1], at[2]))}, store(result))
	}
	return check.Value{X: steps.Then(result)}
}
