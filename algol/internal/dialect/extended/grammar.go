package extended

import (
	"slices"

	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
	"u1108/images/element"
)

// reader is the grammar, with what it gathers from one source.
type reader struct {
	*features
	files     []*fileDeclaration
	libraries []element.Library

	captions   map[syntax.Stmt]string // if there is to be a flow chart
	captioning bool                   // the statement in hand is being parsed for its caption
}

// 9.2.1
var types = syntax.Merge(syntax.ReportTypes, map[syntax.Kind]ir.Type{
	complexWord: ir.Complex, doubleWord: ir.Double, alphaWord: family.Alpha, taskWord: ir.Task, eventWord: ir.Event,
})

// program parses a block, or a procedure that is compiled alone (10.3.2.1).
func (r *reader) program(tokens []syntax.Token, errors *syntax.Errors) syntax.Stmt {
	grammar := &syntax.Grammar{
		Levels:         syntax.ReportLevels,
		Types:          types,
		BareProgram:    isProcedure(tokens),
		SignedOperands: true,
		NestedIf:       true,
		Declaration:    r.declaration,
		Specifier:      specifier,
		Delimiter:      family.ParseDelimiter,
		Statement:      r.statement,
		ForElement:     family.ParseForElement,
		Primary:        primary,
		Postfix:        postfix,
	}
	program := syntax.NewParser(grammar, tokens, errors).Program()
	outermost := program
	for l, ok := outermost.(*syntax.Labelled); ok; l, ok = outermost.(*syntax.Labelled) {
		r.outerLabels = append(r.outerLabels, l)
		outermost = l.Stmt
	}
	if b, ok := outermost.(*syntax.Block); ok {
		r.Pos = b.Pos
		b.Decls, b.Scope = append([]syntax.Decl{r.features}, b.Decls...), true
	}
	return program
}

// isProcedure reports whether a source begins as a procedure does, with or without a type.
func isProcedure(tokens []syntax.Token) bool {
	return len(tokens) > 1 && tokens[0].Kind != syntax.BeginWord &&
		slices.ContainsFunc(tokens[:2], func(t syntax.Token) bool { return t.Kind == syntax.ProcedureWord })
}

// inCore is the Extra of a specifier with the word CORE.
type inCore struct{}

func specifier(p *syntax.Parser) (syntax.Specifier, bool) {
	if s, ok := family.ParseIOSpecifier(p); ok {
		return s, true
	}
	if p.Is(family.ForwardWord, "external") {
		p.Fail(syntax.ImproperSpecification, "%s cannot be part of a specification", p.Token)
	}
	s := syntax.Specifier{Class: syntax.ArrayClass, Extra: inCore{}}
	ok := p.Try(func() bool {
		s.Type = arrayType(p)
		return p.Got(coreWord) && p.Got(syntax.ArrayWord)
	})
	return s, ok
}

// arrayType takes any type, for which REAL is implied (9.6.2).
func arrayType(p *syntax.Parser) ir.Type {
	if t, ok := p.Type(); ok {
		return t
	}
	return ir.Real
}

// declarations holds the productions that begin with a word of their own, which has been taken.
var declarations = map[syntax.Kind]func(*syntax.Parser) syntax.Decl{
	syntax.LabelWord:   parseLabels,
	family.ForwardWord: parseForward,
	family.DefineWord:  family.ParseDefine,
	family.ListWord:    family.ParseLists,
	family.FormatWord:  parseFormats,
	"absorb":           parseAbsorb,
	"monitor":          family.ParseMonitor,
	"dump":             parseDump,
	"namelist":         parseNamelists,
	"line":             parseLine,
}

func (r *reader) declaration(p *syntax.Parser) syntax.Decl {
	if parse := declarations[p.Kind]; parse != nil {
		p.Take()
		return parse(p)
	}
	if p.Got("external") {
		return r.external(p)
	}
	for _, parse := range []func(*syntax.Parser) syntax.Decl{editing.ParseIOSwitch, r.file, parseArrays} {
		if d := parse(p); d != nil {
			return d
		}
	}
	return nil
}

// statements holds the productions that begin with a word of their own, which is given.
var statements = map[syntax.Kind]func(*syntax.Parser, syntax.Token) syntax.Stmt{
	"fill": func(p *syntax.Parser, _ syntax.Token) syntax.Stmt { return family.ParseFill(p, fillValue) },
	"on":   parseOn, "zip": parseZip, "move": parseMove, "compare": parseMove,
	"write": parseTransfer, "space": parseTransfer, "close": parseClosing, "lock": parseClosing, "rewind": parseRewind,
	"execute": parseExecute, "wait": parseSignal, "set": parseSignal, "clear": parseSignal, "ewait": parseSignal,
	"sort": parseSort, "merge": parseSort,
}

func (r *reader) statement(p *syntax.Parser) syntax.Stmt {
	if r.captions != nil && !r.captioning {
		return r.captioned(p)
	}
	r.captioning = false
	if parse := statements[p.Kind]; parse != nil {
		return parse(p, p.Take())
	}
	// READ is not reserved (appendix B).
	if next := p.Peek(1).Kind; p.Kind == syntax.Identifier && p.Text == "READ" && (next == syntax.LeftParen || next == "reverse") {
		return parseTransfer(p, p.Take())
	}
	if p.Kind == family.WithWord {
		p.Fail(family.ImproperWith, "it belongs in a FILL or a ZIP statement")
	}
	return r.loop(p)
}

// loop returns nil if no FOR, DO or WHILE statement comes next. It notes those that may go on for long:
// all but an innermost FOR without WHILE.
func (r *reader) loop(p *syntax.Parser) syntax.Stmt {
	if p.Kind == syntax.ForWord {
		s := p.For(p.Statement)
		r.longLoops[s.Body] = !plain(s.Body) || slices.ContainsFunc(s.Elements, func(e syntax.ForElement) bool { return e.While != nil })
		return s
	}
	s := family.ParseLoop(p)
	if s != nil {
		r.longLoops[s.(syntax.Structured).Statements()[0]] = true
	}
	return s
}

// functionWords are the reserved words that also name standard functions (3.2).
var functionWords = family.Kinds("real integer boolean double complex fixed random etest")

func primary(p *syntax.Parser) syntax.Expr {
	switch {
	case p.Kind == octalToken:
		return parseOctal(p)
	case p.Is(functionWords...) && p.Peek(1).Kind == syntax.LeftParen:
		t := p.Take()
		return &syntax.Name{Pos: t.Pos, Text: t.Text}
	case p.Kind != syntax.LeftParen:
		return nil
	}
	// <primary> ::= ( <expression> ) | ( <assignment statement> )    (4.2.1)
	open := p.Take()
	x := p.Expression()
	if p.Kind == syntax.Becomes {
		x = p.Assignment(x)
	}
	p.Close(open)
	return &syntax.Unary{Op: open, X: x}
}

const characterBits = 6

func postfix(p *syntax.Parser, x syntax.Expr) syntax.Expr {
	name, named := x.(*syntax.Name)
	switch {
	case named && p.Kind == syntax.LeftBracket:
		return family.ParseSubscripts(p, name)
	case p.Kind == family.Ampersand:
		linked := family.ParseConcatenation(p, x)
		linked.Stores = true
		return linked
	case p.Peek(1).Kind != syntax.LeftBracket:
		return nil
	case p.Got(syntax.Period):
		return family.ParsePartial(p, x, 1)
	case p.Got(syntax.Comma):
		return family.ParsePartial(p, x, characterBits)
	}
	return nil
}
