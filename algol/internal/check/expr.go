package check

import (
	"fmt"
	"strconv"

	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
	"u1108/cpu/fieldata"
	"u1108/cpu/word"
)

// maxTranslated stops a source in which parts that are translated twice, such as steps, nest.
const maxTranslated = 3_000_000

// Item returns the meaning of an expression.
func (c *Checker) Item(x syntax.Expr) Item {
	if c.translated++; c.translated > maxTranslated {
		c.Errors.Abandon(x, syntax.CapacityExceeded, "the program comes to more than %d expressions", maxTranslated)
	}
	switch x := x.(type) {
	case Expression:
		return x.Item(c)
	case *syntax.Name:
		return c.resolve(x, false)
	case *syntax.Apply:
		return c.apply(x)
	case *syntax.Number:
		return Value{c.number(x)}
	case *syntax.Text:
		return Value{c.text(x)}
	case *syntax.Logical:
		return Value{ir.Truth(x.Value)}
	case *syntax.Unary:
		return Value{c.Unary(x.Op, c.Value(x.X))}
	case *syntax.Binary:
		if x.Op.Kind == syntax.IntDivide && c.Rules.Unspecified {
			return Value{c.integerOperand(x)}
		}
		return Value{c.Binary(x.Op, c.Value(x.X), c.Value(x.Y))}
	case *syntax.Conditional:
		return Value{c.choose(x, c.Typed(x.If, ir.Boolean), c.Value(x.Then), c.Value(x.Else))}
	case *syntax.Assign:
		return Value{c.assignment(x)}
	case *syntax.For, *syntax.Group:
		return Value{c.Fail(x, syntax.MisusedList, "a list of values can stand only in input or output")}
	case *syntax.Bad:
		return Value{Invalid}
	}
	panic(fmt.Sprintf("check: unknown expression %T", x))
}

// Value returns the value of an expression that must have one.
func (c *Checker) Value(x syntax.Expr) ir.Expr { return c.proper(x, c.ValueOf(x, c.Item(x))) }

func (c *Checker) proper(at syntax.Node, x ir.Expr) ir.Expr {
	if x.Type().Is(ir.Void) {
		return c.Fail(at, syntax.ImproperCall, "%s has no type, so it gives no value", Spelling(at))
	}
	return x
}

func (c *Checker) apply(call *syntax.Apply) Item {
	var item Item
	if name, ok := call.X.(*syntax.Name); ok {
		item = c.resolve(name, true)
	} else {
		item = c.Item(call.X)
	}
	if formal, ok := item.(*ByName); ok && formal.Type.Is(ir.Any) {
		return formal.applyUnspecified(c, call)
	}
	if applier, ok := item.(Applier); ok {
		c.checkBrackets(call, item)
		return applier.Apply(c, call)
	}
	if isInvalid(item) {
		return item
	}
	if hook := c.Rules.Apply; hook != nil {
		if applied := hook(c, item, call); applied != nil {
			return applied
		}
	}
	return Value{c.Fail(call, syntax.MissingOperator, "%s is not an array or a procedure", Spelling(call))}
}

func (c *Checker) checkBrackets(call *syntax.Apply, item Item) {
	if !c.Rules.Brackets {
		return
	}
	switch item.(type) {
	case *Array, *Switch:
		if !call.Bracket {
			c.Errors.Add(call, syntax.MisusedArray, "the subscripts of %s belong in square brackets", Spelling(call))
		}
	case *Procedure, *FormalProcedure, Builtin:
		if call.Bracket {
			c.Errors.Add(call, syntax.ImproperCall, "%s is a procedure, not an array", Spelling(call))
		}
	}
}

// choose returns a conditional expression, of the more general type of the two.
func (c *Checker) choose(at syntax.Node, cond, x, y ir.Expr) ir.Expr {
	t, ok := c.Common(x.Type(), y.Type())
	if !ok {
		return c.Fail(at, syntax.UndefinedTransfer, "one alternative is %s and the other %s", TypeName(x.Type()), TypeName(y.Type()))
	}
	return &ir.Cond{If: cond, Then: c.Convert(at, x, t), Else: c.Convert(at, y, t)}
}

func (c *Checker) number(n *syntax.Number) ir.Expr {
	if hook := c.Rules.Number; hook != nil {
		if x := hook(c, n); x != nil {
			return x
		}
	}
	if n.IsInteger() {
		return c.Constant(n, ir.Integer)
	}
	return c.Constant(n, ir.Real)
}

// Constant returns a number as an Integer, a Real or a Double.
// One that is too small for its type is zero (UP-7544 3.2).
func (c *Checker) Constant(n *syntax.Number, t ir.Type) ir.Expr {
	if small, err := strconv.ParseInt(n.Whole, 10, 36); err == nil && n.IsInteger() && t.Is(ir.Integer) {
		return ir.Int(small)
	}
	value := n.Value()
	if t.Is(ir.Integer) {
		if !value.Num().IsInt64() || value.Num().Int64() > word.MaxInt {
			return c.Fail(n, syntax.ConstantTooLarge, "the largest integer is %d", int64(word.MaxInt))
		}
		return ir.Int(value.Num().Int64())
	}
	x, ok := ir.Float(t, value)
	if !ok && value.Num().Cmp(value.Denom()) > 0 {
		return c.Fail(n, syntax.ConstantTooLarge, "it is beyond the range of %s", TypeName(t))
	}
	return x
}

func (c *Checker) text(x *syntax.Text) ir.Expr {
	if hook := c.Rules.Text; hook != nil {
		if value := hook(c, x); value != nil {
			return value
		}
	}
	return c.String(x, x.Value, c.Rules.ASCII)
}

// String returns a view of constant characters, in ASCII or in Fieldata.
func (c *Checker) String(at syntax.Node, text string, ascii bool) ir.Expr {
	words, length, flags := fieldata.PackASCII(text), len(text), word.Word(ir.ViewConstant|ir.ViewASCII)
	if !ascii {
		words, length, flags = fieldata.Pack(text), 0, ir.ViewConstant
		for _, r := range text {
			length++
			if _, ok := fieldata.Encode(r); !ok {
				return c.Fail(at, syntax.IllegalCharacter, "Fieldata has no %q", r)
			}
		}
	}
	if length > ir.MaxString {
		return c.Fail(at, syntax.ImproperString, "a string may have %d characters, and this has %d", ir.MaxString, length)
	}
	return ir.As(ir.String, ir.Bin(ir.Add, Table(words), ir.Word(ir.Integer, ir.View(length, flags))))
}

// Table returns the address of constant words.
func Table(words []word.Word) ir.Expr {
	return &ir.Address{X: &ir.Var{T: ir.Integer, Static: true, Data: words}}
}
