// Package family is what UNIVAC 1108 Extended ALGOL shares with its ancestor,
// Burroughs Extended ALGOL: definitions, declared labels, rows, partial words,
// formats, lists, transfers, MONITOR and DUMP. Each dialect's grammar calls the
// productions that it has. Section numbers are those of UP-7636.
package family

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// The symbols that the shared productions look for.
const (
	DefineWord  syntax.Kind = "define"
	FileWord    syntax.Kind = "file"
	FormatWord  syntax.Kind = "format"
	ListWord    syntax.Kind = "list"
	ForwardWord syntax.Kind = "forward"
	WithWord    syntax.Kind = "with"

	Crosshatch syntax.Kind = "#"
	Ampersand  syntax.Kind = "&"
)

// The headings of their diagnostics.
const (
	ImproperDefinition syntax.Problem = "Improper definition"
	DefinitionsTooLong syntax.Problem = "Dictionary capacity exceeded"
	ImproperForward    syntax.Problem = "Improper forward declaration"
	ImproperList       syntax.Problem = "Improper list declaration"
	ImproperFormat     syntax.Problem = "Improper format declaration"
	ImproperPhrase     syntax.Problem = "Improper format phrase"
	ImproperRepeat     syntax.Problem = "Improper repeat phrase"
	UndefinedPhrase    syntax.Problem = "Undefined format symbol"
	ImproperIOSwitch   syntax.Problem = "Improper switch format/file/list"
	ImproperWith       syntax.Problem = "Improper use of WITH"
	NotConstant        syntax.Problem = "Fill list element not constant"
	ImproperLink       syntax.Problem = "Improper concatenation"
	ImproperDo         syntax.Problem = "Improper DO statement"
	MissingFile        syntax.Problem = "Missing file identifier"
	ImproperTransfer   syntax.Problem = "Improper I/O statement"
	ImproperTiming     syntax.Problem = "Improper timing clause"
)

// Alpha is the type of an integer that is declared to hold characters.
var Alpha = ir.Integer.With("alpha")

// Wrapper is an item that adds to another, which stands for it as a parameter, in a list or in a row.
type Wrapper interface{ Wrapped() check.Item }

// Unwrap returns the item within any wrappers.
func Unwrap(item check.Item) check.Item {
	for {
		wrapper, ok := item.(Wrapper)
		if !ok {
			return item
		}
		item = wrapper.Wrapped()
	}
}

// Broken reports whether an item stands for something whose fault has been reported.
func Broken(item check.Item) bool {
	v, ok := item.(check.Value)
	return ok && check.IsInvalid(v.X)
}

// TypeOf returns the type of an item's value, or Void if it has none.
func TypeOf(c *check.Checker, at syntax.Node, item check.Item) ir.Type {
	switch item := item.(type) {
	case check.Builtin:
	case *check.Procedure:
		if len(item.Formals) == 0 {
			return item.Proc.Returns
		}
	case check.Valuer:
		return item.Value(c, at).Type()
	}
	return ir.Void
}

// Known returns an expression whose meaning has been worked out.
func Known(at syntax.Node, item check.Item) syntax.Expr {
	return &check.Ready{Pos: at.At(), Meaning: item}
}

// Set returns an assignment to a field of one of the library's records.
func Set(c *check.Checker, record ir.Expr, field string, value ir.Expr) ir.Stmt {
	place := c.Field(record, field)
	return &ir.Assign{To: place, From: ir.As(place.Type(), value)}
}

// NewRecord returns the address of a cleared temporary with one of the library's layouts.
func NewRecord(c *check.Checker, layout string, steps *ir.Steps) ir.Expr {
	size := c.LibraryValue(layout)
	words, _ := ir.IntValue(size)
	record := &ir.Address{X: steps.Declare(&ir.Var{T: ir.Integer, Words: int(words)})}
	steps.Add(c.Do("fill_words", record, size, ir.Int(0)))
	return record
}

// Words evaluates values of one word into a temporary, and returns its address.
func Words(values []ir.Expr, steps *ir.Steps) ir.Expr {
	table := &ir.Address{X: steps.Declare(&ir.Var{T: ir.Integer, Words: len(values)})}
	for i, x := range values {
		steps.Add(&ir.Assign{To: ir.At(ir.Integer, table, i), From: ir.As(ir.Integer, x)})
	}
	return table
}

// Integers returns the values of some expressions as integers.
func Integers(c *check.Checker, list []syntax.Expr) []ir.Expr {
	values := make([]ir.Expr, len(list))
	for i, x := range list {
		values[i] = c.Typed(x, ir.Integer)
	}
	return values
}

// Pin locates a variable now, and returns one that can be both read and assigned without locating it again.
func Pin(c *check.Checker, at syntax.Node, item check.Item, steps *ir.Steps) check.Item {
	switch v := item.(type) {
	case check.Variable:
		return check.Variable{Place: steps.Pin(v.Place)}
	case *check.Procedure:
		if v.Result != nil {
			return check.Variable{Place: v.Result}
		}
	case *watched:
		return v.pin(c, at, steps)
	case Located:
		named := v.Named()
		return &check.ByName{Descriptor: steps.Copy(named.Descriptor), Type: named.Type}
	case *check.ByName:
		return &check.ByName{Descriptor: steps.Copy(c.Call("locate", v.Descriptor)), Type: v.Type}
	}
	return item
}

// Located is a variable that may have no fixed place.
type Located interface {
	// Named returns it as a parameter whose descriptor finds it, and so must be evaluated only once.
	Named() *check.ByName
}
