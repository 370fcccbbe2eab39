package terminal

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"net"
	"slices"
	"strings"
	"testing"
	"time"
)

func decode(stream string) (events []string) {
	d := decoder{
		line:    func(text string) { events = append(events, text) },
		tooLong: func() { events = append(events, "too long") },
		reply:   func(command []byte) { events = append(events, fmt.Sprintf("%d", command)) },
	}
	for _, b := range []byte(stream) {
		d.feed(b)
	}
	d.finish()
	return events
}

func TestDecoder(t *testing.T) {
	for stream, want := range map[string][]string{
		"A\r\nB\r\x00C\n\r\nD":                       {"A", "B", "C", "", "D"},
		"A\xff\xfd\x01\xff\xfb\x1fB\xff\xfc\x01\n":   {"[255 252 1]", "[255 254 31]", "AB"},
		"A\xff\xfa\x1f\r\xff\xffX\xff\xf0B\n":        {"AB"},
		"A¬\x7fB\bC\xff\xf7D\n":                      {"AD"},
		"WRONG\x15A\x1b\n":                           {"A"},
		"HALF\xff\xf4A\x03":                          {"@@X", "@@X"},
		strings.Repeat("X", maxLineLength+1) + "\nA": {"too long", "A"},
	} {
		if got := decode(stream); !slices.Equal(got, want) {
			t.Errorf("%.30q: got %q, want %q", stream, got, want)
		}
	}
}

func FuzzTelnet(f *testing.F) {
	f.Add("@RUN\r\n\xff\xfd\x01\xff\xfa\x18\xff\xf0\x7f\xff\xf4")
	f.Fuzz(func(t *testing.T, stream string) {
		for _, line := range decode(stream) {
			if len(line) > maxLineLength || strings.ContainsAny(line, "\x00\r\n\x1b") {
				t.Fatalf("line %q", line)
			}
		}
	})
}

// parrot is a session that prints what is typed, and reports what else befalls it.
type parrot struct {
	*Teletype
	refused bool
	events  chan string
}

func (p *parrot) Type(line string) bool {
	switch {
	case line == "LATER" && !p.refused:
		p.refused = true
		return false
	case line == "FLOOD":
		for p.Print(strings.Repeat("X", 1000)) {
		}
		p.events <- "held"
	case line == "ESCAPE":
		p.Print("\x1b[2J")
	default:
		p.Print(line)
	}
	return true
}

func (p *parrot) Resume()   { p.events <- "resumed" }
func (p *parrot) EndInput() { p.Close() }
func (p *parrot) Hangup()   { p.events <- "hung up" }

// serveParrots returns a function that dials the server, and its sessions' events.
func serveParrots(t *testing.T) (dial func() *net.TCPConn, events chan string) {
	l, err := Listen("0")
	if err != nil {
		t.Fatal(err)
	}
	if ip := l.Addr().(*net.TCPAddr).IP; !ip.IsLoopback() {
		t.Fatalf("a bare port listens on %v", ip)
	}
	events = make(chan string, 2*maxConnections)
	ctx, cancel := context.WithCancel(t.Context())
	done := make(chan struct{})
	go func() {
		defer close(done)
		Serve(ctx, l, func(name string, tty *Teletype) Session {
			tty.Print(name)
			return &parrot{Teletype: tty, events: events}
		})
	}()
	t.Cleanup(func() { cancel(); <-done })
	return func() *net.TCPConn {
		conn, err := net.DialTCP("tcp", nil, l.Addr().(*net.TCPAddr))
		if err != nil {
			t.Fatal(err)
		}
		_ = conn.SetDeadline(time.Now().Add(time.Minute))
		t.Cleanup(func() { _ = conn.Close() })
		return conn
	}, events
}

func TestPastedLinesAreAllAnswered(t *testing.T) {
	dial, _ := serveParrots(t)
	conn := dial()
	fmt.Fprint(conn, "∇RUN\r\nLATER\r\nESCAPE\r\n", strings.Repeat("X", 2000), "\r\nLAST")
	_ = conn.CloseWrite()
	got, err := io.ReadAll(conn)
	if want := "TTY01\r\n@RUN\r\nLATER\r\n?[2J\r\n*LINE IGNORED: LONGER THAN 1024 CHARACTERS*\r\nLAST\r\n"; string(got) != want {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestOutputWaitsForASlowClient(t *testing.T) {
	dial, events := serveParrots(t)
	conn := dial()
	fmt.Fprint(conn, "FLOOD\n")
	go func() { _, _ = io.Copy(io.Discard, conn) }()
	for event := ""; event != "resumed"; {
		if event = <-events; event == "hung up" {
			t.Fatal("the line was dropped")
		}
	}
}

func TestAVanishedClientIsHungUp(t *testing.T) {
	dial, events := serveParrots(t)
	conn := dial()
	_, _ = conn.Read(make([]byte, 1))
	_ = conn.SetLinger(0)
	_ = conn.Close()
	if event := <-events; event != "hung up" {
		t.Errorf("got %q", event)
	}
}

func TestConnectionsAreLimited(t *testing.T) {
	dial, _ := serveParrots(t)
	for n := 1; n <= maxConnections+1; n++ {
		want := fmt.Sprintf("TTY%02d\r\n", n)
		if n > maxConnections {
			want = "*ALL 64 LINES ARE BUSY*\r\n"
		}
		if got, err := bufio.NewReader(dial()).ReadString('\n'); got != want {
			t.Fatalf("client %d got %q, %v", n, got, err)
		}
	}
}
