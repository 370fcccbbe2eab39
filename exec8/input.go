package exec8

import (
	"strings"

	"u1108/cpu/fieldata"
	"u1108/exec8/internal/control"
	"u1108/exec8/internal/runstream"
	"u1108/exec8/processor"
)

// nextOwnCard is the source of a batch run: its deck, and then the data of a
// bare source, which is touched only while the program wants it.
func (r *run) nextOwnCard() (runstream.Card, bool) {
	card, ok := r.deck.Next()
	if !ok && r.bare != nil && r.bare.Data != nil && r.program != nil {
		card.Card, ok = r.bare.Data()
		card.Literal = true
	}
	return card, ok
}

// peek returns the next card, waiting for it to be typed in a demand run.
func (r *run) peek() (runstream.Card, bool) {
	for r.aborted == nil {
		card, ok := r.input.Peek()
		if ok || r.terminal == nil || !r.terminal.awaitLine() {
			return card, ok
		}
	}
	return runstream.Card{}, false
}

func (r *run) take() {
	r.input.Take()
	r.cardsRead++
}

// takeStatement takes the statement that peek has shown, with its continuation cards.
func (r *run) takeStatement(first runstream.Card) (s *control.Statement, cards []runstream.Card, err error) {
	r.take()
	cards = append(cards, first)
	s, err = runstream.Statement(first, func() (runstream.Card, bool) {
		card, ok := r.peek()
		if ok = ok && !card.IsControl(); ok {
			r.take()
			cards = append(cards, card)
		}
		return card, ok
	})
	return s, cards, err
}

// nextStatement returns and echoes the next statement that is not passed over,
// or nil at the end of the stream.
func (r *run) nextStatement(passOver func(*control.Statement) bool) (*control.Statement, error) {
	for ignoring := r.errorMode; ; {
		card, ok := r.peek()
		if !ok {
			return nil, nil
		}
		if !card.IsControl() {
			r.take()
			if !ignoring && r.skipping == nil && strings.TrimSpace(card.Text) != "" {
				r.print(1, "DATA IGNORED - IN CONTROL MODE")
				ignoring = r.terminal == nil || card.Added
			}
			continue
		}
		s, cards, err := r.takeStatement(card)
		if r.skips(s) || passOver(s) {
			r.skipEnclosure(s)
			ignoring = true
			continue
		}
		r.statement = card
		r.echo(s, cards)
		return s, err
	}
}

// skipEnclosure passes over the cards that belong to a @DATA or @ELT,D that is not obeyed.
func (r *run) skipEnclosure(s *control.Statement) {
	sentinel, open := runstream.Enclosure(s)
	for open {
		card, ok := r.peek()
		if open = ok && card.Command() != "FIN"; open {
			r.take()
			open = !card.Closes(sentinel)
		}
	}
}

func (r *run) echo(s *control.Statement, cards []runstream.Card) {
	if r.terminal != nil && (!cards[0].Added || !r.echoAdded) {
		return
	}
	advance := statementFor(s.Command).advance
	for _, card := range cards {
		r.print(advance, card.Text)
		advance = 1
	}
}

// boundary is what ends a group of data cards.
type boundary int

const (
	none     boundary = iota // there is a card
	eofCard                  // @EOF, which has been taken; reading may go on
	nextStep                 // any other statement, or the end of the stream
)

// readData returns the next data card. It obeys @ADD on the way.
func (r *run) readData() (runstream.Card, boundary, error) {
	for {
		card, ok := r.peek()
		switch command := card.Command(); {
		case ok && !card.IsControl():
			r.take()
			return card, none, nil
		case command == "EOF":
			r.take()
			return card, eofCard, nil
		case command != "ADD":
			return card, nextStep, nil
		}
		if err := r.addInData(card); err != nil {
			return card, nextStep, err
		}
	}
}

func (r *run) addInData(card runstream.Card) error {
	s, _, err := r.takeStatement(card)
	if err != nil {
		return &fault{class: classSymbiont, code: 0o05, cause: err.Error()}
	}
	if s.Options.Has('P') {
		r.print(1, card.Text)
	}
	return r.add(s)
}

// readCards returns the cards that follow a processor call: up to the next
// statement or, where the call opens an enclosure, up to its @END.
func (r *run) readCards(s *control.Statement) (cards []processor.Card, err error) {
	if sentinel, enclosed := runstream.Enclosure(s); enclosed {
		cards, err = r.readEnclosure(sentinel)
	} else {
		cards, err = r.readGroup()
	}
	if s.Options.Has('P') && (s.Command == "ELT" || s.Command == "DATA") { // P keeps the text in Fieldata
		for i := range cards {
			cards[i].Text = fieldata.Name(fieldataCode.pack(cards[i].Text)...)
		}
	}
	return cards, err
}

func (r *run) readGroup() (cards []processor.Card, err error) {
	for {
		card, end, err := r.readData()
		if end != none {
			return cards, err
		}
		cards = append(cards, card.Card)
	}
}

// readEnclosure reads on to the @END after an error, so that no card of the text is taken for a statement.
func (r *run) readEnclosure(sentinel string) (cards []processor.Card, err error) {
	for {
		card, ok := r.peek()
		switch command := card.Command(); {
		case !ok || command == "FIN":
			r.print(1, strings.TrimSpace("@END "+sentinel)+" IS MISSING - ASSUMED AT THE END OF THE RUN")
			return cards, err
		case card.Closes(sentinel):
			r.take()
			return cards, err
		case err == nil && command == "ADD" && card.Options().Has('D'):
			err = r.addInData(card)
		default:
			r.take()
			cards = append(cards, card.Card)
		}
	}
}
