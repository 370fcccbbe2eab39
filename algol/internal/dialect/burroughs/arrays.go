package burroughs

import (
	"regexp"
	"slices"
	"strconv"

	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
	"u1108/cpu/word"
)

const (
	maxDimensions = 16    // 4, Dimensionality
	maxValues     = 30000 // in a FILL or a value array
)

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
				for i, array := range c.DeclareArrays(s.Segment, check.Elements{Type: t, Own: own}) {
					c.Replace(s.Names[i], dressed(array))
				}
			}
		}
	}}
}

func (r *reader) arraySegment(p *syntax.Parser, t ir.Type, references, own bool) (s arraySegment) {
	s.Names = p.Names(syntax.ImproperArray)
	for _, name := range s.Names {
		r.note(name.Text, t)
	}
	s.Bounds = enclosed(p, syntax.LeftBracket, syntax.ImproperArray, func() syntax.Bound {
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

// declareEquivalent follows 4, Array Row Equivalence. The synonym of a reference looks at it on every use.
func declareEquivalent(c *check.Checker, s arraySegment, t ir.Type) {
	dope := c.NewDope(s.Names[0].Text, 1, false)
	array := &check.Array{Type: t, Dope: dope, Shape: ofRank(1)}
	c.Bind(s.Names[0], dressed(array))
	c.Scope().OnEntry(func() {
		original, lower := referredTo(c, s.original, t, 1), c.Typed(s.Bounds[0].Lower, ir.Integer)
		name, named := s.original.(*syntax.Name)
		if selected, ok := s.original.(*row); ok && selected.Subscripts == nil {
			name, named = selected.Name, true
		}
		if named {
			if ref, ok := c.Lookup(name).(*reference); ok {
				array.Dope = c.Call("synonym_row", dope, ref.array.Dope, entryValue(c, lower))
				return
			}
		}
		c.Scope().Enter(check.Line(s.Names[0]), refer(c, dope, original, []ir.Expr{lower}))
	})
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
	if len(call.Args) != len(r.lower) {
		return check.Value{X: c.Fail(call, syntax.DimensionCount, "%s has %d, and here are %d subscripts", check.Spelling(call), len(r.lower), len(call.Args))}
	}
	return dressed(r.array).Apply(c, call)
}

// assign refuses an array that could cease to exist before the reference does.
func (r *reference) assign(c *check.Checker, x syntax.Expr) ir.Stmt {
	name, _ := x.(*syntax.Name)
	if selected, ok := x.(*row); ok {
		name = selected.Name
	}
	if name != nil && c.Home(name) != nil {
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

// formal gives an array the lower bounds of its specification, and a string that is called by value its own characters.
func formal(c *check.Checker, f *syntax.Formal, item check.Item) check.Item {
	switch item := item.(type) {
	case check.Variable:
		if f.Type == stringType {
			return copiedString(c, f.Name, item.Place)
		}
	case *check.ByName:
		if f.Type == stringType {
			return &stringVariable{item}
		}
	case *check.Array:
		bounds, _ := f.Extra.(lowerBounds)
		if bounds == nil {
			return dressed(item)
		}
		lower := make([]ir.Expr, len(bounds))
		for n, bound := range bounds {
			if bound != nil {
				lower[n] = c.Typed(bound, ir.Integer)
			}
		}
		dope := c.NewDope(f.Text, len(lower), false)
		c.Scope().Enter(refer(c, dope, item.Dope, lower))
		return dressed(&check.Array{Type: f.Type, Dope: dope, Shape: ofRank(len(lower))})
	}
	return nil
}

// actual passes what the checker would not know for what it is.
func actual(c *check.Checker, f *syntax.Formal, x syntax.Expr) ir.Expr {
	if _, known := x.(*check.Ready); known || f.Class == syntax.SimpleClass && f.Type.Is(ir.Label) {
		return nil
	}
	item := c.Item(x)
	array, isArray := family.Unwrap(item).(*check.Array)
	bounds, _ := f.Extra.(lowerBounds)
	switch rank := rankOf(x, item); {
	case f.Class != syntax.SimpleClass && !isArray:
		item = family.Unwrap(item)
	case f.Class != syntax.ArrayClass:
	case !f.ByValue && !sameElements(array.Type, f.Type):
		return c.Mismatch(x, ir.Integer, unsupported, "passing an array for one of another class %s", needsWord)
	case rank != 0 && bounds != nil && rank != len(bounds):
		return c.Mismatch(x, ir.Integer, syntax.DimensionCount, "%s has %d, and here are %d", f.Text, len(bounds), rank)
	default:
		item = array
	}
	if f.Class == syntax.SimpleClass && f.Type.Is(pointerType) {
		item = pointerArgument(c, f, x, item)
	}
	return c.Actual(f, &check.Ready{Pos: x.At(), Meaning: item})
}

// <fill statement> ::= FILL <array row> WITH <value list>
func (r *reader) fill(p *syntax.Parser, _ syntax.Token) syntax.Stmt {
	s := &family.Fill{Encode: r.encode}
	switch x := r.variable(p).(type) {
	case *row:
		s.Row = x.Row
	case *syntax.Name:
		s.Row = &family.Row{Name: x, Stars: 1}
	}
	if s.Row == nil || s.Stars != 1 {
		p.Fail(family.ImproperWith, "FILL takes an array row, as in A[I,*]")
	}
	expectName(p, "WITH", family.ImproperWith)
	s.Values = values(p)
	return s
}

// <value list> ::= <value> { , <value> }, where a value may be <unsigned integer> ( <value list> )
func values(p *syntax.Parser) (list []syntax.Expr) {
	defer p.Nest()()
	for more := true; more; more = p.Got(syntax.Comma) {
		if p.Kind != syntax.Numeral || p.Peek(1).Kind != syntax.LeftParen {
			list = append(list, p.Expression())
			continue
		}
		count, err := strconv.ParseInt(p.Take().Text, 10, 32)
		open := p.Take()
		group := values(p)
		if err != nil || len(list)+int(count)*len(group) > maxValues {
			p.Fail(syntax.CapacityExceeded, "the repeats must be whole, and make at most %d values", maxValues)
		}
		p.Close(open)
		list = append(list, slices.Repeat(group, int(count))...)
	}
	return list
}

var octalValue = regexp.MustCompile(`^OCT[0-7]{1,16}$`)

// encode is the family.Encoder. A string that is longer than a word goes on in the next.
func (l *language) encode(c *check.Checker, x syntax.Expr, t ir.Type) (words []word.Word) {
	var value literal
	switch x := x.(type) {
	case *literalNode:
		value = x.literal
	case *syntax.Name:
		if !octalValue.MatchString(x.Text) {
			return nil
		}
		n, _ := strconv.ParseUint(x.Text[len("OCT"):], 8, 64)
		value = literal{code: 3, bits: wordBits, number: n}
	case *syntax.Number, *syntax.Logical:
		return nil
	default:
		if n, constant := ir.IntValue(c.Value(x)); constant && t.Is(ir.Integer, ir.Double) {
			return wholeWords(n, t)
		}
		return nil
	}
	if t.Is(ir.Bits) {
		for _, char := range []byte(value.text) {
			words = append(words, word.Word(char))
		}
		return words
	}
	for _, part := range value.inWords() {
		constant, ok := l.fromLiteral(c, x, part, t).(*ir.Const)
		if !ok || !constant.T.Is(t) {
			c.Errors.Add(x, family.NotConstant, "an element of the array cannot hold this")
			constant = ir.Zero(t)
		}
		words = append(words, constant.Words...)
	}
	return words
}

func wholeWords(n int64, t ir.Type) []word.Word {
	var x ir.Expr = ir.Int(n)
	if t.Is(ir.Double) {
		x = exactly(n)
	}
	return x.(*ir.Const).Words
}

// inWords parts a long literal. Zeros fill out its last word.
func (l literal) inWords() (parts []literal) {
	if l.bits <= wordBits {
		return []literal{l}
	}
	size := bitsOf(l.code)
	for text := range slices.Chunk([]byte(l.text), wordBits/size) {
		part := literal{code: l.code, left: true, bits: len(text) * size}
		for _, c := range text {
			part.number = part.number<<size | ordinal(c, l.code)
		}
		parts = append(parts, part)
	}
	return parts
}

// <value array declaration> ::= [ <array class> ] VALUE ARRAY <identifier> ( <value list> ) { , ... }
func (r *reader) valueArrays(p *syntax.Parser, t ir.Type) syntax.Decl {
	at := p.Expect(syntax.ArrayWord, syntax.ImproperValueSpec).Pos
	fills := syntax.List(p, func() *family.Fill {
		fill := &family.Fill{Row: &family.Row{Name: p.Name(syntax.ImproperArray), Stars: 1}, Encode: r.encode}
		r.note(fill.Text, t)
		open := p.Expect(syntax.LeftParen, syntax.ImproperArray)
		fill.Values = values(p)
		p.Close(open)
		return fill
	})
	return &declaring{at, func(c *check.Checker) {
		for _, fill := range fills {
			count := 0
			for _, x := range fill.Values {
				count += max(1, len(r.encode(c, x, t))/t.Words())
			}
			bound := func(n int) syntax.Expr { return family.Known(fill, check.Value{X: ir.Int(int64(n))}) }
			segment := syntax.Segment{Names: []*syntax.Name{fill.Name}, Bounds: []syntax.Bound{{Lower: bound(0), Upper: bound(count - 1)}}}
			filled := func(_ *check.Array, steps *ir.Steps) { steps.Add(fill.Translate(c)) }
			c.Replace(fill.Name, dressed(c.DeclareArrays(segment, check.Elements{Type: t, Own: true, Placed: filled})[0]))
		}
	}}
}
