package exec8

import (
	"fmt"
	"slices"

	"u1108/cpu"
	"u1108/cpu/fieldata"
	"u1108/cpu/isa"
	"u1108/cpu/word"
	"u1108/exec8/internal/control"
	"u1108/exec8/internal/dispatch"
	"u1108/exec8/internal/storage"
	"u1108/exec8/processor"
	"u1108/images/element"
	"u1108/images/programfile"
	"u1108/images/sdf"
)

const maxActivities = 500

// Run types, which a program finds in A4 at its start.
const (
	demandRun = 4 + iota
	deadlineRun
	batchRun
)

// program is an absolute element in execution.
type program struct {
	dispatch.Program
	run        *run
	absolute   *absolute
	options    processor.Options
	activities []*activity
	forked     int               // how many there have been
	outcome    control.Condition // the bits that tell how they ended

	stoppedBy      *refusal // if the operator ended it
	transfersEnded int      // since the last WANY$
	lastPrinted    string   // which tells the cause if the program ends by ERR$

	infor      []word.Word // what READ$ has still to give of the call statement
	inputEnded bool
	readers    map[string]*sdf.Reader // the files open for READA$

	contingencies routine
	inRoutine     *activity // the one that is in the program's contingency routine
	reentrant
}

// runProgram loads a program and waits for the end of its last activity.
func (r *run) runProgram(abs *absolute, options processor.Options, infor []word.Word) error {
	space, err := r.m.core.NewSpace(abs.I, abs.D)
	if err == nil && !load(space, abs.Segments[0]) {
		err = fmt.Errorf("it has text outside its banks")
	}
	if err != nil {
		return &refusal{"PROGRAM NOT LOADED", fmt.Sprintf("%s: %v", abs.item.FullName(), err)}
	}
	p := &program{run: r, absolute: abs, options: options, infor: infor, readers: map[string]*sdf.Reader{}}
	p.Program = dispatch.Program{Space: space, Account: &r.account, Level: r.level(), Interactive: r.terminal != nil}
	if r.settle(); r.aborted != nil {
		return r.aborted
	}
	r.program, r.corpse, r.pct = p, nil, nil
	p.startFirstActivity()
	for !p.ended() {
		if r.m.tasks.Until(func() bool { return p.ended() || p.deadlocked() }); !p.ended() {
			p.breakDeadlock()
		}
	}
	r.m.dispatcher.Unload(&p.Program)
	if p.stoppedBy != nil {
		r.explain(p.stoppedBy)
	}
	r.program = nil
	r.condition.SetOutcome(p.outcome)
	r.saveCorpse(p)
	err = r.markAlternates()
	if r.files.EndProgram(); err != nil || p.outcome == 0 {
		return err
	}
	if r.card.Options.Has('W') && r.aborted == nil {
		r.explainIfError(r.postMortem(&control.Statement{}))
	}
	return errProgram
}

func load(space *storage.Space, segment element.Segment) bool {
	for _, l := range segment.Loads {
		if !space.Write(l.Address, l.Words...) {
			return false
		}
	}
	return true
}

func (p *program) startFirstActivity() {
	r := p.run
	var designators cpu.PSR
	if p.absolute.item.Flags&programfile.QuarterWord != 0 {
		designators = cpu.QuarterWord
	}
	a := p.newActivity(p.absolute.Start, designators)
	kind := batchRun
	if r.terminal != nil {
		kind = demandRun
	} else if r.card.Deadline.Given {
		kind = deadlineRun
	}
	a.first = r.m.tracer != nil
	a.setA(4, word.Word(kind))
	a.setA(5, word.Word(p.options))
	a.SetRegister(isa.R1, fieldata.Pack(r.m.Now().Format("010206"))[0])
	a.SetRegister(isa.R1+1, r.m.dateWord())
	a.SetRegister(isa.R1+2, clockTicks(r.account.Total()))
}

// clockTicks returns a time in the 200-microsecond units of the real-time clock.
func clockTicks(t cpu.Time) word.Word { return word.Word(min(t/(200*cpu.Microsecond), word.MaxInt)) }

func (p *program) ended() bool { return len(p.activities) == 0 && p.Transfers == 0 }

// deadlocked reports whether every activity waits for what only another could do.
func (p *program) deadlocked() bool {
	return len(p.activities) > 0 && p.Transfers == 0 &&
		!slices.ContainsFunc(p.activities, func(a *activity) bool { return a.exited || a.awaited == nil || a.awaited() })
}

func (p *program) breakDeadlock() {
	p.run.complain("ACTIVITY DEADLOCK", "every activity waits in AWAIT$ or DACT$ for another, or in II$ with no one to interrupt it")
	p.abort()
}

// abort ends the program, and a batch run with it.
func (p *program) abort() {
	p.halt(control.LastAborted)
	if p.run.terminal == nil {
		p.run.abort(&refusal{"RUN ABORTED", "the program " + p.absolute.item.FullName() + " was aborted"})
	}
}

// whereabouts says where the program is, for a message that ends it.
func (p *program) whereabouts() string {
	for _, a := range p.activities {
		if !a.exited {
			return fmt.Sprintf(" (%s was at %06o)", p.absolute.item.FullName(), a.P())
		}
	}
	return ""
}

// halt ends every activity.
func (p *program) halt(outcome control.Condition) {
	p.outcome |= outcome
	for _, a := range p.activities {
		a.kill()
	}
}

func (p *program) wake() {
	for _, a := range p.activities {
		a.Task.Wake()
	}
}

func (p *program) read(address, n int) ([]word.Word, bool) { return p.Space.Read(address, n) }
func (p *program) write(address int, words ...word.Word) bool {
	return p.Space.Write(address, words...)
}
func (p *program) holds(address, n int) bool { return p.Space.Holds(address, n) }

// beginTransfer keeps the program in core, and from ending, until endTransfer.
func (p *program) beginTransfer() { p.Transfers++ }

func (p *program) endTransfer() {
	p.Transfers--
	p.run.wake()
}

// fork starts an activity with the minor set of its parent's registers.
// Its number is from 1 to 35, or 0 for none.
func (p *program) fork(parent *activity, entry, number int) (*activity, error) {
	switch {
	case number > 35 || number > 0 && p.numbered(1<<number):
		return nil, requestError(0o05, "the activity number %d is above 35, or is in use", number)
	case len(p.activities) >= maxActivities:
		p.run.complain("TOO MANY ACTIVITIES", fmt.Sprintf("a program may have no more than %d at once", maxActivities))
		p.abort()
	}
	if p.outcome&control.LastAborted != 0 {
		return nil, requestError(0o05, "the program has been aborted")
	}
	child := p.newActivity(entry, parent.PSR()&userDesignators)
	child.number = number
	child.copyRegisters(parent, isa.X11, isa.A0+5)
	child.copyRegisters(parent, isa.R1, isa.R1+2)
	return child, nil
}

// numbered reports whether an activity lives whose number's bit is in a mask.
func (p *program) numbered(mask word.Word) bool {
	return slices.ContainsFunc(p.activities, func(a *activity) bool { return a.number > 0 && mask>>a.number&1 != 0 })
}
