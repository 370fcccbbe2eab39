package facility

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"u1108/cpu"
	"u1108/cpu/fieldata"
	"u1108/cpu/word"
	"u1108/exec8/internal/control"
	"u1108/images/site"
	"u1108/images/track"
)

// bench is a System with runs that are opened as they are named. A run's project is its first letter.
type bench struct {
	*testing.T
	*System
	runs    map[string]*Run
	console []string
}

func newBench(t *testing.T, c Config) *bench {
	b := &bench{T: t, runs: map[string]*Run{}}
	c.Machine = cpu.New(cpu.Config{Processors: 1, Hosted: true})
	c.Now = func() time.Time { return time.Date(1970, 1, 2, 3, 4, 5, 0, time.UTC) }
	c.Console = func(text string) { b.console = append(b.console, text) }
	var err error
	if b.System, err = NewSystem(c); err != nil {
		t.Fatal(err)
	}
	return b
}

func (b *bench) run(id string) *Run {
	if b.runs[id] == nil {
		b.runs[id] = b.Open(Identity{RunID: id, Project: id[:1]})
	}
	return b.runs[id]
}

func (b *bench) drain() {
	for {
		switch stop := b.Machine.Run(cpu.Forever); stop.Reason {
		case cpu.Idle:
			return
		case cpu.Interrupted:
			b.Interrupt(stop.Channel)
		}
	}
}

// script obeys lines of the form "RUN action => want". An action is a statement, which gives
// its status and cause; fin, error or program, which end something; or is NAME, which gives
// the file that an internal name means. What it gives must begin with want; with none, be empty.
func (b *bench) script(text string) {
	b.Helper()
	for line := range strings.Lines(strings.TrimSpace(text)) {
		command, want, _ := strings.Cut(strings.TrimSpace(line), "=>")
		id, action, _ := strings.Cut(strings.TrimSpace(command), " ")
		got, want := b.act(id, action), strings.TrimSpace(want)
		if !strings.HasPrefix(got, want) || want == "" && got != "" {
			b.Errorf("%s\n\tgave %q", strings.TrimSpace(line), got)
		}
	}
}

func (b *bench) act(id, action string) string {
	r := b.run(id)
	switch verb, name, _ := strings.Cut(action, " "); verb {
	case "fin", "error":
		delete(b.runs, id)
		if err := r.End(verb == "fin"); err != nil {
			return err.Error()
		}
	case "program":
		r.EndProgram()
	case "is":
		if f := r.Internal(name); f != nil {
			return f.Name()
		}
	default:
		s, _ := control.Parse(action)
		switch result := r.Obey(s); {
		case result.Held:
			r.whenReleased(func() {})
			return "held " + result.Status.String() + " " + result.Cause
		case result.Status != 0:
			return result.Status.String() + " " + result.Cause
		}
	}
	return ""
}

var scripts = map[string]string{
	"fields and options": `
		A @ASG,T X.,Z9 => 600000000000 Z9 is not a type of equipment
		A @ASG,T X.,F/1/CYL => 600000000000 the granule CYL
		A @ASG,T X.,F/MANY => 600000000000 the reserve MANY
		A @ASG,T X.,F/9//8 => 600000000000 the maximum, 8, is less
		A @ASG,T X.,F/9999/POS => 400001000000 a reserve of 639936 tracks
		A @ASG,T => 600000000000 the file name is missing
		A @ASG,AC X. => 400000400000 options A and C exclude each other
		A @ASG,CD X. => 400000400000
		A @ASG,T X.,T,TOOLONG => 400004000000 the reel number "TOOLONG"
		A @ASG,TE X.,8C9 => 400000400000 nine-track tape has odd parity
		A @ASG,A X. => 400010000000 A*X is not catalogued
		A @USE Q*X,Y => 600000000000 the use name
		A @QUAL A+B => 600000000000 the qualifier`,
	"temporary files": `
		A @ASG X.
		A @ASG,AX X. => 100000000000 A*X is already assigned
		A @ASG,C X. => 500000000000 A*X is already assigned as a temporary file
		A @ASG,T Q*X. => 004000000000 another file named X
		A is X => A*X
		A @FREE X.
		A is X => Q*X
		A @FREE X.
		A @FREE X. => 100000000000 A*X is not assigned
		A @ASG,TI BRIEF.
		A program
		A is BRIEF`,
	"how a run ends": `
		A @ASG,C C.
		A @ASG,U U.
		A @CAT D.
		A @CAT K.
		A @ASG,AD D.
		A @ASG,K K.
		A error
		A @ASG,A C. => 400010000000
		A @ASG,A K. => 400010000000
		A @ASG,A U.
		A @ASG,AD D.
		A @ASG,C I.
		A @FREE,I I.
		A @FREE,D U.
		A fin
		A @ASG,A D. => 400010000000
		A @ASG,A I. => 400010000000
		A @ASG,A U. => 400010000000`,
	"keys and modes": `
		A @CAT,P S/R/W.
		A @CAT,P S. => 440000000000 A*S(1) is already catalogued
		A @ASG,A S/X/W. => 401000000000 the read key of A*S(1) is wrong
		A @ASG,A S/R/X. => 400400000000 the write key
		A @ASG,AD S/R. => 400200000000 A*S(1) cannot be deleted without its keys
		A @ASG,A S. => 000300000000 A*S(1) needs its read key
		A @FREE,D S. => 400300000000
		A @ASG,A S/R/W. => 100000000000
		A @FREE,D S.
		A @CAT,R RO.
		A @ASG,A RO/R/W. => 400060000000
		A @ASG,A RO.,T => 420000000000 A*RO(1) is catalogued on equipment F, not T
		A @ASG,A RO. => 000000004000 A*RO(1) is read-only
		B @ASG,A A*RO. => 400000020000 A*RO(1) is private to project A
		A @CAT,PW WO.
		B @ASG,A A*WO. => 000000002000`,
	"use names and qualifiers": `
		A @QUAL Q
		A @USE ONE,*F
		A @USE TWO,ONE
		A is TWO
		A @ASG,T TWO.
		A is ONE => Q*F
		A @FREE,AX ONE
		A is ONE
		A @FREE,R TWO
		A is F
		A @ASG,T TWO.
		A @USE,I BRIEF,TWO
		A @FREE,B TWO
		A is BRIEF => Q*F
		A program
		A is BRIEF
		A @USE LAST,F
		A @FREE,B LAST
		A is F
		A @QUAL
		A @ASG,T *G.
		A is G => A*G`,
	"F-cycles": `
		A @CAT F(998).
		A @CAT F(+1).
		A @ASG,C F(+1).
		A is F => A*F(1)
		A2 @ASG,A F.
		A2 is F => A*F(999)
		A2 @ASG,C F(+1). => held 400000200000
		A fin
		A @USE OLD,F(-2)
		A @ASG,A OLD.
		A is OLD => A*F(998)
		A @ASG,A F(998). => 100000000000
		A @ASG,A F(-3). => 400010000000
		A @ASG,C F(+2). => 400000000040
		A @ASG,C F(500). => 400000000040 F-cycle 500 is too far
		A @CAT G(-1). => 400000000040`,
	"exclusive use": `
		A @CAT,P X.
		A @CAT,P Y.
		A @ASG,AX X.
		B @ASG,AX A*Y.
		B @ASG,AZ A*X. => 400000200000 run A has exclusive use of A*X(1)
		B @ASG,A A*X. => held 400000200000
		A @ASG,A Y. => 400000200000 run B has exclusive use of A*Y(1), and the runs would wait for each other
		A @FREE,X X.
		B @ASG,A A*X. => 000000100000 run A also has A*X(1)
		C @ASG,AX A*X. => held 400000100000`,
	"tapes": `
		A @ASG,T ONE.,T,R1/R2
		A @ASG,T TWO.,T,R2 => 400001000000 reel R2 is in use as A*ONE
		B @ASG,T TWO.,T,R1 => held 400001000000
		A @MODE,LE ONE.
		A @MODE,LH ONE. => 400000400000
		A @MODE,L TPF$. => 420000000000
		A @MODE,L NONE. => 500000000000
		A fin
		B @ASG,C TWO.,T,R1
		B @FREE TWO.
		B @ASG,A TWO.,F => 420000010000`,
}

func TestStatements(t *testing.T) {
	for name, text := range scripts {
		t.Run(name, func(t *testing.T) { newBench(t, Config{}).script(text) })
	}
}

func TestOnly32CyclesAreKept(t *testing.T) {
	b := newBench(t, Config{})
	b.script(strings.Repeat("A @CAT F(+1).\n", 40))
	if d := b.Directory(); len(d) != MaxCycles || d[0].Cycle() != 40 || d[31].Cycle() != 9 {
		t.Errorf("the directory is %v", d)
	}
}

func TestHeldRunIsWokenByARelease(t *testing.T) {
	b, woken := newBench(t, Config{}), false
	b.script("A @ASG,CP X.\nB @ASG,A A*X. => held")
	b.run("B").whenReleased(func() { woken = true })
	if b.drain(); woken {
		t.Error("woken too soon")
	}
	b.script("A @FREE X.")
	if b.drain(); !woken {
		t.Error("not woken")
	}
}

func TestImplicitAssignmentLastsOneStep(t *testing.T) {
	b := newBench(t, Config{})
	b.script("A @CAT X.")
	r := b.run("A")
	f, err := r.File(control.FileName{File: "X"})
	if err != nil {
		t.Fatal(err)
	}
	f.Hold()
	r.EndStep()
	b.script("A is X => A*X(1)")
	f.Release()
	r.EndStep()
	b.script("A is X")
}

func TestTapeUnitsRunOut(t *testing.T) {
	b := newBench(t, Config{})
	for unit := range tapeUnits - 1 {
		if err := b.SetDown(unitPlace(unit), true); err != nil {
			t.Fatal(err)
		}
	}
	b.script(`
		A @ASG,T ONE.,T
		A @ASG,T TWO.,T => 400001000000 all 16 tape units are in use or down
		B @ASG,T TWO.,T => held`)
	if b.console[0] != "LOAD SCRTCH 04/15 ONE -1 A" || b.SetDown("04/16", true) == nil {
		t.Errorf("the console has %q, or there is a unit 16", b.console)
	}
}

func TestItem(t *testing.T) {
	b := newBench(t, Config{})
	b.script("A @CAT F(7)/R/W.,F4/2/POS/3\nA @ASG,AX F/R. => 0002\nA @ASG,TME T.,6C,R1/R2")
	want := append(fieldata.Pack("F           A           "), 0o325001000007, 0o000200000004, 0o000002000003, 0o000000000001, 0, 0, 0)
	if got := b.run("A").Internal("F").Item(); !slices.Equal(got, want) {
		t.Errorf("got  %v\nwant %v", got, want)
	}
	want = append([]word.Word{0o020001000001, 0o000010020100, 0o020003060000, 4 << 18, 0}, fieldata.Pack("R1    R2    ")...)
	if got := b.run("A").Internal("T").Item()[4:]; !slices.Equal(got, want) {
		t.Errorf("got  %v\nwant %v", got, want)
	}
}

func TestFinishedRunsGiveTheirSpaceBack(t *testing.T) {
	b := newBench(t, Config{})
	before, _ := b.Report()
	b.script("A @ASG,T FAST.,F4///2000")
	if err := b.run("A").Internal("FAST").WriteAt(make([]word.Word, 900*track.Words), 0); err != nil {
		t.Fatal(err)
	}
	if fast, slower := b.drums[fh432], b.drums[fh1782]; fast.Available() != 0 || slower.Tracks()-slower.Available() != 900-fast.Tracks() {
		t.Error("the file did not spill from the FH-432 to the FH-1782")
	}
	b.script("A fin")
	if after, _ := b.Report(); !slices.Equal(before, after) {
		t.Errorf("before: %q\nafter: %q", before, after)
	}
}

func openSite(t *testing.T, dir string) *bench {
	s, err := site.Open(dir)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = s.Close() })
	return newBench(t, Config{Site: s})
}

// The site is closed without a word to the System, as a crash would leave it.
func TestSiteHoldsWhatWasFreedAndDisablesWhatIsDamaged(t *testing.T) {
	dir, marker := t.TempDir(), []word.Word{0x414243444, 0x546474849} // ABCDEFGHI in the database
	b := openSite(t, dir)
	b.script("A @ASG,C FREED.\nA @ASG,U OPEN.\nA @CAT GONE.\nA @ASG,A GONE.\nA @FREE,D GONE.")
	if err := b.run("A").Internal("FREED").WriteAt(marker, 0); err != nil {
		t.Fatal(err)
	}
	b.script("A @FREE FREED.")
	_ = b.Site.Close()

	b = openSite(t, dir)
	b.script("A @ASG,A OPEN. => 400010000000\nA @ASG,A GONE. => 400010000000\nA @ASG,A FREED.")
	got := make([]word.Word, 2)
	if err := b.run("A").Internal("FREED").ReadAt(got, 0); err != nil || !slices.Equal(got, marker) {
		t.Errorf("read %v, %v", got, err)
	}
	_ = b.Site.Close()

	path := filepath.Join(dir, "site.db")
	data, err := os.ReadFile(path)
	if err := errors.Join(err, os.WriteFile(path, bytes.ReplaceAll(data, []byte("ABCDEFGHI"), []byte("ABCDEFGHJ")), 0o666)); err != nil {
		t.Fatal(err)
	}
	b = openSite(t, dir)
	b.script("A @ASG,A FREED. => 400000000200 A*FREED(1) is disabled\nA @ASG,AQ FREED. => 000000000200")
	if err := b.run("A").Internal("FREED").Change(func(e *site.Entry) { e.Disabled = false }); err != nil {
		t.Fatal(err)
	}
	b.script("A fin\nA @ASG,A FREED.")
}

// FuzzStatements gives two runs any statements, and checks that nothing is left in use when they end.
func FuzzStatements(f *testing.F) {
	f.Add("@ASG,C X(+1)/R/W.,F/1/POS/2\n@ASG,AX A*X.\n@USE Y,X\n@ASG,U T.,T,R1/SCRTCH\n@FREE,DB Y")
	f.Fuzz(func(t *testing.T, text string) {
		b := newBench(t, Config{})
		for n, line := range strings.Split(text, "\n") {
			if s, err := control.Parse(line); err == nil {
				if result := b.run([]string{"A", "A2"}[n%2]).Obey(s); (result.Status == 0) != (result.Cause == "") {
					t.Errorf("%s gives %v with the cause %q", line, result.Status, result.Cause)
				}
			}
		}
		b.script("A fin\nA2 error")
		if _, tapes := b.Report(); len(tapes)+len(b.onUnit) > 0 {
			t.Errorf("still mounted: %q", tapes)
		}
	})
}
