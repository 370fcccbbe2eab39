package cpu

import (
	"flag"
	"math/rand/v2"
	"os"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"u1108/cpu/isa"
	"u1108/cpu/word"
)

// TestMain seeds the property tests. Flags override it: -rapid.seed=0 -rapid.checks=100000 explores.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1108", "rapid.checks": "600", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

// twins is two machines that are given the same orders. One never leaves step.
type twins struct{ fast, slow *Machine }

func newTwins() twins {
	t := twins{New(Config{Hosted: true}), New(Config{Hosted: true})}
	stepOnly(t.slow)
	return t
}

func (tw twins) each(order func(*CPU)) {
	order(tw.fast.CPUs[0])
	order(tw.slow.CPUs[0])
}

// outcome is all that can be seen of a processor after Run.
type outcome struct {
	Stop
	State
	cycles       Time
	instructions int64
}

func runFor(m *Machine, d Time) outcome {
	c := m.CPUs[0]
	stop := m.Run(c.time + d)
	stop.CPU = nil
	return outcome{stop, c.Save(), c.Cycles(), c.Instructions()}
}

// run runs both for a while, and fails unless they agree.
func (tw twins) run(t rapid.TB, d Time, banks ...Bank) outcome {
	before := tw.slow.CPUs[0].Save()
	fast, slow := runFor(tw.fast, d), runFor(tw.slow, d)
	if fast != slow {
		t.Fatalf("from %o\nfast %+o\nstep %+o", before, fast, slow)
	}
	for _, b := range banks {
		end := b.Base + b.Last - b.First + 1
		if !slices.Equal(tw.fast.Core.cells[b.Base:end], tw.slow.Core.cells[b.Base:end]) {
			t.Fatalf("from %o\nstorage differs in the bank at %o", before, b.First)
		}
	}
	return slow
}

// randomWord favours the values at which arithmetic changes its course.
func randomWord(r *rand.Rand) word.Word {
	w := word.Word(r.Uint64()) & word.Mask
	switch r.IntN(10) {
	case 0:
		w = 0
	case 1:
		w = word.Word(r.IntN(80))
	case 2:
		w >>= r.IntN(36)
	case 3:
		w = word.Word(1)<<r.IntN(36) - word.Word(r.IntN(2))
	case 4, 5: // a single near 1
		w = word.Word(0o160+r.IntN(0o40))<<27 | 1<<26 | w>>10
	case 6: // a double near 1
		w = word.Word(0o1740+r.IntN(0o100))<<24 | 1<<23 | w>>13
	case 7: // at either end of the range
		w = word.Word(uint8(r.IntN(40)-8))<<27 | 1<<26 | w>>10
	}
	if r.IntN(3) == 0 {
		w = w.Not()
	}
	return w
}

func TestEachFastOperationEqualsStep(t *testing.T) {
	tw, r := newTwins(), rand.New(rand.NewPCG(1, 1108))
	for op := range isa.All() {
		if directKinds[op] == kindUndecoded {
			continue
		}
		for range 1500 {
			in := isa.Instruction{Op: op, A: 4, X: r.IntN(2), H: r.IntN(3) == 0, U: testData.First}
			if r.IntN(3) == 0 {
				in.J = r.IntN(16)
			}
			s := State{P: testCode.First, Space: UserSpace(testCode, testData)}
			s.Reg[isa.X4], s.Reg[isa.R2], s.Reg[isa.R4] = randomWord(r), randomWord(r), randomWord(r)
			s.Reg[isa.X1], s.Reg[isa.R1] = word.Halves(1, 0), word.Word(r.IntN(3))
			s.Reg[isa.A4], s.Reg[isa.A5] = randomWord(r), randomWord(r)
			operand := []word.Word{randomWord(r), randomWord(r)}
			if r.IntN(8) == 0 {
				operand[0] = s.Reg[isa.A4] ^ word.Word(r.IntN(2))*word.Mask ^ word.Word(r.IntN(2))
			}
			if op.Row().Operand == isa.Count {
				in.U = r.IntN(0o200)
			}
			tw.each(func(c *CPU) {
				c.core.Write(testCode.Base, in.Encode())
				c.core.WriteBlock(testData.Base, operand)
				c.Restore(s)
				c.Start()
			})
			tw.run(t, 1, Bank{0, 1, testData.Base})
		}
	}
}

// layouts place a block of code and two of data in the ways that differ in timing.
var layouts = [][2]Bank{
	{{0o1000, 0o1777, 0o600000}, {0o40000, 0o41777, 0o4000}},
	{{0o1000, 0o1777, 0o600000}, {0o40000, 0o41777, 0o10000}}, // the same code with other data
	{{0o1000, 0o1777, 0o1000}, {0o2000, 0o3777, 0o2000}},
	{{0o1000, 0o1777, 0o201000}, {0o40000, 0o41777, 0o177000}},
	{{0o1000, 0o1777, 0o777000}, {0o177000, 0o200777, 0}},
}

const programSize = 24

// programs draws the parts of a program that stays mostly within its first few words.
type programs struct {
	code, data Bank
	random     *rand.Rand
}

var allOps = slices.Collect(isa.All())

// commonOps are drawn as often as all the rest, to make loops, calls and stores into code.
var commonOps = []isa.Op{
	isa.LA, isa.SA, isa.SZ, isa.AA, isa.LXM, isa.TE, isa.TG, isa.FA, isa.FAN, isa.DS, isa.DL,
	isa.J, isa.JGD, isa.JMGI, isa.LMJ, isa.SLJ, isa.EX, isa.BT, isa.SE,
}

func (p programs) address() int {
	near := []int{
		p.code.First, p.code.First, p.code.First, p.data.First, p.data.First, p.data.First,
		p.data.First + BlockSize - 12, p.code.Last - 20, p.data.Last - 20, 0, 0, 0o24, 0o70,
	}
	return near[p.random.IntN(len(near))] + p.random.IntN(programSize)
}

func (p programs) instruction() word.Word {
	r := p.random
	ops := [][]isa.Op{allOps, commonOps}[r.IntN(2)]
	in := isa.Instruction{Op: ops[r.IntN(len(ops))], A: r.IntN(16), U: p.address(), I: r.IntN(8) == 0}
	if r.IntN(3) == 0 {
		in.J = r.IntN(16)
	}
	if r.IntN(2) == 0 {
		in.X, in.H = r.IntN(16), r.IntN(3) == 0
	}
	if in.Op == isa.JGD && r.IntN(4) == 0 {
		in.A = r.IntN(isa.NumRegisters)
	}
	return in.Encode()
}

func (p programs) datum() word.Word {
	switch p.random.IntN(4) {
	case 0:
		return p.instruction()
	case 1:
		return word.Word(p.address())
	}
	return randomWord(p.random)
}

func (p programs) state() State {
	r := p.random
	s := State{P: p.code.First, Space: UserSpace(p.code, p.data)}
	if r.IntN(2) == 0 {
		s.PSR |= PSR(r.Uint64()) & (QuarterWord | FloatingZero | DoubleUnderflow | CheckWritesOnly | Carry | Overflowed)
	}
	small := func() word.Word { return word.FromInt(int64(r.IntN(9) - 3)) }
	for i := range s.Reg {
		s.Reg[i] = p.datum()
		if i <= isa.X15 && r.IntN(4) != 0 {
			s.Reg[i] = word.Halves(small(), small())
		}
	}
	s.Reg[isa.R1] = word.Word(r.IntN(12))
	return s
}

// fill returns a bank's words: zero but for the places that addresses are drawn near.
func (p programs) fill(b Bank, draw func() word.Word) []word.Word {
	words := make([]word.Word, b.Last-b.First+1)
	for i := range words {
		if at := i % BlockSize; at < 2*programSize || at >= BlockSize-programSize {
			words[i] = draw()
		}
	}
	return words
}

func TestFastPathEqualsStepOnRandomPrograms(t *testing.T) {
	tw := newTwins()
	rapid.Check(t, func(t *rapid.T) {
		layout := rapid.SampledFrom(layouts).Draw(t, "layout")
		p := programs{layout[0], layout[1], rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "program"), 0))}
		code, data, state := p.fill(p.code, p.instruction), p.fill(p.data, p.datum), p.state()
		tw.each(func(c *CPU) {
			c.core.WriteBlock(p.code.Base, code)
			c.core.WriteBlock(p.data.Base, data)
			c.Restore(state)
			c.Start()
		})
		for range rapid.IntRange(100, 300).Draw(t, "turns") {
			end := tw.run(t, Time(1+p.random.IntN(400)), p.code, p.data)
			if end.Interrupt == IllegalInstruction || end.Reg[isa.R1].H2() > 100 || p.random.IntN(20) == 0 {
				state = p.state()
				state.P = p.address()
				tw.each(func(c *CPU) { c.Restore(state) })
			}
		}
	})
}

// These change what a decoded instruction means while it is hot.
func TestDecodingFollowsChanges(t *testing.T) {
	for name, test := range map[string]struct {
		source string
		want   word.Word // in A0
	}{
		"store into the next word": {`
			      LX,U   X1,4
			LOOP: SX,H2  X1,$+1
			      AA,U   A0,0
			      JGD    X1,LOOP`, 4 + 3 + 2 + 1},
		"return jump of SLJ from two places": {`
			      LX,U   X1,2
			LOOP: SLJ    SUB
			      AA,U   A0,1
			      SLJ    SUB
			      AA,U   A0,100
			      JGD    X1,LOOP
			      J      T
			SUB:  J      0
			      J      SUB`, 303},
		"store into the target of an EX": {`
			      LX,U   X1,4
			LOOP: EX     ADD
			      SX,H2  X1,ADD
			      JGD    X1,LOOP
			      J      T
			ADD:  AA,U   A0,100`, 100 + 4 + 3 + 2 + 1},
		"block transfer over code": {`
			      LX,U   X1,1
			LOOP: AA,U   A0,1
			      LR,U   R1,1
			      LX,U   X2,LOOP
			      LX,U   X3,NEW
			      BT     X2,0,*X3
			      JGD    X1,LOOP
			      J      T
			NEW:  AA,U   A0,10`, 11},
		"an operand that moves to the other bank": {`
			      LX,U   X1,599
			      LX,U   X2,M
			LOOP: AA     A0,0,X2
			      LX,U   X2,ONE
			      JGD    X1,LOOP
			      J      T
			ONE:  +      1`, 599},
	} {
		t.Run(name, func(t *testing.T) {
			tw := newTwins()
			tw.each(func(c *CPU) { startUser(c, testCode, testData, test.source) })
			if end := tw.run(t, Second, testCode); end.Interrupt != IllegalInstruction || end.Reg[isa.A0] != test.want {
				t.Errorf("stopped by %v with A0 = %v, want %v", end.Interrupt, end.Reg[isa.A0], test.want)
			}
		})
	}
}

func TestSharedCodeIsDecodedForEachProgram(t *testing.T) {
	m := New(Config{Hosted: true})
	c := m.CPUs[0]
	startUser(c, testCode, testData, "LA A0,M \n ER 0")
	for _, base := range []int{0o4000, 0o10000, 0o4000} {
		m.Core.Write(base, word.Word(base))
		c.Restore(State{P: testCode.First, Space: UserSpace(testCode, Bank{testData.First, testData.Last, base})})
		if m.Run(Forever); c.Reg(isa.A0) != word.Word(base) {
			t.Errorf("with the D-bank at %o, loaded %v", base, c.Reg(isa.A0))
		}
	}
}

func TestRunningAllocatesNothing(t *testing.T) {
	m := New(Config{Hosted: true})
	startUser(m.CPUs[0], testCode, testData, `
		LOOP: SX,H2  X1,$+1     . decoded every time
		      AA,U   A0,0
		      LSC    A2,A0      . left to step
		      LR,U   R1,3
		      BT     X2,M,X3
		      ER     0
		      J      LOOP`)
	if n := testing.AllocsPerRun(100, func() { m.Run(Forever) }); n != 0 {
		t.Errorf("%v allocations for each time round", n)
	}
}
