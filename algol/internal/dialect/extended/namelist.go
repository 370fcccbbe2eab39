package extended

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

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
