package main

import (
	"bufio"
	"errors"
	"fmt"
	"os"
	"strings"
	"time"
	"unicode/utf8"

	"u1108/cmd/u1108/internal/room"
	"u1108/exec8"
	"u1108/exec8/processor"
	"u1108/images/deck"
	"u1108/images/greenbar"
	"u1108/images/hostfile"
)

const (
	flushInterval = 50 * time.Millisecond // of the host's time
	// overprintWindow is the simulated time for which a program's line is left
	// open, so that the next can be printed over it.
	overprintWindow = 5 * time.Second
)

// printout writes what the machines produce: lines as text, with a form feed
// between pages and a carriage return before an overprint; cards; and remarks.
type printout struct {
	paper, remarks *bufio.Writer
	punchFile      *os.File
	cards          *bufio.Writer
	unpunched      int // cards that had no file to go to

	pdf      *greenbar.Paper // nil without --pdf
	pdfPath  string
	progress *progress

	unwritten []byte // the line in hand, kept back so that no remark lands in the middle of it
	begun     bool   // something has been printed
	lineOpen  bool   // the last line has no line end yet
	direct    bool   // it came from a bare source, at printedAt
	asking    bool   // and a card has been read since, so that more of it may follow at any time
	column    int    // where it ends
	printedAt time.Duration
	flushedAt time.Time
	err       error
}

func (h *host) newPrintout(o *runOptions, start time.Time) (*printout, error) {
	p, stdout, stderr := new(printout), h.stdout, h.stderr
	if isTerminal(stderr) && !o.debug {
		p.progress = newProgress(stderr)
		if stderr = (sharer{stderr, p.progress}); isTerminal(stdout) {
			stdout = sharer{stdout, p.progress}
		}
	}
	p.paper, p.remarks = bufio.NewWriterSize(stdout, 1<<16), bufio.NewWriter(stderr)
	if o.pdf != "" {
		p.pdf, p.pdfPath = greenbar.New(start), h.path(o.pdf)
		if err := hostfile.Check(p.pdfPath); err != nil {
			return nil, err
		}
	}
	if o.punch != "" {
		var err error
		if p.punchFile, err = os.Create(h.path(o.punch)); err != nil {
			return nil, withName(o.punch, err)
		}
		p.cards = bufio.NewWriter(p.punchFile)
	}
	return p, nil
}

func (p *printout) write(text string) { p.unwritten = append(p.unwritten, text...) }

// reveal passes on the line in hand, even if it has no end yet.
func (p *printout) reveal() {
	_, _ = p.paper.Write(p.unwritten) // an error stays in the writer until flush
	p.unwritten = p.unwritten[:0]
}

func (p *printout) endLine() {
	if p.lineOpen {
		p.write("\n")
	}
	p.lineOpen = false
	p.reveal()
}

func (p *printout) print(line exec8.Line) {
	if p.pdf != nil {
		p.pdf.Print(room.PaperLine(line))
	}
	text := strings.TrimRight(line.Text, " ")
	switch {
	case line.Advance > 0 || !p.lineOpen || line.NewPage:
		p.endLine()
		p.column = 0
	case len(text)-len(strings.TrimLeft(text, " ")) >= p.column:
		text = text[p.column:] // it overprints nothing, so the line simply goes on
	default:
		p.reveal()
		p.write("\r")
		p.column = 0
	}
	if line.NewPage && p.begun {
		p.write("\f")
	}
	for range line.Advance - 1 {
		p.write("\n")
	}
	p.write(text)
	p.column += utf8.RuneCountInString(text)
	p.begun, p.lineOpen, p.direct, p.asking = true, true, false, false
}

// printDirect prints a line that a bare source's program gave at some simulated time.
func (p *printout) printDirect(line exec8.Line, at time.Duration) {
	p.closeOldLine(at)
	p.print(line)
	p.reveal()
	p.direct, p.printedAt = true, at
}

func (p *printout) closeOldLine(now time.Duration) {
	if p.direct && !p.asking && now-p.printedAt > overprintWindow {
		p.endLine()
	}
}

// typeOut writes a line of a demand run.
func (p *printout) typeOut(text string) { p.print(exec8.Line{Advance: 1, Text: text}); p.endLine() }

func (p *printout) prompt() {
	p.print(exec8.Line{Advance: 1, Text: ">"})
	p.reveal()
	p.flush()
}

// lineEntered notes that the terminal has echoed a line end.
func (p *printout) lineEntered() { p.lineOpen = false }

func (p *printout) punchCard(card string) {
	if p.cards == nil {
		p.unpunched++
		return
	}
	fmt.Fprintln(p.cards, card)
}

// remark writes to standard error, after what has been printed so far.
func (p *printout) remark(text string) {
	if p.direct {
		p.endLine()
	}
	p.flush()
	p.traceLine(text)
	_ = p.remarks.Flush() // there is nowhere to report a failure
}

func (p *printout) traceLine(text string) { fmt.Fprintln(p.remarks, text) }

// tick is called between slices, so that output appears as it is made.
func (p *printout) tick(now time.Duration) {
	if p.closeOldLine(now); time.Since(p.flushedAt) >= flushInterval {
		p.flush()
	}
}

// show makes all that has been printed visible, to its last line end.
func (p *printout) show() {
	p.endLine()
	p.flush()
	p.progress.erase()
}

func (p *printout) flush() {
	p.flushedAt = time.Now()
	_ = p.remarks.Flush()
	if err := p.paper.Flush(); err != nil && p.err == nil {
		p.err = withName("standard output", err)
	}
	if p.cards == nil {
		return
	}
	if err := p.cards.Flush(); err != nil && p.err == nil {
		p.err = withName(p.punchFile.Name(), err)
	}
}

func (p *printout) failed() bool { return p.err != nil }

func (p *printout) close() error {
	p.show()
	if p.unpunched > 0 {
		p.remark(fmt.Sprintf("u1108: %d punched cards were not kept; --punch FILE keeps them", p.unpunched))
	}
	if p.pdf != nil && p.err == nil {
		p.err = writePDF(p.pdfPath, p.pdf)
	}
	if p.punchFile != nil {
		return errors.Join(p.err, p.punchFile.Close())
	}
	return p.err
}

// formatDiagnostic gives file:line:column: message and, if there is a column, the card and a caret.
func formatDiagnostic(d processor.Diagnostic) string {
	place, message := "u1108", deck.Visible(d.Message)
	if d.Card.File != "" {
		place = fmt.Sprintf("%s:%d", d.Card.File, d.Card.Line)
	} else if d.Number > 0 {
		place = fmt.Sprintf("card %d", d.Number)
	}
	if d.Warning {
		message = "warning: " + message
	}
	if d.Column <= 0 {
		return place + ": " + message
	}
	return fmt.Sprintf("%s:%d: %s\n%s\n%*s", place, d.Column, message, deck.Visible(d.Card.Text), d.Column, "^")
}
