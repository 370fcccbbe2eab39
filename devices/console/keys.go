package console

import (
	"strings"
	"time"

	"github.com/gdamore/tcell/v2"
)

// binding is a key that acts wherever the focus is. Each function key has a
// second, because desktops and laptops take some for themselves.
type binding struct {
	key, second tcell.Key
	label       string
	help        string
	visitors    bool // it works in a kiosk
	act         func(*Console)
}

var bindings = []binding{
	{tcell.KeyF1, tcell.KeyCtrlG, "Help", "This guide (also ? on an empty line)", true, func(c *Console) { c.toggle(helpOverlay) }},
	{tcell.KeyTab, tcell.KeyTab, "View", "Room, printer, registers, or operator's display", true, func(c *Console) { c.turnView(1) }},
	{tcell.KeyF2, tcell.KeyCtrlT, "Speed", "The 1108's own speed, faster, flat out, or slow motion", true, func(c *Console) { c.machine.NextSpeed() }},
	{tcell.KeyF3, tcell.KeyCtrlO, "Load", "Put a deck or an ALGOL source in the card reader", false, (*Console).askLoad},
	{tcell.KeyF4, tcell.KeyCtrlR, "Reel", "Mount a tape image as a reel", false, (*Console).askMount},
	{tcell.KeyF5, tcell.KeyCtrlS, "Save", "Save the printout in view, as text or as a .pdf", false, (*Console).askSave},
	{tcell.KeyF6, tcell.KeyCtrlE, "Demos", "Pick a demonstration deck", true, func(c *Console) { c.toggle(demoOverlay) }},
	{tcell.KeyF7, tcell.KeyCtrlD, "Debug", "Open or leave the debugger", false, (*Console).toggleDebugger},
	{tcell.KeyF10, tcell.KeyCtrlC, "Quit", "End any runs, and quit", false, func(c *Console) { c.quit = true }},
}

// offered returns the bindings that work on this console.
func (c *Console) offered() []binding {
	var offered []binding
	for _, b := range bindings {
		if b.visitors || !c.kiosk() {
			offered = append(offered, b)
		}
	}
	return offered
}

// drawKeys names the keys along the foot of the screen.
func (c *Console) drawKeys(p pane) {
	x, gap := 0, 1+(p.width-leastWidth)/40
	for _, b := range c.offered() {
		x = p.text(x, 0, keyName, tcell.KeyNames[b.key])
		x = p.text(x, 0, plain, " "+b.label) + gap
	}
	if c.kiosk() {
		p.right(0, heading, "Press Enter to choose a program")
	}
}

// handle takes an event from the screen.
func (c *Console) handle(event tcell.Event) {
	switch event := event.(type) {
	case *tcell.EventError: // the terminal has gone
		c.quit = true
	case *tcell.EventResize:
		c.frame.screen.Sync()
	case *tcell.EventKey:
		c.lastKey = time.Now()
		c.key(event)
	}
}

func (c *Console) key(key *tcell.EventKey) {
	if c.prompt != nil && key.Key() == tcell.KeyTab {
		c.complete()
		return
	}
	for _, b := range c.offered() {
		if key.Key() == b.key || key.Key() == b.second {
			c.prompt = nil
			b.act(c)
			return
		}
	}
	switch {
	case key.Key() == tcell.KeyCtrlL:
		c.frame.screen.Sync()
	case c.overlay == helpOverlay:
		c.helpKey(key)
	case c.overlay == demoOverlay:
		c.demoKey(key)
	case c.prompt != nil:
		c.promptKey(key)
	case c.viewKey(key):
	case c.kiosk():
		c.toggle(demoOverlay)
	case key.Key() == tcell.KeyEnter || key.Key() == tcell.KeyLF:
		c.enter()
	default:
		c.line().key(key)
	}
}

// line returns the editor that has the focus.
func (c *Console) line() *editor {
	if c.view == debuggerView {
		return &c.debugLine
	}
	return &c.keyboard
}

// viewKey moves about the view, and reports whether the key was one for that.
func (c *Console) viewKey(key *tcell.EventKey) bool {
	empty := len(c.line().text) == 0
	switch k := key.Key(); {
	case k == tcell.KeyPgUp || k == tcell.KeyUp && c.kiosk():
		c.turnPage(1)
	case k == tcell.KeyPgDn || k == tcell.KeyDown && c.kiosk():
		c.turnPage(-1)
	case k == tcell.KeyBacktab:
		c.turnView(-1)
	case k == tcell.KeyEscape:
		c.line().set("")
		c.view, c.messages.back, c.printer.rows.back, c.printer.pan = roomView, 0, 0, 0
	case !empty:
		return false
	case k == tcell.KeyLeft:
		c.sideways(-1)
	case k == tcell.KeyRight:
		c.sideways(1)
	case k == tcell.KeyRune && key.Rune() == '?':
		c.toggle(helpOverlay)
	default:
		return false
	}
	return true
}

func (c *Console) turnPage(pages int) {
	switch c.view {
	case printerView:
		c.printer.rows.turn(pages)
	case debuggerView:
		c.debugger.turn(pages)
	default:
		c.messages.turn(pages)
	}
}

func (c *Console) sideways(step int) {
	if n := len(c.state.Processors); c.view == processorView && n > 0 {
		c.processor = (c.processor + step + n) % n
	} else {
		c.printer.pan += step * panStep
	}
}

func (c *Console) turnView(step view) {
	c.view, c.overlay = (c.view+step+views)%views, noOverlay
}

func (c *Console) toggle(o overlay) {
	if c.overlay == o {
		o = noOverlay
	}
	c.overlay, c.helpTop = o, 0
}

func (c *Console) toggleDebugger() {
	if c.view == debuggerView && c.overlay == noOverlay {
		c.view = roomView
	} else {
		c.view, c.overlay = debuggerView, noOverlay
	}
}

func (c *Console) enter() {
	line := strings.TrimSpace(c.line().take())
	switch {
	case c.view == debuggerView:
		c.debugger.add(message{"debug> " + line, heading})
		c.debugger.back = 0
		c.machine.Debug(line)
	case strings.EqualFold(line, "help"):
		c.toggle(helpOverlay)
	case line != "":
		c.note(displayBright, "> "+line)
		c.machine.Keyin(line)
	}
	c.Refresh() // so that the reply comes before the next line of a paste
}
