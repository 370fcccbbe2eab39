// Package librarian moves text between the host and a site's catalogued files,
// without a run. It acts for the owner of the site, and so needs no keys.
package librarian

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"u1108/cpu"
	"u1108/exec8/internal/control"
	"u1108/exec8/internal/facility"
	"u1108/images/programfile"
	"u1108/images/sdf"
	"u1108/images/site"
)

// newFile is how Put catalogues a file: public, with room for a whole FASTRAND unit.
const newFile = "@ASG,CP %s.,F///12288"

// Librarian works on one site.
type Librarian struct {
	system *facility.System
}

// New reads a site's directory.
func New(s *site.Site, now func() time.Time) (*Librarian, error) {
	machine := cpu.New(cpu.Config{Processors: 1, Hosted: true})
	system, err := facility.NewSystem(facility.Config{Machine: machine, Site: s, Now: now, Console: func(string) {}})
	return &Librarian{system}, err
}

// Files returns the directory by name, newest F-cycle first.
func (l *Librarian) Files() []site.Entry { return l.system.Directory() }

// parse reads qualifier*file(cycle).element/version(cycle). Without a qualifier it means
// the default project's file or else, if only one qualifier has such a file, that one.
func (l *Librarian) parse(text string) (control.ElementName, error) {
	if text = strings.ToUpper(text); !strings.Contains(text, ".") {
		text += "."
	}
	name, err := control.Field(text).Element()
	if err == nil && name.File.File == "" {
		err = errors.New("the file name is missing")
	}
	if err != nil || name.File.Qualifier != "" {
		return name, err
	}
	var qualifiers []string
	for _, e := range l.Files() {
		if e.File == name.File.File && !slices.Contains(qualifiers, e.Qualifier) {
			qualifiers = append(qualifiers, e.Qualifier)
		}
	}
	name.File.Qualifier = control.DefaultRunCard.Project
	switch {
	case slices.Contains(qualifiers, name.File.Qualifier):
	case len(qualifiers) == 1:
		name.File.Qualifier = qualifiers[0]
	case len(qualifiers) > 1:
		err = fmt.Errorf("%s needs one of the qualifiers %s", name.File.File, strings.Join(qualifiers, ", "))
	}
	return name, err
}

// open assigns a file to a run of its own project. If need be, and allowed, it creates the file.
func (l *Librarian) open(name control.FileName, create bool) (*facility.Run, *facility.File, error) {
	e, exists := l.system.Find(name)
	r := l.system.Open(facility.Identity{RunID: "HOST", Account: e.Account, Project: cmp.Or(e.Project, name.Qualifier)})
	if exists {
		name.ReadKey, name.WriteKey = e.ReadKey, e.WriteKey
	} else if create {
		s, err := control.Parse(fmt.Sprintf(newFile, name.String()+"/"+name.ReadKey+"/"+name.WriteKey))
		if err != nil {
			return nil, nil, err
		}
		if result := r.Obey(s); result.Rejected() {
			return nil, nil, errors.New(result.Cause)
		}
	}
	f, err := r.File(name)
	return r, f, err
}

func (l *Librarian) read(text string) (control.ElementName, *facility.File, error) {
	name, err := l.parse(text)
	if err != nil {
		return name, nil, err
	}
	_, f, err := l.open(name.File, false)
	return name, f, err
}

// Elements returns the live elements of a program file.
func (l *Librarian) Elements(text string) ([]programfile.Item, error) {
	name, f, err := l.read(text)
	if err != nil {
		return nil, err
	}
	library, err := programfile.Open(f)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", f.Name(), err)
	}
	items, err := library.Items()
	return slices.DeleteFunc(items, func(i programfile.Item) bool { return name.Element != "" && i.Name != name.Element }), err
}

// Get returns the lines of a data file or of a symbolic element.
func (l *Librarian) Get(text string) ([]string, error) {
	name, f, err := l.read(text)
	if err != nil {
		return nil, err
	}
	library, err := programfile.Open(f)
	if name.Element == "" {
		lines, failure := sdf.ReadLines(f, 0)
		if errors.Is(failure, sdf.ErrNotSDF) && err == nil {
			return nil, fmt.Errorf("%s is a program file: name one of its elements, as in %s.NAME", f.Name(), name.File)
		}
		return lines, about(f.Name(), failure)
	}
	if err != nil {
		return nil, about(f.Name(), err)
	}
	item, err := library.Find(name.Element, name.Version, programfile.Symbolic)
	if err != nil {
		return nil, about("symbolic element "+name.String(), err)
	}
	cycle, err := item.Cycle(name.Cycle.String())
	if err != nil {
		return nil, err
	}
	return library.Lines(item, cycle)
}

func about(what string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%s: %w", what, err)
}

// Put stores lines as a data file or a symbolic element, and catalogues the file
// if it is new. After an error the site is as it was, and l must not be used again.
func (l *Librarian) Put(text string, lines []string) error {
	name, err := l.parse(text)
	if err != nil {
		return err
	}
	r, f, err := l.open(name.File, true)
	if err != nil {
		return err
	}
	if name.Element == "" {
		err = putData(f, lines)
	} else {
		err = putElement(f, programfile.Item{Name: name.Element, Version: name.Version, Date: programfile.Stamp(l.system.Now())}, lines)
	}
	if err != nil {
		return about(name.String(), err)
	}
	return r.End(true)
}

func putData(f *facility.File, lines []string) error {
	if library, err := programfile.Open(f); err == nil {
		if items, _ := library.Items(); len(items) > 0 {
			return errors.New("it is a program file, and would lose its elements; put the text in an element")
		}
	}
	if err := f.Erase(); err != nil {
		return err
	}
	return sdf.WriteLines(f, 0, lines)
}

func putElement(f *facility.File, item programfile.Item, lines []string) error {
	if err := control.CheckName("version", item.Version); err != nil {
		return err
	}
	library, err := programfile.Open(f)
	if err == nil {
		item.Subtype = slices.Index(programfile.Subtypes, "ELT")
		_, err = library.PutLines(item, lines)
	}
	return err
}
