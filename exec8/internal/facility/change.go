package facility

import (
	"errors"
	"fmt"

	"u1108/exec8/internal/control"
	"u1108/images/site"
)

func (f *File) needKeys() error {
	var status Result
	if f.store.ReadKey != "" {
		status.Status |= noReadKey
	}
	if f.store.WriteKey != "" {
		status.Status |= noWriteKey
	}
	return reject(status.Status, "%s cannot be deleted or changed without its keys", f.Name())
}

// checkEntry makes sure that the run may alter the file's directory entry.
func (f *File) checkEntry() error {
	switch {
	case !f.Catalogued():
		return fmt.Errorf("%s is a temporary file, and has no entry in the directory", f.Name())
	case !f.hasKeys:
		return f.needKeys()
	}
	return nil
}

// Delete frees the file and takes it out of the directory.
func (f *File) Delete() error {
	s := f.store.system
	if f.Catalogued() && !f.hasKeys {
		return f.needKeys()
	}
	if !f.freed {
		return f.run.freeAsAsked(f, letters("DR"))
	}
	if f.store.state == catalogued {
		s.remove(f.store)
	}
	return s.commit()
}

// Change edits the file's keys and modes.
func (f *File) Change(edit func(*site.Entry)) error {
	if err := f.checkEntry(); err != nil {
		return err
	}
	st := f.store
	edit(&st.Entry)
	if st.state == pending {
		return nil
	}
	if !f.options.Has('Y') {
		f.canRead, f.canWrite = !st.WriteOnly, !st.ReadOnly
	}
	st.system.touch(st)
	return st.system.commit()
}

// LimitCycles sets how many F-cycles of the file are kept, and deletes the older ones.
func (f *File) LimitCycles(limit int) error {
	if err := f.checkEntry(); err != nil {
		return err
	}
	s, k := f.store.system, f.store.key()
	for _, st := range s.directory[k] {
		if st.CycleLimit = limit; st.state == catalogued {
			s.touch(st)
		}
	}
	s.trimCycles(k, limit)
	return s.commit()
}

// IsNamed reports whether a name has the file's qualifier and file part.
func (f *File) IsNamed(written control.FileName) bool {
	return f.run.resolve(written).key == f.store.key()
}

// Rename gives this cycle of a catalogued file a name that no file has, and edits its entry.
func (f *File) Rename(written control.FileName, edit func(*site.Entry)) error {
	if err := f.checkEntry(); err != nil {
		return err
	}
	r, old := f.run, f.store
	s, to := r.system, r.resolve(written)
	switch {
	case len(s.directory[to.key]) > 0 || r.exact(to) != nil:
		return reject(alreadyCatalogued, "there is already a file %s", to.key)
	case len(old.users) > 1 || old.holds > 0 || old.state == pending:
		return errors.New(f.Name() + " cannot be renamed while it is being created, read or shared")
	}
	st := &store{Entry: old.Entry, system: s, state: catalogued, contents: old.contents, places: old.places}
	st.Qualifier, st.File, st.Generation = to.qualifier, to.file, 1
	edit(&st.Entry)
	for _, n := range st.contents.Allocated() {
		st.contents.Allocate(n) // the site has none of them under the new name
	}
	old.contents, old.places = nil, nil
	s.enter(st)
	s.touch(st)
	return r.freeAsAsked(f, letters("D"))
}
