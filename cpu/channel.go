package cpu

import (
	"u1108/cpu/isa"
	"u1108/cpu/word"
)

// NumChannels is how many each processor has.
const NumChannels = 16

// Device is a control unit on a channel.
type Device interface {
	// Function receives a function word. The device schedules its work on the channel's
	// clock, moves data with Put and Get, and ends with Interrupt.
	Function(ch *Channel, function word.Word)
}

// Step is what a transfer does to its address after each word.
type Step int

const (
	Up   Step = 0
	Hold Step = 1 // and 3
	Down Step = 2
)

// AccessWord is an access control word: G in bits 35-34, W in 33-18 and V in 17-0.
type AccessWord struct {
	Step    Step
	Count   int // words left, at most 65,535
	Address int // absolute
}

// packed returns the access control word as a register holds it.
func (a AccessWord) packed() word.Word {
	return word.Halves(word.Word(a.Step<<16)|word.Word(a.Count&0o177777), word.Word(a.Address))
}

func accessWordOf(w word.Word) AccessWord {
	return AccessWord{Step(w.Bits(35, 34)), int(w.Bits(33, 18)), int(w.H2())}
}

// Channel joins a device to core, through two of its processor's control registers.
type Channel struct {
	Number int

	cpu       *CPU
	device    Device
	input     transfer
	output    transfer
	functions bool // the output is of function words, and the first has not gone
}

// transfer is the state of one direction.
type transfer struct {
	active  bool
	monitor Interrupt // to raise when the count runs out, or 0
}

// Channel returns one of the processor's channels.
func (c *CPU) Channel(n int) *Channel { return &c.channels[n] }

// Attach connects a device.
func (ch *Channel) Attach(d Device) { ch.device = d }

// Clock returns the machine's clock.
func (ch *Channel) Clock() *Clock { return ch.cpu.machine.Clock }

// Output returns the output access control register.
func (ch *Channel) Output() AccessWord { return accessWordOf(ch.cpu.reg[isa.OutputACR+ch.Number]) }

// StartInput does what LIC does, or with monitor set, LICM.
func (ch *Channel) StartInput(a AccessWord, monitor bool) {
	ch.start(&ch.input, isa.InputACR, a, monitor, InputMonitor)
}

// StartOutput does what LOC does, or with monitor set, LOCM.
func (ch *Channel) StartOutput(a AccessWord, monitor bool) {
	ch.functions = false
	ch.start(&ch.output, isa.OutputACR, a, monitor, OutputMonitor)
}

// StopInput does what DIC does.
func (ch *Channel) StopInput() { ch.input.active = false }

func (ch *Channel) stopOutput() { ch.output.active, ch.functions = false, false }

// Send gives the device a function word that is not in core, as a hosted executive may.
func (ch *Channel) Send(function word.Word) {
	if ch.device != nil {
		ch.device.Function(ch, function)
	}
}

// startFunctions is LFC and LFCM. A device takes all the words at once; with none attached they wait.
func (ch *Channel) startFunctions(a AccessWord, monitor bool) {
	ch.start(&ch.output, isa.OutputACR, a, monitor, FunctionMonitor)
	ch.functions = ch.output.active && ch.device == nil
	if ch.device == nil {
		return
	}
	c := ch.cpu
	words := make([]word.Word, a.Count)
	ch.Get(words)
	ch.Clock().reach(c.time)
	for _, function := range words {
		ch.Send(function)
	}
	c.limit = min(c.limit, ch.Clock().next())
}

// Put moves words from the device into core, and returns how many the channel took.
func (ch *Channel) Put(words []word.Word) int {
	return ch.move(&ch.input, isa.InputACR, len(words), func(i, address int) { ch.cpu.core.Write(address, words[i]) })
}

// Get fills words from core for the device, and returns how many the channel gave.
func (ch *Channel) Get(words []word.Word) int {
	return ch.move(&ch.output, isa.OutputACR, len(words), func(i, address int) { words[i] = ch.cpu.core.Read(address) })
}

// Interrupt raises an external interrupt with a status word.
func (ch *Channel) Interrupt(status word.Word) {
	ch.cpu.request(request{External, ch.Number, status & word.Mask})
}

func (ch *Channel) start(t *transfer, registers int, a AccessWord, monitor bool, kind Interrupt) {
	*t = transfer{active: true}
	if monitor {
		t.monitor = kind
	}
	ch.update(t, registers, a)
}

// move steps an access control register over at most n words, calling each for them.
func (ch *Channel) move(t *transfer, registers, n int, each func(i, address int)) int {
	if !t.active {
		return 0
	}
	a := accessWordOf(ch.cpu.reg[registers+ch.Number])
	n = min(n, a.Count)
	for i := range n {
		each(i, a.Address)
		a.Address += [4]int{Up: 1, Down: -1}[a.Step]
	}
	a.Count -= n
	ch.update(t, registers, a)
	return n
}

// update loads an access control register, and ends the transfer if its count has run out.
func (ch *Channel) update(t *transfer, registers int, a AccessWord) {
	ch.cpu.reg[registers+ch.Number] = a.packed()
	if a.Count == 0 {
		t.active = false
		if t.monitor != 0 {
			ch.cpu.request(request{kind: t.monitor, channel: ch.Number})
		}
	}
}
