package console

import (
	"strings"

	"github.com/gdamore/tcell/v2"
)

const introduction = "This is a UNIVAC 1108 of 1965 under its operating system, Exec 8. " +
	"Work comes as decks of punched cards, each a run: the reader takes it in, it waits in the backlog, " +
	"its programs go into core memory for a processor to obey, and its results come off the printer. " +
	"The lamps show the bits of the program's address (P), its instruction (INS) and its registers."

// movingKeys are those that bindings does not list.
var movingKeys = []Keyin{
	{"PgUp, PgDn", "Scroll the messages; in the printer's view, the paper"},
	{"Left, Right", "Move across the paper, or choose a processor's registers"},
	{"Esc", "Back to the room"},
}

var typingKeys = []Keyin{
	{"Up, Down", "Earlier lines typed. In a prompt, Tab completes a name"},
	{"Ctrl-L", "Redraw the screen"},
}

// helpRow is a heading or prose if it has no form.
type helpRow struct {
	Keyin
	look role
}

const meaningColumn = 22

func (c *Console) help(width int) []helpRow {
	var rows []helpRow
	introduce := func() {
		for _, line := range wrap(introduction, width) {
			rows = append(rows, helpRow{Keyin{Meaning: line}, plain})
		}
		rows = append(rows, helpRow{})
	}
	section := func(title string, entries []Keyin) {
		rows = append(rows, helpRow{Keyin{Meaning: title}, heading})
		for _, entry := range entries {
			if len(entry.Form) >= meaningColumn-1 {
				rows, entry.Form = append(rows, helpRow{Keyin{Form: entry.Form}, plain}), " "
			}
			for _, line := range wrap(entry.Meaning, width-meaningColumn+1) {
				rows, entry.Form = append(rows, helpRow{Keyin{entry.Form, line}, plain}), " "
			}
		}
		rows = append(rows, helpRow{})
	}
	var keys []Keyin
	for _, b := range c.offered() {
		names := tcell.KeyNames[b.key]
		if b.second != b.key {
			names += ", " + tcell.KeyNames[b.second]
		}
		keys = append(keys, Keyin{names, b.help})
	}
	keys = append(keys, movingKeys...)
	if c.kiosk() {
		introduce()
		section("KEYS", keys)
		return rows
	}
	section("KEYS", append(keys, typingKeys...))
	section("KEYINS, typed on the keyboard line", c.Keyins)
	section("DEBUGGER COMMANDS", c.Commands)
	introduce()
	return rows
}

func (c *Console) drawHelp(p pane) {
	rows := c.help(min(p.width, 110) - 2)
	c.helpTop = max(min(c.helpTop, len(rows)-p.height+1), 0)
	note := "Esc closes"
	if len(rows) > c.helpTop+p.height {
		note = "PgDn for more; " + note
	}
	p = p.titled("HELP", note)
	for y, row := range rows[c.helpTop:] {
		if row.Form == "" {
			p.text(1, y, row.look, row.Meaning)
			continue
		}
		p.text(1, y, displayBright, row.Form)
		p.text(meaningColumn, y, row.look, row.Meaning)
	}
}

func (c *Console) helpKey(key *tcell.EventKey) {
	page := c.frame.height - 4
	switch k := key.Key(); {
	case k == tcell.KeyDown:
		c.helpTop++
	case k == tcell.KeyUp:
		c.helpTop--
	case k == tcell.KeyPgDn || key.Rune() == ' ':
		c.helpTop += page
	case k == tcell.KeyPgUp:
		c.helpTop -= page
	default:
		c.overlay = noOverlay
	}
}

func (c *Console) drawDemos(p pane) {
	p = p.titled("DEMONSTRATIONS", "Up and Down choose, Enter runs, Esc closes")
	if len(c.Demos) == 0 {
		return
	}
	list, about := p.top(min(len(c.Demos), p.height-captionRows-1))
	first := max(c.choice+1-list.height, 0)
	for y, demo := range c.Demos[first:] {
		row, name, summary := list.row(y), displayBright, plain
		if first+y == c.choice {
			name, summary = selected, selected
			row.fill(' ', selected)
			row.set(1, 0, '▶', selected)
		}
		row.text(3, 0, name, demo.Name)
		row.text(16, 0, summary, demo.Summary)
	}
	for y, line := range wrap(c.Demos[c.choice].Caption, min(p.width, 110)-2) {
		about.text(1, y+1, faint, line)
	}
}

func (c *Console) demoKey(key *tcell.EventKey) {
	n := len(c.Demos)
	switch k := key.Key(); {
	case k == tcell.KeyEscape || n == 0:
		c.overlay = noOverlay
	case k == tcell.KeyDown:
		c.choice = (c.choice + 1) % n
	case k == tcell.KeyUp:
		c.choice = (c.choice + n - 1) % n
	case k == tcell.KeyRune: // the next with that initial
		for i := range n {
			if next := (c.choice + 1 + i) % n; strings.HasPrefix(c.Demos[next].Name, strings.ToLower(string(key.Rune()))) {
				c.choice = next
				break
			}
		}
	case k == tcell.KeyEnter || k == tcell.KeyLF:
		c.machine.Play(c.Demos[c.choice].Name)
		c.view, c.overlay = roomView, noOverlay
		c.lastKey = c.lastKey.Add(-visitorTimeout) // a kiosk shows the choice as it does its own
	}
}
