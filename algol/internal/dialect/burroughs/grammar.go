package burroughs

import (
	"slices"

	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// reader is the grammar, with what it must remember of one source.
type reader struct {
	*language
	// scopes has the types of the identifiers that are declared, on which the grammar depends in places.
	scopes    []map[string]ir.Type
	assigning *assignment      // whose value is being parsed
	unbounded []*syntax.Formal // arrays of a specification whose lower bounds are yet to come
}

// <program unit> ::= <block> . | <compound statement> . | <procedure declaration> .    (2)
func (r *reader) program(tokens []syntax.Token, errors *syntax.Errors) syntax.Stmt {
	p := syntax.NewParser(&syntax.Grammar{
		Levels:         levels,
		Types:          types,
		SignedOperands: true,
		NestedIf:       true,
		Declaration:    r.declaration,
		Specifier:      specifier,
		Specified:      r.specified,
		Delimiter:      family.ParseDelimiter,
		Statement:      r.statement,
		ForElement:     family.ParseForElement,
		Primary:        r.primary,
	}, tokens, errors)
	if p.Kind == syntax.LeftBracket {
		errors.Abandon(p.Pos, unsupported, "a global part needs the Binder")
	}
	if atProcedure(p) {
		return r.procedureUnit(p)
	}
	body := p.Program()
	if last := tokens[max(0, len(tokens)-2)]; last.Kind != syntax.Period && errors.Count() == 0 {
		errors.Add(last, syntax.ImproperBlock, "a period must follow the last END")
	}
	return r.started(body)
}

func atProcedure(p *syntax.Parser) bool {
	_, typed := types[p.Kind]
	return p.Kind == syntax.ProcedureWord || typed && p.Peek(1).Kind == syntax.ProcedureWord
}

// procedureUnit runs a lone procedure that has neither type nor parameters. Any others are left for the collector.
func (r *reader) procedureUnit(p *syntax.Parser) syntax.Stmt {
	unit := &syntax.Block{Pos: p.Pos, Scope: true}
	p.Recover(func() {
		for p.Kind != syntax.EOF {
			if !atProcedure(p) {
				p.Fail(syntax.ImproperBlock, "found %s where another procedure or the end of the source should be", p.Token)
			}
			unit.Decls = append(unit.Decls, p.Declaration())
			if !p.Got(syntax.Period) {
				p.Expect(syntax.Semicolon, syntax.ImproperBlock)
			}
		}
	})
	for _, d := range unit.Decls {
		if d, ok := d.(*syntax.Procedure); ok {
			if d.Body = r.started(d.Body); len(unit.Decls) == 1 && d.Formals == nil && d.Type.Is(ir.Void) {
				unit.Body = []syntax.Stmt{&syntax.Call{Expr: d.Name}}
			}
		}
	}
	return unit
}

// need sees that a part of the library is started with the program.
func (l *language) need(start string) {
	if !slices.Contains(l.starts, start) {
		l.starts = append(l.starts, start)
	}
}

func (l *language) started(body syntax.Stmt) syntax.Stmt {
	start := &action{body.At(), func(c *check.Checker) ir.Stmt {
		var steps ir.Steps
		for _, routine := range l.starts {
			steps.Add(c.Do(routine))
		}
		return steps.Stmt()
	}}
	return &syntax.Block{Pos: body.At(), Body: []syntax.Stmt{start, body}}
}

// action, meaning and declaring are nodes that are no more than their translations.
type (
	action struct {
		syntax.Pos
		translate func(*check.Checker) ir.Stmt
	}
	meaning struct {
		syntax.Pos
		item func(*check.Checker) check.Item
	}
	declaring struct {
		syntax.Pos
		declare func(*check.Checker)
	}
)

func (s *action) Translate(c *check.Checker) ir.Stmt { return s.translate(c) }
func (x *meaning) Item(c *check.Checker) check.Item  { return x.item(c) }
func (d *declaring) Declare(c *check.Checker)        { d.declare(c) }

// open begins a scope, and returns what ends it.
func (r *reader) open() (end func()) {
	r.scopes = append(r.scopes, map[string]ir.Type{})
	return func() { r.scopes = r.scopes[:len(r.scopes)-1] }
}

func (r *reader) note(name string, t ir.Type) { r.scopes[len(r.scopes)-1][name] = t }

func (r *reader) find(name string) (t ir.Type, declared bool) {
	for _, scope := range slices.Backward(r.scopes) {
		if t, declared = scope[name]; declared {
			break
		}
	}
	return t, declared
}

// word returns the next token if it is an identifier that the program has not declared, and otherwise "".
func (r *reader) word(p *syntax.Parser) string {
	if _, declared := r.find(p.Text); declared || p.Kind != syntax.Identifier {
		return ""
	}
	return p.Text
}

func expectName(p *syntax.Parser, word string, problem syntax.Problem) {
	if !p.GotName(word) {
		p.Fail(problem, "found %s where %s should be", p.Token, word)
	}
}
