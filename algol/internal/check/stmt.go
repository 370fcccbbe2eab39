package check

import (
	"fmt"

	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// Line returns the mark that gives the code after it to a node's source line.
func Line(at syntax.Node) ir.Stmt { return &ir.Line{Number: int(at.At().Line)} }

// Stmt translates a statement, which may be nil.
func (c *Checker) Stmt(s syntax.Stmt) ir.Stmt {
	if s == nil {
		return nil
	}
	faults := c.Errors.Count()
	translated := c.stmt(s)
	if _, structured := s.(syntax.Structured); !structured && c.Errors.Count() > faults {
		translated = c.stmt(&syntax.Bad{})
	}
	if hook := c.Rules.Statement; hook != nil {
		if extended := hook(c, s, translated); extended != nil {
			translated = extended
		}
	}
	return ir.Do(Line(s), translated)
}

// Stmts translates a list of statements.
func (c *Checker) Stmts(list []syntax.Stmt) []ir.Stmt {
	translated := make([]ir.Stmt, len(list))
	for i, s := range list {
		translated[i] = c.Stmt(s)
	}
	return translated
}

// Body translates a statement that acts as a block, whether or not it is one.
func (c *Checker) Body(s syntax.Stmt) ir.Stmt {
	c.Open()
	c.DeclareLabels(s)
	return c.Close(c.Stmt(s))
}

func (c *Checker) stmt(s syntax.Stmt) ir.Stmt {
	switch s := s.(type) {
	case Statement:
		return s.Translate(c)
	case *syntax.Block:
		return c.block(s)
	case *syntax.Labelled:
		return c.labelled(s)
	case *syntax.Assign:
		return c.assign(s)
	case *syntax.Call:
		return c.callStatement(s.Expr)
	case *syntax.Goto:
		return c.goTo(s)
	case *syntax.If:
		return &ir.If{Cond: c.Typed(s.Cond, ir.Boolean), Then: c.Stmt(s.Then), Else: c.Stmt(s.Else)}
	case *syntax.For:
		return c.For(s, func() ir.Stmt { return c.Stmt(s.Body) })
	case *syntax.While:
		return &ir.While{Cond: c.Typed(s.Cond, ir.Boolean), Body: c.Stmt(s.Body)}
	case *syntax.Until:
		again := &ir.Target{}
		return ir.Do(&ir.Mark{Target: again}, c.Stmt(s.Body), Line(s.Cond),
			&ir.If{Cond: Not(c.Typed(s.Cond, ir.Boolean)), Then: ir.Jump(again)})
	case *syntax.Case:
		return c.caseStatement(s)
	case *syntax.Bad:
		return &ir.Eval{X: &ir.Trap{Fault: ir.SourceFault}}
	}
	panic(fmt.Sprintf("check: unknown statement %T", s))
}

func (c *Checker) block(b *syntax.Block) ir.Stmt {
	if !b.Scope {
		return &ir.Block{Body: c.Stmts(b.Body)}
	}
	c.OpenBlock(b)
	return c.Close(append(c.Stmts(b.Body), Line(b.End))...)
}

// OpenBlock opens the scope of a block and translates its declarations.
func (c *Checker) OpenBlock(b *syntax.Block) {
	c.Open()
	c.Declare(b.Decls...)
	c.DeclareLabels(b.Body...)
	c.Elaborate()
}

func (c *Checker) caseStatement(s *syntax.Case) ir.Stmt {
	translated := &ir.Case{
		Index: ir.Bin(ir.Sub, c.Typed(s.Index, ir.Integer), ir.Int(int64(s.First))),
		Arms:  c.Stmts(s.Arms),
		Else:  c.Stmt(s.Else),
	}
	if s.Else == nil {
		translated.Else = &ir.Eval{X: &ir.Trap{Fault: ir.CaseFault}}
	}
	return translated
}

func (c *Checker) callStatement(x syntax.Expr) ir.Stmt {
	item := c.Item(x)
	switch item := item.(type) {
	case Action:
		return item.Stmt
	case *ByName:
		if item.Type.Is(ir.Any) {
			return c.Do("evaluate", item.Descriptor)
		}
	case Variable, *Array, *Label, *Switch, subscripted:
	case Value:
		if _, named := x.(*syntax.Name); !named || isInvalid(item) {
			return &ir.Eval{X: item.X}
		}
	default:
		return &ir.Eval{X: c.ValueOf(x, item)}
	}
	c.Errors.Add(x, syntax.ImproperCall, "%s is not a procedure", Spelling(x))
	return nil
}

// assign keeps the commonest assignment free of temporaries.
func (c *Checker) assign(s *syntax.Assign) ir.Stmt {
	if len(s.Targets) > 1 {
		return &ir.Eval{X: c.assignment(s)}
	}
	target := s.Targets[0]
	item := c.Item(target)
	return c.Store(target, item, s.Value, c.Value(s.Value))
}

// Store assigns a value, which stands at some place in the source, to a left part.
func (c *Checker) Store(left syntax.Node, item Item, right syntax.Node, value ir.Expr) ir.Stmt {
	if v, ok := item.(Variable); ok {
		return &ir.Assign{To: v.Place, From: c.Convert(right, value, v.Place.Type())}
	}
	var steps ir.Steps
	if target, ok := c.Locate(left, item, &steps); ok {
		steps.Add(target.Store(c.Convert(right, value, target.Type)))
	}
	return steps.Stmt()
}

// assignment locates the left parts from left to right, and then assigns from
// right to left, converting at each step (UP-7544 5.4). It gives the value last assigned.
func (c *Checker) assignment(s *syntax.Assign) ir.Expr {
	var steps ir.Steps
	var targets []Target
	for _, x := range s.Targets {
		target, ok := c.Locate(x, c.Item(x), &steps)
		if !ok {
			continue
		}
		if len(targets) > 0 && c.Rules.SameTargets && !target.Type.Is(targets[0].Type, ir.Any) && !targets[0].Type.Is(ir.Any) {
			c.Errors.Add(x, syntax.ImproperAssignment, "the left parts must all have the same type")
		}
		targets = append(targets, target)
	}
	value := c.Value(s.Value)
	if c.Rules.ConvertEach {
		value = steps.Hold(value)
	}
	for i, original := len(targets)-1, value; i >= 0; i-- {
		if c.Rules.ConvertEach {
			value = original
		}
		value = steps.Hold(c.Convert(s.Value, value, targets[i].Type))
		steps.Add(targets[i].Store(value))
	}
	return steps.Then(value)
}
