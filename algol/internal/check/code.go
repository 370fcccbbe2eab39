package check

import "u1108/algol/internal/syntax"

// declareCode declares a procedure whose body is elsewhere: outside the program
// in the same source, or else in another element.
func (c *Checker) declareCode(d *syntax.Procedure) {
	outermost := c.scope
	for s := c.scope; s != nil; s = s.outer {
		if s.entries != nil {
			outermost = s
		}
	}
	if p, ok := outermost.Own(d.Text).(*Procedure); ok {
		c.Bind(d.Name, p)
	} else {
		c.Bind(d.Name, External(c.Symbol(d.Text), d.Type))
	}
}
