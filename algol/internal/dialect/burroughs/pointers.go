package burroughs

import (
	"slices"

	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// A pointer knows how much of its row is left; the library's burroughs/pointers.alg has the layout.
// A literal, a string and "P FOR N" are pointers that have room for just their characters.
var (
	pointerType = ir.Descriptor.With(named("a pointer"))
	stringType  = ir.Descriptor.With(named("a string"))
	countedType = ir.Descriptor.With(named("a pointer with a count"))
	choiceType  = ir.Descriptor.With(named("a string literal")) // one of several that each fit a word
	truthSet    = ir.Reference.With(named("a truth set"))
)

// named is the detail of a type that is only its name.
type named string

func (n named) TypeName() string { return string(n) }

func (literal) TypeName() string { return "a string" }

// characters is a character array, which stands for a pointer too (4, Array Class).
type characters struct{ array *check.Array }

// dressed returns the item for an array.
func dressed(array *check.Array) check.Applier {
	if array.Type.Is(ir.Bits) {
		return characters{array}
	}
	return array
}

func (a characters) Wrapped() check.Item { return a.array }

func (a characters) Describe(c *check.Checker, at syntax.Node) ir.Expr {
	return a.array.Describe(c, at)
}

func (a characters) Value(c *check.Checker, _ syntax.Node) ir.Expr { return rowPointer(c, a.array, 0) }

func (a characters) Apply(c *check.Checker, call *syntax.Apply) check.Item {
	return check.Value{X: elementPointer(c, a.array.Apply(c, call).(check.Variable).Place, 0)}
}

// codeOf returns the code that a pointer into an array has, if it is not given one. That of a word is 0.
func codeOf(t ir.Type, given int) ir.Expr {
	if code, ok := t.Detail.(int); ok {
		given = code
	}
	return ir.Int(int64(given))
}

func rowPointer(c *check.Checker, array *check.Array, code int) ir.Expr {
	return ir.As(pointerType, c.Call("row_pointer", array.Dope, codeOf(array.Type, code)))
}

func elementPointer(c *check.Checker, place ir.Expr, code int) ir.Expr {
	element, ok := place.(*ir.Element)
	if !ok {
		return check.Invalid // the subscripts have been faulted
	}
	return ir.As(pointerType, c.Call("pointer_at", element.Dope, &ir.Address{X: element}, codeOf(element.T, code)))
}

// pointerTo returns a pointer expression. An array of words, or one of its elements, may stand for one.
func pointerTo(c *check.Checker, x syntax.Expr, item check.Item, code int) ir.Expr {
	switch item := family.Unwrap(item).(type) {
	case *check.Array:
		if !item.Type.Is(ir.LongComplex) {
			return rowPointer(c, item, code)
		}
	case check.Variable:
		if element, ok := item.Place.(*ir.Element); ok && !element.T.Is(ir.LongComplex) {
			return elementPointer(c, element, code)
		}
	}
	value := c.ValueOf(x, item)
	if !value.Type().Is(pointerType, ir.Invalid) {
		return c.Fail(x, improperPointer, "found %s where a pointer is needed", check.TypeName(value.Type()))
	}
	return value
}

func pointerOf(c *check.Checker, x syntax.Expr) ir.Expr { return pointerTo(c, x, c.Item(x), 0) }

// POINTER(A) or POINTER(A, size)
func pointerFunction(c *check.Checker, call *syntax.Apply) check.Item {
	var code int64
	if len(call.Args) == 2 {
		code, _ = ir.IntValue(c.Value(call.Args[1]))
	}
	if len(call.Args) != 1 && !slices.Contains([]int64{hexCode, bclCode, asciiCode, ebcdicCode}, code) {
		return check.Value{X: c.Fail(call, syntax.ImproperCall, "POINTER takes an array, and may take a character size of 4, 6, 7 or 8")}
	}
	item := c.Item(call.Args[0])
	if code != 0 && family.TypeOf(c, call.Args[0], item).Is(pointerType) {
		return check.Value{X: c.Fail(call, unsupported, "giving characters another size %s", needsWord)}
	}
	return check.Value{X: pointerTo(c, call.Args[0], item, int(code))}
}

// ofCharacters returns a function from a pointer and a count to a number.
func ofCharacters(routine string, t ir.Type) check.Builtin {
	return check.Function(2, func(c *check.Checker, at syntax.Node, args []ir.Expr) ir.Expr {
		if !args[0].Type().Is(pointerType) {
			return c.Fail(at, unsupported, "joining two words into one number %s", needsWord)
		}
		return c.Convert(at, c.Call(routine, args[0], c.Convert(at, args[1], ir.Integer)), t)
	})
}

func offset(c *check.Checker, at syntax.Node, args []ir.Expr) ir.Expr {
	return c.Call("pointer_offset", c.Convert(at, args[0], pointerType))
}

func delta(c *check.Checker, at syntax.Node, args []ir.Expr) ir.Expr {
	return ir.Negate(ir.Bin(ir.Sub, offset(c, at, args[:1]), offset(c, at, args[1:])))
}

func display(c *check.Checker, at syntax.Node, args []ir.Expr) ir.Expr {
	return c.Call("display_message", c.Convert(at, args[0], pointerType))
}

// characterOperation applies an operator that is for characters, or whose operands are.
func (l *language) characterOperation(c *check.Checker, op syntax.Token, x, y ir.Expr) ir.Expr {
	left, leftLiteral := literalOf(x)
	right, rightLiteral := literalOf(y)
	pointers := x.Type().Is(pointerType) && y.Type().Is(pointerType)
	switch {
	case op.Kind == syntax.ForWord && x.Type().Is(pointerType):
		return ir.As(countedType, c.Call("pointer_for", x, c.Convert(op, y, ir.Integer)))
	case op.Kind == syntax.ForWord:
		return c.Fail(op, syntax.MisusedReserved, "FOR cannot stand here; a semicolon may be missing")
	case op.Kind == inWord:
		return l.membership(c, op, x, y)
	case op.Kind == concatenation:
		return temporary(c, "joined_strings", c.Convert(op, x, stringType), c.Convert(op, y, stringType))
	case pointers && slices.Contains(syntax.Relations, op.Kind):
		return compare(c, op, x, y)
	case x.Type() == pointerType && (op.Kind == syntax.Plus || op.Kind == syntax.Minus):
		return ir.As(pointerType, c.Call("pointer_plus", x, c.Unary(op, c.Convert(op, y, ir.Integer))))
	case op.Kind != syntax.Equal && op.Kind != syntax.NotEqual:
	case leftLiteral && y.Type().Is(ir.Integer):
		return c.Binary(op, left.asInteger(c, op), y)
	case rightLiteral && x.Type().Is(ir.Integer):
		return c.Binary(op, x, right.asInteger(c, op))
	}
	if x, y = numeric(c, op, x), numeric(c, op, y); x.Type().Is(pointerType) || y.Type().Is(pointerType) {
		return c.Fail(op, improperPointer, "%s does not take a pointer or a string like this", op.Text)
	}
	return c.Binary(op, x, y)
}

// compare takes as many characters as one side has. Two plain pointers are equal if they point to one place.
func compare(c *check.Checker, op syntax.Token, x, y ir.Expr) ir.Expr {
	switch {
	case x.Type() == pointerType && y.Type() == pointerType:
		if op.Kind != syntax.Equal && op.Kind != syntax.NotEqual {
			return c.Fail(op, improperPointer, "FOR must say how many characters are compared")
		}
		return c.Binary(op, c.Call("pointer_distance", x, y), ir.Int(0))
	case y.Type() == pointerType:
		return c.Binary(op, ir.Int(0), c.Call("compare_pointed", y, x, ir.Truth(false)))
	}
	return c.Binary(op, c.Call("compare_pointed", x, y, ir.Truth(x.Type() != pointerType && y.Type() != countedType)), ir.Int(0))
}
