package cpu

import (
	"u1108/cpu/isa"
	"u1108/cpu/word"
)

const (
	timerTick = 200 * Microsecond

	dayClockTick      = 600 * Millisecond // a hundredth of a minute
	dayClockInterrupt = 10                // ticks
)

// realTimeClock counts down the right half of R0. The register keeps the value that was
// loaded, and the ticks since then are subtracted when it is read.
type realTimeClock struct {
	loaded Time // the tick at which it was
	expiry *Event
}

// now is the time as c sees it, which during its turn is ahead of the clock.
func (c *CPU) now() Time { return max(c.time, c.machine.Clock.now) }

func (c *CPU) readTimer() word.Word {
	r0 := c.reg[isa.R0]
	return word.Halves(r0.H1(), r0-word.Word(c.now()/timerTick-c.timer.loaded))
}

func (c *CPU) setTimer() {
	c.timer.loaded = c.now() / timerTick
	c.timer.expiry.Cancel()
	c.expireAt((c.timer.loaded + Time(c.reg[isa.R0].H2()) + 1) * timerTick)
}

// expireAt interrupts when the count passes zero. A hosted executive hears of that once
// for each loading, so that a machine with no work can be idle.
func (c *CPU) expireAt(t Time) {
	c.timer.expiry = c.schedule(t, func() {
		c.request(request{kind: RealTimeClock})
		if c.running && !c.machine.hosted {
			c.expireAt(t + Time(word.HalfMask+1)*timerTick)
		}
	})
}

// schedule queues an event, and ends the processor's turn in time for it.
func (c *CPU) schedule(t Time, action func()) *Event {
	c.limit = min(c.limit, t)
	return c.machine.Clock.At(t, action)
}

// enableDayClock has the day clock store the time since the machine was made at every
// tick, and interrupt c at every tenth.
func (c *CPU) enableDayClock() {
	m := c.machine
	m.dayClock.Cancel()
	tick := c.now()/dayClockTick + 1
	m.dayClock = c.schedule(tick*dayClockTick, func() {
		c.core.Write(c.lowCore(dayClockValue), dayClockDigits(int(tick)))
		if tick%dayClockInterrupt == 0 {
			c.request(request{kind: DayClock})
		}
		c.enableDayClock()
	})
}

// dayClockDigits returns hours, minutes and hundredths, one decimal digit to a sixth.
func dayClockDigits(ticks int) word.Word {
	var w word.Word
	for _, n := range []int{ticks / 6000 % 24, ticks / 100 % 60, ticks % 100} {
		w = w<<12 | word.Word(n/10<<6|n%10)
	}
	return w
}
