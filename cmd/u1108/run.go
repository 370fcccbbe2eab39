package main

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"time"

	"github.com/spf13/pflag"
	"golang.org/x/sync/errgroup"

	"u1108/cmd/u1108/internal/pace"
	"u1108/exec8"
	"u1108/images/deck"
	"u1108/images/tape"
)

const runUsage = `u1108 run [flags] FILE...

Runs decks or bare ALGOL sources, one file after another; - is standard input,
and on a terminal a demand run. A deck's printout goes to standard output; of a
bare source, only what the program prints.

Exit status: 0; 1 if any run ended in error; 2 for a wrong call or an unreadable file.`

type runOptions struct {
	machineFlags
	dialect, data, punch, pdf    string
	listing, stats, trace, debug bool
	jobs                         int
	speed                        pace.Speed
}

func (o *runOptions) register(fs *pflag.FlagSet) {
	fs.StringVar(&o.dialect, "dialect", "", "`NAME` of a bare source's ALGOL: univac, extended, algol60, os360, algolw or burroughs (default: detected)")
	fs.StringVar(&o.data, "data", "", "`FILE` of a bare source's data cards (default: standard input)")
	fs.BoolVar(&o.listing, "listing", false, "a bare source's whole printout, with source and generated code")
	o.machineFlags.register(fs)
	fs.StringVar(&o.pdf, "pdf", "", "also write the printout to `FILE`, on green-bar paper")
	fs.StringVar(&o.punch, "punch", "", "write punched cards to `FILE`")
	fs.Var(&o.speed, "speed", "flat out, the 1108's own pace, or N times that")
	fs.IntVar(&o.jobs, "jobs", 1, "run the files on `N` separate machines at once")
	fs.BoolVar(&o.stats, "stats", false, "end standard error with a JSON line of counts and times")
	fs.BoolVar(&o.trace, "trace", false, "print each instruction on standard error")
	fs.BoolVar(&o.debug, "debug", false, "stop each program in the debugger, which reads standard input")
}

func runCommand(h *host, args []string) error {
	var o runOptions
	fs := h.flags("run", runUsage)
	o.register(fs)
	if err := h.parse(fs, args); err != nil {
		return err
	}
	if fs.NArg() == 0 {
		return errors.New("run needs a deck or a source file; try u1108 run --help")
	}
	if err := h.checkOutputs(&o, append(fs.Args(), o.data)); err != nil {
		return err
	}
	var inputs []input
	for _, name := range fs.Args() {
		in := input{demand: name == "-" && h.interactive && o.dialect == ""}
		if !in.demand {
			var err error
			if in.Job, err = h.loadJob(name, o.dialect, h.stderr); err != nil {
				return err
			}
		}
		inputs = append(inputs, in)
	}
	return h.runAll(&o, inputs)
}

// checkOutputs keeps a slip on the command line from writing over a file that is to be read.
func (h *host) checkOutputs(o *runOptions, inputs []string) error {
	for _, output := range []string{o.punch, o.pdf} {
		written, err := os.Stat(h.path(output))
		if err != nil || !written.Mode().IsRegular() {
			continue
		}
		for _, input := range inputs {
			if read, _ := os.Stat(h.path(input)); os.SameFile(read, written) {
				return fmt.Errorf("%s is to be read, and --punch or --pdf would write over it", input)
			}
		}
	}
	return nil
}

// input is one file of the command line.
type input struct {
	exec8.Job
	demand bool // a session at the user's terminal, at which the job's cards are typed first
}

// batch is what the machines of one command share.
type batch struct {
	*host
	*runOptions
	config exec8.Config
	out    *printout
	cards  *deck.File // of --data
	typed  *cardReader
}

// runAll runs the inputs in order, on one machine or, with --jobs, each on its own.
func (h *host) runAll(o *runOptions, inputs []input) (err error) {
	began := time.Now()
	b := &batch{host: h, runOptions: o, typed: newCardReader(h.stdin)}
	if err := b.prepare(inputs); err != nil {
		return err
	}
	if b.config, err = o.config(h); err != nil {
		return err
	}
	if b.out, err = h.newPrintout(o, b.config.Start); err != nil {
		return errors.Join(err, closeSite(b.config))
	}
	shifts, err := b.runShifts(inputs)
	err = errors.Join(err, b.out.close(), closeSite(b.config))
	if err == nil && o.stats {
		b.printStats(shifts, time.Since(began))
	}
	if err == nil && (h.ctx.Err() != nil && !inputs[0].demand || slices.ContainsFunc(shifts, func(s *shift) bool { return s.failed })) {
		return errRunFailed
	}
	return err
}

func (b *batch) prepare(inputs []input) (err error) {
	switch {
	case b.jobs < 1:
		return fmt.Errorf("--jobs %d: at least one machine is needed", b.jobs)
	case b.jobs > 1 && len(inputs) > 1 && (b.site != "" || slices.ContainsFunc(b.tapes, b.mayBeWritten)):
		return errors.New("--jobs makes separate machines, which cannot share a --site, or a --tape that is new or has its ring")
	case b.debug && (b.jobs > 1 || slices.ContainsFunc(inputs, func(in input) bool { return in.demand })):
		return errors.New("--debug needs standard input to itself, so it cannot go with --jobs or a demand run")
	case b.data == "" || b.data == "-":
		return nil
	case !slices.ContainsFunc(inputs, func(in input) bool { return in.Bare != nil }):
		return errors.New("--data is for a bare source; a deck has its data cards after @XQT")
	}
	if b.cards, err = b.readCards(b.data); err == nil {
		for _, warning := range b.cards.Warnings {
			fmt.Fprintln(b.stderr, warning)
		}
	}
	return err
}

// mayBeWritten reports whether a --tape flag mounts an image that a run could create or change.
func (b *batch) mayBeWritten(flag string) bool {
	mount, _ := tape.ParseMount(flag) // a wrong one is refused in any case
	_, err := os.Stat(b.path(mount.Path))
	return mount.Ring || err != nil
}

func (b *batch) runShifts(inputs []input) ([]*shift, error) {
	perMachine := len(inputs)
	if b.jobs > 1 {
		perMachine = 1
	}
	var shifts []*shift
	var machines errgroup.Group
	machines.SetLimit(b.jobs)
	turn := make(chan struct{})
	close(turn)
	for own := range slices.Chunk(inputs, perMachine) {
		s, next := &shift{batch: b, turn: turn}, make(chan struct{})
		shifts, turn = append(shifts, s), next
		machines.Go(func() error {
			defer close(next)
			return s.run(own)
		})
	}
	return shifts, machines.Wait()
}

func (b *batch) printStats(shifts []*shift, hostTime time.Duration) {
	var total exec8.Stats
	for _, s := range shifts {
		total.Instructions += s.totals.Instructions
		total.ProgramTime += s.totals.ProgramTime
		total.Elapsed += s.totals.Elapsed
	}
	fmt.Fprintf(b.stderr, `{"instructions": %d, "cpu_seconds": %.7f, "simulated_seconds": %.6f, "host_seconds": %.6f}`+"\n",
		total.Instructions, total.ProgramTime.Seconds(), total.Elapsed.Seconds(), hostTime.Seconds())
}
