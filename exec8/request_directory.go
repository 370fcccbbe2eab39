package exec8

import (
	"fmt"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
	"u1108/exec8/eru"
	"u1108/exec8/internal/facility"
	"u1108/images/site"
)

// The status of MSCON$, in S3 of A0. The sign is set with those from 020 on.
const (
	directoryMore        = 0o01
	directoryNoFunction  = 0o20
	directoryNotAssigned = 0o22
	directoryTemporary   = 0o24
	directoryBadBuffer   = 0o25
	directoryRefused     = 0o26
)

// directoryFunction is a function of MSCON$. Its packet has the function's code in word 0.
type directoryFunction struct {
	words int
	obey  func(a *activity, packet []word.Word) (status word.Word)
}

var directoryFunctions = map[string]directoryFunction{
	"DGET$":  {3, (*activity).copyDirectory},
	"DREAD$": {5, onEntry((*activity).readEntry)},
	"DBITS$": {4, onEntry((*activity).setModes)},
	"DCYC$":  {4, onEntry((*activity).limitCycles)},
	"DKEY$":  {7, onEntry((*activity).changeKeys)},
	"MSALL$": {2, (*activity).readAvailability},
}

// MSCON$: A0 has the address of a packet, and receives the status in its left half.
func (a *activity) directoryRequest() error {
	address := int(a.A(0).H2())
	head, ok := a.program.read(address, 1)
	if !ok {
		return outside(classER, 0o02, "MSCON$ packet", address)
	}
	name, status := eru.DirectoryFunction(int(head[0].H2())), word.Word(directoryNoFunction)
	if function, known := directoryFunctions[name]; known {
		packet, ok := a.program.read(address, function.words)
		if !ok {
			return outside(classER, 0o02, "MSCON$ packet", address)
		}
		status = function.obey(a, packet)
	} else if name != "" {
		a.run.note("MSCON$ REJECTED: the function " + name + " is not implemented")
	}
	result := word.Word(address).WithSixth(3, status)
	if status >= directoryNoFunction {
		result |= word.Sign
	}
	a.setA(0, result)
	return nil
}

// DGET$: words 1-2 name the file to be written.
func (a *activity) copyDirectory(packet []word.Word) word.Word {
	f := a.run.files.Internal(fieldata.Name(packet[1:3]...))
	if f == nil {
		return directoryNotAssigned
	}
	defer a.run.settle()
	return a.directoryStatus(a.run.files.CopyDirectory(f))
}

// MSALL$: word 1 is (words, buffer).
func (a *activity) readAvailability(packet []word.Word) word.Word {
	return a.fillBuffer(int(packet[1].H2()), int(packet[1].H1()), a.run.m.facilities.Availability())
}

// onEntry makes a function whose packet names a catalogued file in words 1-2, and has its operands after that.
func onEntry(obey func(*activity, *facility.File, []word.Word) word.Word) func(*activity, []word.Word) word.Word {
	return func(a *activity, packet []word.Word) word.Word {
		switch f := a.run.files.Internal(fieldata.Name(packet[1:3]...)); {
		case f == nil:
			return directoryNotAssigned
		case !f.Catalogued():
			return directoryTemporary
		default:
			return obey(a, f, packet[3:])
		}
	}
}

// DREAD$: T1 words, S3 first item, H2 buffer; then T1 first sector.
func (a *activity) readEntry(f *facility.File, operands []word.Word) word.Word {
	w := operands[0]
	return a.fillBuffer(int(w.H2()), int(w.Third(1)), f.DirectoryItems(int(w.Sixth(3)), int(operands[1].Third(1))))
}

// DBITS$: (new modes, those to be changed).
func (a *activity) setModes(f *facility.File, operands []word.Word) word.Word {
	return a.directoryStatus(f.SetModes(operands[0]))
}

// DCYC$: the number of F-cycles to be kept, in S6.
func (a *activity) limitCycles(f *facility.File, operands []word.Word) word.Word {
	limit := int(operands[0].Sixth(6))
	if limit < 1 || limit > facility.MaxCycles {
		return a.directoryStatus(fmt.Errorf("a file keeps from 1 to %d F-cycles, not %d", facility.MaxCycles, limit))
	}
	return a.directoryStatus(f.LimitCycles(limit))
}

// DKEY$: the old read and write keys, then the new. Blanks are no key, and zero keeps the old one.
// The old keys are not checked again, since the file must have been assigned with them.
func (a *activity) changeKeys(f *facility.File, operands []word.Word) word.Word {
	return a.directoryStatus(f.Change(func(e *site.Entry) {
		for i, key := range []*string{&e.ReadKey, &e.WriteKey} {
			if w := operands[2+i]; w != 0 {
				*key = fieldata.Name(w)
			}
		}
	}))
}

// directoryStatus puts the cause of a refusal in the summary.
func (a *activity) directoryStatus(err error) word.Word {
	if err == nil {
		return 0
	}
	a.run.note("MSCON$ REJECTED: " + err.Error())
	return directoryRefused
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
