package exec8

import (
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
)

// statementTime is the Exec's work on a control statement.
const statementTime = 2 * cpu.Millisecond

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

func (r *run) begin() {
	r.m.open = append(r.m.open, r)
	r.opened = r.m.Now()
	r.openFiles()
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
