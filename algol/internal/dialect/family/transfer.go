package family

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
	"u1108/cpu/fieldata"
	"u1108/exec8/processor"
)

// Transfer is a READ, WRITE or SPACE statement (11.3).
type Transfer struct {
	syntax.Pos
	Verb    string // READ, WRITE or SPACE
	Reverse bool

	File    syntax.Expr // an identifier or a row
	Storage ir.Expr     // if set, it is the order's row in place of File, for the dialect's before_order
	Control []Control   // after an identifier; that of a switch has the subscript first

	// What follows the file is nothing, or Editing or a Format, and then any List.
	Editing string      // the library routine that a star or a slash stands for
	Format  syntax.Expr // or a count, or an array that holds a format, or a Director
	List    []syntax.Expr

	OnEnd, OnParity, OnBadData syntax.Expr

	// Compiler is the library routine that turns the characters of a row into a format, if the dialect has one.
	Compiler string
}

// Control is what a file's designator has in square brackets.
type Control struct {
	Kind   string      // the library's no_control, hold_control, number_control or lines_control
	Number syntax.Expr // nil for hold_control
}

// Director is an item that stands in place of a format and a list, as a namelist does.
type Director interface {
	// Direct returns the library routine that obeys the order, and what that is to find as its format.
	Direct(c *check.Checker, s *Transfer) (routine string, format ir.Expr)
}

// Lines returns the control that spaces the paper by n lines, or by processor.NewPage.
func Lines(at syntax.Node, n int) Control {
	return Control{"lines_control", Known(at, check.Value{X: ir.Int(int64(n))})}
}

// ParseControl parses NO, DBL, PAGE or an expression (11.3.2.1, 11.3.4.1).
func ParseControl(p *syntax.Parser) Control {
	words := map[string]Control{"NO": {Kind: "hold_control"}, "DBL": Lines(p.Pos, 2), "PAGE": Lines(p.Pos, processor.NewPage)}
	if control, ok := words[p.Text]; ok && p.Kind != syntax.Quoted && p.Peek(1).Kind == syntax.RightBracket {
		p.Take()
		return control
	}
	return Control{"number_control", p.Expression()}
}

// ParseFile parses a file with its controls, or a row. control parses what one pair of brackets holds.
func (s *Transfer) ParseFile(p *syntax.Parser, control func(*syntax.Parser) Control) {
	name := p.Name(MissingFile)
	if s.File = name; atRow(p) {
		s.File = ParseSubscripts(p, name)
		return
	}
	for p.Kind == syntax.LeftBracket {
		open := p.Take()
		s.Control = append(s.Control, control(p))
		p.Close(open)
	}
}

// atRow reports whether the next token opens square brackets that end in a star.
func atRow(p *syntax.Parser) bool {
	for n, depth := 1, 1; p.Kind == syntax.LeftBracket; n++ {
		switch p.Peek(n).Kind {
		case syntax.LeftBracket:
			depth++
		case syntax.RightBracket:
			if depth--; depth == 0 {
				return p.Peek(n-1).Kind == syntax.Times
			}
		case syntax.Semicolon, syntax.EOF:
			return false
		}
	}
	return false
}

// ParseEditing parses what follows the comma after the file: a star, a slash or an expression, and then any list.
func (s *Transfer) ParseEditing(p *syntax.Parser) {
	switch {
	case p.Got(syntax.Times):
		s.Editing = "transfer_unedited"
	case s.Verb == "READ" && p.Got(syntax.Slash):
		s.Editing = "read_free_field"
	case p.Kind == syntax.Slash:
		p.Fail(ImproperTransfer, "free field is only for READ")
	default:
		s.Format = p.Expression()
	}
	if p.Got(syntax.Comma) {
		s.List = ParseList(p)
	}
}

// ParseLabels parses any action labels, "[end : parity : data]". Bad data goes to the parity label if it has none.
func (s *Transfer) ParseLabels(p *syntax.Parser) {
	if p.Kind != syntax.LeftBracket {
		return
	}
	open := p.Take()
	for i, label := range []*syntax.Expr{&s.OnEnd, &s.OnParity, &s.OnBadData} {
		if i > 0 && !p.Got(syntax.Colon) {
			break
		}
		if !p.Is(syntax.Colon, syntax.RightBracket) {
			*label = p.Expression()
		}
	}
	if p.Close(open); s.OnBadData == nil {
		s.OnBadData = s.OnParity
	}
}

// FileOf returns the file that an expression must designate.
func FileOf(c *check.Checker, x syntax.Expr) ir.Expr {
	item := c.Item(x)
	if t := TypeOf(c, x, item); !t.Is(ir.File) {
		if !t.Is(ir.Invalid) {
			c.Errors.Add(x, MissingFile, "%s is not a file", check.Spelling(x))
		}
		return ir.Zero(ir.File)
	}
	return chosenOne(c, x, item)
}

// NewFile declares a file in the present block. Its record is made, by the steps, when the block is entered.
func NewFile(c *check.Checker, name *syntax.Name, external string, steps *ir.Steps) ir.Expr {
	file := c.Scope().Var(&ir.Var{Name: name.Text, T: ir.File})
	c.Bind(name, check.Value{X: file})
	words := NameWords(external)
	steps.Add(check.Line(name), &ir.Assign{To: file, From: ir.As(ir.File, c.Call("new_file", words[0], words[1]))})
	return file
}

// NameWords returns the first twelve characters of a name, in Fieldata.
func NameWords(name string) [2]ir.Expr {
	words := fieldata.PackFixed(name, 2)
	return [2]ir.Expr{ir.Word(ir.Integer, words[0]), ir.Word(ir.Integer, words[1])}
}

// order builds the record that the library's obey_order takes.
type order struct {
	c      *check.Checker
	steps  ir.Steps
	record ir.Expr
}

func (o *order) set(field string, value ir.Expr) { o.steps.Add(Set(o.c, o.record, field, value)) }

func (s *Transfer) Translate(c *check.Checker) ir.Stmt {
	o := &order{c: c}
	o.record = NewRecord(c, "order", &o.steps)
	o.set("order_routine", c.String(s, s.Verb, false))
	if s.Verb == "WRITE" {
		o.set("order_writes", ir.Truth(true))
	}
	if s.Reverse {
		o.set("order_reverse", ir.Truth(true))
	}
	s.setFile(o)
	routine := s.setEditing(o)
	for i, label := range []syntax.Expr{s.OnEnd, s.OnParity, s.OnBadData} {
		if label != nil {
			o.set([]string{"on_file_end", "on_parity", "on_bad_data"}[i], c.Designational(label))
		}
	}
	o.steps.Add(c.Do("obey_order", o.record, c.Routine(routine)))
	return o.steps.Stmt()
}

func (s *Transfer) setFile(o *order) {
	c, file, controls := o.c, s.File, s.Control
	if s.Storage != nil {
		o.set("order_row", s.Storage)
		return
	}
	name, named := file.(*syntax.Name)
	if !named {
		if s.Verb == "SPACE" || s.Reverse || s.Editing == "" && s.Format == nil {
			c.Errors.Add(file, MissingFile, "a row can stand for a file only where something is edited, and forward")
		}
		o.set("order_row", RowOf(c, file))
		return
	}
	if _, isSwitch := c.Lookup(name).(*check.Switch); isSwitch && len(controls) > 0 && controls[0].Kind == "number_control" {
		file, controls = &syntax.Apply{Pos: name.Pos, X: name, Args: []syntax.Expr{controls[0].Number}, Bracket: true}, controls[1:]
	}
	o.set("order_file", FileOf(c, file))
	if len(controls) > 1 || len(controls) == 1 && (s.Verb == "SPACE" || s.Verb == "READ" && controls[0].Kind == "lines_control") {
		c.Errors.Add(s.File, ImproperTransfer, "%s does not take what follows %s in square brackets", s.Verb, name.Text)
	}
	for _, control := range controls {
		o.set("order_control", c.LibraryValue(control.Kind))
		if control.Number != nil {
			o.set("order_number", c.Typed(control.Number, ir.Integer))
		}
	}
}

// setEditing fills in the format and the list, and returns the routine that obeys the order.
func (s *Transfer) setEditing(o *order) string {
	c, routine := o.c, s.Editing
	switch {
	case s.Verb == "SPACE":
		count := o.steps.Hold(c.Typed(s.Format, ir.Integer))
		o.set("order_count", count)
		o.set("order_reverse", ir.Bin(ir.Lt, count, ir.Int(0)))
		return "space_records"
	case s.Format != nil:
		if routine = s.setFormat(o); routine == "transfer_row" {
			return routine
		}
	case routine == "":
		return "pass_record"
	}
	if s.List != nil {
		o.set("order_list", c.List(s, s.List))
	}
	return routine
}

func (s *Transfer) setFormat(o *order) string {
	c, formatted := o.c, map[string]string{"READ": "read_formatted", "WRITE": "write_formatted"}[s.Verb]
	item := c.Item(s.Format)
	if director, ok := item.(Director); ok {
		routine, format := director.Direct(c, s)
		o.set("order_format", format)
		return routine
	}
	if _, array := Unwrap(item).(*check.Array); array && s.Compiler != "" {
		o.set("order_words", RowOf(c, s.Format))
		o.set("order_count", c.Routine(formatted))
		return s.Compiler
	}
	switch t := TypeOf(c, s.Format, item); {
	case t.Is(ir.Format):
		o.set("order_format", chosenOne(c, s.Format, item))
	case t.Is(ir.Integer, ir.Real, ir.Double, ir.File) && len(s.List) == 1 && isRow(c, s.List[0]):
		o.set("order_count", c.Convert(s.Format, c.ValueOf(s.Format, item), ir.Integer))
		o.set("order_words", RowOf(c, s.List[0].(*element).Expr))
		return "transfer_row"
	case !t.Is(ir.Invalid):
		c.Errors.Add(s.Format, ImproperTransfer, "after the file must come a format, a star, or a count and an array row")
	}
	return formatted
}

func isRow(c *check.Checker, x syntax.Expr) (row bool) {
	if e, ok := x.(*element); ok {
		if name, ok := e.Expr.(*syntax.Name); ok {
			_, row = Unwrap(c.Lookup(name)).(*check.Array)
			return row
		}
		_, row = e.Expr.(*Row)
	}
	return row
}
