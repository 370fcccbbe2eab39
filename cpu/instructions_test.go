package cpu

import (
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"u1108/cpu/isa"
	"u1108/cpu/word"
)

// The cases in testdata/*.txt are paragraphs such as
//
//	given A0=5 M=7
//	      AA A0,M
//	want  A0=14 time=0.75
//
// The instructions run in guard mode from relative address 01000 until they run out or
// interrupt. Values are octal; "A0=1,2" fills successive words. Whatever "want" does not
// name must be as it was. M is in the D-bank, NEAR is in the same bank of storage as the
// code, and T is a place to jump to. The other words of both lines are:
//
//	+carry -overflow +quarter ...  set or clear a designator
//	skip, jump, P=T+1              where the program goes on, if not at its next line
//	time=1.5                       microseconds, checked only if given
//	!divide-fault                  the interrupt
type instructionCase struct {
	name        string
	given, want []string
	source      string
}

var designators = map[string]PSR{
	"carry": Carry, "overflow": Overflowed, "guard": Guard, "writes-only": CheckWritesOnly, "short": ShortAddresses,
	"D5": DoubleUnderflow, "absolute": BaseSuppression, "D8": FloatingZero, "quarter": QuarterWord, "exec": ExecRegisters,
}

func readInstructionCases(t *testing.T) []instructionCase {
	files, _ := filepath.Glob("testdata/*.txt")
	var cases []instructionCase
	for _, file := range files {
		text, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		var c instructionCase
		for n, line := range strings.Split(string(text), "\n") {
			switch fields := strings.Fields(line); {
			case len(fields) == 0 || fields[0] == "#":
			case fields[0] == "given":
				c.given = fields[1:]
			case fields[0] == "want":
				c.name, c.want = fmt.Sprintf("%s:%d", filepath.Base(file), n+1), fields[1:]
				cases, c = append(cases, c), instructionCase{}
			default:
				c.source += line + "\n"
			}
		}
	}
	return cases
}

// scene is the machine as a case describes it.
type scene struct {
	storage   [0o44000]word.Word // by relative address, the registers first
	psr       PSR
	p         int
	time      Time
	interrupt string
}

func (s *scene) apply(t *testing.T, labels symbols, facts []string) {
	for _, fact := range facts {
		name, values, _ := strings.Cut(fact, "=")
		switch designator := designators[fact[1:]]; {
		case fact[0] == '+' && designator != 0:
			s.psr |= designator
		case fact[0] == '-' && designator != 0:
			s.psr &^= designator
		case fact[0] == '!':
			s.interrupt = strings.ReplaceAll(fact[1:], "-", " ")
		case fact == "skip":
			s.p++
		case fact == "jump":
			s.p = labels["T"]
		case name == "P":
			s.p = labels.value(values)
		case name == "time":
			microseconds, _ := strconv.ParseFloat(values, 64)
			s.time = Time(microseconds * float64(Microsecond))
		default:
			for i, digits := range strings.Split(values, ",") {
				n, err := strconv.ParseUint(digits, 8, 36)
				if err != nil {
					t.Fatalf("%s: %v", fact, err)
				}
				s.storage[labels.value(name)+i] = word.Word(n)
			}
		}
	}
}

// play puts the scene on a processor, runs it, and leaves in s what came of that.
func (s *scene) play(m *Machine) {
	c := m.CPUs[0]
	space := UserSpace(testCode, testData)
	space.PSR = s.psr
	c.Restore(State{P: testCode.First, Space: space})
	copy(c.reg[:], s.storage[:])
	for _, b := range []Bank{testCode, testData} {
		m.Core.WriteBlock(b.Base, s.storage[b.First:b.Last+1])
	}
	c.Start()
	began := c.Cycles()
	stop := m.Run(c.time + Second)

	s.psr, s.p, s.time, s.interrupt = c.Space().PSR, c.P(), c.Cycles()-began, stop.Interrupt.String()
	if stop.Interrupt == IllegalInstruction && stop.Instruction == 0 { // it ran out
		s.p, s.time, s.interrupt = stop.Address, s.time-Time(isa.Illegal.Row().Time), ""
	}
	copy(s.storage[:], c.reg[:])
	for _, b := range []Bank{testCode, testData} {
		m.Core.ReadBlock(b.Base, s.storage[b.First:b.Last+1])
	}
}

func (c instructionCase) check(t *testing.T, m *Machine) {
	words, labels := testSymbols.assemble(testCode.First, c.source)
	got := scene{psr: UserSpace(testCode, testData).PSR, p: testCode.First + len(words)}
	copy(got.storage[testCode.First:], words)
	got.apply(t, labels, c.given)
	want := got
	want.apply(t, labels, c.want)
	got.play(m)

	for address, w := range &got.storage {
		if w != want.storage[address] {
			t.Errorf("%s = %v, want %v", isa.RegisterName(address), w, want.storage[address])
		}
	}
	if got.psr != want.psr || got.p != want.p || got.interrupt != want.interrupt {
		t.Errorf("PSR %012o, P %o, interrupt %q; want %012o, %o, %q", got.psr, got.p, got.interrupt, want.psr, want.p, want.interrupt)
	}
	if want.time != 0 && got.time != want.time {
		t.Errorf("took %v, want %v", got.time.Duration(), want.time.Duration())
	}
}

func TestInstructions(t *testing.T) {
	tw := newTwins()
	for _, c := range readInstructionCases(t) {
		t.Run(c.name+"/step", func(t *testing.T) { c.check(t, tw.slow) })
		t.Run(c.name+"/fast", func(t *testing.T) { c.check(t, tw.fast) })
	}
}

// The effects of most privileged operations lie outside a scene: executive_test.go has those.
func TestEveryOperationHasATimedCase(t *testing.T) {
	timed := map[isa.Op]bool{}
	for _, c := range readInstructionCases(t) {
		words, _ := testSymbols.assemble(testCode.First, c.source)
		for _, w := range words {
			timed[isa.OpOf(w)] = timed[isa.OpOf(w)] || strings.Contains(strings.Join(c.want, " "), "time=")
		}
	}
	for op := range isa.All() {
		if !timed[op] {
			t.Errorf("no case gives the time of %v", op)
		}
	}
}
