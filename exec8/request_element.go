package exec8

import (
	"errors"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
	"u1108/images/programfile"
)

// The status that a program-file request leaves in A2.
const (
	pfDone = iota
	pfNotFound
	pfIOError
	pfNotProgramFile
	_
	pfOverflow
)

// pfRequest is a request whose packet, at the address in A0, is a file's
// internal name and perhaps an element's item.
type pfRequest struct {
	hasItem bool
	obey    func(a *activity, library *programfile.File, item *programfile.Item) error
}

var (
	insertElement = pfRequest{true, (*activity).insertElement}
	searchElement = pfRequest{true, (*activity).searchElement}
	deleteElement = pfRequest{true, (*activity).deleteElement}
	setNextWrite  = pfRequest{false, (*activity).setNextWrite}
	getNextWrite  = pfRequest{false, (*activity).getNextWrite}
)

func (r pfRequest) request(a *activity) error {
	address, length := int(a.A(0).H2()), 2
	if a.A(0).Negative() {
		address = int(a.A(0).Not().H2())
	}
	if r.hasItem {
		length += programfile.ItemWords
	}
	packet, ok := a.program.read(address, length)
	if !ok {
		return outside(classER, 0o02, "program file packet", address)
	}
	given := programfile.DecodeItem(append(packet[2:], make([]word.Word, programfile.ItemWords)...))
	item, err := given, errors.New("the file is not assigned")
	if f := a.run.files.Internal(fieldata.Name(packet[:2]...)); f != nil {
		var library *programfile.File
		if library, err = programfile.Open(f); err == nil {
			err = r.obey(a, library, &item)
		}
	}
	if err == nil && item != given {
		a.program.write(address+2, item.Encode()...)
	}
	if err == nil && item.Sequence != 0 {
		a.setA(1, word.Word(item.Sequence))
	}
	a.setA(2, pfStatus(err))
	a.run.settle()
	return nil
}

func pfStatus(err error) word.Word {
	switch {
	case err == nil:
		return pfDone
	case errors.Is(err, programfile.ErrNotFound):
		return pfNotFound
	case errors.Is(err, programfile.ErrNotProgramFile):
		return pfNotProgramFile
	case errors.Is(err, programfile.ErrTableFull):
		return pfOverflow
	}
	return pfIOError
}

// PFI$ supplies the date if there is none. With A0 negated, A1 has the next write sector.
func (a *activity) insertElement(library *programfile.File, given *programfile.Item) error {
	item := *given
	if item.Date == 0 {
		item.Date = programfile.Stamp(a.run.m.Now())
	}
	if _, err := library.Insert(item); err != nil || !a.A(0).Negative() {
		return err
	}
	return a.setNextWrite(library, nil)
}

// PFS$ fills in the item, and returns its sequence number in A1.
func (a *activity) searchElement(library *programfile.File, item *programfile.Item) (err error) {
	*item, err = library.Search(*item)
	return err
}

// PFD$
func (a *activity) deleteElement(library *programfile.File, item *programfile.Item) error {
	found, err := library.Find(item.Name, item.Version, item.Type)
	if err != nil {
		return err
	}
	return library.Delete(found)
}

// PFUWL$: A1 has the sector.
func (a *activity) setNextWrite(library *programfile.File, _ *programfile.Item) error {
	return library.SetNextWrite(int(a.A(1).Bits(29, 0)))
}

// PFWL$ returns the sector in A1.
func (a *activity) getNextWrite(library *programfile.File, _ *programfile.Item) error {
	sector, err := library.NextWrite()
	if err == nil {
		a.setA(1, word.Word(sector))
	}
	return err
}
