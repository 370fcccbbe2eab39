package family

import (
	"slices"

	"u1108/algol/internal/check"
	"u1108/algol/internal/syntax"
)

// The bounds of expansion.
const (
	maxExpansion   = 1_000_000 // symbols that definitions may add to a source
	maxInvocations = 100       // one within another
)

// Definitions is the way that a dialect expands DEFINE (9.8).
type Definitions struct {
	// Declarators are the words that begin a declaration or a specification, or go on with its head.
	Declarators []syntax.Kind
	// MostFormals is how many formal symbols may stand in parentheses or brackets. With 0 there are none.
	MostFormals int
	// Closed keeps the meanings that identifiers have at the definition. They keep their places
	// in the source to that end, so the dialect's rules must be Sequential.
	Closed bool
	// Verbatim, if set, reports whether the identifier after some symbols is to be left alone.
	Verbatim func(before []syntax.Token) bool
}

type definition struct {
	formals []string
	text    []syntax.Token
}

// pending is a symbol that has yet to be looked at.
type pending struct {
	syntax.Token
	depth int // of the invocations that it came from
}

type expander struct {
	*Definitions
	errors *syntax.Errors
	input  []pending // the next is the last
	output []syntax.Token
	added  int

	// scopes has an entry for each open BEGIN. A nil definition is hidden by a declaration.
	scopes []map[string]*definition
	// formals are hidden until their procedure ends, in the scope with that index.
	formals map[string]int

	declaring, inFormat, inHeading bool
	brackets                       int
	inline                         inlineFormat
}

// inlineFormat follows some symbols, to tell whether they are Burroughs' editing specifications in a statement.
type inlineFormat struct{ afterComma, within bool }

func (f *inlineFormat) follow(kind syntax.Kind) {
	f.within = f.afterComma && kind == syntax.Less || f.within && kind != syntax.Greater && kind != syntax.Semicolon
	f.afterComma = kind == syntax.Comma
}

// Expand replaces each defined identifier by its text. Of a DEFINE declaration it leaves the
// word and the identifiers, for ParseDefine.
func (d *Definitions) Expand(tokens []syntax.Token, errors *syntax.Errors) []syntax.Token {
	if !slices.ContainsFunc(tokens, func(t syntax.Token) bool { return t.Kind == DefineWord }) {
		return tokens
	}
	e := &expander{Definitions: d, errors: errors, scopes: []map[string]*definition{{}}, formals: map[string]int{}}
	for _, t := range slices.Backward(tokens) {
		e.input = append(e.input, pending{Token: t})
	}
	for e.peek() != syntax.EOF {
		e.step(e.take())
	}
	return append(e.output, tokens[len(tokens)-1])
}

func (e *expander) peek() syntax.Kind { return e.input[len(e.input)-1].Kind }

// take never takes the end of the source.
func (e *expander) take() pending {
	t := e.input[len(e.input)-1]
	if t.Kind != syntax.EOF {
		e.input = e.input[:len(e.input)-1]
	}
	return t
}

func (e *expander) previous() syntax.Kind {
	if len(e.output) == 0 {
		return syntax.Semicolon
	}
	return e.output[len(e.output)-1].Kind
}

func (e *expander) find(name string) *definition {
	outermost := e.formals[name]
	for _, scope := range slices.Backward(e.scopes[outermost:]) {
		if d, ok := scope[name]; ok {
			return d
		}
	}
	return nil
}

func (e *expander) step(t pending) {
	if t.Kind == syntax.Identifier {
		if d := e.find(t.Text); d != nil && !e.leaves(t.Text) {
			e.invoke(t, d)
			return
		}
	}
	e.follow(t.Kind)
	if e.output = append(e.output, t.Token); t.Kind == DefineWord {
		e.declaration()
	}
}

// leaves reports whether a defined identifier stands for itself here. If it is being declared, it is hidden.
func (e *expander) leaves(name string) bool {
	before := e.previous()
	switch {
	case e.inHeading && e.brackets > 0:
		e.formals[name] = len(e.scopes)
	case e.declaring && e.brackets == 0 && (before == syntax.Comma || slices.Contains(e.Declarators, before)):
		e.scopes[len(e.scopes)-1][name] = nil
	default:
		return e.inFormat && e.brackets > 0 || e.inline.within || e.Verbatim != nil && e.Verbatim(e.output)
	}
	return true
}

// follow keeps track of blocks and declarations.
func (e *expander) follow(kind syntax.Kind) {
	e.inline.follow(kind)
	switch before := e.previous(); kind {
	case syntax.BeginWord:
		e.scopes = append(e.scopes, map[string]*definition{})
	case syntax.EndWord:
		e.scopes = e.scopes[:max(1, len(e.scopes)-1)]
		e.endProcedures(len(e.scopes) + 1)
	case syntax.LeftParen, syntax.LeftBracket:
		e.brackets++
	case syntax.RightParen, syntax.RightBracket:
		e.brackets--
	case syntax.Becomes:
		e.declaring = false
	case syntax.Semicolon:
		if !e.declaring {
			e.endProcedures(len(e.scopes))
		}
		e.declaring, e.inFormat, e.inHeading, e.brackets = false, false, false, 0
	default:
		if slices.Contains(e.Declarators, kind) && (e.declaring || before == syntax.Semicolon || before == syntax.BeginWord) {
			e.declaring = true
			e.inFormat = e.inFormat || kind == FormatWord
			e.inHeading = e.inHeading || kind == syntax.ProcedureWord
		}
	}
}

func (e *expander) endProcedures(depth int) {
	for name, level := range e.formals {
		if level >= depth {
			delete(e.formals, name)
		}
	}
}

// <definition> ::= <identifier> [ <formal symbols> ] = <text> #
func (e *expander) declaration() {
	for e.peek() == syntax.Identifier {
		name := e.take().Token
		e.output = append(e.output, name)
		d := &definition{}
		if e.MostFormals > 0 && (e.peek() == syntax.LeftParen || e.peek() == syntax.LeftBracket) {
			d.formals = e.formalSymbols()
		}
		if e.peek() != syntax.Equal {
			return
		}
		e.take()
		d.text = e.text(name)
		e.scopes[len(e.scopes)-1][name.Text] = d
		if e.output = append(e.output, syntax.Token{Pos: name.Pos, Kind: Crosshatch}); e.peek() != syntax.Comma {
			return
		}
		e.output = append(e.output, e.take().Token)
	}
}

func (e *expander) formalSymbols() (names []string) {
	at := e.input[len(e.input)-1].Pos
	for _, text := range e.actualTexts() {
		if len(text) != 1 || text[0].Kind != syntax.Identifier {
			e.errors.Add(at, ImproperDefinition, "each formal symbol must be one identifier")
			return names
		}
		if len(names) == e.MostFormals {
			e.errors.Abandon(text[0], ImproperDefinition, "a definition may have %d formal symbols", e.MostFormals)
		}
		names = append(names, text[0].Text)
	}
	return names
}

// text takes symbols up to the # that is not matched by a definition among them.
func (e *expander) text(name syntax.Token) (text []syntax.Token) {
	inner := 0
	for {
		t := e.take().Token
		switch {
		case t.Kind == syntax.EOF:
			e.errors.Abandon(name, ImproperDefinition, "no # ends the definition of %s", name.Text)
		case t.Kind == Crosshatch && inner == 0:
			return text
		case t.Kind == DefineWord:
			inner++
		case t.Kind == Crosshatch && e.peek() != syntax.Comma:
			inner--
		}
		if d := e.find(t.Text); e.Closed && t.Kind == syntax.Identifier && d != nil {
			e.count(t, len(d.text))
			text = append(text, d.text...)
		} else {
			text = append(text, t)
		}
	}
}

// actualTexts takes what brackets hold, parted at their own commas.
func (e *expander) actualTexts() [][]pending {
	open, texts := e.take(), [][]pending{nil}
	for depth := 0; ; {
		t := e.take()
		switch t.Kind {
		case syntax.EOF:
			e.errors.Abandon(open, ImproperDefinition, "this %s is never closed", open.Text)
		case syntax.LeftParen, syntax.LeftBracket:
			depth++
		case syntax.RightParen, syntax.RightBracket:
			if depth--; depth < 0 {
				return texts
			}
		case syntax.Comma:
			if depth == 0 {
				texts = append(texts, nil)
				continue
			}
		}
		texts[len(texts)-1] = append(texts[len(texts)-1], t)
	}
}

func (e *expander) count(at syntax.Node, symbols int) {
	if e.added += symbols + 1; e.added > maxExpansion {
		e.errors.Abandon(at, DefinitionsTooLong, "the definitions expand to more than %d symbols", maxExpansion)
	}
}

func (e *expander) invoke(name pending, d *definition) {
	if name.depth >= maxInvocations {
		e.errors.Abandon(name, ImproperDefinition, "%s leads to more than %d invocations, one within another", name.Text, maxInvocations)
	}
	var actuals [][]pending
	if d.formals != nil && (e.peek() == syntax.LeftParen || e.peek() == syntax.LeftBracket) {
		actuals = e.actualTexts()
	}
	if len(actuals) != len(d.formals) {
		e.errors.Add(name, ImproperDefinition, "%s takes %d texts, and here are %d", name.Text, len(d.formals), len(actuals))
		actuals = append(actuals, make([][]pending, len(d.formals))...)
	}
	var text []pending
	var inline inlineFormat
	for _, t := range d.text {
		inline.follow(t.Kind)
		if i := slices.Index(d.formals, t.Text); i >= 0 && t.Kind == syntax.Identifier && !inline.within {
			e.count(name, len(actuals[i]))
			text = append(text, actuals[i]...)
		} else {
			text = append(text, pending{e.placed(t, name.Pos), name.depth + 1})
		}
	}
	e.count(name, len(d.text))
	if e.Closed {
		for _, t := range text {
			e.follow(t.Kind)
			e.output = append(e.output, t.Token)
		}
		return
	}
	slices.Reverse(text)
	e.input = append(e.input, text...)
}

// placed moves a symbol of a definition to its invocation.
func (e *expander) placed(t syntax.Token, at syntax.Pos) syntax.Token {
	if e.Closed && t.Kind == syntax.Identifier {
		return t
	}
	if t.Pos = at; t.Number != nil {
		number := *t.Number
		number.Pos, t.Number = at, &number
	}
	return t
}

// defined is what is left of a DEFINE declaration.
type defined struct {
	syntax.Pos
	names []*syntax.Name
}

// ParseDefine parses what Expand has left after the word DEFINE.
func ParseDefine(p *syntax.Parser) syntax.Decl {
	at := p.Pos
	return &defined{at, syntax.List(p, func() *syntax.Name {
		name := p.Name(ImproperDefinition)
		if !p.Got(Crosshatch) {
			p.Fail(ImproperDefinition, "found %s where = should be", p.Token)
		}
		return name
	})}
}

func (d *defined) Declare(c *check.Checker) {
	for _, name := range d.names {
		c.Bind(name, d)
	}
}
