package extended

import (
	"strings"

	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
	"u1108/images/element"
)

func parseLabels(p *syntax.Parser) syntax.Decl {
	d := &family.Labels{Pos: p.Pos, First: atLabel}
	d.Names = p.Names(syntax.ImproperLabelSpec)
	return d
}

// <forward reference declaration> ::= forward [ <type> ] procedure <list> | forward switch <list>    (9.5.1)
func parseForward(p *syntax.Parser) syntax.Decl {
	d := &family.Forward{Pos: p.Pos}
	if d.Specifier, _ = p.Specifier(); d.Class != syntax.ProcedureClass && d.Class != syntax.SwitchClass {
		p.Fail(family.ImproperForward, "FORWARD announces procedures and switches")
	}
	d.Names = p.Names(family.ImproperForward)
	return d
}

// <dump condition> ::= when <expression> [ every <expression> [ while <Boolean expression> ] ]    (9.10.1)
func parseDump(p *syntax.Parser) syntax.Decl {
	d := family.ParseDump(p)
	if p.Got(syntax.Colon) && p.Kind != syntax.Semicolon {
		p.Expect("when", family.ImproperTiming)
		if d.When = p.Expression(); p.Got("every") {
			d.Every = p.Expression()
		}
		if p.Got(syntax.WhileWord) {
			d.While = p.Expression()
		}
	}
	if p.Is("when", "every", syntax.WhileWord) {
		p.Fail(family.ImproperTiming, "the condition is a colon, then WHEN, EVERY and WHILE in that order")
	}
	return d
}

// external is an EXTERNAL declaration (10.3).
type external struct {
	syntax.Pos
	fortran bool
	t       ir.Type
	names   []*syntax.Name
}

func (r *reader) external(p *syntax.Parser) syntax.Decl {
	d := &external{Pos: p.Pos}
	d.fortran = p.GotName("FORTRAN")
	d.t, _ = p.Type()
	p.Expect(syntax.ProcedureWord, improperExternal)
	d.names = syntax.List(p, func() *syntax.Name {
		name := p.Name(improperExternal)
		if p.Got(syntax.LeftParen) {
			r.libraries = append(r.libraries, parseLibrary(p))
		}
		return name
	})
	return d
}

// parseLibrary parses "qualifier*file.element/version)", of which any part may be left out.
// An Exec 8 name may be several symbols of ALGOL.
func parseLibrary(p *syntax.Parser) element.Library {
	at := p.Pos
	var text strings.Builder
	for !p.Got(syntax.RightParen) {
		if p.Is(syntax.Semicolon, syntax.EOF, syntax.Quoted) {
			p.Fail(improperExternal, "found %s where the name of a file or an element should be", p.Token)
		}
		text.WriteString(p.Take().Text)
	}
	var l element.Library
	rest := text.String()
	if file, after, ok := strings.Cut(rest, "."); ok {
		if l.Qualifier, l.File, ok = strings.Cut(file, "*"); !ok {
			l.Qualifier, l.File = "", file
		}
		rest = after
	}
	l.Element, l.Version, _ = strings.Cut(rest, "/")
	for _, name := range []string{l.Qualifier, l.File, l.Element, l.Version} {
		if name != "" && !isExecName(name) {
			p.Errors.Add(at, improperExternal, "%s is not the name of a file or an element", name)
		}
	}
	return l
}

// isExecName reports whether Exec 8 allows a name.
func isExecName(name string) bool {
	return name != "" && len(name) <= 12 && strings.Trim(name, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-$") == ""
}

func (d *external) Declare(c *check.Checker) {
	for _, name := range d.names {
		if d.fortran {
			c.Bind(name, subprogram{&check.Linked{Symbol: c.Symbol(name.Text), Type: d.t, Fortran: true}})
		} else {
			c.Bind(name, check.External(c.Symbol(name.Text), d.t))
		}
	}
}
