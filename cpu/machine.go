package cpu

import (
	"u1108/cpu/word"
)

// maxProcessors is the most that an 1108 system had.
const maxProcessors = 3

// turn is how far one processor may run ahead of another.
const turn = 500 * Microsecond

// Config describes a machine.
type Config struct {
	Processors int  // brought within 1 to maxProcessors
	Hosted     bool // the executive is Go: Run returns interrupts, in place of vectoring them
}

// Machine is core storage, its processors and the clock.
type Machine struct {
	Clock *Clock
	Core  *Core
	CPUs  []*CPU

	JumpKeys uint16 // bit n is the key that JK n reads
	StopKeys uint16 // the four keys that HKJ matches against its a field
	Alarm    bool   // set by ALRM

	// Trace, if set, is called before each instruction. It may block, and change the processor.
	Trace func(*CPU)
	// SingleStep makes Run return after each instruction.
	SingleStep bool

	hosted   bool
	seated   *CPU // the processor whose registers are in core's cells
	dayClock *Event
	stop     Stop // what the instruction in hand has to report
}

// New returns a machine with core clear and every processor stopped.
func New(config Config) *Machine {
	m := &Machine{Clock: new(Clock), Core: new(Core), hosted: config.Hosted}
	for n := range min(max(config.Processors, 1), maxProcessors) {
		c := &CPU{Number: n, machine: m, core: m.Core}
		c.reg = &c.parked
		for i := range c.channels {
			c.channels[i] = Channel{Number: i, cpu: c}
		}
		m.CPUs = append(m.CPUs, c)
	}
	return m
}

// Channel returns a channel of the first processor.
func (m *Machine) Channel(n int) *Channel { return m.CPUs[0].Channel(n) }

// Reason is why Run returned.
type Reason uint8

const (
	Deadline    Reason = iota + 1 // the clock has reached the time given
	Idle                          // no processor is started and no event is queued
	Fired                         // hosted: an event has just fired
	Interrupted                   // hosted: an interrupt is the executive's to field
	Halted                        // a processor has obeyed HJ or HKJ
	Stepped                       // SingleStep is set
)

// Stop tells why Run returned. After an interrupt the processor is as its program
// left it, still started, with P at the next instruction.
type Stop struct {
	Reason    Reason
	CPU       *CPU
	Interrupt Interrupt

	// The instruction, if one was the cause.
	Address     int       // relative; that of the EX if there was one
	Instruction word.Word // the word obeyed
	U           int       // its effective address
	Cause       string    // of a guard fault, in plain words

	// The channel, if one was the cause.
	Channel int
	Status  word.Word
}

// Run runs the machine until the given time at the latest. However a run is
// cut into calls, the same things happen at the same simulated times.
func (m *Machine) Run(until Time) Stop {
	for {
		if stop, ok := m.hostedRequest(); ok {
			return stop
		}
		c, reached, alone := m.hindmost()
		next := m.Clock.next()
		switch {
		case c == nil && next == Forever:
			return Stop{Reason: Idle}
		case next <= min(reached, until):
			m.Clock.fire()
			if m.hosted {
				return Stop{Reason: Fired}
			}
		case reached >= until:
			m.Clock.reach(until)
			return Stop{Reason: Deadline}
		default:
			c.limit = min(next, until)
			if !alone {
				// Never cut short by until, which would change the interleaving.
				c.limit = min(next, reached+turn)
			}
			if m.takeTurn(c); m.stop.Reason != 0 {
				m.Clock.reach(c.time)
				return m.stop
			}
		}
	}
}

// hindmost returns the started processor that is furthest behind, and its time.
func (m *Machine) hindmost() (hindmost *CPU, reached Time, alone bool) {
	reached = Forever
	started := 0
	for _, c := range m.CPUs {
		if c.running {
			started++
			if c.time < reached {
				hindmost, reached = c, c.time
			}
		}
	}
	return hindmost, reached, started == 1
}

// takeTurn runs c to its limit, or until there is something to report.
func (m *Machine) takeTurn(c *CPU) {
	m.seat(c)
	m.stop.Reason = 0
	watched := m.Trace != nil || m.SingleStep
	for c.time < c.limit && m.stop.Reason == 0 {
		if len(c.requests) > 0 && !m.hosted {
			c.acceptRequest()
		}
		if watched {
			m.watchStep(c)
		} else if c.runPredecoded(); c.time < c.limit {
			c.step()
		}
	}
}

// seat moves the registers of c to where the fast path looks for them.
func (m *Machine) seat(c *CPU) {
	if m.seated == c {
		return
	}
	if last := m.seated; last != nil {
		last.parked, last.reg = *last.reg, &last.parked
	}
	c.reg = (*registerFile)(m.Core.cells[registerCells:])
	*c.reg, m.seated = c.parked, c
}

// watchStep is step under a debugger's eye.
func (m *Machine) watchStep(c *CPU) {
	if m.Trace != nil && !c.in.unfinished {
		m.Trace(c)
	}
	if c.step(); m.SingleStep && m.stop.Reason == 0 && !c.in.unfinished {
		c.report(Stepped)
	}
}

// report makes Run return at the end of the instruction in hand.
func (c *CPU) report(reason Reason) *Stop {
	c.machine.stop = Stop{
		Reason:      reason,
		CPU:         c,
		Address:     c.space.relative(c.in.address),
		Instruction: c.in.word,
		U:           c.in.u,
	}
	return &c.machine.stop
}
