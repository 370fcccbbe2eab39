package furpur

import (
	"cmp"
	"errors"
	"fmt"

	"u1108/exec8/internal/control"
	"u1108/exec8/internal/facility"
	"u1108/images/programfile"
	"u1108/images/site"
)

// eachFile does some work on the mass-storage file that each field names.
func (c *Call) eachFile(work func(*facility.File) error) error {
	return c.eachField(func(field int) error {
		f, err := c.file(field)
		if err != nil {
			return err
		}
		if err := needDrum(f); err != nil {
			return err
		}
		return work(f)
	})
}

// @DELETE file,... or @DELETE,types element,...
func (c *Call) delete() error {
	if c.any(typeOptions) || c.namesElement(1) {
		return c.eachElement(func(s selection, item programfile.Item) error { return s.library.Delete(item) })
	}
	return c.eachField(func(field int) error {
		f, err := c.entry(field)
		if err != nil {
			return err
		}
		return f.Delete()
	})
}

// @ERS file,...
func (c *Call) erase() error { return c.eachFile((*facility.File).Erase) }

// @PREP file,...
func (c *Call) prep() error {
	return c.eachFile(func(f *facility.File) error {
		library, err := programFile(f)
		if err != nil {
			return err
		}
		return library.Prep()
	})
}

// @PACK,types file,...; option P prepares the file afterwards.
func (c *Call) pack() error {
	return c.eachFile(func(f *facility.File) error {
		library, err := programFile(f)
		if err != nil {
			return err
		}
		kept, err := c.extractWanted(library)
		if err != nil {
			return fmt.Errorf("%s: %w", f.Name(), err)
		}
		if err := f.Erase(); err != nil {
			return err
		}
		for _, e := range kept {
			if err := library.Add(e); err != nil {
				return err
			}
		}
		if c.Options.Has('P') {
			return library.Prep()
		}
		return nil
	})
}

func (c *Call) extractWanted(library *programfile.File) ([]programfile.Element, error) {
	items, err := library.Items()
	var elements []programfile.Element
	for _, item := range items {
		if c.wantsType(item.Type) {
			e, err := library.Extract(item)
			if err != nil {
				return nil, err
			}
			elements = append(elements, e)
		}
	}
	return elements, err
}

// @CHG,types element,element or @CHG,modes file,file
func (c *Call) change() error {
	if c.any(typeOptions) {
		return c.renameElements()
	}
	if c.any("P") && c.any("Q") || c.any("V") && c.any("W") {
		return errors.New("a file cannot be both public (P) and private (Q), or both read-only (V) and write-only (W)")
	}
	to, err := c.fileName(2)
	if err != nil {
		return err
	}
	if to.File == "" && !c.any("PQVWZ") {
		return errors.New("@CHG needs a second field with the new name or keys, or one of the options P, Q, V, W and Z")
	}
	f, err := c.entry(1)
	if err != nil {
		return err
	}
	edit := func(e *site.Entry) { c.changeEntry(e, to) }
	if to.File != "" && !f.IsNamed(to) {
		return f.Rename(to, edit)
	}
	return f.Change(edit)
}

func (c *Call) changeEntry(e *site.Entry, to control.FileName) {
	if to.File != "" {
		e.ReadKey, e.WriteKey = to.ReadKey, to.WriteKey
	}
	if c.any("PQ") {
		e.Public = c.any("P")
	}
	if c.any("VWZ") {
		e.ReadOnly, e.WriteOnly = c.any("V"), c.any("W")
	}
}

func (c *Call) renameElements() error {
	s, err := c.selection(1)
	if err != nil {
		return err
	}
	to, err := c.Element(2)
	if err != nil {
		return err
	}
	if to.Element+to.Version == "" {
		return errors.New("the second field must give the new element name or version")
	}
	for _, item := range s.items {
		if err := s.library.Rename(item, renamed(item, to)); err != nil {
			return err
		}
	}
	return nil
}

// @CYCLE file,n or @CYCLE element,n. Without n, it prints the limit.
func (c *Call) cycle() error {
	if !c.namesFile(1) {
		return c.cycleElement()
	}
	f, err := c.entry(1)
	if err != nil {
		return err
	}
	return c.limit(f.Name(), f.Entry().CycleLimit, facility.MaxCycles, f.LimitCycles)
}

func (c *Call) cycleElement() error {
	c.only('S')
	s, err := c.selection(1)
	for _, item := range s.items {
		err = cmp.Or(err, c.limit(item.FullName(), item.Cycles().Limit, programfile.MaxCycle, func(n int) error {
			return s.library.LimitCycles(item, n)
		}))
	}
	return err
}

func (c *Call) limit(name string, current, most int, set func(int) error) error {
	n, err := c.count(2, -1, most)
	switch {
	case err != nil:
		return err
	case n == 0:
		return fmt.Errorf("%s must keep at least one cycle", name)
	case n < 0:
		c.printf("%s KEEPS %d CYCLES", name, current)
		return nil
	}
	return set(n)
}

// @ENABLE file,...
func (c *Call) enable() error {
	return c.eachField(func(field int) error {
		f, err := c.entry(field)
		if err != nil {
			return err
		}
		return f.Change(func(e *site.Entry) { e.Disabled = false })
	})
}
