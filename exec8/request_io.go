package exec8

import (
	"fmt"

	"u1108/cpu"
	"u1108/cpu/fieldata"
	"u1108/cpu/isa"
	"u1108/cpu/word"
	"u1108/exec8/internal/control"
	"u1108/exec8/internal/facility"
)

// Words of an I/O packet, after the two of the file's internal name.
const (
	ioInterrupt = 2 // S3 activity number, H2 its address
	ioStatus    = 3 // S1 status, S2 function, S3 frames in a short last word, H2 words moved
	ioAccess    = 4 // G, count and buffer; for gather and scatter, those of a list of such words
	ioAddress   = 5
	ioSentinel  = 6
	ioFound     = 7

	maxGatherWords = 1 << 18
)

// ioForm is one of the requests of the IO$ family.
type ioForm struct {
	interrupt bool // an activity starts when the transfer ends
	wait      bool
	exit      bool
}

// transfer is an I/O packet that has been accepted.
type transfer struct {
	ioForm
	requester *activity
	address   int
	packet    []word.Word
	file      *facility.File
	buffers   []cpu.AccessWord // with relative addresses
	ended     bool
	fault     *fault
}

// request obeys the packet whose address is in A0.
func (form ioForm) request(a *activity) error {
	p := a.program
	t := &transfer{ioForm: form, requester: a, address: int(a.A(0).H2())}
	request, f := t.parse()
	if f != nil {
		if f.code != int(facility.BadPacket) && f.code != int(facility.PacketBusy) {
			t.setStatus(facility.Completion{Status: facility.Status(f.code), Found: -1})
		}
		return f
	}
	t.setStatus(facility.Completion{Status: facility.InProgress, Found: -1})
	p.beginTransfer()
	t.file.Start(request, t.end)
	if form.wait {
		a.run.m.tasks.Until(func() bool { return t.ended })
	}
	if t.fault != nil {
		return t.fault
	}
	if form.exit {
		a.exit()
	}
	return nil
}

func (t *transfer) error(status facility.Status, format string, args ...any) *fault {
	return &fault{class: classIO, code: int(status), packet: t.address, cause: fmt.Sprintf(format, args...)}
}

// fetch reads the packet as far as a word. How long it is depends on the device and the function.
func (t *transfer) fetch(last int) *fault {
	var ok bool
	if t.packet, ok = t.requester.program.read(t.address, last+1); !ok {
		return outside(classIO, int(facility.BadPacket), "I/O packet", t.address)
	}
	return nil
}

func (t *transfer) parse() (r facility.Request, f *fault) {
	a := t.requester
	if f := t.fetch(ioStatus); f != nil {
		return r, f
	}
	name, entry := fieldata.Name(t.packet[:2]...), int(t.packet[ioInterrupt].H2())
	switch t.file = a.run.files.Internal(name); {
	case t.packet[ioStatus].Negative():
		return r, t.error(facility.PacketBusy, "the packet for %s is still busy with an earlier transfer", name)
	case t.file == nil:
		return r, t.error(facility.NotAssigned, "no file named %s is assigned to the run", name)
	case t.interrupt && !a.program.holds(entry, 1):
		return r, t.error(facility.BadInterrupt, "the interrupt activity at %06o lies outside the program", entry)
	}
	r = facility.Request{Function: facility.Function(t.packet[ioStatus].Sixth(2)), Buffers: t.inCore, Owner: a}
	if f := t.fetch(t.lastWord(r.Function)); f != nil {
		return r, f
	}
	packet := append(t.packet, make([]word.Word, ioFound)...)
	r.Count, r.Address, r.Sentinel = accessWord(packet[ioAccess]).Count, int(packet[ioAddress].Bits(29, 0)), packet[ioSentinel]
	if t.file.UsesBuffer(r.Function) {
		r.Count, f = t.findBuffers(r.Function)
	}
	return r, f
}

func (t *transfer) lastWord(function facility.Function) int {
	switch {
	case t.file.IsTape() && !t.file.UsesBuffer(function):
		return ioStatus
	case t.file.IsTape():
		return ioAccess
	case function >= facility.TrackSearchAll && function <= facility.BlockSearchRead:
		return ioFound
	}
	return ioAddress
}

func accessWord(w word.Word) cpu.AccessWord {
	step := [...]cpu.Step{cpu.Up, cpu.Hold, cpu.Down, cpu.Hold}[w.Bits(35, 34)]
	return cpu.AccessWord{Step: step, Count: int(w.Bits(33, 18)), Address: int(w.H2())}
}

// findBuffers checks the packet's buffer, or its list of them, and returns their total length.
func (t *transfer) findBuffers(function facility.Function) (total int, f *fault) {
	p, words := t.requester.program, t.packet[ioAccess:][:1]
	if function == facility.GatherWrite || function == facility.ScatterRead || function == facility.ScatterReadBackward {
		list := accessWord(words[0])
		var ok bool
		if words, ok = p.read(list.Address, list.Count); !ok {
			return 0, t.error(facility.BadBuffer, "the list of %d access words at %06o lies outside the program", list.Count, list.Address)
		}
	}
	for _, w := range words {
		buffer := accessWord(w)
		if buffer.Count == 0 {
			continue
		}
		if _, ok := p.locate(buffer); !ok {
			return 0, t.error(facility.BadBuffer, "the buffer of %d words at %06o lies outside the program", buffer.Count, buffer.Address)
		}
		if total += buffer.Count; total > maxGatherWords {
			return 0, t.error(facility.BadBuffer, "one transfer may move no more than %d words", maxGatherWords)
		}
		t.buffers = append(t.buffers, buffer)
	}
	return total, nil
}

// locate gives an access word its absolute address, if all its words lie in one of the program's banks.
func (p *program) locate(buffer cpu.AccessWord) (cpu.AccessWord, bool) {
	reach := map[cpu.Step]int{cpu.Up: buffer.Count - 1, cpu.Down: 1 - buffer.Count}[buffer.Step]
	first, firstOK := p.Space.Absolute(buffer.Address)
	last, lastOK := p.Space.Absolute(buffer.Address + reach)
	ok := firstOK && lastOK && last-first == reach && p.holds(buffer.Address+min(reach, 0), 1+max(reach, -reach))
	buffer.Address = first
	return buffer, ok
}

// inCore returns the buffers where they are now, up to any that the program has given back.
func (t *transfer) inCore() []cpu.AccessWord {
	var located []cpu.AccessWord
	for _, buffer := range t.buffers {
		buffer, ok := t.requester.program.locate(buffer)
		if !ok {
			break
		}
		located = append(located, buffer)
	}
	return located
}

func (t *transfer) setStatus(c facility.Completion) {
	p := t.requester.program
	status := word.Word(c.Count).H2().WithSixth(1, word.Word(c.Status)).WithSixth(3, word.Word(c.Short))
	p.write(t.address+ioStatus, status.WithSixth(2, t.packet[ioStatus].Sixth(2)))
	if c.Found >= 0 {
		p.write(t.address+ioFound, word.Word(c.Found))
	}
}

// end stores the outcome. An error goes to the requester, or if that has gone, to the interrupt activity.
func (t *transfer) end(c facility.Completion) {
	a, p := t.requester, t.requester.program
	t.setStatus(c)
	var f *fault
	if c.Status >= facility.NotPermitted {
		f = t.error(c.Status, "%s", c.Cause)
	}
	if t.interrupt && (f == nil || a.exited) {
		w := t.packet[ioInterrupt]
		if child, err := p.fork(a, int(w.H2()), int(w.Sixth(3))); err == nil {
			child.setA(0, word.Word(t.address))
			child.interrupt, a = true, child
		} else if f == nil {
			f = t.error(facility.BadInterrupt, "the interrupt activity cannot start: %v", err)
		}
	}
	switch {
	case f == nil:
	case t.wait && !a.exited:
		t.fault = f
	case !a.exited:
		a.raise(f)
	case p.outcome == 0:
		p.run.complain(f.title(), f.cause)
		p.outcome |= control.LastInError
	}
	t.ended = true
	p.transfersEnded++
	p.endTransfer()
}

// WAIT$ follows a TP of a packet's status word, and returns when that is positive.
func (a *activity) awaitTransfer() error {
	p := a.program
	misuse := func(cause string) error { return &fault{class: classIO, code: int(facility.BadWait), cause: cause} }
	words, ok := p.read(a.P()-2, 1)
	if !ok || isa.Decode(words[0]).Op != isa.TP || words[0].Bits(17, 16) != 0 {
		return misuse("ER WAIT$ must directly follow a TP of the packet's word 3, without incrementing or indirection")
	}
	address := words[0].Bits(15, 0)
	if x := int(words[0].Bits(21, 18)); x != 0 {
		address = (address + a.Register(x).H2()) % word.HalfMask
	}
	busy := func() bool {
		status, ok := p.read(int(address), 1)
		return ok && status[0].Negative()
	}
	if a.run.m.tasks.Until(func() bool { return !busy() || p.Transfers == 0 }); busy() {
		return misuse(fmt.Sprintf("ER WAIT$ finds the word at %06o negative, and no transfer is in progress", int(address)))
	}
	return nil
}

// WANY$ returns once a transfer has ended since the last WANY$, or at once if none is in progress.
func (a *activity) awaitAnyTransfer() error {
	p := a.program
	a.run.m.tasks.Until(func() bool { return p.transfersEnded > 0 || p.Transfers == 0 })
	p.transfersEnded = 0
	return nil
}
