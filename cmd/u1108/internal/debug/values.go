package debug

import (
	"fmt"
	"math/big"
	"regexp"
	"strconv"
	"strings"

	"u1108/cpu/fieldata"
	"u1108/cpu/isa"
	"u1108/cpu/word"
	"u1108/images/deck"
)

// octal writes an address as the assembler would read it.
func octal(address int) string { return fmt.Sprintf("0%05o", address) }

// load reads a word as an operand would, so that low addresses are registers.
func load(t Target, address int) (word.Word, bool) {
	if address < isa.NumRegisters {
		return t.Register(address), true
	}
	return t.Load(address)
}

func outside(address int) error {
	return fmt.Errorf("address %s is outside the program", octal(address))
}

// address reads an octal address, a register, P, a symbol or [ELEMENT]:LINE,
// any of them ±N, or indexed as an instruction's operand is: 2,X10.
func (d *Debugger) address(text string) (int, error) {
	if base, index, ok := strings.Cut(text, ","); ok {
		register, ok := isa.LookupRegister(strings.ToUpper(index))
		if !ok || register > isa.X15 {
			return 0, fmt.Errorf("%q is not an index register", index)
		}
		address, err := d.address(base)
		// The sum is in 18-bit ones' complement.
		return (address + int(d.target.Register(register).H2())) % int(word.HalfMask), err
	}
	if i := strings.LastIndexAny(text, "+-"); i > 0 {
		if offset, err := strconv.ParseInt(text[i:], 0, 19); err == nil {
			address, err := d.address(text[:i])
			return (address + int(offset)) & int(word.HalfMask), err
		}
	}
	if name, number, ok := strings.Cut(text, ":"); ok {
		return d.program.line(name, number, d.target.P())
	}
	if address, err := strconv.ParseUint(text, 8, 18); err == nil {
		return int(address), nil
	}
	if address, ok := isa.LookupRegister(strings.ToUpper(text)); ok {
		return address, nil
	}
	if address, ok := d.local(text); ok {
		return address, nil
	}
	if address, ok := d.program.symbol(text); ok {
		return address & int(word.HalfMask), nil
	}
	if strings.EqualFold(text, "P") {
		return d.target.P(), nil
	}
	return 0, fmt.Errorf("%q is not an octal address, a register or a symbol of program %s", text, d.program.name)
}

// formats are the ways to show a word. Without a choice, the first four are used.
var formats = []struct {
	name  string
	width int
	show  func(word.Word) string
}{
	{"octal", 12, word.Word.String},
	{"decimal", 12, decimal},
	{"float", 14, floating},
	{"fieldata", 8, func(w word.Word) string { return "'" + fieldata.Unpack(w) + "'" }},
	{"ascii", 6, func(w word.Word) string { return "'" + deck.Visible(fieldata.UnpackASCII(w)) + "'" }},
	{"instruction", 0, disassemble},
}

func floating(w word.Word) string { return strconv.FormatFloat(w.Float64(), 'g', 8, 64) }

func decimal(w word.Word) string {
	if w == word.Mask {
		return "-0"
	}
	return strconv.FormatInt(w.Int(), 10)
}

var (
	octalValue = regexp.MustCompile(`^0[0-9]*$`)
	floatValue = regexp.MustCompile(`^(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,3})?$`)
)

// value reads a word as the assembler does: octal if it starts with 0,
// else decimal, floating point, or Fieldata in quotes.
func value(text string) (word.Word, error) {
	if quoted, ok := strings.CutPrefix(text, "'"); ok {
		quoted = deck.Fold(strings.TrimSuffix(quoted, "'"))
		if len(quoted) > 6 || !fieldata.Holds(quoted) {
			return 0, fmt.Errorf("%s is not up to six Fieldata characters", text)
		}
		return fieldata.PackFixed(quoted, 1)[0], nil
	}
	digits, negative := strings.CutPrefix(text, "-")
	w, ok := magnitude(strings.TrimPrefix(digits, "+"))
	if !ok {
		return 0, fmt.Errorf("%q is not a value that fits a word, such as 0777, -12, 1.5e3 or 'TEXT'", text)
	}
	if negative {
		w = w.Not()
	}
	return w, nil
}

func magnitude(text string) (word.Word, bool) {
	switch {
	case octalValue.MatchString(text):
		n, err := strconv.ParseUint(text, 8, 36)
		return word.Word(n), err == nil
	case !floatValue.MatchString(text):
		return 0, false
	case strings.ContainsAny(text, ".eE"):
		exact, _ := new(big.Rat).SetString(text)
		return word.SingleFromRat(exact)
	}
	n, err := strconv.ParseUint(text, 10, 35)
	return word.Word(n), err == nil
}

// count reads an optional number of words or steps.
func count(text string, absent, most int) (int, error) {
	if text == "" {
		return absent, nil
	}
	n, err := strconv.Atoi(text)
	if err != nil || n < 1 || n > most {
		return 0, fmt.Errorf("%q is not a count from 1 to %d", text, most)
	}
	return n, nil
}
