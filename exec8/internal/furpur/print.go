package furpur

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"u1108/exec8/internal/control"
	"u1108/exec8/internal/facility"
	"u1108/exec8/internal/wordcard"
	"u1108/images/programfile"
	"u1108/images/sdf"
	"u1108/images/site"
)

// @PRT,options name,...
func (c *Call) print() error {
	switch {
	case c.Options.Has('T'):
		return c.eachField(c.printContents)
	case c.Options.Has('I'):
		c.printAssigned()
	case c.Options.Has('F'):
		return c.eachField(c.printDetails)
	case c.any("PN") || len(c.Fields) == 0 && !c.Options.Has('S'):
		c.printDirectory()
	default:
		return c.eachField(c.printNamed)
	}
	return nil
}

func (c *Call) printNamed(field int) error {
	if c.namesFile(field) && !c.Options.Has('S') {
		return c.printDetails(field)
	}
	if c.namesFile(field) {
		f, err := c.file(field)
		if err != nil {
			return err
		}
		if lines, err := sdf.ReadLines(f, 0); !errors.Is(err, sdf.ErrNotSDF) && len(lines) > 0 {
			c.printLines(f.Name(), lines)
			return err
		}
	}
	c.only('S')
	s, err := c.selection(field)
	for _, item := range s.items {
		lines, cycle, err := s.lines(item)
		if err != nil {
			return err
		}
		c.printLines(fmt.Sprintf("%s.%s(%d)", s.file.Name(), item.FullName(), cycle), lines)
	}
	return err
}

func (c *Call) printLines(title string, lines []string) {
	c.Print(2, title)
	for n, line := range lines {
		c.printf("%6d      %s", n+1, line)
	}
}

func stamp(t time.Time) string { return strings.ToUpper(t.Format("02 Jan 06   15:04:05")) }

func (c *Call) printDetails(field int) error {
	open := c.entry
	if c.Field(field) == "" {
		open = c.file
	}
	f, err := open(field)
	if err != nil {
		return err
	}
	e := f.Entry()
	c.Print(2, f.Name())
	c.printf("  PROJECT: %s   ACCOUNT: %s", e.Project, e.Account)
	c.printf("  %s", equipment(e))
	if !f.Catalogued() {
		c.printf("  TEMPORARY")
		return nil
	}
	c.printf("  MODES: %s   F-CYCLES KEPT: %d   TIMES ASSIGNED: %d", modes(e), e.CycleLimit, e.Assignments)
	if !e.Catalogued.IsZero() {
		c.printf("  CATALOGUED: %s   LAST REFERENCE: %s", stamp(e.Catalogued), stamp(e.Referenced))
	}
	return nil
}

func equipment(e site.Entry) string {
	if e.Reels != nil {
		return fmt.Sprintf("%-4s REELS: %s", e.Equipment, strings.Join(e.Reels, "/"))
	}
	granule := "TRK"
	if e.Positions {
		granule = "POS"
	}
	return fmt.Sprintf("%-4s %s   TRACKS USED: %d   RESERVED: %d   MAXIMUM: %d", e.Equipment, granule, e.Tracks, e.Reserve, e.Maximum)
}

func modes(e site.Entry) string { return strings.ToUpper(strings.Join(e.Access(), ", ")) }

// printDirectory lists the files that the run could assign: all, or those of some projects or accounts.
func (c *Call) printDirectory() {
	c.Print(2, "MASTER FILE DIRECTORY")
	entries := c.System.Directory()
	owner, own := func(site.Entry) string { return "" }, ""
	if c.Options.Has('P') {
		owner, own = func(e site.Entry) string { return e.Project }, c.Files.Project
	} else if c.Options.Has('N') {
		owner, own = func(e site.Entry) string { return e.Account }, c.Files.Account
	}
	wanted := c.Fields
	if len(wanted) == 0 {
		wanted = []control.Field{control.Field(own)}
	}
	for _, e := range entries {
		if slices.Contains(wanted, control.Field(owner(e))) && e.OpenTo(c.Files.Project) {
			c.printf("  %-30s %-12s %-12s %s", e, e.Project, e.Account, modes(e))
			c.printf("      %s", equipment(e))
		}
	}
}

func (c *Call) printAssigned() {
	c.Print(2, "FILES ASSIGNED TO "+c.Files.RunID)
	for _, f := range c.Files.Assigned() {
		c.printf("  %-30s %-4s %-9s %-8s %s", f.Name(), f.Entry().Equipment, standing(f), f.Options(), strings.Join(c.Files.UseNames(f), ","))
	}
}

func standing(f *facility.File) string {
	if f.Catalogued() {
		return "PERMANENT"
	}
	return "TEMPORARY"
}

// @PCH,types element,...
func (c *Call) punch() error {
	return c.eachElement(func(s selection, item programfile.Item) error {
		cards, err := s.cards(item)
		if err != nil {
			return err
		}
		for _, card := range cards {
			c.Punch(card)
		}
		return nil
	})
}

// cards returns a deck that puts an element into TPF$ again.
func (s selection) cards(item programfile.Item) ([]string, error) {
	if item.Type.Class() == programfile.Symbolic {
		lines, _, err := s.lines(item)
		return programfile.Deck(item, lines), err
	}
	e, err := s.library.Extract(item)
	if err != nil {
		return nil, err
	}
	option := map[programfile.Type]string{programfile.Relocatable: "R", programfile.Absolute: "A"}[item.Type]
	if option == "" {
		option = "O"
	}
	head := fmt.Sprintf("@ELT,I%s %s,,,%s,%03o", option, item.FullName(), item.Date, int(item.Flags))
	if item.Type == programfile.Relocatable {
		head += fmt.Sprintf(",%d", item.PreambleSectors)
	}
	return slices.Concat([]string{head}, wordcard.Encode(slices.Concat(e.Text, e.Preamble)), []string{"@EOF"}), nil
}
