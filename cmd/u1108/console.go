package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/gdamore/tcell/v2"

	"u1108/cmd/u1108/internal/debug"
	"u1108/cmd/u1108/internal/room"
	"u1108/devices/console"
	"u1108/exec8"
	"u1108/images/demos"
)

const consoleUsage = `u1108 console [flags] [DECK...]

The operator's console, with any decks in the card reader. It needs a terminal
of 80 by 24 or more. F1 shows the keys and keyins, and F10 or Ctrl-C quits.`

func consoleCommand(h *host, args []string) error {
	var o roomOptions
	fs := h.flags("console", consoleUsage)
	kiosk := fs.Bool("kiosk", false, "play the demos for ever, for visitors who cannot quit or reach files; SIGTERM ends it")
	o.register(fs)
	if err := h.parse(fs, args); err != nil {
		return err
	}
	if o.attended = !*kiosk; *kiosk && !fs.Changed("cpus") {
		o.cpus = demoProcessors
	}
	var jobs []exec8.Job
	var remarks []string
	for _, path := range fs.Args() {
		job, notes, err := roomFiles{h}.Job(path)
		if err != nil {
			return err
		}
		jobs, remarks = append(jobs, job), append(remarks, notes...)
	}
	screen, err := h.newScreen()
	if err != nil {
		return fmt.Errorf("%w; u1108 run runs decks without one, and u1108 serve takes terminals", err)
	}
	// Whatever happens to this goroutine or the machine's, the terminal is restored.
	defer screen.Fini()
	open, err := h.openRoom(&o)
	if err != nil {
		return err
	}
	open.beforeCrash = screen.Fini

	panel, options := open.Panel(), consoleOptions()
	if *kiosk {
		open.PlayForEver(demos.All())
	} else {
		options.Host = operatorFiles{roomFiles{h}, panel}
	}
	return open.work(func(ctx context.Context) {
		ctx, stop := signal.NotifyContext(ctx, syscall.SIGHUP, syscall.SIGQUIT)
		defer stop()
		panel.Submit(remarks, jobs...)
		console.New(screen, panel, options).Run(ctx)
	})
}

// newScreen takes over the terminal.
func (h *host) newScreen() (tcell.Screen, error) {
	if h.screen != nil {
		return h.screen, nil
	}
	if !h.interactive || !isTerminal(h.stdout) {
		return nil, errors.New("the console needs a terminal")
	}
	screen, err := tcell.NewScreen()
	if err == nil {
		err = screen.Init()
	}
	if err != nil {
		return nil, errors.New("the console needs a terminal that it can draw on (" + err.Error() + ")")
	}
	return screen, nil
}

func consoleOptions() console.Options {
	options := console.Options{
		Keyins:     []console.Keyin{{Form: "0 GO", Meaning: "answer the question numbered 0"}},
		Monochrome: os.Getenv("NO_COLOR") != "",
	}
	for _, k := range exec8.Keyins() {
		options.Keyins = append(options.Keyins, console.Keyin(k))
	}
	for _, c := range debug.Commands() {
		options.Commands = append(options.Commands, console.Keyin(c))
	}
	for _, d := range demos.All() {
		options.Demos = append(options.Demos, room.Listing(d))
	}
	return options
}
