package os360

import (
	"strings"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// environment returns the standard functions and the procedures of section 6, for reals of type t.
func environment(t ir.Type, length string) map[string]check.Item {
	items := map[string]check.Item{"ABS": check.RealAbs, "SIGN": check.Sign, "ENTIER": check.ExactEntier}
	for _, name := range strings.Fields("sqrt sin cos arctan ln exp") {
		f := check.Numeric(func(c *check.Checker, at syntax.Node, x ir.Expr) ir.Expr {
			return c.Call(t.String()+"_"+name, c.Convert(at, x, t))
		})
		f.Passed = []ir.Type{t}
		items[strings.ToUpper(name)] = f
	}
	for name, routine := range map[string]string{
		"INSYMBOL": "read_symbol", "OUTSYMBOL": "write_symbol",
		"ININTEGER": "read_integer", "OUTINTEGER": "write_integer",
		"INREAL": "read_" + length, "OUTREAL": "write_" + length,
		"INBOOLEAN": "read_boolean", "OUTBOOLEAN": "write_boolean",
		"INTARRAY": "read_integers", "OUTTARRAY": "write_integers",
		"INARRAY": "read_" + length + "_array", "OUTARRAY": "write_" + length + "_array",
		"INBARRAY": "read_booleans", "OUTBARRAY": "write_booleans",
		"OUTSTRING": "write_symbols", "LENGTH": "character_count",
		"SYSACT": "sysact", "PUT": "put_list", "GET": "get_list",
	} {
		items[name[:min(len(name), representation.Significant)]] = check.FromLibrary(routine)
	}
	return items
}
