package u1108_test

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"testing"
	"time"
)

// BenchmarkSpeed runs testdata/speed through the built command, and the three loops
// through SIMH too. docs/performance.md has the method and the figures.
func BenchmarkSpeed(b *testing.B) {
	u1108 := filepath.Join(b.TempDir(), "u1108.exe")
	execute(b, "go", "build", "-o", u1108, "./cmd/u1108")

	var loopRate float64 // of the last, the mixed loop
	for _, loop := range []string{"integer", "float", "mixed"} {
		b.Run(loop, func(b *testing.B) {
			deck := "testdata/speed/" + loop + ".deck"
			instructions, ours := measure(b, u1108, deck)
			loopRate = instructions / ours.Seconds()
			if _, err := exec.LookPath("pdp10"); err != nil {
				b.Log("no comparison: SIMH's pdp10 is not installed")
				return
			}
			theirs := measureSIMH(b, "testdata/speed/"+loop+".simh", deck)
			b.ReportMetric(instructions/theirs.Seconds()/1e6, "SIMH-MIPS")
			b.ReportMetric(theirs.Seconds()/ours.Seconds(), "×SIMH")
		})
	}
	besideLoop := func(b *testing.B, args ...string) {
		if instructions, spent := measure(b, u1108, args...); loopRate > 0 {
			b.ReportMetric(100*instructions/spent.Seconds()/loopRate, "%mixed")
		}
	}
	for _, program := range []string{"matrix", "sieve", "recursion", "output"} {
		b.Run(program, func(b *testing.B) { besideLoop(b, "testdata/speed/"+program+".alg") })
	}
	b.Run("snobol", func(b *testing.B) {
		library, site := os.Getenv("USE_LIBRARY"), b.TempDir()
		if library == "" {
			b.Skip("USE_LIBRARY does not name a copy of the USE Program Library")
		}
		execute(b, u1108, "run", "--site", site, filepath.Join(library, "1008", "1008-002.TXT"))
		besideLoop(b, "--site", site, "testdata/speed/snobol.deck")
	})
}

// execute runs a command that must succeed, and returns the processor time that it took.
func execute(b *testing.B, name string, args ...string) (stdout, stderr []byte, spent time.Duration) {
	var out, diagnostics bytes.Buffer
	cmd := exec.Command(name, args...)
	cmd.Stdout, cmd.Stderr = &out, &diagnostics
	if err := cmd.Run(); err != nil {
		b.Fatalf("%v: %v\n%s", cmd, err, &diagnostics)
	}
	return out.Bytes(), diagnostics.Bytes(), cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()
}

// fastest runs a command b.N times, and returns the last output with the least time.
func fastest(b *testing.B, name string, args ...string) (stdout, stderr []byte, least time.Duration) {
	for i := range b.N {
		var spent time.Duration
		if stdout, stderr, spent = execute(b, name, args...); i == 0 || spent < least {
			least = spent
		}
	}
	return stdout, stderr, least
}

func measure(b *testing.B, u1108 string, args ...string) (instructions float64, spent time.Duration) {
	_, stderr, spent := fastest(b, u1108, append([]string{"run", "--stats"}, args...)...)
	var stats struct{ Instructions float64 }
	if err := json.Unmarshal(stderr[max(bytes.LastIndexByte(stderr, '{'), 0):], &stats); err != nil {
		b.Fatalf("no statistics in %q: %v", stderr, err)
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(stats.Instructions/spent.Seconds()/1e6, "MIPS")
	return stats.Instructions, spent
}

// measureSIMH also checks that the PDP-10 ends with the word that the deck tests for.
func measureSIMH(b *testing.B, script, deck string) time.Duration {
	stdout, _, spent := fastest(b, "pdp10", script)
	cards, err := os.ReadFile(deck)
	if err != nil {
		b.Fatal(err)
	}
	if result := regexp.MustCompile(`:\s+([0-7]{12})`).FindSubmatch(stdout); result == nil || !bytes.Contains(cards, result[1]) {
		b.Fatalf("%s and %s disagree:\n%s", script, deck, stdout)
	}
	return spent
}
