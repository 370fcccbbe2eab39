package exec8

import (
	"slices"
	"strings"

	"u1108/exec8/internal/control"
	"u1108/exec8/internal/runstream"
	"u1108/exec8/internal/symbiont"
	"u1108/exec8/processor"
	"u1108/images/deck"
)

const (
	maxTypeAhead  = 1000 // lines
	maxBlankLines = 3    // a terminal has no pages to fill
)

// TerminalOutput is one line for a terminal, or a signal to it.
type TerminalOutput struct {
	Text   string
	Prompt bool // show > now: input is wanted
	Hangup bool // the Exec has ended the session
}

// Terminal is a demand terminal. Each run made at it is a job of its own.
type Terminal struct {
	m      *Machine
	name   string
	output func(TerminalOutput)
	run    *run

	typed      []string
	greeted    bool // the first line, which may be a site-id, has been seen
	waiting    bool // the prompt is showing
	paused     bool
	inputEnded bool
	gone       bool
	skip       int  // lines of output still to be dropped, by @@SKIP
	muted      bool // by @@X O, until input is next wanted or taken
}

// Connect attaches a terminal and signs on to it.
func (m *Machine) Connect(name string, output func(TerminalOutput)) *Terminal {
	t := &Terminal{m: m, name: name, output: output}
	m.terminals = append(m.terminals, t)
	t.show("*" + systemName + "*")
	t.attend()
	return t
}

// Type enters a line. It returns false, and takes nothing, if too many are queued already.
func (t *Terminal) Type(line string) bool {
	line = deck.Clean(line)
	transparent, isTransparent := strings.CutPrefix(line, "@@")
	if !isTransparent && len(t.typed) >= maxTypeAhead {
		return false
	}
	t.waiting = false
	if isTransparent {
		t.obeyAtOnce(transparent)
	} else {
		t.typed = append(t.typed, line)
	}
	t.attend()
	return true
}

// Pause holds the run at its next line of output, or lets it go on.
func (t *Terminal) Pause(paused bool) {
	t.paused = paused
	t.attend()
}

// EndInput says that nothing more will be typed. The session ends when what is queued is done.
func (t *Terminal) EndInput() {
	t.inputEnded, t.waiting = true, false
	t.attend()
}

// Waiting reports whether the prompt is showing.
func (t *Terminal) Waiting() bool { return t.waiting }

// Hangup ends the session. A program that is running is aborted; otherwise the run ends normally.
func (t *Terminal) Hangup() {
	if t.gone {
		return
	}
	t.gone, t.paused, t.typed = true, false, nil
	t.m.terminals = slices.DeleteFunc(t.m.terminals, func(other *Terminal) bool { return other == t })
	if t.run != nil {
		t.run.input.DropAdded()
		if t.run.program != nil {
			t.run.abort(&refusal{"RUN ABORTED", "the terminal has hung up"})
		}
	}
	t.EndInput()
}

func (t *Terminal) dismiss() {
	t.show("*TERMINAL INACTIVE*")
	t.send(TerminalOutput{Hangup: true})
	t.Hangup()
}

// attend passes input to the run, or if there is none looks for the statement that starts one.
func (t *Terminal) attend() {
	for t.run == nil && len(t.typed) > 0 {
		if first := (runstream.Card{Card: processor.Card{Text: t.typed[0]}}); first.IsControl() && first.Command() != "FIN" {
			t.openRun(first.Text)
		} else {
			if t.typed = t.typed[1:]; (t.greeted || first.IsControl()) && first.Text != "" {
				t.show("*NO RUN ACTIVE*")
			}
		}
		t.greeted = true
	}
	switch {
	case t.run != nil:
		t.run.wake()
	case t.gone:
	case t.inputEnded:
		t.dismiss()
	default:
		t.prompt()
	}
}

// openRun starts a run, with defaults if the statement is not @RUN.
func (t *Terminal) openRun(statement string) {
	r := t.m.newRun(t.m.newJob())
	if s, _ := control.Parse(statement); s.Command == "RUN" {
		_ = r.card.Apply(s, 1) // the run reports any error when it obeys the statement
	}
	r.card.Priority, r.card.Deadline = control.DefaultRunCard.Priority, control.Moment{}
	r.terminal, r.input, t.run = t, runstream.New(t.nextLine), r
	t.m.enrol(r)
	r.begin()
}

func (t *Terminal) runEnded() {
	t.run, t.waiting = nil, false
	t.attend()
}

func (t *Terminal) nextLine() (card runstream.Card, ok bool) {
	if len(t.typed) == 0 {
		return card, false
	}
	card.Text, t.typed, t.muted = t.typed[0], t.typed[1:], false
	return card, true
}

// awaitLine blocks until a line has been typed, and returns false if none will be.
func (t *Terminal) awaitLine() bool {
	r := t.run
	t.m.tasks.Until(func() bool {
		over := len(t.typed) > 0 || t.inputEnded || r.aborted != nil
		if !over {
			t.prompt()
		}
		return over
	})
	return len(t.typed) > 0
}

func (t *Terminal) prompt() {
	if !t.waiting {
		t.waiting, t.muted, t.skip = true, false, 0
		t.send(TerminalOutput{Prompt: true})
	}
}

func (t *Terminal) send(output TerminalOutput) {
	if !t.gone {
		t.output(output)
	}
}

// show writes a line. The prompt, if it was showing, has to be given again.
func (t *Terminal) show(text string) {
	t.send(TerminalOutput{Text: text})
	if t.waiting {
		t.send(TerminalOutput{Prompt: true})
	}
}

// print is the terminal's PRINT$.
func (t *Terminal) print(l symbiont.Line) {
	r := t.run
	if t.m.tasks.InTask() {
		t.m.tasks.Until(func() bool { return !t.paused || r.aborted != nil })
	}
	if t.skip > 0 || t.muted {
		t.skip--
		return
	}
	blank := min(l.Advance-1, maxBlankLines)
	if l.NewPage {
		blank = 1
	}
	for range blank {
		t.send(TerminalOutput{})
	}
	t.show(strings.TrimRight(l.Text, " "))
}
