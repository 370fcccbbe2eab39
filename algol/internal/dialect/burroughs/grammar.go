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
	// scopes says of each identifier that is declared whether it is Boolean, for an assignment within an expression.
	scopes    []map[string]bool
	assigning *assignment      // whose value is being parsed
	unbounded []*syntax.Formal // arrays of a specification whose lower bounds are yet to come
}

var levels = []syntax.Level{
	{Infix: []syntax.Kind{syntax.Equivalent}},
	{Infix: []syntax.Kind{syntax.Implies}},
	{Infix: []syntax.Kind{syntax.Or, corWord}},
	{Infix: []syntax.Kind{syntax.And, candWord}},
	{Prefix: []syntax.Kind{syntax.Not}},
	{Infix: append([]syntax.Kind{inWord}, syntax.Relations...)},
	{Infix: []syntax.Kind{syntax.ForWord}}, // as in P = Q FOR 3
	{Prefix: []syntax.Kind{syntax.Plus, syntax.Minus}, Infix: []syntax.Kind{syntax.Plus, syntax.Minus, concatenation}},
	{Infix: []syntax.Kind{syntax.Times, syntax.Slash, syntax.IntDivide, syntax.Modulo}},
	{Infix: []syntax.Kind{syntax.Power}},
}

// arithmetic parses an expression that has no relation and no FOR outside parentheses.
func arithmetic(p *syntax.Parser) syntax.Expr { return p.Tighter(syntax.Plus) }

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
		Delimiter:      delimiter,
		Statement:      r.statement,
		ForElement:     family.ParseForElement,
		Primary:        r.primary,
		Postfix:        postfix,
	}, tokens, errors)
	if p.Kind == syntax.LeftBracket {
		errors.Abandon(p.Pos, unsupported, "a global part needs the Binder")
	}
	if _, typed := types[p.Kind]; p.Kind == syntax.ProcedureWord || typed && p.Peek(1).Kind == syntax.ProcedureWord {
		return r.procedureUnit(p)
	}
	body := p.Program()
	if last := tokens[max(0, len(tokens)-2)]; last.Kind != syntax.Period && errors.Count() == 0 {
		errors.Add(last, syntax.ImproperBlock, "a period must follow the last END")
	}
	return r.started(body)
}

// procedureUnit runs a procedure that has neither type nor parameters. Any other is left for the collector.
func (r *reader) procedureUnit(p *syntax.Parser) syntax.Stmt {
	unit := &syntax.Block{Pos: p.Pos, Scope: true}
	p.Recover(func() {
		d, ok := p.Declaration().(*syntax.Procedure)
		if !ok || !p.Got(syntax.Period) && !p.Got(syntax.Semicolon) || p.Kind != syntax.EOF {
			p.Fail(syntax.ImproperBlock, "a procedure that is compiled alone has a body, and ends with a period")
		}
		d.Body, unit.Decls = r.started(d.Body), []syntax.Decl{d}
		if d.Formals == nil && d.Type.Is(ir.Void) {
			unit.Body = []syntax.Stmt{&syntax.Call{Expr: d.Name}}
		}
	})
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

// <parameter delimiter> ::= )"<letter string>"(    (3)
func delimiter(p *syntax.Parser) bool {
	return p.Try(func() bool { return p.Got(syntax.Quoted) && p.Got(syntax.LeftParen) })
}

// open begins a scope, and returns what ends it.
func (r *reader) open() (end func()) {
	r.scopes = append(r.scopes, map[string]bool{})
	return func() { r.scopes = r.scopes[:len(r.scopes)-1] }
}

func (r *reader) note(name string, t ir.Type) { r.scopes[len(r.scopes)-1][name] = t.Is(ir.Boolean) }

func (r *reader) find(name string) (boolean, declared bool) {
	for _, scope := range slices.Backward(r.scopes) {
		if boolean, declared = scope[name]; declared {
			break
		}
	}
	return boolean, declared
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

// enclosed parses a list in parentheses or brackets.
func enclosed[T any](p *syntax.Parser, opener syntax.Kind, problem syntax.Problem, element func() T) []T {
	defer p.Nest()()
	open := p.Expect(opener, problem)
	list := syntax.List(p, element)
	p.Close(open)
	return list
}

func (r *reader) primary(p *syntax.Parser) syntax.Expr {
	switch {
	case p.Kind == syntax.Quoted:
		return r.literal(p)
	case p.Kind == syntax.Times && p.Peek(-1).Kind == syntax.Becomes && r.assigning != nil:
		return r.assigning.update(p.Take().Pos)
	case p.Kind == syntax.Times && p.Peek(-1).Kind == syntax.Comma && p.Peek(1).Kind == syntax.RightParen: // as in STRING(X, *)
		return family.Known(p.Take(), allDigits{})
	case p.Is(syntax.RealWord, syntax.IntegerWord, syntax.BooleanWord) && p.Peek(1).Kind == syntax.LeftParen:
		t := p.Take()
		return &syntax.Name{Pos: t.Pos, Text: t.Text}
	case p.Kind != syntax.Identifier:
		return nil
	}
	switch word := r.word(p); {
	case word == "CASE":
		return caseExpression(p)
	case (word == "READ" || word == "WRITE") && p.Peek(1).Kind == syntax.LeftParen:
		return r.transfer(p, p.Take()).result()
	case refusedFunctions[word] != "":
		p.Fail(unsupported, "%s %s", word, refusedFunctions[word])
	}
	controlled := p.Peek(-1).Kind == syntax.ForWord
	boolean, _ := r.find(p.Text)
	x := r.variable(p)
	switch {
	case p.Kind != syntax.Becomes || controlled:
		return x
	case boolean:
		return r.assignment(p, x, (*syntax.Parser).Expression)
	}
	return r.assignment(p, x, arithmetic)
}

// variable parses an identifier with its subscripts, its parameters or an attribute.
func (r *reader) variable(p *syntax.Parser) syntax.Expr {
	name := p.Name(syntax.MissingOperand)
	var x syntax.Expr = name
	switch p.Kind {
	case syntax.LeftParen:
		x = p.Arguments(name)
	case syntax.LeftBracket:
		if x = family.ParseSubscripts(p, name); isRow(x) {
			x = &row{x.(*family.Row)}
		}
	}
	if p.Kind == syntax.Period && p.Peek(1).Kind == syntax.Identifier {
		return attribute(p, x)
	}
	postfix(p, x)
	return x
}

func isRow(x syntax.Expr) bool {
	_, ok := x.(*family.Row)
	return ok
}

// postfix refuses what takes a word apart.
func postfix(p *syntax.Parser, _ syntax.Expr) syntax.Expr {
	switch {
	case p.Kind == syntax.Period && p.Peek(1).Kind == syntax.LeftBracket:
		p.Fail(unsupported, "a partial word %s", needsWord)
	case p.Kind == family.Ampersand:
		p.Fail(unsupported, "the concatenation of bits %s", needsWord)
	case p.Kind == syntax.Period && p.Peek(1).Text == "TAG":
		p.Fail(unsupported, "a tag %s", needsWord)
	case p.Kind == syntax.Identifier && (p.Text == "IS" || p.Text == "ISNT"):
		p.Fail(unsupported, "%s compares bits, and so %s", p.Text, needsWord)
	}
	return nil
}
