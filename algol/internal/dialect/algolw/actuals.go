package algolw

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// actual returns what a call stores for one parameter (7.3.2.2).
func actual(c *check.Checker, f *syntax.Formal, x syntax.Expr) ir.Expr {
	item := c.Item(x)
	if unknown, ok := item.(*check.ByName); ok && unknown.Type.Is(ir.Any) {
		return conform(c, f, unknown.Descriptor)
	}
	switch {
	case f.Class == syntax.ArrayClass:
		return passArray(c, f, x, item)
	case f.Class == syntax.ProcedureClass:
		return passProcedure(c, f, x, item)
	case !f.ByValue:
		return passName(c, f, x, item)
	}
	value := assigned(c, x, c.ValueOf(x, item), f.Type, parameterType)
	if passingOf(f).last {
		return value
	}
	return preserved(c, value)
}

func passArray(c *check.Checker, f *syntax.Formal, at syntax.Node, item check.Item) ir.Expr {
	rank := passingOf(f).rank
	switch a, ok := item.(array); {
	case !ok && check.IsInvalid(c.ValueOf(at, item)):
	case !ok || !same(f.Type, a.Type):
		c.Errors.Add(at, mismatchedParameter, "%s is an array, each of whose elements is %s", f.Text, typeName(f.Type))
	case a.rank() != rank:
		c.Errors.Add(at, syntax.DimensionCount, "%s has %d, and this has %d", f.Text, rank, a.rank())
	default:
		return a.Dope
	}
	return number(0)
}

// passProcedure takes a procedure, or a statement or an expression for one without parameters (Notes I.10.2).
func passProcedure(c *check.Checker, f *syntax.Formal, at syntax.Node, item check.Item) ir.Expr {
	wanted := signatureOfFormal(f)
	given, named := signatureOf(item)
	if !named {
		value := c.ValueOf(at, item)
		if check.IsInvalid(value) {
			return number(0)
		}
		item, given = parameterless(value), signature{returns: value.Type(), listed: true}
	}
	if !wanted.accepts(given) {
		c.Errors.Add(at, mismatchedParameter, "%s does not agree with the specification of the procedure %s", check.Spelling(at), f.Text)
		return number(0)
	}
	return closureOf(c.Describe(at, item))
}

func closureOf(descriptor ir.Expr) ir.Expr { return descriptor.(*ir.Join).Parts[0] }

// parameterless returns a procedure that evaluates x.
func parameterless(x ir.Expr) *standard {
	return &standard{returns: x.Type(), apply: func(*check.Checker, []ir.Expr) ir.Expr { return x }}
}

// passName takes a parameter that is called by name or by result.
func passName(c *check.Checker, f *syntax.Formal, at syntax.Node, item check.Item) ir.Expr {
	how, value := passingOf(f), c.ValueOf(at, item)
	switch t := value.Type(); {
	case t.Is(ir.Invalid):
	case !isVariable(item) && how.result:
		c.Errors.Add(at, resultNotVariable, "%s is a result, and this is not a variable", f.Text)
	case !isVariable(item) || !how.result && isWidenedElement(c, at, f.Type, t):
		if assignable(c, at, f.Type, t, parameterType) {
			return describeValue(c, at, exactly(c, at, value, f.Type))
		}
	case how.result:
		if assignable(c, at, t, f.Type, parameterType) && (!how.value || assignable(c, at, f.Type, t, parameterType)) {
			return c.Describe(at, item)
		}
	case same(f.Type, t):
		return c.Describe(at, item)
	default:
		c.Errors.Add(at, mismatchedParameter, "%s is %s called by name, and this variable is %s", f.Text, typeName(f.Type), typeName(t))
	}
	return ir.Zero(ir.Descriptor)
}

// isWidenedElement reports whether a subscripted variable of an early program is passed as an
// expression of another type. 7.3.2.2 forbids that, but the manual's own examples do it (6.2.3).
func isWidenedElement(c *check.Checker, at syntax.Node, formal, actual ir.Type) bool {
	_, subscripted := at.(*syntax.Apply)
	return subscripted && settingsOf(c).early && formal.Arithmetic() && formal != actual && fits(formal, actual)
}

// describeValue returns the descriptor of an expression that is not a variable.
func describeValue(c *check.Checker, at syntax.Node, x ir.Expr) ir.Expr {
	switch x.Type().Base() {
	case ir.Void:
		return parameterless(x).Describe(c, at)
	case ir.String:
		x = readOnly(x)
	}
	return c.Describe(at, check.Value{X: x})
}

// describeUnspecified passes a parameter to a formal procedure whose own are not listed.
func describeUnspecified(c *check.Checker, x syntax.Expr) ir.Expr {
	item := c.Item(x)
	if _, describes := item.(check.Describer); isVariable(item) || describes && !isBuiltin(item) {
		return c.Describe(x, item)
	}
	value := c.ValueOf(x, item)
	if value.Type().Is(ir.Label) {
		value = c.Fail(x, mismatchedParameter, "a label cannot be a parameter, but a GO TO statement can")
	}
	return describeValue(c, x, value)
}

func isBuiltin(item check.Item) bool {
	_, ok := item.(check.Builtin)
	return ok
}

// describePassed passes a parameter to a formal procedure whose own are listed.
func describePassed(c *check.Checker, f *syntax.Formal, x syntax.Expr, steps *ir.Steps) ir.Expr {
	value := actual(c, f, x)
	switch {
	case f.Class == syntax.ArrayClass:
		return ir.Describe(ir.ArrayKind, f.Type, value)
	case f.Class == syntax.ProcedureClass:
		return ir.Describe(ir.ProcedureKind, f.Type, value)
	case !f.ByValue:
		return value
	}
	held := steps.Var(f.Type)
	return ir.Describe(ir.ConstantKind, f.Type, &ir.Seq{Do: []ir.Stmt{&ir.Assign{To: held, From: value}}, Value: &ir.Address{X: held}})
}

// conform is actual, in a procedure that has been called as a formal one and so has only descriptors.
func conform(c *check.Checker, f *syntax.Formal, descriptor ir.Expr) ir.Expr {
	how, code := passingOf(f), number(f.Type.Code)
	if f.Class == syntax.ArrayClass {
		return c.Call("w_conform_array", descriptor, code, number(how.rank))
	}
	gives := f.Class == syntax.SimpleClass && !f.ByValue
	checked := c.Call("w_conform", descriptor, code, ir.Truth(how.value || !how.result), ir.Truth(gives))
	if gives {
		return checked
	}
	var steps ir.Steps
	steps.Add(&ir.Eval{X: checked})
	if f.Type.Is(ir.Void) {
		return steps.Then(ir.PartOf(ir.Integer, descriptor, 0))
	}
	value := c.Fetch(descriptor, f.Type.Base())
	switch {
	case f.Class == syntax.ProcedureClass:
		value = &ir.Cond{
			If:   ir.Bin(ir.Eq, c.Call("kind_of", descriptor), number(int(ir.ProcedureKind))),
			Then: ir.PartOf(ir.Integer, descriptor, 0),
			Else: closureOf(parameterless(value).Describe(c, f)),
		}
	case f.Type.Is(ir.String):
		value = copyOf(c, value, f.Type, &steps)
	default:
		value = exactly(c, f, value, f.Type)
	}
	return steps.Then(value)
}
