package exec8

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"

	"u1108/exec8/internal/facility"
	"u1108/exec8/internal/furpur"
	"u1108/exec8/internal/symbiont"
	"u1108/images/sdf"
)

// outlet is an open print or punch file.
type outlet struct {
	*symbiont.Stream
	punches bool
	spool   symbiont.Spool // if it is the Exec's file, to be queued when closed
	file    *facility.File // if it is the user's; a tape gets the spool file when it is closed
}

// standardFile is PRINT$ or PUNCH$.
type standardFile struct {
	own      *outlet // nil until it is needed
	diverted *outlet // by @BRKPT
	copies   int
}

// output is a run's symbiont files.
type output struct {
	printFile, punchFile standardFile
	alternates           map[string]*outlet // by internal name
	direct               *outlet            // what the program of a bare source prints
	syms                 []func() error     // what is left to do of each @SYM
	deferred             []func()           // queues what must follow the run's own printout

	pages, cardsPunched int
	images              int // lines, cards and print control, not counting those in the user's files or at a terminal
}

func (r *run) openOutput() {
	switch {
	case r.terminal != nil:
		r.printFile.own = &outlet{Stream: symbiont.Direct(r.terminal.print)}
	case r.bare != nil && !r.bare.Listing:
		r.printFile.own = &outlet{Stream: symbiont.Direct(func(symbiont.Line) {})}
		r.direct = &outlet{Stream: symbiont.Direct(r.emitLine)}
	}
}

func (r *run) emitLine(l symbiont.Line) {
	r.m.config.Printer(Line{r.serial, r.job.number, r.id, l.NewPage, l.Advance, l.Text})
}

func (r *run) label(name string, punches bool) sdf.Label {
	if punches {
		return sdf.PunchFile(name, r.card.Project, r.id, r.m.dateWord())
	}
	return sdf.PrintFile(name, r.card.Project, r.id, r.m.dateWord())
}

func (r *run) newSpoolOutlet(name string, punches bool) *outlet {
	spool := r.m.newSpool()
	return &outlet{Stream: symbiont.ToFile(spool, r.label(name, punches)), punches: punches, spool: spool}
}

func (r *run) newFileOutlet(name string, file *facility.File, punches bool) *outlet {
	return &outlet{Stream: symbiont.ToFile(file, r.label(name, punches)), punches: punches, file: file}
}

func (r *run) standardFile(punches bool) (f *standardFile, name string) {
	if punches {
		return &r.punchFile, "PUNCH$"
	}
	return &r.printFile, "PRINT$"
}

// standardOutlet returns where PRINT$ or PUNCH$ goes now.
func (r *run) standardOutlet(punches bool) *outlet {
	f, name := r.standardFile(punches)
	if f.own == nil && f.diverted == nil {
		f.own = r.newSpoolOutlet(name, punches)
	}
	return cmp.Or(f.diverted, f.own)
}

// programOutlet returns where a program's output goes. An empty name is PRINT$
// or PUNCH$. An alternate file that is not assigned is spooled like those.
func (r *run) programOutlet(name string, punches bool) *outlet {
	if r.direct != nil && !punches {
		return r.direct
	}
	if _, standard := r.standardFile(punches); name == "" || name == standard {
		return r.standardOutlet(punches)
	}
	file := r.files.Internal(name)
	if o := r.alternates[name]; o != nil && (o.file == nil || o.file == file) {
		return o
	}
	if r.alternates == nil {
		r.alternates = map[string]*outlet{}
	}
	if file != nil {
		r.alternates[name] = r.newFileOutlet(name, file, punches)
	} else {
		r.alternates[name] = r.newSpoolOutlet(name, punches)
	}
	return r.alternates[name]
}

// put writes a line or a card, and keeps the run within its limits.
func (r *run) put(o *outlet, advance int, text string) error {
	if r.aborted != nil && !r.finished {
		return nil
	}
	pages := o.Pages()
	err := o.Print(advance, text)
	if o.punches {
		r.cardsPunched++
	} else if o != r.direct {
		r.pages += o.Pages() - pages
	}
	r.countImage(o)
	return err
}

func (r *run) countImage(o *outlet) {
	if o.spool != nil || o == r.direct {
		r.images++
	}
	r.checkOutput()
}

// print writes a line of the Exec's, or of a system processor's.
func (r *run) print(advance int, text string) { r.putOrAbort(r.standardOutlet(false), advance, text) }

// punch writes a card for a system processor.
func (r *run) punch(text string) { r.putOrAbort(r.standardOutlet(true), 0, text) }

func (r *run) putOrAbort(o *outlet, advance int, text string) {
	if err := r.put(o, advance, text); err != nil {
		_, name := r.standardFile(o.punches)
		r.abort(&refusal{"MASS STORAGE OVERFLOW", fmt.Sprintf("%s cannot be written: %v", name, err)})
	}
}

func (r *run) settleOutput() {
	for _, o := range []*outlet{r.printFile.own, r.punchFile.own} {
		if o != nil && o.spool != nil {
			r.m.tasks.Wait(o.spool.Settle)
		}
	}
}

func (f *standardFile) closeDiversion() error {
	o := f.diverted
	if o == nil {
		return nil
	}
	f.diverted = nil
	defer o.file.Release()
	if o.spool == nil {
		return o.Close()
	}
	defer o.spool.Release()
	if err := o.Close(); err != nil {
		return err
	}
	return furpur.WriteDataFile(o.spool, o.file)
}

func (r *run) closeDiversions() {
	if err := errors.Join(r.printFile.closeDiversion(), r.punchFile.closeDiversion()); err != nil && r.aborted == nil {
		r.explain(err)
		r.failed = true
	}
}

func (r *run) alternateNames() []string { return slices.Sorted(maps.Keys(r.alternates)) }

// markAlternates makes the user's alternate files whole, so that a later step can read them.
func (r *run) markAlternates() (err error) {
	for _, name := range r.alternateNames() {
		if o := r.alternates[name]; o.file != nil && o.file == r.files.Internal(name) && o.Unmarked() {
			err = errors.Join(err, o.Mark())
		}
	}
	return err
}

func (r *run) closeAlternate(name string) error {
	err := r.markAlternates()
	if o := r.alternates[name]; o != nil && o.spool != nil {
		r.queueAfterPrintout(func() { r.queue(o, 1, "") })
	}
	delete(r.alternates, name)
	return err
}

func (r *run) closeAlternates() {
	for _, name := range r.alternateNames() {
		if err := r.closeAlternate(name); err != nil {
			r.explain(err)
		}
	}
}
