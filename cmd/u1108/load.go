package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"u1108/algol"
	"u1108/exec8"
	"u1108/images/deck"
)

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
