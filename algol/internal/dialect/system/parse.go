// Package system is the ALGOL in which the run-time library is written.
// docs/algol-library.md describes it.
package system

import (
	"strconv"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
	"u1108/cpu/word"
)

const (
	wordToken syntax.Kind = "a word" // an octal number or a character

	bufferWord   syntax.Kind = "buffer"
	caseWord     syntax.Kind = "case"
	constantWord syntax.Kind = "constant"
	layoutWord   syntax.Kind = "layout"
	ofWord       syntax.Kind = "of"
	publicWord   syntax.Kind = "public"
	pureWord     syntax.Kind = "pure"
	returnWord   syntax.Kind = "return"
	tableWord    syntax.Kind = "table"
)

func asSpelled(kinds ...syntax.Kind) map[string]syntax.Kind {
	table := map[string]syntax.Kind{}
	for _, kind := range kinds {
		table[string(kind)] = kind
	}
	return table
}

var representation = &syntax.Representation{
	Words: asSpelled(
		syntax.ArrayWord, syntax.BeginWord, syntax.DoWord, syntax.ElseWord, syntax.EndWord, syntax.FalseWord,
		syntax.ForWord, syntax.GotoWord, syntax.IfWord, syntax.ProcedureWord, syntax.StepWord, syntax.ThenWord,
		syntax.TrueWord, syntax.UntilWord, syntax.WhileWord, syntax.And, syntax.Or, syntax.Not, syntax.Xor,
		syntax.IntDivide, syntax.Modulo,
		bufferWord, caseWord, constantWord, layoutWord, ofWord, publicWord, pureWord, returnWord, tableWord),
	Symbols: asSpelled(append(syntax.Relations,
		syntax.Plus, syntax.Minus, syntax.Times, syntax.Slash, syntax.Comma, syntax.Period, syntax.Colon, syntax.Semicolon,
		syntax.Becomes, syntax.LeftParen, syntax.RightParen, syntax.LeftBracket, syntax.RightBracket)...),
	Joiners:    "_",
	Tens:       []string{"d", "e"},
	Quotes:     []syntax.Quote{{Open: `"`, Close: `"`, Escapes: true}},
	EndsRemark: []syntax.Kind{syntax.Identifier, syntax.UntilWord, syntax.IfWord, syntax.ForWord, syntax.WhileWord, returnWord},
	Special:    special,
}

func special(s *syntax.Scanner) bool {
	at := s.Pos()
	switch {
	case s.Match("//"):
		s.SkipLine()
	case s.Match("0o"):
		s.Emit(at, wordToken, s.Run(syntax.IsDigit))
	case s.Peek(0) == '\'' && s.Peek(2) == '\'':
		s.Emit(at, wordToken, strconv.FormatInt(int64(s.Peek(1)), 8))
		s.Next()
		s.Next()
		s.Next()
	default:
		return false
	}
	return true
}

var grammar = &syntax.Grammar{Levels: syntax.ReportLevels, SignedOperands: true, NestedIf: true, ShortCalls: true}

func init() {
	grammar.Type, grammar.Declaration, grammar.Statement = parseType, declaration, statement
	grammar.Primary, grammar.Postfix = primary, postfix
}

var typesByName = func() map[string]ir.Type {
	table := map[string]ir.Type{}
	for _, t := range ir.Types() {
		table[t.String()] = t
	}
	return table
}()

// parseType takes the name of a type as one only if a declaration goes on after it.
func parseType(p *syntax.Parser) (ir.Type, bool) {
	t, named := typesByName[p.Text]
	switch p.Peek(1).Kind {
	case syntax.Identifier, syntax.ProcedureWord, syntax.ArrayWord, tableWord:
		if named && p.Got(syntax.Identifier) {
			return t, true
		}
	}
	return ir.Void, false
}

func declaration(p *syntax.Parser) syntax.Decl {
	d := common{Pos: p.Pos}
	d.public = p.Got(publicWord)
	pure := p.Got(pureWord)
	t, typed := p.Type()
	switch {
	case p.Got(constantWord):
		return &constants{d, syntax.List(p, func() definition {
			name := p.Name(syntax.ImproperDeclaration)
			p.Expect(syntax.Equal, syntax.ImproperDeclaration)
			return definition{name: name, value: p.Expression()}
		})}
	case p.Got(layoutWord):
		return parseLayout(p, d)
	case p.Got(bufferWord):
		return &variables{d, syntax.List(p, func() definition { return sized(p, ir.Integer) })}
	case p.Got(tableWord):
		table := &table{common: d, t: t, name: p.Name(syntax.ImproperDeclaration)}
		p.Expect(syntax.Equal, syntax.ImproperDeclaration)
		table.values = p.Arguments(table.name).Args
		return table
	case p.Got(syntax.ProcedureWord):
		return parseProcedure(p, d, t, pure)
	case typed:
		return &variables{d, syntax.List(p, func() definition { return definition{name: p.Name(syntax.ImproperDeclaration), t: t} })}
	}
	return nil
}

// sized parses a name, and then any number of words in brackets.
func sized(p *syntax.Parser, t ir.Type) definition {
	d := definition{name: p.Name(syntax.ImproperDeclaration), t: t}
	if p.Kind == syntax.LeftBracket {
		d.value = p.Arguments(d.name).Args[0]
	}
	return d
}

// groups parses "(group; group)", where each group is a list.
func groups(p *syntax.Parser, group func()) {
	open := p.Expect(syntax.LeftParen, syntax.ImproperDeclaration)
	for group(); p.Got(syntax.Semicolon); {
		group()
	}
	p.Close(open)
}

func parseLayout(p *syntax.Parser, d common) syntax.Decl {
	l := &layout{common: d, name: p.Name(syntax.ImproperDeclaration)}
	groups(p, func() {
		t, typed := p.Type()
		if !typed {
			t = ir.Integer
		}
		l.fields = append(l.fields, syntax.List(p, func() definition { return sized(p, t) })...)
	})
	return l
}

func parseProcedure(p *syntax.Parser, d common, t ir.Type, pure bool) syntax.Decl {
	heading := &syntax.Procedure{Name: p.Name(syntax.ImproperProcedure), Type: t}
	if p.Kind == syntax.LeftParen {
		groups(p, func() { heading.Formals = append(heading.Formals, formals(p)...) })
	}
	p.Expect(syntax.Semicolon, syntax.ImproperProcedure)
	if p.Peek(1).Kind != syntax.Semicolon || !p.GotName("code") {
		heading.Body = p.Statement()
	}
	return &procedure{d, heading, pure}
}

func formals(p *syntax.Parser) []*syntax.Formal {
	byName := p.GotName("name")
	specifier, ok := p.Specifier()
	if !ok {
		p.Fail(syntax.ImproperSpecification, "found %s where a type should be", p.Token)
	}
	if byName && specifier.Type.Is(ir.Any) {
		specifier = syntax.Specifier{}
	}
	return syntax.List(p, func() *syntax.Formal {
		byValue := !byName && specifier.Class == syntax.SimpleClass
		return &syntax.Formal{Name: p.Name(syntax.ImproperFormal), Specifier: specifier, ByValue: byValue}
	})
}

func statement(p *syntax.Parser) syntax.Stmt {
	at := p.Pos
	switch {
	case p.Got(syntax.WhileWord):
		cond := p.Expression()
		p.Expect(syntax.DoWord, syntax.ImproperFor)
		return &syntax.While{Pos: at, Cond: cond, Body: p.Statement()}
	case p.Got(syntax.DoWord):
		body := p.Statement()
		p.Expect(syntax.UntilWord, syntax.ImproperFor)
		return &syntax.Until{Pos: at, Body: body, Cond: p.Expression()}
	case p.Got(caseWord):
		s := &syntax.Case{Pos: at, Index: p.Expression()}
		p.Expect(ofWord, syntax.ImproperIf)
		if s.Arms = p.Block().Body; p.Got(syntax.ElseWord) {
			s.Else = p.Statement()
		}
		return s
	case p.Got(returnWord):
		if p.Is(syntax.Semicolon, syntax.EndWord, syntax.ElseWord) {
			return &leave{Pos: at}
		}
		return &leave{at, p.Expression()}
	}
	return nil
}

func primary(p *syntax.Parser) syntax.Expr {
	if p.Kind != wordToken {
		return nil
	}
	bits, err := strconv.ParseUint(p.Text, 8, 36)
	if err != nil {
		p.Fail(syntax.ImproperConstant, "%s is not a word in octal", p.Text)
	}
	return &check.Ready{Pos: p.Take().Pos, Meaning: check.Value{X: ir.Word(ir.Integer, word.Word(bits))}}
}

func postfix(p *syntax.Parser, x syntax.Expr) syntax.Expr {
	if p.Got(syntax.Period) {
		return &selection{p.Name(syntax.MissingOperand), x}
	}
	if p.Kind == syntax.LeftBracket {
		return p.Arguments(x)
	}
	return nil
}
