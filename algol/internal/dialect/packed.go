package dialect

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// Sieves written for larger machines have Boolean vectors of more elements
// than core has words. Such a vector gets a bit for each element.

const (
	mostUnpacked = 1 << 18
	wordBits     = 36
)

// BooleanArrays takes a declaration of Boolean arrays, if one comes next. It packs the long vectors among them.
func BooleanArrays(p *syntax.Parser) syntax.Decl {
	if p.Kind != syntax.BooleanWord || p.Peek(1).Kind != syntax.ArrayWord {
		return nil
	}
	p.Take()
	return booleanArrays{p.Declaration().(*syntax.Arrays)}
}

type booleanArrays struct{ *syntax.Arrays }

func (d booleanArrays) Declare(c *check.Checker) {
	for _, segment := range d.Segments {
		lower, upper := constantBounds(c, segment.Bounds)
		if upper-lower < mostUnpacked {
			c.DeclareArrays(segment, check.Elements{Type: ir.Boolean})
			continue
		}
		scope, words := c.Scope(), ir.Int((upper-lower)/wordBits+1)
		for _, name := range segment.Names {
			v := packedVector{scope.Variable(name.Text, ir.Integer, false), lower, upper}
			c.Bind(name, v)
			scope.OnEntry(func() { scope.Enter(check.Line(name), &ir.Assign{To: v.first, From: scope.Allocate(words)}) })
		}
	}
}

// constantBounds returns zeros, unless the bounds are those of a vector and are made of numbers.
func constantBounds(c *check.Checker, bounds []syntax.Bound) (lower, upper int64) {
	if len(bounds) != 1 || !bounds[0].IsLiteral() {
		return 0, 0
	}
	lower, lowerKnown := ir.IntValue(c.Bound(bounds[0].Lower))
	upper, upperKnown := ir.IntValue(c.Bound(bounds[0].Upper))
	if !lowerKnown || !upperKnown {
		return 0, 0
	}
	return lower, upper
}

type packedVector struct {
	first        ir.Expr // holds the address of its words
	lower, upper int64
}

// RefuseWhole reports that the vector stands for a formal array.
func (v packedVector) RefuseWhole(c *check.Checker, at syntax.Node) ir.Expr {
	return c.Fail(at, syntax.ImproperParameter, "%s is so long that it is packed, so only its elements can be parameters", check.Spelling(at))
}

func (v packedVector) Apply(c *check.Checker, call *syntax.Apply) check.Item {
	if len(call.Args) != 1 || !call.Bracket {
		return check.Value{X: c.Fail(call, syntax.DimensionCount, "%s takes one subscript, in square brackets", check.Spelling(call))}
	}
	return bit{c.Call("bit_place", v.first, c.Typed(call.Args[0], ir.Integer), ir.Int(v.lower), ir.Int(v.upper))}
}

// bit is an element of a packed vector.
type bit struct{ place ir.Expr }

func (b bit) Value(c *check.Checker, _ syntax.Node) ir.Expr { return c.Call("bit_at", b.place) }

func (b bit) Locate(c *check.Checker, _ syntax.Node, steps *ir.Steps) check.Target {
	place := steps.Copy(b.place)
	return check.Target{Type: ir.Boolean, Store: func(x ir.Expr) ir.Stmt { return c.Do("set_bit", place, x) }}
}

func (b bit) Describe(c *check.Checker, _ syntax.Node) ir.Expr {
	return ir.Describe(ir.ElementKind, ir.Boolean, ir.Thunk(c.Call("describe_bit", b.place)))
}
