package main

import (
	"context"
	"errors"
	"fmt"
	"net"
	"sync"

	"github.com/spf13/pflag"

	"u1108/cmd/u1108/internal/pace"
	"u1108/cmd/u1108/internal/room"
	"u1108/cmd/u1108/internal/watch"
	"u1108/devices/terminal"
	"u1108/exec8"
	"u1108/images/deck"
)

const serveUsage = `u1108 serve [flags]

Runs the machine without a screen or an operator until it is interrupted, for
telnet terminals and a watched folder. Console messages go to standard error.
Terminals have no encryption and no password.`

// roomOptions are the flags that console and serve share.
type roomOptions struct {
	machineFlags
	speed         pace.Speed
	listen, watch string
	attended      bool
}

func (o *roomOptions) register(fs *pflag.FlagSet) {
	o.speed = pace.Real
	fs.StringVar(&o.listen, "listen", "", "accept telnet terminals at `ADDR`: PORT on this computer only, or HOST:PORT")
	fs.StringVar(&o.watch, "watch", "", "run each deck dropped in `DIR`, and put its printout beside it")
	fs.Var(&o.speed, "speed", "flat out, the 1108's own pace, or N times that")
	o.machineFlags.register(fs)
}

func serveCommand(h *host, args []string) error {
	var o roomOptions
	fs := h.flags("serve", serveUsage)
	o.register(fs)
	if err := h.parse(fs, args); err != nil {
		return err
	}
	switch {
	case fs.NArg() > 0:
		return fmt.Errorf("serve takes its decks from a folder; try --watch DIR, or u1108 run %s", fs.Arg(0))
	case o.listen == "" && o.watch == "":
		return errors.New("serve needs --listen ADDR or --watch DIR, or no work could reach the machine")
	}
	open, err := h.openRoom(&o)
	if err != nil {
		return err
	}
	return open.work(func(ctx context.Context) { <-ctx.Done() })
}

// openRoom is a room with its doors to the host open.
type openRoom struct {
	*room.Room
	host     *host
	config   exec8.Config
	listener net.Listener  // or nil
	folder   *watch.Folder // or nil

	beforeCrash func() // lets a panic's message be read
}

func (h *host) openRoom(o *roomOptions) (_ *openRoom, err error) {
	r := &openRoom{host: h, beforeCrash: func() {}}
	if o.watch != "" {
		if r.folder, err = watch.Open(h.path(o.watch)); err != nil {
			return nil, withName("--watch "+o.watch, err)
		}
	}
	if r.config, err = o.config(h); err != nil {
		return nil, err
	}
	r.config.Attended = o.attended
	r.Room, err = room.New(r.config, o.speed, func(text string) { fmt.Fprintln(h.stderr, deck.Visible(text)) })
	if err == nil && o.listen != "" {
		if r.listener, err = terminal.Listen(o.listen); err != nil {
			err = fmt.Errorf("--listen %s: %w", o.listen, err)
		}
	}
	if err != nil {
		return nil, errors.Join(err, closeSite(r.config))
	}
	return r, nil
}

// work runs the room for as long as attend takes, and closes it.
func (r *openRoom) work(attend func(ctx context.Context)) (err error) {
	ctx, stop := context.WithCancel(r.host.ctx)
	var staff sync.WaitGroup
	start := func(task func()) {
		staff.Go(func() {
			defer func() {
				if ctx.Err() == nil { // nothing but a panic ends a task early
					r.beforeCrash()
				}
			}()
			task()
		})
	}
	start(func() { err = r.Run(ctx) })
	if r.listener != nil {
		start(func() { r.ServeTerminals(ctx, r.listener) })
	}
	if r.folder != nil {
		start(func() { r.Watch(ctx, r.folder, roomFiles{r.host}) })
	}
	attend(ctx)
	stop()
	staff.Wait()
	return errors.Join(err, closeSite(r.config))
}
