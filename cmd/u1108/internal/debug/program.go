package debug

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"u1108/cpu/isa"
	"u1108/images/element"
)

// place is a stretch of code that one source line gave.
type place struct {
	element.Range
	part *element.Part
	line int
}

// program is an absolute's diagnostic tables, arranged for looking up.
type program struct {
	name    string
	parts   []element.Part // the user's own before the library's
	places  []place        // by address
	sources map[string][]string
}

func newProgram(t Target) *program {
	p := &program{name: t.Program(), sources: map[string][]string{}}
	parts := t.Parts()
	for _, library := range []bool{false, true} {
		for _, part := range parts {
			if part.Library == library {
				p.parts = append(p.parts, part)
			}
		}
	}
	for i := range p.parts {
		part := &p.parts[i]
		if part.Library {
			break
		}
		p.sources[part.Name] = t.Source(part.Name)
		for _, line := range part.Lines {
			first := part.Address(line.Counter, line.Offset)
			p.places = append(p.places, place{element.Range{First: first, Last: counterAt(part, first).Last}, part, line.Number})
		}
	}
	slices.SortStableFunc(p.places, func(a, b place) int { return cmp.Compare(a.First, b.First) })
	for i := 1; i < len(p.places); i++ {
		p.places[i-1].Last = min(p.places[i-1].Last, p.places[i].First-1)
	}
	p.places = slices.DeleteFunc(p.places, func(at place) bool { return at.Len() == 0 })
	return p
}

// counterAt returns the location counter of part that holds an address, or an empty range.
func counterAt(part *element.Part, address int) element.Range {
	for _, counter := range part.Counters {
		if counter.Contains(address) {
			return counter
		}
	}
	return element.Range{First: 1}
}

// placeAt returns the source line of an address, or nil.
func (p *program) placeAt(address int) *place {
	i, _ := slices.BinarySearchFunc(p.places, address, func(at place, address int) int { return cmp.Compare(at.Last, address) })
	if i == len(p.places) || !p.places[i].Contains(address) {
		return nil
	}
	return &p.places[i]
}

func (at *place) String() string { return fmt.Sprintf("%s:%d", at.part.Name, at.line) }

func (p *program) sourceLine(at *place) string {
	text := ""
	if source := p.sources[at.part.Name]; at.line >= 1 && at.line <= len(source) {
		text = strings.TrimSpace(source[at.line-1])
	}
	return strings.TrimSpace(fmt.Sprintf("%v  %s", at, text))
}

// label names an address by the nearest symbol at or below it, or else by its element.
func (p *program) label(address int) string {
	if address < isa.NumRegisters {
		return isa.RegisterName(address)
	}
	for i := range p.parts {
		part := &p.parts[i]
		counter := counterAt(part, address)
		if counter.Len() == 0 {
			continue
		}
		name, base := part.Name, counter.First
		for _, symbol := range part.Symbols {
			if at := symbolAddress(part, symbol); symbol.Counter != element.NoCounter && at >= base && at <= address {
				name, base = symbol.Name, at
			}
		}
		if base == address {
			return name
		}
		return fmt.Sprintf("%s+%d", name, address-base)
	}
	return ""
}

func symbolAddress(part *element.Part, symbol element.Symbol) int {
	return part.Address(symbol.Counter, int(symbol.Value.Int()))
}

// symbol returns the address that a name stands for.
func (p *program) symbol(name string) (int, bool) {
	for i := range p.parts {
		for _, symbol := range p.parts[i].Symbols {
			if strings.EqualFold(symbol.Name, name) {
				return symbolAddress(&p.parts[i], symbol), true
			}
		}
	}
	return 0, false
}

// line returns the first code of a source line, or of the next line that has any.
// Without an element's name it looks in that of the code at here, or in the first.
func (p *program) line(name, number string, here int) (int, error) {
	n, err := strconv.Atoi(number)
	if err != nil {
		return 0, fmt.Errorf("%q is not a line number", number)
	}
	if len(p.places) == 0 {
		return 0, fmt.Errorf("program %s has no table of lines", p.name)
	}
	if name == "" {
		name = cmp.Or(p.placeAt(here), &p.places[0]).part.Name
	}
	var best *place
	for i, at := range p.places {
		if strings.EqualFold(at.part.Name, name) && at.line >= n && (best == nil || at.line < best.line) {
			best = &p.places[i]
		}
	}
	if best == nil {
		return 0, fmt.Errorf("%s has no code from line %d on (an address starts with 0)", strings.ToUpper(name), n)
	}
	return best.First, nil
}
