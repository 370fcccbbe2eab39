package main

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"net"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/gdamore/tcell/v2"
)

// patience is how long a test waits for what should come at once.
const patience = time.Minute

// parrotDeck prints each card that it reads, until there are none.
const parrotDeck = `@ASM,IN PARROT
          AXR$
$(0)
CARD      RES       14
$(1)
START     LA        A0,(DONE,CARD)
          ER        READ$
          LA        A0,(0102,CARD)
          ER        PRINT$
          J         START
DONE      ER        EXIT$
          END       START
@XQT
`

// loopDeck is a program that does something for ever.
func loopDeck(instruction string) string {
	return "@ASM,IN LOOP\n AXR$\n$(1)\nSTART LA A0,(0126,START)\n " + instruction + "\n J START\n RES 22\n END START\n@XQT\n"
}

// background is a command that runs while a test works with it.
type background struct {
	t      testing.TB
	dir    string
	screen tcell.SimulationScreen
	stop   func() (status int)

	mu     sync.Mutex
	stderr strings.Builder
}

func (b *background) Write(data []byte) (int, error) {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.stderr.Write(data)
}

func (b *background) messages() string {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.stderr.String()
}

func inBackground(t testing.TB, args ...string) *background {
	b := &background{t: t, dir: t.TempDir(), screen: tcell.NewSimulationScreen("")}
	if err := b.screen.Init(); err != nil {
		t.Fatal(err)
	}
	b.screen.SetSize(100, 40)
	ctx, cancel := context.WithCancel(t.Context())
	h := &host{ctx: ctx, stdin: strings.NewReader(""), stdout: io.Discard, stderr: b, dir: b.dir, screen: b.screen}
	status := make(chan int)
	go func() { status <- h.main(args) }()
	b.stop = sync.OnceValue(func() int { cancel(); return <-status })
	t.Cleanup(func() {
		if status := b.stop(); status != 0 {
			t.Errorf("exit status %d\n%s", status, b.messages())
		}
	})
	return b
}

// await returns the text that look gives, once it has the wanted part.
func (b *background) await(look func() string, want string) string {
	b.t.Helper()
	for deadline := time.Now().Add(patience); ; time.Sleep(20 * time.Millisecond) {
		text := look()
		if strings.Contains(text, want) {
			return text
		}
		if time.Now().After(deadline) {
			b.t.Fatalf("%q never came:\n%s", want, text)
		}
	}
}

func (b *background) write(name, text string) {
	if err := os.WriteFile(filepath.Join(b.dir, name), []byte(text), 0o666); err != nil {
		b.t.Fatal(err)
	}
}

func (b *background) file(name string) func() string {
	return func() string {
		text, _ := os.ReadFile(filepath.Join(b.dir, name))
		return string(text)
	}
}

func (b *background) display() string {
	var text strings.Builder
	width, height := b.screen.Size()
	for y := range height {
		for x := range width {
			char, _, _ := b.screen.Get(x, y)
			text.WriteString(char)
		}
		text.WriteByte('\n')
	}
	return text.String()
}

// enter presses a key, unless it is 0, and types a line.
func (b *background) enter(key tcell.Key, line string) {
	if key != 0 {
		b.screen.InjectKey(key, 0, 0)
	}
	b.screen.InjectKeyBytes([]byte(line))
	b.screen.InjectKey(tcell.KeyEnter, 0, 0)
}

type client struct {
	net.Conn
	t     testing.TB
	lines *bufio.Scanner
}

func (b *background) dial(text string) *client {
	_, rest, _ := strings.Cut(b.await(b.messages, "MAY CONNECT TO "), "MAY CONNECT TO ")
	conn, err := net.Dial("tcp", strings.Fields(rest)[0])
	if err != nil {
		b.t.Fatal(err)
	}
	b.t.Cleanup(func() { _ = conn.Close() })
	_ = conn.SetDeadline(time.Now().Add(patience))
	fmt.Fprint(conn, text)
	return &client{conn, b.t, bufio.NewScanner(conn)}
}

func (c *client) expect(want string) {
	c.t.Helper()
	for c.lines.Scan() {
		if strings.Contains(c.lines.Text(), want) {
			return
		}
	}
	c.t.Fatalf("%q never came: %v", want, c.lines.Err())
}

func TestThirtyTwoTerminalsWorkBesideBadOnesAndBatch(t *testing.T) {
	t.Parallel()
	b := inBackground(t, "serve", "--listen", "0", "--watch", ".", "--speed", "max")
	b.write("batch.deck", "@RUN BATCH\n"+parrotDeck+"FROM CARDS\n@FIN\n")
	b.write("binary", "\x00\x01\x02\x03")
	stalled := b.dial("@RUN STALL\n" + loopDeck("ER PRINT$"))
	b.await(b.messages, "STALL START")

	var clients []*client
	for n := range 32 {
		clients = append(clients, b.dial(fmt.Sprintf("U1108\r\n@RUN T%d\r\n%sPASTED %d\r\n", n, parrotDeck, n)))
	}
	for n, c := range clients {
		c.expect(fmt.Sprint("PASTED ", n))
	}
	for n, c := range clients {
		fmt.Fprintf(c, "typed %d\r\n@FIN\r\n@@MSG \x1b[2J\u009b\r\n", n)
		c.expect(fmt.Sprint("TYPED ", n))
		c.expect(fmt.Sprint("RUNID: T", n))
	}
	_ = stalled.Close()
	b.await(b.messages, "STALL ABORT FIN")
	b.await(b.file("batch.deck.prt"), "\nFROM CARDS\n")
	if strings.ContainsAny(b.messages(), "\x1b\u009b") {
		t.Error("a terminal's escape sequence reached the operator")
	}
	b.await(b.file("binary.prt"), "not a text file")
}

func TestATerminalStopsItsProgram(t *testing.T) {
	t.Parallel()
	c := inBackground(t, "serve", "--listen", "0", "--speed", "20").dial("@RUN LOOPER\n" + loopDeck("ER PRINT$"))
	c.expect("@@@")
	fmt.Fprint(c, "@@X\r\n")
	c.expect("*EXECUTION TERMINATED*")
	fmt.Fprint(c, parrotDeck, "STILL HERE\r\n")
	c.expect("STILL HERE")
}

func TestTheOperatorLoadsAnswersAndSaves(t *testing.T) {
	t.Parallel()
	b := inBackground(t, "console", "--speed", "100")
	b.write("ask.deck", "@RUN ASKER\n@MSG,W READY?\n@ASG,T T,T,R1\n@MARK T.\n"+parrotDeck+"THANK YOU\n")
	b.enter(tcell.KeyF4, "R1=one.tap")
	b.enter(tcell.KeyF3, "ask.deck")
	b.await(b.display, "0-ASKER*MSG: READY?")
	b.enter(0, "0 go")
	b.await(b.display, "TERMINATION TIME")
	b.enter(tcell.KeyF5, "out.txt")
	b.enter(tcell.KeyF5, "out.pdf")
	b.await(b.file("out.txt"), "\nTHANK YOU\n")
	b.await(b.file("out.pdf"), "%%EOF")
	if b.stop(); b.file("one.tap")() == "" {
		t.Error("the reel was not written")
	}
}

func TestTheOperatorDebugsARun(t *testing.T) {
	t.Parallel()
	b := inBackground(t, "console", "--speed", "10")
	b.write("loop.deck", "@RUN LOOPER\n"+loopDeck("AA,U A5,1"))
	b.enter(tcell.KeyF7, "stop")
	b.enter(tcell.KeyF3, "loop.deck")
	b.await(b.display, "STOPPED")
	b.enter(0, "deposit A5 1107")
	b.enter(0, "watch A5")
	b.enter(0, "continue")
	b.await(b.display, "became 000000002124 (1108)")
	b.enter(0, "kill")
	b.screen.InjectKey(tcell.KeyEscape, 0, 0)
	b.await(b.display, "LOOPER ABORT FIN")
}

func TestAVisitorPicksADemo(t *testing.T) {
	t.Parallel()
	b := inBackground(t, "console", "--kiosk", "--speed", "20")
	b.await(b.display, "Press Enter")
	b.screen.InjectKey(tcell.KeyCtrlC, 0, 0)
	b.await(b.display, "DEMONSTRATIONS")
	b.enter(0, "q")
	b.await(b.display, "QUEENS START")
	b.await(b.display, "Queens on a chessboard")
}
