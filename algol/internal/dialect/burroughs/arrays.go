package burroughs

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

const maxDimensions = 16 // 4, Dimensionality

// arraySegment is some arrays with their bounds. Those of a referred array have no Upper.
type arraySegment struct {
	syntax.Segment
	original syntax.Expr // of a row equivalence
}

// arrays parses what follows the word ARRAY (4, ARRAY and ARRAY REFERENCE).
func (r *reader) arrays(p *syntax.Parser, t ir.Type, own bool) syntax.Decl {
	at := p.Pos
	if t.Is(pointerType) {
		p.Fail(unsupported, "an array of strings or pointers %s", notImplemented)
	}
	references := p.Got("reference")
	segments := syntax.List(p, func() arraySegment { return r.arraySegment(p, t, references, own) })
	return &declaring{at, func(c *check.Checker) {
		for _, s := range segments {
			switch {
			case references:
				declareReferences(c, s.Segment, t)
			case s.original != nil:
				declareEquivalent(c, s, t)
			default:
				for i, array := range c.DeclareArrays(s.Segment, elementsOf(c, s.Segment, t, own)) {
					c.Replace(s.Names[i], dressed(array))
				}
			}
		}
	}}
}

// elementsOf lets pointers reach to the end of the last word of a character array (4, ARRAY, Pragmatics).
func elementsOf(c *check.Checker, s syntax.Segment, t ir.Type, own bool) check.Elements {
	elements := check.Elements{Type: t, Own: own}
	if t.Is(ir.Bits) && len(s.Bounds) == 1 {
		elements.Place = func(array *check.Array) ir.Stmt {
			return c.Do("place_array", array.Dope, c.Storage(c.Call("shape_characters", array.Dope, codeOf(t, 0)), own))
		}
	}
	return elements
}

func (r *reader) arraySegment(p *syntax.Parser, t ir.Type, references, own bool) (s arraySegment) {
	s.Names = p.Names(syntax.ImproperArray)
	for _, name := range s.Names {
		r.note(name.Text, t)
	}
	s.Bounds = family.Enclosed(p, syntax.LeftBracket, syntax.ImproperArray, func() syntax.Bound {
		bound := syntax.Bound{Lower: p.Expression()}
		if !references && (p.Kind != syntax.RightBracket || p.Peek(1).Kind != syntax.Equal) {
			p.Expect(syntax.Colon, syntax.ImproperArray)
			bound.Upper = p.Expression()
		}
		return bound
	})
	if len(s.Bounds) > maxDimensions {
		p.Errors.Add(s.Names[0], syntax.ImproperArray, "an array may have %d dimensions", maxDimensions)
	}
	if !references && s.Bounds[len(s.Bounds)-1].Upper == nil {
		if own || len(s.Bounds) > 1 || len(s.Names) > 1 {
			p.Fail(syntax.ImproperArray, "a row equivalence has one identifier and one lower bound, and is not OWN")
		}
		p.Take()
		s.original = p.Primary()
	}
	return s
}

// row is a subarray, which if it has characters is also a pointer.
type row struct{ *family.Row }

func (x *row) Item(c *check.Checker) check.Item {
	item := x.Row.Item(c)
	if array, ok := item.(*check.Array); ok {
		return dressed(array)
	}
	return item
}
