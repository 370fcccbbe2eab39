package main

import (
	"fmt"
	"strings"
	"testing"
	"time"
)

func TestProgressGivesWayToOtherText(t *testing.T) {
	var terminal strings.Builder
	p := newProgress(&terminal)
	at := func(after time.Duration, text string) { p.update(time.Now().Add(after), func() string { return text }) }
	at(-time.Hour, "too soon")
	at(time.Hour, "long\x1b")
	at(2*time.Hour, "ab")
	fmt.Fprint(sharer{&terminal, p}, "half")
	at(3*time.Hour, "in the middle of a line")
	fmt.Fprint(sharer{&terminal, p}, " a line\n")
	at(4*time.Hour, "c")
	p.erase()
	if got, want := terminal.String(), "\rlong?\r\rab   \r  \rhalf a line\n\rc\r \r"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
