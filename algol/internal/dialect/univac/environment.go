package univac

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// environment is appendix B.
var environment = map[string]check.Item{
	"SQRT": analytic("sqrt"), "EXP": analytic("exp"), "LN": analytic("ln"),
	"SIN": analytic("sin"), "COS": analytic("cos"), "TAN": analytic("tan"),
	"SINH": analytic("sinh"), "COSH": analytic("cosh"), "TANH": analytic("tanh"),
	"ARCSIN": generic(check.Analytic("arcsin"), ir.Double),
	"ARCCOS": generic(check.Analytic("arccos"), ir.Double),
	"ARCTAN": generic(check.Analytic("arctan"), ir.Double),

	"ABS":  generic(check.Abs, ir.Integer, ir.Double, ir.Complex),
	"SIGN": generic(check.Sign, ir.Double), "ENTIER": generic(check.Entier, ir.Integer, ir.Double),
	"MAX": check.Extremum(ir.Gt), "MIN": check.Extremum(ir.Lt), "MOD": mod(),

	"INTEGER": check.Round, "REAL": check.RealPart, "DOUBLE": generic(check.Transfer(ir.Double), ir.Integer, ir.Double),
	"COMPLEX": check.MakeComplex, "IMAGINARY": generic(check.ImaginaryPart, ir.Complex),

	"ALPHABETIC": ofString("alphabetic"), "NUMERIC": ofString("numeric"),
	"LENGTH": ofString("string_length"), "RANK": ofString("rank_of"),
	"CLOCK": check.FromLibrary("clock"),

	"READ": check.Builtin{Translate: read}, "WRITE": check.Builtin{Translate: write},
	"POSITION": check.Builtin{Translate: position}, "REWIND": check.Builtin{Translate: rewind},
	"MARGIN": check.Builtin{Translate: margin},

	"CARDS": device("CARDS"), "PRINTER": device("PRINTER"), "PUNCH": device("PUNCH"),
	"FILE": device("FILE"), "TAPE": device("TAPE"), "DRUM": device("DRUM"),
	"APRINTER": device("APRINTER"), "APUNCH": device("APUNCH"),
	"KEY": modifier("KEY"), "EOF": modifier("EOF"), "EOI": modifier("EOI"), "INTERLOCK": modifier("INTERLOCK"),
}

func analytic(name string) check.Builtin { return generic(check.Analytic(name), ir.Double, ir.Complex) }

// generic lets a function that is itself a parameter take some types besides real.
// It finds out which it has been given when it is called.
func generic(f check.Builtin, types ...ir.Type) check.Builtin {
	return check.Builtin{Passed: []ir.Type{ir.Any}, Translate: func(c *check.Checker, call *syntax.Apply) check.Item {
		if len(call.Args) != 1 {
			return f.Translate(c, call)
		}
		passed, ok := call.Args[0].(*check.Ready)
		if !ok {
			return f.Translate(c, call)
		}
		var steps ir.Steps
		x := steps.Hold(c.Value(passed))
		as := func(t ir.Type) ir.Expr {
			typed := &check.Ready{Pos: call.Pos, Meaning: check.Value{X: c.Convert(call, x, t)}}
			return check.ToAny(c.ValueOf(call, f.Translate(c, &syntax.Apply{Pos: call.Pos, X: call.X, Args: []syntax.Expr{typed}})))
		}
		value := as(ir.Real)
		for _, t := range types {
			value = &ir.Cond{If: ir.Bin(ir.Eq, ir.PartOf(ir.Integer, x, 0), ir.Int(int64(t.Code))), Then: as(t), Else: value}
		}
		return check.Value{X: steps.Then(value)}
	}}
}

func mod() check.Builtin {
	f := check.Function(2, func(c *check.Checker, at syntax.Node, args []ir.Expr) ir.Expr {
		for i, x := range args {
			if args[i] = c.TryConvert(at, x, ir.Integer); args[i] == nil {
				return c.WrongArgument(at, x)
			}
		}
		return ir.Bin(ir.Rem, args[0], args[1])
	})
	f.Passed = []ir.Type{ir.Integer, ir.Integer}
	return f
}

func ofString(routine string) check.Builtin {
	f := check.Function(1, func(c *check.Checker, at syntax.Node, args []ir.Expr) ir.Expr {
		if !args[0].Type().Is(ir.String) {
			return c.WrongArgument(at, args[0])
		}
		return c.Call(routine, args[0])
	})
	f.Passed = []ir.Type{ir.String}
	return f
}

// margin takes a control string (9.8.3.4), or three numbers and any message (F.5).
func margin(c *check.Checker, call *syntax.Apply) check.Item {
	args := call.Args
	switch len(args) {
	case 1:
		return check.Action{Stmt: c.Do("margin", c.Typed(args[0], ir.String))}
	case 3:
		args = append(args[:3:3], &syntax.Text{Pos: call.Pos})
	case 4:
	default:
		return check.Value{X: c.Fail(call, syntax.ImproperCall, "MARGIN takes a control string, or three numbers and any message")}
	}
	return check.Action{Stmt: c.Do("margin_lines",
		c.Typed(args[0], ir.Integer), c.Typed(args[1], ir.Integer), c.Typed(args[2], ir.Integer), c.Typed(args[3], ir.String))}
}
