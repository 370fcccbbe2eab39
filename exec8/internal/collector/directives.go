package collector

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"u1108/cpu/word"
	"u1108/images/element"
)

const maxSegments = 4095

// plan is what the directives ask for.
type plan struct {
	segments  []*segment // the main one first
	wanted    []reference
	excluded  []reference
	libraries []reference
	equates   []equate
	required  []string // by DEF
	open      []string // by REF
	class     string
	entry     string
}

// segment is a SEG directive and what comes of it.
type segment struct {
	element.Segment
	name     string
	number   int
	selfLoad bool
	with     *segment   // it starts where this one starts,
	after    []*segment // or else after the highest of these
	pieces   []*piece
}

// reference is file.name/version in a directive. Without a name it is the whole file.
type reference struct {
	file, name, version string
	segment             *segment
	card                int
}

func (r reference) String() string {
	text := strings.TrimSuffix(r.name+"/"+r.version, "/")
	if r.file != "" {
		return r.file + "." + text
	}
	return text
}

// equate is name/value, where the value may be counted from another symbol.
type equate struct {
	name, base string
	offset     int64
	card       int
}

var directives = map[string]func(c *collection, operands []string){
	"IN":    func(c *collection, operands []string) { c.wanted = append(c.wanted, c.references(operands)...) },
	"NOT":   func(c *collection, operands []string) { c.excluded = append(c.excluded, c.references(operands)...) },
	"LIB":   (*collection).lib,
	"SEG":   (*collection).seg,
	"DSEG":  (*collection).seg,
	"EQU":   (*collection).equ,
	"ENT":   func(c *collection, operands []string) { c.entry = operands[0] },
	"DEF":   func(c *collection, operands []string) { c.required = append(c.required, operands...) },
	"REF":   func(c *collection, operands []string) { c.open = append(c.open, operands...) },
	"CLASS": func(c *collection, operands []string) { c.class = operands[0] },
	"TYPE":  func(*collection, []string) {}, // mode flags of the 1110
}

func (c *collection) readDirectives() {
	c.segments = []*segment{{}}
	text := ""
	for i, card := range c.Source {
		if c.Options.Has('S') || c.Options.Has('L') {
			c.list(1, "%6d.  %s", i+1, card.Text)
		}
		c.card = i + 1
		before, _, continued := strings.Cut(withoutComment(card.Text), ";")
		if text += before + " "; continued && c.card < len(c.Source) {
			continue
		}
		name, operands := splitDirective(text)
		if text = ""; name == "END" {
			break
		}
		c.obey(name, operands)
	}
	c.card = 0
}

func (c *collection) obey(name string, operands []string) {
	directive, known := directives[name]
	switch command, _, _ := strings.Cut(name, ","); {
	case name == "":
	case known && len(operands) > 0:
		directive(c, operands)
	case known:
		c.refuse("%s needs an operand", name)
	case command == "IBANK", command == "DBANK", command == "FORM", name[0] == '$', strings.HasPrefix(name, "IN("):
		c.refuse("%s belongs to multi-bank collection, which came with the 1110", name)
	case name == "RSEG", name == "COR", name == "SNAP", name == "REP":
		c.refuse("the directive %s is not implemented", name)
	default:
		c.refuse("%s is not a collector directive", name)
	}
}

// withoutComment returns a card in upper case, up to a period that stands
// alone. A period straight after a name makes that the name of a file.
func withoutComment(card string) string {
	const programColumns, cardColumns = 72, 80
	if len(card) > programColumns && len(card) <= cardColumns && card[programColumns-1] == ' ' {
		card = card[:programColumns]
	}
	text, _, _ := strings.Cut(" "+strings.Join(strings.Fields(strings.ToUpper(card)), " ")+" ", " . ")
	if strings.HasPrefix(card, ".") {
		return ""
	}
	return text
}

// splitDirective ends the operands at the first blank that does not follow a comma.
func splitDirective(text string) (name string, operands []string) {
	words := strings.Fields(text)
	if len(words) < 2 {
		return strings.Join(words, ""), nil
	}
	list := words[1]
	for _, more := range words[2:] {
		if !strings.HasSuffix(list, ",") {
			break
		}
		list += more
	}
	return words[0], strings.FieldsFunc(list, func(r rune) bool { return r == ',' })
}

func (c *collection) references(operands []string) []reference {
	var references []reference
	previous := workFile
	for _, text := range operands {
		r := reference{segment: c.segments[len(c.segments)-1], card: c.card}
		if file, name, found := strings.Cut(text, "."); found {
			r.file, text = cmp.Or(file, previous), strings.TrimSuffix(name, ".")
			previous = r.file
		}
		r.name, r.version, _ = strings.Cut(text, "/")
		references = append(references, r)
	}
	return references
}

func (c *collection) lib(operands []string) {
	for _, text := range operands {
		c.libraries = append(c.libraries, reference{file: strings.TrimSuffix(text, "."), card: c.card})
	}
}

// seg reads SEG a, SEG a,b or SEG a,(b,c), with a star after a if it loads itself.
func (c *collection) seg(operands []string) {
	name, selfLoad := strings.CutSuffix(operands[0], "*")
	last := c.segments[len(c.segments)-1]
	switch {
	case name == "" || c.segmentNamed(name) != nil:
		c.refuse("each segment needs a name of its own")
		return
	case last.name == "":
		last.name = name
		return
	case len(c.segments) == maxSegments:
		c.refuse("there are more than %d segments", maxSegments)
		return
	}
	s := &segment{name: name, number: len(c.segments), selfLoad: selfLoad}
	switch place := strings.Join(operands[1:], ","); {
	case place == "":
		s.after = []*segment{last}
	case place == "()":
		s.after = slices.Clone(c.segments)
	case place[0] == '(':
		for other := range strings.SplitSeq(strings.Trim(place, "()"), ",") {
			s.after = append(s.after, c.earlierSegment(other))
		}
	default:
		if s.with = c.earlierSegment(place); s.with.number == 0 && !c.fatal {
			c.refuse("segment %s would overlay the main segment, which stays in core; (%s) puts it after that", name, place)
		}
	}
	c.segments = append(c.segments, s)
}

func (c *collection) segmentNamed(name string) *segment {
	for _, s := range c.segments {
		if s.name == name {
			return s
		}
	}
	return nil
}

func (c *collection) earlierSegment(name string) *segment {
	s := c.segmentNamed(name)
	if s == nil {
		c.refuse("no segment %s has been declared", name)
	}
	return cmp.Or(s, c.segments[0])
}

func (c *collection) equ(operands []string) {
	for _, text := range operands {
		name, value, _ := strings.Cut(text, "/")
		e := equate{name: name, card: c.card}
		if value != "" && 'A' <= value[0] && value[0] <= 'Z' {
			end := strings.IndexAny(value+"+", "+-")
			e.base, value = value[:end], cmp.Or(value[end:], "0")
		}
		radix := 10
		if strings.HasPrefix(strings.TrimLeft(value, "+-"), "0") {
			radix = 8
		}
		var err error
		if e.offset, err = strconv.ParseInt(value, radix, 37); err != nil || name == "" {
			c.refuse("%s is not of the form name/number or name/symbol+number", text)
		}
		if e.offset > word.MaxInt {
			e.offset = word.Word(e.offset).Int()
		}
		c.equates = append(c.equates, e)
	}
}
