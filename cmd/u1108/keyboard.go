package main

import (
	"io"

	"u1108/exec8"
	"u1108/images/deck"
)

// cardReader reads standard input a line at a time, only when asked, and
// without keeping its caller from attending to Ctrl-C.
type cardReader struct {
	scanner *deck.Scanner
	lines   chan typedLine
	reading bool
}

type typedLine struct {
	card     deck.Card
	warnings []deck.Warning
	err      error
}

func newCardReader(r io.Reader) *cardReader {
	return &cardReader{scanner: deck.NewScanner(stdinName, r), lines: make(chan typedLine, 1)}
}

// next returns the channel on which the next line will come. Call taken on receiving it.
func (c *cardReader) next() <-chan typedLine {
	if !c.reading {
		c.reading = true
		go func() {
			card, err := c.scanner.Next()
			c.lines <- typedLine{card, c.scanner.Warnings(), err}
		}()
	}
	return c.lines
}

func (c *cardReader) taken() { c.reading = false }

// converse is a demand run at the user's own terminal. Ctrl-C is @@X, and the end of input @FIN.
func (s *shift) converse(typeAhead []deck.Card) {
	s.awaitTurn()
	breaks := make(chan struct{}, 1)
	onBreak := func() {
		select {
		case breaks <- struct{}{}:
		default:
		}
	}
	s.onInterrupt.Store(&onBreak)
	defer s.onInterrupt.Store(nil)

	d := &dialogue{shift: s, breaks: breaks}
	s.direct = false
	d.terminal = s.machine.Connect("TTY", d.show)
	for _, card := range typeAhead {
		d.terminal.Type(card.Text)
	}
	for !d.over && !s.halted {
		d.listen(s.advance() == exec8.Idle)
	}
	d.terminal.Hangup()
	for s.advance() != exec8.Idle {
	}
}

type dialogue struct {
	*shift
	terminal   *exec8.Terminal
	breaks     <-chan struct{}
	refused    *string // a line for which the terminal had no room
	inputEnded bool
	over       bool
}

func (d *dialogue) show(output exec8.TerminalOutput) {
	switch {
	case output.Hangup:
		d.over = true
	case output.Prompt:
		d.out.prompt()
	default:
		d.out.typeOut(output.Text)
	}
}

// listen takes what the user has typed. If the machine is idle it waits for something.
func (d *dialogue) listen(idle bool) {
	if d.refused != nil && d.terminal.Type(*d.refused) {
		d.refused = nil
		return
	}
	var lines <-chan typedLine
	if !d.inputEnded && d.refused == nil {
		lines = d.typed.next()
	}
	proceed := make(chan struct{})
	if idle && !d.over {
		d.out.flush()
	} else if len(lines) == 0 && len(d.breaks) == 0 {
		close(proceed)
	}
	select {
	case line := <-lines:
		d.typed.taken()
		d.enter(line)
	case <-d.breaks:
		d.out.typeOut("")
		d.terminal.Type("@@X")
	case <-d.ctx.Done():
		d.over = true
	case <-proceed:
	}
}

func (d *dialogue) enter(line typedLine) {
	if d.inputEnded = line.err != nil; d.inputEnded {
		d.terminal.EndInput()
		return
	}
	d.out.lineEntered()
	if !d.terminal.Type(line.card.Text) {
		d.refused = &line.card.Text
	}
}
