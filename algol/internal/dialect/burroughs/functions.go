package burroughs

import (
	"strings"

	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

var environment = map[string]check.Item{
	"ABS": ofNumber(absolute), "DABS": ofNumber(absolute), "CABS": ofNumber(absolute),
	"NABS": ofNumber(func(c *check.Checker, at syntax.Node, x ir.Expr) ir.Expr { return ir.Negate(absolute(c, at, x)) }),
	"SIGN": byLibrary("sign_of"), "ENTIER": byLibrary("entier"), "COTAN": byLibrary("cotangent"),
	"GAMMA": byLibrary("gamma"), "LNGAMMA": byLibrary("ln_gamma"), "ERF": byLibrary("erf"), "ERFC": byLibrary("erfc"),
	"INTEGERT": ofNumber(truncated), "DINTEGER": byLibrary("whole_nearest"),
	"SINGLE": converting(ir.Double), "NORMALIZE": converting(ir.Double), "DOUBLE": byArity(converting(doubleType), ofCharacters("pointed_number", doubleType)),
	"INTEGER": byArity(ofNumber(rounded), ofCharacters("pointed_number", ir.Integer)),
	"REAL":    byArity(check.Function(1, realOf), ofCharacters("pointed_word", ir.Double)),
	"BOOLEAN": check.Function(1, booleanOf),
	"MAX":     extremum(ir.Gt), "MIN": extremum(ir.Lt), "DMAX": extremum(ir.Gt), "DMIN": extremum(ir.Lt),
	"ARCTAN2": check.Function(2, arctanOfTwo), "DARCTAN2": check.Function(2, arctanOfTwo),

	"COMPLEX": check.Function(2, makeComplex), "IMAG": ofNumber(imaginary), "CONJUGATE": ofNumber(conjugate),

	"TIME": check.FromLibrary("burroughs_time"), "RANDOM": check.FromLibrary("burroughs_random"), "WHEN": check.FromLibrary("wait_seconds"),
	"SIZE": check.Builtin{Translate: size}, "POINTER": check.Builtin{Translate: pointerFunction},
	"OFFSET": check.Function(1, offset), "DELTA": check.Function(2, delta), "DISPLAY": check.Function(1, display),
	"ALPHA": truthSetOf("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"),
}

// Each function of analysis has forms with D for a double and C for a complex, though the argument alone decides.
func init() {
	for name := range strings.FieldsSeq("sqrt exp ln log sin cos tan sinh cosh tanh arcsin arccos arctan") {
		upper := strings.ToUpper(name)
		environment[upper], environment["D"+upper] = analytic(name, ir.Double), analytic(name, doubleType)
	}
	for name := range strings.FieldsSeq("sqrt exp ln sin cos") {
		environment["C"+strings.ToUpper(name)] = analytic(name, ir.LongComplex)
	}
	for name, function := range stringFunctions {
		environment[name] = function
	}
}

// ofNumber returns a function of one number, which as a parameter takes a REAL.
func ofNumber(apply func(c *check.Checker, at syntax.Node, x ir.Expr) ir.Expr) check.Builtin {
	f := check.Function(1, func(c *check.Checker, at syntax.Node, args []ir.Expr) ir.Expr {
		x := c.Arithmetic(at, numeric(c, at, args[0]))
		if check.IsInvalid(x) {
			return x
		}
		return apply(c, at, x)
	})
	f.Passed = []ir.Type{ir.Double}
	return f
}

func byLibrary(routine string) check.Builtin {
	return ofNumber(func(c *check.Checker, at syntax.Node, x ir.Expr) ir.Expr {
		return c.Call(routine, c.Convert(at, x, ir.Double))
	})
}

func converting(t ir.Type) check.Builtin {
	return ofNumber(func(c *check.Checker, at syntax.Node, x ir.Expr) ir.Expr { return c.Convert(at, x, t) })
}

// byArity returns a function that has one meaning with one parameter, and another with two.
func byArity(one, two check.Builtin) check.Builtin {
	return check.Builtin{Translate: func(c *check.Checker, call *syntax.Apply) check.Item {
		if len(call.Args) == 2 {
			return two.Translate(c, call)
		}
		return one.Translate(c, call)
	}}
}

func analytic(name string, t ir.Type) check.Builtin {
	shared := check.Analytic(name)
	return ofNumber(func(c *check.Checker, at syntax.Node, x ir.Expr) ir.Expr {
		t, _ := c.Common(t, x.Type())
		argument := family.Known(at, check.Value{X: c.Convert(at, x, t)})
		value := c.ValueOf(at, shared.Translate(c, &syntax.Apply{Pos: at.At(), X: at, Args: []syntax.Expr{argument}}))
		return c.Convert(at, value, t)
	})
}

func absolute(c *check.Checker, _ syntax.Node, x ir.Expr) ir.Expr {
	if x.Type().Is(ir.LongComplex) {
		return c.Call("complex_abs", x)
	}
	return &ir.Unary{Op: ir.Abs, X: x}
}

func rounded(c *check.Checker, at syntax.Node, x ir.Expr) ir.Expr {
	return c.Call("entier", c.Call("whole_nearest", c.Convert(at, x, ir.Double)))
}

func truncated(c *check.Checker, at syntax.Node, x ir.Expr) ir.Expr {
	return c.Call("entier", c.Call("whole_part", c.Convert(at, x, ir.Double)))
}

func realOf(c *check.Checker, at syntax.Node, args []ir.Expr) ir.Expr {
	switch x := args[0]; {
	case x.Type().Is(ir.Boolean):
		return c.Call("bits_of_truth", x)
	case x.Type().Is(ir.LongComplex):
		return ir.PartOf(ir.Double, x, 0)
	}
	return c.Convert(at, args[0], ir.Double)
}

func booleanOf(c *check.Checker, at syntax.Node, args []ir.Expr) ir.Expr {
	return c.Call("truth_of_bits", c.Convert(at, args[0], ir.Double))
}

func arctanOfTwo(c *check.Checker, at syntax.Node, args []ir.Expr) ir.Expr {
	return c.Call("arctan_of_two", c.Convert(at, args[0], ir.Double), c.Convert(at, args[1], ir.Double))
}

func makeComplex(c *check.Checker, at syntax.Node, args []ir.Expr) ir.Expr {
	return &ir.Join{T: ir.LongComplex, Parts: []ir.Expr{c.Convert(at, args[0], ir.Double), c.Convert(at, args[1], ir.Double)}}
}

func imaginary(c *check.Checker, at syntax.Node, x ir.Expr) ir.Expr {
	return ir.PartOf(ir.Double, c.Convert(at, x, ir.LongComplex), ir.Double.Words())
}

func conjugate(c *check.Checker, at syntax.Node, x ir.Expr) ir.Expr {
	var steps ir.Steps
	re, im := check.Parts(c.Convert(at, x, ir.LongComplex), &steps)
	return steps.Then(&ir.Join{T: ir.LongComplex, Parts: []ir.Expr{re, ir.Negate(im)}})
}

// extremum returns MAX (for ir.Gt) or MIN (for ir.Lt), which is an integer if all its parameters are.
func extremum(beats ir.Op) check.Builtin {
	return check.Builtin{Translate: func(c *check.Checker, call *syntax.Apply) check.Item {
		if len(call.Args) == 0 {
			return check.Value{X: c.Fail(call, syntax.ImproperCall, "%s needs parameters", check.Spelling(call))}
		}
		t, values := ir.Integer, make([]ir.Expr, len(call.Args))
		for i, x := range call.Args {
			if values[i] = numeric(c, x, c.Value(x)); !values[i].Type().Is(ir.Integer) {
				t = ir.Double
			}
		}
		var steps ir.Steps
		best, next := steps.Copy(c.Convert(call, values[0], t)), steps.Var(t)
		for i, x := range call.Args[1:] {
			steps.Add(&ir.Assign{To: next, From: c.Convert(x, values[i+1], t)},
				&ir.If{Cond: ir.Bin(beats, next, best), Then: &ir.Assign{To: best, From: next}})
		}
		return check.Value{X: steps.Then(best)}
	}}
}

func size(c *check.Checker, call *syntax.Apply) check.Item {
	if len(call.Args) != 1 {
		return check.Value{X: c.Fail(call, syntax.ImproperCall, "SIZE takes one array")}
	}
	if array := family.ArrayNamed(c, call.Args[0]); array != nil {
		return check.Value{X: c.Call("row_size", array.Dope)}
	}
	return check.Value{X: check.Invalid}
}
