// Package console is the computer room on a text screen: the operator's
// display and keyboard of the type 4009 console (UP-7604), the processors'
// lamps, a map of core, the runs, the peripherals and the printer's paper.
package console

import (
	"context"
	"time"

	"github.com/gdamore/tcell/v2"
)

// Options say what a console offers.
type Options struct {
	// Host is nil for a kiosk: a console for visitors, who can look about and
	// pick demonstrations but cannot key in, reach files or quit.
	Host       Host
	Demos      []Demo
	Keyins     []Keyin
	Commands   []Keyin // of the debugger
	Monochrome bool
}

const (
	// The screen is redrawn often enough for lamps to flicker, and while
	// nothing moves, often enough for the day clock's hundredths of a minute.
	busyRefresh = time.Second / 12
	idleRefresh = 600 * time.Millisecond
	// A kiosk goes back to its own show when left alone for so long.
	visitorTimeout = 45 * time.Second

	keptMessages = 2000
)

// view is what fills the screen above the operator's display.
type view int

const (
	roomView view = iota
	printerView
	processorView
	operatorView
	views // how many Tab goes through

	debuggerView = views
)

// overlay is what covers the whole of the view.
type overlay int

const (
	noOverlay overlay = iota
	helpOverlay
	demoOverlay
)

// Console is a screen and the state of what is on it.
type Console struct {
	Options
	machine Machine
	frame   frame
	state   State
	colours map[string]role // of the open runs

	view      view
	overlay   overlay
	messages  scroll[message]
	debugger  scroll[message]
	printer   printer
	processor int // whose registers are shown
	helpTop   int
	choice    int // among the demos

	keyboard  editor
	debugLine editor
	prompt    *prompt // nil unless a file is being asked for

	lastKey time.Time
	quit    bool
}

// New returns a console on a screen that has been initialised.
func New(screen tcell.Screen, machine Machine, options Options) *Console {
	c := &Console{Options: options, machine: machine, frame: newFrame(screen, options.Monochrome)}
	c.messages.limit, c.debugger.limit = keptMessages, keptMessages
	c.printer.rows.limit = keptRows
	if c.kiosk() {
		c.printer.rows.limit, c.printer.forget = keptMessages, true
	}
	return c
}

func (c *Console) kiosk() bool { return c.Host == nil }

// Run works the console until the operator quits, ctx is done or the terminal is lost.
func (c *Console) Run(ctx context.Context) {
	events := make(chan tcell.Event, 64)
	stop := make(chan struct{})
	defer close(stop)
	go c.frame.screen.ChannelEvents(events, stop)
	for !c.quit {
		refresh := idleRefresh
		if c.Refresh() || time.Since(c.lastKey) < idleRefresh {
			refresh = busyRefresh
		}
		select {
		case <-ctx.Done():
			return
		case <-time.After(refresh):
		case event, ok := <-events:
			if !ok {
				return
			}
			c.handle(event)
			for len(events) > 0 { // a paste is drawn once
				c.handle(<-events)
			}
		}
	}
}

// Refresh polls the machine and draws it, and reports whether anything is moving.
func (c *Console) Refresh() (moving bool) {
	state, news := c.machine.Poll()
	c.follow(state, news)
	c.state = state
	c.colours = runColours(c.colours, state.Runs[:state.Open])
	for _, text := range news.Messages {
		c.messages.add(message{text, display})
	}
	for _, text := range news.Debugger {
		c.debugger.add(message{text, plain})
	}
	for _, line := range news.Printed {
		c.printer.print(line)
	}
	c.draw()
	return len(news.Printed) > 0 || state.moving()
}

func (s *State) moving() bool {
	moving := s.Interval > 0
	for _, p := range s.Processors {
		moving = moving || p.RunID != ""
	}
	for _, u := range s.Units {
		moving = moving || u.Busy
	}
	return moving && !s.Stopped
}

// follow turns the screen to what is happening: to the debugger when it stops
// the machine, and in a kiosk left alone, to the printer while it
// prints and then back over the results.
func (c *Console) follow(state State, news News) {
	if state.Stopped && !c.state.Stopped {
		c.view, c.overlay = debuggerView, noOverlay
	}
	if !c.kiosk() || time.Since(c.lastKey) < visitorTimeout {
		return
	}
	c.overlay, c.messages.back, c.printer.rows.back, c.printer.pan = noOverlay, 0, 0, 0
	if state.Interval > 0 {
		c.printer.review(state.Interval)
	}
	switch width, height := c.frame.screen.Size(); {
	case (len(news.Printed) > 0 || state.Interval > 0) && !roomShowsPrinter(width, height):
		c.view = printerView
	case state.Playing != c.state.Playing || c.view != printerView:
		c.view = roomView
	}
}
