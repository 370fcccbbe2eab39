// Package check gives meaning to a program: it resolves identifiers, checks
// types and builds the intermediate form. What differs between dialects comes
// in through Rules, and through nodes and items of the dialect's own.
package check

import (
	"strings"

	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// Rules is the way that a dialect departs from the Revised Report's semantics.
type Rules struct {
	// Environment holds what needs no declaration. Standard, if set, is asked for the rest.
	Environment map[string]Item
	Standard    func(name string) Item
	// Start is a library routine that runs before the program, if there is one.
	Start string

	ASCII          bool // strings keep their lower case
	StringsVary    bool // a string can be assigned to, and one called by value is a copy
	ByColumns      bool // in an array, the first subscript varies fastest
	SwitchFromZero bool
	IntegerPower   PowerRule
	For            ForRule
	Logic          LogicRule

	Brackets     bool // subscripts are in square brackets, and parameters never
	Unspecified  bool // a parameter called by name needs no specification
	ExactNames   bool // a variable called by name must have the type specified
	LateChecks   bool // a mismatch in a call or in subscripts draws a warning, and a fault when reached
	SameTargets  bool // the left parts of an assignment must have one type
	BoundsInside bool // an array's bounds may use the identifiers of its own block
	Sequential   bool // an identifier means its latest declaration above, if it has one
	OnePass      bool // and if it has none above, it is undeclared
	Announces    bool // a definition further on hides an outer one only once it has been announced
	ConvertEach  bool // each left part is given the value itself, not that of the part to its right
	JumpIntoFor  bool
	// SymbolLength is how much of a name counts when a source holds only
	// procedures. It is 0 if the dialect has no separate compilation.
	SymbolLength int

	// Each hook is tried first, and returns nil or false to leave the matter to the checker.
	Number  func(*Checker, *syntax.Number) ir.Expr
	Text    func(*Checker, *syntax.Text) ir.Expr
	Convert func(c *Checker, at syntax.Node, x ir.Expr, to ir.Type) ir.Expr
	Common  func(x, y ir.Type) (ir.Type, bool) // the type in which two operands or alternatives meet
	Unary   func(c *Checker, op syntax.Token, x ir.Expr) ir.Expr
	Binary  func(c *Checker, op syntax.Token, x, y ir.Expr) ir.Expr
	// Apply gives a meaning to subscripts after something that is not an array or a procedure.
	Apply func(*Checker, Item, *syntax.Apply) Item
	// Actual passes a parameter to a known procedure.
	Actual func(c *Checker, formal *syntax.Formal, actual syntax.Expr) ir.Expr
	// Formal may replace the meaning of a parameter within its procedure.
	Formal func(*Checker, *syntax.Formal, Item) Item
	// Statement may add to the translation of any statement.
	Statement func(*Checker, syntax.Stmt, ir.Stmt) ir.Stmt
}

// PowerRule gives the type of an integer raised to an integer.
type PowerRule int

const (
	PowerBySign PowerRule = iota // integer, unless the exponent is negative (Revised Report 3.3.4.3)
	PowerReal
	PowerInteger
)

// ForRule says when the step and the limit of a for element are evaluated.
type ForRule int

const (
	StepTwiceARound ForRule = iota // Revised Report 4.6.4.2
	StepOnceARound
	StepOnce // and the limit too
)

// LogicRule says when AND and OR evaluate their second operand.
type LogicRule int

const (
	ForEffects LogicRule = iota // when it is needed, or when it may have a side effect
	WhenNeeded
)

// Options are the choices of one compilation.
type Options struct {
	Unchecked bool // subscripts are taken on trust
	Optimize  bool
	// Library returns a routine, variable or constant of the run-time library, or nil.
	Library func(name string) Item
}

// Checker translates one source.
type Checker struct {
	Rules  *Rules
	Errors *syntax.Errors
	State  any // the dialect's own

	options    Options
	scope      *Scope
	loops      []*syntax.For // around the statement in hand
	inBounds   *Scope        // whose array bounds are being checked
	unknown    map[string]bool
	translated int // expressions
	understood Uses
}

// New returns a checker for one source.
func New(rules *Rules, options Options, errors *syntax.Errors) *Checker {
	return &Checker{Rules: rules, Errors: errors, options: options, unknown: map[string]bool{}}
}

// Uses counts occurrences of identifiers: all of them, and those that need no declaration.
type Uses struct{ All, Standard int }

// Understood returns the uses that have been given a meaning.
func (c *Checker) Understood() Uses { return c.understood }

// Program translates a main program, or a source that only declares procedures.
func (c *Checker) Program(program syntax.Stmt) *ir.Unit {
	if b, ok := program.(*syntax.Block); ok && c.Rules.SymbolLength > 0 && onlyDeclares(b) {
		return c.separate(b)
	}
	var main []ir.Stmt
	if c.Rules.Start != "" {
		main = append(main, c.Do(c.Rules.Start))
	}
	main = append(main, c.Body(program), c.Do("finish"))
	return &ir.Unit{Main: ir.Do(main...)}
}

func onlyDeclares(b *syntax.Block) bool {
	for _, d := range b.Decls {
		if _, ok := d.(*syntax.Procedure); ok {
			return len(b.Body) == 0
		}
	}
	return false
}

// separate makes each procedure an entry point that takes descriptors (UP-7544 7.6.1).
func (c *Checker) separate(b *syntax.Block) *ir.Unit {
	unit, scope := c.Module(b.Decls)
	for _, d := range b.Decls {
		d, ok := d.(*syntax.Procedure)
		if !ok {
			continue
		}
		if p, ok := scope.Own(d.Text).(*Procedure); ok {
			entry := c.adapter(d, p)
			entry.Symbol = c.Symbol(d.Text)
			if c.Rules.Start != "" {
				entry.Body = ir.Do(c.Do(c.Rules.Start), entry.Body)
			}
			// With no line of its own, a fault in the parameters names the line of the call.
			entry.Body = ir.Do(&ir.Line{}, entry.Body)
			unit.Procs = append(unit.Procs, entry)
		}
	}
	return unit
}

// Module translates declarations that stand outside any block. Their variables are static.
func (c *Checker) Module(decls []syntax.Decl) (*ir.Unit, *Scope) {
	scope := c.Open()
	scope.static = true
	c.Declare(decls...)
	c.Elaborate()
	if scope.entry != nil {
		c.Errors.Add(decls[0], syntax.ImproperBlock,
			"a source without statements is never entered, so arrays and strings must be declared within its procedures")
	}
	c.Close()
	return &ir.Unit{Procs: scope.procs, Statics: scope.vars}, scope
}

// Symbol returns the external name of a separately compiled procedure.
func (c *Checker) Symbol(name string) string {
	return strings.ToUpper(name[:min(len(name), c.Rules.SymbolLength)])
}

// Fail reports a fault and returns an expression that will draw no more.
func (c *Checker) Fail(at syntax.Node, problem syntax.Problem, format string, args ...any) ir.Expr {
	c.Errors.Add(at, problem, format, args...)
	return Invalid
}

// Invalid stands for an expression whose fault has been reported.
var Invalid ir.Expr = ir.Zero(ir.Invalid)

// IsInvalid reports whether a fault has been reported in any of some expressions.
func IsInvalid(xs ...ir.Expr) bool {
	for _, x := range xs {
		if x.Type().Is(ir.Invalid) {
			return true
		}
	}
	return false
}

var lateFaults = map[syntax.Problem]ir.Fault{
	syntax.ArgumentCount:     ir.ArgumentCountFault,
	syntax.ImproperParameter: ir.ParameterFault,
	syntax.DimensionCount:    ir.DimensionsFault,
}

// Mismatch reports a fault that some dialects leave to run time. It returns what stands for a value of type t.
func (c *Checker) Mismatch(at syntax.Node, t ir.Type, problem syntax.Problem, format string, args ...any) ir.Expr {
	if c.Rules.LateChecks {
		c.Errors.Warn(at, problem, format, args...)
	} else {
		c.Errors.Add(at, problem, format, args...)
	}
	return &ir.Trap{T: t, Fault: lateFaults[problem]}
}
