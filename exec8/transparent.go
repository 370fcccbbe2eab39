package exec8

import (
	"fmt"
	"strconv"
	"strings"

	"u1108/exec8/internal/control"
	"u1108/images/deck"
)

// transparent holds the @@ statements, which act at once.
var transparent = map[string]func(t *Terminal, operands string){
	"X":    (*Terminal).cancel,
	"TERM": func(t *Terminal, _ string) { t.dismiss() },
	"SKIP": (*Terminal).skipLines,
	"MSG": func(t *Terminal, text string) {
		t.m.operator.Say("", fmt.Sprintf("%s*MSG: %.*s", t.name, maxConsoleText, text))
	},
	"LOG":  (*Terminal).log,
	"TM":   (*Terminal).tell,
	"CONT": (*Terminal).alwaysSo, "CQUE": (*Terminal).alwaysSo, "INQ": (*Terminal).alwaysSo, "END": (*Terminal).alwaysSo,
	"TTY": func(t *Terminal, _ string) {
		t.show("*@@TTY IS NOT IMPLEMENTED - WIDTH AND EDITING ARE THE TERMINAL'S OWN*")
	},
}

func (t *Terminal) obeyAtOnce(statement string) {
	command, operands, _ := strings.Cut(strings.TrimSpace(deck.Fold(statement)), " ")
	if obey := transparent[command]; obey != nil {
		obey(t, strings.TrimSpace(operands))
	} else {
		t.show("*@@ ERROR - THE STATEMENTS ARE X TERM SKIP MSG LOG TM CONT CQUE INQ END*")
	}
}

// alwaysSo answers the statements that resume output and queue input: here
// output never stops for a break, and input is always queued.
func (t *Terminal) alwaysSo(string) { t.show("*@@ PROCESSING COMPLETE*") }

// cancel obeys @@X: I drops input, O output, C interrupts the program and T ends it.
func (t *Terminal) cancel(letters string) {
	has := func(letter string) bool { return letters == "" || strings.Contains(letters, letter) }
	if has("I") {
		t.typed = nil
	}
	r := t.run
	if r == nil {
		return
	}
	if has("I") {
		r.input.DropAdded()
	}
	t.muted = t.muted || has("O")
	switch p := r.program; {
	case p == nil:
	case has("T"):
		p.halt(control.LastAborted)
		t.show("*EXECUTION TERMINATED*")
	case has("C") && !p.interruptByOperator():
		t.show("*THE PROGRAM TAKES NO INTERRUPT*")
	}
}

func (t *Terminal) skipLines(count string) {
	n, err := strconv.ParseUint(count, 10, 6)
	if err != nil {
		t.show("*@@SKIP NEEDS A COUNT FROM 0 TO 63*")
		return
	}
	t.skip = int(n)
}

func (t *Terminal) log(text string) {
	if t.run == nil {
		t.show("*NO RUN ACTIVE*")
		return
	}
	t.run.note(fmt.Sprintf("LOG: %.*s", maxLogText, text))
}

// tell obeys @@TM name text.
func (t *Terminal) tell(operands string) {
	name, text, _ := strings.Cut(operands, " ")
	if !t.m.tell(name, fmt.Sprintf("*TM* %s: %s", t.name, text)) {
		t.show("*NO SUCH TERMINAL OR DEMAND RUN*")
	}
}

// tell shows text at the terminal that has a name or a run-id, and reports whether there is one.
func (m *Machine) tell(name, text string) bool {
	for _, t := range m.terminals {
		if strings.EqualFold(t.name, name) || t.run != nil && t.run.id == name {
			t.show(text)
			return true
		}
	}
	return false
}
