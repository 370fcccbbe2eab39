package burroughs

import (
	"math/big"
	"strconv"
	"strings"

	"golang.org/x/text/encoding/charmap"

	"u1108/algol/internal/check"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
	"u1108/cpu/fieldata"
	"u1108/cpu/word"
)

// A code of characters is named by its digit in a string code. Those from 1 to 4 have digits of so many bits.
const (
	hexCode    = 4
	bclCode    = 6
	asciiCode  = 7
	ebcdicCode = 8

	wordBits     = 48
	mantissaBits = 39

	// bcl is in the order of its internal code, with the usual stand-ins for what ASCII lacks.
	bcl = `0123456789#@?:>}+ABCDEFGHI.[&(<~|JKLMNOPQR$*-);{ /STUVWXYZ,%!=]"`
)

func bitsOf(code int) int {
	if code == asciiCode {
		return 8
	}
	return code
}

// ordinal returns the number that a character of Latin-1 has in a code.
func ordinal(c byte, code int) uint64 {
	switch code {
	case ebcdicCode:
		n, _ := charmap.CodePage1047.EncodeRune(rune(c))
		return uint64(n)
	case asciiCode:
		return uint64(c)
	case bclCode:
		if i := strings.Index(bcl, strings.ToUpper(string(rune(c)))); i >= 0 {
			return uint64(i)
		}
		return uint64(strings.IndexByte(bcl, '?'))
	}
	n, _ := strconv.ParseUint(string(rune(c)), 16, 8)
	return n
}

func character(n uint64, code int) byte {
	switch code {
	case ebcdicCode:
		return byte(charmap.CodePage1047.DecodeByte(byte(n)))
	case asciiCode:
		return byte(n)
	case bclCode:
		return bcl[n]
	}
	return "0123456789ABCDEF"[n]
}

// stringCode is a string code taken apart (3, String Code).
type stringCode struct {
	source, internal int
	left             bool
}

// parseCode reports false if digits are no string code.
func parseCode(digits string) (code stringCode, ok bool) {
	sizes, left := strings.CutSuffix(digits, "0")
	if len(sizes) < 1 || len(sizes) > 2 {
		return code, false
	}
	code = stringCode{int(sizes[0] - '0'), int(sizes[len(sizes)-1] - '0'), left}
	known := func(size int) bool { return size >= 1 && size <= ebcdicCode && size != 5 }
	return code, known(code.source) && known(code.internal) &&
		(len(sizes) == 1 || code.source < code.internal && code.source <= hexCode && bitsOf(code.internal)%code.source == 0)
}

// decode returns the internal characters of a simple string literal, or false if its code does not suit it.
func decode(digits, text string) (string, bool) {
	code, ok := parseCode(digits)
	if digits == "" || !ok || code.source > hexCode {
		return text, digits == "" || ok
	}
	each := bitsOf(code.internal) / code.source
	var decoded []byte
	for ; len(text) >= each; text = text[each:] {
		n, err := strconv.ParseUint(text[:each], 1<<code.source, 8)
		if err != nil {
			return "", false
		}
		decoded = append(decoded, character(n, code.internal))
	}
	return string(decoded), text == ""
}

// literal is a string literal. As the detail of a type, it lets the value be taken as a number after all.
type literal struct {
	text   string // characters, or digits
	code   int
	left   bool   // justified
	bits   int    // in all
	number uint64 // if they fit a word
}

type literalNode struct {
	syntax.Pos
	literal
}

func (l *language) wordCode() int {
	if l.b5500() {
		return bclCode
	}
	return ebcdicCode
}

// <string literal> ::= <simple string literal> { <simple string literal> }
func (r *reader) literal(p *syntax.Parser) *literalNode {
	x := &literalNode{Pos: p.Pos}
	for p.Kind == syntax.Quoted {
		t := p.Take()
		code, coded := parseCode(t.Number.Whole)
		if !coded {
			code.internal = r.wordCode()
		}
		if x.code == 0 {
			x.code, x.left = code.internal, code.left
		} else if x.code != code.internal && min(x.code, code.internal) <= hexCode {
			p.Errors.Add(t, syntax.ImproperString, "the parts of a string literal must have characters of one size")
		}
		for _, c := range []byte(t.Text) {
			x.number = x.number<<bitsOf(code.internal) | ordinal(c, code.internal)
		}
		x.text, x.bits = x.text+t.Text, x.bits+len(t.Text)*bitsOf(code.internal)
		if len(x.text) > ir.MaxString {
			p.Fail(syntax.ImproperString, "a string literal may have %d characters", ir.MaxString)
		}
	}
	return x
}

func (x *literalNode) Item(c *check.Checker) check.Item {
	if x.code < hexCode {
		return check.Value{X: x.asNumber(c, x)}
	}
	return check.Value{X: x.asPointer()}
}

func (l literal) asPointer() ir.Expr {
	const inLiteral = 1 << 4 // as in the library's burroughs/pointers.alg
	first := ir.Bin(ir.Add, check.Table(fieldata.PackASCII(l.text+" ")), ir.Word(ir.Integer, word.Halves(word.Word(inLiteral+l.code), 0)))
	return &ir.Join{T: pointerType.With(l), Parts: []ir.Expr{first, ir.Word(ir.Integer, word.Halves(word.Word(len(l.text)), 0))}}
}

// asNumber returns the literal as an arithmetic primary (3, String Length).
func (l literal) asNumber(c *check.Checker, at syntax.Node) ir.Expr {
	if l.bits > wordBits {
		return c.Fail(at, syntax.ImproperString, "a string that stands for a number may have %d bits, and this has %d", wordBits, l.bits)
	}
	n := l.number
	if l.left {
		n <<= wordBits - l.bits
	}
	if l.code <= hexCode && n>>mantissaBits != 0 {
		return c.Fail(at, unsupported, "this literal sets the sign or the exponent of the 48-bit word")
	}
	return wholeConstant(n)
}

func wholeConstant(n uint64) *ir.Const {
	if n <= word.MaxInt {
		return ir.Int(int64(n))
	}
	x, _ := ir.Float(ir.Double, new(big.Rat).SetUint64(n))
	return x
}

// asInteger returns the literal as an INTEGER holds it. Six BCL characters take its sign too.
func (l literal) asInteger(c *check.Checker, at syntax.Node) ir.Expr {
	x := l.asNumber(c, at)
	switch {
	case !x.Type().Is(ir.Double):
		return x
	case l.code == bclCode && !l.left && l.number <= uint64(word.Mask):
		return ir.Word(ir.Integer, word.Word(l.number))
	}
	return c.Fail(at, unsupported, "this string needs the 48-bit word: an INTEGER has 36 bits, though a REAL would hold it")
}

func literalOf(x ir.Expr) (literal, bool) {
	l, ok := x.Type().Detail.(literal)
	return l, ok
}

// numeric returns x, or its number if it is a literal.
func numeric(c *check.Checker, at syntax.Node, x ir.Expr) ir.Expr {
	if l, ok := literalOf(x); ok {
		return l.asNumber(c, at)
	}
	if x.Type() == choiceType {
		return ir.As(wholeType, c.Call("literal_word", x))
	}
	return x
}
