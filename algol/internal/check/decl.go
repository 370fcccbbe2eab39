package check

import (
	"fmt"

	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// Declare enters declarations in the present scope. Elaborate finishes them.
func (c *Checker) Declare(decls ...syntax.Decl) {
	for _, d := range decls {
		switch d := d.(type) {
		case Declaration:
			d.Declare(c)
		case *syntax.Variables:
			for _, name := range d.Names {
				c.Bind(name, Variable{c.scope.Variable(name.Text, d.Type, d.Own)})
			}
		case *syntax.Arrays:
			for _, segment := range d.Segments {
				c.DeclareArrays(segment, Elements{Type: d.Type, Own: d.Own})
			}
		case *syntax.Switch:
			c.DeclareSwitch(d, ir.Label)
		case *syntax.Procedure:
			if _, elsewhere := d.Body.(*syntax.Code); elsewhere {
				c.declareCode(d)
			} else {
				c.DeclareProcedure(d)
			}
		case *syntax.Broken:
			c.declareBroken(d)
		default:
			panic(fmt.Sprintf("check: unknown declaration %T", d))
		}
	}
}

func (c *Checker) declareBroken(d *syntax.Broken) {
	for _, name := range d.Names {
		if c.scope.Own(name.Text) == nil {
			c.scope.set(name.Text, entry{item: Value{Invalid}, broken: true})
		}
	}
}

// Bound returns the value of an expression that fixes a size on entry to the present block.
func (c *Checker) Bound(x syntax.Expr) ir.Expr {
	outer := c.inBounds
	c.inBounds = c.scope
	defer func() { c.inBounds = outer }()
	return c.Typed(x, ir.Integer)
}

// Storage returns the address of cleared words: the block's, or if own the program's for good.
func (c *Checker) Storage(words ir.Expr, own bool) ir.Expr {
	if own {
		return c.Call("allocate", words)
	}
	return c.scope.Allocate(words)
}

// Initially adds statements to the entry of the present block; if own, to its first entry only.
func (c *Checker) Initially(own bool, body ir.Stmt) {
	if own {
		done := c.scope.Variable("", ir.Boolean, true)
		body = &ir.If{Cond: Not(done), Then: ir.Do(body, &ir.Assign{To: done, From: ir.Truth(true)})}
	}
	c.scope.Enter(body)
}
