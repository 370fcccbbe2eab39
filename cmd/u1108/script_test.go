package main

import (
	"context"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"
)

const scripts = "../../testdata/scripts"

// TestScripts runs testdata/scripts/TOPIC/*.txtar. The README there describes them.
func TestScripts(t *testing.T) {
	topics, err := os.ReadDir(scripts)
	if err != nil {
		t.Fatal(err)
	}
	for _, topic := range topics {
		if !topic.IsDir() || topic.Name() == "include" {
			continue
		}
		t.Run(topic.Name(), func(t *testing.T) {
			t.Parallel()
			runScripts(t, filepath.Join(scripts, topic.Name()))
		})
	}
}

var scriptCommands = map[string]func(*testscript.TestScript, bool, []string){
	"u1108": scriptU1108, "status": scriptStatus, "lines": scriptLines,
}

func runScripts(t *testing.T, dir string) {
	testscript.Run(t, testscript.Params{
		Dir:           dir,
		Setup:         expandIncludes,
		UpdateScripts: os.Getenv("UPDATE") != "",
		Cmds:          scriptCommands,
	})
}

var includeLine = regexp.MustCompile(`(?m)^#include (\S+)\n`)

func expandIncludes(env *testscript.Env) error {
	decks, err := filepath.Glob(filepath.Join(env.WorkDir, "*.deck"))
	for _, name := range decks {
		text, err := os.ReadFile(name)
		if err != nil {
			return err
		}
		text = includeLine.ReplaceAllFunc(text, func(line []byte) []byte {
			included, readErr := os.ReadFile(filepath.Join(scripts, "include", strings.Fields(string(line))[1]))
			if readErr != nil {
				err = readErr
			}
			return included
		})
		if err != nil {
			return err
		}
		if err := os.WriteFile(name, text, 0o666); err != nil {
			return err
		}
	}
	return err
}

// scriptU1108 runs the command in this process. "< FILE" at the end gives it
// standard input, and "<tty FILE" makes that a terminal.
func scriptU1108(ts *testscript.TestScript, negated bool, args []string) {
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute) // ends a program that loops
	defer cancel()
	h := &host{ctx: ctx, stdin: strings.NewReader(""), stdout: ts.Stdout(), stderr: ts.Stderr(), dir: ts.MkAbs(".")}
	if n := len(args) - 2; n >= 0 && (args[n] == "<" || args[n] == "<tty") {
		h.stdin, h.interactive = strings.NewReader(ts.ReadFile(args[n+1])), args[n] == "<tty"
		args = args[:n]
	}
	status := h.main(args)
	ts.Setenv("STATUS", strconv.Itoa(status))
	if (status != 0) != negated {
		ts.Fatalf("exit status %d", status)
	}
}

// scriptStatus checks the exit status of the last command.
func scriptStatus(ts *testscript.TestScript, _ bool, args []string) {
	if got := ts.Getenv("STATUS"); len(args) != 1 || got != args[0] {
		ts.Fatalf("exit status %s, want %v", got, args)
	}
}

// scriptLines checks that the lines of a file occur in the last standard output
// in their order, however spaced. In the file, ... stands for any text.
func scriptLines(ts *testscript.TestScript, _ bool, args []string) {
	printed := strings.FieldsFunc(ts.ReadFile("stdout"), func(r rune) bool { return r == '\n' || r == '\f' || r == '\r' })
	squeeze := func(line string) string { return strings.Join(strings.Fields(line), " ") }
	for wanted := range strings.Lines(ts.ReadFile(args[0])) {
		pattern := regexp.MustCompile("^" + strings.ReplaceAll(regexp.QuoteMeta(squeeze(wanted)), `\.\.\.`, ".*") + "$")
		for found := squeeze(wanted) == ""; !found; printed = printed[1:] {
			if len(printed) == 0 {
				ts.Fatalf("missing or out of order: %s", wanted)
			}
			found = pattern.MatchString(squeeze(printed[0]))
		}
	}
}
