package extended

import (
	"math/big"
	"strings"

	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
	"u1108/cpu/fieldata"
	"u1108/cpu/word"
)

const (
	wordCharacters = 6
	longestString  = 4096 // 2.1.8.1
)

// environment is tables 3-1 and 3-2, with 3.2.3, 3.2.5 and the one statement whose word is not reserved.
var environment = map[string]check.Item{
	"ABS": check.Abs, "SIGN": check.Numeric(sign), "MAX": check.Extremum(ir.Gt), "MIN": check.Extremum(ir.Lt),
	"ENTIER": check.Entier, "FIXED": check.Round, "REAL": check.RealPart, "DOUBLE": check.Transfer(ir.Double),
	"COMPLEX": check.MakeComplex, "IMAGINARY": check.ImaginaryPart,
	"BOOLEAN": check.Function(1, asBoolean), "INTEGER": check.Function(1, asInteger),
	"TIME": byLibrary("time_of", ir.Integer), "RANDOM": byLibrary("next_random", ir.Real),
	"ETEST": check.Function(1, testEvent), "DELETE": check.Builtin{Translate: deleteTasks},
}

func init() {
	for _, name := range strings.Fields("sqrt exp ln sin cos tan sinh cosh tanh arcsin arccos arctan") {
		environment[strings.ToUpper(name)] = check.Analytic(name)
	}
}

func byLibrary(routine string, t ir.Type) check.Builtin {
	return check.Numeric(func(c *check.Checker, at syntax.Node, x ir.Expr) ir.Expr { return c.Call(routine, c.Convert(at, x, t)) })
}

// sign takes that of a complex number from its real part.
func sign(c *check.Checker, _ syntax.Node, x ir.Expr) ir.Expr {
	if x.Type().Is(ir.Complex) {
		x = ir.PartOf(ir.Real, x, 0)
	}
	return c.Call("sign_of", x)
}

// asBoolean keeps the bits of a word. A double is truncated first (3.2.5).
func asBoolean(c *check.Checker, at syntax.Node, args []ir.Expr) ir.Expr {
	switch x := args[0]; {
	case x.Type().Is(ir.Double):
		var steps ir.Steps
		x = steps.Hold(x)
		whole := ir.Bin(ir.Mul, c.Call("entier", &ir.Unary{Op: ir.Abs, X: x}), c.Call("sign_of", x))
		return steps.Then(ir.As(ir.Boolean, whole))
	case x.Type().Arithmetic() || x.Type().Is(ir.Boolean):
		return ir.As(ir.Boolean, x)
	}
	return c.WrongArgument(at, args[0])
}

func asInteger(c *check.Checker, at syntax.Node, args []ir.Expr) ir.Expr {
	if !args[0].Type().Is(ir.Boolean, ir.Integer) {
		return c.Fail(at, syntax.UndefinedTransfer, "INTEGER takes a Boolean; FIXED and ENTIER take %s", check.TypeName(args[0].Type()))
	}
	return ir.As(ir.Integer, args[0])
}

// number makes a double of a constant with D or with more than nine digits (2.1.7.2).
func number(c *check.Checker, n *syntax.Number) ir.Expr {
	if n.IsInteger() || n.Ten != "D" && n.Digits() <= 9 {
		return nil
	}
	return c.Constant(n, ir.Double)
}

// packed returns a string in Fieldata, filled with blanks to a multiple of some words.
func packed(c *check.Checker, x *syntax.Text, words int) []word.Word {
	if !fieldata.Holds(x.Value) {
		c.Errors.Add(x, syntax.IllegalCharacter, "the string has a character that Fieldata lacks")
	} else if len(x.Value) > longestString {
		c.Errors.Add(x, syntax.ConstantTooLarge, "a string may have %d characters, and this has %d", longestString, len(x.Value))
	}
	each := words * wordCharacters
	return fieldata.PackFixed(x.Value, max(1, (len(x.Value)+each-1)/each)*words)
}

// alphaConstant makes an integer of a string (2.1.9).
func alphaConstant(c *check.Checker, x *syntax.Text) ir.Expr {
	words := packed(c, x, 1)
	if len(words) > 1 {
		return c.Fail(x, syntax.ConstantTooLarge, "an alpha constant may have %d characters, and this has %d", wordCharacters, len(x.Value))
	}
	return ir.Word(ir.Integer, words[0])
}

// octal is an octal constant (2.1.9).
type octal struct {
	syntax.Pos
	*ir.Const
}

func parseOctal(p *syntax.Parser) syntax.Expr {
	t := p.Take()
	digits, double := strings.CutPrefix(t.Text[1:], "D")
	x := &octal{t.Pos, ir.Zero(ir.Integer)}
	if double {
		x.Const = ir.Zero(ir.Double)
	}
	bits, ok := new(big.Int).SetString(digits, 8)
	switch {
	case !ok:
		p.Errors.Add(t, syntax.IllegalCharacter, "digits from 0 to 7 must follow %%")
	case bits.BitLen() > 36*len(x.Words):
		p.Errors.Add(t, syntax.ConstantTooLarge, "an octal constant may have %d digits", 12*len(x.Words))
	default:
		for i := len(x.Words) - 1; i >= 0; i-- {
			x.Words[i] = word.Word(new(big.Int).And(bits, big.NewInt(int64(word.Mask))).Int64())
			bits.Rsh(bits, 36)
		}
	}
	return x
}

func (x *octal) Item(*check.Checker) check.Item { return check.Value{X: x.Const} }

// fillValue puts strings and octal constants in an array bit for bit (6.5).
func fillValue(c *check.Checker, x syntax.Expr, t ir.Type) []word.Word {
	switch x := x.(type) {
	case *syntax.Text:
		return packed(c, x, t.Words())
	case *octal:
		if len(x.Words) > t.Words() {
			c.Errors.Add(x, syntax.ConstantTooLarge, "an element of the array has only one word")
		}
		return append(make([]word.Word, max(0, t.Words()-len(x.Words))), x.Words...)
	case *syntax.Unary:
		if constant, ok := x.X.(*octal); ok && x.Op.Kind == syntax.Minus {
			return fillValue(c, &octal{x.At(), ir.Negate(constant.Const).(*ir.Const)}, t)
		}
	}
	return nil
}

func convert(c *check.Checker, at syntax.Node, x ir.Expr, to ir.Type) ir.Expr {
	switch from := x.Type(); {
	case from.Is(ir.Task, ir.Event) && from.Is(to):
		c.Errors.Add(at, syntax.ImproperAssignment, "%s has no value to be assigned", check.TypeName(from))
		return x
	case to.Is(ir.Bits) && from.Is(ir.Integer, ir.Real, ir.Boolean, ir.Bits): // 4.5.2
		return ir.As(to, x)
	case to.Is(ir.Bits) && from.Is(ir.Double):
		return ir.As(to, c.Convert(at, x, ir.Integer))
	case to.Is(ir.Real, ir.Double) && isCallOf(x, "integer_power"): // its exponent may be negative (4.2.2)
		operands := x.(*ir.Call).Args
		return c.Convert(at, c.Binary(check.Operator(at, syntax.Power), c.Convert(at, operands[0], to), operands[1]), to)
	case from == family.BooleanField && to.Arithmetic():
		return c.Convert(at, ir.As(ir.Integer, x), to)
	case from.Is(ir.File) && to.Arithmetic(): // 11.2.2 (6)
		return c.Convert(at, c.Field(x, "words_read"), to)
	}
	return nil
}

func isCallOf(n ir.Node, routine string) bool {
	call, ok := n.(*ir.Call)
	return ok && call.Proc.Name == routine && call.Proc.Symbol == ir.LibrarySymbol(routine)
}

func binary(c *check.Checker, op syntax.Token, x, y ir.Expr) ir.Expr {
	switch op.Kind {
	case syntax.Modulo:
		return ir.Bin(ir.Rem, c.Convert(op, x, ir.Integer), c.Convert(op, y, ir.Integer))
	case syntax.Power:
		return power(c, op, x, y)
	}
	return family.WordLogic(c, op, x, y)
}

// power sees to the cases of 4.2.2 that the checker would take otherwise.
func power(c *check.Checker, op syntax.Token, x, y ir.Expr) ir.Expr {
	if x.Type().Is(ir.Integer) && hasMinus(y) {
		return c.Binary(op, c.Convert(op, x, ir.Real), y)
	}
	if a, b := x.Type(), y.Type(); a.Is(ir.Complex) && b.Is(ir.Double) || a.Is(ir.Double) && b.Is(ir.Complex) {
		c.Errors.Warn(op, syntax.UndefinedTransfer, "the library has no power that mixes COMPLEX and DOUBLE")
		refusal := c.Do("fault_in", c.LibraryValue("no_routine_fault"), c.String(op, "EXPONENTIATION", false))
		return &ir.Seq{Do: []ir.Stmt{refusal}, Value: ir.Zero(ir.Complex)}
	}
	return nil
}

// hasMinus reports whether an exponent is written as a negative one.
func hasMinus(x ir.Expr) bool {
	n, constant := ir.IntValue(x)
	signed, ok := x.(*ir.Unary)
	return constant && n < 0 || ok && signed.Op == ir.Neg
}

// condition returns a truth value of which only the last bit is wanted, in a form that can jump.
func condition(x ir.Expr) ir.Expr {
	switch x := x.(type) {
	case *ir.Unary:
		if x.Op == ir.Complement {
			return check.Not(condition(x.X))
		}
	case *ir.Binary:
		if lazy, ok := map[ir.Op]ir.Op{ir.And: ir.AndThen, ir.Or: ir.OrElse}[x.Op]; ok && !ir.HasEffects(x.Y) {
			return ir.Bin(lazy, condition(x.X), condition(x.Y))
		}
	}
	return x
}
