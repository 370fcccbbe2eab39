package exec8_test

import (
	"strings"
	"testing"
	"time"

	"u1108/exec8"
)

func TestLinesTypedRightAfterAStopAreAnswered(t *testing.T) {
	r := newRoom(t, exec8.Config{})
	var shown strings.Builder
	terminal := r.Connect("T1", func(o exec8.TerminalOutput) { shown.WriteString(o.Text + "\n") })
	for line := range strings.Lines("@RUN\n" + program("J $")) {
		terminal.Type(line)
	}
	r.Run(10 * time.Second)
	terminal.Type("@@X")
	terminal.Type("@FIN")
	r.finish()
	r.expect(&shown, `(?s)EXECUTION TERMINATED.*RUNID:`)
}
