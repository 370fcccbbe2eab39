package furpur

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"u1108/exec8/internal/control"
	"u1108/exec8/internal/facility"
	"u1108/exec8/processor"
	"u1108/images/programfile"
)

// typeOptions are the letters that choose elements.
const typeOptions = "AORS"

var elementTypes = []struct {
	kind   programfile.Type
	option rune
	short  string
}{
	{programfile.Symbolic, 'S', "SYM"},
	{programfile.Relocatable, 'R', "REL"},
	{programfile.Absolute, 'A', "ABS"},
	{programfile.Omnibus, 'O', "OMN"},
}

// operand is a field that names a file, and perhaps elements in it.
type operand struct {
	control.ElementName
	file *facility.File
}

func (c *Call) operand(field int) (o operand, err error) {
	if o.ElementName, err = c.Element(field); err != nil {
		return o, err
	}
	o.file, err = c.assign(o.File, c.Files.File)
	return o, err
}

// operands returns the input and the output of a copy.
func (c *Call) operands() (from, to operand, err error) {
	if from, err = c.operand(1); err == nil {
		to, err = c.operand(2)
	}
	return from, to, err
}

// namesElement reports whether a field has something after its period.
func (c *Call) namesElement(field int) bool {
	_, after, _ := strings.Cut(string(c.Field(field)), ".")
	return strings.Trim(after, ".") != ""
}

// namesFile reports whether a field that could name elements names only a file.
func (c *Call) namesFile(field int) bool {
	name, err := c.Element(field)
	return err == nil && name.Element+name.Version == ""
}

func programFile(f *facility.File) (*programfile.File, error) {
	if err := needDrum(f); err != nil {
		return nil, err
	}
	pf, err := programfile.Open(f)
	if errors.Is(err, programfile.ErrNotProgramFile) {
		return nil, fail(f.Name()+" IS NOT A PROGRAM FILE", "%s holds data, not elements", f.Name())
	}
	return pf, err
}

// wantsType reports whether the options choose a type. With none of them, all are chosen.
func (c *Call) wantsType(kind programfile.Type) bool {
	for _, t := range elementTypes {
		if t.kind == kind.Class() && c.Options.Has(t.option) {
			return true
		}
	}
	return !c.any(typeOptions)
}

// matches reports whether a name takes in an item. With no element name, all
// names match. In a version, an asterisk stands for any character.
func (c *Call) matches(name control.ElementName, item programfile.Item) bool {
	if !c.wantsType(item.Type) || name.Element != "" && name.Element != item.Name {
		return false
	}
	pattern, version := fmt.Sprintf("%-12s", name.Version), fmt.Sprintf("%-12s", item.Version)
	for i := range pattern {
		if pattern[i] != '*' && pattern[i] != version[i] {
			return name.Element+name.Version == ""
		}
	}
	return true
}

// selection is the elements that a field names.
type selection struct {
	operand
	library *programfile.File
	items   []programfile.Item
}

func (c *Call) selection(field int) (s selection, err error) {
	if s.operand, err = c.operand(field); err != nil {
		return s, err
	}
	if s.library, err = programFile(s.file); err != nil {
		return s, err
	}
	if s.items, err = s.library.Items(); err != nil {
		return s, fmt.Errorf("%s: %w", s.file.Name(), err)
	}
	s.items = slices.DeleteFunc(s.items, func(i programfile.Item) bool { return !c.matches(s.ElementName, i) })
	if len(s.items) == 0 && s.Element != "" {
		return s, c.notFound(s.operand)
	}
	return s, nil
}

// eachElement does some work for every element that the fields name.
func (c *Call) eachElement(work func(selection, programfile.Item) error) error {
	return c.eachField(func(field int) error {
		s, err := c.selection(field)
		for _, item := range s.items {
			if err == nil {
				err = work(s, item)
			}
		}
		return err
	})
}

func (c *Call) notFound(o operand) error {
	var kinds []string
	for _, t := range elementTypes {
		if c.Options.Has(t.option) {
			kinds = append(kinds, t.kind.String()+" ")
		}
	}
	name := control.ElementName{Element: o.Element, Version: o.Version}.String()
	return fail(name+" CANNOT BE FOUND IN THIS FILE.", "%s has no %selement %s", o.file.Name(), strings.Join(kinds, "or "), name)
}

// lines returns the text of the cycle that the field named.
func (s selection) lines(item programfile.Item) (lines []string, cycle int, err error) {
	if cycle, err = item.Cycle(s.Cycle.String()); err != nil {
		return nil, 0, err
	}
	lines, err = s.library.Lines(item, cycle)
	return lines, cycle, err
}

// renamed gives an item the name and version that an output field asks for.
func renamed(item programfile.Item, to control.ElementName) programfile.Item {
	if to.Element+to.Version == "" {
		return item
	}
	version, old := []byte(to.Version), fmt.Sprintf("%-12s", item.Version)
	for i := range version {
		if version[i] == '*' {
			version[i] = old[i]
		}
	}
	item.Name, item.Version = cmp.Or(to.Element, item.Name), strings.TrimRight(string(version), " ")
	return item
}

// tally counts elements by type.
type tally map[programfile.Type]int

func (t tally) String() string {
	var parts []string
	for _, e := range elementTypes {
		if n := t[e.kind]; n > 0 {
			parts = append(parts, fmt.Sprintf("%d %s", n, e.short))
		}
	}
	return cmp.Or(strings.Join(parts, "  "), "NO ELEMENTS")
}

// only makes the command choose one type, whatever its options were.
func (c *Call) only(option rune) {
	s := *c.Statement
	s.Options = s.Options&^processor.Letters(typeOptions) | processor.Letters(string(option))
	c.Statement = &s
}
