// Command u1108 is a UNIVAC 1108 computer room: it runs decks and ALGOL
// programs on an emulated processor under Exec 8. See docs/command-line.md.
package main

import (
	"context"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"
	"time"

	"golang.org/x/term"
)

const echoTime = 500 * time.Millisecond

func main() {
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(memoryLimit)
		paceCollector()
	}

	ctx, cancel := context.WithCancel(context.Background())
	h := &host{ctx: ctx, stdin: os.Stdin, stdout: os.Stdout, stderr: os.Stderr, interactive: term.IsTerminal(int(os.Stdin.Fd()))}

	// A closed pipe is to be a failed write, so that the site and the tapes are still closed.
	signal.Ignore(syscall.SIGPIPE)
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	go func() {
		for s := range signals {
			if handler := h.onInterrupt.Load(); handler != nil && s == os.Interrupt {
				(*handler)()
				continue
			}
			cancel()
			// A second one ends the process, but not a mere echo: timeout(1) signals both its child and its group.
			time.Sleep(echoTime)
			signal.Stop(signals)
			return
		}
	}()
	os.Exit(h.main(os.Args[1:]))
}
