package room

import (
	"context"
	"net"

	"u1108/devices/terminal"
	"u1108/exec8"
)

// ServeTerminals gives demand runs to the clients of l until ctx is done.
func (r *Room) ServeTerminals(ctx context.Context, l net.Listener) {
	r.say("TERMINALS MAY CONNECT TO " + l.Addr().String())
	terminal.Serve(ctx, l, r.connect)
}

// line joins a client's goroutines to its terminal in the Exec.
type line struct {
	room     *Room
	teletype *terminal.Teletype
	terminal *exec8.Terminal
}

func (r *Room) connect(name string, t *terminal.Teletype) terminal.Session {
	l := &line{room: r, teletype: t}
	r.do(func() { l.terminal = r.machine.Connect(name, l.show) })
	return l
}

func (l *line) show(output exec8.TerminalOutput) {
	switch {
	case output.Hangup:
		l.teletype.Close()
	case output.Prompt:
		l.teletype.Prompt()
	case !l.teletype.Print(output.Text) && l.terminal != nil:
		l.terminal.Pause(true)
	}
}

func (l *line) Type(text string) (taken bool) {
	l.room.do(func() { taken = l.terminal.Type(text) })
	return taken
}

func (l *line) Resume()   { l.room.do(func() { l.terminal.Pause(false) }) }
func (l *line) EndInput() { l.room.do(func() { l.terminal.EndInput() }) }
func (l *line) Hangup()   { l.room.do(func() { l.terminal.Hangup() }) }
