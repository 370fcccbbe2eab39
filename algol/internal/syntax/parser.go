package syntax

import (
	"slices"
	"strings"

	"u1108/algol/internal/ir"
)

// MaxNesting bounds the nesting of expressions, statements and blocks.
const MaxNesting = 1000

// Grammar is the way that a dialect departs from the Revised Report's syntax.
type Grammar struct {
	Levels []Level          // of operators, loosest first
	Types  map[Kind]ir.Type // the words that begin a type declaration

	NumericLabels  bool
	BareProgram    bool // the outermost BEGIN and END may be left out
	ShortCalls     bool // only commas part actual parameters
	SignedOperands bool // a sign may follow an operator
	NestedIf       bool // IF may follow THEN
	Strict         bool // the value part comes first, bounds are in square brackets, and ELSE after a for statement draws a warning

	// Each hook is tried before the standard production. It returns nil or
	// false, having taken nothing, to leave the text to that.
	Type        func(*Parser) (ir.Type, bool)
	Declaration func(*Parser) Decl
	Specifier   func(*Parser) (Specifier, bool)
	Delimiter   func(*Parser) bool // between parameters, after any closing parenthesis
	Statement   func(*Parser) Stmt
	ForElement  func(*Parser) (ForElement, bool)
	Argument    func(*Parser) Expr // an actual parameter or a subscript
	Primary     func(*Parser) Expr
	Postfix     func(*Parser, Expr) Expr

	// Specified is called after each identifier of a specification.
	Specified func(*Parser, *Formal)
}

// Level is the operators of one precedence. Infix ones group to the left.
type Level struct{ Prefix, Infix []Kind }

// Relations are the relational operators.
var Relations = []Kind{Less, NotGreater, Equal, NotLess, Greater, NotEqual}

// ReportLevels is the precedence of the Revised Report (3.3.5, 3.4.6), with XOR and MOD.
var ReportLevels = []Level{
	{Infix: []Kind{Equivalent}},
	{Infix: []Kind{Implies}},
	{Infix: []Kind{Or, Xor}},
	{Infix: []Kind{And}},
	{Prefix: []Kind{Not}},
	{Infix: Relations},
	{Prefix: []Kind{Plus, Minus}, Infix: []Kind{Plus, Minus}},
	{Infix: []Kind{Times, Slash, IntDivide, Modulo}},
	{Infix: []Kind{Power}},
}

// ReportTypes are the types of the Revised Report.
var ReportTypes = map[Kind]ir.Type{IntegerWord: ir.Integer, RealWord: ir.Real, BooleanWord: ir.Boolean}

// Parser turns tokens into a tree. Token is the next one.
type Parser struct {
	Token
	Errors *Errors

	grammar *Grammar
	infix   map[Kind]int // the level of each operator
	prefix  map[Kind]int
	tokens  []Token
	next    int
	depth   int
	failing bool // Fail is unwinding to the nearest Recover
}

// NewParser returns a parser at the first of tokens.
func NewParser(grammar *Grammar, tokens []Token, errors *Errors) *Parser {
	p := &Parser{Token: tokens[0], Errors: errors, grammar: grammar, tokens: tokens,
		infix: map[Kind]int{}, prefix: map[Kind]int{}}
	for n, level := range grammar.Levels {
		for _, kind := range level.Infix {
			p.infix[kind] = n
		}
		for _, kind := range level.Prefix {
			p.prefix[kind] = n
		}
	}
	return p
}

// Peek returns the token n places beyond the next.
func (p *Parser) Peek(n int) Token { return p.tokens[max(0, min(p.next+n, len(p.tokens)-1))] }

// Take returns the next token and moves on.
func (p *Parser) Take() Token {
	taken := p.Token
	p.seek(p.next + 1)
	return taken
}

func (p *Parser) seek(n int) {
	p.next = min(n, len(p.tokens)-1)
	p.Token = p.tokens[p.next]
}

// Try calls parse, and takes nothing unless that reports true.
func (p *Parser) Try(parse func() bool) bool {
	before := p.next
	if parse() {
		return true
	}
	p.seek(before)
	return false
}

// Is reports whether the next token is of one of some kinds.
func (p *Parser) Is(kinds ...Kind) bool { return slices.Contains(kinds, p.Kind) }

// Got takes the next token if it is of that kind.
func (p *Parser) Got(kind Kind) bool {
	if p.Kind != kind {
		return false
	}
	p.Take()
	return true
}

// GotName takes the next token if it is that identifier.
func (p *Parser) GotName(text string) bool { return p.Text == text && p.Got(Identifier) }

// Expect takes a token that must be there.
func (p *Parser) Expect(kind Kind, problem Problem) Token {
	if p.Kind != kind {
		wanted := string(kind)
		if !strings.Contains(wanted, " ") {
			wanted = strings.ToUpper(wanted)
		}
		p.Fail(problem, "found %s where %s should be", p.Token, wanted)
	}
	return p.Take()
}

// Fail reports a fault at the next token and gives up the declaration or statement in hand.
func (p *Parser) Fail(problem Problem, format string, args ...any) {
	p.Errors.Add(p.Pos, problem, format, args...)
	p.failing = true
	panic(problem)
}

// Name takes an identifier that must be there.
func (p *Parser) Name(problem Problem) *Name {
	t := p.Expect(Identifier, problem)
	return &Name{t.Pos, t.Text}
}

// Names takes a list of identifiers.
func (p *Parser) Names(problem Problem) []*Name {
	return List(p, func() *Name { return p.Name(problem) })
}

// List takes one or more of something, parted by commas.
func List[T any](p *Parser, element func() T) []T {
	list := []T{element()}
	for p.Got(Comma) {
		list = append(list, element())
	}
	return list
}

// Nest must be called, and its result deferred, by a production that can contain itself.
func (p *Parser) Nest() (unnest func()) {
	if p.depth++; p.depth > MaxNesting {
		p.Errors.Abandon(p.Pos, CapacityExceeded, "the program is nested more than %d deep", MaxNesting)
	}
	return func() { p.depth-- }
}

// Recover calls parse. If that fails, it skips to the end of the statement and reports false.
func (p *Parser) Recover(parse func()) (ok bool) {
	defer func() {
		if p.failing {
			p.failing = false
			_ = recover()
			p.skipStatement()
		}
	}()
	parse()
	return true
}

func (p *Parser) skipStatement() {
	for depth := 0; p.Kind != EOF && (depth > 0 || !p.Is(Semicolon, EndWord)); p.Take() {
		switch p.Kind {
		case BeginWord:
			depth++
		case EndWord:
			depth--
		}
	}
}

// Unexpected fails with the heading that suits the next token, which follows
// a complete expression or statement.
func (p *Parser) Unexpected() {
	switch p.Kind {
	case RightParen, RightBracket:
		p.Fail(ExtraRightParenthesis, "this %s closes nothing", p.Text)
	case Comma:
		p.Fail(MisplacedComma, "there is no list here")
	case Colon:
		p.Fail(MisplacedColon, "only a label or a lower bound comes before a colon")
	case ThenWord:
		p.Fail(MisplacedThen, "there is no IF for it")
	case ElseWord:
		p.Fail(MisplacedElse, "there is no THEN for it")
	case Becomes:
		p.Fail(ImproperAssignment, "only a variable can stand to the left of %s", p.Text)
	case Identifier, Numeral, Quoted, LeftParen:
		p.Fail(MissingOperator, "an operator or a semicolon is missing before %s", p.Token)
	}
	if p.atWord() {
		p.Fail(MisusedReserved, "%s cannot stand here; a semicolon may be missing", p.Token)
	}
	p.Fail(MissingOperator, "%s cannot stand here", p.Token)
}

func (p *Parser) atWord() bool {
	return !p.Is(EOF, Identifier, Numeral, Quoted) && IsLetter(rune(p.Kind[0]))
}

// Program parses a whole source.
//
//	<program> ::= <block> | <compound statement>    (Revised Report 4.1.1)
func (p *Parser) Program() Stmt {
	program := p.mainProgram()
	p.finish()
	return program
}

func (p *Parser) mainProgram() Stmt {
	if p.Kind == EOF {
		p.Errors.Add(p.Pos, ImproperBlock, "the source holds no program")
		return &Bad{p.Pos}
	}
	var program Stmt = &Bad{p.Pos}
	if p.grammar.BareProgram && !p.atLabelledBegin() {
		program = p.BlockBody(p.Pos)
	} else {
		p.Recover(func() {
			if !p.atLabelledBegin() {
				p.seek(p.next + p.labelTokens())
				p.Fail(ImproperBlock, "a program starts with BEGIN, not with %s", p.Token)
			}
			program = p.Statement()
		})
	}
	return program
}

func (p *Parser) atLabelledBegin() bool { return p.Peek(p.labelTokens()).Kind == BeginWord }

// labelTokens returns how many of the next tokens are labels and their colons.
func (p *Parser) labelTokens() (n int) {
	for p.Peek(n+1).Kind == Colon {
		n += 2
	}
	return n
}

func (p *Parser) finish() {
	for p.Got(Semicolon) || p.Got(Period) {
	}
	switch {
	case p.Kind == EndWord:
		p.Errors.Add(p.Pos, ExtraEnd, "there is no BEGIN for it")
	case p.Kind != EOF && p.Errors.Count() == 0:
		p.Errors.Add(p.Pos, ExtraEnd, "the program has ended before this")
	}
}
