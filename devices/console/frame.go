package console

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/gdamore/tcell/v2"
	"golang.org/x/text/width"
)

type cell struct {
	char rune
	role role
}

// frame is a picture being drawn, and the one that is on the screen. Only
// their differences go to the terminal.
type frame struct {
	screen        tcell.Screen
	styles        []tcell.Style
	width, height int
	cells, shown  []cell
}

// fallbacks stand in on a terminal that is not set up for Unicode.
var fallbacks = map[rune]string{'●': "*", '○': ".", '█': "#", '▒': ":", '·': ".", '╌': "-", '▶': ">"}

func newFrame(screen tcell.Screen, monochrome bool) frame {
	for char, ascii := range fallbacks {
		screen.RegisterRuneFallback(char, ascii)
	}
	return frame{screen: screen, styles: styles(monochrome || screen.Colors() < 8)}
}

// begin starts a blank picture of the screen's present size.
func (f *frame) begin() pane {
	if w, h := f.screen.Size(); w != f.width || h != f.height {
		f.width, f.height = w, h
		f.cells, f.shown = make([]cell, w*h), make([]cell, w*h)
	}
	whole := pane{f, 0, 0, f.width, f.height}
	whole.fill(' ', plain)
	f.screen.HideCursor()
	return whole
}

func (f *frame) show() {
	for i, c := range f.cells {
		if c != f.shown[i] {
			f.screen.Put(i%f.width, i/f.width, string(c.char), f.styles[c.role])
			f.shown[i] = c
		}
	}
	f.screen.Show()
}

// pane is a rectangle of a frame. What is drawn outside it is clipped.
type pane struct {
	frame         *frame
	x, y          int
	width, height int
}

// top returns the first n rows of p and the rest.
func (p pane) top(n int) (top, rest pane) {
	n = min(max(n, 0), p.height)
	return pane{p.frame, p.x, p.y, p.width, n}, pane{p.frame, p.x, p.y + n, p.width, p.height - n}
}

// left returns the first n columns of p and, after a gap, the rest.
func (p pane) left(n int) (left, rest pane) {
	n = min(max(n, 0), p.width)
	gap := min(1, p.width-n)
	return pane{p.frame, p.x, p.y, n, p.height}, pane{p.frame, p.x + n + gap, p.y, p.width - n - gap, p.height}
}

func (p pane) row(y int) pane {
	_, rest := p.top(y)
	row, _ := rest.top(1)
	return row
}

func (p pane) fill(char rune, r role) {
	for y := range p.height {
		for x := range p.width {
			p.set(x, y, char, r)
		}
	}
}

func (p pane) set(x, y int, char rune, r role) {
	if x >= 0 && x < p.width && y >= 0 && y < p.height {
		p.frame.cells[(p.y+y)*p.frame.width+p.x+x] = cell{char, r}
	}
}

// text draws a character to a cell, and returns the column after the last.
// All text comes this way, so none reaches the terminal as a control code.
func (p pane) text(x, y int, r role, text string) int {
	for _, char := range text {
		if char < ' ' || char > '~' && !fillsOneCell(char) {
			char = '?'
		}
		p.set(x, y, char, r)
		x++
	}
	return x
}

func fillsOneCell(char rune) bool {
	kind := width.LookupRune(char).Kind()
	return unicode.IsGraphic(char) && !unicode.IsMark(char) && kind != width.EastAsianWide && kind != width.EastAsianFullwidth
}

func (p pane) textf(x, y int, r role, format string, args ...any) int {
	return p.text(x, y, r, fmt.Sprintf(format, args...))
}

// right draws text so that it ends a column short of the right edge.
func (p pane) right(y int, r role, text string) {
	p.text(p.width-1-utf8.RuneCountInString(text), y, r, text)
}

// titled rules off the top of p with a title and a note, and returns the rest.
func (p pane) titled(title, note string) pane {
	head, body := p.top(1)
	head.fill('─', rule)
	head.text(1, 0, heading, " "+title+" ")
	if note != "" && len(title)+utf8.RuneCountInString(note)+7 <= p.width {
		head.right(0, faint, " "+note+" ")
	}
	return body
}

// wrap breaks text into lines of at most n characters, between words if it can.
func wrap(text string, n int) []string {
	var lines []string
	for utf8.RuneCountInString(text) > n {
		line := string([]rune(text)[:n+1])
		end := strings.LastIndexByte(line, ' ')
		if end <= 0 {
			end = len(string([]rune(line)[:n]))
		}
		lines, text = append(lines, text[:end]), strings.TrimLeft(text[end:], " ")
	}
	return append(lines, text)
}
