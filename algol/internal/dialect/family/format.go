package family

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
	"u1108/cpu/fieldata"
	"u1108/cpu/word"
)

// Use says how a format may be used. The library's family/formats.alg has the same numbers.
type Use int

const (
	BothWays Use = iota
	InputOnly
	OutputOnly
)

// The codes of phrases that are not letters, as in the library's text/phrases.alg.
const (
	countedOpening = 0
	endlessOpening = 2
	closing        = 3
	stringCode     = '"'
	starCode       = '*'

	maxFormatDepth = 63
	maxRepeat      = 1 << 18
)

// Phrase is what may follow a phrase's letter. A width may be at most 200.
type Phrase struct {
	Widest     int  // 0 if any field part is ignored
	Places     bool // a point and decimal places may follow
	Signed     bool // its number is an exponent
	Unrepeated bool // a repeat part is ignored
	Optional   bool // the width may be left out, and is then Default
	Default    int
	Varies     bool // the list gives the letter
	Code       byte // what the library knows it by, if that is not its letter
}

// Editing is the editing phrases of a dialect (11.2.4).
type Editing struct {
	Phrases       map[byte]Phrase
	ASCII         bool
	LongestString int
	// Burroughs needs no commas, and lets a star stand for any number, which the list then gives.
	Burroughs bool
}

// Format is editing specifications, in the form that the library reads. As an expression, it has type Format.
type Format struct {
	syntax.Pos
	table *ir.Var
}

func (f *Format) Item(*check.Checker) check.Item {
	return check.Value{X: ir.As(ir.Format, &ir.Address{X: f.table})}
}

// formatParser reads the characters of tokens, since a scanner takes 2E11.2 for two numbers.
type formatParser struct {
	*Editing
	p       *syntax.Parser
	used    int // characters of the next token
	words   []word.Word
	strings []formatString
	stars   []star // of the segment in hand
}

// formatString is a string and the index of its phrase.
type formatString struct {
	phrase int
	text   string
}

// star is a number that the list gives: the w of the phrase at an index, with part 1 its d, or with part 2 its letter.
type star struct{ phrase, part int }

// Parse parses specifications, from the token that opens them to the one of kind closer.
func (e *Editing) Parse(p *syntax.Parser, closer syntax.Kind, use Use) *Format {
	f := &formatParser{Editing: e, p: p, words: []word.Word{word.Word(use)}}
	at := p.Take().Pos
	f.repeated(endlessOpening, 0, func() { f.specifications(closer, 0) })
	for _, s := range f.strings {
		packed, flags := fieldata.Pack(s.text), word.Word(0)
		if e.ASCII {
			packed, flags = fieldata.PackASCII(s.text), ir.ViewASCII
		}
		f.words[s.phrase+1] = ir.View(len(s.text), flags) | word.Word(len(f.words)-s.phrase-2)
		f.words = append(f.words, packed...)
	}
	return &Format{at, &ir.Var{T: ir.Integer, Static: true, Data: f.words}}
}

// peek returns the next character of a word, a number or a sign, or else 0.
func (f *formatParser) peek() byte {
	if f.p.Is(syntax.Quoted, syntax.EOF) || f.p.Text == "" {
		return 0
	}
	return f.p.Text[f.used]
}

func (f *formatParser) take() byte {
	c := f.peek()
	if f.used++; f.used >= len(f.p.Text) {
		f.used = 0
		f.p.Take()
	}
	return c
}

func (f *formatParser) got(c byte) bool { return f.peek() == c && f.take() == c }

// number returns -1 if none comes next.
func (f *formatParser) number() int {
	var digits strings.Builder
	for syntax.IsDigit(rune(f.peek())) {
		digits.WriteByte(f.take())
	}
	n, err := strconv.ParseInt(digits.String(), 10, 32)
	if err != nil && digits.Len() == 0 {
		return -1
	}
	return int(n)
}

func (f *formatParser) add(code, w, d int) {
	f.words = append(f.words, word.Halves(word.Word(code), word.Word(d)), word.FromInt(int64(w)))
}

func (f *formatParser) repeated(opening, count int, body func()) {
	if opening == countedOpening && count <= 1 {
		body()
		return
	}
	start := len(f.words)
	f.add(opening, count, 0)
	body()
	f.add(closing, 0, len(f.words)-start-2)
	f.words[start] |= word.Word(len(f.words) - start)
}

// specifications parses segments up to closer. A slash needs no comma on either side.
func (f *formatParser) specifications(closer syntax.Kind, depth int) {
	if depth >= maxFormatDepth {
		f.p.Fail(syntax.CapacityExceeded, "the groups of a format are nested more than %d deep", maxFormatDepth-1)
	}
	for {
		commaless := f.Burroughs && f.p.Is(closer, syntax.Comma) || f.segment(depth) || f.Burroughs
		switch {
		case f.used == 0 && f.p.Got(closer):
			return
		case f.p.Is(syntax.Semicolon, syntax.EOF):
			f.p.Fail(ImproperFormat, "the format is not closed")
		case !f.got(',') && !commaless && f.peek() != '/':
			f.p.Fail(ImproperPhrase, "found %s where a comma should be", f.p.Token)
		}
	}
}

// segment parses a phrase or a group, with any repeat part, and reports whether it is a slash.
func (f *formatParser) segment(depth int) (slash bool) {
	at := f.p.Pos
	outer, start := f.stars, len(f.words)
	f.stars = nil
	defer func() {
		f.placeStars(start)
		f.stars = outer
	}()
	count := f.numberOrStar(0)
	if count == 0 || count > maxRepeat {
		f.p.Errors.Add(at, ImproperRepeat, "a repeat part must be from 1 to %d", maxRepeat)
	}
	if f.Phrases[f.peek()].Unrepeated {
		count, f.stars = 1, nil
	}
	f.repeated(countedOpening, count, func() {
		switch {
		case f.p.Kind == syntax.Quoted:
			f.literal(f.p.Take())
		case f.got('('):
			f.specifications(syntax.RightParen, depth+1)
		case f.got('/'):
			f.add('/', 0, 0)
			slash = true
		default:
			f.phrase()
		}
	})
	return slash
}

// numberOrStar takes a number of the phrase that is next to be added. A star gives one that will be replaced.
func (f *formatParser) numberOrStar(part int) int {
	const placeholder = 2
	if f.Burroughs && f.got(starCode) {
		f.stars = append(f.stars, star{len(f.words), part})
		return placeholder
	}
	return f.number()
}

// placeStars puts a phrase for each star before the segment at an index. Its w leads from the next phrase to the one it changes.
func (f *formatParser) placeStars(start int) {
	segment := slices.Clone(f.words[start:])
	f.words = f.words[:start]
	for i, s := range f.stars {
		f.add(starCode, s.phrase-start+2*(len(f.stars)-1-i), s.part)
	}
	for i := len(f.strings) - 1; i >= 0 && f.strings[i].phrase >= start; i-- {
		f.strings[i].phrase += 2 * len(f.stars)
	}
	f.words = append(f.words, segment...)
}

func (f *formatParser) literal(t syntax.Token) {
	if !f.ASCII && !fieldata.Holds(t.Text) {
		f.p.Errors.Add(t, syntax.IllegalCharacter, "the string has a character that Fieldata lacks")
	} else if len(t.Text) > f.LongestString {
		f.p.Errors.Add(t, ImproperPhrase, "a string in a format may have %d characters, and this has %d", f.LongestString, len(t.Text))
	}
	f.strings = append(f.strings, formatString{len(f.words), t.Text})
	f.add(stringCode, 0, 0)
}

func (f *formatParser) phrase() {
	at := f.p.Pos
	rule, known := f.Phrases[f.peek()]
	if !known {
		f.p.Fail(UndefinedPhrase, "found %s where an editing phrase should be", f.p.Token)
	}
	letter, sign := f.take(), 1
	if rule.Varies {
		f.stars = append(f.stars, star{len(f.words), 2})
	}
	if rule.Signed && !f.got('+') && f.got('-') {
		sign = -1
	}
	w, d := f.numberOrStar(0), 0
	if f.got('.') {
		if d = f.numberOrStar(1); d < 0 || !rule.Places && rule.Widest > 0 {
			f.p.Errors.Add(at, ImproperPhrase, "%c cannot have these decimal places", letter)
		}
	}
	switch {
	case w < 0 && rule.Optional:
		w = rule.Default
	case rule.Widest == 0:
		w, d = 0, 0
	case w < 0 || w == 0 && !rule.Signed || w > rule.Widest || d > rule.Widest:
		f.p.Errors.Add(at, ImproperPhrase, "%c needs a number, of at most %d", letter, rule.Widest)
	}
	f.add(int(cmp.Or(rule.Code, letter)), sign*w, max(d, 0))
}

// Formats is a FORMAT declaration.
type Formats struct {
	syntax.Pos
	Names   []*syntax.Name
	Formats []*Format
}

// ParseDeclaration parses what follows the word FORMAT and any IN or OUT.
func (e *Editing) ParseDeclaration(p *syntax.Parser, use Use) *Formats {
	d := &Formats{Pos: p.Pos}
	for more := true; more; more = p.Got(syntax.Comma) {
		d.Names = append(d.Names, p.Name(ImproperFormat))
		if !p.Is(syntax.LeftParen, syntax.Less) {
			p.Fail(ImproperFormat, "found %s where the editing specifications should be", p.Token)
		}
		d.Formats = append(d.Formats, e.parseOpened(p, use))
	}
	if !p.Is(syntax.Semicolon, syntax.EndWord, syntax.EOF) {
		p.Fail(ImproperFormat, "found %s after the end of the format", p.Token)
	}
	return d
}

// parseOpened parses specifications in parentheses, or in Burroughs' broken brackets.
func (e *Editing) parseOpened(p *syntax.Parser, use Use) *Format {
	if p.Kind == syntax.Less {
		return e.Parse(p, syntax.Greater, use)
	}
	return e.Parse(p, syntax.RightParen, use)
}

func (d *Formats) Declare(c *check.Checker) {
	for i, name := range d.Names {
		c.Bind(name, d.Formats[i].Item(c))
	}
}
