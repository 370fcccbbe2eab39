package dump

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"u1108/cpu/word"
	"u1108/exec8/internal/control"
	"u1108/images/element"
	"u1108/images/track"
)

// Corpse is what is left of a program. Its storage is in DIAG$, each word at its relative address.
type Corpse struct {
	Absolute *element.Absolute
	Text     []word.Word   // of the absolute element, for its diagnostic tables
	I, D     element.Range // after any MCORE$ or LCORE$

	file  track.Medium
	parts []element.Part
}

// Save copies the program's banks to the file.
func (c *Corpse) Save(file track.Medium, read func(address, n int) ([]word.Word, bool)) error {
	for _, bank := range []element.Range{c.I, c.D} {
		words, _ := read(bank.First, bank.Len())
		if err := file.WriteAt(words, bank.First); err != nil {
			return err
		}
	}
	return nil
}

var errOutside = errors.New("not all inside the program")

func (c *Corpse) read(address, n int) ([]word.Word, error) {
	holds := func(bank element.Range) bool { return bank.Contains(address) && bank.Contains(address+n-1) }
	if n <= 0 || !holds(c.I) && !holds(c.D) {
		return nil, fmt.Errorf("%d words from %06o are %w", n, address, errOutside)
	}
	words := make([]word.Word, n)
	return words, c.file.ReadAt(words, address)
}

type region struct {
	title string
	iBank bool
	element.Range
}

// PostMortem obeys @PMD. With no field, or with one of the options A, I, D and
// X, the fields name elements; otherwise they are element,address/counter,length,format.
func (c *Corpse) PostMortem(print Print, file track.Medium, s *control.Statement) error {
	has := s.Options.Has
	c.file = file
	c.parts, _ = element.DecodeParts(c.Text) // without them the banks are dumped whole
	if len(s.Fields) > 1 && !has('A') && !has('I') && !has('D') && !has('X') {
		return c.excerpt(print, s)
	}
	regions, err := c.regions(s)
	for _, r := range regions {
		if has('I') != has('D') && !has('A') && r.iBank != has('I') || r.Len() == 0 {
			continue
		}
		words, err := c.read(r.First, r.Len())
		if errors.Is(err, errOutside) {
			continue // given back by LCORE$
		} else if err != nil {
			return err
		}
		print(2, fmt.Sprintf(" %s  %06o TO %06o", r.title, r.First, r.Last))
		if has('C') {
			c.changes(print, r.Range, words)
		} else {
			Octal.Words(print, r.First, words)
		}
	}
	return err
}

func (c *Corpse) regions(s *control.Statement) ([]region, error) {
	var regions []region
	for _, name := range s.Fields {
		if _, err := c.part(name); err != nil {
			return nil, err
		}
	}
	all := len(s.Fields) == 0 || s.Options.Has('X')
	for _, part := range c.parts {
		if slices.Contains(s.Fields, control.Field(part.Name)) == all || all && part.Library && !s.Options.Has('L') {
			continue
		}
		for n, counter := range part.Counters {
			regions = append(regions, region{fmt.Sprintf("ELEMENT %s $(%d)", part.Name, n), n%2 == 1, counter})
		}
	}
	if len(c.parts) == 0 {
		regions = []region{{"I-BANK", true, c.Absolute.I}, {"D-BANK", false, c.Absolute.D}}
	}
	if beyond := c.Absolute.D.Last | 0o777; all && c.D.Last > beyond {
		regions = append(regions, region{"ADDED CORE", false, element.Range{First: c.Absolute.D.Last + 1, Last: c.D.Last}})
	}
	return regions, nil
}

func (c *Corpse) part(name control.Field) (*element.Part, error) {
	i := slices.IndexFunc(c.parts, func(p element.Part) bool { return p.Name == string(name) })
	if i < 0 {
		return nil, fmt.Errorf("the program's diagnostic tables have no element %s", name)
	}
	return &c.parts[i], nil
}

// changes prints the words that differ from those loaded at the start.
func (c *Corpse) changes(print Print, r element.Range, words []word.Word) {
	loaded := make([]word.Word, len(words))
	for _, load := range c.Absolute.Segments[0].Loads {
		for i, w := range load.Words {
			if r.Contains(load.Address + i) {
				loaded[load.Address+i-r.First] = w
			}
		}
	}
	for i, w := range words {
		if w != loaded[i] {
			print(1, fmt.Sprintf(" %06o  %v  WAS %v", r.First+i, w, loaded[i]))
		}
	}
}

func (c *Corpse) excerpt(print Print, s *control.Statement) error {
	part, err := c.part(s.Field(1))
	if err != nil {
		return err
	}
	var offset, counter, length int
	for into, text := range map[*int]string{&offset: s.Field(2).Sub(1), &counter: s.Field(2).Sub(2), &length: string(s.Field(3))} {
		n, err := strconv.ParseUint(text, 0, 18) // octal with a leading zero, as in the assembler
		if *into = int(n); err != nil && text != "" {
			return fmt.Errorf("the form is @PMD element,address/counter,length,format")
		}
	}
	format, known := formats[string(s.Field(4))]
	switch {
	case s.Field(4) == "":
		format = Octal
	case !known:
		return fmt.Errorf("the format %s is not one of O, A, I, F, E and D", s.Field(4))
	}
	if counter >= len(part.Counters) {
		return fmt.Errorf("%s has no location counter %d", part.Name, counter)
	}
	if length == 0 {
		length = part.Counters[counter].Len() - offset
	}
	address := part.Address(counter, offset)
	words, err := c.read(address, length)
	if err != nil {
		return err
	}
	print(2, fmt.Sprintf(" ELEMENT %s $(%d)  %06o TO %06o", part.Name, counter, address, address+length-1))
	format.Words(print, address, words)
	return nil
}
