package main

import (
	"errors"
	"fmt"
	"strings"
	"syscall"

	"github.com/spf13/pflag"
)

type command struct {
	name, operands, summary string
	run                     func(h *host, args []string) error
}

var commands = []command{
	{"run", "FILE...", "run decks or bare ALGOL sources; - is standard input", runCommand},
	{"demo", "[NAME]", "list the bundled decks, or run one", demoCommand},
	{"console", "[DECK...]", "the operator's console", consoleCommand},
	{"serve", "", "the machine without a screen, for terminals and a watched folder", serveCommand},
	{"files", "...", "list, get and put a site's files and elements as host text", filesCommand},
	{"tape", "...", "list, extract and convert tape images", tapeCommand},
	{"version", "", "the version and commit", versionCommand},
}

// Exit statuses besides 0.
const (
	statusRunFailed  = 1
	statusWrongCall  = 2
	statusClosedPipe = 141 // what a shell reports for SIGPIPE
)

// errRunFailed ends a command with status 1 and no further message.
var errRunFailed = errors.New("a run ended in error")

// main obeys a command line and returns the exit status.
func (h *host) main(args []string) int {
	switch err := h.dispatch(args); {
	case err == nil, errors.Is(err, pflag.ErrHelp):
		return 0
	case errors.Is(err, syscall.EPIPE):
		return statusClosedPipe
	case errors.Is(err, errRunFailed):
		return statusRunFailed
	default:
		fmt.Fprintf(h.stderr, "u1108: %v\n", err)
		return statusWrongCall
	}
}

func (h *host) dispatch(args []string) error {
	if len(args) == 0 {
		return fmt.Errorf("a command is needed\n\n%s", strings.TrimSpace(overview()))
	}
	switch args[0] {
	case "help", "-h", "--help", "-help":
		if len(args) > 1 && args[1] != "help" {
			return h.dispatch([]string{args[1], "--help"})
		}
		_, err := fmt.Fprint(h.stdout, overview())
		return err
	case "--version":
		args = []string{"version"}
	}
	var names []string
	for _, c := range commands {
		if c.name == args[0] {
			return c.run(h, args[1:])
		}
		names = append(names, c.name)
	}
	advice := "try u1108 --help"
	if meant := nearest(args[0], names); meant != "" {
		advice = fmt.Sprintf("did you mean %q?", meant)
	} else if strings.ContainsAny(args[0], "./") {
		advice = fmt.Sprintf("did you mean \"u1108 run %s\"?", args[0])
	}
	return fmt.Errorf("unknown command %q; %s", args[0], advice)
}

func overview() string {
	text := "u1108 is a UNIVAC 1108 with Exec 8 and ALGOL.\n\nUsage:\n"
	for _, c := range commands {
		text += fmt.Sprintf("  u1108 %-18s %s\n", c.name+" "+c.operands, c.summary)
	}
	return text + "\nu1108 COMMAND --help lists a command's flags.\n"
}
