package family

import (
	"slices"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// parseListElement parses
//
//	<list segment> ::= <expression> | <for clause> <list segment> | <for clause> [ <list> ]    (11.2.6)
func parseListElement(p *syntax.Parser) syntax.Expr {
	defer p.Nest()()
	switch p.Kind {
	case syntax.ForWord:
		return p.For(func() syntax.Node { return parseListElement(p) })
	case syntax.LeftBracket:
		open := p.Take()
		group := &syntax.Group{Pos: open.Pos, Elements: ParseList(p)}
		p.Close(open)
		return group
	}
	return &element{p.Expression()}
}

// ParseList parses the elements of a list.
func ParseList(p *syntax.Parser) []syntax.Expr {
	return syntax.List(p, func() syntax.Expr { return parseListElement(p) })
}

// element is an expression in a list. Its item is of a kind that the checker's lists know.
type element struct{ syntax.Expr }

func (e *element) Item(c *check.Checker) check.Item {
	item := Unwrap(c.Item(e.Expr))
	switch v := item.(type) {
	case Located:
		return v.Named()
	case *check.Array:
		return v
	}
	switch t := TypeOf(c, e.Expr, item); {
	case t.Is(ir.File):
		return check.Value{X: c.Convert(e.Expr, c.ValueOf(e.Expr, item), ir.Integer)}
	case t.Is(ir.List):
		return check.Value{X: chosenOne(c, e.Expr, item)}
	case t.Is(ir.Task, ir.Event):
		return check.Value{X: c.Fail(e.Expr, ImproperTransfer, "%s cannot be an element of a list", check.TypeName(t))}
	}
	return item
}

// chosenOne returns a file, a format or a list, and sees at run time that a switch has not failed to give one.
func chosenOne(c *check.Checker, at syntax.Node, item check.Item) ir.Expr {
	x := c.ValueOf(at, item)
	if _, named := item.(check.Value); named && !ir.HasEffects(x) {
		return x
	}
	return ir.As(x.Type(), c.Call("designated", x))
}

// Wrap puts what wrap makes of each expression of a parsed list in its place.
func Wrap(list []syntax.Expr, wrap func(syntax.Expr) syntax.Expr) {
	for _, x := range list {
		switch x := x.(type) {
		case *syntax.For:
			Wrap([]syntax.Expr{x.Body}, wrap)
		case *syntax.Group:
			Wrap(x.Elements, wrap)
		case *element:
			x.Expr = wrap(x.Expr)
		}
	}
}

// WrapLists is Wrap for what ParseLists has returned.
func WrapLists(d syntax.Decl, wrap func(syntax.Expr) syntax.Expr) {
	Wrap(slices.Concat(d.(*lists).elements...), wrap)
}

// lists is a LIST declaration.
type lists struct {
	syntax.Pos
	names    []*syntax.Name
	elements [][]syntax.Expr
}

// ParseLists parses what follows the word LIST.
func ParseLists(p *syntax.Parser) syntax.Decl {
	d := &lists{Pos: p.Pos}
	for more := true; more; more = p.Got(syntax.Comma) {
		d.names = append(d.names, p.Name(ImproperList))
		open := p.Expect(syntax.LeftParen, ImproperList)
		d.elements = append(d.elements, ParseList(p))
		p.Close(open)
	}
	return d
}

func (d *lists) Declare(c *check.Checker) {
	for i, name := range d.names {
		c.DeclareList(name, d.elements[i])
	}
}

// ioTypes are the types of the things that a switch of input and output can hold, by their words.
var ioTypes = map[syntax.Kind]ir.Type{FileWord: ir.File, FormatWord: ir.Format, ListWord: ir.List}

// ioSwitch is a SWITCH FILE, SWITCH FORMAT or SWITCH LIST declaration (11.2.3, 11.2.5, 11.2.7).
type ioSwitch struct {
	*syntax.Switch
	t ir.Type
}

// ParseIOSwitch parses one of those declarations, or returns nil if none comes next.
func (e *Editing) ParseIOSwitch(p *syntax.Parser) syntax.Decl {
	t, ok := ioTypes[p.Peek(1).Kind]
	if !ok || !p.Got(syntax.SwitchWord) {
		return nil
	}
	p.Take()
	d := ioSwitch{&syntax.Switch{Name: p.Name(ImproperIOSwitch)}, t}
	p.Expect(syntax.Becomes, ImproperIOSwitch)
	d.Elements = syntax.List(p, func() syntax.Expr {
		if t.Is(ir.Format) && p.Is(syntax.LeftParen, syntax.Less) {
			return e.parseOpened(p, BothWays)
		}
		return choice{p.Primary(), t}
	})
	return d
}

func (d ioSwitch) Declare(c *check.Checker) { c.DeclareSwitch(d.Switch, d.t) }

// choice is an element of such a switch.
type choice struct {
	syntax.Expr
	t ir.Type
}

func (x choice) Item(c *check.Checker) check.Item {
	item := c.Item(x.Expr)
	if !TypeOf(c, x.Expr, item).Is(x.t, ir.Invalid) {
		return check.Value{X: c.Fail(x, ImproperIOSwitch, "%s is not %s", check.Spelling(x.Expr), check.TypeName(x.t))}
	}
	return item
}

// ParseIOSpecifier is Grammar.Specifier for files, formats, lists and their switches (10.2.1).
func ParseIOSpecifier(p *syntax.Parser) (syntax.Specifier, bool) {
	class := syntax.SimpleClass
	if _, ok := ioTypes[p.Peek(1).Kind]; ok && p.Got(syntax.SwitchWord) {
		class = syntax.SwitchClass
	}
	t, ok := ioTypes[p.Kind]
	if ok {
		p.Take()
	}
	return syntax.Specifier{Class: class, Type: t}, ok
}
