package cpu

import (
	"slices"
	"testing"

	"u1108/cpu/isa"
	"u1108/cpu/word"
)

func newHosted(source string) (*Machine, *CPU, symbols) {
	m := New(Config{Hosted: true})
	return m, m.CPUs[0], startUser(m.CPUs[0], testCode, testData, source)
}

func TestHostedInterruptNamesTheInstruction(t *testing.T) {
	m, c, _ := newHosted(`
		      LX,U  X1,2
		      EX    CALL
		      SA    A0,0777
		CALL: ER    010,X1`)
	for _, want := range []Stop{
		{Interrupt: ExecutiveRequest, Address: 0o1001, Instruction: 0o724401000010, U: 0o12},
		{Interrupt: GuardMode, Address: 0o1002, Instruction: 0o010000000777, U: 0o777, Cause: "store outside the storage limits"},
	} {
		want.Reason, want.CPU = Interrupted, c
		if got := m.Run(Forever); got != want || c.P() != want.Address+1 || m.Clock.Now() != c.Cycles() {
			t.Errorf("got %+v with P = %o, want %+v", got, c.P(), want)
		}
	}
}

func TestHostedChannelNeedsNoProcessor(t *testing.T) {
	m := New(Config{Hosted: true})
	m.Core.WriteBlock(0o100, []word.Word{1, 2, 3})
	ch := m.Channel(7)
	ch.Attach(echo{})
	ch.StartOutput(AccessWord{Up, 3, 0o100}, false)
	ch.StartInput(AccessWord{Hold, 2, 0o200}, false)
	ch.Send(0o40)
	for _, want := range []Stop{
		{Reason: Deadline},
		{Reason: Fired},
		{Reason: Interrupted, CPU: m.CPUs[0], Interrupt: External, Channel: 7, Status: 0o41},
		{Reason: Idle},
	} {
		if got := m.Run(m.Clock.Now() + 600*Microsecond); got != want {
			t.Fatalf("got %+v, want %+v", got, want)
		}
	}
	if m.Clock.Now() != Millisecond || m.Core.Read(0o200) != 2 || m.Core.Read(0o201) != 0 {
		t.Errorf("at %v core holds %v, %v", m.Clock.Now().Duration(), m.Core.Read(0o200), m.Core.Read(0o201))
	}
}

func TestActivityMovesInCore(t *testing.T) {
	m, c, _ := newHosted(`
		LA,XU A0,-1
		AA    A0,A0     . sets carry
		ER    0
		SA    A0,M
		JC    $+2
		ER    1
		ER    2`)
	m.Run(Forever)
	s := c.Save()
	code, data := Bank{testCode.First, testCode.Last, 0o20000}, Bank{testData.First, testData.Last, 0o300000}
	block := make([]word.Word, BlockSize)
	m.Core.ReadBlock(testCode.Base, block)
	m.Core.WriteBlock(code.Base, block)
	m.Core.Clear(testCode.Base, BlockSize)
	s.Relocate(code, data)
	c.Restore(State{})
	c.Restore(s)
	if stop := m.Run(Forever); stop.U != 2 || m.Core.Read(data.Base).Int() != -2 {
		t.Errorf("ended with %+v and stored %v", stop, m.Core.Read(data.Base))
	}
}

func TestUserSpace(t *testing.T) {
	s := UserSpace(Bank{0o1000, 0o1434, 0o777000}, Bank{0o40100, 0o777777, 0})
	for relative, want := range map[int]int{
		0o777: -1, 0o1000: 0o777000, 0o1777: 0o777777, 0o2000: -1, 0o37777: -1,
		0o40000: 0, 0o777777: 0o737777, 0o1040000: -1, -1: -1,
	} {
		if got, ok := s.Absolute(relative); ok != (want >= 0) || ok && (got != want || s.relative(got) != relative) {
			t.Errorf("%o is at %o, %v; want %o", relative, got, ok, want)
		}
	}
	if _, ok := UserSpace(Bank{0o1000, 0o777, 0}, testData).Absolute(0o1000); ok {
		t.Error("an empty I-bank holds an address")
	}
}

func TestEventsFireInOrder(t *testing.T) {
	m := New(Config{})
	k := m.Clock
	var fired []Time
	note := func(n Time) func() { return func() { fired = append(fired, k.Now()+n) } }
	k.At(300, note(0))
	k.At(100, func() { k.At(0, note(3)) })
	k.At(100, note(2))
	k.After(200, note(0)).Cancel()
	k.After(Forever, note(0))
	m.Run(250)
	if k.Now() != 250 || k.next() != 300 {
		t.Errorf("now %d, next %d", k.Now(), k.next())
	}
	if m.Run(Forever); !slices.Equal(fired, []Time{102, 103, 300}) || k.Now() != 300 {
		t.Errorf("fired %v by %d", fired, k.Now())
	}
}

// racing has three processors update one word without a lock, while events sample it.
func racing(slice Time, prepare func(*Machine)) (samples []word.Word) {
	m := New(Config{Processors: 3, Hosted: true})
	prepare(m)
	for _, c := range m.CPUs {
		startUser(c, testCode, testData, `
			LOOP: LA    A0,M
			      LR,U  R1,9
			      BT    X1,M+1,X2
			      MSI,U A0,5
			      AA,U  A0,1
			      SA    A0,M
			      J     LOOP`)
	}
	for i := range Time(20) {
		m.Clock.At(i*3001, func() { samples = append(samples, m.Core.Read(testData.Base)) })
	}
	m.Clock.At(9000, m.CPUs[1].Stop)
	m.Clock.At(30000, m.CPUs[2].Stop)
	for m.Clock.next() != Forever {
		m.Run(m.Clock.Now() + slice)
	}
	return samples
}

func TestResultsDoNotDependOnSlicesOrTracing(t *testing.T) {
	want := racing(Second, func(*Machine) {})
	for _, slice := range []Time{1, 77, 5000} {
		if got := racing(slice, func(*Machine) {}); !slices.Equal(got, want) {
			t.Errorf("in slices of %d: %v, want %v", slice, got, want)
		}
	}
	if got := racing(Second, stepOnly); !slices.Equal(got, want) {
		t.Errorf("traced: %v, want %v", got, want)
	}
}

func TestDebugging(t *testing.T) {
	m, c, _ := newHosted(`
		      LX,U  X1,1
		LOOP: SX    X1,M,X1
		      JGD   X1,LOOP
		      LR,U  R1,500
		      SNE   A0,M
		      ER    0`)
	var traced []int
	m.Trace = func(c *CPU) { traced = append(traced, c.P()) }
	expect := func(reason Reason, address int) {
		t.Helper()
		stop := m.Run(c.time + 100)
		for stop.Reason == Deadline {
			stop = m.Run(c.time + 100)
		}
		if stop.Reason != reason || stop.Address != address {
			t.Fatalf("got %+v, want reason %d at %o", stop, reason, address)
		}
	}
	m.SingleStep = true
	for _, address := range []int{0o1000, 0o1001, 0o1002, 0o1001, 0o1002, 0o1003, 0o1004} {
		expect(Stepped, address)
	}
	expect(Interrupted, 0o1005)
	want := []int{0o1000, 0o1001, 0o1002, 0o1001, 0o1002, 0o1003, 0o1004, 0o1005}
	if !slices.Equal(traced, want) || c.Instructions() != 8 || c.Reg(isa.R1) != 0 {
		t.Errorf("traced %o in %d instructions, want %o", traced, c.Instructions(), want)
	}
}
