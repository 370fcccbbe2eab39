package extended

import (
	"fmt"
	"strings"
)

// The headings of the table of assignments, in their order.
const (
	tapes       = "TAPES"
	cardsOrTape = "CARDS OR TAPE"
	drums       = "DRUM FILES"
	peripherals = "PERIPHERALS"
	designated  = "DESIGNATED DEVICES"
)

var peripheralMedia = map[int]string{0: "PUNCH", 1: "PRINTER", 3: "CARDS", 4: "PRINTER", 6: "PRINTER", 8: "PAPER TAPE"}

// assignment returns the statement that assigns a file, and its heading in the table.
func (d *fileDeclaration) assignment() (heading, statement string) {
	name := strings.TrimPrefix(d.qualifier+"*"+d.external, "*")
	tape := fmt.Sprintf("@ASG,T%s %s,T", d.options, name)
	switch {
	case d.medium == drum && d.creates():
		return drums, "@ASG,C " + name + ",F/******/TRK"
	case d.medium == drum:
		return drums, "@ASG,A " + name
	case d.medium == noMedium && d.in:
		return cardsOrTape, tape
	case d.medium == labelledDesignated || d.medium == unlabelledDesignated:
		return designated, name
	}
	if device, ok := peripheralMedia[d.medium]; ok {
		return peripherals, fmt.Sprintf("%-24s . %s", "@ASG,T "+name+",F", device)
	}
	return tapes, tape
}

// assignmentTable returns the lines that follow a listing (11.1.1.5).
func assignmentTable(files []*fileDeclaration) (lines []string) {
	if len(files) == 0 {
		return nil
	}
	listed := map[string][]string{}
	for _, d := range files {
		heading, statement := d.assignment()
		listed[heading] = append(listed[heading], "     "+statement)
	}
	lines = []string{"FILE ASSIGNMENTS"}
	for _, heading := range []string{tapes, cardsOrTape, drums, peripherals, designated} {
		if listed[heading] != nil {
			lines = append(append(lines, "  "+heading), listed[heading]...)
		}
	}
	return append(lines, "")
}
