package isa

import (
	"strings"

	"u1108/cpu/word"
)

// Instruction is an instruction word taken apart.
type Instruction struct {
	Op   Op
	J    int  // partial word or immediate, for operations that have one
	A    int  // the a field (0 for A0); for JGD, the control register's address
	X    int  // index register, or 0
	H, I bool // increment; indirect
	U    int  // 16 bits; 18 for an immediate without an index, where H and I are false
}

// immediate reports whether the operand is U itself, not the word at U.
func (in Instruction) immediate() bool { return in.J >= U && in.Op.Row().HasPartial() }

// Encode returns the instruction word. Each field is cut to its width.
func (in Instruction) Encode() word.Word {
	row := in.Op.Row()
	j, a := row.J, in.A
	switch {
	case row.HasPartial():
		j = in.J
	case row.Form == AnyReg:
		j = in.A >> 4 & 7
	case row.Form == Fixed:
		a = row.A
	}
	u := in.U & 0o177777
	if in.immediate() && in.X == 0 {
		u = in.U & 0o777777
	}
	if in.H {
		u |= 1 << 17
	}
	if in.I {
		u |= 1 << 16
	}
	return word.Word(row.F)<<30 | word.Word(j&15<<26|a&15<<22|in.X&15<<18|u)
}

// byCode maps bits 35-22 of a word, the f, j and a fields, to its operation.
var byCode = func() (ops [1 << 14]Op) {
	for op := range All() {
		row := op.Row()
		first, count := row.F<<8|row.J<<4, 16
		switch {
		case row.F <= 0o70:
			count = 256
		case row.Form == Fixed:
			ops[first|row.A] = op
			continue
		}
		for code := first; code < first+count; code++ {
			if ops[code] == Illegal {
				ops[code] = op
			}
		}
	}
	return ops
}()

// OpOf returns the operation of an instruction word.
func OpOf(w word.Word) Op { return byCode[w>>22&(1<<14-1)] }

// Decode takes an instruction word apart. An undefined code gives Illegal.
func Decode(w word.Word) Instruction {
	in := Instruction{
		Op: OpOf(w),
		A:  int(w.Bits(25, 22)),
		X:  int(w.Bits(21, 18)),
		H:  w.Bits(17, 17) != 0,
		I:  w.Bits(16, 16) != 0,
		U:  int(w.Bits(15, 0)),
	}
	switch row := in.Op.Row(); {
	case row.Form == AnyReg:
		in.A = int(w.Bits(28, 22))
	case row.HasPartial():
		in.J = int(w.Bits(29, 26))
	}
	if in.immediate() && in.X == 0 {
		in.H, in.I, in.U = false, false, int(w.H2())
	}
	return in
}

// Disassemble returns w as a line of assembler: "LA,H1     A0,*01000,*X2".
// A word that no such line would give back is written as an octal constant.
func Disassemble(w word.Word) string { return DisassembleAs(w, Decode(w).addressText()) }

// DisassembleAs is Disassemble with some text in place of the u field, as for a word that is yet to be relocated.
func DisassembleAs(w word.Word, address string) string {
	in := Decode(w)
	if in.Op.Row().Form == NoReg {
		in.A = 0
	}
	if in.Op == Illegal || in.Encode() != w {
		return "+         0" + w.String()
	}
	return in.text(address)
}

// String returns the instruction as a line of assembler.
func (in Instruction) String() string { return in.text(in.addressText()) }

func (in Instruction) text(address string) string {
	row := in.Op.Row()
	operation := in.Op.String()
	if in.J != W && row.HasPartial() {
		operation += "," + partialNames[in.J&15]
	}
	var operands []string
	switch {
	case row.Form == Number:
		operands = append(operands, octal(in.A))
	case row.Form.HasA():
		operands = append(operands, RegisterName(row.Form.Base()+in.A))
	}
	operands = append(operands, starred(in.I, address))
	if in.X != 0 || in.H {
		operands = append(operands, starred(in.H, RegisterName(in.X)))
	}
	return operation + strings.Repeat(" ", 10-len(operation)) + strings.Join(operands, ",")
}

// addressText writes u as a register's name where it can only be one.
func (in Instruction) addressText() string {
	switch in.Op.Row().Operand {
	case Read, Write, ReadPair, WritePair:
		if in.X == 0 && !in.I && !in.immediate() && in.U != 0 {
			return RegisterName(in.U)
		}
	}
	return octal(in.U)
}

func starred(star bool, text string) string {
	if star {
		return "*" + text
	}
	return text
}
