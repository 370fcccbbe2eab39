package algolw

import (
	"slices"
	"strings"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// A program that names one of these deals with its own arithmetic faults, so the library does its arithmetic.
var (
	// checkNames are those of 8.3.
	checkNames = []string{"OVERFLOW", "UNDERFLOW", "MSGLEVEL"}
	// exceptionNames are the references of 1972, in the library's order.
	exceptionNames = []string{"INTOVFL", "INTDIVZERO", "OVFL", "UNFL", "DIVZERO", "SQRTERR", "EXPERR", "LNLOGERR", "SINCOSERR", "ENDFILE"}
	conditionNames = slices.Concat(checkNames, exceptionNames, []string{"EXCEPTION"})
)

// analysis gives the exception of each function of 8.2 that has one.
var analysis = map[string]string{
	"SQRT": "SQRTERR", "EXP": "EXPERR", "LN": "LNLOGERR", "LOG": "LNLOGERR", "SIN": "SINCOSERR", "COS": "SINCOSERR", "ARCTAN": "",
}

func declareConditions(c *check.Checker, at syntax.Pos, counting bool) {
	name := func(text string) *syntax.Name { return &syntax.Name{Pos: at, Text: text} }
	exception := &class{Name: name("EXCEPTION"), fields: []*field{
		{Name: name("XCPNOTED"), t: ir.Boolean}, {Name: name("XCPLIMIT"), t: ir.Integer}, {Name: name("XCPACTION"), t: ir.Integer},
		{Name: name("XCPMARK"), t: ir.Boolean}, {Name: name("XCPMSG"), t: stringType(64)},
	}}
	c.Declare(exception)
	for i, text := range exceptionNames {
		c.Bind(name(text), check.Variable{Place: ir.At(exception.maker.Returns, c.LibraryValue("w_conditions"), i)})
	}
	c.Bind(name("OVERFLOW"), c.Library("w_overflow"))
	c.Bind(name("UNDERFLOW"), c.Library("w_underflow"))
	c.Bind(name("MSGLEVEL"), routine(ir.Integer, ir.Integer, "w_message_level"))
	c.Elaborate()
	c.Scope().Enter(c.Do("w_open_conditions", exception.tag, ir.Truth(counting)))
}

var divisions = []syntax.Kind{syntax.Slash, syntax.IntDivide, syntax.Modulo}

// countedDivision divides by one in place of zero, and counts a program check (Error Messages IV).
func countedDivision(c *check.Checker, op syntax.Token, x, y ir.Expr) ir.Expr {
	if _, constant := y.(*ir.Const); constant && !ir.IsZero(y) {
		return nil
	}
	var steps ir.Steps
	if ir.HasEffects(x) || ir.HasEffects(y) {
		x = steps.Hold(x)
	}
	t, divisor := y.Type(), steps.Copy(y)
	steps.Add(&ir.If{
		Cond: c.Binary(check.Operator(op, syntax.Equal), divisor, ir.Zero(t)),
		Then: &ir.Assign{To: divisor, From: convert(c, op, c.Call("w_zero_divisor", ir.Truth(t.Is(ir.Integer))), t)},
	})
	switch {
	case qualityOf(t) == complexQuality:
		return steps.Then(c.CallComplex("complex_quotient", x, divisor))
	case op.Kind == syntax.Modulo:
		return steps.Then(ir.Bin(ir.Rem, x, divisor))
	}
	return steps.Then(ir.Bin(ir.Div, x, divisor))
}

var guardedOperations = map[syntax.Kind]int{
	syntax.Plus: 0, syntax.Minus: 1, syntax.Times: 2, syntax.Slash: 3, syntax.IntDivide: 3, syntax.Power: 4, syntax.Modulo: 5,
}

// guarded has the library do an operation whose result has type t. It does so in long precision.
func guarded(c *check.Checker, op syntax.Token, t ir.Type, x, y ir.Expr) ir.Expr {
	long := qualityOf(t).long()
	name := [...]string{"w_guarded_integer", "w_guarded_real", "w_guarded_complex"}[qualityOf(t)-1]
	return convert(c, op, c.Call(name, number(guardedOperations[op.Kind]), convert(c, op, x, long), convert(c, op, y, long)), t)
}

// analyse applies a function of analysis to a real or a long real.
func analyse(c *check.Checker, name, exception string, x ir.Expr) ir.Expr {
	name, long := strings.ToLower(name), isLong(x.Type())
	if !settingsOf(c).guarded || exception == "" {
		if long {
			return c.Call("double_"+name, x)
		}
		return c.Call("real_"+name, x)
	}
	closure := &ir.Closure{Proc: c.Library("double_" + name).(*check.Procedure).Proc}
	value := c.Call("w_guarded_function", number(slices.Index(exceptionNames, exception)), closure, x, ir.Truth(long))
	if long {
		return value
	}
	return shorten(c, value)
}
