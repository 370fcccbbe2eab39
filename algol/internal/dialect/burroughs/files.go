package burroughs

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// The library's names for the media.
const (
	printer  = "printer_medium"
	punch    = "punch_medium"
	cards    = "cards_medium"
	tape     = "tape_medium"
	disk     = "drum_medium"
	terminal = "terminal_medium"
)

var (
	mediaByKind = map[string]string{
		"PRINTER": printer, "PUNCH": punch, "READER": cards, "DISK": disk, "PACK": disk, "DISKPACK": disk,
		"TAPE": tape, "TAPE7": tape, "TAPE9": tape, "PETAPE": tape, "REMOTE": terminal, "SPO": terminal, "ODT": terminal,
	}
	// mediaByNumber is the B5500's. Many of the numbers choose among a printer and its back-up tape and disk.
	mediaByNumber = map[int]string{
		0: punch, 1: printer, 2: tape, 4: printer, 6: printer, 9: tape, 10: disk, 11: terminal, 12: disk, 13: disk, 14: terminal,
		15: printer, 16: printer, 17: printer, 18: printer, 19: terminal, 20: punch, 21: punch, 22: punch, 23: punch, 24: punch, 25: punch,
	}
)

// fileDeclaration is a file as either machine declares it.
type fileDeclaration struct {
	*syntax.Name
	attributes
	sizes []syntax.Expr // the B5500's, of a record and of a block, in either order
}

// files parses what follows the word FILE.
func (r *reader) files(p *syntax.Parser, saved bool) syntax.Decl {
	r.need("start_burroughs_files")
	at, in := p.Pos, p.Got(inWord)
	p.Got("out")
	list := syntax.List(p, func() syntax.Decl {
		d := &fileDeclaration{Name: p.Name(family.MissingFile)}
		r.note(d.Text, ir.File)
		d.setTruth(d, "file_in", in)
		d.setTruth(d, "file_saved", saved)
		if next := p.Peek(1).Kind; p.Kind == syntax.LeftParen && (next == syntax.Identifier || next == syntax.LabelWord) {
			d.parseList(p)
		} else if !p.Is(syntax.Comma, syntax.Semicolon) {
			d.parseB5500(p, in)
		}
		return d
	})
	return &declaring{at, func(c *check.Checker) { c.Declare(list...) }}
}

// <file> ::= <identifier> [ <medium> ] [ <label part> ] ( <buffers> , <size> [ , <size> ] [ , SAVE <days> ] )
func (d *fileDeclaration) parseB5500(p *syntax.Parser, in bool) {
	medium := parseMedium(p)
	for p.Kind == syntax.Identifier && slices.Contains(strings.Fields("SERIAL RANDOM UPDATE PROTECT BACK UP BACKUP DISK TAPE"), p.Text) {
		p.Take()
	}
	if open := p.Token; p.Got(syntax.LeftBracket) { // the areas of a new disk file
		p.Bounds()
		p.Close(open)
		d.setTruth(open, "file_creates", true)
	}
	for p.Is(syntax.Quoted, syntax.Slash) {
		d.title += "/" + strings.TrimSpace(p.Take().Text)
	}
	parts := family.Enclosed(p, syntax.LeftParen, improperFile, func() syntax.Expr {
		if p.GotName("SAVE") {
			p.Expression()
			return nil
		}
		return p.Expression()
	})
	d.sizes = slices.DeleteFunc(parts[1:], func(x syntax.Expr) bool { return x == nil })
	if len(d.sizes) > 2 {
		p.Errors.Add(d.sizes[2], improperFile, "a file has a number of buffers, and at most two sizes")
	}
	if medium == "" || in && medium == punch {
		medium = d.likelyMedium()
	}
	d.set("file_kind", fromLibrary(d, medium))
}

// parseMedium returns "" if the declaration names none.
func parseMedium(p *syntax.Parser) string {
	switch t := p.Token; {
	case p.Got(syntax.Numeral):
		n, err := strconv.Atoi(t.Text)
		if err != nil || mediaByNumber[n] == "" {
			p.Errors.Add(t, unsupported, "the medium %s is paper tape, or %s", t, needsMCP)
		}
		return mediaByNumber[n]
	case p.GotName("PRINT"):
		return printer
	case t.Kind == syntax.Identifier && mediaByKind[t.Text] != "":
		return mediaByKind[p.Take().Text]
	}
	return ""
}

// likelyMedium stands in for the label equation that such files had: the size of a card or of a line means just that.
func (d *fileDeclaration) likelyMedium() string {
	const cardWords, lineWords = 10, 17
	for _, x := range d.sizes {
		if size, ok := x.(*syntax.Number); ok {
			if n, _ := strconv.Atoi(size.Whole); n >= cardWords && n <= lineWords {
				return terminal
			}
		}
	}
	return tape
}

// Declare makes a file that has no KIND a disk file if it has a title, and otherwise a terminal.
func (d *fileDeclaration) Declare(c *check.Checker) {
	scope, steps := c.Scope(), new(ir.Steps)
	file, medium := family.NewFile(c, d.Name, execName(cmp.Or(d.title, d.Text)), steps), terminal
	if d.title != "" {
		medium = disk
	}
	scope.OnEntry(func() {
		sizes := append(family.Integers(c, d.sizes), ir.Int(0), ir.Int(0))
		steps.Add(c.Do("declare_burroughs_file", file, c.LibraryValue(medium), sizes[0], sizes[1]), d.apply(c, file))
		scope.Enter(family.Undone(c, scope, steps.Stmt()))
	})
}

// ways gives the library's way to close a file, by what follows the file.
var ways = map[string]string{
	"": "plain_close", "REWIND": "plain_close", "RETAIN": "hold_file", "*": "hold_file", "REEL": "plain_close",
	"RELEASE": "release_file", "PURGE": "purge_file", "SAVE": "lock_file", "LOCK": "lock_file", "CRUNCH": "lock_file",
}

// fileAction parses CLOSE, LOCK, REWIND or OPEN. A file opens at its first transfer, so OPEN has nothing to do.
func fileAction(p *syntax.Parser, word syntax.Token) syntax.Stmt {
	open := p.Expect(syntax.LeftParen, family.ImproperTransfer)
	file, way := p.Primary(), ways[""]
	if p.Got(syntax.Comma) {
		if way = ways[p.Text]; way == "" || word.Text == "OPEN" {
			p.Fail(unsupported, "%s with %s %s", word.Text, p.Token, needsMCP)
		}
		p.Take()
	}
	if p.Close(open); word.Text == "LOCK" {
		way = ways["LOCK"]
	}
	return &action{word.Pos, func(c *check.Checker) ir.Stmt {
		switch f := family.FileOf(c, file); word.Text {
		case "OPEN":
			return &ir.Eval{X: f}
		case "REWIND":
			return c.Do("rewind_burroughs_file", f)
		default:
			return c.Do("close_burroughs_file", f, c.LibraryValue(way))
		}
	}}
}
