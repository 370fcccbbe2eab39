package algolw

import (
	"slices"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// fortranProcedure has the body FORTRAN "name". It is passed the address of each parameter.
type fortranProcedure struct {
	linked  *check.Linked
	formals []*syntax.Formal
}

func (p *fortranProcedure) Value(c *check.Checker, at syntax.Node) ir.Expr { return callBare(c, at, p) }

func (p *fortranProcedure) Apply(c *check.Checker, call *syntax.Apply) check.Item {
	if !hasArguments(c, call, len(p.formals)) {
		return check.Value{X: check.Invalid}
	}
	checked := *call
	checked.Args = slices.Clone(call.Args)
	for i, x := range call.Args {
		checked.Args[i] = &check.Ready{Pos: x.At(), Meaning: fortranArgument(c, p.formals[i], x)}
	}
	return p.linked.Apply(c, &checked)
}

// fortranArgument returns an actual parameter in the very type of its formal, since FORTRAN converts nothing.
func fortranArgument(c *check.Checker, f *syntax.Formal, x syntax.Expr) check.Item {
	item := c.Item(x)
	_, named := x.(*syntax.Name)
	if whole, ok := item.(array); ok && named && f.Class == syntax.ArrayClass {
		passArray(c, f, x, item)
		return whole.Array
	}
	if f.Class != syntax.SimpleClass {
		return check.Value{X: c.Fail(x, mismatchedParameter, "FORTRAN takes only simple values and whole arrays")}
	}
	value := c.ValueOf(x, item)
	if f.ByValue || !isVariable(item) && !passingOf(f).result {
		return check.Value{X: assigned(c, x, value, f.Type, parameterType)}
	}
	if !check.IsInvalid(value) && (!isVariable(item) || !same(f.Type, value.Type())) {
		return check.Value{X: c.Fail(x, mismatchedParameter, "%s needs a variable that is %s", f.Text, typeName(f.Type))}
	}
	if _, field := item.(*fieldVariable); field {
		return check.Variable{Place: value}
	}
	return item
}
