package algolw

import (
	"maps"
	"math/big"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// standard is a standard function, whose parameters are called by value.
// Unlike the manual's (Notes I.10.3), it can itself be a parameter.
type standard struct {
	takes   []ir.Type
	returns ir.Type
	apply   func(c *check.Checker, args []ir.Expr) ir.Expr
	long    *standard // which takes its place for a long argument, whose range may be too great for it
}

func (f *standard) Apply(c *check.Checker, call *syntax.Apply) check.Item {
	if !hasArguments(c, call, len(f.takes)) {
		return check.Value{X: check.Invalid}
	}
	args, returns := make([]ir.Expr, len(f.takes)), f.returns
	for i, x := range call.Args {
		value := valueOf(c, x)
		if f.long != nil && isLong(value.Type()) {
			f, returns = f.long, stretched(f.long.returns)
		}
		args[i] = assigned(c, x, value, f.takes[i], standardType)
	}
	return check.Value{X: ir.As(returns, f.apply(c, args))}
}

func (f *standard) Value(c *check.Checker, at syntax.Node) ir.Expr { return callBare(c, at, f) }

func (f *standard) Describe(c *check.Checker, at syntax.Node) ir.Expr {
	entry := check.Builtin{Translate: f.Apply, Passed: append([]ir.Type{}, f.takes...)}
	return ir.Describe(ir.ProcedureKind, f.returns, closureOf(entry.Describe(c, at)))
}

func function(returns, takes ir.Type, apply func(*check.Checker, ir.Expr) ir.Expr) *standard {
	return &standard{takes: []ir.Type{takes}, returns: returns,
		apply: func(c *check.Checker, args []ir.Expr) ir.Expr { return apply(c, args[0]) }}
}

// routine returns a function of the library, which may take some constants after its argument.
func routine(returns, takes ir.Type, name string, more ...ir.Expr) *standard {
	return function(returns, takes, func(c *check.Checker, x ir.Expr) ir.Expr { return c.Call(name, append([]ir.Expr{x}, more...)...) })
}

func encoding(name string, length int) *standard {
	return routine(stringType(length), ir.Double, name, number(length))
}

// preset returns a predeclared variable.
func preset(name string, value *ir.Const) check.Variable {
	return check.Variable{Place: &ir.Var{Name: name, T: value.T, Static: true, Data: value.Words}}
}

func float(t ir.Type, fraction string) *ir.Const {
	exact, _ := new(big.Rat).SetString(fraction)
	value, _ := ir.Float(t, exact)
	return value
}

// environment1968 is 7.8 and 8, apart from the names of 8.3.
func environment1968() map[string]check.Item {
	names := map[string]check.Item{
		"READ": transput("w_new_card", readValue), "READON": transput("", readValue),
		"WRITE": editing(transput("w_new_line", writeValue)), "INTFIELDSIZE": check.FromLibrary("w_integer_width"),

		"ENTIER": routine(ir.Integer, ir.Double, "w_entier"), "ROUND": routine(ir.Integer, ir.Double, "w_round"),
		"TRUNCATE": routine(ir.Integer, ir.Double, "w_truncate"), "ODD": function(ir.Boolean, ir.Integer, odd),
		"BITSTRING": routine(ir.Bits, ir.Integer, "w_bitstring"), "NUMBER": routine(ir.Integer, ir.Bits, "w_number"),
		"DECODE": routine(ir.Integer, stringType(1), "w_decode"), "CODE": routine(stringType(1), ir.Integer, "w_code"),
		"TIME": routine(ir.Integer, ir.Integer, "w_time"),
	}
	inBothPrecisions := func(name string, returns, takes quality, apply func(*check.Checker, ir.Expr) ir.Expr) {
		short := function(returns.short(), takes.short(), apply)
		short.long = function(returns.long(), takes.long(), apply)
		names[name], names["LONG"+name] = short, short.long
	}
	inBothPrecisions("REALPART", realQuality, complexQuality, realPart)
	inBothPrecisions("IMAGPART", realQuality, complexQuality, imaginaryPart)
	inBothPrecisions("IMAG", complexQuality, realQuality, func(_ *check.Checker, x ir.Expr) ir.Expr { return imaginary(x) })
	inBothPrecisions("COMPLEXSQRT", complexQuality, complexQuality, complexRoot)
	for name, condition := range analysis {
		inBothPrecisions(name, realQuality, realQuality, func(c *check.Checker, x ir.Expr) ir.Expr { return analyse(c, name, condition, x) })
	}
	return names
}

// environment1972 has the later additions too, apart from the exceptions.
func environment1972() map[string]check.Item {
	names := environment1968()
	maps.Copy(names, map[string]check.Item{
		"READCARD": transput("", readCard), "WRITECARD": transput("", writeCard),
		"WRITEON": editing(transput("", writeValue)), "IOCONTROL": transput("", control),

		"I_W": check.FromLibrary("w_integer_width"), "S_W": check.FromLibrary("w_spacing"),
		"R_W": check.FromLibrary("w_real_width"), "R_D": check.FromLibrary("w_real_places"),
		"R_FORMAT": stringVariable{viewAt(&ir.Address{X: &ir.Var{T: ir.Integer, Symbol: ir.LibrarySymbol("w_real_format")}}, stringType(1))},

		"MAXINTEGER":  preset("MAXINTEGER", ir.Int(maxInteger)),
		"MAXREAL":     preset("MAXREAL", float(ir.Double, "0x.FFFFFFEp127")),
		"EPSILON":     preset("EPSILON", float(ir.Real, "0x1p-27")),
		"LONGEPSILON": preset("LONGEPSILON", float(ir.Double, "0x1p-60")),
		"PI":          preset("PI", float(ir.Double, "3.14159265358979323846")),

		"ROUNDTOREAL": function(ir.Real, ir.Double, shorten), "EXPONENT": routine(ir.Integer, ir.Double, "w_exponent"),
		"TIME": routine(ir.Integer, ir.Integer, "w_later_time"),

		"BASE10": encoding("w_base10", 12), "LONGBASE10": encoding("w_base10", 20),
		"BASE16": encoding("w_base16", 12), "LONGBASE16": encoding("w_base16", 20),
		"INTBASE10": routine(stringType(12), ir.Integer, "w_integer_base10"),
		"INTBASE16": routine(stringType(12), ir.Integer, "w_integer_base16"),
	})
	return names
}

func odd(_ *check.Checker, n ir.Expr) ir.Expr {
	return ir.Bin(ir.Ne, ir.Bin(ir.Rem, n, number(2)), number(0))
}

func realPart(_ *check.Checker, z ir.Expr) ir.Expr { return ir.PartOf(check.PartType(z.Type()), z, 0) }

func imaginaryPart(_ *check.Checker, z ir.Expr) ir.Expr {
	part := check.PartType(z.Type())
	return ir.PartOf(part, z, part.Words())
}

func complexRoot(c *check.Checker, z ir.Expr) ir.Expr { return c.CallComplex("complex_sqrt", z) }
