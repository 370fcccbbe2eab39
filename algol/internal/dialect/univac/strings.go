package univac

import (
	"slices"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

const (
	improperString      syntax.Problem = "Improper string declaration"
	improperStringArray syntax.Problem = "Improper string array declaration"
)

// stringDeclaration declares strings or string arrays (3.4).
type stringDeclaration struct {
	syntax.Pos
	own      bool
	segments []stringSegment
}

// stringSegment is some identifiers and the parts of each. A part is a length,
// or what reads as a call: a named substring with parts of its own.
type stringSegment struct {
	syntax.Segment
	parts []syntax.Expr
}

func parseStrings(p *syntax.Parser) syntax.Decl {
	d := &stringDeclaration{Pos: p.Pos}
	d.own = p.Got(syntax.OwnWord)
	p.Take()
	array, problem := p.Got(syntax.ArrayWord), improperString
	if array {
		problem = improperStringArray
	}
	d.segments = syntax.List(p, func() (s stringSegment) {
		s.Names = p.Names(problem)
		p.Expect(syntax.LeftParen, problem)
		if p.Kind == syntax.RightParen {
			p.Fail(problem, "the length is missing")
		}
		if s.parts = syntax.List(p, p.Expression); array {
			p.Expect(syntax.Colon, problem)
			s.Bounds = p.Bounds()
		}
		p.Expect(syntax.RightParen, problem)
		return s
	})
	return d
}

// part is a string or a substring that is being declared.
type part struct {
	name   *syntax.Name // nil for the whole string and for an unnamed substring
	size   syntax.Expr  // if it has no parts
	parts  []*part
	place  ir.Expr // its view, or its dope vector's address
	length ir.Expr
}

// sizeFunctions may give a length. Any other standard identifier names a substring.
var sizeFunctions = []string{"ABS", "ENTIER", "INTEGER", "LENGTH", "MAX", "MIN", "MOD"}

func partsOf(c *check.Checker, list []syntax.Expr) (parts []*part) {
	for _, x := range list {
		p := &part{size: x}
		if call, ok := x.(*syntax.Apply); ok && len(call.Args) > 0 {
			if name, ok := call.X.(*syntax.Name); ok && !givesLength(c, name, call.Args) {
				p = &part{name: name, parts: partsOf(c, call.Args)}
			}
		}
		parts = append(parts, p)
	}
	return parts
}

func givesLength(c *check.Checker, name *syntax.Name, args []syntax.Expr) bool {
	switch item := c.Lookup(name).(type) {
	case *check.Array:
		return item.Type.Arithmetic()
	case *check.Procedure, *check.FormalProcedure:
		return true
	case check.Builtin:
		_, numeral := args[0].(*syntax.Number)
		return slices.Contains(sizeFunctions, name.Text) && (!numeral || len(args) > 1)
	}
	return false
}

// measure evaluates the lengths of a part and of all within it.
func (p *part) measure(c *check.Checker, steps *ir.Steps) ir.Expr {
	var length ir.Expr = ir.Int(0)
	if p.size != nil {
		length = c.Bound(p.size)
	}
	for _, inner := range p.parts {
		length = ir.Bin(ir.Add, length, inner.measure(c, steps))
	}
	if n, constant := ir.IntValue(length); !constant || n < 1 || n > ir.MaxString {
		length = c.Call("declared_length", length)
	}
	p.length = steps.Hold(length)
	return p.length
}

// eachNamed visits the named substrings, each with its offset in the whole string if that has been measured.
func (p *part) eachNamed(offset ir.Expr, visit func(named *part, offset ir.Expr)) {
	for _, inner := range p.parts {
		if inner.name != nil {
			visit(inner, offset)
		}
		inner.eachNamed(offset, visit)
		if inner.length != nil {
			offset = ir.Bin(ir.Add, offset, inner.length)
		}
	}
}

func (d *stringDeclaration) Declare(c *check.Checker) {
	for _, segment := range d.segments {
		for _, name := range segment.Names {
			whole := &part{parts: partsOf(c, segment.parts)}
			if segment.Bounds == nil {
				d.declareString(c, name, whole)
			} else {
				d.declareArray(c, syntax.Segment{Names: []*syntax.Name{name}, Bounds: segment.Bounds}, whole)
			}
		}
	}
}

func (d *stringDeclaration) declareString(c *check.Checker, name *syntax.Name, whole *part) {
	declare := func(name *syntax.Name) ir.Expr {
		view := c.Scope().Variable(name.Text, ir.String, d.own)
		c.Bind(name, check.Value{X: view})
		return view
	}
	view := declare(name)
	whole.eachNamed(ir.Int(0), func(p *part, _ ir.Expr) { p.place = declare(p.name) })
	c.Scope().OnEntry(func() {
		var steps ir.Steps
		steps.Add(check.Line(name))
		shape := steps.Hold(c.Call("new_view", ir.Int(0), whole.measure(c, &steps), ir.Truth(false)))
		steps.Add(&ir.Assign{To: view, From: c.Call("blank_string", shape, c.Storage(c.Call("string_words", shape), d.own))})
		whole.eachNamed(ir.Int(0), func(p *part, offset ir.Expr) {
			steps.Add(&ir.Assign{To: p.place, From: c.Call("substring", view, offset, p.length)})
		})
		c.Initially(d.own, steps.Stmt())
	})
}

// declareArray makes each named substring a string array of its own, on the same storage (3.4.1).
func (d *stringDeclaration) declareArray(c *check.Checker, segment syntax.Segment, whole *part) {
	array := c.DeclareArrays(segment, check.Elements{
		Type: ir.String, Own: d.own,
		Length: func(steps *ir.Steps) ir.Expr { return whole.measure(c, steps) },
		Placed: func(array *check.Array, steps *ir.Steps) {
			whole.eachNamed(ir.Int(0), func(p *part, offset ir.Expr) {
				steps.Add(c.Do("part_of_array", p.place, array.Dope, offset, p.length))
			})
		},
	})[0]
	whole.eachNamed(ir.Int(0), func(p *part, _ ir.Expr) {
		p.place = c.NewDope(p.name.Text, len(segment.Bounds), d.own)
		c.Bind(p.name, &check.Array{Type: ir.String, Dope: p.place, Shape: array.Shape})
	})
}

// divide is the two subscripts around the colon in S(i,n:j,k).
type divide struct {
	syntax.Pos
	before, after syntax.Expr
}

func (d *divide) Item(c *check.Checker) check.Item {
	return check.Value{X: c.Fail(d, syntax.MisplacedColon, "only the subscripts of a string array are parted by a colon")}
}

// substring gives a meaning to S(i), S(i,n) and S(i,n:j,k) (4.4).
func substring(c *check.Checker, item check.Item, call *syntax.Apply) check.Item {
	args := call.Args
	if array, ok := item.(*check.Array); ok {
		i := slices.IndexFunc(args, func(x syntax.Expr) bool { _, is := x.(*divide); return is })
		if i < 0 {
			return nil
		}
		colon := args[i].(*divide)
		item = array.Element(c, call, append([]syntax.Expr{colon.after}, args[i+1:]...))
		args = append(args[:i:i], colon.before)
	}
	valuer, ok := item.(check.Valuer)
	if !ok {
		return nil
	}
	whole := valuer.Value(c, call)
	if !whole.Type().Is(ir.String) {
		return nil
	}
	if len(args) != 1 && len(args) != 2 {
		return check.Value{X: c.Fail(call, syntax.ImproperString, "a substring has a first position, and may have a length")}
	}
	var length ir.Expr = ir.Int(1)
	if len(args) == 2 {
		length = c.Typed(args[1], ir.Integer)
	}
	return check.Value{X: c.Call("substring", whole, ir.Bin(ir.Sub, c.Typed(args[0], ir.Integer), ir.Int(1)), length)}
}

// transfer adds the transfer functions between strings and numbers (5.3, 5.3.1).
func transfer(c *check.Checker, at syntax.Node, x ir.Expr, to ir.Type) ir.Expr {
	switch from := x.Type(); {
	case from.Is(ir.String) && to.Is(ir.Integer):
		return c.Call("string_to_integer", x)
	case to.Is(ir.String) && from.Is(ir.Integer, ir.Real, ir.Double):
		// The digits are static, because the view may outlive the thunk that makes it.
		digits := &ir.Address{X: &ir.Var{T: ir.Integer, Words: 2, Static: true}}
		return c.Call("integer_to_string", c.Convert(at, x, ir.Integer), digits)
	}
	return nil
}
