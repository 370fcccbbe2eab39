package cpu

import (
	"slices"
	"testing"

	"u1108/cpu/isa"
	"u1108/cpu/word"
)

// bare is a machine with no Go executive, and a program at absolute address 01000.
type bare struct {
	*Machine
	labels symbols
}

// newBare starts the first processor. vectors holds the instruction for each interrupt location.
func newBare(processors int, vectors map[Interrupt]string, source string) bare {
	m := New(Config{Processors: processors})
	words, labels := symbols{}.assemble(0o1000, source)
	m.Core.WriteBlock(0o1000, words)
	for location, line := range vectors {
		m.Core.Write(int(location), labels.word(line))
	}
	m.CPUs[0].Jump(0o1000)
	m.CPUs[0].Start()
	return bare{m, labels}
}

func (b bare) runToHalt(t *testing.T, label string) {
	t.Helper()
	if stop := b.Run(20 * Second); stop.Reason != Halted || stop.Address != b.labels[label] {
		t.Fatalf("stopped by %+v with P = %o, want the halt at %s", stop, b.CPUs[0].P(), label)
	}
}

func (b bare) expect(t *testing.T, address string, want ...word.Word) {
	t.Helper()
	got := make([]word.Word, len(want))
	b.Core.ReadBlock(b.labels.value(address), got)
	if !slices.Equal(got, want) {
		t.Errorf("%s holds %v, want %v", address, got, want)
	}
}

// A small executive runs a relocated program in guard mode, and logs each fault's location and return address.
func TestExecutiveFieldsItsOwnInterrupts(t *testing.T) {
	vectors := map[Interrupt]string{RealTimeClock: "LMJ X11,*TIMEUP"}
	for i, label := range []string{"I241", "I242", "I243", "I244", "I245", "I246", "I247"} {
		vectors[IllegalInstruction+Interrupt(i)] = "LMJ X11,*" + label
	}
	b := newBare(1, vectors, `
		        LSL    LIMITS
		        LR,U   R0,4           . five ticks
		        LPS    ENTER
		        NOP    0
		        LX     X1,*STEP       . now the executive's X1, and * means absolute
		        LPS    *USER
		        AAIJ   01000
		I241:   AA,U   A0,1
		I242:   AA,U   A0,1
		I243:   AA,U   A0,1
		I244:   AA,U   A0,1
		I245:   AA,U   A0,1
		I246:   AA,U   A0,1
		I247:   LNA    A0,0154        . the executive's A0, by its address
		        AA,U   A0,0247
		        SA,H1  A0,*03000,X1
		        SX,H2  X11,*03000,*X1
		        LA,U   A0,0
		        LPS    0              . the interrupt left the program's PSR here
		        AAIJ   0,X11
		TIMEUP: HJ     0
		STEP:   +      01000000
		LIMITS: +      0101101101101  . one block, at 0101000
		ENTER:  +      0300100001100  . D7, D6 and the program's bases
		USER:   +      0004100001100  . guard mode and the bases`)
	user, _ := symbols{}.assemble(0o1000, `
		        LA,U   A0,5
		        +      0
		        ER     011
		        SA     A0,02000
		        TS     LOCK
		        FM     A2,TINY
		        FA     A4,HUGE
		        DI,U   A0,0
		SPIN:   J      SPIN
		LOCK:   +      010000000000
		TINY:   +      000400000000
		HUGE:   +      0377777777777`)
	b.Core.WriteBlock(0o101000, user)
	c := b.CPUs[0]
	c.SetReg(isa.A2, 0o000400000000)
	c.SetReg(isa.A4, word.MaxInt)

	if stop := b.Run(Second); stop.Reason != Halted || b.Clock.Now()/timerTick != 5 {
		t.Fatalf("stopped by %+v at %v, want a halt after five ticks", stop, b.Clock.Now().Duration())
	}
	b.expect(t, "03000", 0o241001002, 0o242001003, 0o243001004, 0o244001005, 0o245001006, 0o246001007, 0o247001010, 0)
	if a0, spin := c.Reg(isa.A0), c.Reg(isa.ExecX0+11); a0 != 5 || spin != 0o1010 {
		t.Errorf("the program's A0 = %v and it was interrupted at %v; want 5 and 01010", a0, spin)
	}
}

// echo is a device that, a millisecond after a function word, takes its output and sends it back.
type echo struct{}

func (echo) Function(ch *Channel, function word.Word) {
	ch.Clock().After(Millisecond, func() {
		words := make([]word.Word, 8)
		ch.Put(words[:ch.Get(words)])
		ch.Interrupt(function + 1)
	})
}

func TestChannelProgram(t *testing.T) {
	vectors := map[Interrupt]string{
		External: "LMJ X11,EXT", InputMonitor: "LMJ X11,IN", OutputMonitor: "LMJ X11,OUT", FunctionMonitor: "LMJ X11,FUNC",
	}
	b := newBare(1, vectors, `
		        PAIJ   $+1
		        LFCM   5,CALL
		        JFC    5,$
		        LOCM   5,FROM
		        LICM   5,INTO
		        JIC    5,$
		        AAIJ   $+1            . all four are waiting now
		END:    HJ     0
		FUNC:   AA,U   A0,1
		OUT:    AA,U   A0,1
		IN:     AA,U   A0,1
		EXT:    SCN    0,04000,X1
		        SA,H1  A0,04000,X1
		        AX,U   X1,1
		        LA,U   A0,0
		        LPS    0
		        AAIJ   0,X11
		CALL:   +      01000000+CODE
		FROM:   +      03000000+TEXT
		INTO:   +      0400003003002  . three words, downwards from 03002
		CODE:   +      042
		TEXT:   +      1
		        +      2
		        +      3`)
	b.Channel(5).Attach(echo{})
	b.runToHalt(t, "END")
	b.expect(t, "03000", 3, 2, 1)
	b.expect(t, "0230", 0o43)
	b.expect(t, "04000", 0o0000005, 0o1000005, 0o2000005, 0o3000005, 0) // by priority
	if got, want := accessWordOf(b.CPUs[0].Reg(isa.InputACR+5)), (AccessWord{Down, 0, 0o2777}); got != want {
		t.Errorf("the input register is %+v, want %+v", got, want)
	}
}

func TestExternalInterruptsWaitForAACI(t *testing.T) {
	b := newBare(1, nil, `
		        PACI   0
		        SIL    1
		        LA,U   A0,1
		        AACI   0
		        LA,U   A0,2
		TAKEN:  HJ     0`)
	b.Core.Write(0o100000+int(External), b.labels.word("J TAKEN"))
	b.Clock.At(1, func() { b.Channel(3).Interrupt(0o77) })
	b.runToHalt(t, "TAKEN")
	b.expect(t, "0100230", 0o77)
	if a0 := b.CPUs[0].Reg(isa.A0); a0 != 1 {
		t.Errorf("taken with A0 = %v, want 1", a0)
	}
}

func TestClocks(t *testing.T) {
	b := newBare(1, map[Interrupt]string{DayClock: "J WOKEN"}, `
		        LR     R0,COUNT
		        EDC    0
		WAIT:   LR,U   R1,0777776
		        SNE    A0,03000       . 0.2 s
		        J      WAIT
		WOKEN:  LA     A0,R0
		        SA     A0,03001
		        DDC    0
		END:    HJ     0
		COUNT:  +      05000000+40000`)
	b.Clock.reach(5900 * Millisecond)
	b.CPUs[0].Start()
	b.runToHalt(t, "END")
	b.expect(t, "0216", 0o000000000100) // 00:00.10
	b.expect(t, "03001", 0o5000000+40000-500)
	if late := b.Clock.Now() - 6*Second; late > 10*Microsecond {
		t.Errorf("the search held the interrupt off for %v", late.Duration())
	}
}

func TestKeys(t *testing.T) {
	b := newBare(1, nil, `
		        JK     3,$+2
		        JK     4,$+2
		        HJ     0
		        HKJ    5,$+1
		        ALRM   0
		STOP:   HKJ    6,END
		        HJ     0
		END:    HJ     0`)
	b.JumpKeys, b.StopKeys = 1<<4, 2
	b.runToHalt(t, "STOP")
	if stop := b.Run(Forever); stop.Reason != Idle || !b.Alarm {
		t.Errorf("after the halt: %+v, alarm %v; want idle with the alarm on", stop, b.Alarm)
	}
	b.CPUs[0].Start()
	b.runToHalt(t, "END")
}

// Three processors add to one total under a lock.
func TestProcessorsShareCore(t *testing.T) {
	b := newBare(3, map[Interrupt]string{TestAndSet: "J RETRY"}, `
		        LX,U   X1,1999
		LOOP:   TS     LOCK
		        LA     A0,TOTAL
		        AA,U   A0,1
		        SA     A0,TOTAL
		        SZ,S1  LOCK
		        JGD    X1,LOOP
		END:    HJ     0
		RETRY:  LPS    0
		        AAIJ   LOOP
		LOCK:   +      0
		TOTAL:  +      0`)
	for _, c := range b.CPUs {
		c.Jump(0o1000)
		c.Start()
	}
	for range b.CPUs {
		b.runToHalt(t, "END")
	}
	b.expect(t, "TOTAL", 6000)
}

func TestInterprocessorInterrupt(t *testing.T) {
	for _, test := range []struct {
		from, a, to int
		label       string
	}{{0, 0, 1, "FIRST"}, {0, 1, 2, "FIRST"}, {1, 0, 0, "FIRST"}, {1, 1, 2, "SECOND"}, {2, 0, 0, "SECOND"}, {2, 1, 1, "SECOND"}} {
		b := newBare(3, map[Interrupt]string{Interprocessor0: "J FIRST", Interprocessor1: "J SECOND"}, `
			SPIN:   J      SPIN
			CALL:   III    0,0
			        J      SPIN
			        III    1,0
			        J      SPIN
			FIRST:  HJ     0
			SECOND: HJ     0`)
		for _, c := range b.CPUs {
			c.Jump(0o1000)
			c.Start()
		}
		b.CPUs[test.from].Jump(b.labels["CALL"] + 2*test.a)
		if b.runToHalt(t, test.label); b.CPUs[test.to].running {
			t.Errorf("III %d on processor %d did not reach processor %d", test.a, test.from, test.to)
		}
	}
}
