package asm

import (
	"slices"
	"strings"

	"u1108/cpu/isa"
	"u1108/cpu/word"
)

// The fields of an instruction word.
var (
	jField         = field{26, 4}
	aField         = field{22, 4}
	registerField  = field{22, 7} // j and a together, in JGD
	xField         = field{18, 4}
	uField         = field{0, 16}
	immediateField = field{0, 18} // h, i and u together

	instructionLayout = []int{6, 4, 4, 4, 2, 16}
	immediateLayout   = []int{6, 4, 4, 4, 18}
)

const (
	incrementBit word.Word = 1 << 17
	indirectBit  word.Word = 1 << 16
)

// generics gives the operation for an X, an A and an R register. A0 to A3 count as X registers.
var generics = map[string][3]isa.Op{
	"L":  {isa.LX, isa.LA, isa.LR},
	"S":  {isa.SX, isa.SA, isa.SR},
	"A":  {isa.AX, isa.AA, isa.AA},
	"AN": {isa.ANX, isa.ANA, isa.ANA},
}

// otherModels lists operations of the 1107, the 1110 and their successors.
var otherModels = strings.Fields(`ETMJ LL ACI PCI
	LIJ LDJ LBJ LPD SPD LD SD JFO JFU JDF JNFO JNFU JNDF TSS TCS LRS SRS UR LQT LBR SJS SIA SQT
	SNZ SP1 SN1 SFS SFZ SAS SAZ INC DEC INC2 DEC2 ENZ ADD1 SUB1 LAQW SAQW
	BM BMT BTT BTC BC EDIT BPD PDB BI BDI IB DIB BF BDF FB DFB QB BQ BH HB QDB BDQ BA BAN`)

func isMnemonic(name string) bool {
	_, plain := isa.Lookup(name)
	_, generic := generics[name]
	return plain || generic
}

func (a *assembler) unknownOperation(name string) {
	if slices.Contains(otherModels, name) {
		a.flagAt(name, flagOperation, "%s is an instruction of another model, not of the 1108", name)
	} else {
		a.flagAt(name, flagOperation, "%s is not an instruction, a directive or a known proc", name)
	}
	a.emit(value{low: isa.Instruction{Op: isa.NOP}.Encode(), layout: instructionLayout})
}

// instruction assembles OP,j a,u,x or OP a,u,x,j.
func (a *assembler) instruction(s *statement) value {
	name, operands := s.operation(), s.operand(1)
	op, _ := isa.Lookup(name)
	choices, generic := generics[name]
	var register value
	// NOP ignores its a field, but is written with one.
	if generic || op.Row().Form.HasA() || op == isa.NOP {
		register = a.evaluate(subfield(operands, 0))
		operands = operands[min(1, len(operands)):]
	}
	if generic {
		op = choices[registerClass(register.int())]
	}
	row := op.Row()
	w := value{low: isa.Instruction{Op: op}.Encode()}
	a.putRegister(&w, row.Form, register)

	u := a.operandAddress(operands, subfield(s.fields[0], 1))
	if !row.HasPartial() {
		u.fields &^= jField.mask() << jField.right
	}
	w.low |= u.fields
	f := addressField(u.fields)
	w.layout = instructionLayout
	if f == immediateField {
		w.layout = immediateLayout
	}
	a.put(&w, f, u.withoutFields())
	return w
}

func registerClass(address int) int {
	switch {
	case address <= isa.A3:
		return 0
	case address < isa.R0:
		return 1
	}
	return 2
}

func (a *assembler) putRegister(w *value, form isa.Form, register value) {
	f := aField
	if form == isa.AnyReg {
		f = registerField
	}
	n := register.int()
	switch {
	case form.Base() <= n && n <= form.Base()+int(f.mask()):
		n -= form.Base()
	case n < 0 || n > int(f.mask()):
		a.flag(flagTruncation, "%s cannot be used with this operation", isa.RegisterName(max(0, n)))
	case len(register.bases) == 0:
		a.flag(flagWarning, "%s is not a register for this operation; it is taken as %s", isa.RegisterName(n), isa.RegisterName(form.Base()+n))
	}
	a.put(w, f, value{low: word.FromInt(int64(n)) & f.mask(), bases: register.bases})
}

// addressField returns the bits that u fills, given the other fields of its instruction.
func addressField(fields word.Word) field {
	if fields.Bits(35, 30) < 0o70 && fields.Bits(29, 26) >= isa.U && fields.Bits(21, 16) == 0 {
		return immediateField
	}
	return uField
}

// operandAddress evaluates u,x,j as an EQUF does. The j may also have been
// written after the operation. Fields that u brings along are merged in.
func (a *assembler) operandAddress(subfields []string, j string) value {
	u, x := a.starred(subfield(subfields, 0)), a.starred(subfield(subfields, 1))
	if j == "" {
		j = subfield(subfields, 2)
	}
	others := value{low: u.fields}
	a.put(&others, xField, x.value)
	a.put(&others, jField, a.evaluate(j))
	if u.star {
		others.low |= indirectBit
	}
	if x.star {
		others.low |= incrementBit
	}
	v := u.value
	v.equf, v.fields, v.layout = true, others.low, instructionLayout
	v.bases = append(slices.Clip(v.bases), others.bases...)
	return v
}
