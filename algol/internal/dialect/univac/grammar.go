package univac

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

const (
	improperExternal syntax.Problem = "Improper external declaration"
	improperList     syntax.Problem = "Improper list declaration"
)

var grammar = &syntax.Grammar{
	// 4.2.1, 4.3.3
	Levels: append(syntax.ReportLevels[:6:6],
		syntax.Level{Infix: []syntax.Kind{syntax.Plus, syntax.Minus}},
		syntax.Level{Infix: []syntax.Kind{syntax.Times, syntax.Slash, syntax.IntDivide}},
		syntax.Level{Prefix: []syntax.Kind{syntax.Plus, syntax.Minus}},
		syntax.Level{Infix: []syntax.Kind{syntax.Power}}),
	Types:          syntax.Merge(syntax.ReportTypes, map[syntax.Kind]ir.Type{complexWord: ir.Complex}),
	ShortCalls:     true,
	SignedOperands: true,
	Type:           realTwo,
	Declaration:    declaration,
	Specifier:      specifier,
	ForElement:     shortForElement,
	Argument:       argument,
	Primary:        primary,
}

// program parses a block without its BEGIN and END, which may hold just one block that has them (8.2, G).
func program(p *syntax.Parser) syntax.Stmt {
	if p.Kind == syntax.EOF {
		return p.Program()
	}
	b := p.BlockBody(p.Pos)
	if p.Kind != syntax.EOF {
		p.Errors.Add(p.Pos, syntax.ExtraEnd, "there is no BEGIN for it")
	}
	if len(b.Decls) == 0 && len(b.Body) == 1 {
		return b.Body[0]
	}
	return b
}

func realTwo(p *syntax.Parser) (ir.Type, bool) {
	return ir.Double, p.Try(func() bool {
		if p.GotName("REAL2") {
			return p.Is(syntax.Identifier, syntax.ArrayWord, syntax.ProcedureWord, otherwiseWord)
		}
		return p.Got(syntax.RealWord) && p.Text == "2" && p.Got(syntax.Numeral)
	})
}

func declaration(p *syntax.Parser) syntax.Decl {
	at := p.Pos
	var t ir.Type
	switch {
	case p.Kind == syntax.StringWord || p.Kind == syntax.OwnWord && p.Peek(1).Kind == syntax.StringWord:
		return parseStrings(p)
	case p.Got(formatWord):
		return formats{at, syntax.List(p, func() *format { return parseFormat(p) })}
	case p.Got(listWord):
		return lists{at, syntax.List(p, func() *syntax.Apply {
			name := p.Name(improperList)
			if p.Kind != syntax.LeftParen {
				p.Fail(improperList, "found %s where the elements should be", p.Token)
			}
			return p.Arguments(name)
		})}
	case p.Got(externalWord):
		return parseExternal(p, at)
	case p.Got(localWord):
		if _, ok := p.Specifier(); !ok {
			p.Fail(syntax.ImproperDeclaration, "LOCAL announces labels, procedures, switches, formats and lists")
		}
		return local{at, p.Names(syntax.ImproperDeclaration)}
	case p.Try(func() (typed bool) { t, typed = p.Type(); return typed && p.Got(otherwiseWord) }):
		return otherwise{at, t}
	case atMisspelledDeclaration(p):
		p.Fail(syntax.ImproperDeclaration, "%s is not a type; if it is a statement, a semicolon is missing after it", p.Token)
	}
	return nil
}

// atMisspelledDeclaration reports whether what comes next is like "INTERGER I, J" or "RAEL ARRAY".
func atMisspelledDeclaration(p *syntax.Parser) bool {
	second, third := p.Peek(1), p.Peek(2).Kind
	listed := second.Kind == syntax.Identifier && (third == syntax.Comma || third == syntax.Semicolon)
	unknown := p.Kind == syntax.Identifier && environment[p.Text] == nil
	return unknown && second.Line == p.Line && (listed || second.Kind == syntax.ArrayWord)
}

func specifier(p *syntax.Parser) (syntax.Specifier, bool) {
	switch {
	case p.Is(localWord, externalWord):
		p.Fail(syntax.ImproperSpecification, "%s cannot be part of a specification", p.Token)
	case p.Got(formatWord):
		return syntax.Specifier{Class: syntax.SimpleClass, Type: ir.Format}, true
	case p.Got(listWord):
		return syntax.Specifier{Class: syntax.SimpleClass, Type: ir.List}, true
	}
	return syntax.Specifier{Class: syntax.ArrayClass, Type: ir.String},
		p.Try(func() bool { return p.Got(syntax.StringWord) && p.Got(syntax.ArrayWord) })
}

// atGroup reports whether the next token opens parentheses that hold a list rather than one expression.
func atGroup(p *syntax.Parser) bool {
	if p.Kind != syntax.LeftParen {
		return false
	}
	inConstant := false
	for n, depth := 0, 0; ; n++ {
		switch kind := p.Peek(n).Kind; kind {
		case syntax.LeftParen:
			depth++
		case syntax.RightParen:
			if depth--; depth == 0 {
				return false
			}
		case leftAngle, rightAngle:
			inConstant = kind == leftAngle
		case syntax.Comma, syntax.ForWord:
			if depth == 1 && !inConstant {
				return true
			}
		case syntax.Semicolon, syntax.EOF:
			return false
		}
	}
}

// shortForElement parses "(first, step, limit)" (6.4.2).
func shortForElement(p *syntax.Parser) (element syntax.ForElement, ok bool) {
	if !atGroup(p) {
		return element, false
	}
	p.Take()
	element.First = p.Expression()
	p.Expect(syntax.Comma, syntax.ImproperFor)
	element.Step = p.Expression()
	p.Expect(syntax.Comma, syntax.ImproperFor)
	element.Until = p.Expression()
	p.Expect(syntax.RightParen, syntax.ImproperFor)
	return element, true
}

// argument adds the elements of lists (9.4), and the colon of a string array's subscripts (4.4).
func argument(p *syntax.Parser) syntax.Expr {
	if p.Kind == syntax.ForWord {
		return p.For(p.Argument)
	}
	if atGroup(p) {
		open := p.Take()
		group := &syntax.Group{Pos: open.Pos, Elements: syntax.List(p, p.Argument)}
		p.Close(open)
		return group
	}
	x := p.Expression()
	if at := p.Pos; p.Got(syntax.Colon) {
		return &divide{at, x, p.Expression()}
	}
	return x
}

func primary(p *syntax.Parser) syntax.Expr {
	switch p.Kind {
	case syntax.RealWord, syntax.IntegerWord, complexWord:
		if p.Peek(1).Kind == syntax.LeftParen {
			t := p.Take()
			return &syntax.Name{Pos: t.Pos, Text: t.Text}
		}
	case leftAngle:
		return complexConstant(p)
	}
	return nil
}

// complexConstant parses "<re, im>" (2.3.4).
func complexConstant(p *syntax.Parser) syntax.Expr {
	at := p.Take().Pos
	part := func(closer syntax.Kind) syntax.Expr {
		sign := check.Operator(p.Pos, syntax.Plus)
		if p.Is(syntax.Plus, syntax.Minus) {
			sign = p.Take()
		}
		if p.Kind != syntax.Numeral || p.Peek(1).Kind != closer {
			p.Fail(syntax.ImproperConstant, "a complex constant is two numbers, as in <1.0,-2.5>")
		}
		defer p.Take()
		return &syntax.Unary{Op: sign, X: p.Take().Number}
	}
	return &syntax.Apply{Pos: at, X: &check.Ready{Pos: at, Meaning: check.MakeComplex},
		Args: []syntax.Expr{part(syntax.Comma), part(rightAngle)}}
}
