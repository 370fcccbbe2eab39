package system

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// common is what every declaration has.
type common struct {
	syntax.Pos
	public bool
}

// symbol returns the external name of something that the declaration declares, if it has one.
func (d common) symbol(name *syntax.Name) string {
	if !d.public {
		return ""
	}
	return ir.LibrarySymbol(name.Text)
}

// definition is a constant and its value, or a variable or a field and any length.
type definition struct {
	name  *syntax.Name
	t     ir.Type
	value syntax.Expr
}

// Constants and layouts are found through the catalogue, and not through a scope.
type (
	constants struct {
		common
		list []definition
	}

	layout struct {
		common
		name   *syntax.Name
		fields []definition
	}
)

func (*constants) Declare(*check.Checker) {}
func (*layout) Declare(*check.Checker)    {}

type variables struct {
	common
	list []definition
}

func (d *variables) Declare(c *check.Checker) {
	for _, v := range d.list {
		if v.value == nil {
			variable := c.Scope().Variable(v.name.Text, v.t, false)
			variable.Symbol = d.symbol(v.name)
			c.Bind(v.name, check.Variable{Place: variable})
			continue
		}
		buffer := &ir.Var{Name: v.name.Text, T: v.t, Words: integer(c, v.value), Symbol: d.symbol(v.name)}
		c.Bind(v.name, check.Value{X: &ir.Address{X: c.Scope().Var(buffer)}})
	}
}

// constant returns the value of an expression that must be known when compiling.
func constant(c *check.Checker, at syntax.Node, x ir.Expr) *ir.Const {
	known, ok := x.(*ir.Const)
	if !ok {
		c.Errors.Add(at, syntax.ImproperDeclaration, "this must be a constant")
		return ir.Zero(x.Type())
	}
	return known
}

func integer(c *check.Checker, x syntax.Expr) int {
	return int(constant(c, x, c.Typed(x, ir.Integer)).Words[0].Int())
}

type table struct {
	common
	t      ir.Type
	name   *syntax.Name
	values []syntax.Expr
}

func (d *table) Declare(c *check.Checker) {
	v := &ir.Var{Name: d.name.Text, T: d.t, Static: true}
	for _, x := range d.values {
		v.Data = append(v.Data, constant(c, x, c.Typed(x, d.t)).Words...)
	}
	c.Bind(d.name, pointer{&ir.Address{X: v}, d.t})
}

// pointer is the address of a row of values.
type pointer struct {
	address ir.Expr
	t       ir.Type
}

func (p pointer) Value(*check.Checker, syntax.Node) ir.Expr { return p.address }

func (p pointer) Apply(c *check.Checker, call *syntax.Apply) check.Item {
	if !call.Bracket || len(call.Args) != 1 {
		return check.Value{X: c.Fail(call, syntax.MisusedArray, "an address takes one subscript, in square brackets")}
	}
	offset := ir.Bin(ir.Mul, c.Typed(call.Args[0], ir.Integer), ir.Int(int64(p.t.Words())))
	if _, known := offset.(*ir.Const); known {
		return check.Variable{Place: &ir.Mem{T: p.t, Address: ir.Bin(ir.Add, p.address, offset)}}
	}
	return check.Variable{Place: &ir.Mem{T: p.t, Address: ir.Bin(ir.Add, offset, p.address)}}
}

type procedure struct {
	common
	heading *syntax.Procedure // without a body if that is in assembler
	pure    bool
}

func (d *procedure) Declare(c *check.Checker) {
	if d.heading.Body != nil {
		proc := c.DeclareProcedure(d.heading).Proc
		proc.Symbol, proc.Pure = d.symbol(d.heading.Name), d.pure
	}
}

// selection is "record.field".
type selection struct {
	*syntax.Name
	record syntax.Expr
}

// field is the meaning of the name after the period.
type field struct {
	t      ir.Type
	offset int
	row    bool
}

func (s *selection) Item(c *check.Checker) check.Item {
	f, ok := c.Lookup(&syntax.Name{Text: "." + s.Text}).(field)
	if !ok {
		return check.Value{X: c.Fail(s, syntax.UndefinedVariable, "no layout has a field %s", s.Text)}
	}
	return f.Of(c.Typed(s.record, ir.Integer))
}

func (f field) Of(record ir.Expr) check.Item {
	place := ir.At(f.t, record, f.offset)
	if f.row {
		return pointer{place.(*ir.Mem).Address, f.t}
	}
	return check.Variable{Place: place}
}

// leave is "return".
type leave struct {
	syntax.Pos
	value syntax.Expr
}

func (s *leave) Translate(c *check.Checker) ir.Stmt {
	t := c.Scope().Procedure().Proc.Returns
	if (s.value == nil) != t.Is(ir.Void) {
		c.Errors.Add(s, syntax.ImproperResult, "the procedure gives %s", check.TypeName(t))
	}
	if s.value == nil {
		return &ir.Return{}
	}
	return &ir.Return{X: c.Typed(s.value, t)}
}
