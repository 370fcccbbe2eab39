package exec8_test

import (
	"testing"
	"time"

	"u1108/exec8"
)

func TestLinesTypedRightAfterAStopAreAnswered(t *testing.T) {
	r := newRoom(t, exec8.Config{})
	tty := r.connect("T1")
	tty.typeLines(program("EVER J EVER"))
	r.Run(3 * time.Second)
	tty.typeLines("@@X", "@LOG SEEN", "@FIN")
	r.finish()
	r.expect(&tty.paper, `EXECUTION TERMINATED.*RUNID:.*LOG: SEEN`)
}
