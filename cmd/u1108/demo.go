package main

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"u1108/exec8"
	"u1108/images/deck"
	"u1108/images/demos"
)

const demoUsage = `u1108 demo [flags] [NAME]

Lists the bundled decks, or runs one as u1108 run would.`

// demoProcessors is the size of the machine that the demos are written for.
const demoProcessors = 3

func demoCommand(h *host, args []string) error {
	var o runOptions
	fs := h.flags("demo", demoUsage)
	cards := fs.Bool("cards", false, "print the deck instead of running it")
	play := fs.Bool("play", false, "make it a demand run, with the keyboard in place of its data cards")
	o.register(fs)
	o.cpus, fs.Lookup("cpus").DefValue = demoProcessors, strconv.Itoa(demoProcessors)
	for _, name := range []string{"dialect", "data", "listing", "jobs"} {
		fs.Lookup(name).Hidden = true
	}
	if err := h.parse(fs, args); err != nil {
		return err
	}
	switch {
	case fs.NArg() > 1:
		return errors.New("demo takes one name")
	case fs.NArg() == 0 && (*cards || *play):
		return errors.New("which demo? u1108 demo lists them")
	case fs.NArg() == 0:
		return listDemos(h.stdout)
	}
	demo, err := findDemo(fs.Arg(0))
	switch {
	case err != nil:
		return err
	case *cards:
		_, err := io.WriteString(h.stdout, demo.Text)
		return err
	case *play:
		return h.runAll(&o, []input{{demand: true, Job: exec8.Job{Cards: upToData(demo.Cards())}}})
	}
	return h.runAll(&o, []input{{Job: exec8.Job{Cards: demo.Cards()}}})
}

func listDemos(w io.Writer) error {
	var list strings.Builder
	for _, demo := range demos.All() {
		fmt.Fprintf(&list, "%-10s %s\n", demo.Name, demo.Summary)
	}
	_, err := io.WriteString(w, list.String())
	return err
}

func findDemo(name string) (demos.Demo, error) {
	demo, ok := demos.Find(name)
	if ok {
		return demo, nil
	}
	var names []string
	for _, demo := range demos.All() {
		names = append(names, demo.Name)
	}
	if meant := nearest(name, names); meant != "" {
		return demo, fmt.Errorf("there is no demo %q; did you mean %q?", name, meant)
	}
	return demo, fmt.Errorf("there is no demo %q; u1108 demo lists them", name)
}

// upToData returns a deck as far as its last @XQT.
func upToData(cards []deck.Card) []deck.Card {
	for i, card := range slices.Backward(cards) {
		if strings.HasPrefix(card.Text, "@XQT") {
			return cards[:i+1]
		}
	}
	return cards
}
