package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"sync/atomic"

	"github.com/gdamore/tcell/v2"
	"github.com/spf13/pflag"
)

// host is a command's surroundings. Tests supply their own.
type host struct {
	ctx            context.Context // ends at Ctrl-C
	stdin          io.Reader
	stdout, stderr io.Writer
	interactive    bool   // standard input is a terminal
	dir            string // for relative names; empty for the working directory

	screen tcell.Screen // for the console, in place of the terminal

	// onInterrupt, while set, is called at Ctrl-C in place of ending ctx.
	onInterrupt atomic.Pointer[func()]
}

func (h *host) path(name string) string {
	if h.dir == "" || filepath.IsAbs(name) {
		return name
	}
	return filepath.Join(h.dir, name)
}

// flags returns an empty flag set whose help begins with usage.
func (h *host) flags(name, usage string) *pflag.FlagSet {
	fs := pflag.NewFlagSet(name, pflag.ContinueOnError)
	fs.SortFlags = false
	fs.SetOutput(io.Discard)
	fs.Usage = func() {
		fmt.Fprintln(h.stdout, "Usage:", strings.TrimSpace(usage))
		if fs.HasAvailableFlags() {
			fmt.Fprint(h.stdout, "\nFlags:\n", fs.FlagUsages())
		}
	}
	return fs
}

// parse reads the flags, and suggests the right name for one that is misspelt.
func (h *host) parse(fs *pflag.FlagSet, args []string) error {
	err := fs.Parse(args)
	if err == nil || errors.Is(err, pflag.ErrHelp) {
		return err
	}
	var unknown *pflag.NotExistError
	if errors.As(err, &unknown) {
		names := []string{"help"}
		fs.VisitAll(func(f *pflag.Flag) { names = append(names, f.Name) })
		written, _, _ := strings.Cut(unknown.GetSpecifiedShortnames(), "=")
		if written == "" {
			written = unknown.GetSpecifiedName()
		}
		if meant := nearest(written, names); meant != "" {
			return fmt.Errorf("%w; did you mean --%s?", err, meant)
		}
	}
	return fmt.Errorf("%w; try u1108 %s --help", err, fs.Name())
}
