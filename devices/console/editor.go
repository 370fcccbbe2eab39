package console

import (
	"slices"

	"github.com/gdamore/tcell/v2"
)

const (
	longestLine = 1024
	keptHistory = 200
)

// editor is a line being typed, and those typed before it.
type editor struct {
	text    []rune
	cursor  int
	history []string
	back    int // how far back in the history the line is from
}

func (e *editor) set(text string) {
	e.text = []rune(text)
	e.cursor = len(e.text)
}

// take returns the line and starts another.
func (e *editor) take() string {
	line := string(e.text)
	if line != "" {
		e.history = append(e.history[max(len(e.history)+1-keptHistory, 0):], line)
	}
	e.set("")
	e.back = 0
	return line
}

func (e *editor) key(key *tcell.EventKey) {
	switch key.Key() {
	case tcell.KeyRune:
		if len(e.text) < longestLine {
			e.text = slices.Insert(e.text, e.cursor, key.Rune())
			e.cursor++
		}
	case tcell.KeyBackspace, tcell.KeyBackspace2:
		e.erase(max(e.cursor-1, 0), e.cursor)
	case tcell.KeyDelete:
		e.erase(e.cursor, min(e.cursor+1, len(e.text)))
	case tcell.KeyCtrlU:
		e.erase(0, e.cursor)
	case tcell.KeyLeft:
		e.cursor = max(e.cursor-1, 0)
	case tcell.KeyRight:
		e.cursor = min(e.cursor+1, len(e.text))
	case tcell.KeyHome:
		e.cursor = 0
	case tcell.KeyEnd:
		e.cursor = len(e.text)
	case tcell.KeyUp:
		e.recall(e.back + 1)
	case tcell.KeyDown:
		e.recall(e.back - 1)
	}
}

func (e *editor) erase(from, to int) {
	e.text, e.cursor = slices.Delete(e.text, from, to), from
}

func (e *editor) recall(back int) {
	switch {
	case back < 0 || back > len(e.history):
		return
	case back == 0:
		e.set("")
	default:
		e.set(e.history[len(e.history)-back])
	}
	e.back = back
}
