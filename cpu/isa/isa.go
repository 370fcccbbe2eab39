// Package isa is the 1108's instruction repertoire: one table that drives the
// processor, the assembler, the disassembler and the reference page.
//
//	 35   30 29 26 25 22 21 18  17  16  15               0
//	+-------+-----+-----+-----+---+---+------------------+
//	|   f   |  j  |  a  |  x  | h | i |        u         |
//	+-------+-----+-----+-----+---+---+------------------+
//
// f is the function code. Below 070, j picks a part of the operand or makes it
// immediate; above, it extends f. a names a register, key or channel, x an index
// register, h increments that register, and i makes the address u indirect.
package isa

import "iter"

//go:generate go test -run TestReferencePageIsCurrent -update

// Row describes one operation.
type Row struct {
	Name    string
	Synonym string // another name that the assembler takes

	F, J, A int // the code: J counts if F is above 070, A if Form is Fixed
	Form    Form
	Operand Operand

	Time     int      // cycles, with the operand in the alternate bank and no skip or jump
	Taken    int      // cycles when it skips or jumps; 0 if that makes no difference
	PerWord  int      // cycles more for each repetition
	Evidence Evidence // for Time

	Privileged bool // a fault in guard mode
	Summary    string
}

// Cycles added to a row's time.
const (
	SameBankTime     = 6  // the operand and the next instruction share a storage bank
	IndirectTime     = 6  // each level of indirection
	PartialStoreTime = 3  // a store of less than a half word into core
	LongDivideTime   = 2  // FD and DFD, if the dividend's fraction is not the smaller
	SameBankTSTime   = 16 // the whole time of TS in the same bank, whatever it finds
)

// Form says what the a field means, and so how the first operand is written.
type Form uint8

const (
	NoReg  Form = iota // ignored, and not written
	RegA               // an accumulator
	RegX               // an index register
	RegR               // an R register
	AnyReg             // with j, the address of any control register
	Number             // a key, channel or processor
	Fixed              // part of the code, and not written
)

// Base returns the control register that an a field of zero names.
func (f Form) Base() int {
	switch f {
	case RegA:
		return A0
	case RegR:
		return R0
	}
	return 0
}

// HasA reports whether the a field is written as the first operand.
func (f Form) HasA() bool { return f != NoReg && f != Fixed }

// Operand says what an operation does with its effective address U.
type Operand uint8

const (
	Address   Operand = iota // something of its own, or nothing
	Read                     // reads the word there
	Write                    // writes it
	ReadPair                 // reads U and U+1
	WritePair                // writes them
	Repeat                   // forms U and reads it anew, R1 times
	Jump                     // goes there
	Count                    // shifts by it
)

// Evidence says how well a time is attested.
type Evidence uint8

const (
	Unconfirmed Evidence = iota // modelled, with nothing to check it by
	Bounded                     // agrees, to the microsecond, with a period profiler's table
	Summed                      // adds up to the stated times of period library routines
	Published                   // quoted from UP-4046
)

// Row returns the table's row for op. It must not be changed.
func (op Op) Row() *Row { return &table[op] }

// String returns the mnemonic.
func (op Op) String() string {
	if op == Illegal {
		return "illegal"
	}
	return table[op].Name
}

// HasPartial reports whether the j field picks a partial word or an immediate.
func (r *Row) HasPartial() bool { return r.F < 0o70 }

// TakenExtra returns the cycles that a skip or a jump adds to Time.
func (r *Row) TakenExtra() int { return max(r.Taken-r.Time, 0) }

// All yields every legal operation in the order of its code.
func All() iter.Seq[Op] {
	return func(yield func(Op) bool) {
		for op := Illegal + 1; int(op) < NumOps && yield(op); op++ {
		}
	}
}

var byName = func() map[string]Op {
	names := make(map[string]Op, NumOps)
	for op := range All() {
		names[table[op].Name] = op
		if synonym := table[op].Synonym; synonym != "" {
			names[synonym] = op
		}
	}
	return names
}()

// Lookup finds an operation by its upper-case mnemonic or synonym. The generic
// L, S, A and AN depend on their register, and are left to the assembler.
func Lookup(name string) (Op, bool) {
	op, ok := byName[name]
	return op, ok
}
