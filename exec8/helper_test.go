package exec8_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"
	"time"

	"u1108/exec8"
	"u1108/exec8/processor"
)

// room is a machine with everything that it has told its host.
type room struct {
	*exec8.Machine
	t                testing.TB
	console, printed strings.Builder
	outcomes         []exec8.Outcome
}

func newRoom(t testing.TB, config exec8.Config) *room {
	r := &room{t: t}
	config.Console = func(m exec8.Message) { fmt.Fprintln(&r.console, m.Text) }
	config.Printer = func(l exec8.Line) { fmt.Fprintln(&r.printed, l.Text) }
	config.Finished = func(o exec8.Outcome) { r.outcomes = append(r.outcomes, o) }
	var err error
	if r.Machine, err = exec8.New(config); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := r.Close(); err != nil {
			t.Error(err)
		}
	})
	return r
}

func cards(text string) (cards []processor.Card) {
	for line := range strings.SplitSeq(strings.TrimSpace(text), "\n") {
		cards = append(cards, processor.Card{Text: line})
	}
	return cards
}

func (r *room) submit(deck ...string) int {
	return r.Submit(exec8.Job{Cards: cards(strings.Join(deck, "\n"))})
}

// finish runs the machine until it is idle.
func (r *room) finish() {
	r.t.Helper()
	if state := r.Run(100 * time.Hour); state != exec8.Idle {
		r.t.Fatalf("the machine is in state %d", state)
	}
}

// expect checks some output against a pattern in which . also matches a line end, and forgets it.
func (r *room) expect(output *strings.Builder, pattern string) {
	r.t.Helper()
	if !regexp.MustCompile("(?s)" + pattern).MatchString(output.String()) {
		r.t.Errorf("want %s in:\n%s", pattern, output)
	}
	output.Reset()
}

func (r *room) keyin(line, reply string) {
	r.t.Helper()
	r.console.Reset()
	r.Keyin(line)
	r.expect(&r.console, reply)
}

// program returns the statements that assemble and execute some lines, which start at the first.
func program(lines ...string) string {
	return "@ASM,IN MAIN\n AXR$\n$(1)\nSTART NOP\n" + strings.Join(lines, "\n") + "\n END START\n@XQT"
}

// spin returns lines that compute for about 15 ms for each turn.
func spin(turns int) string {
	return fmt.Sprintf(" LX,U X1,%d\nOUTER LX,U X2,9999\nINNER JGD X2,INNER\n JGD X1,OUTER", turns-1)
}

const (
	exit    = " ER EXIT$"
	dawdles = "EVER LA,U A1,100\n ER TWAIT$\n J EVER"
)
