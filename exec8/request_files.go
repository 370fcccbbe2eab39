package exec8

import (
	"cmp"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
	"u1108/exec8/internal/facility"
)

// The lengths of the packets of the older forms of FITEM$.
const (
	facilWords = 9
	facitWords = 10
)

// FITEM$: A0 is (length, packet). The packet begins with the internal name.
func (a *activity) fileItem() error {
	return a.describeFile(min(max(cmp.Or(int(a.A(0).H1()), facilWords), 2), facility.ItemWords))
}

// FACIL$
func (a *activity) facil() error { return a.describeFile(facilWords) }

// FACIT$
func (a *activity) facit() error { return a.describeFile(facitWords) }

// describeFile fills a packet. That of a name not assigned is zeros.
func (a *activity) describeFile(length int) error {
	address := int(a.A(0).H2())
	packet, ok := a.program.read(address, length)
	if !ok {
		return outside(classER, 0o10, "facility packet", address)
	}
	clear(packet[2:])
	if f := a.run.files.Internal(fieldata.Name(packet[:2]...)); f != nil {
		copy(packet[2:], f.Item())
	}
	a.program.write(address, packet...)
	return nil
}

// tapeFile returns the tape that a packet names, and the rest of the packet.
func (a *activity) tapeFile(length int) (*facility.File, []word.Word, error) {
	address := int(a.A(0).H2())
	packet, ok := a.program.read(address, length)
	if !ok {
		return nil, nil, outside(classER, 0o02, "tape packet", address)
	}
	name := fieldata.Name(packet[:2]...)
	f := a.run.files.Internal(name)
	if f == nil || !f.Mounted() {
		return nil, nil, requestError(0o37, "no tape named %s is assigned to the run", name)
	}
	return f, packet[2:], nil
}

// TSWAP$: A0 is (function, packet). Function 1 returns the number of the next
// reel in word 2 of the packet, and function 2 asks for the reel named there.
func (a *activity) swapReel() error {
	function, length := a.A(0).H1(), 2
	if function == 1 || function == 2 {
		length++
	}
	f, rest, err := a.tapeFile(length)
	if err != nil {
		return err
	}
	if function != 2 {
		rest = nil
	}
	if err := f.SwapReel(fieldata.Name(rest...)); err != nil {
		return requestError(0o37, "TSWAP$: %v", err)
	}
	if function == 1 {
		a.program.write(int(a.A(0).H2())+2, fieldata.PackFixed(f.Reel(), 1)...)
	}
	a.run.settle()
	return nil
}

// TINTL$: A0 has the address of the tape's name.
func (a *activity) firstReel() error {
	f, _, err := a.tapeFile(2)
	if err == nil {
		f.FirstReel()
		a.run.settle()
	}
	return err
}
