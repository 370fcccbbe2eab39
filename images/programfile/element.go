package programfile

import (
	"slices"

	"u1108/cpu/word"
)

// Element is all that belongs to an element, apart from any file.
type Element struct {
	Item
	Text       []word.Word
	Preamble   []word.Word
	Procedures []Entry
}

// Extract reads an element out of the file.
func (f *File) Extract(item Item) (e Element, err error) {
	e.Item = item
	if e.Text, err = f.Text(item); err != nil {
		return e, err
	}
	if e.Preamble, err = f.Preamble(item); err != nil {
		return e, err
	}
	e.Procedures, err = f.Procedures(item.Type)
	e.Procedures = slices.DeleteFunc(e.Procedures, func(p Entry) bool { return p.Sequence != item.Sequence })
	return e, err
}

// Add puts an extracted element into the file.
func (f *File) Add(e Element) error {
	item, err := f.put(e)
	if err != nil {
		return err
	}
	return f.AddProcedures(item, e.Procedures)
}

// Rename enters an element again under the name and version of to, and deletes its old item.
func (f *File) Rename(item, to Item) error {
	e, err := f.Extract(item)
	if err != nil {
		return err
	}
	e.Name, e.Version = to.Name, to.Version
	renamed, err := f.Insert(e.Item)
	if err != nil {
		return err
	}
	if err := f.Delete(item); err != nil {
		return err
	}
	return f.AddProcedures(renamed, e.Procedures)
}
