package exec8

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
	"u1108/images/deck"
)

// medium tells printing from punching.
type medium bool

const printing, punching medium = false, true

// PRINT$ and APRINT$: A0 has the advance in T1, the words in S3 and the buffer in H2.
// PUNCH$ and APUNCH$: A0 is (words, buffer).
func (c code) write(m medium) request {
	return func(a *activity) error { return c.put(a, m, a.A(0), "") }
}

// PRNTA$, PNCHA$ and their ASCII forms: A0 has the address of that word and a file name.
func (c code) writeAlternate(m medium) request {
	return func(a *activity) error {
		request, name, err := a.alternatePacket()
		if err != nil {
			return err
		}
		return c.put(a, m, request, name)
	}
}

func (c code) put(a *activity, m medium, request word.Word, name string) error {
	advance, buffer := int(request.Third(1)), int(request.H2())
	words, ok := a.program.read(buffer, int(request.Sixth(3)))
	if !ok {
		return outside(classSymbiont, 0o40, "print or punch buffer", buffer)
	}
	text := c.unpack(words)
	if m == punching {
		// Fourteen words hold four characters more than a card does.
		if advance = 0; utf8.RuneCountInString(text) > 6*usualImageWords {
			return &fault{class: classSymbiont, code: 0o44, packet: buffer, cause: "the image is too long for a card"}
		}
		text = strings.TrimRight(fmt.Sprintf("%.*s", deck.Columns, text), " ")
	} else if name == "" {
		a.program.lastPrinted = text
	}
	return a.toOutlet(name, m, func(o *outlet) error { return a.run.put(o, advance, text) })
}

// toOutlet writes to a standard or an alternate file, and waits for its drum.
func (a *activity) toOutlet(name string, m medium, write func(*outlet) error) error {
	r := a.run
	if len(r.alternates) >= maxAlternates && r.alternates[name] == nil && name != "" {
		return &fault{class: classSymbiont, code: 0o21, cause: fmt.Sprintf("a run may have no more than %d alternate files open", maxAlternates)}
	}
	delete(a.program.readers, name)
	o := r.programOutlet(name, bool(m))
	if err := write(o); err != nil {
		return symbiontIOError(name, err)
	}
	if o.spool != nil {
		r.m.tasks.Wait(o.spool.Settle)
	} else if o.file != nil {
		r.m.tasks.Wait(r.files.Settle)
	}
	return nil
}

const (
	maxAlternates   = 64
	maxControlWords = 64
)

// PRTCN$, PCHCN$ and their ASCII forms: A0 is (words, control text).
func (c code) control(m medium) request {
	return func(a *activity) error { return c.putControl(a, m, 0) }
}

// PRTCA$, PCHCA$ and their ASCII forms have a file name in the first two words.
func (c code) controlAlternate(m medium) request {
	return func(a *activity) error { return c.putControl(a, m, 2) }
}

func (c code) putControl(a *activity, m medium, nameWords int) error {
	count, address := int(a.A(0).H1()), int(a.A(0).H2())
	if count < nameWords || count > maxControlWords {
		return &fault{class: classSymbiont, code: 0o43, packet: address, cause: fmt.Sprintf("print control cannot be %d words long", count)}
	}
	words, ok := a.program.read(address, count)
	if !ok {
		return outside(classSymbiont, 0o40, "print control text", address)
	}
	text := c.unpack(words[nameWords:])
	return a.toOutlet(fieldata.Name(words[:nameWords]...), m, func(o *outlet) error {
		if a.run.countImage(o); m == punching {
			return o.PunchControl(text)
		}
		return o.Control(text)
	})
}
