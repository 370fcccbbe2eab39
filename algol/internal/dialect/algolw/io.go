package algolw

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// transput returns a standard procedure that takes any number of parameters (7.8). It calls
// the routine first, if there is one. A statement among the parameters is obeyed in its turn.
func transput(first string, transfer func(*check.Checker, syntax.Expr, check.Item, ir.Expr) ir.Stmt) check.Builtin {
	return check.Builtin{Translate: func(c *check.Checker, call *syntax.Apply) check.Item {
		var steps ir.Steps
		if first != "" {
			steps.Add(c.Do(first))
		}
		for _, x := range call.Args {
			item := c.Item(x)
			if value := c.ValueOf(x, item); value.Type().Is(ir.Void, ir.Invalid) {
				steps.Add(obey(c, x, value), check.Line(call))
			} else {
				steps.Add(transfer(c, x, item, value))
			}
		}
		return check.Action{Stmt: steps.Stmt()}
	}}
}

// editing makes a change to the editing variables last only as long as an output statement does.
func editing(write check.Builtin) check.Builtin {
	return check.Builtin{Translate: func(c *check.Checker, call *syntax.Apply) check.Item {
		statement := write.Translate(c, call).(check.Action).Stmt
		if !ir.Contains(statement, mayEdit) {
			return check.Action{Stmt: statement}
		}
		var steps ir.Steps
		words, _ := ir.IntValue(c.LibraryValue("w_editing"))
		saved := &ir.Address{X: steps.Declare(&ir.Var{T: ir.Integer, Words: int(words)})}
		steps.Add(c.Do("w_save_editing", saved), statement, c.Do("w_restore_editing", saved))
		return check.Action{Stmt: steps.Stmt()}
	}}
}

// mayEdit reports whether a node may be, or lead to, an assignment to an editing variable.
func mayEdit(n ir.Node) bool {
	switch n := n.(type) {
	case *ir.Var:
		return n.Symbol != "" || n.T.Is(ir.Descriptor)
	case *ir.Call:
		return n.Proc.Symbol == ""
	case *ir.CallClosure:
		return true
	}
	return false
}

var (
	writers = map[ir.Type]string{
		ir.Integer: "w_write_integer", ir.Boolean: "w_write_logical", ir.Bits: "w_write_bits",
		ir.String: "w_write_string",
	}
	readers = map[ir.Type]string{
		ir.Integer: "w_read_integer", ir.Real: "w_read_real", ir.Double: "w_read_real", ir.Boolean: "w_read_logical",
		ir.Complex: "w_read_complex", ir.LongComplex: "w_read_complex", ir.Bits: "w_read_bits",
	}
)

func writeValue(c *check.Checker, at syntax.Expr, _ check.Item, value ir.Expr) ir.Stmt {
	t := value.Type()
	switch routine, ok := writers[t.Base()]; {
	case ok:
		return c.Do(routine, value)
	case t.Is(ir.Reference):
		return c.Do("w_write_reference", value, ir.Truth(settingsOf(c).early))
	case settingsOf(c).early && t.Arithmetic():
		return c.Do("w_write_fixed_fields", convert(c, at, value, ir.LongComplex), ir.Truth(qualityOf(t) == complexQuality), ir.Truth(isNominallyLong(t)))
	case qualityOf(t) == realQuality:
		return c.Do("w_write_real", value, ir.Truth(isLong(t)))
	case qualityOf(t) == complexQuality:
		return c.Do("w_write_complex", convert(c, at, value, ir.LongComplex), ir.Truth(isLong(t)))
	}
	c.Errors.Add(at, standardType, "%s cannot be written", typeName(t))
	return nil
}

func writeCard(c *check.Checker, at syntax.Expr, _ check.Item, value ir.Expr) ir.Stmt {
	return c.Do("w_write_card", assigned(c, at, value, stringType(longestString), standardType))
}

func control(c *check.Checker, at syntax.Expr, _ check.Item, value ir.Expr) ir.Stmt {
	return c.Do("w_control", assigned(c, at, value, ir.Integer, standardType))
}

func readValue(c *check.Checker, at syntax.Expr, item check.Item, value ir.Expr) ir.Stmt {
	t := value.Type()
	switch routine, ok := readers[t]; {
	case ok:
		return receive(c, at, item, c.Call(routine))
	case t.Is(ir.String):
		return receive(c, at, item, ir.As(t, c.Call("w_read_string", number(lengthOf(t)), ir.Truth(settingsOf(c).early))))
	}
	return receive(c, at, item, trap(c, t, "w_reference_input_fault"))
}

func readCard(c *check.Checker, at syntax.Expr, item check.Item, value ir.Expr) ir.Stmt {
	t := value.Type()
	if !t.Is(ir.String) {
		c.Errors.Add(at, standardType, "READCARD takes strings, and this is %s", typeName(t))
		return nil
	}
	return receive(c, at, item, ir.As(t, c.Call("w_read_card", number(lengthOf(t)))))
}

func receive(c *check.Checker, at syntax.Expr, item check.Item, value ir.Expr) ir.Stmt {
	if !isVariable(item) {
		c.Errors.Add(at, resultNotVariable, "only a variable can be read")
		return nil
	}
	return store(c, at, item.(check.Valuer), value, standardType)
}
