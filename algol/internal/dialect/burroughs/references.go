package burroughs

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// rankOf returns the dimensions of an array designator, or 0 if they are not known.
func rankOf(x syntax.Expr, item check.Item) int {
	if selected, ok := x.(*row); ok {
		return selected.Stars
	}
	if ref, ok := item.(*reference); ok {
		return len(ref.lower)
	}
	if array, ok := family.Unwrap(item).(*check.Array); ok && array.Shape != nil {
		return len(array.Shape.Dimensions)
	}
	return 0
}

// referredTo returns the dope vector of the array that x designates, which must have a type and a rank.
func referredTo(c *check.Checker, x syntax.Expr, t ir.Type, rank int) ir.Expr {
	item := c.Item(x)
	array := family.ArrayNamed(c, family.Known(x, item))
	switch actual := rankOf(x, item); {
	case array == nil:
	case !sameElements(array.Type, t):
		c.Errors.Add(x, unsupported, "referring to an array of another class %s", needsWord)
	case actual != 0 && actual != rank:
		c.Errors.Add(x, syntax.DimensionCount, "%d are wanted, and here are %d", rank, actual)
	default:
		return array.Dope
	}
	return ir.Int(0)
}

func sameElements(a, b ir.Type) bool { return a.Is(b) && (a == b || !a.Is(ir.Bits)) }

// refer makes a dope vector describe the data of another, from lower bounds of its own.
func refer(c *check.Checker, dope, original ir.Expr, lower []ir.Expr) ir.Stmt {
	body := []ir.Stmt{c.Do("refer_array", dope, original, ir.Int(int64(len(lower))))}
	for n, bound := range lower {
		if bound != nil {
			body = append(body, c.Do("rebase_array", dope, ir.Int(int64(n)), bound))
		}
	}
	return ir.Do(body...)
}

func ofRank(rank int) *ir.Shape { return &ir.Shape{Dimensions: make([]ir.KnownDimension, rank)} }

// declareEquivalent follows 4, Array Row Equivalence.
func declareEquivalent(c *check.Checker, s arraySegment, t ir.Type) {
	name, dope := s.Names[0], c.NewDope(s.Names[0].Text, 1, false)
	c.Bind(name, dressed(&check.Array{Type: t, Dope: dope, Shape: ofRank(1)}))
	c.Scope().OnEntry(func() {
		original, lower := referredTo(c, s.original, t, 1), entryValue(c, c.Typed(s.Bounds[0].Lower, ir.Integer))
		if ref, ok := c.Lookup(arrayName(s.original)).(*reference); ok && len(ref.lower) == 1 {
			c.Replace(name, &synonym{&check.Array{Type: t, Dope: c.Call("synonym_row", dope, ref.array.Dope, lower)}, ref, lower})
		} else {
			c.Scope().Enter(check.Line(name), refer(c, dope, original, []ir.Expr{lower}))
		}
	})
}

// arrayName returns the identifier of an array designator, or if x is none, one that means nothing.
func arrayName(x syntax.Expr) *syntax.Name {
	switch x := x.(type) {
	case *syntax.Name:
		return x
	case *row:
		return x.Name
	}
	return &syntax.Name{}
}

// synonym is a row that is equivalent to a reference of one dimension, and follows its assignments.
type synonym struct {
	array *check.Array // whose Dope is worked out anew on each use
	of    *reference
	lower ir.Expr
}

func (s *synonym) Wrapped() check.Item { return s.array }

func (s *synonym) Describe(c *check.Checker, at syntax.Node) ir.Expr { return s.array.Describe(c, at) }

func (s *synonym) Value(c *check.Checker, at syntax.Node) ir.Expr { return s.of.Value(c, at) }

func (s *synonym) Apply(c *check.Checker, call *syntax.Apply) check.Item {
	shifted := *call
	subscript := ir.Bin(ir.Add, ir.Bin(ir.Sub, c.Typed(call.Args[0], ir.Integer), s.lower), s.of.lower[0])
	shifted.Args = append([]syntax.Expr{family.Known(call, check.Value{X: subscript})}, call.Args[1:]...)
	return s.of.Apply(c, &shifted)
}

// entryValue returns the value that x has on entry to the present block.
func entryValue(c *check.Checker, x ir.Expr) ir.Expr {
	if _, constant := x.(*ir.Const); constant {
		return x
	}
	v := c.Scope().Variable("", x.Type(), false)
	c.Scope().Enter(&ir.Assign{To: v, From: x})
	return v
}

// reference is an array reference variable. Its array has no Shape, so each use finds out whether it has been assigned.
type reference struct {
	array *check.Array
	lower []ir.Expr
	home  *check.Scope
}

func declareReferences(c *check.Checker, s syntax.Segment, t ir.Type) {
	scope, lower := c.Scope(), make([]ir.Expr, len(s.Bounds))
	scope.OnEntry(func() {
		for n, bound := range s.Bounds {
			lower[n] = entryValue(c, c.Typed(bound.Lower, ir.Integer))
		}
	})
	for _, name := range s.Names {
		dope := c.NewDope(name.Text, len(lower), false)
		scope.Enter(c.Do("fill_words", dope, ir.Int(int64(ir.Dimension(len(lower)))), ir.Int(0)))
		c.Bind(name, &reference{&check.Array{Type: t, Dope: dope}, lower, scope})
	}
}

func (r *reference) Wrapped() check.Item { return r.array }

func (r *reference) Describe(c *check.Checker, at syntax.Node) ir.Expr {
	return r.array.Describe(c, at)
}

func (r *reference) Value(c *check.Checker, at syntax.Node) ir.Expr {
	return c.ValueOf(at, dressed(r.array))
}

func (r *reference) Apply(c *check.Checker, call *syntax.Apply) check.Item {
	if !call.Bracket {
		c.Errors.Add(call, syntax.MisusedArray, "the subscripts of %s belong in square brackets", check.Spelling(call))
	}
	if len(call.Args) != len(r.lower) {
		return check.Value{X: c.Fail(call, syntax.DimensionCount, "%s has %d, and here are %d subscripts", check.Spelling(call), len(r.lower), len(call.Args))}
	}
	return dressed(r.array).Apply(c, call)
}

// assign refuses an array that could cease to exist before the reference does.
func (r *reference) assign(c *check.Checker, x syntax.Expr) ir.Stmt {
	if name := arrayName(x); c.Home(name) != nil {
		scope := r.home
		for scope != nil && scope != c.Home(name) {
			scope = scope.Outer()
		}
		if scope == nil {
			c.Errors.Add(x, syntax.ImproperAssignment, "%s is more local than the reference, so this is an up-level assignment", name.Text)
		}
	}
	return refer(c, r.array.Dope, referredTo(c, x, r.array.Type, len(r.lower)), r.lower)
}
