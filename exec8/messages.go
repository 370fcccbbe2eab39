package exec8

import (
	"fmt"
	"strings"
	"time"

	"u1108/exec8/internal/control"
)

// What a run tells the operator and its log, and the summary that repeats it.

const (
	maxConsoleText = 50
	maxLogText     = 132
	maxNotes       = 1000 // console and log messages in a summary
)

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

// message obeys @MSG.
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

// log obeys @LOG.
func (r *run) log(s *control.Statement) error {
	r.note(fmt.Sprintf("LOG: %.*s", maxLogText, s.Text))
	return nil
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
