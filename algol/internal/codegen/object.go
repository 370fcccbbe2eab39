package codegen

import (
	"encoding/binary"
	"slices"
	"strings"

	"u1108/cpu/isa"
	"u1108/cpu/word"
	"u1108/images/element"
)

// The location counters. Only the code is in the I-bank.
const (
	literalCounter = 0
	codeCounter    = 1
	staticCounter  = 2
	mainCounter    = 4 // the variables of the main program
	linesCounter   = 6
)

// label names a place in the code. Zero is no label.
type label int

// instruction is a word of code, and what the collector must add to its u field.
type instruction struct {
	word  word.Word
	index int32 // of the counter, the external or the label
	line  int32
	base  base
}

// object is an element in the making.
type object struct {
	code      []instruction
	notes     map[int]string // by address; nil unless there is to be a listing
	addresses []int          // of each label
	labelled  int            // the address of the last label placed
	line      int
	start     label

	lengths   [linesCounter + 1]int
	data      []element.Text
	literals  map[string]int
	fixups    map[element.Fixup][]element.Fixup
	externals []string
	numbers   map[string]int // of the externals
	entries   []element.Symbol
	symbols   []element.Symbol
	frames    []element.Frame
	exported  []namedLabel
	named     []namedLabel
}

type namedLabel struct {
	name  string
	label label
}

func newObject() object {
	return object{addresses: []int{0}, literals: map[string]int{}, numbers: map[string]int{},
		fixups: map[element.Fixup][]element.Fixup{}}
}

// emit appends an instruction and returns its address. a is the address of a register.
func (o *object) emit(op isa.Op, a int, u operand) int {
	return o.emitWord(isa.Instruction{Op: op, J: u.j, A: a - op.Row().Form.Base(), X: u.x, U: u.u}.Encode(), u)
}

// emitData appends a word that has twelve bits of its own, and then an operand's x and u.
func (o *object) emitData(top int, u operand) { o.emitWord(word.Word(top<<24|u.x<<18|u.u), u) }

func (o *object) emitWord(w word.Word, u operand) int {
	address := len(o.code)
	if address == cap(o.code) {
		o.code = slices.Grow(o.code, address)
	}
	o.code = append(o.code, instruction{w, int32(u.index), int32(o.line), u.base})
	if o.notes != nil {
		o.notes[address] = u.note
	}
	return address
}

func (o *object) newLabel() label {
	o.addresses = append(o.addresses, 0)
	return label(len(o.addresses) - 1)
}

func (o *object) place(l label) {
	o.addresses[l], o.labelled = len(o.code), len(o.code)
}

func (o *object) jump(l label) { o.emit(isa.J, 0, l.operand()) }

// endsInJump reports whether the next address can be reached only by falling out of a return.
func (o *object) endsInJump() bool {
	return o.code[len(o.code)-1].word == (isa.Instruction{Op: isa.J, X: link}).Encode() && o.labelled != len(o.code)
}

func (o *object) external(symbol string) operand {
	n, known := o.numbers[symbol]
	if !known {
		n = len(o.externals)
		o.numbers[symbol] = n
		o.externals = append(o.externals, symbol)
	}
	return operand{base: externalBase, index: n}
}

func (o *object) literal(words []word.Word) operand {
	var key []byte
	for _, w := range words {
		key = binary.BigEndian.AppendUint64(key, uint64(w))
	}
	offset, known := o.literals[string(key)]
	if !known {
		offset = o.addData(literalCounter, len(words), words)
		o.literals[string(key)] = offset
	}
	return static(literalCounter, offset)
}

func (o *object) addData(counter, length int, words []word.Word) (offset int) {
	offset = o.lengths[counter]
	o.lengths[counter] += length
	for i, w := range words {
		o.data = append(o.data, element.Text{Location: element.Location{Counter: counter, Offset: offset + i}, Word: w})
	}
	return offset
}

func (o *object) exportCode(symbol string, l label) {
	o.exported = append(o.exported, namedLabel{symbol, l})
}

func (o *object) exportData(symbol string, counter, offset int) {
	o.entries = append(o.entries, element.Symbol{Name: symbol, Counter: counter, Value: word.Word(offset)})
}

func (o *object) nameCode(name string, l label) {
	o.named = append(o.named, namedLabel{diagnosticName(name), l})
}

func (o *object) nameData(name string, counter, offset int) {
	if name != "" {
		o.symbols = append(o.symbols, element.Symbol{Name: diagnosticName(name), Counter: counter, Value: word.Word(offset)})
	}
}

func diagnosticName(name string) string {
	const longest = 12
	return strings.ToUpper(name[:min(len(name), longest)])
}

func (o *object) relocatable(withLines bool) *element.Relocatable {
	r := &element.Relocatable{
		Externals: o.externals,
		Entries:   append(o.entries, o.resolve(o.exported)...),
		Symbols:   append(o.symbols, o.resolve(o.named)...),
	}
	for address, line := 0, int32(0); withLines && address < len(o.code); address++ {
		if in := o.code[address]; in.line != line {
			line = in.line
			r.Lines = append(r.Lines, element.Line{Location: element.Location{Counter: codeCounter, Offset: address}, Number: int(line)})
		}
	}
	r.Text = make([]element.Text, len(o.code), len(o.code)+len(o.data)+len(r.Lines)+3)
	for address, in := range o.code {
		text := &r.Text[address]
		text.Location = element.Location{Counter: codeCounter, Offset: address}
		text.Word, text.Fixups = o.encode(in)
	}
	r.Text = append(r.Text, o.data...)
	o.lengths[codeCounter] = len(o.code)
	if withLines {
		o.addLineTable(r)
		r.Frames = o.frames
	}
	r.Lengths = o.lengths[:]
	if o.start != 0 {
		r.Start = &element.Location{Counter: codeCounter, Offset: o.addresses[o.start]}
	}
	return r
}

// addLineTable writes a word for the library's chain of tables, a count, and
// that many words of (line, first address). The last has line 0 and ends the code.
func (o *object) addLineTable(r *element.Relocatable) {
	add := func(w word.Word, fixups ...element.Fixup) {
		at := element.Location{Counter: linesCounter, Offset: o.lengths[linesCounter]}
		r.Text = append(r.Text, element.Text{Location: at, Word: w, Fixups: fixups})
		o.lengths[linesCounter]++
	}
	inCode := []element.Fixup{{Left: 17, Index: codeCounter}}
	add(0)
	add(word.Word(len(r.Lines) + 1))
	for _, line := range r.Lines {
		add(word.Halves(word.Word(line.Number), word.Word(line.Offset)), inCode...)
	}
	add(word.Word(len(o.code)), inCode...)
}

func (o *object) resolve(labels []namedLabel) []element.Symbol {
	var symbols []element.Symbol
	for _, l := range labels {
		symbols = append(symbols, element.Symbol{Name: l.name, Counter: codeCounter, Value: word.Word(o.addresses[l.label])})
	}
	return symbols
}

// encode returns a finished word. Its fixups are shared with other words.
func (o *object) encode(in instruction) (word.Word, []element.Fixup) {
	const uField = 1<<16 - 1
	fixup := element.Fixup{Left: 15, External: in.base == externalBase, Index: int(in.index)}
	switch in.base {
	case noBase:
		return in.word, nil
	case labelBase:
		in.word |= word.Word(o.addresses[in.index]) & uField
		fixup.Index = codeCounter
	}
	if o.fixups[fixup] == nil {
		o.fixups[fixup] = []element.Fixup{fixup}
	}
	return in.word, o.fixups[fixup]
}
