package exec8

import (
	"slices"

	"u1108/cpu/fieldata"
	"u1108/exec8/internal/control"
	"u1108/exec8/internal/storage"
	"u1108/images/element"
)

// reentrant is a program's use of re-entrant processors: absolutes that are
// only an I-bank, and take the place of the caller's while it is linked to them.
type reentrant struct {
	processorFiles []control.FileName // named by RLIST$
	links          []link
}

type link struct {
	caller *storage.Space // holds the I-bank that was displaced
	back   int
}

const maxLinks = 20

// RLIST$: A0 is (names, address of a file name and then the names). Any
// absolute in the file can be linked to, so the names themselves are not needed.
func (a *activity) listProcessors() error {
	if a.A(0).H1() == 0 {
		a.program.processorFiles = nil
		return nil
	}
	address := int(a.A(0).H2())
	words, ok := a.program.read(address, 2)
	if !ok {
		return outside(classReentrant, 0o01, "RLIST$ packet", address)
	}
	name := control.FileName{File: fieldata.Name(words...)}
	if !slices.Contains(a.program.processorFiles, name) && a.run.files.Internal(name.File) != nil {
		a.program.processorFiles = append(a.program.processorFiles, name)
	}
	return nil
}

// LINK$: A0 has the name of the processor, which is entered at its start address.
func (a *activity) link() error {
	p, name := a.program, fieldata.Name(a.A(0))
	refuse := func(code int, cause string) error {
		return &fault{class: classReentrant, code: code, cause: "LINK$ " + name + ": " + cause}
	}
	processor := p.findProcessor(name)
	switch {
	case processor == nil:
		return refuse(0o02, "no absolute of that name is in a file given to RLIST$, or in SYS$*LIB$")
	case processor.I.Len() == 0:
		return refuse(0o03, "it has no I-bank")
	case len(p.links) >= maxLinks:
		return refuse(0o04, "links are nested too deeply")
	}
	a.awaitTransfers()
	space, err := a.run.m.core.NewSpace(processor.I, element.Range{Last: -1})
	if err == nil {
		for _, l := range processor.Segments[0].Loads {
			space.Write(l.Address, l.Words...) // a D-bank only mirrors the caller's, and is left out
		}
		err = p.Space.ExchangeI(space)
	}
	if err != nil {
		return refuse(0o03, err.Error())
	}
	p.links = append(p.links, link{space, a.P()})
	a.Jump(processor.Start)
	a.run.settle()
	return nil
}

func (p *program) findProcessor(name string) *absolute {
	for _, file := range append(slices.Clone(p.processorFiles), systemProcessors) {
		if found, _ := p.run.findAbsolute(control.ElementName{File: file, Element: name}); found != nil && name != "" {
			return found
		}
	}
	return nil
}

// RLINK$ is LINK$ in place of the present link: the new processor returns to the old one's caller.
func (a *activity) relink() error {
	p := a.program
	err := a.link()
	if err == nil && len(p.links) > 1 {
		p.links = p.links[:len(p.links)-1]
	}
	return err
}

// EXLNK$ returns from the last LINK$, and UNLNK$ from the first.
func (a *activity) exitLink() error { return a.returnFrom(len(a.program.links) - 1) }
func (a *activity) unlink() error   { return a.returnFrom(0) }

func (a *activity) returnFrom(n int) error {
	p := a.program
	if a.awaitTransfers(); n < 0 || n >= len(p.links) {
		return &fault{class: classReentrant, code: 0o05, cause: "the program is not linked to a re-entrant processor"}
	}
	l := p.links[n]
	p.links = p.links[:n]
	a.Jump(l.back)
	return p.Space.ExchangeI(l.caller)
}
