// Package terminal lets telnet clients stand in for the teletypes of demand
// mode. Each has goroutines and a bounded buffer of its own, so that a client
// that stalls, floods or vanishes holds up only its own run.
package terminal

import (
	"context"
	"errors"
	"fmt"
	"net"
	"strings"
	"sync"
	"time"
)

// Limits on clients.
const (
	maxConnections = 64
	maxLineLength  = 1024 // bytes
)

// Session is the Exec's end of a terminal's line.
type Session interface {
	// Type enters a line. It reports false if there is no room for it yet.
	Type(line string) bool
	// Resume lets output go on after Teletype.Print has asked it to wait.
	Resume()
	// EndInput says that nothing more will be typed.
	EndInput()
	// Hangup says that the client has gone.
	Hangup()
}

// Connect opens a session for the terminal with the given name.
type Connect func(name string, t *Teletype) Session

// Listen opens a TCP port. A port without a host is on the loopback interface
// only, since terminals have neither passwords nor encryption.
func Listen(address string) (net.Listener, error) {
	if port := strings.TrimPrefix(address, ":"); !strings.Contains(port, ":") {
		address = net.JoinHostPort("127.0.0.1", port)
	}
	return net.Listen("tcp", address)
}

// Serve accepts terminals until ctx is done, then hangs up on all and closes l.
func Serve(ctx context.Context, l net.Listener, connect Connect) {
	defer context.AfterFunc(ctx, func() { _ = l.Close() })()
	var clients sync.WaitGroup
	defer clients.Wait()
	free := make(chan string, maxConnections)
	for n := range maxConnections {
		free <- fmt.Sprintf("TTY%02d", n+1)
	}
	for {
		conn, err := l.Accept()
		if errors.Is(err, net.ErrClosed) {
			return
		}
		if err != nil { // out of descriptors, most likely, until a client leaves
			time.Sleep(retryInterval)
			continue
		}
		select {
		case name := <-free:
			clients.Go(func() {
				attend(ctx, conn, name, connect)
				free <- name
			})
		default:
			// So short a message fits the socket's buffer, and cannot block.
			fmt.Fprintf(conn, "*ALL %d LINES ARE BUSY*\r\n", maxConnections)
			_ = conn.Close()
		}
	}
}
