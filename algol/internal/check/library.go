package check

import (
	"fmt"

	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// Library returns a routine, variable or constant that the library must have.
func (c *Checker) Library(name string) Item {
	item := c.options.Library(name)
	if item == nil {
		panic("check: the library has no " + name)
	}
	return item
}

// LibraryValue returns a constant or a variable of the library.
func (c *Checker) LibraryValue(name string) ir.Expr { return c.ValueOf(syntax.Pos{}, c.Library(name)) }

// Call returns a call of a library routine. Integers and reals are widened as
// need be; any other argument is taken bit for bit.
func (c *Checker) Call(name string, args ...ir.Expr) ir.Expr {
	p := c.Library(name).(*Procedure)
	if len(args) != len(p.Formals) {
		panic(fmt.Sprintf("check: %s takes %d parameters, not %d", name, len(p.Formals), len(args)))
	}
	if IsInvalid(args...) {
		return Invalid
	}
	call := &ir.Call{Proc: p.Proc, Args: make([]ir.Expr, len(args))}
	for i, arg := range args {
		switch t := passedAs(p.Formals[i]); {
		case t.Is(ir.Real, ir.Double) && arg.Type().Is(ir.Integer, ir.Real):
			arg = ir.Widen(t, arg)
		case t.Words() != arg.Type().Words():
			panic(fmt.Sprintf("check: parameter %d of %s is %s, not %s", i+1, name, t, arg.Type()))
		}
		call.Args[i] = arg
	}
	return call
}

// Do is Call as a statement.
func (c *Checker) Do(name string, args ...ir.Expr) ir.Stmt { return &ir.Eval{X: c.Call(name, args...)} }

// FromLibrary puts something of the library's into a dialect's environment.
type FromLibrary string

// selector is a field of one of the library's layouts.
type selector interface{ Of(record ir.Expr) Item }

// Field returns a field of the record at an address.
func (c *Checker) Field(record ir.Expr, name string) ir.Expr {
	return c.ValueOf(syntax.Pos{}, c.Library("."+name).(selector).Of(ir.As(ir.Integer, record)))
}

// Routine returns the closure of a library routine.
func (c *Checker) Routine(name string) ir.Expr {
	return &ir.Closure{Proc: c.Library(name).(*Procedure).Proc}
}
