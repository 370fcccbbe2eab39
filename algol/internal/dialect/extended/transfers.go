package extended

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// editing is 11.2.4. The library's extended/rowformat.alg has the same limits.
var editing = &family.Editing{
	LongestString: 132,
	Phrases: map[byte]family.Phrase{
		'A': {Widest: 63}, 'I': {Widest: 63}, 'L': {Widest: 63}, 'D': {}, 'O': {},
		'E': {Widest: 63, Places: true}, 'F': {Widest: 63, Places: true},
		'P': {Widest: 63, Places: true}, 'R': {Widest: 63, Places: true},
		'S': {Widest: 132, Signed: true}, 'X': {Widest: 132, Unrepeated: true},
	},
}

func parseFormats(p *syntax.Parser) syntax.Decl {
	use := family.BothWays
	if p.Got("in") {
		use = family.InputOnly
	} else if p.Got("out") {
		use = family.OutputOnly
	}
	return editing.ParseDeclaration(p, use)
}

// parseTransfer parses READ, WRITE or SPACE (11.3.2, 11.3.4, 11.3.5).
func parseTransfer(p *syntax.Parser, word syntax.Token) syntax.Stmt {
	s := &family.Transfer{Pos: word.Pos, Verb: word.Text, Compiler: "use_row_format"}
	s.Reverse = s.Verb == "READ" && p.Got("reverse")
	open := p.Expect(syntax.LeftParen, family.ImproperTransfer)
	s.ParseFile(p, family.ParseControl)
	if s.Verb == "SPACE" {
		p.Expect(syntax.Comma, family.ImproperTransfer)
		s.Format = p.Expression()
	} else if p.Got(syntax.Comma) {
		s.ParseEditing(p)
	}
	p.Close(open)
	s.ParseLabels(p)
	return s
}

// namelists is a NAMELIST declaration (11.2.8). The first identifier of each is its own.
type namelists struct {
	syntax.Pos
	lists [][]*syntax.Name
}

func parseNamelists(p *syntax.Parser) syntax.Decl {
	d := &namelists{Pos: p.Pos}
	d.lists = syntax.List(p, func() []*syntax.Name {
		names := []*syntax.Name{p.Name(improperNamelist)}
		p.Expect(syntax.LeftParen, improperNamelist)
		names = append(names, p.Names(improperNamelist)...)
		p.Expect(syntax.RightParen, improperNamelist)
		return names
	})
	return d
}

// namelist is a procedure from the two words of a name to its descriptor, as the library's read_namelist wants.
type namelist struct{ proc *ir.Proc }

func (d *namelists) Declare(c *check.Checker) {
	for _, names := range d.lists {
		given := []*ir.Var{{T: ir.Bits}, {T: ir.Bits}}
		proc := c.Scope().Proc(&ir.Proc{Name: names[0].Text, Params: given, Returns: ir.Descriptor, Line: int(names[0].Line)})
		c.Bind(names[0], namelist{proc})
		c.Scope().Afterwards(func() {
			var tests []ir.Stmt
			for i, name := range names {
				words, descriptor := family.NameWords(name.Text), ir.Describe(ir.ConstantKind, ir.Format, ir.Int(0))
				if i > 0 {
					descriptor = namelistElement(c, name)
				}
				same := func(n int) ir.Expr { return ir.Bin(ir.Eq, given[n], ir.As(ir.Bits, words[n])) }
				tests = append(tests, &ir.If{Cond: ir.Bin(ir.AndThen, same(0), same(1)), Then: &ir.Return{X: descriptor}})
			}
			proc.Body = ir.Do(append(tests, &ir.Return{X: ir.Zero(ir.Descriptor)})...)
		})
	}
}

func namelistElement(c *check.Checker, name *syntax.Name) ir.Expr {
	item := family.Unwrap(c.Item(name))
	switch t := family.TypeOf(c, name, item); item.(type) {
	case *check.Array:
		return c.Describe(name, item)
	case *check.Label, check.Variable, *check.ByName, check.Value:
		if t.Is(ir.Label, ir.Invalid) {
			return ir.Describe(ir.ConstantKind, ir.Label, c.ValueOf(name, item))
		}
		if t.Arithmetic() || t.Is(ir.Boolean) {
			return c.Describe(name, item)
		}
	}
	c.Errors.Add(name, improperNamelist, "%s is not a variable, an array or a label", name.Text)
	return ir.Zero(ir.Descriptor)
}

func (n namelist) Direct(c *check.Checker, s *family.Transfer) (routine string, format ir.Expr) {
	if s.Verb != "READ" || s.List != nil {
		c.Errors.Add(s.Format, family.ImproperTransfer, "a namelist stands alone, and only in READ")
	}
	return "read_namelist", &ir.Closure{Proc: n.proc}
}
