package codegen

import (
	"fmt"

	"u1108/cpu/isa"
	"u1108/cpu/word"
)

// Listed is a word of code as the listing shows it.
type Listed struct {
	Line    int
	Address int
	Word    word.Word
	Text    string // disassembled
	Note    string // what the address stands for
}

func (o *object) listing() []Listed {
	listed := make([]Listed, len(o.code))
	for address, in := range o.code {
		w, _ := o.encode(in)
		listed[address] = Listed{int(in.line), address, w, o.disassemble(in, w), o.notes[address]}
	}
	return listed
}

// disassemble shows what the collector will add, lest a small offset be taken for a register.
func (o *object) disassemble(in instruction, w word.Word) string {
	var address string
	switch in.base {
	case noBase:
		return isa.Disassemble(w)
	case labelBase:
		return isa.DisassembleAs(w, fmt.Sprintf("%#o", uint64(w.Bits(15, 0))))
	case counterBase:
		address = fmt.Sprintf("$(%d)", in.index)
	case externalBase:
		address = o.externals[in.index]
	}
	if offset := uint64(w.Bits(15, 0)); offset != 0 {
		address += fmt.Sprintf("+%#o", offset)
	}
	return isa.DisassembleAs(w, address)
}
