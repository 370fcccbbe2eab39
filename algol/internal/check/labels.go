package check

import (
	"fmt"
	"slices"

	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// Label is a label of the program.
type Label struct {
	Target *ir.Target
	// Passing is obeyed each time that control reaches the label. A declaration may add to it.
	Passing []ir.Stmt

	definition *syntax.Labelled
	loop       *syntax.For // the innermost that governs it
	running    *ir.Var     // true while that is being obeyed, if a jump into it is a fault
	procedure  *Procedure
}

// Value checks a label that is named outside its for statement, as in a switch, when it is used.
func (l *Label) Value(c *Checker, _ syntax.Node) ir.Expr {
	value := &ir.LabelValue{Target: l.Target}
	if l.running == nil || slices.Contains(c.loops, l.loop) {
		return value
	}
	return &ir.Cond{If: l.running, Then: value, Else: c.Call("into_for")}
}

// runningName is the name, which no identifier can equal, of the variable that the labels of a loop share.
func runningName(loop *syntax.For) string { return fmt.Sprintf("%p", loop) }

func (c *Checker) runningFlag(loop *syntax.For) *ir.Var {
	if loop == nil || c.Rules.JumpIntoFor {
		return nil
	}
	flag, ok := c.scope.Own(runningName(loop)).(*ir.Var)
	if !ok {
		flag = c.scope.Variable("", ir.Boolean, false)
		c.scope.set(runningName(loop), entry{item: flag})
	}
	return flag
}

// DeclareLabels declares the labels within statements, as far as they belong to the present scope.
func (c *Checker) DeclareLabels(body ...syntax.Stmt) { c.declareLabels(body, nil) }

func (c *Checker) declareLabels(body []syntax.Stmt, loop *syntax.For) {
	for _, s := range body {
		inner := loop
		switch s := s.(type) {
		case *syntax.Labelled:
			c.Bind(s.Name, &Label{
				Target: &ir.Target{Name: s.Text}, definition: s, loop: loop, running: c.runningFlag(loop), procedure: c.scope.Procedure(),
			})
		case *syntax.For:
			inner = s
		}
		if structured, ok := s.(syntax.Structured); ok {
			c.declareLabels(structured.Statements(), inner)
		}
	}
}

func (c *Checker) labelled(s *syntax.Labelled) ir.Stmt {
	label, ok := c.Lookup(s.Name).(*Label)
	if !ok || label.definition != s {
		return c.Stmt(s.Stmt) // a duplicate, which has been reported
	}
	return ir.Do(&ir.Mark{Target: label.Target}, ir.Do(label.Passing...), c.Stmt(s.Stmt))
}

// Designational returns the value of a designational expression, in which a number is a label.
func (c *Checker) Designational(x syntax.Expr) ir.Expr {
	switch x := x.(type) {
	case *syntax.Number:
		if name := x.AsLabel(); x.IsInteger() && c.Lookup(name) != nil {
			return c.Designational(name)
		}
		return c.Fail(x, syntax.ImproperGo, "this number is not a label")
	case *syntax.Conditional:
		return &ir.Cond{If: c.Typed(x.If, ir.Boolean), Then: c.Designational(x.Then), Else: c.Designational(x.Else)}
	case *syntax.Unary:
		if x.Op.Kind == syntax.LeftParen {
			return c.Designational(x.X)
		}
	}
	value := c.Value(x)
	if label := c.TryConvert(x, value, ir.Label); label != nil {
		return label
	}
	return c.Fail(x, syntax.ImproperGo, "%s is %s, not a label", Spelling(x), TypeName(value.Type()))
}

func (c *Checker) goTo(s *syntax.Goto) ir.Stmt {
	switch x := s.Label.(type) {
	case *syntax.Name:
		label, _ := c.Lookup(x).(*Label)
		if label != nil && label.loop != nil && !c.Rules.JumpIntoFor &&
			label.procedure == c.scope.Procedure() && !slices.Contains(c.loops, label.loop) {
			c.Errors.Add(x, syntax.ImproperGo, "%s is inside a for statement, and this jump is not", x.Text)
		}
	case *syntax.Apply:
		if name, ok := x.X.(*syntax.Name); ok && len(x.Args) == 1 {
			if sw, ok := c.Lookup(name).(*Switch); ok && sw.plain != nil {
				c.checkBrackets(x, sw)
				return &ir.Case{Index: c.switchIndex(c.Typed(x.Args[0], ir.Integer)), Arms: sw.plain}
			}
		}
	}
	return &ir.Goto{Label: c.Designational(s.Label)}
}

// Switch is a switch, declared or formal: a closure from an index to a value of some type.
type Switch struct {
	Closure ir.Expr
	Type    ir.Type
	plain   []ir.Stmt // a jump for each element, if all are simply labels
}

func (s *Switch) Apply(c *Checker, call *syntax.Apply) Item {
	if len(call.Args) != 1 {
		return Value{c.Fail(call, syntax.ImproperGo, "a switch takes one subscript")}
	}
	return Value{&ir.CallClosure{T: s.Type, Closure: s.Closure, Args: []ir.Expr{c.Typed(call.Args[0], ir.Integer)}}}
}

func (s *Switch) Describe(*Checker, syntax.Node) ir.Expr {
	return ir.Describe(ir.SwitchKind, s.Type, s.Closure)
}

func (c *Checker) switchIndex(subscript ir.Expr) ir.Expr {
	if c.Rules.SwitchFromZero {
		return subscript
	}
	return ir.Bin(ir.Sub, subscript, ir.Int(1))
}

// DeclareSwitch declares a switch of values of type t, which are evaluated when
// they are selected. An index out of range gives a value of all zeros.
func (c *Checker) DeclareSwitch(d *syntax.Switch, t ir.Type) {
	index := &ir.Var{T: ir.Integer}
	proc := c.scope.Proc(&ir.Proc{Name: d.Text, Params: []*ir.Var{index}, Returns: t})
	sw := &Switch{Closure: &ir.Closure{Proc: proc}, Type: t}
	c.Bind(d.Name, sw)
	c.scope.Afterwards(func() {
		selection := &ir.Case{Index: c.switchIndex(index), Else: &ir.Return{X: ir.Zero(t)}}
		var jumps []ir.Stmt
		for _, element := range d.Elements {
			value := c.Typed(element, t)
			selection.Arms = append(selection.Arms, &ir.Return{X: value})
			if _, plain := value.(*ir.LabelValue); plain {
				jumps = append(jumps, &ir.Goto{Label: value})
			}
		}
		const worthCopying = 64
		if len(jumps) == len(d.Elements) && len(jumps) <= worthCopying {
			sw.plain = jumps
		}
		proc.Body = ir.Do(Line(d), selection)
	})
}
