package exec8

import (
	"slices"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
)

// Functions of MSCON$, in word 0 of its packet.
const (
	directoryCopyOld = 0o10
	directoryCopy    = 0o15
	directoryRead    = 0o20
	storageTotals    = 0o60
)

// unimplementedFunctions are those with which a site's own utilities patched the directory, or dumped that of a disc pack.
var unimplementedFunctions = map[word.Word]string{
	0o16: "DGETP$", 0o30: "DBITS$", 0o31: "DBACK$", 0o32: "DLAPS$", 0o33: "DUNLD$",
	0o34: "DCYC$", 0o35: "DKEY$", 0o36: "DBB$", 0o37: "DREG$", 0o40: "DLINK$", 0o41: "DADD$",
}

// The status of MSCON$, in S3 of A0. The sign is set with those from 020 on.
const (
	directoryMore        = 0o01
	directoryNoFunction  = 0o20
	directoryNotAssigned = 0o22
	directoryTemporary   = 0o24
	directoryBadBuffer   = 0o25
	directoryNotWritten  = 0o26
)

// MSCON$: A0 has the address of a packet, and receives the status in its left half.
//
//	DGET$   1-2 internal name of the file to be written
//	DREAD$  1-2 internal name   3 words (12), buffer in H2
//	MSALL$  1 (words, buffer)
func (a *activity) directoryRequest() error {
	address := int(a.A(0).H2())
	packet, ok := a.program.read(address, 2)
	if ok && slices.Contains([]word.Word{directoryCopyOld, directoryCopy, directoryRead}, packet[0].H2()) {
		packet, ok = a.program.read(address, 4)
	}
	if !ok {
		return outside(classER, 0o02, "MSCON$ packet", address)
	}
	var status word.Word
	switch function := packet[0].H2(); {
	case function == storageTotals:
		status = a.fillBuffer(int(packet[1].H2()), int(packet[1].H1()), a.run.m.facilities.Availability())
	case function == directoryCopy, function == directoryCopyOld:
		status = a.copyDirectory(packet)
	case function == directoryRead:
		status = a.readDirectory(packet)
	case unimplementedFunctions[function] != "":
		a.run.note("MSCON$ REJECTED: the function " + unimplementedFunctions[function] + " is not implemented")
		status = directoryNoFunction
	default:
		status = directoryNoFunction
	}
	result := word.Word(address).WithSixth(3, status)
	if status >= directoryNoFunction {
		result |= word.Sign
	}
	a.setA(0, result)
	return nil
}

func (a *activity) copyDirectory(packet []word.Word) (status word.Word) {
	files := a.run.files
	switch f := files.Internal(fieldata.Name(packet[1:3]...)); {
	case f == nil:
		return directoryNotAssigned
	case files.CopyDirectory(f) != nil:
		return directoryNotWritten
	}
	a.run.settle()
	return 0
}

func (a *activity) readDirectory(packet []word.Word) (status word.Word) {
	switch f := a.run.files.Internal(fieldata.Name(packet[1:3]...)); {
	case f == nil:
		return directoryNotAssigned
	case !f.Catalogued():
		return directoryTemporary
	default:
		return a.fillBuffer(int(packet[3].H2()), int(packet[3].Third(1)), f.DirectoryItems())
	}
}

func (a *activity) fillBuffer(buffer, room int, words []word.Word) (status word.Word) {
	if room < len(words) {
		words, status = words[:room], directoryMore
	}
	if !a.program.write(buffer, words...) {
		return directoryBadBuffer
	}
	return status
}

// MCT$: A0 has the address of a word that has the buffer in H2, and receives a status of 0 in S1.
func (a *activity) readConfiguration() error {
	p, address := a.program, int(a.A(0).H2())
	packet, ok := p.read(address, 1)
	if !ok {
		return outside(classER, 0o02, "MCT$ packet", address)
	}
	if buffer := int(packet[0].H2()); !p.write(buffer, a.run.m.facilities.Configuration()...) {
		return outside(classER, 0o02, "MCT$ buffer", buffer)
	}
	p.write(address, packet[0].WithSixth(1, 0))
	return nil
}
