package algol60

import (
	"strings"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

type routine = check.FromLibrary

var environment = map[string]check.Item{
	// Modified Report, appendix 2
	"abs": check.RealAbs, "iabs": routine("iabs"), "sign": check.Sign, "entier": check.ExactEntier,
	"sqrt": check.Analytic("sqrt"), "sin": check.Analytic("sin"), "cos": check.Analytic("cos"),
	"arctan": check.Analytic("arctan"), "ln": check.Analytic("ln"), "exp": check.Analytic("exp"),
	"stop": routine("finish"), "fault": routine("program_fault"),
	"inchar": routine("inchar"), "ininteger": routine("ininteger"), "inreal": routine("inreal"),
	"outchar": routine("outchar"), "outinteger": routine("outinteger"), "outreal": routine("outreal"),
	"outstring": routine("outstring"), "outterminator": routine("outterminator"), "length": routine("character_count"),
	"maxint": routine("maxint"), "maxreal": routine("maxreal"), "minreal": routine("minreal"), "epsilon": routine("epsilon"),

	// The IFIP procedures of 1964
	"insymbol": routine("inchar"), "outsymbol": routine("outchar"), "inarray": routine("inarray"), "outarray": routine("outarray"),

	// GNU MARST
	"print": check.Builtin{Translate: printValues}, "inline": check.Builtin{Translate: refuseInline},

	// NASE A60
	"vprint": check.Builtin{Translate: printRow, Passed: []ir.Type{ir.Any}}, "pi": routine("circle_ratio"), "rand": routine("random_fraction"),

	// jff-algol
	"newline": routine("outnewline"), "space": routine("outterminator"), "random": routine("random_fraction"), "fabs": check.RealAbs,
	"i_lwb": routine("least_subscript"), "r_lwb": routine("least_subscript"), "b_lwb": routine("least_subscript"),
	"i_upb": routine("greatest_subscript"), "r_upb": routine("greatest_subscript"), "b_upb": routine("greatest_subscript"),

	// Racket
	"printn": routine("print_bare"), "printnln": routine("print_line"), "prints": routine("print_bare"), "printsln": routine("print_line"),
}

// standard knows the environment in capitals too, for programs that have no small letters.
func standard(name string) check.Item {
	if name == strings.ToUpper(name) {
		name = strings.ToLower(name)
	}
	return environment[name]
}

// printValues is GNU MARST's print, which names each parameter that is an identifier.
func printValues(c *check.Checker, call *syntax.Apply) check.Item {
	var body []ir.Stmt
	for _, x := range call.Args {
		title := ""
		if name, ok := x.(*syntax.Name); ok {
			title = name.Text
		}
		body = append(body, c.Do("print_named", c.String(x, title, true), c.Describe(x, c.Item(x))))
	}
	return check.Action{Stmt: ir.Do(body...)}
}

// printRow is NASE A60's vprint, which puts its parameters on one line.
func printRow(c *check.Checker, call *syntax.Apply) check.Item {
	var body []ir.Stmt
	for _, x := range call.Args {
		body = append(body, c.Do("print_column", check.ToAny(c.Value(x))))
	}
	return check.Action{Stmt: ir.Do(append(body, c.Do("outnewline", ir.Int(1)))...)}
}

func refuseInline(c *check.Checker, call *syntax.Apply) check.Item {
	return check.Value{X: c.Fail(call, syntax.ImproperCall, "inline holds code in C, which an 1108 cannot run")}
}
