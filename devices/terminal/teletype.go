package terminal

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"strings"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"u1108/images/deck"
)

const (
	// A run waits when its client is holdBacklog bytes behind. Output that
	// cannot wait may reach maxBacklog, and then the line is dropped.
	holdBacklog = 16 << 10
	maxBacklog  = 16 << 20
	// stallTimeout drops a client that takes no output for so long.
	stallTimeout = 10 * time.Minute
	// lingerTimeout is how long a closing line waits for the client to close too.
	lingerTimeout = time.Second

	// Input is taken at no more than burstSize bytes in each retryInterval,
	// a line counting for lineCost more, so that a flood cannot occupy the host.
	burstSize     = 1024
	lineCost      = 40
	retryInterval = 10 * time.Millisecond
	// The @@ statements act at once and can write to other people's screens, so they come slower still.
	transparentInterval = 100 * time.Millisecond

	// probeInterval spaces the fill characters by which a client that is not
	// being read is found to have gone.
	probeInterval = 2 * time.Second
)

var errHungUp = errors.New("hung up")

// Teletype is the client's end of a line. Its methods never block.
type Teletype struct {
	conn  net.Conn
	ready chan struct{} // there is something for the sender to do

	mu      sync.Mutex
	backlog []byte
	held    bool // Print has asked the run to wait
	closing bool
}

// Print sends a line. If it reports false, the client is behind, and the run
// should wait for Session.Resume.
func (t *Teletype) Print(text string) bool {
	return t.send(deck.Visible(text) + "\r\n")
}

// Prompt invites a line of input.
func (t *Teletype) Prompt() { t.send(">") }

// Close hangs up once everything printed has been sent.
func (t *Teletype) Close() {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.closing = true
	t.wake()
}

func (t *Teletype) send(data string) bool {
	t.mu.Lock()
	defer t.mu.Unlock()
	if len(t.backlog) > maxBacklog {
		_ = t.conn.Close()
		return false
	}
	t.backlog = append(t.backlog, data...)
	t.held = t.held || len(t.backlog) > holdBacklog
	t.wake()
	return !t.held
}

func (t *Teletype) wake() {
	select {
	case t.ready <- struct{}{}:
	default:
	}
}

// attend serves one client until either end hangs up.
func attend(ctx context.Context, conn net.Conn, name string, connect Connect) {
	t := &Teletype{conn: conn, ready: make(chan struct{}, 1)}
	session := connect(name, t)
	defer session.Hangup()
	group, ctx := errgroup.WithContext(ctx)
	context.AfterFunc(ctx, func() { _ = conn.Close() })
	group.Go(func() error { return t.transmit(ctx, session) })
	group.Go(func() error { return t.receive(ctx, session) })
	_ = group.Wait() // however the line was lost, the Exec is told the same
}

func (t *Teletype) transmit(ctx context.Context, session Session) error {
	for {
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-t.ready:
		}
		t.mu.Lock()
		data, held, closing := t.backlog, t.held, t.closing
		t.backlog, t.held = nil, false
		t.mu.Unlock()

		_ = t.conn.SetWriteDeadline(time.Now().Add(stallTimeout))
		if _, err := t.conn.Write(data); err != nil {
			return err
		}
		if closing {
			// Closing outright with input unread would discard the last output.
			if half, ok := t.conn.(interface{ CloseWrite() error }); ok && half.CloseWrite() == nil {
				sleep(ctx, lingerTimeout)
			}
			return errHungUp
		}
		if held {
			session.Resume()
		}
	}
}

func (t *Teletype) receive(ctx context.Context, session Session) error {
	cost := 0
	d := decoder{
		line: func(text string) {
			text = deck.Clean(text)
			t.enter(ctx, session, text)
			if strings.HasPrefix(text, "@@") {
				sleep(ctx, transparentInterval)
			}
			if cost += lineCost; cost >= burstSize {
				cost = 0
				sleep(ctx, retryInterval)
			}
		},
		tooLong: func() { t.Print(fmt.Sprintf("*LINE IGNORED: LONGER THAN %d CHARACTERS*", maxLineLength)) },
		reply:   func(command []byte) { t.send(string(command)) },
	}
	buffer := make([]byte, burstSize)
	for {
		n, err := t.conn.Read(buffer)
		for _, b := range buffer[:n] {
			d.feed(b)
		}
		switch {
		case errors.Is(err, io.EOF):
			// A client that has sent all it has may still be listening.
			d.finish()
			session.EndInput()
			for sleep(ctx, probeInterval) {
				t.probe()
			}
			return nil
		case err != nil:
			return err
		case n == burstSize:
			sleep(ctx, retryInterval)
		}
	}
}

// enter offers a line until the session takes it. Meanwhile the client is not
// read, and TCP holds back whatever more it has to send.
func (t *Teletype) enter(ctx context.Context, session Session, line string) {
	const patience = 5 * retryInterval
	for waited := patience; ctx.Err() == nil && !session.Type(line); waited += patience {
		sleep(ctx, patience)
		if waited%probeInterval == 0 {
			t.probe()
		}
	}
}

// probe sends a NUL, which prints nothing, but fails if no one is there.
func (t *Teletype) probe() { t.send("\x00") }

// sleep reports false if ctx was done first.
func sleep(ctx context.Context, d time.Duration) bool {
	select {
	case <-ctx.Done():
		return false
	case <-time.After(d):
		return true
	}
}
