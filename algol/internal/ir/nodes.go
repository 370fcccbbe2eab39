package ir

import "u1108/cpu/word"

// Unit becomes one relocatable element.
type Unit struct {
	Main    Stmt    // nil unless this is a main program
	Procs   []*Proc // at the outermost level; one with a Symbol is an entry point
	Statics []*Var  // likewise
}

// Proc is a procedure. One that no Unit, Block or Lambda holds is an external.
type Proc struct {
	Name    string
	Symbol  string
	Params  []*Var
	Returns Type
	Line    int // of its heading; 0 for that of the code around it
	Body    Stmt
	// Pure marks a library routine that neither calls the program nor changes its variables.
	Pure bool
}

// Node is an expression or a statement.
type Node interface {
	// children visits the node's parts, but not the bodies of its procedures.
	children(expr func(*Expr), stmt func(*Stmt))
}

// Expr is an expression. Operands are evaluated from left to right. Var, Mem,
// Element, and a Part or Field of one of those, are places: they can be assigned to.
type Expr interface {
	Node
	Type() Type
}

// Stmt is a statement. A nil Stmt does nothing.
type Stmt interface {
	Node
	statement()
}

type (
	// Const is a constant.
	Const struct {
		T     Type
		Words []word.Word
	}

	// Var is a variable.
	Var struct {
		Name     string
		T        Type
		Words    int         // if it is a table, its length
		Simple   bool        // it is a simple variable of the source, which a debugger may show
		Static   bool        // allocated once; needs no Block
		Data     []word.Word // a static's first contents
		Symbol   string      // a static's external name
		Register int         // the control register that it lives in, if not 0
	}

	// Mem is the storage at an address.
	Mem struct {
		T       Type
		Address Expr
	}

	// Element is an element of an array.
	Element struct {
		T          Type
		Dope       Expr // may be evaluated many times
		Shape      *Shape
		Subscripts []Expr
		Checked    bool
	}

	// Part is some words of X, taken as another type.
	Part struct {
		T      Type
		X      Expr
		Offset int
	}

	// Field is a half or a sixth of the word X, named by an instruction's j field.
	Field struct {
		J int
		X Expr
	}

	// Join lays values end to end. Words of T beyond them are undefined.
	Join struct {
		T     Type
		Parts []Expr
	}

	// Address is the address of a place, or of a constant.
	Address struct{ X Expr }

	// Unary is an operation on one operand.
	Unary struct {
		Op Op
		X  Expr
	}

	// Binary is an operation on two operands of one type.
	Binary struct {
		Op   Op
		X, Y Expr
	}

	// Convert turns an integer into a real or a double, or one of those into the other.
	Convert struct {
		T Type
		X Expr
	}

	// Cond is a conditional expression.
	Cond struct{ If, Then, Else Expr }

	// Within is X, after a check against a dimension's pair of bounds.
	Within struct{ X, Bounds Expr }

	// Fitting is Sum, an integer Add or Sub, with a fault if that overflows.
	Fitting struct {
		Sum   Expr
		Fault Fault
	}

	// Trap raises a fault where a value of type T was wanted.
	Trap struct {
		T     Type
		Fault Fault
	}

	// Seq obeys statements and then gives a value. Its variables last until
	// the statement around it ends.
	Seq struct {
		Vars  []*Var
		Do    []Stmt
		Value Expr
	}

	// Call calls a known procedure.
	Call struct {
		Proc *Proc
		Args []Expr
	}

	// CallClosure calls the procedure in a (frame, entry) word.
	CallClosure struct {
		T       Type
		Closure Expr
		Args    []Expr
	}

	// CallLinked calls a procedure whose arguments are described by the words after the LMJ.
	CallLinked struct {
		T       Type
		Symbol  string
		Fortran bool
		Args    []LinkedArg
	}

	// Request is an Executive Request. Its arguments and its value are in the registers from A0 on.
	Request struct {
		T      Type
		Symbol string
		Args   []Expr
	}

	// Closure is the (frame, entry) word of a declared procedure.
	Closure struct{ Proc *Proc }

	// Lambda declares a procedure on the spot and gives its closure.
	Lambda struct{ Proc *Proc }

	// LabelValue is a label together with its frame.
	LabelValue struct{ Target *Target }

	// Allocate takes cleared words from the stack, until the nearest Dynamic
	// block ends, and gives their address.
	Allocate struct{ Words Expr }
)

// LinkedArg is an argument of a CallLinked.
type LinkedArg struct {
	Description int // bits 35-24 of its word
	Place       Expr
	Whole       bool // Place is the start of an array, so a copy will not do
}

// Shape is what is known of an array when compiling. A formal array has none.
type Shape struct{ Dimensions []KnownDimension }

// KnownDimension holds the bounds and stride of a dimension, each nil unless constant.
type KnownDimension struct{ Lower, Upper, Stride *Const }

// Target is a label.
type Target struct{ Name string }

type (
	// Assign stores a value. The place is located first.
	Assign struct{ To, From Expr }

	// Eval evaluates an expression for its effects.
	Eval struct{ X Expr }

	// Block is a list of statements, with the variables and procedures local to it.
	Block struct {
		Vars    []*Var
		Procs   []*Proc
		Body    []Stmt
		Dynamic bool // what is allocated inside is released at the end
	}

	// If is a conditional statement.
	If struct {
		Cond       Expr
		Then, Else Stmt
	}

	// Case obeys arm number Index, counting from 0, or Else if there is none.
	Case struct {
		Index Expr
		Arms  []Stmt
		Else  Stmt
	}

	// While repeats Body as long as Cond holds.
	While struct {
		Cond Expr
		Body Stmt
	}

	// For steps an integer variable on from its present value. Limit is evaluated each time round.
	For struct {
		Var   *Var
		Step  int64 // not 0
		Limit Expr
		Body  Stmt
	}

	// Repeat obeys Body once more than Last, which is not negative. It cannot be nested.
	Repeat struct {
		Last Expr
		Body Stmt
	}

	// Mark places a label.
	Mark struct{ Target *Target }

	// Goto jumps to a value of type Label.
	Goto struct{ Label Expr }

	// Return leaves the procedure, with a value if it has one.
	Return struct{ X Expr }

	// Line says which source line the code that follows comes from.
	Line struct{ Number int }
)

// Op is the operation of a Unary or a Binary. Arithmetic never yields minus zero.
type Op int

const (
	Neg Op = iota
	Abs
	Not        // of a truth value
	Complement // of every bit

	Add
	Sub
	Mul
	Div // of integers, toward zero
	Rem // with the sign of the dividend
	And // And, Or and Xor work on whole words
	Or
	Xor
	ShiftLeft
	ShiftRight
	ShiftRightSigned

	Eq
	Ne
	Lt
	Ge
	Gt
	Le
	AndThen // evaluates Y only if it must
	OrElse
)

func (x *Const) Type() Type       { return x.T }
func (x *Var) Type() Type         { return x.T }
func (x *Mem) Type() Type         { return x.T }
func (x *Element) Type() Type     { return x.T }
func (x *Part) Type() Type        { return x.T }
func (x *Field) Type() Type       { return Integer }
func (x *Join) Type() Type        { return x.T }
func (x *Address) Type() Type     { return Integer }
func (x *Unary) Type() Type       { return x.X.Type() }
func (x *Convert) Type() Type     { return x.T }
func (x *Cond) Type() Type        { return x.Then.Type() }
func (x *Within) Type() Type      { return Integer }
func (x *Fitting) Type() Type     { return Integer }
func (x *Trap) Type() Type        { return x.T }
func (x *Seq) Type() Type         { return x.Value.Type() }
func (x *Call) Type() Type        { return x.Proc.Returns }
func (x *CallClosure) Type() Type { return x.T }
func (x *CallLinked) Type() Type  { return x.T }
func (x *Request) Type() Type     { return x.T }
func (x *Closure) Type() Type     { return Integer }
func (x *Lambda) Type() Type      { return Integer }
func (x *LabelValue) Type() Type  { return Label }
func (x *Allocate) Type() Type    { return Integer }

func (x *Binary) Type() Type {
	switch {
	case x.Op >= Eq:
		return Boolean
	case x.Op >= ShiftLeft:
		return x.X.Type()
	}
	return x.Y.Type() // as X's, but chains lean left, so this is the short way down
}

func (*Assign) statement() {}
func (*Eval) statement()   {}
func (*Block) statement()  {}
func (*If) statement()     {}
func (*Case) statement()   {}
func (*While) statement()  {}
func (*For) statement()    {}
func (*Repeat) statement() {}
func (*Mark) statement()   {}
func (*Goto) statement()   {}
func (*Return) statement() {}
func (*Line) statement()   {}
