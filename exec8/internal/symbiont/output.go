package symbiont

import (
	"errors"
	"fmt"
	"io"
	"slices"

	"u1108/cpu/word"
	"u1108/devices/unitrecord"
	"u1108/exec8/internal/task"
	"u1108/images/sdf"
)

// Item is a file that waits for the printer or the punch.
type Item struct {
	RunID  string
	File   Spool
	Banner *Banner // may be nil
	Date   string  // for headings
	Copies int
	Emit   func(Line) // given each line or card as the device finishes it
	Done   func()
}

// Output is the symbiont of the printer or of the punch.
type Output struct {
	*Port
	Name    string
	Punches bool
	Console func(runID, text string)

	task      *task.Task
	queue     []*Item // the first is the one in hand, if busy
	busy      bool
	page      int // of the item in hand
	from      int // the first page to be printed
	suspended bool
	locked    bool   // no further item is begun
	leave     func() // if set, the item is put down, and this decides what becomes of it
}

// Start attaches the device and sets the symbiont going.
func (o *Output) Start() {
	emit := func(newPage bool, advance int, text string) { o.queue[0].Emit(Line{newPage, advance, text}) }
	if o.Punches {
		o.Channel.Attach(&unitrecord.Punch{Stacker: func(card string) { emit(false, 1, card) }})
	} else {
		o.Channel.Attach(&unitrecord.Printer{Paper: emit})
	}
	o.task = o.Tasks.Start(func() {
		for {
			o.Tasks.Until(func() bool { return len(o.queue) > 0 && !o.locked })
			o.serve(o.queue[0])
		}
	})
}

// Queue adds an item.
func (o *Output) Queue(item *Item) {
	o.queue = append(o.queue, item)
	o.task.Wake()
}

// Items returns those not yet finished, in order.
func (o *Output) Items() []*Item { return o.queue }

func (o *Output) serve(item *Item) {
	o.busy = true
	if item.Banner != nil && o.from == 0 {
		item.Banner.print(&Pager{Emit: o.put})
	}
	for copies := max(item.Copies, 1); copies > 0 && o.leave == nil; copies-- {
		if err := o.copyOut(item); err != nil {
			o.Console(item.RunID, fmt.Sprintf("%s: %v", o.Name, err))
		}
	}
	leave := o.leave
	if o.busy, o.leave, o.from = false, nil, 0; leave == nil {
		leave = o.finish
	}
	leave()
}

func (o *Output) finish() { o.remove(0) }

func (o *Output) remove(i int) {
	item := o.queue[i]
	if i == 0 {
		o.queue[0], o.queue = nil, o.queue[1:]
	} else {
		o.queue = slices.Delete(o.queue, i, i+1)
	}
	item.File.Release()
	item.Done()
}

func (o *Output) copyOut(item *Item) error {
	pager := &Pager{Date: item.Date}
	pager.Forms = func(message string) { o.Console(item.RunID, o.Name+" FORMS: "+message) }
	pager.Emit = func(line Line) {
		if o.page = pager.pages; o.page >= o.from {
			o.put(line)
		}
	}
	for r := sdf.NewReader(item.File, 0); o.leave == nil; {
		image, err := r.Next()
		o.Tasks.Wait(item.File.Settle)
		switch {
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return err
		case image.Kind == sdf.PrintControl:
			if err := pager.Control(image.Text); err != nil && !o.Punches {
				o.Console(item.RunID, fmt.Sprintf("%s: %v", o.Name, err))
			}
		case o.Punches:
			o.put(Line{Text: image.Text})
		default:
			pager.Print(image.Spacing, image.Text)
		}
	}
	return nil
}

func (o *Output) put(line Line) {
	o.Tasks.Until(func() bool { return !o.suspended })
	if o.leave != nil {
		return
	}
	var function word.Word
	if !o.Punches {
		function = unitrecord.PrintFunction(line.NewPage, line.Advance)
	}
	o.write(function, line.Text)
}

// Command obeys the operator's SM keyin, and reports whether it is one.
func (o *Output) Command(command string) bool {
	var pages int
	switch command {
	case "I":
		o.suspended, o.locked = false, false
	case "S":
		o.suspended = true
	case "L":
		o.locked = true
	case "E", "T":
		o.putDown(o.finish)
		o.locked = o.locked || command == "T"
	case "Q":
		o.putDown(func() { o.queue = append(o.queue[1:], o.queue[0]) })
	default:
		if _, err := fmt.Sscanf(command, "R%d", &pages); err != nil {
			return false
		}
		if command[1] != '+' {
			pages = -pages
		}
		from := max(o.page+pages, 1)
		o.putDown(func() { o.from = from })
	}
	o.task.Wake()
	return true
}

func (o *Output) putDown(then func()) {
	if o.busy {
		o.leave, o.suspended = then, false
	}
}

// Delete takes a run's items out of the queue, and returns how many there were.
func (o *Output) Delete(runID string) (deleted int) {
	for i := len(o.queue) - 1; i >= 0; i-- {
		switch {
		case o.queue[i].RunID != runID:
			continue
		case i == 0 && o.busy:
			o.Command("E")
		default:
			o.remove(i)
		}
		deleted++
	}
	return deleted
}

// Activity says what the device is doing.
func (o *Output) Activity() (text string, busy bool) {
	switch {
	case o.suspended:
		return "SUSPENDED", false
	case o.busy && o.Punches:
		return o.queue[0].RunID, true
	case o.busy:
		return fmt.Sprintf("%s PAGE %d", o.queue[0].RunID, o.page), true
	case o.locked:
		return "LOCKED", false
	}
	return "IDLE", false
}
