package extended

import (
	"slices"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// segmented is an array that may be on the drum (9.6.2). The library's extended/segments.alg decides.
type segmented struct {
	*check.Array
	keeper   ir.Expr // the view of its dope vector, which is zero if it is in core
	resident bool    // the code in hand is obeyed only if it is in core
}

func newSegmented(array *check.Array) *segmented {
	return &segmented{Array: array, keeper: ir.At(ir.Integer, array.Dope, ir.DopeView)}
}

func (s *segmented) Wrapped() check.Item { return s.Array }

func (s *segmented) inCore() ir.Expr { return ir.Bin(ir.Eq, s.keeper, ir.Int(0)) }

func (s *segmented) Apply(c *check.Checker, call *syntax.Apply) check.Item {
	if !call.Bracket {
		c.Errors.Add(call, syntax.MisusedArray, "the subscripts of %s belong in square brackets", check.Spelling(call))
	}
	item := s.Element(c, call, call.Args)
	if s.resident {
		return item
	}
	featuresIn(c).keepers[s.keeper] = s
	return pagedElement{s, offsetOf(item)}
}

// pagedElement is an element of a segmented array. In core, its offset is its address.
type pagedElement struct {
	array  *segmented
	offset ir.Expr
}

func (e pagedElement) Value(c *check.Checker, _ syntax.Node) ir.Expr {
	var steps ir.Steps
	t, offset := e.array.Type, steps.Copy(e.offset)
	return steps.Then(&ir.Cond{
		If:   e.array.inCore(),
		Then: &ir.Mem{T: t, Address: offset},
		Else: ir.PartOf(t, c.Call("fetch_paged", e.array.keeper, offset), 0),
	})
}

func (e pagedElement) Locate(c *check.Checker, _ syntax.Node, steps *ir.Steps) check.Target {
	t, offset := e.array.Type, steps.Copy(e.offset)
	return check.Target{Type: t, Store: func(x ir.Expr) ir.Stmt {
		var steps ir.Steps
		x = steps.Hold(x)
		steps.Add(&ir.If{
			Cond: e.array.inCore(),
			Then: &ir.Assign{To: &ir.Mem{T: t, Address: offset}, From: x},
			Else: c.Do("store_paged", e.array.keeper, offset, &ir.Join{T: ir.Double, Parts: []ir.Expr{x}}),
		})
		return steps.Stmt()
	}}
}

// Named gives a descriptor whose kind is the keeper, or that of a variable if there is none.
func (e pagedElement) Named() *check.ByName {
	tag := ir.Bin(ir.Or, e.array.keeper, ir.Tag(ir.VariableKind, e.array.Type))
	return &check.ByName{Descriptor: &ir.Join{T: ir.Descriptor, Parts: []ir.Expr{e.offset, tag}}, Type: e.array.Type}
}

func (e pagedElement) Describe(*check.Checker, syntax.Node) ir.Expr {
	return ir.Describe(ir.ElementKind, e.array.Type, ir.Thunk(e.Named().Descriptor))
}

// pinsRow reports whether a node may hold a page of a segmented array in core, until the cleanups are unwound.
func pinsRow(n ir.Node) bool { return isCallOf(n, "select_row") || isCallOf(n, "array_span") }

// withResidentForm gives an innermost loop a second form, which can be optimised,
// for when all of its segmented arrays are in core.
func withResidentForm(c *check.Checker, loop *syntax.For, general ir.Stmt) ir.Stmt {
	if !plain(loop.Body) {
		return general
	}
	var used []*segmented
	ir.Inspect(general, func(n ir.Node) bool {
		if s := featuresIn(c).keepers[n]; s != nil && !slices.Contains(used, s) {
			used = append(used, s)
		}
		return true
	})
	if used == nil {
		return general
	}
	var keepers ir.Expr = ir.Int(0)
	for _, s := range used {
		s.resident, keepers = true, ir.Bin(ir.Or, keepers, s.keeper)
	}
	fast := c.For(loop, func() ir.Stmt { return c.Stmt(loop.Body) })
	for _, s := range used {
		s.resident = false
	}
	return &ir.If{Cond: ir.Bin(ir.Eq, keepers, ir.Int(0)), Then: fast, Else: ir.Do(check.Line(loop), general)}
}

// plain reports whether a statement has no loop, label or declaration, so that it can be translated twice.
func plain(s syntax.Stmt) bool {
	switch s := s.(type) {
	case *syntax.For, *syntax.Labelled:
		return false
	case *syntax.Block:
		return !s.Scope && !slices.ContainsFunc(s.Body, func(s syntax.Stmt) bool { return !plain(s) })
	case syntax.Structured:
		return !slices.ContainsFunc(s.Statements(), func(s syntax.Stmt) bool { return !plain(s) })
	}
	return true
}
