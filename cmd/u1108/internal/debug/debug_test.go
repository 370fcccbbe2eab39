package debug

import (
	"strings"
	"testing"

	"u1108/cpu/isa"
	"u1108/cpu/word"
	"u1108/images/element"
)

// loop is a program of four instructions on two lines, of which only the
// effects are imitated: the third adds one to COUNT, and the fourth jumps back.
type loop struct {
	core    map[int]word.Word
	p       int
	obeyed  int
	aborted bool
}

const start, counter = 0o1000, 0o40000

func newLoop() *loop {
	l := &loop{p: start, core: map[int]word.Word{counter: 0, counter + 1: 0}}
	for i, in := range []isa.Instruction{
		{Op: isa.LA, U: counter}, {Op: isa.AA, J: isa.U, U: 1}, {Op: isa.SA, U: counter}, {Op: isa.J, U: start},
	} {
		l.core[start+i] = in.Encode()
	}
	return l
}

func (l *loop) RunID() string    { return "R" }
func (l *loop) Program() string  { return "LOOP" }
func (l *loop) First() bool      { return l.obeyed == 0 }
func (l *loop) Fault() string    { return "" }
func (l *loop) P() int           { return l.p }
func (l *loop) Jump(address int) { l.p = address }
func (l *loop) Abort()           { l.aborted = true }
func (l *loop) Source(string) []string {
	return []string{"BEGIN", " L: COUNT = COUNT+1 $", "", "GO TO L"}
}
func (l *loop) Register(r int) word.Word       { return l.core[r] }
func (l *loop) SetRegister(r int, w word.Word) { l.core[r] = w }

func (l *loop) Load(address int) (word.Word, bool) {
	w, ok := l.core[address]
	return w, ok
}

func (l *loop) Store(address int, w word.Word) bool {
	_, ok := l.core[address]
	if ok {
		l.core[address] = w
	}
	return ok
}

func (l *loop) Parts() []element.Part {
	return []element.Part{{
		Name:     "MAIN",
		Counters: []element.Range{{First: counter, Last: counter + 1}, {First: start, Last: start + 3}},
		Symbols:  []element.Symbol{{Name: "COUNT"}, {Name: "L", Counter: 1}},
		Lines: []element.Line{
			{Location: element.Location{Counter: 1}, Number: 2},
			{Location: element.Location{Counter: 1, Offset: 3}, Number: 4},
		},
	}}
}

// run goes on until the debugger stops it, or for 100 instructions.
func (l *loop) run(d *Debugger) {
	for range 100 {
		if l.p == start+2 {
			l.core[counter]++
		}
		l.p, l.obeyed = start+(l.p+1)%4, l.obeyed+1
		if d.Check(l) {
			return
		}
	}
}

// session returns what the debugger says to some commands, each after a ?, with spaces closed up.
func session(commands []string) string {
	var said []string
	d := New(func(line string) { said = append(said, strings.Join(strings.Fields(line), " ")) })
	d.StopEachProgram()
	l := newLoop()
	d.Check(l)
	said = nil
	for _, command := range commands {
		said = append(said, strings.TrimSpace("? "+command))
		if d.Obey(command); !d.Stopped() {
			l.run(d)
		}
	}
	return strings.Join(said, "\n")
}

var transcripts = map[string]string{
	"stepping": `
		? step
		>001001 L+1 AA,U A0,1 MAIN:2 L: COUNT = COUNT+1 $
		? next
		>001003 L+3 J 01000 MAIN:4 GO TO L
		?
		>001000 L LA A0,040000 MAIN:2 L: COUNT = COUNT+1 $
		? s 9
		>001001 L+1 AA,U A0,1 MAIN:2 L: COUNT = COUNT+1 $
		? x count dec
		040000 COUNT 3
		? deposit p l+3
		>001003 L+3 J 01000 MAIN:4 GO TO L
		? list L+2
		001002 L+2 SA A0,040000 MAIN:2 L: COUNT = COUNT+1 $
		>001003 L+3 J 01000 MAIN:4 GO TO L`,
	"traps": `
		? break 3
		Breakpoint 1 at 001003 L+3, line MAIN:4, in run R
		? watch COUNT
		Watch 2 on 040000 COUNT, in run R
		? delete 1
		? c
		Watch 2, 040000 COUNT: 000000000000 (0) became 000000000001 (1) at 001002
		>001003 L+3 J 01000 MAIN:4 GO TO L
		? delete
		? b 01001
		Breakpoint 3 at 001001 L+1, line MAIN:2, in run R
		? c
		Breakpoint 3, 001001 L+1, line MAIN:2
		>001001 L+1 AA,U A0,1 MAIN:2 L: COUNT = COUNT+1 $
		? quit
		? x count
		No program is stopped: type stop first`,
	"values": `
		? d count 1.0
		040000 COUNT 201400000000 17381195776 1 'KG@@@@'
		? d 40001 'it is'
		040001 COUNT+1 163105163005 15453185541 1.6504438e-05 'IT IS '
		? d A0 -0
		000014 A0 777777777777 -0 -0 '______'
		? d a1 010
		000015 A1 000000000010 8 1.7516231e-46 '@@@@@C'
		? d x1 -1
		000001 X1 777777777776 -1 -2.1895289e-47 '_____"'
		? x 040002,X1 f
		040001 COUNT+1 1.6504438e-05
		? x count 3 fieldata
		040000 COUNT 'KG@@@@'
		040001 COUNT+1 'IT IS '
		address 040002 is outside the program`,
	"mistakes": `
		? jump
		There is no command "jump": help lists them
		? b 99
		MAIN has no code from line 99 on (an address starts with 0)
		? b 07777
		address 007777 is outside the program
		? x nothing
		"nothing" is not an octal address, a register or a symbol of program LOOP
		? d count 1e99
		"1e99" is not a value that fits a word, such as 0777, -12, 1.5e3 or 'TEXT'
		? step 0
		"0" is not a count from 1 to 1073741824`,
}

func TestTranscripts(t *testing.T) {
	for name, want := range transcripts {
		want = strings.TrimSpace(strings.ReplaceAll(want, "\t", ""))
		var commands []string
		for line := range strings.Lines(want) {
			if command, ok := strings.CutPrefix(line, "?"); ok {
				commands = append(commands, strings.TrimSpace(command))
			}
		}
		if got := session(commands); got != want {
			t.Errorf("%s: got\n%s", name, got)
		}
	}
}

func FuzzCommands(f *testing.F) {
	f.Add("b main:2\nc\nx p-1 2 i\nd a0 -1.5e3\nw x1\nl :4 2\nr\ni\nhelp\nkill")
	f.Fuzz(func(t *testing.T, script string) {
		if said := session(strings.Split(script, "\n")); strings.Contains(said, "%!") && !strings.Contains(script, "%") {
			t.Fatalf("a message is malformed:\n%s", said)
		}
	})
}
