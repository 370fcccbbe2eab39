package collector

import (
	"cmp"
	"slices"
	"strings"

	"u1108/exec8/asm"
	"u1108/exec8/processor"
	"u1108/images/element"
)

// file is a source of relocatables.
type file struct {
	name    string
	members []*member
	entries map[string]*member // made at the first search
}

// member is a relocatable that may come to be included.
type member struct {
	Element
	file        *file
	relocatable *element.Relocatable // once it has been read
	included    bool
}

func (m *member) String() string { return strings.TrimSuffix(m.Name+"/"+m.Version, "/") }

func (m *member) matches(r reference) bool {
	return (r.file == "" || r.file == m.file.name) &&
		(r.name == "" || r.name == m.Name) && (r.version == "" || r.version == m.Version)
}

func (c *collection) file(name string) *file {
	if f := c.files[name]; f != nil {
		return f
	}
	f := &file{name: name}
	c.files[name] = f
	if name == systemFile && c.System != nil {
		f.add(c.System())
	}
	switch {
	case name == standardRoutines:
		f.add(asm.Library())
	case name != systemFile, c.SiteLibrary:
		elements, err := c.File(name)
		if err != nil {
			c.refuse("file %s: %v", name, err)
		}
		for _, e := range elements {
			f.members = append(f.members, &member{Element: e, file: f})
		}
	}
	return f
}

func (f *file) add(members []processor.Member) {
	for _, m := range members {
		f.members = append(f.members, &member{Element: Element{Name: m.Name}, file: f, relocatable: m.Relocatable})
	}
}

// searchOrder returns the names of the files in which elements and entry points are sought.
func (c *collection) searchOrder() []string {
	names := []string{workFile}
	for _, r := range c.libraries {
		names = append(names, r.file)
	}
	if c.merges() {
		return names
	}
	return append(names, systemFile, standardRoutines)
}

func (c *collection) isExcluded(m *member) bool { return slices.ContainsFunc(c.excluded, m.matches) }

// inClass reports whether a version fits the CLASS directive, in which a star stands for any character.
func (c *collection) inClass(version string) bool {
	for i := range max(len(c.class), len(version)) {
		if want := charAt(c.class, i); want != '*' && want != charAt(version, i) {
			return false
		}
	}
	return true
}

func charAt(text string, i int) byte {
	if i < len(text) {
		return text[i]
	}
	return ' '
}

// prefer chooses between two versions of an element: the one in the class, or else the newer.
func (c *collection) prefer(older, newer *member) *member {
	if older != nil && c.inClass(older.Version) && !c.inClass(newer.Version) {
		return older
	}
	return newer
}

// find returns the element that a reference names, or nil.
func (c *collection) find(r reference) *member {
	names := []string{r.file}
	switch r.file {
	case "":
		names = c.searchOrder()
	case systemFile:
		names = append(names, standardRoutines)
		r.file = ""
	}
	for _, name := range names {
		var found *member
		for _, m := range c.file(name).members {
			if m.matches(r) {
				found = c.prefer(found, m)
			}
		}
		if found != nil {
			return found
		}
	}
	return nil
}

// wholeFile returns one version of each element of a file that is not excluded.
func (c *collection) wholeFile(f *file) []*member {
	chosen := map[string]*member{}
	for _, m := range f.members {
		if !c.isExcluded(m) {
			chosen[m.Name] = c.prefer(chosen[m.Name], m)
		}
	}
	return slices.DeleteFunc(slices.Clone(f.members), func(m *member) bool { return chosen[m.Name] != m })
}

// definer returns the element of a file that has an entry point, or nil.
func (c *collection) definer(f *file, name string) *member {
	if f.entries == nil {
		f.entries = map[string]*member{}
		for _, m := range f.members {
			if c.isExcluded(m) {
				continue
			}
			for _, e := range c.entriesOf(m) {
				f.entries[e.Name] = c.prefer(f.entries[e.Name], m)
			}
		}
	}
	return f.entries[name]
}

func (c *collection) entriesOf(m *member) []element.Symbol {
	if m.relocatable != nil {
		return m.relocatable.Entries
	}
	preamble, err := m.Preamble()
	entries, decodeErr := element.DecodeEntries(preamble)
	if err = cmp.Or(err, decodeErr); err != nil {
		c.warn("%s.%s was passed over: %v", m.file.name, m, err)
	}
	return entries
}

func (m *member) read() (err error) {
	if m.relocatable != nil {
		return nil
	}
	preamble, err := m.Preamble()
	if err != nil {
		return err
	}
	text, err := m.Text()
	if err != nil {
		return err
	}
	m.relocatable, err = element.DecodeRelocatable(text, preamble)
	return err
}
