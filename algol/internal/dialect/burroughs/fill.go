package burroughs

import (
	"regexp"
	"slices"
	"strconv"

	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
	"u1108/cpu/word"
)

const maxValues = 30000 // in a FILL or a value array

// <fill statement> ::= FILL <array row> WITH <value list>
func (r *reader) fill(p *syntax.Parser, _ syntax.Token) syntax.Stmt {
	s := &family.Fill{Encode: r.encode}
	switch x := r.variable(p).(type) {
	case *row:
		s.Row = x.Row
	case *syntax.Name:
		s.Row = &family.Row{Name: x, Stars: 1}
	}
	if s.Row == nil || s.Stars != 1 {
		p.Fail(family.ImproperWith, "FILL takes an array row, as in A[I,*]")
	}
	expectName(p, "WITH", family.ImproperWith)
	s.Values = values(p)
	return s
}

// <value list> ::= <value> { , <value> }, where a value may be <unsigned integer> ( <value list> )
func values(p *syntax.Parser) (list []syntax.Expr) {
	defer p.Nest()()
	for more := true; more; more = p.Got(syntax.Comma) {
		if p.Kind != syntax.Numeral || p.Peek(1).Kind != syntax.LeftParen {
			list = append(list, p.Expression())
			continue
		}
		count, err := strconv.ParseInt(p.Take().Text, 10, 32)
		open := p.Take()
		group := values(p)
		if err != nil || len(list)+int(count)*len(group) > maxValues {
			p.Fail(syntax.CapacityExceeded, "the repeats must be whole, and make at most %d values", maxValues)
		}
		p.Close(open)
		list = append(list, slices.Repeat(group, int(count))...)
	}
	return list
}

var octalValue = regexp.MustCompile(`^OCT[0-7]{1,16}$`)

// encode is the family.Encoder. A string that is longer than a word goes on in the next.
func (l *language) encode(c *check.Checker, x syntax.Expr, t ir.Type) (words []word.Word) {
	var value literal
	switch x := x.(type) {
	case *literalNode:
		value = x.literal
	case *syntax.Name:
		if !octalValue.MatchString(x.Text) {
			return nil
		}
		n, _ := strconv.ParseUint(x.Text[len("OCT"):], 8, 64)
		value = literal{code: 3, bits: wordBits, number: n}
	case *syntax.Number, *syntax.Logical:
		return nil
	default:
		if n, constant := ir.IntValue(c.Value(x)); constant && t.Is(ir.Integer, ir.Double) {
			return wholeWords(n, t)
		}
		return nil
	}
	if t.Is(ir.Bits) {
		for _, char := range []byte(value.text) {
			words = append(words, word.Word(char))
		}
		return words
	}
	for _, part := range value.inWords() {
		constant, ok := l.fromLiteral(c, x, part, t).(*ir.Const)
		if !ok || !constant.T.Is(t) {
			c.Errors.Add(x, family.NotConstant, "an element of the array cannot hold this")
			constant = ir.Zero(t)
		}
		words = append(words, constant.Words...)
	}
	return words
}

func wholeWords(n int64, t ir.Type) []word.Word {
	var x ir.Expr = ir.Int(n)
	if t.Is(ir.Double) {
		x = exactly(n)
	}
	return x.(*ir.Const).Words
}

// inWords parts a long literal. Zeros fill out its last word.
func (l literal) inWords() (parts []literal) {
	if l.bits <= wordBits {
		return []literal{l}
	}
	size := bitsOf(l.code)
	for text := range slices.Chunk([]byte(l.text), wordBits/size) {
		part := literal{code: l.code, left: true, bits: len(text) * size}
		for _, c := range text {
			part.number = part.number<<size | ordinal(c, l.code)
		}
		parts = append(parts, part)
	}
	return parts
}

// <value array declaration> ::= [ <array class> ] VALUE ARRAY <identifier> ( <value list> ) { , ... }
func (r *reader) valueArrays(p *syntax.Parser, t ir.Type) syntax.Decl {
	at := p.Expect(syntax.ArrayWord, syntax.ImproperValueSpec).Pos
	fills := syntax.List(p, func() *family.Fill {
		fill := &family.Fill{Row: &family.Row{Name: p.Name(syntax.ImproperArray), Stars: 1}, Encode: r.encode}
		r.note(fill.Text, t)
		open := p.Expect(syntax.LeftParen, syntax.ImproperArray)
		fill.Values = values(p)
		p.Close(open)
		return fill
	})
	return &declaring{at, func(c *check.Checker) {
		for _, fill := range fills {
			count := 0
			for _, x := range fill.Values {
				count += max(1, len(r.encode(c, x, t))/t.Words())
			}
			bound := func(n int) syntax.Expr { return family.Known(fill, check.Value{X: ir.Int(int64(n))}) }
			segment := syntax.Segment{Names: []*syntax.Name{fill.Name}, Bounds: []syntax.Bound{{Lower: bound(0), Upper: bound(count - 1)}}}
			filled := func(_ *check.Array, steps *ir.Steps) { steps.Add(fill.Translate(c)) }
			c.Replace(fill.Name, dressed(c.DeclareArrays(segment, check.Elements{Type: t, Own: true, Placed: filled})[0]))
		}
	}}
}
