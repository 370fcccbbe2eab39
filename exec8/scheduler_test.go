package exec8_test

import (
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"u1108/exec8"
	"u1108/exec8/processor"
)

func TestBetterPriorityTakesTheProcessor(t *testing.T) {
	r := newRoom(t, exec8.Config{})
	r.submit("@RUN,Z LOW", program(spin(100), exit), "@RUN,A HIGH", program(spin(100), exit))
	r.finish()
	r.expect(&r.console, "LOW START.*HIGH START.*HIGH FIN.*LOW FIN")
}

func TestBacklogOpensByPriorityAndDeadline(t *testing.T) {
	r := newRoom(t, exec8.Config{Attended: true})
	r.Keyin("B 0")
	r.submit("@RUN,Z LAST", "@RUN,B SECOND", "@RUN,B THIRD", "@RUN,Z FIRST,,,/0030")
	r.finish()
	r.Keyin("B 1")
	r.finish()
	r.expect(&r.console, "FIRST FIN\nSECOND START.*THIRD START.*LAST START")
}

func TestBanksLieInDifferentStorageBanks(t *testing.T) {
	r := newRoom(t, exec8.Config{})
	r.submit("@RUN A", program(" LA A0,(1)", dawdles), "@RUN B", program(" LA A0,(1)", dawdles))
	r.Run(10 * time.Second)
	want := []exec8.Extent{
		{"", "EXEC", 0, 0o10000}, {"A", "D", 0o10000, 512}, {"B", "D", 0o11000, 512}, {"B", "I", 0o776000, 512}, {"A", "I", 0o777000, 512},
	}
	if got := r.Status().Core; !slices.Equal(got, want) {
		t.Errorf("core holds %v", got)
	}
}

// Each program fills a word near the top of 150,000, computes, and looks whether it is still there.
func TestProgramsThatDoNotFitTogetherAreSwapped(t *testing.T) {
	r := newRoom(t, exec8.Config{Attended: true})
	for n := range 3 {
		r.submit(fmt.Sprint("@RUN BIG", n), program(
			" LA,U A0,0500000", " ER MCORE$", " LX,U X3,0377777", fmt.Sprintf(" LA,U A6,%d", n+1), " SA A6,0100000,X3",
			spin(250), " TE A6,0100000,X3", " ER ERR$", exit, "$(0)", " + 0"))
	}
	r.finish()
	if len(r.outcomes) != 3 || slices.ContainsFunc(r.outcomes, func(o exec8.Outcome) bool { return o.Failed }) {
		t.Errorf("outcomes %v:\n%s", r.outcomes, &r.printed)
	}
	r.expect(&r.console, "BIG2 START.*BIG0 FIN")
	r.keyin("SS", "SWAPS ([4-9]|\\d\\d)")
}

func TestThreeProcessorsRunThreeProgramsAtOnce(t *testing.T) {
	for cpus, want := range map[int]int{1: 1, 3: 3} {
		r := newRoom(t, exec8.Config{CPUs: cpus})
		for n := range 3 {
			r.submit(fmt.Sprint("@RUN R", n), program("EVER DI,U A0,1", " J EVER"))
		}
		r.Run(4 * time.Second)
		running := 0
		for _, run := range r.Status().Runs {
			if run.State == "RUNNING" {
				running++
			}
		}
		if running != want {
			t.Errorf("%d processors run %d programs", cpus, running)
		}
	}
}

func TestSlicingChangesNothing(t *testing.T) {
	var printouts []string
	for _, slice := range []time.Duration{time.Hour, 1777 * time.Microsecond} {
		r := newRoom(t, exec8.Config{CPUs: 2})
		for n := range 3 {
			r.submit(fmt.Sprint("@RUN R", n), program(spin(45), " ER TIME$", " ER ERR$"))
		}
		for r.Run(slice) != exec8.Idle {
		}
		printouts = append(printouts, r.console.String()+r.printed.String())
	}
	if printouts[0] != printouts[1] {
		t.Errorf("in one slice:\n%s\nin many:\n%s", printouts[0], printouts[1])
	}
}

func TestAbortAllPrintsWhatThereIsAndDropsTheRest(t *testing.T) {
	r := newRoom(t, exec8.Config{})
	job := r.submit("@RUN LOOP", program(" LA A0,(0101,('BEGUN '))", " ER PRINT$", dawdles),
		"@RUN,/S WAITS", "@RUN UNREAD", strings.Repeat("CARD\n", 1000))
	r.Run(4 * time.Second)
	r.AbortAll("the test says so")
	r.finish()
	r.expect(&r.console, "^LOOP START\nLOOP ABORT FIN\n$")
	r.expect(&r.printed, "\nBEGUN\nRUN ABORTED\n  the test says so \\(NAME\\$ was at 00100\\d\\)\nRUNID: LOOP")
	if !r.JobDone(job) || len(r.outcomes) != 3 {
		t.Errorf("outcomes %v", r.outcomes)
	}
}

func TestRunWaitsForAFileThatAnotherHasExclusively(t *testing.T) {
	r := newRoom(t, exec8.Config{})
	r.submit("@RUN OWNER", "@CAT,P F.", "@ASG,AX F.", program(" LA,U A1,9000", " ER TWAIT$", exit), "@RUN WAITER", "@ASG,A F.")
	r.finish()
	r.expect(&r.console, "WAITER START\nOWNER FIN\nWAITER FIN")
}

func TestBareSourceReadsDataOnlyWhenAsked(t *testing.T) {
	r := newRoom(t, exec8.Config{})
	asked := 0
	bare := &exec8.Bare{Command: "ASM", Data: func() (card processor.Card, ok bool) {
		asked++
		return processor.Card{Text: "@FIN"}, true
	}}
	r.Submit(exec8.Job{Bare: bare, Cards: cards(strings.Join([]string{
		"START LA 12,(0,CARD)", " ER READ$", " LA 12,(0101,CARD)", " ER PRINT$",
		" LA,14 12,OTHER", " ER PRNTA$", exit, "CARD RES 14", "OTHER + 0101,CARD", " 'SECOND      '", " END START"}, "\n"))})
	r.finish()
	r.expect(&r.printed, "^@FIN\n@FIN\n$")
	if asked != 1 || r.console.Len() > 0 {
		t.Errorf("%d cards were asked for; the console shows %q", asked, &r.console)
	}
}

func TestFollowingSourcesRunInOrder(t *testing.T) {
	source := func(wait int, text string) exec8.Job {
		return exec8.Job{Bare: &exec8.Bare{Command: "ASM"}, Cards: cards(fmt.Sprintf(
			"START LA,14 13,%d\n ER TWAIT$\n LA 12,(0101,('%-6s'))\n ER PRINT$\n ER EXIT$\n END START", wait, text))}
	}
	r, job := newRoom(t, exec8.Config{}), source(9000, "SLOW")
	job.Following = []exec8.Job{source(0, "QUICK")}
	r.Submit(job)
	r.finish()
	r.expect(&r.printed, "^SLOW\nQUICK\n$")
}

func TestEndlessPrintingIsStopped(t *testing.T) {
	r := newRoom(t, exec8.Config{})
	r.submit("@RUN FLOOD", program("EVER LA A0,(0777700,0)", " ER PRINT$", " J EVER"))
	r.finish()
	r.expect(&r.printed, "MAX PAGES\n  no run may have more than 50000 pages.*PAGES: 5000\\d\n")
}

func TestEndlessPrintingOfABareSourceIsStopped(t *testing.T) {
	lines, cause := 0, ""
	m, err := exec8.New(exec8.Config{Printer: func(exec8.Line) { lines++ }, Report: func(d processor.Diagnostic) { cause = d.Message }})
	if err != nil {
		t.Fatal(err)
	}
	m.Submit(exec8.Job{Bare: &exec8.Bare{Command: "ASM"}, Cards: cards("EVER LA 12,(0100,0)\n ER PRINT$\n J EVER\n END EVER")})
	if state := m.Run(time.Hour); state != exec8.Idle || lines != 600_001 || !strings.HasPrefix(cause, "MAX PAGES") || m.Close() != nil {
		t.Errorf("state %d after %d lines: %s", state, lines, cause)
	}
}

func manyRuns(n int) exec8.Job {
	return exec8.Job{Cards: cards(strings.Repeat("@RUN SAME\n"+program(exit)+"\n@FIN\n", n))}
}

func manyCards(n int) exec8.Job {
	reader := program("NEXT LA A0,(DONE,CARD)", " ER READ$", " LA A0,(0102,CARD)", " ER PRINT$", " J NEXT", "DONE"+exit, "CARD RES 14")
	return exec8.Job{Cards: cards("@RUN LONG\n" + reader + strings.Repeat("\nA DATA CARD", n))}
}

func heapInUse() int {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return int(stats.HeapAlloc)
}

func TestFinishedRunsHoldNothing(t *testing.T) {
	m, err := exec8.New(exec8.Config{})
	if err != nil {
		t.Fatal(err)
	}
	const runs = 200
	var heap [2]int
	for i := range heap {
		m.Submit(manyRuns(runs))
		m.Run(100 * time.Hour)
		heap[i] = heapInUse()
	}
	if kept := (heap[1] - heap[0]) / runs; kept > 200 {
		t.Errorf("each run leaves %d bytes behind", kept)
	}
	if err := m.Close(); err != nil {
		t.Error(err)
	}
}

// BenchmarkScaling shows that a run or a card costs the same in a deck ten times as long.
func BenchmarkScaling(b *testing.B) {
	for _, c := range []struct {
		unit  string
		job   func(int) exec8.Job
		count int
	}{{"run", manyRuns, 500}, {"run", manyRuns, 5000}, {"card", manyCards, 20_000}, {"card", manyCards, 200_000}} {
		b.Run(fmt.Sprintf("%d-%ss", c.count, c.unit), func(b *testing.B) {
			job := c.job(c.count)
			for b.Loop() {
				m, _ := exec8.New(exec8.Config{})
				if m.Submit(job); m.Run(1000*time.Hour) != exec8.Idle || m.Close() != nil {
					b.Fatal("the deck did not finish")
				}
			}
			b.ReportMetric(float64(b.Elapsed().Microseconds())/float64(b.N*c.count), "µs/"+c.unit)
		})
	}
}
