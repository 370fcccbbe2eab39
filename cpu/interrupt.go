package cpu

import (
	"fmt"
	"slices"

	"u1108/cpu/word"
)

// Interrupt is a kind of interrupt, and also the location of the instruction that it obeys.
type Interrupt int

// These wait while interrupts are locked out.
const (
	DayClock        Interrupt = 0o217
	InputMonitor    Interrupt = 0o220
	OutputMonitor   Interrupt = 0o221
	FunctionMonitor Interrupt = 0o222
	External        Interrupt = 0o223
	RealTimeClock   Interrupt = 0o231
	Interprocessor0 Interrupt = 0o232
	Interprocessor1 Interrupt = 0o233
)

// These are caused by an instruction, and are taken at once.
const (
	IllegalInstruction Interrupt = 0o241 + iota
	ExecutiveRequest
	GuardMode
	TestAndSet
	Underflow
	Overflow
	DivideFault
)

// Locations that hold data.
const (
	multiprocessorStatus = 0o200 // one for each processor
	dayClockValue        = 0o216
	unitProcessorStatus  = 0o230
)

var interruptNames = map[Interrupt]string{
	DayClock:           "day clock",
	InputMonitor:       "input monitor",
	OutputMonitor:      "output monitor",
	FunctionMonitor:    "function monitor",
	External:           "external interrupt",
	RealTimeClock:      "real-time clock",
	Interprocessor0:    "interprocessor 0",
	Interprocessor1:    "interprocessor 1",
	IllegalInstruction: "illegal instruction",
	ExecutiveRequest:   "executive request",
	GuardMode:          "guard mode",
	TestAndSet:         "test and set",
	Underflow:          "characteristic underflow",
	Overflow:           "characteristic overflow",
	DivideFault:        "divide fault",
}

func (i Interrupt) String() string {
	if name, ok := interruptNames[i]; ok {
		return name
	}
	return fmt.Sprintf("interrupt %#o", int(i))
}

// priority lists the interrupts that can wait, most urgent first.
var priority = []Interrupt{
	External, InputMonitor, OutputMonitor, FunctionMonitor, RealTimeClock, DayClock, Interprocessor0, Interprocessor1,
}

// interrupts is a processor's interrupt section.
type interrupts struct {
	requests       []request // most urgent first
	vector         Interrupt // taken, with its instruction still to be obeyed
	lockedOut      bool
	externalBarred bool // by PACI
	lastChannel    int  // for SCN
	memorySelect   int  // the module that holds the interrupt locations
}

// request is an interrupt that is waiting to be taken.
type request struct {
	kind    Interrupt
	channel int
	status  word.Word
}

func (r request) rank() int { return slices.Index(priority, r.kind)*NumChannels + r.channel }

// request queues an interrupt behind those at least as urgent. Only external interrupts
// queue up, since each has its status; the others are a single flip-flop.
func (c *CPU) request(r request) {
	if r.kind != External && slices.Contains(c.requests, r) {
		return
	}
	at := len(c.requests)
	for at > 0 && c.requests[at-1].rank() > r.rank() {
		at--
	}
	c.requests = slices.Insert(c.requests, at, r)
	c.limit = 0 // let Run see it
}

// takeRequest removes the most urgent interrupt that is not barred.
func (c *CPU) takeRequest() (request, bool) {
	for i, r := range c.requests {
		if r.kind != External || !c.externalBarred {
			c.requests = slices.Delete(c.requests, i, i+1)
			return r, true
		}
	}
	return request{}, false
}

// hostedRequest hands a waiting interrupt to the Go executive, which needs no started processor.
func (m *Machine) hostedRequest() (Stop, bool) {
	if m.hosted {
		for _, c := range m.CPUs {
			if r, ok := c.takeRequest(); ok {
				return Stop{Reason: Interrupted, CPU: c, Interrupt: r.kind, Channel: r.channel, Status: r.status}, true
			}
		}
	}
	return Stop{}, false
}

// acceptRequest takes a waiting interrupt on a bare machine, if it may be taken now.
func (c *CPU) acceptRequest() {
	if c.lockedOut || c.nextPSR.wait > 0 {
		return
	}
	r, ok := c.takeRequest()
	if !ok {
		return
	}
	if InputMonitor <= r.kind && r.kind <= External {
		c.lastChannel = r.channel
	}
	if r.kind == External {
		location := unitProcessorStatus
		if len(c.machine.CPUs) > 1 {
			location = multiprocessorStatus + c.Number
		}
		c.core.Write(c.lowCore(location), r.status)
	}
	c.enter(r.kind)
}

// enter is the interrupt sequence. P stays as it is, for the instruction at the
// interrupt's location to capture.
func (c *CPU) enter(kind Interrupt) {
	c.reg[0] = word.Word(c.Space().PSR)
	c.setPSR(c.space.PSR&baseFields | ExecRegisters | BaseSuppression)
	c.lockedOut = true
	c.vector = kind
}

// lowCore returns the absolute address of a fixed location.
func (c *CPU) lowCore(location int) int { return c.memorySelect*moduleSize + location }

// interruptOther is III: the processors that are not c count in rising order from 0,
// and the one interrupted tells by the same count who called.
func (c *CPU) interruptOther(n int) {
	kind := Interprocessor0 + Interrupt(c.Number)
	if n >= c.Number {
		n++
	} else {
		kind--
	}
	if n < len(c.machine.CPUs) {
		c.machine.CPUs[n].request(request{kind: kind})
	}
}
