package symbiont

import (
	"fmt"

	"u1108/devices/unitrecord"
	"u1108/exec8/internal/runstream"
	"u1108/exec8/internal/task"
	"u1108/images/sdf"
)

// Deck is the cards of one run, on their way from the hopper to a drum file
// and from there to the run.
type Deck struct {
	Cards   []runstream.Card // once spooled they have lost their text, and only say where it came from
	Spooled func()           // called when the last card is on the drum

	file      Spool
	reader    *sdf.Reader
	err       error
	withdrawn bool
}

// Err returns what kept the deck from being spooled or read back.
func (d *Deck) Err() error { return d.err }

// Spool writes the deck to a file without the help of a reader.
func (d *Deck) Spool(file Spool) { d.spool(file, func(text string) string { return text }) }

func (d *Deck) spool(file Spool, read func(text string) string) {
	d.file = file
	w := sdf.NewWriter(file, 0, sdf.Cards)
	for i := 0; i < len(d.Cards) && d.err == nil && !d.withdrawn; i++ {
		d.err = w.Write(sdf.Image{Text: read(d.Cards[i].Text)})
		d.Cards[i].Text = ""
	}
	if d.err == nil {
		d.err = w.Close()
	}
	d.reader = sdf.NewReader(file, 0)
}

// Next reads a card back from the drum. It is a runstream.Source.
func (d *Deck) Next() (card runstream.Card, ok bool) {
	if len(d.Cards) == 0 || d.err != nil {
		return card, false
	}
	var image sdf.Image
	image, d.err = d.reader.Next()
	card, d.Cards = d.Cards[0], d.Cards[1:]
	card.Text = image.Text
	return card, d.err == nil
}

// Settle lets the drum catch up with the cards read so far.
func (d *Deck) Settle(done func()) { d.file.Settle(done) }

// Release gives back the deck's drum space.
func (d *Deck) Release() { d.file.Release() }

// Input is the symbiont of the card reader.
type Input struct {
	*Port
	NewSpool func() Spool
	Wanted   func() bool // whether there is room for another run; Wake when that changes

	device unitrecord.Reader
	task   *task.Task
	decks  []*Deck
	cards  int // still to be read
}

// Start attaches the reader and sets the symbiont going.
func (in *Input) Start() {
	in.Channel.Attach(&in.device)
	in.task = in.Tasks.Start(func() {
		for {
			in.Tasks.Until(func() bool { return len(in.decks) > 0 && (in.decks[0].withdrawn || in.Wanted()) })
			in.readDeck(in.decks[0])
		}
	})
}

func (in *Input) readDeck(d *Deck) {
	file := in.NewSpool()
	d.spool(file, func(text string) string {
		in.Tasks.Wait(file.Settle)
		in.device.Load(text)
		in.cards--
		return in.read()
	})
	in.Tasks.Wait(file.Settle)
	in.decks[0], in.decks = nil, in.decks[1:]
	if len(in.decks) == 0 {
		in.cards = 0
	}
	d.Spooled()
}

// Load puts a deck behind those that wait to be read.
func (in *Input) Load(d *Deck) {
	in.decks, in.cards = append(in.decks, d), in.cards+len(d.Cards)
	in.Wake()
}

// Wake makes the symbiont ask again whether a run is wanted.
func (in *Input) Wake() { in.task.Wake() }

// Withdraw stops reading the decks that are in the hopper. Each is still
// reported as spooled, so that its run can be accounted for.
func (in *Input) Withdraw() {
	for _, d := range in.decks {
		d.withdrawn = true
	}
	in.Wake()
}

// Activity says what the reader is doing.
func (in *Input) Activity() (text string, busy bool) {
	if len(in.decks) == 0 {
		return "IDLE", false
	}
	return fmt.Sprintf("%d CARDS TO READ", in.cards), true
}

// Withdrawn reports whether the deck was taken from the hopper before its end.
func (d *Deck) Withdrawn() bool { return d.withdrawn }
