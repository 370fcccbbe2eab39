package room

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"u1108/cmd/u1108/internal/pace"
	"u1108/devices/console"
	"u1108/exec8"
	"u1108/images/greenbar"
	"u1108/images/tape"
)

const (
	// usagePeriod is the time over which the status line reckons its percentages.
	usagePeriod = 6 * time.Second
	// maxNews bounds each kind of news, in case the screen stops taking it.
	maxNews = 200_000
)

// speeds are those that the speed key goes round.
var speeds = []pace.Speed{pace.Real, 10, 100, pace.Max, 0.00001}

// Panel is the machine as the console sees it.
type Panel struct {
	room *Room
	news console.News

	usageLine   string
	periodStart time.Duration
	periodUsage exec8.Usage
}

// Panel gives the room a console. It is for use before Run.
func (r *Room) Panel() *Panel {
	p := &Panel{room: r, usageLine: usageLine(exec8.Usage{}, 1)}
	r.panel, r.log = p, func(text string) { keep(&p.news.Messages, text) }
	return p
}

func keep[T any](news *[]T, item T) {
	if len(*news) == maxNews {
		*news = slices.Delete(*news, 0, maxNews/2)
	}
	*news = append(*news, item)
}

func (p *Panel) debuggerSays(line string) { keep(&p.news.Debugger, line) }

func (p *Panel) printed(l exec8.Line) {
	if p != nil {
		keep(&p.news.Printed, console.Printed{Run: l.Run, RunID: l.RunID, Line: PaperLine(l)})
	}
}

// PaperLine returns what the paper shows of a line.
func PaperLine(l exec8.Line) greenbar.Line {
	return greenbar.Line{NewPage: l.NewPage, Advance: l.Advance, Text: l.Text}
}

// Poll returns the machine's state, and the news since the last call.
func (p *Panel) Poll() (state console.State, news console.News) {
	p.room.do(func() { state, news, p.news = p.state(), p.news, console.News{} })
	return state, news
}

// Keyin obeys a line of the operator's.
func (p *Panel) Keyin(line string) { p.room.do(func() { p.room.machine.Keyin(line) }) }

// Debug obeys a command to the debugger.
func (p *Panel) Debug(line string) {
	p.room.do(func() {
		p.room.debugger.Obey(line)
		p.room.retrace()
	})
}

// NextSpeed goes on to the next speed, and from one that is not on offer to the 1108's own.
func (p *Panel) NextSpeed() {
	r := p.room
	r.do(func() {
		r.setSpeed(speeds[(slices.Index(speeds, r.pacer.Speed())+1)%len(speeds)])
		r.kiosk.speedChanged()
	})
}

// Play submits a demonstration. In a kiosk it takes the place of the one that is playing.
func (p *Panel) Play(name string) {
	r := p.room
	r.do(func() {
		if r.kiosk != nil {
			r.kiosk.choose(name)
		} else {
			r.submitDemo(name)
		}
	})
}

// Submit shows the remarks made in loading some jobs, and puts them in the reader.
func (p *Panel) Submit(remarks []string, jobs ...exec8.Job) {
	p.room.do(func() {
		for _, remark := range remarks {
			p.room.log(remark)
		}
		for _, job := range jobs {
			p.room.machine.Submit(job)
		}
	})
}

// Mount ties a reel to a host file.
func (p *Panel) Mount(reel tape.Mount) (err error) {
	p.room.do(func() { err = p.room.machine.Mount(reel) })
	return err
}

func (p *Panel) state() console.State {
	r := p.room
	status := r.machine.Status()
	state := console.State{
		Now: status.Now, Speed: r.pacer.Speed().String(), Stopped: r.debugger.Stopped(),
		Status: [2]string{p.usage(status), countsLine(status)},
		Open:   len(status.Runs), Backlog: status.BacklogCount,
		Playing: r.kiosk.playing(), Interval: r.kiosk.rested(),
	}
	for _, q := range status.Questions {
		state.Questions = append(state.Questions, q.Text)
	}
	for _, c := range status.Processors {
		state.Processors = append(state.Processors, console.Processor{RunID: c.RunID, P: c.P, Instruction: c.Instruction, X: c.X, A: c.A, R: c.R})
	}
	for _, e := range status.Core {
		state.Core = append(state.Core, console.Area{RunID: e.RunID, Code: e.Bank != "D", First: e.First, Words: e.Words})
	}
	for _, run := range slices.Concat(status.Runs, status.Backlog) {
		state.Runs = append(state.Runs, console.Run{ID: run.ID, State: strings.ToLower(run.State), Statement: run.Statement, Time: run.Time})
	}
	for _, u := range status.Units {
		state.Units = append(state.Units, console.Unit(u))
	}
	return state
}

// usage returns the first status line, which changes once a period.
func (p *Panel) usage(s exec8.Status) string {
	if period := s.Elapsed - p.periodStart; period >= usagePeriod {
		was := p.periodUsage
		used := exec8.Usage{Exec: s.Usage.Exec - was.Exec, Batch: s.Usage.Batch - was.Batch, Demand: s.Usage.Demand - was.Demand}
		p.usageLine = usageLine(used, period*time.Duration(len(s.Processors)))
		p.periodStart, p.periodUsage = s.Elapsed, s.Usage
	}
	return p.usageLine
}

func usageLine(used exec8.Usage, available time.Duration) string {
	// Time is charged in lumps, which can make a period seem more than full.
	available = max(available, used.Exec+used.Batch+used.Demand)
	percent := func(d time.Duration) int { return int(100 * d.Seconds() / available.Seconds()) }
	exec, batch, demand := percent(used.Exec), percent(used.Batch), percent(used.Demand)
	return fmt.Sprintf("LAST PERIOD USAGE;  EXEC %d%%  BATCH %d%%  DEMAND %d%%  IDLE %d%%", exec, batch, demand, 100-exec-batch-demand)
}

func countsLine(s exec8.Status) string {
	demand := 0
	for _, run := range s.Runs {
		if run.Demand {
			demand++
		}
	}
	return fmt.Sprintf("OPENBCH %d  OPENDEM %d  UNOPRUN %d", len(s.Runs)-demand, demand, s.BacklogCount)
}
