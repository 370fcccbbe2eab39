package facility

import (
	"errors"
	"fmt"

	"u1108/cpu/word"
	"u1108/exec8/internal/control"
	"u1108/exec8/processor"
	"u1108/images/site"
	"u1108/images/track"
)

// File is a file as it is assigned to one run. On mass storage it is a track.Medium.
type File struct {
	store   *store
	run     *Run
	account *account
	tape    *transport
	serial  int

	asked   control.Cycle
	options processor.Options

	canRead, canWrite bool
	hasKeys           bool
	exclusive         bool
	implicit          bool
	freed             bool
	holds             int
}

// Errors of reading and writing, each of which a program sees as its own status.
var (
	errNotPermitted = errors.New("may not be")
	errMaximum      = errors.New("cannot grow beyond its maximum")
)

// Name returns QUALIFIER*FILE, and its F-cycle unless it is temporary.
func (f *File) Name() string {
	if f.store.state == temporary {
		return f.store.key().String()
	}
	return f.store.String()
}

// Entry returns what the directory knows of the file, or would if it were catalogued.
func (f *File) Entry() site.Entry { return f.store.entry() }

// Options returns those with which the file was assigned.
func (f *File) Options() string { return spell(f.options) }

// Equipment returns the code of the file's device.
func (f *File) Equipment() word.Word { return f.store.equipment().code }

// IsTape reports whether the file is on tape.
func (f *File) IsTape() bool { return f.store.equipment().isTape() }

// Catalogued reports whether the file is catalogued, or will be when it is freed.
func (f *File) Catalogued() bool { return f.store.state == catalogued || f.store.state == pending }

// Same reports whether two assignments are of one file.
func (f *File) Same(other *File) bool { return f.store == other.store }

// Hold keeps the file's words within reach, even after it is freed, until Release.
func (f *File) Hold() {
	f.holds++
	f.store.holds++
}

// Release undoes a Hold.
func (f *File) Release() {
	st := f.store
	f.holds--
	st.holds--
	if f.freed && st.state == catalogued && st.contents != nil && len(st.contents.Changed()) > 0 {
		st.system.touch(st)
	}
	st.retire()
}

// Settle plays the motion that is owed on the file's account, and then calls done.
func (f *File) Settle(done func()) { f.account.settle(done) }

// permit checks that the file may be read or written.
func (f *File) permit(allowed bool, verb string) error {
	st := f.store
	why := "its key was not given"
	switch {
	case allowed:
		return nil
	case f.options.Has('Y'):
		why = "it was assigned with option Y"
	case st.ReadOnly && verb == "written":
		why = "it is read-only"
	case st.WriteOnly && verb == "read":
		why = "it is write-only"
	}
	return fmt.Errorf("%s %w %s: %s", f.Name(), errNotPermitted, verb, why)
}

func (f *File) permitWords(allowed bool, verb string, address int) error {
	switch {
	case f.IsTape():
		return fmt.Errorf("%s is a tape, where mass storage is needed", f.Name())
	case f.store.contents == nil:
		return fmt.Errorf("%s is no longer assigned", f.Name())
	case address < 0:
		return fmt.Errorf("%s has no word %d", f.Name(), address)
	}
	return f.permit(allowed, verb)
}

// ReadAt fills dst from a word address.
func (f *File) ReadAt(dst []word.Word, address int) error {
	if err := f.permitWords(f.canRead, "read", address); err != nil {
		return err
	}
	f.account.transfer(f.store, address, len(dst))
	return f.store.contents.ReadAt(dst, address)
}

// WriteAt stores src at a word address.
func (f *File) WriteAt(src []word.Word, address int) error {
	if err := f.acquire(address, len(src)); err != nil {
		return err
	}
	f.account.transfer(f.store, address, len(src))
	return f.store.contents.WriteAt(src, address)
}

// acquire allocates the tracks that hold some words.
func (f *File) acquire(address, words int) error {
	st := f.store
	if err := f.permitWords(f.canWrite, "written", address); err != nil || words == 0 {
		return err
	}
	if address+words > st.Maximum*track.Words {
		return fmt.Errorf("%s %w of %d tracks", f.Name(), errMaximum, st.Maximum)
	}
	for n := address / track.Words; n*track.Words < address+words; n++ {
		if err := st.place(n); err != nil {
			return fmt.Errorf("%s cannot grow: %w", f.Name(), err)
		}
		st.contents.Allocate(n)
	}
	return nil
}

// Extent returns the address that follows the highest track written.
func (f *File) Extent() int {
	if f.store.contents == nil {
		return 0
	}
	return f.store.contents.Extent()
}

// Tracks returns the numbers of the tracks that have been written.
func (f *File) Tracks() ([]int, error) {
	if err := f.permitWords(f.canRead, "read", 0); err != nil {
		return nil, err
	}
	return f.store.contents.Allocated(), nil
}

// CheckRoom reports whether the file may be written up to a word address, so
// that a copy can fail before it has destroyed anything.
func (f *File) CheckRoom(end int) error {
	if end > f.store.Maximum*track.Words && !f.IsTape() {
		return f.acquire(end-1, 1)
	}
	return f.permitWords(f.canWrite, "written", 0)
}

// Erase empties the file. It keeps its initial reserve.
func (f *File) Erase() error {
	if err := f.CheckRoom(0); err != nil {
		return err
	}
	f.store.release(0, maxTracks)
	return nil
}
