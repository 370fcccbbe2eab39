package extended

import (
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

	labelledTape         = 2
	labelledDesignated   = 5
	unlabelledDesignated = 7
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
