package exec8

import (
	"errors"
	"fmt"
	"strings"
	"time"

	"u1108/cpu"
	"u1108/cpu/word"
	"u1108/exec8/internal/backlog"
	"u1108/exec8/internal/control"
	"u1108/exec8/internal/dispatch"
	"u1108/exec8/internal/dump"
	"u1108/exec8/internal/facility"
	"u1108/exec8/internal/runstream"
	"u1108/exec8/internal/symbiont"
	"u1108/exec8/internal/task"
	"u1108/exec8/processor"
)

const (
	statementTime = 2 * cpu.Millisecond // the Exec's work on a control statement
	maxNotes      = 1000                // console and log messages in a summary
)

// run is everything from @RUN to @FIN.
type run struct {
	m        *Machine
	job      *job
	serial   int
	card     control.RunCard
	id       string    // card.ID, altered if that was in use
	bare     *Bare     // nil unless the run wraps a source program
	terminal *Terminal // nil unless it is a demand run

	// While it waits.
	deck       *symbiont.Deck
	entry      *backlog.Entry[*run]
	holds      backlog.Hold // before it has an entry
	startAlarm *cpu.Event
	successor  *run // the next in the deck, if that has option S

	// While it is open.
	task         *task.Task
	files        *facility.Run
	input        *runstream.Stream
	statement    runstream.Card                // the one in hand
	previous     string                        // the command before it
	skipping     func(*control.Statement) bool // set by @JUMP and @TEST; true for the statement at which skipping ends
	echoAdded    bool                          // @ADD,L in a demand run
	abandoned    bool                          // a statement has been passed over in error mode
	condition    control.Condition
	program      *program
	pct          []word.Word         // the control table, once it has been asked for
	corpse       *dump.Corpse        // of the last program, for @PMD
	corpseLost   bool                // DIAG$ could not take it
	translated   map[string][]string // sources by relocatable, while a tracer is set
	untranslated string              // an element that failed to translate, and must not be collected
	output

	errorMode bool     // only a few statements are still obeyed
	aborted   *refusal // none is
	finished  bool
	failed    bool

	account          dispatch.Account
	opened           time.Time
	steps, cardsRead int
	notes            []string
	outstanding      int // the run itself, and its queued files
}

// refusal is an error in the Exec's own words, with a plain line that gives the cause.
type refusal struct {
	message, cause string
}

func (e *refusal) Error() string { return e.message + ": " + e.cause }

var (
	// errReported is the error of a step that has printed its own.
	errReported = errors.New("the step ended in error")
	// errProgram is that of a program, which has set the condition word as well.
	errProgram = fmt.Errorf("a program: %w", errReported)
)

func (r *run) begin() {
	r.m.open = append(r.m.open, r)
	r.opened = r.m.Now()
	r.files = r.m.facilities.Open(facility.Identity{RunID: r.id, Account: r.card.Account, Project: r.card.Project, Demand: r.terminal != nil})
	r.openOutput()
	r.setTimeLimit()
	r.task = r.m.tasks.Start(func() {
		r.announce("START")
		for !r.finished && r.aborted == nil {
			r.step()
		}
		r.end()
	})
}

// announce tells the console of a run's start or end.
func (r *run) announce(text string) {
	if r.bare == nil {
		r.m.say(r.id, text)
	}
}

// step reads and obeys one statement.
func (r *run) step() {
	s, err := r.nextStatement(r.passesOver)
	if s == nil {
		r.finished = true
		return
	}
	if err == nil {
		err = statementFor(s.Command).obey(r, s)
	} else {
		err = &refusal{"CONTROL STATEMENT SYNTAX ERROR", err.Error()}
	}
	r.previous = s.Command
	r.steps++
	r.files.EndStep()
	r.work(statementTime)
	if err != nil {
		r.fail(err)
	}
}

// passesOver reports whether error mode keeps a statement from being obeyed.
func (r *run) passesOver(s *control.Statement) bool {
	if !r.errorMode || statementFor(s.Command).afterError {
		return false
	}
	if !r.abandoned {
		r.abandoned = true
		r.print(2, "RUNSTREAM ANALYSIS TERMINATED")
	}
	return true
}

// work charges for the Exec's time, and waits for it and for the drums.
func (r *run) work(d cpu.Time) {
	r.account.Charge(d)
	r.m.sleep(d)
	r.settle()
}

func (r *run) settle() {
	r.m.tasks.Wait(r.files.Settle)
	if r.deck != nil {
		r.m.tasks.Wait(r.deck.Settle)
	}
	r.settleOutput()
}

// fail prints an error, and puts a batch run in error mode unless @SETC,I has forbidden that.
func (r *run) fail(err error) {
	if r.aborted != nil {
		return
	}
	r.explain(err)
	if !errors.Is(err, errProgram) {
		r.condition.SetOutcome(control.LastInError)
	}
	if r.terminal != nil {
		r.input.DropAdded()
	} else if r.condition&control.ErrorsInhibited == 0 {
		r.errorMode, r.failed = true, true
	}
}

// explain prints the Exec's message and the cause under it, and tells the host.
func (r *run) explain(err error) {
	var own *refusal
	var rejected *facility.Refusal
	var f *fault
	switch {
	case errors.Is(err, errReported):
	case errors.As(err, &own):
		r.complain(own.message, own.cause)
	case errors.As(err, &rejected):
		r.complain(rejected.Lines()[0], rejected.Cause)
	case errors.As(err, &f):
		r.complain(f.title(), f.cause)
	default:
		r.complain("ERROR IN @"+r.statement.Command(), err.Error())
	}
}

func (r *run) complain(message, cause string) {
	r.print(1, message)
	r.print(1, "  "+cause)
	r.report(processor.Diagnostic{Card: r.statement.Card, Message: strings.Join(strings.Fields(message), " ") + ": " + cause})
}

// report passes a diagnostic to the host, unless a terminal has shown it already.
func (r *run) report(d processor.Diagnostic) {
	if r.terminal == nil {
		r.m.config.Report(d)
	}
}

// abort ends the run at once. It may be called from anywhere.
func (r *run) abort(why *refusal) {
	if r.aborted != nil || r.finished {
		return
	}
	r.aborted, r.failed = why, true
	if r.program != nil {
		r.aborted = &refusal{why.message, why.cause + r.program.whereabouts()}
		r.program.halt(control.LastAborted)
	}
	r.task.Wake()
}

// wake makes the run and its activities look again at what they wait for.
func (r *run) wake() {
	r.task.Wake()
	if r.program != nil {
		r.program.wake()
	}
}

// wait is tasks.Wait that gives up if the run is aborted.
func (r *run) wait(start func(done func())) bool {
	return r.m.tasks.WaitUnless(func() bool { return r.aborted != nil }, start)
}

// note keeps a line for the summary.
func (r *run) note(text string) {
	switch {
	case len(r.notes) < maxNotes:
		r.notes = append(r.notes, text)
	case len(r.notes) == maxNotes:
		r.notes = append(r.notes, "FURTHER MESSAGES ARE NOT LISTED")
	}
}

// console shows the operator a message from the run.
func (r *run) console(text string) {
	r.note(r.id + "*" + text)
	r.m.operator.Say(r.id, r.id+"*"+text)
}

// ask waits for the operator's answer. With no operator it aborts the run.
func (r *run) ask(text string) (answer string, ok bool) {
	if !r.m.config.Attended {
		r.console(text)
		r.abort(&refusal{"RUN ABORTED", "there is no operator to answer: " + text})
		return "", false
	}
	r.note(r.id + "*" + text)
	var withdraw func()
	defer func() { withdraw() }()
	ok = r.wait(func(done func()) {
		withdraw = r.m.operator.Ask(r.id, r.id+"*"+text, func(reply string) {
			r.note("  " + reply)
			answer = reply
			done()
		})
	})
	return answer, ok
}

func (r *run) end() {
	r.finished, r.corpse = true, nil
	r.closeDiversions()
	if r.deck != nil && r.deck.Err() != nil {
		r.aborted, r.failed = &refusal{"MASS STORAGE OVERFLOW", "the deck could not be spooled: " + r.deck.Err().Error()}, true
	}
	ending := "FIN"
	if r.aborted != nil {
		r.complain(r.aborted.message, r.aborted.cause)
		ending = "ABORT FIN"
	} else if r.failed {
		ending = "ERROR FIN"
	}
	r.closeAlternates()
	r.finishSyms()
	if err := r.files.End(r.aborted == nil && !r.errorMode); err != nil {
		r.complain("CATALOGUED FILES NOT SAVED", err.Error())
		r.failed, ending = true, "ERROR FIN"
	}
	r.printSummary()
	r.queueOutput()
	r.announce(ending)
	r.m.retire(r)
	if r.terminal != nil {
		r.terminal.runEnded()
	}
}

func (r *run) printSummary() {
	const moment = "15:04:05-Jan 2,2006"
	r.print(4, fmt.Sprintf("RUNID: %-6s    ACCOUNT: %-12s    PROJECT: %s", r.id, r.card.Account, r.card.Project))
	for _, note := range r.notes {
		r.print(1, "  "+note)
	}
	r.print(2, fmt.Sprintf("TIME: %s    IN: %d    OUT: %d    PAGES: %d",
		clockTime(r.account.Total().Duration()), r.cardsRead, r.cardsPunched, max(r.pages, 1)))
	r.print(1, fmt.Sprintf("CPU:  %s    EXEC: %s    I/O: %s",
		clockTime(r.account.Program.Duration()), clockTime(r.account.Exec.Duration()), clockTime(r.files.IOTime())))
	r.print(1, "INITIATION TIME:  "+strings.ToUpper(r.opened.Format(moment)))
	r.print(1, "TERMINATION TIME: "+strings.ToUpper(r.m.Now().Format(moment)))
}

func clockTime(d time.Duration) string {
	return fmt.Sprintf("%02d:%s", d/time.Hour, time.Time{}.Add(d).Format("04:05.000"))
}
