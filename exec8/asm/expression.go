package asm

import (
	"math/big"
	"strings"
)

// expression evaluates the text of one subfield as it reads it.
type expression struct {
	*assembler
	text     string
	at       int
	grouping bool // parentheses round the whole expression do not make a literal
	faulty   bool
}

// evaluate returns the value of a subfield. An empty one is zero.
func (a *assembler) evaluate(text string) value {
	return (&expression{assembler: a, text: text}).whole()
}

// count evaluates a subfield that can only be a number, as for DO or RES.
func (a *assembler) count(text string) int {
	return (&expression{assembler: a, text: text, grouping: true}).whole().int()
}

// starred evaluates a subfield that may begin with a star.
func (a *assembler) starred(text string) argument {
	text, star := strings.CutPrefix(text, "*")
	return argument{a.evaluate(text), star}
}

func (a *assembler) values(field []string) []value {
	values := make([]value, len(field))
	for i, text := range field {
		values[i] = a.starred(text).value
	}
	return values
}

func (e *expression) whole() value {
	if e.text == "" {
		return value{}
	}
	e.steps += 1 + len(e.text)/4
	v := e.binary(lowestLevel)
	if e.at < len(e.text) {
		e.fault("%q is out of place in %s", e.text[e.at:], e.text)
	}
	return v
}

// fault flags the first thing that is wrong, and gives up the expression.
func (e *expression) fault(format string, args ...any) value {
	if !e.faulty {
		e.flagAt(e.text, flagExpression, format, args...)
	}
	e.faulty, e.at = true, len(e.text)
	return value{}
}

func (e *expression) take(text string) bool {
	if !strings.HasPrefix(e.text[e.at:], text) {
		return false
	}
	e.at += len(text)
	return true
}

func (e *expression) peek() byte {
	if e.at == len(e.text) {
		return 0
	}
	return e.text[e.at]
}

// binary reads operands joined by operators of some level or above.
func (e *expression) binary(level int) value {
	x := e.signed(level)
	for op := e.operator(); op != nil && op.level >= level; op = e.operator() {
		e.at += len(op.text)
		x = op.apply(e.assembler, x, e.binary(op.level+1))
	}
	return x
}

func (e *expression) operator() *operator {
	for i := 0; i < len(operators) && e.at < len(e.text); i++ {
		if strings.HasPrefix(e.text[e.at:], operators[i].text) {
			return &operators[i]
		}
	}
	return nil
}

func (e *expression) signed(level int) value {
	start, negative := e.at, false
	for c := e.peek(); c == '+' || c == '-'; c = e.peek() {
		negative = negative != (c == '-')
		e.at++
	}
	if e.at == start {
		return e.item()
	}
	v := e.binary(max(level, signLevel+1))
	if negative {
		return v.negated()
	}
	return v
}

func (e *expression) item() value {
	switch c := e.peek(); {
	case isLetter(c):
		return e.name()
	case isDigit(c) || c == '.':
		return e.numeral()
	case c == '\'':
		return e.string()
	case c == '(':
		return e.parenthesis()
	case e.take("&"):
		if e.peek() == '(' {
			return integer(relocationOf(e.lineValue(e.enclosed(), true)))
		}
		return integer(e.counter)
	case e.take("$"):
		if e.peek() == '(' {
			return e.here(e.counterNumber(e.enclosed()))
		}
		return e.here(e.counter)
	case c == 0:
		return e.fault("%s ends where a value should follow", e.text)
	}
	return e.fault("%q is out of place in %s", e.text[e.at:], e.text)
}

// relocationOf is &(e): the counter of an address, or -2 for a number, or else -1.
func relocationOf(v value) int {
	if len(v.bases) == 0 {
		return -2
	}
	if counter, ok := counterOf(v); ok {
		return counter
	}
	return -1
}

// enclosed reads a pair of parentheses and returns what is between them.
func (e *expression) enclosed() string {
	end := closing(e.text, e.at)
	if end == len(e.text) {
		e.fault("a parenthesis is not closed in %s", e.text)
		return ""
	}
	inside := e.text[e.at+1 : end]
	e.at = end + 1
	return inside
}

// parenthesis reads a line in parentheses. Alone in its subfield it is a
// literal; next to an operator it stands for its own value.
func (e *expression) parenthesis() value {
	alone := e.at == 0 && !e.grouping
	line := e.enclosed()
	if alone && e.at == len(e.text) {
		return e.literal(e.pool, line)
	}
	return e.lineValue(line, e.grouping)
}

func (e *expression) name() value {
	n := nameLength(e.text[e.at:])
	name := truncate(e.text[e.at : e.at+n])
	e.at += n
	if e.peek() != '(' {
		return e.reference(name)
	}
	inside := e.enclosed()
	defer e.ascend()
	if !e.descend() {
		return value{}
	}
	return e.subscripted(name, inside)
}

// numeral reads an integer, octal if it begins with 0, or a floating-point number.
func (e *expression) numeral() value {
	const maxDigits = 200
	start := e.at
	for isDigit(e.peek()) || e.peek() == '.' {
		e.at++
	}
	digits := e.text[start:e.at]
	double := e.take("D")
	if len(digits) > maxDigits {
		return e.fault("a number has more than %d digits", maxDigits)
	}
	if strings.Contains(digits, ".") {
		r, ok := new(big.Rat).SetString(digits)
		if !ok {
			return e.fault("%s is not a number", digits)
		}
		return e.real(r, double)
	}
	radix := 10
	if digits[0] == '0' {
		radix = 8
	}
	n, ok := new(big.Int).SetString(digits, radix)
	if !ok {
		return e.fault("%s begins with 0, so it is octal and cannot hold 8 or 9", digits)
	}
	if n.BitLen() > 72 {
		e.flagAt(digits, flagTruncation, "%s is too large", digits)
	}
	return fromBig(n, double || n.BitLen() > 36)
}

func (e *expression) string() value {
	text, length := cutString(e.text[e.at:])
	if length == 0 {
		return e.fault("a string is not closed")
	}
	e.at += length
	return e.characterValue(text, e.take("D"))
}

// cutString returns the characters of the string that text begins with, and
// its length with the quotes. The length is 0 if it is not closed.
func cutString(text string) (characters string, length int) {
	for i := 1; i < len(text); i++ {
		if text[i] != '\'' {
			continue
		}
		if i++; i == len(text) || text[i] != '\'' {
			return strings.ReplaceAll(text[1:i-1], "''", "'"), i
		}
	}
	return "", 0
}
