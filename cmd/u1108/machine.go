package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"time"

	"github.com/spf13/pflag"

	"u1108/algol"
	"u1108/exec8"
	"u1108/images/deck"
	"u1108/images/site"
	"u1108/images/tape"
)

// machineFlags are those of every command that makes a machine.
type machineFlags struct {
	site, date string
	tapes      []string
	cpus       int
}

func (f *machineFlags) register(fs *pflag.FlagSet) {
	fs.StringVar(&f.site, "site", "", "keep catalogued files in `DIR` between runs")
	fs.StringArrayVar(&f.tapes, "tape", nil, "mount a tape image as `REEL=FILE[,ring]`; an existing file is written only with ring")
	fs.StringVar(&f.date, "date", "", "set the clock to a `TIME` such as 1970-01-02T03:04:05")
	fs.IntVar(&f.cpus, "cpus", 1, "`N` processors, 1 to 3")
}

// config checks the flags and opens the site, which the caller closes with closeSite.
func (f *machineFlags) config(h *host) (config exec8.Config, err error) {
	if f.cpus < 1 || f.cpus > 3 {
		return config, usagef("--cpus %d: an 1108 has one to three processors", f.cpus)
	}
	if config.Start, err = parseDate(f.date); err != nil {
		return config, err
	}
	for _, text := range f.tapes {
		mount, err := tape.ParseMount(text)
		if err != nil {
			return config, usagef("--tape: %w", err)
		}
		mount.Path = h.path(mount.Path)
		config.Reels = append(config.Reels, mount)
	}
	config.CPUs = f.cpus
	config.Languages, config.Library = algol.Processors(), algol.Library
	if f.site != "" {
		config.Site, err = site.Open(h.path(f.site))
	}
	return config, err
}

func closeSite(config exec8.Config) error {
	if config.Site == nil {
		return nil
	}
	return config.Site.Close()
}

func parseDate(text string) (time.Time, error) {
	if text == "" {
		return time.Now(), nil
	}
	for _, layout := range []string{"2006-01-02T15:04:05", "2006-01-02 15:04:05", "2006-01-02T15:04", "2006-01-02"} {
		if date, err := time.Parse(layout, text); err == nil {
			return date, nil
		}
	}
	return time.Time{}, usagef("--date %s: the form is 1970-01-02T03:04:05", text)
}

// stdinName stands for standard input in messages.
const stdinName = "<stdin>"

// readCards reads a host file, or standard input for "-".
func (h *host) readCards(name string) (*deck.File, error) {
	if name == "-" {
		return h.readStdin()
	}
	file, err := os.Open(h.path(name))
	if err != nil {
		return nil, withName(name, err)
	}
	defer func() { _ = file.Close() }() // it was only read
	return deck.Read(name, file)
}

// readStdin gives up at Ctrl-C.
func (h *host) readStdin() (*deck.File, error) {
	var file *deck.File
	done := make(chan error, 1)
	go func() {
		var err error
		file, err = deck.Read(stdinName, h.stdin)
		done <- err
	}()
	select {
	case err := <-done:
		return file, err
	case <-h.ctx.Done():
		return nil, errRunFailed
	}
}

// withName words a file's error with the name as the user gave it.
func withName(name string, err error) error {
	var pathError *fs.PathError
	if errors.As(err, &pathError) {
		err = pathError.Err
	}
	return fmt.Errorf("%s: %w", name, err)
}

// loadJob reads a deck or a bare source, and writes any remarks about it to notes.
func (h *host) loadJob(name, dialect string, notes io.Writer) (exec8.Job, error) {
	file, err := h.readCards(name)
	if err != nil {
		return exec8.Job{}, err
	}
	return newJob(name, file, dialect, notes)
}

func newJob(name string, file *deck.File, dialect string, notes io.Writer) (exec8.Job, error) {
	for _, warning := range file.Warnings {
		fmt.Fprintln(notes, warning)
	}
	if cards, isDeck := file.Deck(); isDeck {
		return exec8.Job{Cards: cards}, nil
	}
	if len(file.Cards) == 0 {
		file.Cards = []deck.Card{{File: name, Line: 1}} // a place for the compiler's message
	}
	var jobs []exec8.Job
	for cards := file.Cards; len(cards) > 0; {
		source, err := algol.Identify(dialect, cards)
		if err != nil {
			return exec8.Job{}, fmt.Errorf("%s: %w", name, err)
		}
		for _, note := range source.Notes {
			fmt.Fprintf(notes, "%s: %s\n", name, note)
		}
		bare := &exec8.Bare{Command: source.Command}
		if source.Data != nil {
			bare.Data = deal(source.Data)
		}
		jobs, cards = append(jobs, exec8.Job{Cards: source.Program, Bare: bare}), source.Following
	}
	jobs[0].Following = jobs[1:]
	return jobs[0], nil
}

// deal returns a function that gives one card at each call.
func deal(cards []deck.Card) func() (deck.Card, bool) {
	return func() (card deck.Card, ok bool) {
		if ok = len(cards) > 0; ok {
			card, cards = cards[0], cards[1:]
		}
		return card, ok
	}
}
