package extended

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// The output media part is a digit, or one of these (11.2.2 (7)).
const (
	noMedium = -1
	drum     = 10

	labelledTape = 2
)

// fileDeclaration is a FILE declaration (11.2.2).
type fileDeclaration struct {
	*syntax.Name
	save, in, out bool
	options       string // of a tape's assignment
	medium        int
	access        syntax.Kind // serial, random or update
	areas, size   syntax.Expr // nil without a description

	// external is the name that the Exec knows. A drum file may have a qualifier, and a file of a reel a title.
	external, qualifier, title string

	buffers []syntax.Expr // their number, and any sizes
	days    syntax.Expr   // may be nil
}

// file returns nil if no file declaration comes next.
func (r *reader) file(p *syntax.Parser) syntax.Decl {
	d := &fileDeclaration{medium: noMedium}
	if !p.Try(func() bool { return d.parseHead(p) }) {
		return nil
	}
	d.in = p.Got("in")
	d.out = !d.in && p.Got("out")
	d.Name = p.Name(family.MissingFile)
	d.parseMedium(p)
	d.parseNames(p)
	for p.Got(syntax.Numeral) { // stations, whose numbers were never settled (11.2.2 (13))
	}
	d.parseBuffers(p)
	r.files = append(r.files, d)
	return d
}

// parseHead takes the words up to FILE. SAVE may be that of the reel, or the file's lock, or both.
func (d *fileDeclaration) parseHead(p *syntax.Parser) bool {
	for range 2 {
		d.save = p.Got("save") || d.save
	}
	if p.Got(alphaWord) {
		d.options = "E"
	}
	if p.Got("low") {
		d.options += "L"
	} else {
		p.Got("high")
		d.options += "H"
	}
	return p.Got(family.FileWord)
}

func (d *fileDeclaration) parseMedium(p *syntax.Parser) {
	switch {
	case p.Kind == syntax.Numeral:
		var err error
		if d.medium, err = strconv.Atoi(p.Text); err != nil || d.medium >= drum {
			p.Fail(syntax.ImproperDeclaration, "the medium of a file is a number from 0 to 9, or DRUM")
		}
		p.Take()
	case p.Got("drum"):
		if d.medium = drum; p.Is("serial", "random", "update") {
			d.access = p.Take().Kind
		}
	}
	if open := p.Token; p.Got(syntax.LeftBracket) {
		if d.medium == noMedium {
			d.medium = drum
		}
		d.areas = p.Expression()
		p.Expect(syntax.Colon, syntax.ImproperDeclaration)
		d.size = p.Expression()
		p.Close(open)
	}
}

func (d *fileDeclaration) parseNames(p *syntax.Parser) {
	var names []string
	for len(names) < 2 && p.Kind == syntax.Quoted {
		name := strings.TrimSpace(p.Text)
		if !isExecName(name) {
			p.Fail(syntax.ImproperDeclaration, "the name of a file is at most 12 letters, digits, hyphens and dollar signs")
		}
		names = append(names, name)
		p.Take()
	}
	switch {
	case len(names) == 0:
		d.external = d.Text
	case len(names) == 1:
		d.external = names[0]
	case d.medium == drum:
		d.qualifier, d.external = names[0], names[1]
	default:
		d.external, d.title = names[0], names[1]
	}
}

func (d *fileDeclaration) parseBuffers(p *syntax.Parser) {
	const most = 3
	open := p.Expect(syntax.LeftParen, syntax.ImproperDeclaration)
	d.buffers = []syntax.Expr{p.Expression()}
	for p.Got(syntax.Comma) && !p.Is("save", syntax.RightParen) {
		if len(d.buffers) == most {
			p.Fail(syntax.ImproperDeclaration, "the buffer part has a number of buffers, and at most two sizes")
		}
		d.buffers = append(d.buffers, p.Expression())
	}
	if p.Got("save") {
		d.days = p.Expression()
	}
	p.Close(open)
}

func (d *fileDeclaration) creates() bool { return d.areas != nil && !d.in && d.access != "update" }

func (d *fileDeclaration) Declare(c *check.Checker) {
	if c.Scope().Procedure() != nil {
		c.Errors.Add(d, syntax.ImproperDeclaration, "a file cannot be declared within a procedure")
	}
	scope, steps := c.Scope(), new(ir.Steps)
	file := family.NewFile(c, d.Name, d.external, steps)
	scope.OnEntry(func() {
		d.describe(c, file, steps)
		sizes := append(family.Integers(c, d.buffers), ir.Int(0), ir.Int(0))
		steps.Add(c.Do("size_file", file, sizes[1], sizes[2]), c.Do("declare_file", file))
		scope.Enter(family.Undone(c, scope, steps.Stmt()))
	})
}

// describe fills in the library's record of the file.
func (d *fileDeclaration) describe(c *check.Checker, file ir.Expr, steps *ir.Steps) {
	set := func(field string, value ir.Expr) {
		if !ir.IsZero(value) {
			steps.Add(family.Set(c, file, field, value))
		}
	}
	name := func(field, name string) {
		for i, w := range family.NameWords(name) {
			if name != "" {
				steps.Add(&ir.Assign{To: ir.At(ir.Integer, c.Field(file, field), i), From: w})
			}
		}
	}
	switch {
	case d.medium == drum:
		set("file_declared", c.LibraryValue("drum_medium"))
	case d.medium != noMedium:
		steps.Add(c.Do("choose_medium", file, ir.Int(int64(d.medium))))
	case d.in:
		set("file_declared", c.LibraryValue("cards_or_tape_medium"))
		set("file_labelled", ir.Truth(true))
	default:
		steps.Add(c.Do("choose_medium", file, ir.Int(labelledTape)))
	}
	name("file_qualifier", d.qualifier)
	name("file_title", d.title)
	set("file_in", ir.Truth(d.in))
	set("file_out", ir.Truth(d.out))
	set("file_saved", ir.Truth(d.save))
	set("file_direct", ir.Truth(d.access == "random" || d.access == "update"))
	set("file_creates", ir.Truth(d.creates()))
	set("file_options", c.String(d, d.options, false))
	if d.areas != nil {
		set("file_reserve", ir.Bin(ir.Mul, c.Typed(d.areas, ir.Integer), c.Typed(d.size, ir.Integer)))
	}
	if d.days != nil {
		set("file_days", c.Typed(d.days, ir.Integer))
	}
}

// The headings of the table of assignments, in their order.
const (
	tapes       = "TAPES"
	cardsOrTape = "CARDS OR TAPE"
	drums       = "DRUM FILES"
	peripherals = "PERIPHERALS"
	designated  = "DESIGNATED DEVICES"
)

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
	case d.medium == 5 || d.medium == 7:
		return designated, name
	}
	device := map[int]string{0: "PUNCH", 1: "PRINTER", 3: "CARDS", 4: "PRINTER", 6: "PRINTER", 8: "PAPER TAPE"}[d.medium]
	if device != "" {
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

// line is a LINE declaration (11.2.9).
type line struct {
	*syntax.Name
	length   int64
	channels [][2]int64 // and their lines
	undated  bool
	heading  string
}

func parseLine(p *syntax.Parser) syntax.Decl {
	const channels, longestPage = 11, 4095
	number := func(what string, most int64) int64 {
		n, err := strconv.ParseInt(p.Text, 10, 64)
		if p.Kind != syntax.Numeral || err != nil || n < 1 || n > most {
			p.Fail(improperForm, "%s must be a number from 1 to %d", what, most)
		}
		p.Take()
		return n
	}
	d := &line{Name: p.Name(family.MissingFile)}
	open := p.Expect(syntax.LeftParen, improperForm)
	d.length = number("the size of the paper", longestPage)
	for seen := map[int64]bool{}; p.Got(syntax.Comma); {
		at := p.Pos
		channel := number("a channel", channels)
		if seen[channel] {
			p.Errors.Add(at, improperForm, "channel %d has a line already", channel)
		}
		p.Expect(syntax.Colon, improperForm)
		seen[channel], d.channels = true, append(d.channels, [2]int64{channel, number("a line", d.length)})
	}
	p.Close(open)
	if open = p.Token; p.Got(syntax.LeftBracket) {
		if d.undated = p.Got("no"); !d.undated || p.Got(syntax.Comma) {
			d.heading = p.Expect(syntax.Quoted, improperForm).Text
		}
		p.Close(open)
	}
	return d
}

func (d *line) Declare(c *check.Checker) {
	c.Scope().OnEntry(func() {
		file := family.FileOf(c, d.Name)
		c.Scope().Enter(check.Line(d), c.Do("declare_form", file, ir.Int(d.length), ir.Truth(d.undated), c.String(d, d.heading, false)))
		for _, channel := range d.channels {
			c.Scope().Enter(c.Do("declare_channel", file, ir.Int(channel[0]), ir.Int(channel[1])))
		}
	})
}

// ways gives the library's way to close a file, by the statement and what follows the file in it.
var ways = map[[2]syntax.Kind]string{
	{"close", ""}: "plain_close", {"close", syntax.Times}: "hold_file", {"close", "purge"}: "purge_file",
	{"close", "release"}: "release_file", {"close", "save"}: "release_file",
	{"lock", ""}: "lock_file", {"lock", "release"}: "lock_file", {"lock", "save"}: "lock_file",
	{"rewind", ""}: "",
}

// parseFileAction parses CLOSE, LOCK or REWIND (11.3.6 to 11.3.8).
func parseFileAction(p *syntax.Parser, word syntax.Token) syntax.Stmt {
	open := p.Expect(syntax.LeftParen, family.ImproperTransfer)
	if p.Kind != syntax.Identifier {
		p.Fail(family.MissingFile, "found %s where a file should be", p.Token)
	}
	s := &family.FileAction{Pos: word.Pos, File: p.Primary()}
	var option syntax.Token
	if p.Got(syntax.Comma) {
		option = p.Take()
	}
	how, ok := ways[[2]syntax.Kind{word.Kind, option.Kind}]
	if s.How = how; !ok {
		p.Errors.Add(cmp.Or(option.Pos, word.Pos), family.ImproperTransfer, "%s does not take %s", word.Text, option)
	}
	p.Close(open)
	return s
}
