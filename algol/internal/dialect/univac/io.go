package univac

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// Devices and modifiers are standard identifiers that mean something only as parameters of input and output.
type (
	device   string
	modifier string
)

// request builds the record that READ, WRITE, POSITION and REWIND give to the library (9.1).
type request struct {
	c       *check.Checker
	routine string
	steps   ir.Steps
	record  ir.Expr

	device    device
	hasFormat bool
	marks     int
	rest      []syntax.Expr // what is neither device, modifier, format nor label
}

func newRequest(c *check.Checker, call *syntax.Apply, assumed string) *request {
	r := &request{c: c, routine: check.Spelling(call)}
	words, _ := ir.IntValue(c.LibraryValue("request"))
	r.record = &ir.Address{X: r.steps.Declare(&ir.Var{T: ir.Integer, Words: int(words)})}
	r.do("begin_request", c.LibraryValue(assumed))
	return r
}

func (r *request) do(routine string, args ...ir.Expr) {
	r.steps.Add(r.c.Do(routine, append([]ir.Expr{r.record}, args...)...))
}

func (r *request) fail(at syntax.Node, format string, args ...any) {
	r.c.Errors.Add(at, syntax.ImproperCall, format, args...)
}

// keyword returns the device or modifier that x names, if any, and its parameters.
func keyword(c *check.Checker, x syntax.Expr) (check.Item, []syntax.Expr) {
	var args []syntax.Expr
	if call, ok := x.(*syntax.Apply); ok {
		x, args = call.X, call.Args
	}
	if name, ok := x.(*syntax.Name); ok {
		switch item := c.Lookup(name).(type) {
		case device, modifier:
			return item, args
		}
	}
	return nil, nil
}

// take sorts out a parameter. They may come in any order.
func (r *request) take(x syntax.Expr) {
	switch word, args := keyword(r.c, x); word := word.(type) {
	case device:
		r.takeDevice(x, word, args)
		return
	case modifier:
		r.takeModifier(x, word, args)
		return
	}
	switch x.(type) {
	case *syntax.For, *syntax.Group:
		r.rest = append(r.rest, x)
		return
	}
	item := r.c.Item(x)
	var value ir.Expr = ir.Zero(ir.Void)
	if valuer, ok := item.(check.Valuer); ok {
		value = valuer.Value(r.c, x)
	}
	switch value.Type().Base() {
	case ir.Void:
		r.rest = append(r.rest, x) // an array, or a fault that the list will report by name
	case ir.Label:
		r.do("add_exit", value)
	case ir.Format:
		if r.hasFormat {
			r.fail(x, "%s takes only one format", r.routine)
		}
		r.hasFormat = true
		r.do("use_format", value)
	default:
		r.rest = append(r.rest, &check.Ready{Pos: x.At(), Meaning: item})
	}
}

var plainDevices = map[device]string{"CARDS": "cards_device", "PRINTER": "printer_device", "PUNCH": "punch_device"}

func (r *request) takeDevice(at syntax.Node, d device, args []syntax.Expr) {
	c := r.c
	if r.device != "" {
		r.fail(at, "%s takes only one device", r.routine)
	}
	r.device = d
	named := func(kind string, name, location ir.Expr) { r.do("name_device", c.LibraryValue(kind), name, location) }
	switch n := len(args); {
	case plainDevices[d] != "" && n == 0:
		r.do("plain_device", c.LibraryValue(plainDevices[d]))
	case d == "FILE" && n == 1:
		named("sequential_device", c.Typed(args[0], ir.String), ir.Int(0))
	case d == "FILE" && n == 2:
		named("random_device", c.Typed(args[0], ir.String), c.Typed(args[1], ir.Integer))
	case d == "DRUM" && n == 1:
		named("drum_device", c.String(at, "DRUM$", false), c.Typed(args[0], ir.Integer))
	case d == "APRINTER" && n == 1:
		named("aprinter_device", c.Typed(args[0], ir.String), ir.Int(0))
	case d == "APUNCH" && n == 1:
		named("apunch_device", c.Typed(args[0], ir.String), ir.Int(0))
	case d == "TAPE" && n == 1:
		r.do("tape_device", c.Typed(args[0], ir.Integer))
	default:
		r.fail(at, "%s does not take %d parameters", d, n)
	}
}

var markSetters = map[modifier]string{"KEY": "set_key", "EOF": "set_eof"}

func (r *request) takeModifier(at syntax.Node, m modifier, args []syntax.Expr) {
	r.marks++
	var mark ir.Expr = ir.Int(0)
	switch {
	case m == "INTERLOCK" || r.routine == "READ":
		r.fail(at, "%s does not take %s", r.routine, m)
		return
	case len(args) > 1 || m == "EOI" && len(args) > 0:
		r.fail(at, "%s does not take %d parameters", m, len(args))
		return
	case m == "EOI":
		r.do("set_eoi")
		return
	case len(args) == 1:
		if mark = r.c.Value(args[0]); mark.Type().Is(ir.String) {
			mark = r.c.Call("mark_word", mark)
		}
	}
	r.do(markSetters[m], ir.As(ir.Integer, mark))
}

func read(c *check.Checker, call *syntax.Apply) check.Item {
	return transferList(c, call, "cards_device", "read_cards", "read_any")
}

func write(c *check.Checker, call *syntax.Apply) check.Item {
	return transferList(c, call, "printer_device", "write_lines", "write_any")
}

// transferList calls the plain routine where it can, so that a program without files has none of their code.
func transferList(c *check.Checker, call *syntax.Apply, assumed, plain, general string) check.Item {
	if len(call.Args) == 0 {
		return check.Action{Stmt: ir.Do()}
	}
	r := newRequest(c, call, assumed)
	for _, x := range call.Args {
		r.take(x)
	}
	var list ir.Expr = ir.Zero(ir.List)
	if r.rest != nil {
		list = c.List(call, r.rest)
	}
	if r.hasFormat && (r.device == "FILE" || r.device == "DRUM") {
		c.Errors.Warn(call, syntax.ImproperCall, "the format is ignored, because %s is never edited", r.device)
	}
	if r.device == "" || plainDevices[r.device] != "" {
		r.do(plain, list)
	} else {
		r.do(general, list)
	}
	return check.Action{Stmt: r.steps.Stmt()}
}

// position takes a count, or a modifier whose sign gives the direction (9.8.2.2).
func position(c *check.Checker, call *syntax.Apply) check.Item {
	r := newRequest(c, call, "cards_device")
	var count ir.Expr = ir.Int(1)
	for _, x := range call.Args {
		if signed, ok := x.(*syntax.Unary); ok {
			if word, _ := keyword(c, signed.X); word != nil {
				if x = signed.X; signed.Op.Kind == syntax.Minus {
					count = ir.Int(-1)
				}
			}
		}
		r.take(x)
	}
	if r.device == "" || r.hasFormat || r.marks+len(r.rest) != 1 {
		r.fail(call, "POSITION takes a file, a count or a mark, and any labels")
	} else if r.marks == 0 {
		count = c.Typed(r.rest[0], ir.Integer)
	}
	r.do("position_unit", count)
	return check.Action{Stmt: r.steps.Stmt()}
}

// rewind gives the interlock to the files that come before that word (9.8.1).
func rewind(c *check.Checker, call *syntax.Apply) check.Item {
	var body []ir.Stmt
	interlock := false
	for i := len(call.Args) - 1; i >= 0; i-- {
		x := call.Args[i]
		word, args := keyword(c, x)
		if word == modifier("INTERLOCK") {
			interlock = true
			continue
		}
		r := newRequest(c, call, "cards_device")
		if d, ok := word.(device); ok {
			r.takeDevice(x, d, args)
		} else {
			r.fail(x, "REWIND takes files, and INTERLOCK")
		}
		r.do("rewind_unit", ir.Truth(interlock))
		body = append([]ir.Stmt{r.steps.Stmt()}, body...)
	}
	return check.Action{Stmt: ir.Do(body...)}
}
