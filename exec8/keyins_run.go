package exec8

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"u1108/exec8/internal/backlog"
	"u1108/exec8/internal/control"
	"u1108/images/deck"
)

// The keyins that act on runs and on the backlog.

func onRun(obey func(r *run, rest string) error) func(*Machine, string) error {
	return func(m *Machine, operands string) error {
		id, rest, _ := strings.Cut(operands, "*")
		r := m.runs[id]
		if r == nil {
			return fmt.Errorf("no run is called %q", id)
		}
		return obey(r, rest)
	}
}

func (m *Machine) listRuns(runs []RunStatus, ifNone string) error {
	var lines []string
	for _, r := range runs {
		lines = append(lines, strings.TrimSpace(fmt.Sprintf("%-6s %c %-10s %s %.28s", r.ID, r.Priority, r.State, clockTime(r.Time), r.Statement)))
	}
	return m.replyLines(lines, ifNone)
}

func (r *run) abortByOperator(string) error {
	if r.entry != nil {
		return r.removeByOperator("")
	}
	r.abort(&refusal{"RUN ABORTED", "the operator ended the run with the X keyin"})
	return r.m.reply("%s - ABORT", r.id)
}

func (r *run) errorByOperator(string) error {
	if r.program == nil {
		return fmt.Errorf("%s is not executing a program", r.id)
	}
	r.program.stoppedBy = &refusal{"OPERATOR ERROR TERMINATION", "the operator ended the program with the E keyin"}
	r.program.halt(control.LastInError)
	return r.m.reply("%s - ERROR", r.id)
}

func (r *run) interruptByOperator(string) error {
	if r.program == nil || !r.program.interruptByOperator() {
		return fmt.Errorf("%s has not asked for II", r.id)
	}
	return nil
}

func (r *run) removeByOperator(string) error {
	if r.entry == nil {
		return fmt.Errorf("%s is open already", r.id)
	}
	r.m.discard(r)
	return r.m.reply("%s REMOVED", r.id)
}

func (m *Machine) coarseSchedule(operands string) error {
	defer m.openRuns()
	switch verb, id, _ := strings.Cut(operands, " "); {
	case verb == "TYPE", verb == "LIST":
		return m.listRuns(m.Status().Backlog, "NO BACKLOG")
	case operands == "ALL":
		for entry := range m.backlog.All() {
			m.backlog.Hold(entry, backlog.Operator, false)
		}
		fallthrough
	case operands == "H", operands == "A":
		m.backlog.Held = operands == "H"
		return m.reply("BACKLOG %s", map[bool]string{true: "HELD", false: "RELEASED"}[m.backlog.Held])
	case verb == "H", verb == "A":
		return onRun((*run).reschedule)(m, id+"*"+verb)
	}
	return onRun((*run).reschedule)(m, operands)
}

// reschedule changes a waiting run: H, A, Px, Shhmm or Dhhmm.
func (r *run) reschedule(change string) error {
	m := r.m
	if r.entry == nil {
		return fmt.Errorf("%s is open already", r.id)
	}
	moment, err := control.ParseMoment("D" + change[min(len(change), 1):])
	switch {
	case change == "H", change == "A":
		m.backlog.Hold(r.entry, backlog.Operator, change == "H")
	case len(change) == 2 && change[0] == 'P' && change[1] >= 'A' && change[1] <= 'Z':
		r.card.Priority = change[1]
		m.backlog.SetLevel(r.entry, r.level())
	case err == nil && change[0] == 'S':
		m.setStart(r, moment)
	case err == nil && change[0] == 'D':
		m.setDeadline(r, moment)
	default:
		return errors.New("the run-id must be followed by *Px, *Shhmm or *Dhhmm")
	}
	return m.listRuns([]RunStatus{r.status()}, "")
}

func (m *Machine) batchLimit(count string) error {
	if count != "" {
		n, err := strconv.ParseUint(count, 10, 6)
		if err != nil {
			return errors.New("the limit must be from 0 to 63")
		}
		m.backlog.OpenLimit = int(n)
		m.openRuns()
	}
	return m.reply("OPEN BATCH LIMIT %d", m.backlog.OpenLimit)
}

// startStored submits a run of one statement, the @START.
func (m *Machine) startStored(operands string) error {
	if operands == "" {
		return errors.New("the form is ST file.element")
	}
	if name, _, _ := strings.Cut(operands, ","); !strings.Contains(name, ".") {
		operands = "SYS$*RUN$." + operands
	}
	m.Submit(Job{Cards: []deck.Card{{Text: "@RUN,A SYS"}, {Text: "@START " + operands}}})
	return nil
}
