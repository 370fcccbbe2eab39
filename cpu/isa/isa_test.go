package isa

import (
	"math/rand/v2"
	"testing"

	"u1108/cpu/word"
)

func TestDisassemble(t *testing.T) {
	for w, want := range map[word.Word]string{
		0o107000000005: "LA,U      A0,5",
		0o107400777776: "LA,XU     A0,0777776",
		0o101022601000: "LA,H1     A1,*01000,*X2",
		0o140000000020: "AA        A0,A4",
		0o230060000101: "LR        R3,R1",
		0o745660001000: "LMJ       X11,01000",
		0o742013000000: "J         0,X11",
		0o742060001000: "JK        3,01000",
		0o702020001000: "JGD       R1,01000",
		0o724400000011: "ER        011",
		0o736220000000: "EDC       0",
		0o000000000005: "+         0000000000005", // no operation has this code
		0o050020001000: "+         0050020001000", // SZ with an a field: a later model's SNZ
	} {
		if got := Disassemble(w); got != want {
			t.Errorf("%v is %q, want %q", w, got, want)
		}
	}
}

func TestEveryOperationIsFoundByNameAndByCode(t *testing.T) {
	for op := range All() {
		row := op.Row()
		for _, name := range []string{row.Name, row.Synonym} {
			if found, _ := Lookup(name); name != "" && found != op {
				t.Errorf("%s looks up as %v", name, found)
			}
		}
		if got := OpOf(Instruction{Op: op, A: 2}.Encode()); got != op {
			t.Errorf("%v encodes as %v", op, got)
		}
	}
}

func TestDecodeLosesNothing(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1108))
	for range 20000 {
		w := word.Word(r.Uint64()) & word.Mask
		in := Decode(w)
		if in.Op == JGD {
			w &^= 1 << 29 // beyond the register's address
		}
		if in.Op != Illegal && in.Encode() != w {
			t.Fatalf("%v decodes to %+v, which encodes as %v", w, in, in.Encode())
		}
	}
}

func TestUndefinedCodes(t *testing.T) {
	undefined := map[[2]int]bool{{0o72, 0}: true, {0o72, 0o12}: true, {0o72, 0o17}: true, {0o75, 0o13}: true, {0o75, 0o16}: true, {0o75, 0o17}: true}
	for f := range 0o100 {
		for j := range 0o20 {
			want := undefined[[2]int{f, j}] || f == 0 || f == 0o07 || f == 0o33 || f == 0o37 || f == 0o77
			if op := OpOf(word.Word(f)<<30 | word.Word(j)<<26); (op == Illegal) != want {
				t.Errorf("%02o,%02o is %v", f, j, op)
			}
		}
	}
}

func TestNamesOfRegisters(t *testing.T) {
	for name, want := range map[string]int{"X11": 0o13, "X12": 0o14, "A0": 0o14, "A15": 0o33, "R1": 0o101} {
		if got, ok := LookupRegister(name); !ok || got != want {
			t.Errorf("%s is at %o, want %o", name, got, want)
		}
	}
	if _, ok := LookupRegister("A16"); ok {
		t.Error("A16 is taken for a register")
	}
}
