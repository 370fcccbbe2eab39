package exec8

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
	"u1108/exec8/internal/runstream"
	"u1108/exec8/internal/symbiont"
	"u1108/exec8/processor"
	"u1108/images/deck"
	"u1108/images/sdf"
)

// Bits of A0 after READ$.
const (
	readEnded = word.Sign // with the end-of-file return: there is no more
	readInfor = 1 << 31
	readMore  = 1 << 30 // of the INFOR table

	inforWords = 27
)

// READ$ and AREAD$: A0 is (end-of-file address, buffer), and receives the words read.
func (c code) read(a *activity) error { return c.readInto(a, a.A(0)) }

func (c code) readInto(a *activity, request word.Word) error {
	p := a.program
	if len(p.infor) > 0 {
		return a.readInfor(int(request.H2()))
	}
	if p.inputEnded {
		return &fault{class: classSymbiont, code: 0o02, cause: "the program read on after the end of its data"}
	}
	card, end, err := a.run.readData()
	if err != nil {
		return err
	}
	p.inputEnded = end == nextStep
	if a.run.deck != nil {
		a.run.m.tasks.Wait(a.run.deck.Settle)
	}
	return c.deliver(a, request, card, end)
}

func (a *activity) readInfor(buffer int) error {
	p := a.program
	piece := p.infor[:min(len(p.infor), inforWords)]
	if !p.write(buffer, piece...) {
		return outside(classSymbiont, 0o06, "read buffer", buffer)
	}
	status := readInfor | word.Word(len(piece))
	if p.infor = p.infor[len(piece):]; len(p.infor) > 0 {
		status |= readMore
	}
	a.setA(0, status)
	return nil
}

func (c code) deliver(a *activity, request word.Word, card runstream.Card, end boundary) error {
	switch end {
	case eofCard:
		a.setA(0, fieldata.PackFixed(card.Text, 1)[0].Sixth(6))
	case nextStep:
		a.setA(0, readEnded)
	default:
		words := c.image(a.run, card)
		if buffer := int(request.H2()); !a.program.write(buffer, words...) {
			return outside(classSymbiont, 0o06, "read buffer", buffer)
		}
		a.setA(0, word.Word(len(words)))
		return nil
	}
	a.Jump(int(request.H1()))
	return nil
}

// image returns the words of a card: 80 columns, or 132 if it comes from a
// file. Whatever the program cannot be given is reported.
func (c code) image(r *run, card runstream.Card) []word.Word {
	convert := deck.Fieldata
	if c == asciiCode {
		convert = deck.Data
	}
	text, warnings := convert(card.Card)
	if card.Added && len(card.Text) > deck.Columns {
		text, warnings = card.Text, nil
	}
	words := c.pack(strings.TrimRight(text, " "))
	if most := c.words(symbiont.Columns); len(words) > most {
		words = words[:most]
		warnings = append(warnings, deck.Warning{Card: card.Card, Message: fmt.Sprintf("an image is too long: what follows word %d is lost", most)})
	}
	for _, w := range warnings {
		r.warn(w)
	}
	return words
}

func (r *run) warn(w deck.Warning) {
	if r.terminal != nil {
		r.print(1, "WARNING: "+w.Message)
		return
	}
	if w.Card.Line > 0 {
		r.note(fmt.Sprintf("WARNING: LINE %d: %s", w.Card.Line, w.Message))
	} else {
		r.note("WARNING: " + w.Message)
	}
	r.report(processor.Diagnostic{Card: w.Card, Column: w.Column, Warning: true, Message: w.Message})
}

// alternatePacket reads what A0 points to: a request word, and a file name in Fieldata.
func (a *activity) alternatePacket() (request word.Word, name string, err error) {
	address := int(a.A(0).H2())
	packet, ok := a.program.read(address, 3)
	if !ok {
		return 0, "", outside(classSymbiont, 0o20, "alternate file packet", address)
	}
	return packet[0], fieldata.Name(packet[1:]...), nil
}

// READA$ and AREADA$ read a data file. After its end they start it again.
func (c code) readAlternate(a *activity) error {
	request, name, err := a.alternatePacket()
	if err != nil {
		return err
	}
	r, readers := a.run, a.program.readers
	file := r.files.Internal(name)
	if file == nil {
		return &fault{class: classSymbiont, code: 0o24, cause: fmt.Sprintf("READA$: the file %s is not assigned", name)}
	}
	if readers[name] == nil {
		if err := r.closeAlternate(name); err != nil {
			return symbiontIOError(name, err)
		}
		readers[name] = sdf.NewReader(file, 0)
	}
	image := sdf.Image{Kind: sdf.PrintControl}
	for reader := readers[name]; image.Kind != sdf.Data && err == nil; {
		image, err = reader.Next()
	}
	r.m.tasks.Wait(r.files.Settle)
	card, end := runstream.Card{Card: processor.Card{Text: image.Text}, Added: true}, none
	switch {
	case errors.Is(err, io.EOF):
		delete(readers, name)
		end = nextStep
	case err != nil:
		return symbiontIOError(name, err)
	case card.Command() == "EOF":
		end = eofCard
	}
	return c.deliver(a, request, card, end)
}

func symbiontIOError(name string, err error) error {
	if err == nil {
		return nil
	}
	if errors.As(err, new(symbiont.ControlError)) {
		return &fault{class: classSymbiont, code: 0o43, cause: err.Error()}
	}
	return &fault{class: classSymbiont, code: 0o03, cause: strings.TrimPrefix(name+": "+err.Error(), ": ")}
}

// TREAD$ and ATREAD$: A0 has the address of a PRINT$ word and a READ$ word.
func (c code) typeAndRead(a *activity) error {
	address := int(a.A(0).H2())
	packet, ok := a.program.read(address, 2)
	if !ok {
		return outside(classSymbiont, 0o06, "TREAD$ packet", address)
	}
	if err := c.put(a, printing, packet[0], ""); err != nil {
		return err
	}
	return c.readInto(a, packet[1])
}
