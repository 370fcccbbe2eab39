package main

import (
	"strings"
	"testing"

	"u1108/images/demos"
)

// demoResults are lines that the demos must print, known apart from the machine.
var demoResults = map[string]string{
	"calculus": "f''(x) = 20*x^3 - 24*x",
	"calendar": "20 21 22 23 24 25 26    17 18 19 20 21 22 23", // 20 July 1969 was a Sunday
	"fourier":  "1273 0 425 0 255 0 182 0 142 0 116 0 99 0 86", // 4/(k pi), as the midpoint rule has it
	"knight":   "THE KNIGHT VISITS 144 SQUARES OF 144",
	"lamps":    "THE LAMPS HAVE MOVED 144 TIMES",
	"lander":   "A PERFECT LANDING.",
	"manorboy": "    10     -67",
	"newton":   " 49666 STEPS IN ALL",
	"orbit":    "BACK AT X =  .9940 Y =  .0000",
	"pi":       "78027 59009   2000",
	"primes":   "9592 PRIMES BELOW 100000",
	"queens":   "10 QUEENS:  724 SOLUTIONS",
	"sharing":  "12285 AND 14595",
}

func runDemo(t *testing.T, keyboard string, args ...string) string {
	var stdout, stderr strings.Builder
	h := &host{ctx: t.Context(), stdin: strings.NewReader(keyboard), stdout: &stdout, stderr: &stderr}
	if status := h.main(append([]string{"demo", "--date", "1970-01-02"}, args...)); status != 0 || strings.Contains(stderr.String(), "warning") {
		t.Errorf("exit status %d\n%s", status, &stderr)
	}
	return stdout.String()
}

func TestEveryDemoEndsNormally(t *testing.T) {
	t.Parallel()
	for _, demo := range demos.All() {
		t.Run(demo.Name, func(t *testing.T) {
			t.Parallel()
			printout := runDemo(t, "", demo.Name)
			if want := demoResults[demo.Name]; !strings.Contains(printout, want) || strings.Contains(printout, "DATA IGNORED") {
				t.Errorf("want %q and no cards left over in\n%s", want, printout)
			}
		})
	}
}

func TestTheGameIsPlayedFromTheKeyboard(t *testing.T) {
	session := runDemo(t, "0\nWHAT\n0\n0\n0\n", "lander", "--play")
	if !strings.Contains(session, "A NUMBER, PLEASE.") || !strings.Contains(session, "NEW CRATER") {
		t.Errorf("got\n%s", session)
	}
}
