package family

import (
	"slices"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// Monitor is a MONITOR declaration (9.9).
type Monitor struct {
	syntax.Pos
	file     syntax.Expr // may be nil
	elements []syntax.Expr
}

// ParseMonitor parses what follows the word MONITOR.
func ParseMonitor(p *syntax.Parser) syntax.Decl {
	d := &Monitor{Pos: p.Pos}
	if p.Kind == syntax.Identifier {
		d.file = p.Name(MissingFile)
	}
	d.elements = parseShown(p)
	return d
}

func parseShown(p *syntax.Parser) []syntax.Expr {
	open := p.Expect(syntax.LeftParen, syntax.ImproperDeclaration)
	elements := syntax.List(p, p.Primary)
	p.Close(open)
	return elements
}

// shown takes apart an identifier or a subscripted variable. If x is neither, it reports that and returns nil.
func shown(c *check.Checker, x syntax.Expr) (*syntax.Name, []syntax.Expr) {
	var subscripts []syntax.Expr
	if element, ok := x.(*syntax.Apply); ok && element.Bracket {
		x, subscripts = element.X, element.Args
	}
	name, ok := x.(*syntax.Name)
	if !ok {
		c.Errors.Add(x, syntax.ImproperDeclaration, "only an identifier or a subscripted variable can be shown")
	} else if Broken(c.Item(name)) {
		return nil, nil
	}
	return name, subscripts
}

// report is a line of a monitor or a dump. Its subscripts have been evaluated.
type report struct {
	file       ir.Expr
	name       *syntax.Name
	subscripts []ir.Expr
}

// write returns the statement that writes the line. value may be nil.
func (r report) write(c *check.Checker, value ir.Expr) ir.Stmt {
	var steps ir.Steps
	var descriptor ir.Expr = ir.Zero(ir.Descriptor)
	alpha := false
	if value != nil {
		descriptor = ir.Describe(ir.ConstantKind, value.Type(), &ir.Address{X: steps.Copy(value)})
		alpha = value.Type() == Alpha
	}
	subscripts := Words(r.subscripts, &steps)
	steps.Add(c.Do("monitor_line", r.file, c.String(r.name, r.name.Text, true),
		ir.Int(int64(len(r.subscripts))), subscripts, descriptor, ir.Truth(alpha)))
	return steps.Stmt()
}

// hold evaluates subscripts once. It returns them as values, and as expressions that stand for those.
func hold(c *check.Checker, subscripts []syntax.Expr, steps *ir.Steps) (values []ir.Expr, known []syntax.Expr) {
	for _, x := range subscripts {
		value := steps.Hold(c.Typed(x, ir.Integer))
		values, known = append(values, value), append(known, Known(x, check.Value{X: value}))
	}
	return values, known
}

func (d *Monitor) Declare(c *check.Checker) {
	scope, file := c.Scope(), c.LibraryValue("monitor_file")
	scope.OnEntry(func() {
		if d.file != nil {
			scope.Enter(Undone(c, scope, c.Do("preserve_words", &ir.Address{X: file}, ir.Int(1))),
				&ir.Assign{To: file, From: ir.As(ir.Integer, FileOf(c, d.file))})
		}
		for _, x := range d.elements {
			if name, subscripts := shown(c, x); name != nil {
				watch(c, report{file: file, name: name}, subscripts)
			}
		}
	})
}

// watch makes the uses of an identifier in the present block write their reports.
func watch(c *check.Checker, r report, subscripts []syntax.Expr) {
	item := Unwrap(c.Lookup(r.name))
	_, array := item.(*check.Array)
	_, variable := item.(check.Assignable)
	label, isLabel := item.(*check.Label)
	sw, isSwitch := item.(*check.Switch)
	switch {
	case array:
		watchArray(c, r, subscripts)
	case subscripts != nil:
		c.Errors.Add(r.name, syntax.MisusedArray, "%s is not an array", r.name.Text)
	case isLabel && c.Scope().Own(r.name.Text) != label:
		c.Errors.Add(r.name, syntax.MisusedLabel, "a label can be monitored only in the block that declares it")
	case isLabel:
		label.Passing = append(label.Passing, r.write(c, nil))
	case isSwitch:
		c.Replace(r.name, &watchedSwitch{sw, r})
	case variable:
		c.Replace(r.name, &watched{item: item, report: r})
	default:
		c.Errors.Add(r.name, syntax.ImproperDeclaration, "%s cannot be monitored", r.name.Text)
	}
}

// watched is a variable or a function whose assignments are reported.
type watched struct {
	item check.Item
	report
	// An element of an array has these instead, and report has no subscripts yet.
	array *watchedArray
	call  *syntax.Apply
	// only, if set, is the condition for a report.
	only ir.Expr
}

func (w *watched) Wrapped() check.Item { return w.item }

func (w *watched) Value(c *check.Checker, at syntax.Node) ir.Expr { return c.ValueOf(at, w.item) }

func (w *watched) Describe(c *check.Checker, at syntax.Node) ir.Expr { return c.Describe(at, w.item) }

func (w *watched) Apply(c *check.Checker, call *syntax.Apply) check.Item {
	return c.Item(&syntax.Apply{Pos: call.Pos, X: Known(call, w.item), Args: call.Args, Bracket: call.Bracket})
}

func (w *watched) pin(c *check.Checker, at syntax.Node, steps *ir.Steps) *watched {
	pinned := &watched{item: w.item, report: w.report, only: w.only}
	if w.array != nil {
		call := *w.call
		pinned.subscripts, call.Args = hold(c, call.Args, steps)
		pinned.item, pinned.only = w.array.item.Apply(c, &call), w.array.selects(c, pinned.subscripts)
	}
	pinned.item = Pin(c, at, pinned.item, steps)
	return pinned
}

func (w *watched) Locate(c *check.Checker, at syntax.Node, steps *ir.Steps) check.Target {
	w = w.pin(c, at, steps)
	target, ok := c.Locate(at, w.item, steps)
	if !ok {
		return target
	}
	return check.Target{Type: target.Type, Store: func(x ir.Expr) ir.Stmt {
		var steps ir.Steps
		x = steps.Hold(x)
		line := w.write(c, x)
		if w.only != nil {
			line = &ir.If{Cond: w.only, Then: line}
		}
		steps.Add(target.Store(x), line)
		return steps.Stmt()
	}}
}

// watchedArray is an array of which all elements are monitored, or those that are listed.
type watchedArray struct {
	item check.Applier
	report
	all      bool
	elements [][]syntax.Expr
}

func watchArray(c *check.Checker, r report, subscripts []syntax.Expr) {
	w := &watchedArray{item: c.Lookup(r.name).(check.Applier), report: r}
	if earlier, ok := w.item.(*watchedArray); ok {
		*w = *earlier
	}
	Integers(c, subscripts) // for their faults, since they are translated only where they are needed
	w.all, w.elements = w.all || subscripts == nil, append(w.elements[:len(w.elements):len(w.elements)], subscripts)
	c.Replace(r.name, w)
}

func (w *watchedArray) Wrapped() check.Item { return w.item }

func (w *watchedArray) Describe(c *check.Checker, at syntax.Node) ir.Expr {
	return c.Describe(at, w.item)
}

func (w *watchedArray) Apply(c *check.Checker, call *syntax.Apply) check.Item {
	return &watched{item: w.item.Apply(c, call), report: w.report, array: w, call: call}
}

// selects returns the test that subscripts are those of a monitored element, or nil if all are.
func (w *watchedArray) selects(c *check.Checker, subscripts []ir.Expr) ir.Expr {
	if w.all {
		return nil
	}
	var some ir.Expr = ir.Truth(false)
	for _, element := range w.elements {
		var same ir.Expr = ir.Truth(len(element) == len(subscripts))
		for i, x := range Integers(c, element[:min(len(element), len(subscripts))]) {
			same = ir.Bin(ir.AndThen, same, ir.Bin(ir.Eq, subscripts[i], x))
		}
		some = ir.Bin(ir.OrElse, some, same)
	}
	return some
}

type watchedSwitch struct {
	*check.Switch
	report
}

func (w *watchedSwitch) Wrapped() check.Item { return w.Switch }

func (w *watchedSwitch) Apply(c *check.Checker, call *syntax.Apply) check.Item {
	var steps ir.Steps
	r, held := w.report, *call
	r.subscripts, held.Args = hold(c, call.Args, &steps)
	steps.Add(r.write(c, nil))
	return check.Value{X: steps.Then(c.ValueOf(call, w.Switch.Apply(c, &held)))}
}

// Dump is a DUMP declaration (9.10).
type Dump struct {
	syntax.Pos
	file, label *syntax.Name
	elements    []syntax.Expr
	// Each of these may be nil. When is a truth value, or the number of a passage.
	When, Every, While syntax.Expr
	// Due, if set, takes their place. It is given the number of each passage, and returns the test for a dump.
	Due func(c *check.Checker, passage ir.Expr) ir.Expr
	// CountsLabels shows a label of the same block with the number of its passages.
	CountsLabels bool
}

// ParseDump parses what follows the word DUMP, up to its label.
func ParseDump(p *syntax.Parser) *Dump {
	d := &Dump{Pos: p.Pos}
	d.file = p.Name(MissingFile)
	d.elements = parseShown(p)
	d.label = p.Name(syntax.ImproperDeclaration)
	return d
}

func (d *Dump) Declare(c *check.Checker) {
	c.Scope().OnEntry(func() {
		label, ok := c.Scope().Own(d.label.Text).(*check.Label)
		if !ok {
			c.Errors.Add(d.label, syntax.MisusedLabel, "%s is not a label of this block", d.label.Text)
			return
		}
		var steps ir.Steps
		file := steps.Hold(FileOf(c, d.file))
		for _, x := range d.elements {
			d.show(c, file, x, &steps)
		}
		dump := d.timed(c, label, steps.Stmt())
		label.Passing = append(label.Passing, dump)
	})
}

func (d *Dump) show(c *check.Checker, file ir.Expr, x syntax.Expr, steps *ir.Steps) {
	name, subscripts := shown(c, x)
	if name == nil {
		return
	}
	r, item := report{file: file, name: name}, Unwrap(c.Lookup(name))
	if subscripts != nil {
		r.subscripts, subscripts = hold(c, subscripts, steps)
		item = c.Item(&syntax.Apply{Pos: name.Pos, X: name, Args: subscripts, Bracket: true})
	}
	if array, ok := item.(*check.Array); ok {
		steps.Add(c.Do("dump_array", file, c.String(name, name.Text, true), array.Dope, ir.Truth(array.Type == Alpha)))
		return
	}
	if label, own := c.Scope().Own(name.Text).(*check.Label); own && d.CountsLabels {
		item = check.Value{X: passages(c, label)}
	}
	switch value := c.ValueOf(name, item); {
	case value.Type().Is(ir.Label):
		steps.Add(r.write(c, nil))
	case value.Type().Arithmetic() || value.Type().Is(ir.Boolean, ir.Invalid):
		steps.Add(r.write(c, value))
	default:
		c.Errors.Add(name, syntax.ImproperDeclaration, "%s cannot be dumped", name.Text)
	}
}

// passages returns a variable that counts the times that control reaches a label.
func passages(c *check.Checker, label *check.Label) ir.Expr {
	count := c.Scope().Variable("", ir.Integer, false)
	label.Passing = slices.Insert(label.Passing, 0, ir.Stmt(&ir.Assign{To: count, From: ir.Bin(ir.Add, count, ir.Int(1))}))
	return count
}

// timed returns the dump with its condition. since counts the passages since it became active, from 1.
func (d *Dump) timed(c *check.Checker, label *check.Label, dump ir.Stmt) ir.Stmt {
	if d.Due != nil {
		return &ir.If{Cond: d.Due(c, passages(c, label)), Then: dump}
	}
	if d.When == nil {
		return dump
	}
	scope, one := c.Scope(), ir.Int(1)
	passage, since, over := passages(c, label), scope.Variable("", ir.Integer, false), scope.Variable("", ir.Boolean, false)
	lasts := func() ir.Expr {
		if d.While == nil {
			return ir.Truth(true)
		}
		return c.Typed(d.While, ir.Boolean)
	}
	due := c.Value(d.When)
	if !due.Type().Is(ir.Boolean) {
		due = ir.Bin(ir.Ge, passage, c.Convert(d.When, due, ir.Integer))
	}
	if d.Every != nil {
		dump = &ir.If{Cond: ir.Bin(ir.Eq, ir.Bin(ir.Rem, ir.Bin(ir.Sub, since, one), c.Typed(d.Every, ir.Integer)), ir.Int(0)), Then: dump}
	}
	active := ir.Bin(ir.Gt, since, ir.Int(0))
	return &ir.If{Cond: check.Not(over), Then: &ir.If{
		Cond: ir.Bin(ir.OrElse, active, due),
		Then: &ir.If{Cond: lasts(), Then: ir.Do(&ir.Assign{To: since, From: ir.Bin(ir.Add, since, one)}, dump), Else: &ir.Assign{To: over, From: active}},
	}}
}
