package main

import (
	"bufio"
	"context"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"
)

const killedSite = "U1108_TEST_KILLED_SITE"

func callMain(args ...string) (status int, output string) {
	var out strings.Builder
	h := &host{ctx: context.Background(), stdout: &out, stderr: &out}
	return h.main(args), out.String()
}

// TestKilledProcessKeepsEveryEndedRun starts this test again as the process to be killed.
func TestKilledProcessKeepsEveryEndedRun(t *testing.T) {
	if dir := os.Getenv(killedSite); dir != "" {
		var deck strings.Builder
		for n := range 2000 {
			fmt.Fprintf(&deck, "@RUN R%d\n@ASG,C R%[1]d.\n@DATA,I R%[1]d.\nMADE BY R%[1]d\n@END\n@FIN\n", n)
		}
		h := &host{ctx: context.Background(), stdin: strings.NewReader(deck.String()), stdout: new(strings.Builder), stderr: os.Stdout}
		os.Exit(h.main([]string{"run", "--site", dir, "-"}))
	}
	for _, after := range []int{1, 4, 9} {
		dir := t.TempDir()
		ended := runUntilKilled(t, dir, after)
		for _, id := range ended {
			if status, got := callMain("files", "get", "--site", dir, id); status != 0 || got != "MADE BY "+id+"\n" {
				t.Errorf("after %d runs, the file of %s gives status %d and %q", len(ended), id, status, got)
			}
		}
	}
}

// runUntilKilled returns the runs that the console showed as ended.
func runUntilKilled(t *testing.T, dir string, after int) (ended []string) {
	victim := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$")
	victim.Env = append(os.Environ(), killedSite+"="+dir)
	console, err := victim.StdoutPipe()
	if err != nil || victim.Start() != nil {
		t.Fatal("cannot start the process")
	}
	for lines := bufio.NewScanner(console); lines.Scan(); {
		if id, ok := strings.CutSuffix(lines.Text(), " FIN"); ok {
			if ended = append(ended, id); len(ended) == after {
				_ = victim.Process.Kill()
			}
		}
	}
	if victim.Wait() == nil || len(ended) < after {
		t.Fatalf("the process was not killed; %d runs ended", len(ended))
	}
	return ended
}
