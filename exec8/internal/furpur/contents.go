package furpur

import (
	"fmt"
	"slices"
	"strings"

	"u1108/images/programfile"
	"u1108/images/track"
)

// The columns are those of a listing of 1972.
const (
	elementHeading = "D  NAME          VERSION         TYPE         DATE        TIME     SEQ #  SIZE-PRE,TEXT (CYCLE WORD) PSRMODE  LOCATION"
	elementRow     = "%-3s%-14s%-14s%-13s%s%8d%7s%8d%13s %-7s%10d"
	namesInRow     = 3
)

var procedureTables = []struct {
	kind  programfile.Type
	title string
}{
	{programfile.AssemblerProc, "ASSEMBLER PROCEDURE TABLE"},
	{programfile.CobolProc, "COBOL PROCEDURE TABLE"},
	{programfile.FortranProc, "FORTRAN PROCEDURE TABLE"},
}

// printContents is @PRT,T. A whole file is listed with its deleted elements and its other tables.
func (c *Call) printContents(field int) error {
	s, err := c.selection(field)
	if err != nil {
		return err
	}
	whole := s.Element+s.Version == "" && !c.any(typeOptions)
	if whole {
		if s.items, err = s.library.Table(); err != nil {
			return err
		}
	}
	c.Print(2, s.file.Name()+"    ELEMENT TABLE")
	c.Print(2, elementHeading)
	for _, item := range s.items {
		c.Print(1, elementLine(item))
	}
	next, err := s.library.NextWrite()
	if err != nil {
		return err
	}
	c.printf("%-108s%10d", "NEXT AVAILABLE LOCATION-", next)
	if !whole {
		return nil
	}
	return c.printNameTables(s.library)
}

func elementLine(item programfile.Item) string {
	var deleted, preamble, cycles string
	if item.Flags&programfile.Deleted != 0 {
		deleted = "*"
	}
	if item.Type == programfile.Relocatable {
		preamble = fmt.Sprint(item.PreambleSectors)
	}
	if c := item.Cycles(); item.Type.Class() == programfile.Symbolic {
		cycles = fmt.Sprintf("%4d%4d%4d", c.Limit, c.Newest, c.Held)
	}
	return fmt.Sprintf(elementRow, deleted, item.Name, item.Version, item.Kind(), stamp(item.Time()),
		item.Sequence, preamble, item.Sectors, cycles, flagsName(item.Flags), item.Sector)
}

func flagsName(flags programfile.Flags) string {
	switch {
	case flags&programfile.InError != 0:
		return " ERROR"
	case flags&programfile.QuarterWord != 0:
		return " QUART"
	case flags&programfile.ThirdWord != 0:
		return " THIRD"
	case flags&programfile.ASCII != 0:
		return " ASCII"
	}
	return ""
}

func (c *Call) printNameTables(library *programfile.File) error {
	items, err := library.Table()
	if err != nil {
		return err
	}
	for _, table := range procedureTables {
		entries, err := library.Procedures(table.kind)
		if err != nil {
			return err
		}
		c.printNames(table.title, "LOCATION", entries, func(e programfile.Entry) string {
			return fmt.Sprint(items[e.Sequence-1].Sector*track.SectorWords + e.Offset)
		})
	}
	entries, err := library.EntryPoints()
	c.printNames("ENTRY POINT TABLE", "", entries, func(programfile.Entry) string { return "" })
	return err
}

func (c *Call) printNames(title, column string, entries []programfile.Entry, value func(programfile.Entry) string) {
	const cell = "  %-14s%12s%8v      "
	if len(entries) == 0 {
		c.Print(2, title+" EMPTY")
		return
	}
	c.Print(2, title)
	c.Print(2, strings.Repeat(fmt.Sprintf(cell, "NAME", column, "LINK"), min(len(entries), namesInRow)))
	slices.SortStableFunc(entries, func(a, b programfile.Entry) int { return strings.Compare(a.Name, b.Name) })
	for row := range slices.Chunk(entries, namesInRow) {
		var line string
		for _, e := range row {
			line += fmt.Sprintf(cell, e.Name, value(e), e.Sequence)
		}
		c.Print(1, line)
	}
}
