// Package unitrecord models the card reader, the printer and the card punch.
//
// Each takes a function word from its channel, moves one card or line in the
// time that its rated speed allows, and ends with an external interrupt. Text
// travels in quarter words, so that a card keeps the characters it was read with.
package unitrecord

import (
	"strings"

	"u1108/cpu"
	"u1108/cpu/fieldata"
	"u1108/cpu/word"
)

const (
	minute       = 60 * cpu.Second
	readTime     = minute / 900
	punchTime    = minute / 300
	printTime    = minute / 1200 // with one line of spacing
	skipTime     = 8 * cpu.Millisecond
	averageThrow = 20 // lines passed in going to a new page
)

// BufferWords is the longest transfer.
const BufferWords = 132

// Bits of a status word, whose H2 counts the words read.
const (
	More  word.Word = 1 << 30 // the card goes on in the next transfer
	Empty word.Word = 1 << 31 // the hopper is empty
)

// Reader is a card reader.
type Reader struct {
	hopper []string
	rest   []word.Word // of a card too long for one transfer
}

// Load puts cards in the hopper, behind any that are there.
func (r *Reader) Load(cards ...string) { r.hopper = append(r.hopper, cards...) }

// Function reads a card.
func (r *Reader) Function(ch *cpu.Channel, _ word.Word) {
	delay := cpu.Time(0)
	if len(r.rest) == 0 {
		if len(r.hopper) == 0 {
			ch.Interrupt(Empty)
			return
		}
		r.rest, delay = fieldata.PackASCII(r.hopper[0]), readTime
		r.hopper[0], r.hopper = "", r.hopper[1:]
	}
	ch.Clock().After(delay, func() {
		n := ch.Put(r.rest)
		status := word.Word(n)
		if r.rest = r.rest[n:]; len(r.rest) > 0 {
			status |= More
		}
		ch.Interrupt(status)
	})
}

// Printer is a line printer. Paper receives each line once it is printed.
type Printer struct {
	Paper func(newPage bool, advance int, text string)
}

// PrintFunction returns the function word that moves the paper and prints a line.
func PrintFunction(newPage bool, advance int) word.Word {
	if newPage {
		return word.Halves(1, word.Word(advance))
	}
	return word.Word(advance)
}

// Function prints a line.
func (p *Printer) Function(ch *cpu.Channel, function word.Word) {
	newPage, advance := function.H1() != 0, int(function.H2())
	skipped := max(advance-1, 0)
	if newPage {
		skipped += averageThrow
	}
	output(ch, printTime+cpu.Time(skipped)*skipTime, func(text string) { p.Paper(newPage, advance, text) })
}

// Punch is a card punch. Stacker receives each card once it is punched.
type Punch struct {
	Stacker func(card string)
}

// Function punches a card.
func (p *Punch) Function(ch *cpu.Channel, _ word.Word) { output(ch, punchTime, p.Stacker) }

func output(ch *cpu.Channel, delay cpu.Time, deliver func(string)) {
	var buffer [BufferWords]word.Word
	text := strings.TrimRight(fieldata.UnpackASCII(buffer[:ch.Get(buffer[:])]...), " ")
	ch.Clock().After(delay, func() {
		deliver(text)
		ch.Interrupt(0)
	})
}
