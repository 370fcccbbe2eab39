package system

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
	"u1108/cpu/fieldata"
	"u1108/cpu/isa"
)

// intrinsic returns a builtin that needs at least n parameters.
func intrinsic(n int, translate func(c *check.Checker, args []syntax.Expr) ir.Expr) check.Builtin {
	return check.Builtin{Translate: func(c *check.Checker, call *syntax.Apply) check.Item {
		if len(call.Args) < n {
			return check.Value{X: c.Fail(call, syntax.ImproperCall, "%s takes %d parameters", check.Spelling(call), n)}
		}
		x := translate(c, call.Args)
		if ir.IsPlace(x) {
			return check.Variable{Place: x}
		}
		return check.Value{X: x}
	}}
}

func typeNamed(c *check.Checker, x syntax.Expr) ir.Type {
	t, ok := typesByName[check.Spelling(x)]
	if !ok {
		return c.Fail(x, syntax.ImproperCall, "this must be the name of a type").Type()
	}
	return t
}

func text(c *check.Checker, x syntax.Expr) string {
	literal, ok := x.(*syntax.Text)
	if !ok {
		c.Errors.Add(x, syntax.ImproperCall, "this must be a string")
		return ""
	}
	return literal.Value
}

func values(c *check.Checker, args []syntax.Expr) []ir.Expr {
	list := make([]ir.Expr, len(args))
	for i, x := range args {
		list[i] = c.Value(x)
	}
	return list
}

// bitsOf returns any value of one word as an integer.
func bitsOf(c *check.Checker, x syntax.Expr) ir.Expr { return ir.As(ir.Integer, c.Value(x)) }

func bitwise(op ir.Op) check.Builtin {
	return intrinsic(2, func(c *check.Checker, args []syntax.Expr) ir.Expr {
		return ir.Bin(op, bitsOf(c, args[0]), bitsOf(c, args[1]))
	})
}

func half(j int) check.Builtin {
	return intrinsic(1, func(c *check.Checker, args []syntax.Expr) ir.Expr { return &ir.Field{J: j, X: bitsOf(c, args[0])} })
}

var intrinsics = map[string]check.Item{
	"activity": check.Value{X: &ir.Var{T: ir.Integer, Register: isa.X8}},
	"frame":    check.Value{X: &ir.Var{T: ir.Integer, Register: isa.X10}},

	"abs": check.Abs, "double": check.Transfer(ir.Double), "real": check.Transfer(ir.Real),
	"re": check.RealPart, "im": check.ImaginaryPart,

	"band": bitwise(ir.And), "bor": bitwise(ir.Or), "bxor": bitwise(ir.Xor),
	"shl": bitwise(ir.ShiftLeft), "shr": bitwise(ir.ShiftRight), "sar": bitwise(ir.ShiftRightSigned),
	"left": half(isa.H1), "right": half(isa.H2),
	"bnot": intrinsic(1, func(c *check.Checker, args []syntax.Expr) ir.Expr {
		return &ir.Unary{Op: ir.Complement, X: bitsOf(c, args[0])}
	}),
	"sixth": intrinsic(2, func(c *check.Checker, args []syntax.Expr) ir.Expr {
		return &ir.Field{J: isa.S1 + 1 - integer(c, args[1]), X: bitsOf(c, args[0])}
	}),
	"halves": intrinsic(2, func(c *check.Checker, args []syntax.Expr) ir.Expr {
		return ir.Bin(ir.Or, ir.Bin(ir.ShiftLeft, bitsOf(c, args[0]), ir.Int(18)), bitsOf(c, args[1]))
	}),

	"address": intrinsic(1, func(c *check.Checker, args []syntax.Expr) ir.Expr { return &ir.Address{X: c.Value(args[0])} }),
	"as": intrinsic(2, func(c *check.Checker, args []syntax.Expr) ir.Expr {
		t, x := typeNamed(c, args[0]), c.Value(args[1])
		if stored, ok := x.(*ir.Mem); ok {
			return &ir.Mem{T: t, Address: stored.Address}
		}
		return ir.As(t, x)
	}),
	"part": intrinsic(3, func(c *check.Checker, args []syntax.Expr) ir.Expr {
		return ir.PartOf(typeNamed(c, args[0]), c.Value(args[1]), integer(c, args[2]))
	}),
	"join": intrinsic(2, func(c *check.Checker, args []syntax.Expr) ir.Expr {
		return &ir.Join{T: typeNamed(c, args[0]), Parts: values(c, args[1:])}
	}),

	"entry": intrinsic(1, func(c *check.Checker, args []syntax.Expr) ir.Expr {
		p, ok := c.Item(args[0]).(*check.Procedure)
		if !ok {
			return c.Fail(args[0], syntax.ImproperCall, "this must be a procedure")
		}
		return &ir.Closure{Proc: p.Proc}
	}),
	"descriptor_of": intrinsic(1, func(c *check.Checker, args []syntax.Expr) ir.Expr { return c.Describe(args[0], c.Item(args[0])) }),
	"call": intrinsic(2, func(c *check.Checker, args []syntax.Expr) ir.Expr {
		return &ir.CallClosure{T: typeNamed(c, args[0]), Closure: bitsOf(c, args[1]), Args: values(c, args[2:])}
	}),
	"er":      request(ir.Integer),
	"er_pair": request(ir.Descriptor),

	"fieldata": intrinsic(1, func(c *check.Checker, args []syntax.Expr) ir.Expr {
		return c.String(args[0], text(c, args[0]), false)
	}),
	"fieldata_word": intrinsic(1, func(c *check.Checker, args []syntax.Expr) ir.Expr {
		return ir.Word(ir.Integer, fieldata.PackFixed(text(c, args[0]), 1)[0])
	}),
}

func request(t ir.Type) check.Builtin {
	return intrinsic(1, func(c *check.Checker, args []syntax.Expr) ir.Expr {
		return &ir.Request{T: t, Symbol: text(c, args[0]), Args: values(c, args[1:])}
	})
}

// The figures that the library shares with the compiler.
func init() {
	for name, value := range map[string]int{
		"variable_kind": int(ir.VariableKind), "constant_kind": int(ir.ConstantKind),
		"expression_kind": int(ir.ExpressionKind), "element_kind": int(ir.ElementKind),
		"procedure_kind": int(ir.ProcedureKind), "array_kind": int(ir.ArrayKind), "switch_kind": int(ir.SwitchKind),

		"subscript_fault": int(ir.SubscriptFault), "dimensions_fault": int(ir.DimensionsFault),
		"argument_count_fault": int(ir.ArgumentCountFault), "parameter_fault": int(ir.ParameterFault),
		"case_fault": int(ir.CaseFault), "source_fault": int(ir.SourceFault),

		"dope_header": ir.DopeDimensions, "dimension": ir.DimensionWords,
		"view_ascii": ir.ViewASCII, "view_constant": ir.ViewConstant, "max_string": ir.MaxString,
	} {
		intrinsics[name] = check.Value{X: ir.Int(int64(value))}
	}
	for name, offset := range map[string]int{
		"origin": ir.DopeOrigin, "first": ir.DopeFirst, "type": ir.DopeType, "rank": ir.DopeRank,
		"count": ir.DopeCount, "width": ir.DopeWidth, "view": ir.DopeView,
		"below": ir.DimensionBelow, "upper": ir.DimensionUpper, "stride": ir.DimensionStride,
	} {
		intrinsics["."+name] = field{t: ir.Integer, offset: offset}
	}
	for name, t := range typesByName {
		intrinsics[name+"_type"] = check.Value{X: ir.Int(int64(t.Code))}
	}
}
