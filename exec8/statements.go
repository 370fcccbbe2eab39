package exec8

import (
	"fmt"
	"slices"
	"strconv"

	"u1108/exec8/internal/control"
	"u1108/exec8/internal/furpur"
	"u1108/exec8/internal/runstream"
	"u1108/exec8/processor"
)

// statement is a row of the table of control statements.
type statement struct {
	obey       func(*run, *control.Statement) error
	advance    int  // lines before its echo
	afterError bool // it is still obeyed in error mode
	csf        bool // a program may submit it by CSF$
	facility   bool // its result is a facility status word
}

const newPage = processor.NewPage

// statements is filled by init, because its functions look statements up in it.
var statements map[string]statement

func init() {
	facility := statement{obey: (*run).obeyFacility, advance: 2, csf: true, facility: true}
	checkpoint := statement{obey: (*run).checkpoint, advance: 2, csf: true}
	statements = map[string]statement{
		"":    {obey: (*run).ignore, advance: 1, afterError: true}, // a comment or a lone label
		"RUN": {obey: (*run).runCard, advance: 1},
		"FIN": {obey: (*run).fin, advance: 2, afterError: true},
		"EOF": {obey: (*run).ignore, advance: 1},
		"END": {obey: (*run).ignore, advance: 1},

		"ASG": facility, "CAT": facility, "FREE": facility, "USE": facility, "QUAL": facility, "MODE": facility,
		"CKPT": checkpoint, "CKPAR": checkpoint, "RSTRT": checkpoint, "RSPAR": checkpoint,

		"ADD":   {obey: (*run).add, advance: 2, afterError: true, csf: true},
		"START": {obey: (*run).start, advance: 2, csf: true},
		"SETC":  {obey: (*run).setCondition, advance: 2, afterError: true},
		"TEST":  {obey: (*run).test, advance: 2, afterError: true},
		"JUMP":  {obey: (*run).jump, advance: 2, afterError: true},

		"HDG":   {obey: (*run).heading, advance: 4},
		"MSG":   {obey: (*run).message, advance: 4},
		"LOG":   {obey: (*run).log, advance: 2, csf: true},
		"BRKPT": {obey: (*run).breakpoint, advance: 4, csf: true},
		"SYM":   {obey: (*run).sym, advance: 2, csf: true},

		"XQT":  {obey: (*run).execute, advance: newPage},
		"PMD":  {obey: (*run).postMortem, advance: 4, afterError: true},
		"ELT":  {obey: (*run).element, advance: newPage},
		"DATA": {obey: (*run).data, advance: newPage},
		"PDP":  {obey: (*run).procedures, advance: newPage},
		"MAP":  {obey: (*run).collect, advance: newPage},
	}
}

// statementFor returns a command's row. One that has none is a processor call.
func statementFor(command string) statement {
	if row, ok := statements[command]; ok {
		return row
	}
	if furpur.Is(command) {
		return statement{obey: (*run).furpur, advance: 4}
	}
	return statement{obey: (*run).callProcessor, advance: newPage}
}

func (r *run) ignore(*control.Statement) error { return nil }

func (r *run) checkpoint(s *control.Statement) error {
	return fmt.Errorf("@%s is not implemented: this system has no checkpoints", s.Command)
}

// runCard only checks @RUN, which took effect when the run was scheduled.
func (r *run) runCard(s *control.Statement) error {
	if r.steps > 0 {
		return &refusal{"RUN ALREADY ACTIVE", "@RUN can only be the first statement of a run; end this one with @FIN, or use @START"}
	}
	card := control.DefaultRunCard
	if err := card.Apply(s, 1); err != nil {
		return err
	}
	if r.id != r.card.ID && r.bare == nil {
		r.print(1, fmt.Sprintf("DUPLICATE RUN-ID %s CHANGED TO %s", r.card.ID, r.id))
	}
	if r.terminal != nil {
		r.print(1, r.m.Now().Format("DATE: 010206      TIME: 150405"))
	}
	return nil
}

func (r *run) fin(*control.Statement) error {
	r.finished = true
	return nil
}

func (r *run) setCondition(s *control.Statement) error { return r.condition.Set(s) }

func (r *run) test(s *control.Statement) error {
	holds, err := r.condition.Test(s)
	if holds {
		r.skipTo(2)
	}
	return err
}

func (r *run) jump(s *control.Statement) error {
	target := string(s.Field(1))
	if n, err := strconv.Atoi(target); err == nil && n > 0 {
		r.skipTo(n)
		return nil
	}
	if !control.IsLabel(target) {
		return fmt.Errorf("@JUMP needs a label or a count of statements from 1, not %q", target)
	}
	r.skipping = func(s *control.Statement) bool {
		if s.Command == "FIN" && !slices.Contains(s.Labels, target) {
			r.print(1, "@JUMP REACHED @FIN WITHOUT FINDING THE LABEL "+target)
		}
		return slices.Contains(s.Labels, target)
	}
	return nil
}

// skipTo goes on with the nth statement from here. Comments, @EOF and @END do not count.
func (r *run) skipTo(n int) {
	r.skipping = func(s *control.Statement) bool {
		if s.Command != "" && s.Command != "EOF" && s.Command != "END" {
			n--
		}
		return n == 0
	}
}

// skips reports whether @JUMP or @TEST passes over a statement. Nothing skips @FIN.
func (r *run) skips(s *control.Statement) bool {
	if r.skipping != nil && (r.skipping(s) || s.Command == "FIN") {
		r.skipping = nil
	}
	return r.skipping != nil
}

const (
	maxConsoleText = 50
	maxLogText     = 132
)

func (r *run) message(s *control.Statement) error {
	text := fmt.Sprintf("MSG: %.*s", maxLogText, s.Text)
	switch {
	case s.Options.Has('N'):
	case !s.Options.Has('W'):
		r.console(text)
	case !r.m.config.Attended:
		r.console(text + " - WAIT - GO")
	default:
		for answer, ok := "", true; ok && answer != "GO"; {
			if answer, ok = r.ask(text + " - WAIT"); answer == "X" {
				r.abort(&refusal{"RUN ABORTED", "the operator answered X to @MSG,W"})
				break
			}
		}
	}
	return nil
}

func (r *run) log(s *control.Statement) error {
	r.note(fmt.Sprintf("LOG: %.*s", maxLogText, s.Text))
	return nil
}

// start obeys @START name,set,runid,account,project,time/deadline,pages/cards,start.
func (r *run) start(s *control.Statement) error {
	name, lines, err := r.storedLines(s)
	if err != nil {
		return err
	}
	var cards []processor.Card
	for i, line := range lines {
		cards = append(cards, processor.Card{Text: line, File: name, Line: i + 1})
	}
	runs, _ := runstream.Split(cards)
	set, card := control.Condition(0), control.DefaultRunCard
	switch {
	case len(runs) == 0 || runs[0][0].Command() != "RUN":
		return fmt.Errorf("%s does not begin with @RUN", name)
	case r.job.started >= maxStarted:
		return fmt.Errorf("one deck may start no more than %d runs", maxStarted)
	case s.Field(2) != "":
		value, err := control.Octal(string(s.Field(2)), 4)
		if err != nil {
			return err
		}
		set.Store("T2", value)
	}
	if err := card.Apply(s, 3); err != nil {
		return err
	}
	if len(runs) > 1 {
		r.print(1, "ONLY THE FIRST RUN OF "+name+" IS STARTED")
	}
	r.job.started++
	started := r.m.newBatchRun(r.job, runs[0])
	_ = started.card.Apply(s, 3) // checked above
	started.condition = set
	started.deck.Spool(r.m.newSpool())
	r.m.schedule(started)
	return nil
}
