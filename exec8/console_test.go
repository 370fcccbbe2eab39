package exec8_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"u1108/cpu/isa"
	"u1108/exec8"
)

func TestOperatorAnswersQuestions(t *testing.T) {
	r := newRoom(t, exec8.Config{Attended: true})
	r.submit("@RUN ASKS", "@MSG,W READY?", program(
		" LA,U A0,ASK", " ER COM$", " LA A0,(0101,ANSWER)", " ER PRINT$", exit,
		"ASK + 0", " + 4,('NAME  ')", " + 3,ANSWER", "ANSWER + 0"), "@MSG,W AGAIN?")
	r.finish()
	r.expect(&r.console, `0-ASKS\*MSG: READY\? - WAIT\n$`)
	if s := r.Status(); len(s.Questions) != 1 || s.Runs[0].State != "OPERATOR" {
		t.Errorf("status %+v", s)
	}
	for _, answer := range []string{"0 what", "0 go", "0 Grace", "0 X"} {
		r.Keyin(answer)
		r.finish()
	}
	r.expect(&r.console, `^0-ASKS\*MSG: READY.*0-ASKS\*NAME\n0-ASKS\*MSG: AGAIN.*ASKS ABORT FIN`)
	r.expect(&r.printed, "\nGRA\n.*answered X")
}

func TestKeyinsActOnOpenRuns(t *testing.T) {
	r := newRoom(t, exec8.Config{Attended: true})
	r.submit("@RUN ONE", program(dawdles), "@PMD", "@RUN TWO", program(dawdles), "@PMD",
		"@RUN SLEEPS", program(" ER II$", exit),
		"@RUN TRAPS", program(" LA A0,(020000,TRAP)", " ER IALL$", "EVER J EVER", "TRAP RES 2", exit))
	r.Run(5 * time.Second)
	r.keyin("t", "ONE +M WAITING +00:00:00.* @XQT\nTWO .*TRAPS +M (RUNNING|READY)")
	r.keyin("II ONE", "KEY ER - ONE HAS NOT ASKED")
	r.keyin("RM ONE", "KEY ER - ONE IS OPEN")
	r.keyin("X ONE", "ONE - ABORT")
	r.keyin("E TWO", "TWO - ERROR")
	r.keyin("II SLEEPS", "^$")
	r.keyin("II TRAPS", "^$")
	r.finish()
	for _, want := range []string{"ONE ABORT FIN", "TWO ERROR FIN", "SLEEPS FIN", "TRAPS FIN"} {
		if !strings.Contains(r.console.String(), want) {
			t.Errorf("no %s in %s", want, &r.console)
		}
	}
	if n := strings.Count(r.printed.String(), "ELEMENT MAIN $(1)"); n != 1 {
		t.Errorf("%d dumps; only the run that ended in error may have one", n)
	}
}

func TestKeyinsActOnTheBacklog(t *testing.T) {
	r := newRoom(t, exec8.Config{Attended: true})
	r.keyin("CS H", "BACKLOG HELD")
	r.submit("@RUN A", "@RUN B", "@RUN C", "@RUN D", "@RUN,/S E")
	r.finish()
	r.keyin("BL", "^A +M HELD.*\nE +M HELD")
	r.keyin("CS B*PC", "B +C HELD")
	r.keyin("CS C*S0130", "C +M")
	r.keyin("CS H A", "A +M HELD")
	r.keyin("RM D", "D REMOVED")
	r.keyin("CS A", "RELEASED\n")
	r.keyin("RC C", "START TIME")
	r.finish()
	r.expect(&r.console, "^B START\nE START\n.*C START\nC FIN\n$")
	r.expect(&r.printed, "RUNID: C .*INITIATION TIME:  01:30:00")
	r.keyin("CS ALL", "RELEASED")
	r.finish()
	r.expect(&r.console, "A FIN")
}

func TestKeyinsReplyOrRefuse(t *testing.T) {
	r := newRoom(t, exec8.Config{Attended: true})
	for _, c := range [][2]string{
		{"D 070476", "^TIME 00:00:00 DATE 070476"}, {"D 999999", "KEY ER"}, {"B", "LIMIT 8"}, {"B X", "KEY ER"},
		{"SS", "IDLE 100%\nOPENBCH 0"}, {"FS", "NO TAPE"}, {"MS", "FASTRAND"}, {"LG NOTE", "LOG: NOTE"},
		{"DN 04/00", "DOWN"}, {"RV 04/01", "DOWN"}, {"UP 04/00", "UP"}, {"DN 99/99", "KEY ER"},
		{"SQ", "NO OUTPUT"}, {"SM PR9 S", "KEY ER"}, {"SV", "NOT IMPLEMENTED"}, {"TM T1 HELLO", "KEY ER"},
		{"X GHOST", "KEY ER"}, {"3 GO", "KEY ER"}, {"CS", "KEY ER"}, {"ST", "KEY ER"},
	} {
		r.keyin(c[0], c[1])
	}
	r.submit("@RUN FILES,,SYS$", "@CAT,P RUN$.", "@ELT,ID RUN$.NIGHT", "@RUN NIGHT", "@END")
	r.finish()
	r.Keyin("ST NIGHT,,OWL")
	r.finish()
	r.expect(&r.console, "OWL FIN")
}

func TestOperatorControlsThePrinter(t *testing.T) {
	r := newRoom(t, exec8.Config{Attended: true})
	pages := program(" LX,U X1,9", "PAGE LA A0,(0777701,TEXT)", " ER PRINT$", " LA,S6 A0,TEXT", " AA,U A0,1", " SA,S6 A0,TEXT",
		" JGD X1,PAGE", exit, "TEXT 'PAGE 0'")
	printUntil := func(text string) {
		for !strings.Contains(r.printed.String(), text) && r.Run(10*time.Millisecond) == exec8.Busy {
		}
	}
	r.Keyin("SM PR1 L")
	r.submit("@RUN LONG", pages, "@RUN,/S NEXT", "@RUN,/S UNSEEN")
	r.finish()
	r.keyin("SQ", "PR1 LONG\nPR1 NEXT\nPR1 UNSEEN")
	r.keyin("SX UNSEEN", "1 FILES")
	r.Keyin("SM PR1 I")
	printUntil("PAGE 3")
	r.Keyin("SM PR1 S")
	r.finish()
	r.Keyin("SM PR1 R2")
	printUntil("PAGE 5")
	r.Keyin("SM PR1 Q")
	r.expect(&r.printed, "PAGE 4\n.*PAGE 3\nPAGE 4\nPAGE 5")
	printUntil("PAGE 1")
	r.Keyin("SM PR1 E")
	r.finish()
	r.expect(&r.printed, "RUNID: NEXT.*RUN-ID LONG.*PAGE [12]\n$")
	if len(r.outcomes) != 3 {
		t.Errorf("outcomes %v", r.outcomes)
	}
}

type teletype struct {
	*exec8.Terminal
	paper strings.Builder
}

func (r *room) connect(name string) *teletype {
	t := &teletype{}
	t.Terminal = r.Connect(name, func(o exec8.TerminalOutput) {
		switch {
		case o.Prompt:
			t.paper.WriteString(">")
		case o.Hangup:
			t.paper.WriteString("(hangup)")
		default:
			fmt.Fprintln(&t.paper, o.Text)
		}
	})
	return t
}

func (t *teletype) typeLines(lines ...string) {
	for _, card := range cards(strings.Join(lines, "\n")) {
		t.Type(card.Text)
	}
}

func TestDemandSession(t *testing.T) {
	r := newRoom(t, exec8.Config{})
	tty, other := r.connect("T1"), r.connect("T2")
	tty.typeLines("SITE01", "hello", "@run me,,,S1", program(" LA A0,(0,CARD)", " ER READ$", " LA A0,(0101,CARD)", " ER PRINT$", "EVER J EVER", "CARD RES 14"))
	r.finish()
	r.expect(&tty.paper, `^\*UNIVAC 1108 .*>>\*NO RUN ACTIVE\*\n>DATE: 010170 .*>$`)
	tty.Type("typed")
	r.Run(2 * time.Second)
	tty.Type("@@x")
	r.finish()
	r.expect(&tty.paper, `^TYPED\nSYSTEM WARNING - MAX TIME\n.*\*EXECUTION TERMINATED\*\n>$`)
	tty.typeLines("@@TM T2 HI", "@@MSG HELP", "@@LOG NOTED", "@@CQUE", "@@WHAT", "@FIN")
	r.Keyin("TB CLOSING")
	r.finish()
	r.expect(&other.paper, `\*TM\* T1: HI\n>\*TB\* CLOSING\n>$`)
	r.expect(&tty.paper, `PROCESSING COMPLETE.*@@ ERROR.*RUNID: ME .*LOG: NOTED.*>$`)
	r.expect(&r.console, `T1\*MSG: HELP.*ME FIN`)
	tty.Type("@@TERM")
	r.expect(&tty.paper, `^\*TERMINAL INACTIVE\*\n\(hangup\)$`)
}

func TestStalledTerminalHoldsUpNoOneElse(t *testing.T) {
	r := newRoom(t, exec8.Config{})
	tty := r.connect("T1")
	tty.typeLines(program("EVER LA A0,(0101,('MORE  '))", " ER PRINT$", " J EVER"))
	r.Run(2 * time.Second)
	tty.Pause(true)
	r.submit("@RUN BATCH", program(spin(3), exit))
	r.finish()
	r.expect(&r.console, "BATCH FIN")
	typed := 0
	for typed < 5000 && tty.Type("FLOOD") {
		typed++
	}
	tty.Hangup()
	r.finish()
	r.expect(&r.console, "RUN000 ABORT FIN")
	if typed != 1000 || len(r.Status().Runs) != 0 {
		t.Errorf("%d lines were queued; open runs: %v", typed, r.Status().Runs)
	}
}

func TestLoopingTerminalSharesTheProcessorWithBatch(t *testing.T) {
	r := newRoom(t, exec8.Config{})
	r.connect("T1").typeLines(program("EVER J EVER"))
	r.submit("@RUN BATCH", program(spin(20), exit))
	r.Run(5 * time.Second)
	r.expect(&r.console, "BATCH FIN")
}

func TestTracerStopsChangesAndSeesFaults(t *testing.T) {
	r := newRoom(t, exec8.Config{})
	var seen []string
	var probe exec8.Probe
	r.Trace(func(p exec8.Probe) bool {
		seen, probe = append(seen, fmt.Sprintf("%o", p.P())), p
		return p.First() || p.Fault() != ""
	})
	r.submit("@RUN BUG", program(" JNZ A1,$+2", exit, " + 0"))
	if r.Run(time.Hour) != exec8.Stopped || probe.RunID() != "BUG" || probe.Source("MAIN")[2] != "START NOP" || probe.Parts()[0].Name != "MAIN" {
		t.Fatalf("no stop at the first instruction, after %v", seen)
	}
	probe.SetRegister(isa.A0+1, 5)
	if _, ok := probe.Load(0o300000); ok || probe.Store(0o300000, 1) {
		t.Error("the probe reaches outside the program")
	}
	if r.Run(time.Hour) != exec8.Stopped || !strings.Contains(probe.Fault(), "IOPR") || probe.Register(isa.A0+1) != 5 {
		t.Fatalf("no stop at the fault, after %v", seen)
	}
	r.finish()
	if got := strings.Join(seen, " "); got != "1000 1001 1003 1004" || !r.outcomes[0].Failed {
		t.Errorf("saw %s; outcomes %v", got, r.outcomes)
	}
}
