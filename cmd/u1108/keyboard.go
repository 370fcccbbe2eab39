package main

import (
	"io"
	"time"

	"u1108/cmd/u1108/internal/pace"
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
		d.keepTime()
		d.listen(s.advance() == exec8.Idle)
	}
	d.terminal.Hangup()
	s.pacer = pace.Pacer{}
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

// keepTime holds the machine to real time while the user is being asked for
// input, so that a program's timed waits give a person time to answer.
func (d *dialogue) keepTime() {
	speed := d.speed
	if speed == pace.Max && d.terminal.Waiting() {
		speed = pace.Real
	}
	if d.pacer.Speed() != speed {
		d.pacer = pace.New(speed)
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
	since := time.Now()
	select {
	case line := <-lines:
		if d.typed.taken(); idle {
			d.machine.Pass(time.Since(since)) // the day clock goes on while the user thinks
		}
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
