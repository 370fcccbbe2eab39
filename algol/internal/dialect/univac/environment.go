package univac

import (
	"strings"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// environment is appendix B.
var environment = map[string]check.Item{
	"ABS": check.Abs, "SIGN": check.Sign, "ENTIER": check.Entier,
	"MAX": check.Extremum(ir.Gt), "MIN": check.Extremum(ir.Lt),
	"MOD": check.Function(2, func(c *check.Checker, at syntax.Node, args []ir.Expr) ir.Expr {
		return ir.Bin(ir.Rem, c.Convert(at, args[0], ir.Integer), c.Convert(at, args[1], ir.Integer))
	}),

	"INTEGER": check.Round, "REAL": check.RealPart, "DOUBLE": check.Transfer(ir.Double),
	"COMPLEX": check.MakeComplex, "IMAGINARY": check.ImaginaryPart,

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

func init() {
	for _, name := range strings.Fields("sqrt exp ln sin cos tan sinh cosh tanh arcsin arccos arctan") {
		environment[strings.ToUpper(name)] = check.Analytic(name)
	}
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
