package algol60

import (
	"slices"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// ownArrays are own arrays, whose bounds are evaluated at every entry of their block (Revised Report 5.2.4.2).
type ownArrays struct{ *syntax.Arrays }

func parseOwnArrays(p *syntax.Parser) syntax.Decl {
	if p.Peek(1).Kind != syntax.ArrayWord && p.Peek(2).Kind != syntax.ArrayWord {
		return nil
	}
	own := p.Take()
	arrays, ok := p.Declaration().(*syntax.Arrays)
	if !ok {
		p.Fail(syntax.ImproperOwn, "only a type can stand between %s and the word array", own)
	}
	return ownArrays{arrays}
}

func (d ownArrays) Declare(c *check.Checker) {
	for _, segment := range d.Segments {
		if slices.ContainsFunc(segment.Bounds, func(b syntax.Bound) bool { return !b.IsLiteral() }) {
			declareVarying(c, segment, d.Type)
		} else {
			c.DeclareArrays(segment, check.Elements{Type: d.Type, Own: true})
		}
	}
}

func declareVarying(c *check.Checker, segment syntax.Segment, t ir.Type) {
	rank := len(segment.Bounds)
	var dopes []ir.Expr
	for _, name := range segment.Names {
		dope := c.NewDope(name.Text, rank, true)
		dopes = append(dopes, dope)
		c.Bind(name, &check.Array{Type: t, Dope: dope, Shape: &ir.Shape{Dimensions: make([]ir.KnownDimension, rank)}})
	}
	scope, bounds := c.Scope(), c.NewDope("", rank, false)
	scope.OnEntry(func() {
		scope.Enter(check.Line(segment.Names[0]))
		for n, b := range segment.Bounds {
			scope.Enter(
				&ir.Assign{To: ir.At(ir.Integer, bounds, ir.Dimension(n)+ir.DimensionBelow), From: ir.Bin(ir.Sub, c.Bound(b.Lower), ir.Int(1))},
				&ir.Assign{To: ir.At(ir.Integer, bounds, ir.Dimension(n)+ir.DimensionUpper), From: c.Bound(b.Upper)})
		}
		for _, dope := range dopes {
			scope.Enter(c.Do("renew_own", dope, bounds, ir.Int(int64(t.Code)), ir.Int(int64(rank))))
		}
	})
}
