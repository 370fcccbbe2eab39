package exec8

import (
	"fmt"
	"strings"

	"u1108/cpu/fieldata"
	"u1108/cpu/isa"
	"u1108/exec8/internal/dump"
)

// SNAP$: A0 has the address of a tag, a word that says what is to be dumped,
// and the A0 to be shown and restored.
//
//	X | A | R | length (15) | address (18)
func (a *activity) snapshot() error {
	address := int(a.A(0).H2())
	packet, ok := a.program.read(address, 3)
	if !ok {
		return outside(classER, 0o61, "SNAP$ packet", address)
	}
	first := int(packet[1].H2())
	words, ok := a.program.read(first, int(packet[1].Bits(32, 18)))
	if !ok {
		return outside(classER, 0o61, "storage for SNAP$", first)
	}
	a.SetRegister(isa.A0, packet[2])
	registers := ""
	for i, letter := range "XAR" {
		if packet[1]>>(35-i)&1 != 0 {
			registers += string(letter)
		}
	}
	a.programPrint(2, fmt.Sprintf(" SNAP$ %s  CALLED FROM %06o", strings.TrimLeft(fieldata.Unpack(packet[0]), "@"), a.P()-1))
	dump.Registers(a.programPrint, registers, a.Register)
	dump.Octal.Words(a.programPrint, first, words)
	return nil
}

func (a *activity) programPrint(advance int, text string) {
	a.run.putOrAbort(a.run.programOutlet("", false), advance, text)
}
