package exec8

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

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
