package algol60

import (
	"strings"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// environment is appendix 2 of the Modified Report.
var environment = map[string]check.Item{
	"abs": check.Numeric(abs), "iabs": check.FromLibrary("iabs"), "sign": check.Sign, "entier": check.Entier,
	"sqrt": check.Analytic("sqrt"), "sin": check.Analytic("sin"), "cos": check.Analytic("cos"),
	"arctan": check.Analytic("arctan"), "ln": check.Analytic("ln"), "exp": check.Analytic("exp"),

	"stop": check.FromLibrary("finish"), "fault": check.FromLibrary("program_fault"),

	"inchar": check.FromLibrary("inchar"), "ininteger": check.FromLibrary("ininteger"), "inreal": check.FromLibrary("inreal"),
	"outchar": check.FromLibrary("outchar"), "outinteger": check.FromLibrary("outinteger"), "outreal": check.FromLibrary("outreal"),
	"outstring": check.FromLibrary("outstring"), "outterminator": check.FromLibrary("outterminator"),
	"length": check.FromLibrary("character_count"),

	"maxint": check.FromLibrary("maxint"), "epsilon": check.FromLibrary("epsilon"),
	"maxreal": check.FromLibrary("maxreal"), "minreal": check.FromLibrary("minreal"),
}

// standard knows the environment in capitals too, for programs that have no small letters.
func standard(name string) check.Item {
	if name == strings.ToUpper(name) {
		name = strings.ToLower(name)
	}
	return environment[name]
}

// abs is real (Revised Report 3.2.4). That of an integer is held in a double, to keep all its digits.
func abs(c *check.Checker, at syntax.Node, x ir.Expr) ir.Expr {
	if x.Type().Is(ir.Integer) {
		x = c.Convert(at, x, ir.Double)
	}
	return &ir.Unary{Op: ir.Abs, X: x}
}
