package burroughs

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// A STRING variable holds a pointer to characters of its own, which are released when it is assigned or its block is
// left. The value of a string expression is on the chain of cleanups until its statement ends.

// stringVariable is one of those, or a formal that is called by name.
type stringVariable struct{ holder check.Item }

func newString(c *check.Checker, name *syntax.Name, own bool) *stringVariable {
	scope := c.Scope()
	if own {
		return &stringVariable{check.Variable{Place: scope.Variable(name.Text, stringType, true)}}
	}
	place := scope.Variable(name.Text, ir.Integer, false)
	scope.Enter(family.Undone(c, scope, &ir.Assign{To: place, From: c.Call("new_string")}))
	return &stringVariable{check.Variable{Place: &ir.Mem{T: stringType, Address: place}}}
}

func copiedString(c *check.Checker, name *syntax.Name, value ir.Expr) *stringVariable {
	s := newString(c, name, false)
	c.Scope().Enter(c.Store(name, s, name, value))
	return s
}

func (s *stringVariable) Value(c *check.Checker, at syntax.Node) ir.Expr {
	return temporary(c, "string_value", c.ValueOf(at, s.holder))
}

func (s *stringVariable) Locate(c *check.Checker, at syntax.Node, _ *ir.Steps) check.Target {
	return check.Target{Type: stringType, Store: func(x ir.Expr) ir.Stmt { return c.Do("assign_text", c.Call("locate", c.Describe(at, s.holder)), x) }}
}

func temporary(c *check.Checker, routine string, args ...ir.Expr) ir.Expr {
	if check.IsInvalid(args...) {
		return check.Invalid
	}
	return ir.As(stringType, c.Call(routine, args...))
}

// tidied releases the temporary strings after a statement, and after each round of a loop whose condition makes some.
func (l *language) tidied(c *check.Checker, s syntax.Stmt, translated ir.Stmt) ir.Stmt {
	if _, block := s.(*syntax.Block); !l.strings || block {
		return nil
	}
	return ir.Do(translated, family.Arrive(c))
}

var stringFunctions = map[string]check.Item{
	"EMPTY":   check.Function(0, func(*check.Checker, syntax.Node, []ir.Expr) ir.Expr { return literal{code: ebcdicCode}.asPointer() }),
	"LENGTH":  stringFunction("pointer_room", ir.Integer, stringType),
	"DECIMAL": stringFunction("string_number", ir.Double, stringType),
	"TAKE":    stringFunction("string_start", stringType, stringType, ir.Integer),
	"DROP":    stringFunction("string_rest", stringType, stringType, ir.Integer),
	"REPEAT":  stringFunction("repeated_string", stringType, stringType, ir.Integer),
	"HEAD":    partOfString("string_start"),
	"TAIL":    partOfString("string_rest"),
	"STRING":  check.Builtin{Translate: makeString},
}

func stringFunction(routine string, result ir.Type, parameters ...ir.Type) check.Builtin {
	return check.Function(len(parameters), func(c *check.Checker, at syntax.Node, args []ir.Expr) ir.Expr {
		for i, t := range parameters {
			if args[i] = c.Convert(at, args[i], t); check.IsInvalid(args[i]) {
				return check.Invalid
			}
		}
		return ir.As(result, c.Call(routine, args...))
	})
}

// partOfString returns HEAD or TAIL, which part a string after the characters that are in a set.
func partOfString(routine string) check.Builtin {
	return check.Builtin{Translate: func(c *check.Checker, call *syntax.Apply) check.Item {
		if len(call.Args) != 2 {
			return check.Value{X: c.Fail(call, syntax.ImproperCall, "%s takes a string and a set of characters", check.Spelling(call))}
		}
		var steps ir.Steps
		s := steps.Hold(c.Typed(call.Args[0], stringType))
		return check.Value{X: steps.Then(temporary(c, routine, s, c.Call("leading_members", s, membersOf(c, call.Args[1]).Value(c, call))))}
	}}
}

// allDigits is the star of STRING(X, *).
type allDigits struct{}

// makeString is STRING, of a pointer and a count or of a number and its digits.
func makeString(c *check.Checker, call *syntax.Apply) check.Item {
	if len(call.Args) != 2 {
		return check.Value{X: c.Fail(call, syntax.ImproperCall, "STRING takes a pointer or a number, and a count")}
	}
	x, count := c.Value(call.Args[0]), c.Item(call.Args[1])
	if _, all := count.(allDigits); all && !x.Type().Is(pointerType) {
		count = check.Value{X: ir.Int(-1)}
	}
	n := c.Typed(family.Known(call.Args[1], count), ir.Integer)
	if x.Type().Is(pointerType) {
		return check.Value{X: temporary(c, "string_value", c.Call("pointer_for", x, n))}
	}
	return check.Value{X: temporary(c, "number_string", c.Convert(call, x, ir.Double), n)}
}
