package exec8

import (
	"cmp"
	"fmt"
	"strings"

	"u1108/exec8/internal/symbiont"
)

// queue hands a spool file to the printer or the punch.
func (r *run) queue(o *outlet, copies int, banner string) {
	if err := o.Close(); err != nil {
		r.m.say(r.id, "OUTPUT CUT SHORT: "+err.Error())
	}
	item := &symbiont.Item{RunID: r.id, File: o.spool, Copies: copies, Date: r.m.Now().Format("010206"), Done: r.finishPart}
	r.outstanding++
	if o.punches {
		item.Emit = func(l symbiont.Line) { r.m.config.Punch(r.serial, l.Text) }
		r.m.punch.Queue(item)
		return
	}
	item.Emit, item.Banner = r.emitLine, r.banner(cmp.Or(banner, r.id))
	r.m.printer.Queue(item)
}

// queueAfterPrintout is queue for a file that must follow a batch run's own printout.
func (r *run) queueAfterPrintout(queue func()) {
	if r.terminal != nil {
		queue()
	} else {
		r.deferred = append(r.deferred, queue)
	}
}

const systemName = "UNIVAC 1108 OPERATING SYSTEM VER. " + level

func (r *run) banner(letters string) *symbiont.Banner {
	device := "CR1"
	if r.terminal != nil {
		device = r.terminal.name
	}
	return &symbiont.Banner{System: systemName, Letters: letters, Details: []string{
		fmt.Sprintf("RUN-ID %-12s  ACCOUNT %-12s  PROJECT %s", r.id, r.card.Account, r.card.Project),
		fmt.Sprintf("INPUT  %-12s  OUTPUT  %-12s  OPENED  %s", device, r.m.printer.Name, strings.ToUpper(r.opened.Format("02 Jan 06 15:04:05"))),
	}}
}

// queueStandard queues what there is so far of PRINT$ or PUNCH$.
func (r *run) queueStandard(f *standardFile) {
	if f.own != nil && f.own.spool != nil {
		copies := min(f.copies, maxImages/max(r.images, 1))
		if copies < f.copies {
			r.m.say(r.id, fmt.Sprintf("OUTPUT TOO LONG FOR %d COPIES", f.copies))
		}
		r.queue(f.own, copies, "")
		f.own = nil
	}
}

func (r *run) queueOutput() {
	r.queueStandard(&r.printFile)
	r.queueStandard(&r.punchFile)
	for _, queue := range r.deferred {
		queue()
	}
}
