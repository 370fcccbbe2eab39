package exec8

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"u1108/exec8/internal/backlog"
	"u1108/exec8/internal/control"
	"u1108/exec8/internal/symbiont"
	"u1108/images/deck"
	"u1108/images/tape"
)

// Keyin describes one of the operator's commands.
type Keyin struct {
	Form, Meaning string
}

type keyin struct {
	Keyin
	obey func(m *Machine, operands string) error
}

var keyins = []keyin{
	{Keyin{"SS", "system status"}, (*Machine).systemStatus},
	{Keyin{"T", "list the open runs"}, func(m *Machine, _ string) error { return m.listRuns(m.Status().Runs, "NO OPEN RUNS") }},
	{Keyin{"BL", "list the backlog"}, func(m *Machine, _ string) error { return m.listRuns(m.Status().Backlog, "NO BACKLOG") }},
	{Keyin{"RC runid", "the state of one run"}, onRun(func(r *run, _ string) error { return r.m.listRuns([]RunStatus{r.status()}, "") })},
	{Keyin{"X runid", "abort a run"}, onRun((*run).abortByOperator)},
	{Keyin{"E runid", "end a run's program in error"}, onRun((*run).errorByOperator)},
	{Keyin{"II runid", "interrupt a program that asked for it"}, onRun((*run).interruptByOperator)},
	{Keyin{"RM runid", "remove a run from the backlog"}, onRun((*run).removeByOperator)},
	{Keyin{"CS H|A [runid]", "hold or allow the backlog, or one run; CS ALL frees all"}, (*Machine).coarseSchedule},
	{Keyin{"CS runid*Px", "set a priority; *Shhmm start time, *Dhhmm deadline"}, (*Machine).coarseSchedule},
	{Keyin{"B [n]", "show or set the limit of open batch runs"}, (*Machine).batchLimit},
	{Keyin{"ST file.elt,set,runid", "start a stored run, from SYS$*RUN$ if no file is named"}, (*Machine).startStored},
	{Keyin{"D [mmddyy]", "show the time and date, or set the date"}, (*Machine).setDate},
	{Keyin{"FS", "the tape units"}, (*Machine).tapeStatus},
	{Keyin{"MS", "free mass storage"}, (*Machine).drumStatus},
	{Keyin{"DN unit", "take a tape unit out of use; RV and SU do the same"}, setUnit(true)},
	{Keyin{"UP unit", "put a tape unit back in use"}, setUnit(false)},
	{Keyin{"SM PR1|CP1 x", "I go, S suspend, L lock, E end file, T = E+L, Q requeue, Rn reprint, R+n skip"}, (*Machine).controlSymbiont},
	{Keyin{"SQ", "list the output queues"}, (*Machine).listQueues},
	{Keyin{"SX runid", "delete a run's queued output"}, (*Machine).deleteOutput},
	{Keyin{"TB text", "tell all terminals"}, (*Machine).broadcast},
	{Keyin{"TM name text", "tell one terminal or demand run"}, (*Machine).tellOne},
	{Keyin{"LG text", "put text in the console log"}, func(m *Machine, text string) error { return m.reply("LOG: %s", text) }},
}

var (
	keyinSynonyms = map[string]string{"RV": "DN", "SU": "DN"}
	absentKeyins  = map[string]string{
		"RN": "runs from tape", "IN": "wiping a unit", "SV": "saving the queues on tape", "SR": "restoring the queues from tape",
	}
)

// Keyins lists the operator's commands. A question is answered with its number and the answer.
func Keyins() []Keyin {
	list := make([]Keyin, len(keyins))
	for i, k := range keyins {
		list[i] = k.Keyin
	}
	return list
}

// Keyin obeys a line typed by the operator. Any reply comes as a console message.
func (m *Machine) Keyin(line string) {
	line = strings.TrimSpace(deck.Fold(deck.Clean(line)))
	if line == "" || m.operator.Answer(line) {
		return
	}
	command, operands, _ := strings.Cut(line, " ")
	command = cmp.Or(keyinSynonyms[command], command)
	err := errors.New("no such keyin, and no question has that number")
	if i := slices.IndexFunc(keyins, func(k keyin) bool { return strings.Fields(k.Form)[0] == command }); i >= 0 {
		err = keyins[i].obey(m, strings.TrimSpace(operands))
	} else if what := absentKeyins[command]; what != "" {
		err = fmt.Errorf("%s, for %s, is not implemented", command, what)
	}
	if err != nil {
		m.operator.Say("", "KEY ER - "+strings.ToUpper(causeOf(err)))
	}
}

// Mount ties a reel number to a host file, for later assignments.
func (m *Machine) Mount(reel tape.Mount) error { return m.facilities.Mount(reel) }

// reply shows a line. It returns nil, so that it can end a keyin.
func (m *Machine) reply(format string, args ...any) error {
	m.operator.Say("", fmt.Sprintf(format, args...))
	return nil
}

func (m *Machine) replyLines(lines []string, ifNone string) error {
	if len(lines) == 0 {
		lines = []string{ifNone}
	}
	for _, line := range lines {
		m.operator.Say("", line)
	}
	return nil
}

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

func (m *Machine) systemStatus(string) error {
	s := m.Status()
	percent := func(d time.Duration) time.Duration {
		return min(100, d/max(s.Elapsed*time.Duration(len(s.Processors))/100, 1))
	}
	u, batch := s.Usage, m.openBatchRuns()
	return m.replyLines([]string{
		fmt.Sprintf("USAGE; EXEC %d%% BATCH %d%% DEMAND %d%% IDLE %d%%",
			percent(u.Exec), percent(u.Batch), percent(u.Demand), 100-percent(u.Exec+u.Batch+u.Demand)),
		fmt.Sprintf("OPENBCH %d OPENDEM %d UNOPRUN %d SWAPS %d", batch, len(s.Runs)-batch, s.BacklogCount, m.dispatcher.Swaps),
	}, "")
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

func (m *Machine) setDate(mmddyy string) error {
	if mmddyy != "" {
		date, err := time.Parse("010206", mmddyy)
		if err != nil {
			return errors.New("the date must be mmddyy")
		}
		now := m.Now()
		today := time.Date(now.Year(), now.Month(), now.Day(), 0, 0, 0, 0, time.UTC)
		m.config.Start = m.config.Start.Add(date.Sub(today))
	}
	return m.reply("%s", m.Now().Format("TIME 15:04:05 DATE 010206"))
}

func (m *Machine) tapeStatus(string) error {
	_, tapes := m.facilities.Report()
	return m.replyLines(tapes, "NO TAPE UNIT IS IN USE")
}

func (m *Machine) drumStatus(string) error {
	drums, _ := m.facilities.Report()
	return m.replyLines(drums, "")
}

func setUnit(down bool) func(*Machine, string) error {
	return func(m *Machine, unit string) error {
		if err := m.facilities.SetDown(unit, down); err != nil {
			return err
		}
		return m.reply("%s %s", unit, map[bool]string{true: "DOWN", false: "UP"}[down])
	}
}

func (m *Machine) outputs() []*symbiont.Output { return []*symbiont.Output{&m.printer, &m.punch} }

func (m *Machine) controlSymbiont(operands string) error {
	name, command, _ := strings.Cut(operands, " ")
	for _, o := range m.outputs() {
		if o.Name == name && o.Command(command) {
			return m.reply("%s %s ACCEPTED", name, command)
		}
	}
	return errors.New("the form is SM PR1 or SM CP1, then I S L E T Q Rn or R+n")
}

func (m *Machine) listQueues(string) error {
	var lines []string
	for _, o := range m.outputs() {
		for _, item := range o.Items() {
			lines = append(lines, o.Name+" "+item.RunID)
		}
	}
	return m.replyLines(lines, "NO OUTPUT IS QUEUED")
}

func (m *Machine) deleteOutput(runID string) error {
	return m.reply("%d FILES OF %s DELETED", m.printer.Delete(runID)+m.punch.Delete(runID), runID)
}

func (m *Machine) broadcast(text string) error {
	for _, t := range m.terminals {
		t.show("*TB* " + text)
	}
	return m.reply("SENT TO %d TERMINALS", len(m.terminals))
}

func (m *Machine) tellOne(operands string) error {
	name, text, _ := strings.Cut(operands, " ")
	if !m.tell(name, "*TM* "+text) {
		return fmt.Errorf("no terminal or demand run is called %q", name)
	}
	return nil
}
