package univac

import (
	"math"
	"strconv"
	"strings"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
	"u1108/cpu/fieldata"
	"u1108/cpu/word"
)

const (
	improperPhrase  syntax.Problem = "Improper format phrase"
	improperRepeat  syntax.Problem = "Improper repeat phrase"
	undefinedSymbol syntax.Problem = "Undefined format symbol"
)

// The codes of phrases, besides letters. The library's text/phrases.alg gives the layout.
const (
	countedOpening = iota
	variableOpening
	endlessOpening
	closing
	literalCode = '\''

	maxDepth = 64
)

// formats is a FORMAT declaration (9.5).
type formats struct {
	syntax.Pos
	formats []*format
}

// format is the phrases of one format, already in the form that the library reads.
type format struct {
	name    *syntax.Name
	words   []word.Word
	repeats []syntax.Expr
	depth   int
}

// limits gives the largest w and d of each code (tables 9-1 to 9-3).
var limits = map[byte]struct{ w, d int }{
	'A': {63, 63}, 'E': {132, 0}, 'X': {132, 0}, 'B': {132, 0}, 'S': {132, 0}, 'F': {132, 0},
	'D': {132, 63}, 'R': {132, 63}, 'T': {132, 63}, 'I': {132, 10},
}

func parseFormat(p *syntax.Parser) *format {
	f := &format{name: p.Name(syntax.ImproperDeclaration)}
	f.repeat(p, endlessOpening, 0, f.group)
	if p.Kind == syntax.RightParen {
		p.Fail(improperPhrase, "this ) closes nothing")
	}
	return f
}

func (f *format) add(code, w, d int) {
	f.words = append(f.words, word.Halves(word.Word(code), word.Word(d)), word.Word(w))
}

// repeat puts an opening and a closing around what body parses.
func (f *format) repeat(p *syntax.Parser, opening, w int, body func(*syntax.Parser)) {
	if f.depth++; f.depth > maxDepth {
		p.Fail(syntax.CapacityExceeded, "repeats are nested more than %d deep", maxDepth)
	}
	start := len(f.words)
	f.add(opening, w, 0)
	body(p)
	f.add(closing, 0, len(f.words)-start-2)
	f.words[start] |= word.Word(len(f.words) - start)
	f.depth--
}

func (f *format) group(p *syntax.Parser) {
	p.Expect(syntax.LeftParen, improperPhrase)
	for f.phrase(p); !p.Got(syntax.RightParen); f.phrase(p) {
		if p.Is(syntax.Semicolon, syntax.EOF) {
			p.Fail(syntax.ExtraLeftParenthesis, "the format is not closed")
		}
		p.Expect(syntax.Comma, improperPhrase)
	}
}

func (f *format) phrase(p *syntax.Parser) {
	switch p.Kind {
	case syntax.Numeral:
		count, err := strconv.ParseInt(p.Text, 10, 64)
		if err != nil || count == 0 || count > word.MaxInt {
			p.Fail(improperRepeat, "a repeat must be a whole number, and not zero")
		}
		p.Take()
		body := f.code
		if p.Kind == syntax.LeftParen {
			body = f.group
		}
		f.repeat(p, countedOpening, int(count), body)
	case syntax.Colon:
		p.Take()
		f.repeats = append(f.repeats, p.Expression())
		p.Expect(syntax.Colon, improperRepeat)
		f.repeat(p, variableOpening, len(f.repeats), f.group)
	case syntax.LeftParen:
		f.repeat(p, endlessOpening, 0, f.group)
	default:
		f.code(p)
	}
}

// code parses a literal, or a letter with its w and d. The scanner takes D7.2 for D7 and .2.
func (f *format) code(p *syntax.Parser) {
	if p.Kind == syntax.Quoted {
		f.literal(p)
		return
	}
	if p.Kind != syntax.Identifier {
		p.Fail(undefinedSymbol, "found %s where a format code should be", p.Token)
	}
	letter, digits := p.Text[0], p.Text[1:]
	limit, known := limits[letter]
	w, err := strconv.Atoi("0" + digits)
	if !known || err != nil {
		p.Fail(undefinedSymbol, "%s is not a format code", p.Text)
	}
	t, d := p.Take(), 0
	if p.Kind == syntax.Numeral && strings.HasPrefix(p.Text, ".") {
		if d, err = strconv.Atoi(p.Take().Text[1:]); err != nil {
			d = math.MaxInt
		}
	}
	switch {
	case w > limit.w:
		p.Errors.Add(t, improperPhrase, "the number after %c may be at most %d", letter, limit.w)
	case d > limit.d:
		p.Errors.Add(t, improperPhrase, "the number after the point may be at most %d", limit.d)
	case letter == 'I' && d == 1:
		p.Errors.Add(t, improperPhrase, "the base must be from 2 to 10")
	case w == 0 && !strings.ContainsRune("AEX", rune(letter)):
		p.Errors.Add(t, improperPhrase, "%c needs the width of its field", letter)
	}
	f.add(int(letter), w, d)
}

func (f *format) literal(p *syntax.Parser) {
	const longest = 132
	t := p.Take()
	if !fieldata.Holds(t.Text) {
		p.Errors.Add(t, syntax.IllegalCharacter, "the string has a character that Fieldata lacks")
	} else if len(t.Text) > longest {
		p.Errors.Add(t, improperPhrase, "a string in a format may have %d characters, and this has %d", longest, len(t.Text))
	}
	f.add(literalCode, len([]rune(t.Text)), 0)
	f.words = append(f.words, fieldata.Pack(t.Text)...)
}

func (d formats) Declare(c *check.Checker) {
	for _, f := range d.formats {
		which := &ir.Var{T: ir.Integer}
		proc := c.Scope().Proc(&ir.Proc{Name: f.name.Text, Params: []*ir.Var{which}, Returns: ir.Integer, Line: int(f.name.Line)})
		c.Bind(f.name, check.Value{X: ir.As(ir.Format, &ir.Closure{Proc: proc})})
		c.Scope().Afterwards(func() {
			answers := &ir.Case{Index: which, Arms: []ir.Stmt{&ir.Return{X: check.Table(f.words)}}}
			for _, x := range f.repeats {
				answers.Arms = append(answers.Arms, &ir.Return{X: repeatCount(c, x)})
			}
			proc.Body = answers
		})
	}
}

// repeatCount translates a variable repeat, in which TRUE is 1 and FALSE is 0 (9.5.3.2).
func repeatCount(c *check.Checker, x syntax.Expr) ir.Expr {
	count := c.Value(x)
	if !count.Type().Is(ir.Integer, ir.Boolean, ir.Invalid) {
		return c.Fail(x, improperRepeat, "a variable repeat must be an integer or a Boolean, and this is %s", check.TypeName(count.Type()))
	}
	return ir.As(ir.Integer, count)
}
