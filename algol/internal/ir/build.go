package ir

import (
	"math/big"

	"u1108/cpu/word"
)

// Int returns an integer constant.
func Int(n int64) *Const {
	if n >= 0 && n < int64(len(smallInts)) {
		return smallInts[n]
	}
	return Word(Integer, word.FromInt(n))
}

var smallInts = func() (table [64]*Const) {
	for n := range table {
		table[n] = Word(Integer, word.Word(n))
	}
	return table
}()

// Word returns a constant of one word.
func Word(t Type, w word.Word) *Const { return &Const{t, []word.Word{w}} }

// Zero returns the constant of type t whose bits are all zero.
func Zero(t Type) *Const { return &Const{t, make([]word.Word, t.Words())} }

// Truth returns a Boolean constant.
func Truth(value bool) *Const {
	if value {
		return Word(Boolean, 1)
	}
	return Zero(Boolean)
}

// Float returns the Real or Double nearest to r, or false if r is out of range.
func Float(t Type, r *big.Rat) (*Const, bool) {
	if t.Is(Real) {
		w, ok := word.SingleFromRat(r)
		return Word(t, w), ok
	}
	pair, ok := word.DoubleFromRat(r)
	return &Const{t, pair[:]}, ok
}

// IntValue returns the value of x if it is an integer constant.
func IntValue(x Expr) (int64, bool) {
	if c, ok := x.(*Const); ok && c != nil && c.T.Is(Integer) {
		return c.Words[0].Int(), true
	}
	return 0, false
}

// IsZero reports whether x is a constant whose bits are all zero.
func IsZero(x Expr) bool {
	c, ok := x.(*Const)
	if !ok {
		return false
	}
	for _, w := range c.Words {
		if w != 0 {
			return false
		}
	}
	return true
}

// Bin returns x op y, worked out now if it can be.
func Bin(op Op, x, y Expr) Expr {
	a, leftKnown := IntValue(x)
	b, rightKnown := IntValue(y)
	switch {
	case leftKnown && rightKnown:
		if folded := fold(op, a, b); folded != nil {
			return folded
		}
	case rightKnown && (b == 0 && (op == Add || op == Sub) || b == 1 && (op == Mul || op == Div)):
		return x
	case leftKnown && (op == Add || op == Mul):
		return Bin(op, y, x)
	}
	if truth, ok := x.(*Const); ok && (op == AndThen || op == OrElse) {
		if (truth.Words[0]&1 == 1) == (op == AndThen) {
			return y
		}
		return x
	}
	return &Binary{op, x, y}
}

// fold leaves overflow and division by zero to the machine.
func fold(op Op, a, b int64) Expr {
	const small = 1 << 31 // a product of two such cannot overflow the host
	var n int64
	switch {
	case op == Add:
		n = a + b
	case op == Sub:
		n = a - b
	case op == Mul && max(a, -a, b, -b) < small:
		n = a * b
	case op == Div && b != 0:
		n = a / b
	case op == Rem && b != 0:
		n = a % b
	case op >= Eq && op <= Le:
		return Truth([]bool{a == b, a != b, a < b, a >= b, a > b, a <= b}[op-Eq])
	default:
		return nil
	}
	if max(n, -n) > word.MaxInt {
		return nil
	}
	return Int(n)
}

// Negate returns -x.
func Negate(x Expr) Expr {
	c, ok := x.(*Const)
	if !ok {
		return &Unary{Neg, x}
	}
	if IsZero(c) {
		return c
	}
	negated := &Const{T: c.T}
	for _, w := range c.Words {
		negated.Words = append(negated.Words, w.Not())
	}
	return negated
}

// Widen returns the integer, real or double x as a Real or a Double.
func Widen(t Type, x Expr) Expr {
	if x.Type().Is(t) {
		return As(t, x)
	}
	const exact = 1 << 27
	if n, ok := IntValue(x); ok && max(n, -n) <= exact {
		c, _ := Float(t, new(big.Rat).SetInt64(n))
		return c
	}
	if c, ok := x.(*Const); ok && c.T.Is(Real) {
		c, _ = Float(t, new(big.Rat).SetFloat64(c.Words[0].Float64()))
		return c
	}
	return &Convert{t, x}
}

// As returns the bits of x as another type.
func As(t Type, x Expr) Expr {
	if x.Type() == t {
		return x
	}
	return PartOf(t, x, 0)
}

// PartOf returns the words of x from offset on, as type t.
func PartOf(t Type, x Expr, offset int) Expr {
	if c, ok := x.(*Const); ok {
		return &Const{t, c.Words[offset : offset+t.Words()]}
	}
	return &Part{t, x, offset}
}

// At returns the place offset words beyond an address.
func At(t Type, address Expr, offset int) Expr {
	return &Mem{t, Bin(Add, address, Int(int64(offset)))}
}

// Guard returns x if cond holds, and otherwise raises fault.
func Guard(cond Expr, fault Fault, x Expr) Expr {
	return &Cond{cond, x, &Trap{x.Type(), fault}}
}

// Do returns statements as one.
func Do(body ...Stmt) Stmt {
	if len(body) == 1 {
		return body[0]
	}
	return &Block{Body: body}
}

// Jump returns a jump to a label.
func Jump(target *Target) Stmt { return &Goto{&LabelValue{target}} }

// Thunk returns a closure without parameters that evaluates x.
func Thunk(x Expr) Expr {
	return &Lambda{&Proc{Name: "thunk", Returns: x.Type(), Body: &Return{x}}}
}

// Steps gathers statements and the temporaries that they need.
type Steps struct {
	vars []*Var
	body []Stmt
}

// Var returns a new temporary.
func (s *Steps) Var(t Type) *Var { return s.Declare(&Var{T: t}) }

// Declare makes v one of the temporaries.
func (s *Steps) Declare(v *Var) *Var {
	s.vars = append(s.vars, v)
	return v
}

// Add appends statements.
func (s *Steps) Add(body ...Stmt) { s.body = append(s.body, body...) }

// Copy evaluates x now, into a new temporary.
func (s *Steps) Copy(x Expr) *Var {
	v := s.Var(x.Type())
	s.Add(&Assign{v, x})
	return v
}

// Hold evaluates x now, and returns an expression for that value which may be used often.
func (s *Steps) Hold(x Expr) Expr {
	if _, constant := x.(*Const); constant {
		return x
	}
	return s.Copy(x)
}

// Pin locates a place now, and returns a place which stays where that was.
func (s *Steps) Pin(place Expr) Expr {
	switch p := place.(type) {
	case *Var:
		return p
	case *Part:
		return &Part{p.T, s.Pin(p.X), p.Offset}
	case *Field:
		return &Field{p.J, s.Pin(p.X)}
	}
	return &Mem{place.Type(), s.Hold(&Address{place})}
}

// Then returns an expression that takes the steps and gives value.
func (s *Steps) Then(value Expr) Expr {
	if s.vars == nil && s.body == nil {
		return value
	}
	return &Seq{s.vars, s.body, value}
}

// Stmt returns the steps as one statement.
func (s *Steps) Stmt() Stmt {
	if s.vars == nil {
		return Do(s.body...)
	}
	return &Block{Vars: s.vars, Body: s.body}
}

// IsPlace reports whether x can be assigned to.
func IsPlace(x Expr) bool {
	switch x := x.(type) {
	case *Var, *Mem, *Element:
		return true
	case *Part:
		return IsPlace(x.X)
	case *Field:
		return IsPlace(x.X)
	}
	return false
}
