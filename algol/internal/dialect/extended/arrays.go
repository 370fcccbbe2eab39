package extended

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

const (
	longestDimension = 4096 // 9.6.2
	// An array of constant size up to this is not worth segmenting.
	smallArray = 4096
)

// arrays is an array declaration (9.6).
type arrays struct {
	syntax.Arrays
	core bool
}

// parseArrays returns nil if no array declaration comes next.
func parseArrays(p *syntax.Parser) syntax.Decl {
	d := &arrays{Arrays: syntax.Arrays{Pos: p.Pos}}
	if !p.Try(func() bool {
		d.Own, d.Type = p.Got(syntax.OwnWord), arrayType(p)
		d.core = p.Got(coreWord)
		return p.Got(syntax.ArrayWord)
	}) {
		return nil
	}
	d.Segments = syntax.List(p, func() syntax.Segment { return parseSegment(p) })
	return d
}

func parseSegment(p *syntax.Parser) syntax.Segment {
	segment := syntax.Segment{Names: p.Names(syntax.ImproperArray)}
	open := p.Expect(syntax.LeftBracket, syntax.ImproperArray)
	segment.Bounds = p.Bounds()
	p.Close(open)
	return segment
}

// size checks the bounds that are constant. It returns the elements of an array, or 0 if those are not known.
func size(c *check.Checker, bounds []syntax.Bound) int64 {
	elements := int64(1)
	for _, b := range bounds {
		if !b.IsLiteral() {
			elements = 0
			continue
		}
		extent, known := ir.IntValue(ir.Bin(ir.Sub, c.Typed(b.Upper, ir.Integer), c.Typed(b.Lower, ir.Integer)))
		if extent++; !known {
			extent = 0
		} else if extent < 1 || extent > longestDimension {
			c.Errors.Add(b.Lower, improperBounds, "a dimension must have from 1 to %d elements, and this has %d", longestDimension, extent)
			extent = 1
		}
		elements = min(elements*extent, smallArray+1)
	}
	return elements
}

func (d *arrays) Declare(c *check.Checker) {
	for _, segment := range d.Segments {
		count, rank := size(c, segment.Bounds), ir.Int(int64(len(segment.Bounds)))
		elements := check.Elements{Type: d.Type, Own: d.Own}
		if d.core || len(segment.Bounds) == 1 || count > 0 && count <= smallArray || d.Type.Is(ir.Task, ir.Event) {
			if count == 0 {
				elements.Placed = func(a *check.Array, steps *ir.Steps) { steps.Add(c.Do("check_extents", a.Dope, rank)) }
			}
			c.DeclareArrays(segment, elements)
			continue
		}
		elements.Place = func(a *check.Array) ir.Stmt {
			return family.Undone(c, c.Scope(), c.Do("place_segmented", a.Dope, ir.Int(int64(d.Type.Code)), rank, ir.Truth(d.Own)))
		}
		for i, array := range c.DeclareArrays(segment, elements) {
			if name := segment.Names[i]; c.Scope().Own(name.Text) == array {
				c.Rebind(name, newSegmented(array))
			}
		}
	}
}

// offsetOf returns the address of an array's element as a whole word, since one on the drum may need more than 18 bits.
func offsetOf(item check.Item) ir.Expr {
	place := item.(check.Variable).Place
	if element, ok := place.(*ir.Element); ok {
		return element.Address()
	}
	return &ir.Address{X: place}
}

// subscripted returns the array of a subscripted variable, and the offset of its element. If x is none, the array is nil.
func subscripted(c *check.Checker, x syntax.Expr) (*check.Array, ir.Expr) {
	variable, ok := x.(*syntax.Apply)
	if !ok || !variable.Bracket {
		c.Errors.Add(x, syntax.MisusedArray, "a subscripted variable must stand here")
		return nil, nil
	}
	array := family.ArrayNamed(c, variable.X)
	if array == nil {
		return nil, nil
	}
	return array, offsetOf(array.Element(c, x, variable.Args))
}

// absorb is an ABSORB declaration (9.7). All of its arrays begin at the same element.
type absorb struct {
	syntax.Expr
	t       ir.Type
	segment syntax.Segment
}

func parseAbsorb(p *syntax.Parser) syntax.Decl {
	d := &absorb{Expr: p.Primary()}
	p.Expect(syntax.Comma, syntax.ImproperArray)
	d.t = arrayType(p)
	p.Expect(syntax.ArrayWord, syntax.ImproperArray)
	d.segment = parseSegment(p)
	return d
}

func (d *absorb) Declare(c *check.Checker) {
	size(c, d.segment.Bounds)
	for _, array := range c.DeclareArrays(d.segment, check.Elements{Type: d.t, Place: func(a *check.Array) ir.Stmt {
		host, element := subscripted(c, d.Expr)
		if host == nil {
			return nil
		}
		if featuresIn(c).absorbed[host] {
			c.Errors.Add(d, syntax.ImproperArray, "%s is absorbed itself", check.Spelling(d.Expr))
		}
		return c.Do("absorb_array", a.Dope, ir.Int(int64(d.t.Code)), ir.Int(int64(len(d.segment.Bounds))), host.Dope, element)
	}}) {
		featuresIn(c).absorbed[array] = true
	}
}
