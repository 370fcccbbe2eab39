package syntax

import (
	"math/big"
	"strconv"
	"strings"

	"u1108/algol/internal/ir"
)

// Node is a part of a program. A dialect may define its own, for the checker to call back.
type Node interface{ At() Pos }

// The three sorts of node.
type (
	Expr = Node
	Stmt = Node
	Decl = Node
)

type (
	// Name is an identifier.
	Name struct {
		Pos
		Text string
	}

	// Number is an unsigned number.
	Number struct {
		Pos
		Whole, Fraction string // digits
		Point           bool
		Ten             string // how the exponent was introduced, if there is one
		Exponent        int
	}

	// Text is a string.
	Text struct {
		Pos
		Value string
	}

	// Logical is true or false.
	Logical struct {
		Pos
		Value bool
	}

	// Unary is a prefix operator and its operand. Op is LeftParen for parentheses.
	Unary struct {
		Op Token
		X  Expr
	}

	// Binary is an infix operator and its operands.
	Binary struct {
		Op   Token
		X, Y Expr
	}

	// Conditional is a conditional expression.
	Conditional struct {
		Pos
		If, Then, Else Expr
	}

	// Apply is a function designator or a subscripted variable.
	Apply struct {
		Pos
		X       Expr
		Args    []Expr
		Bracket bool // written with square brackets
	}

	// Group is several elements of an input or output list, taken as one.
	Group struct {
		Pos
		Elements []Expr
	}

	// Bad stands for something that could not be parsed.
	Bad struct{ Pos }
)

func (x *Unary) At() Pos  { return x.Op.Pos }
func (x *Binary) At() Pos { return x.Op.Pos }

// IsInteger reports whether the number is a plain string of digits.
func (n *Number) IsInteger() bool { return !n.Point && n.Ten == "" }

// Digits returns how many digits the number has, leading zeros aside.
func (n *Number) Digits() int { return len(strings.TrimLeft(n.Whole+n.Fraction, "0")) }

// Value returns the number exactly, if it has at most 200 digits that count.
func (n *Number) Value() *big.Rat {
	const kept = 200
	digits, exponent := n.Whole+n.Fraction, n.Exponent-len(n.Fraction)
	if digits == "" {
		digits = "1"
	}
	if digits = strings.TrimLeft(digits, "0"); len(digits) > kept {
		digits, exponent = digits[:kept], exponent+len(digits)-kept
	}
	const farOutOfRange = 1000
	exponent = max(-farOutOfRange, min(exponent, farOutOfRange))
	value, _ := new(big.Rat).SetString("0" + digits + ".e" + strconv.Itoa(exponent))
	return value
}

// AsLabel returns the number as the name of a numeric label (Revised Report 3.5.5).
func (n *Number) AsLabel() *Name { return &Name{n.Pos, "0" + strings.TrimLeft(n.Whole, "0")} }

type (
	// Block is a block or a compound statement. A dummy statement is an empty one.
	Block struct {
		Pos
		Decls []Decl
		Body  []Stmt
		End   Pos
		Scope bool // it has labels of its own, as any block with declarations has
	}

	// Labelled is a statement with a label.
	Labelled struct {
		*Name
		Stmt Stmt
	}

	// Assign is an assignment. Some dialects allow one as an expression.
	Assign struct {
		Pos
		Targets []Expr
		Value   Expr
	}

	// Call is a procedure statement.
	Call struct{ Expr }

	// Goto is a go to statement.
	Goto struct {
		Pos
		Label Expr
	}

	// If is a conditional statement.
	If struct {
		Pos
		Cond       Expr
		Then, Else Stmt // Else may be nil
	}

	// For is a for statement, or a for clause in an input or output list.
	For struct {
		Pos
		Var      Expr
		Elements []ForElement
		Body     Node
	}

	// While is "while Cond do Body".
	While struct {
		Pos
		Cond Expr
		Body Stmt
	}

	// Until is "do Body until Cond".
	Until struct {
		Pos
		Body Stmt
		Cond Expr
	}

	// Case obeys the arm that Index picks. The first arm has number First.
	Case struct {
		Pos
		Index Expr
		First int
		Arms  []Stmt
		Else  Stmt // if nil, an index out of range is a fault
	}
)

// ForElement is an element of a for list. All but First may be nil.
type ForElement struct{ First, Step, Until, While Expr }

// Structured is a statement whose inner statements may bear labels of the block around it.
type Structured interface{ Statements() []Stmt }

func (s *Labelled) Statements() []Stmt { return []Stmt{s.Stmt} }
func (s *If) Statements() []Stmt       { return []Stmt{s.Then, s.Else} }
func (s *For) Statements() []Stmt      { return []Stmt{s.Body} }
func (s *While) Statements() []Stmt    { return []Stmt{s.Body} }
func (s *Until) Statements() []Stmt    { return []Stmt{s.Body} }
func (s *Case) Statements() []Stmt     { return append([]Stmt{s.Else}, s.Arms...) }

func (s *Block) Statements() []Stmt {
	if s.Scope {
		return nil
	}
	return s.Body
}

type (
	// Variables declares simple variables.
	Variables struct {
		Pos
		Own   bool
		Type  ir.Type
		Names []*Name
	}

	// Arrays declares arrays.
	Arrays struct {
		Pos
		Own      bool
		Type     ir.Type
		Segments []Segment
	}

	// Switch declares a switch.
	Switch struct {
		*Name
		Elements []Expr
	}

	// Procedure declares a procedure.
	Procedure struct {
		*Name
		Type    ir.Type
		Formals []*Formal
		Body    Stmt
	}
)

// Segment is some arrays that share their bounds.
type Segment struct {
	Names  []*Name
	Bounds []Bound
}

// Bound is a bound pair.
type Bound struct{ Lower, Upper Expr }

// Class is the sort of thing that a formal parameter stands for.
type Class int

const (
	Unspecified Class = iota
	SimpleClass       // a value of some type, labels and strings included
	ArrayClass
	ProcedureClass
	SwitchClass
)

// Specifier is the class and type of a formal parameter.
type Specifier struct {
	Class Class
	Type  ir.Type
	Extra any // whatever more a dialect says of it
}

// Formal is a formal parameter.
type Formal struct {
	*Name
	Specifier
	ByValue bool
}

// IsLiteral reports whether both bounds are made of numbers alone.
func (b Bound) IsLiteral() bool { return literal(b.Lower) && literal(b.Upper) }

func literal(x Expr) bool {
	switch x := x.(type) {
	case *Unary:
		return literal(x.X)
	case *Binary:
		return literal(x.Y) && literal(x.X)
	}
	_, number := x.(*Number)
	return number
}
