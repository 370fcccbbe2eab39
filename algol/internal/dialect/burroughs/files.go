package burroughs

import (
	"cmp"
	"regexp"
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

	mnemonicAttributes = strings.Fields(`KIND MYUSE FILEUSE UNITS INTMODE EXTMODE PROTECTION FILEKIND BLOCKSTRUCTURE
		SECURITYTYPE SECURITYUSE LABELTYPE LABEL DENSITY PARITY BACKUPKIND PRINTDISPOSITION CARRIAGECONTROL`)
	// idleAttributes say how the MCP is to keep a file, and nothing of what the program sees.
	idleAttributes = strings.Fields(`AREAS AREALENGTH AREACLASS BLOCKSIZE BUFFERS FLEXIBLE SAVEFACTOR MINRECSIZE FILETYPE DEPENDENTSPECS
		FAMILYNAME PACKNAME SINGLEUNIT SINGLEPACK TRIMBLANKS SYNCHRONIZE UPDATEFILE EXCLUSIVE PAGESIZE FORMID INTNAME TRANSLATE SCREEN`)
)

// fileDeclaration is a file as either machine declares it.
type fileDeclaration struct {
	*syntax.Name
	medium, title      string
	in, out            bool
	creates, saved     bool
	sizes              []syntax.Expr // of a record and of a block, in either order
	countsInCharacters bool
}

// files parses what follows the word FILE.
func (r *reader) files(p *syntax.Parser, saved bool) syntax.Decl {
	r.need("start_burroughs_files")
	at, in := p.Pos, p.Got(inWord)
	out := !in && p.Got("out")
	list := syntax.List(p, func() syntax.Decl {
		d := &fileDeclaration{Name: p.Name(family.MissingFile), in: in, out: out, saved: saved}
		r.note(d.Text, ir.File)
		if attributes := p.Peek(1).Kind == syntax.Identifier || p.Peek(1).Kind == syntax.LabelWord; p.Kind == syntax.LeftParen && attributes {
			enclosed(p, syntax.LeftParen, improperFile, func() bool { return d.attribute(p) })
		} else if !p.Is(syntax.Comma, syntax.Semicolon) {
			d.parseB5500(p)
		}
		if d.medium == "" {
			d.medium = map[bool]string{true: disk, false: terminal}[d.title != "" || d.creates]
		}
		return d
	})
	return &declaring{at, func(c *check.Checker) { c.Declare(list...) }}
}

// attribute parses an attribute, and any value. A mnemonic of KIND may stand alone.
func (d *fileDeclaration) attribute(p *syntax.Parser) bool {
	name := p.Take()
	value := syntax.Token{Text: "TRUE"}
	var x syntax.Expr
	switch {
	case mediaByKind[name.Text] != "" && p.Kind != syntax.Equal:
		name, value = syntax.Token{Pos: name.Pos, Text: "KIND"}, name
	case !p.Got(syntax.Equal):
	case slices.Contains(mnemonicAttributes, name.Text):
		value = p.Take()
	default:
		value, x = p.Token, p.Expression()
	}
	switch name.Text {
	case "KIND":
		if d.medium = mediaByKind[value.Text]; d.medium == "" {
			p.Errors.Add(value, unsupported, "a file of KIND %s %s", value, needsMCP)
		}
	case "TITLE", "FILENAME":
		d.title, _, _ = strings.Cut(value.Text, " ON ")
	case "MAXRECSIZE":
		d.sizes = slices.DeleteFunc([]syntax.Expr{x}, func(x syntax.Expr) bool { return x == nil })
	case "UNITS", "FRAMESIZE":
		d.countsInCharacters = value.Text == "CHARACTERS" || value.Text == "8" || value.Text == "1"
	case "MYUSE", "FILEUSE":
		d.in, d.creates = value.Text == "IN", d.creates || value.Text == "OUT"
	case "NEWFILE", "AREASIZE":
		d.creates = value.Text != "FALSE"
	case "PROTECTION":
		d.saved = value.Text != "TEMPORARY"
	default:
		if !slices.Contains(idleAttributes, name.Text) && !slices.Contains(mnemonicAttributes, name.Text) {
			p.Errors.Add(name, unsupported, "the file attribute %s %s", name, needsMCP)
		}
	}
	return true
}

// <file> ::= <identifier> [ <medium> ] [ <label part> ] ( <buffers> , <size> [ , <size> ] [ , SAVE <days> ] )
func (d *fileDeclaration) parseB5500(p *syntax.Parser) {
	medium := p.Token
	switch {
	case p.Got(syntax.Numeral):
		n, err := strconv.Atoi(medium.Text)
		if d.medium = mediaByNumber[n]; err != nil || d.medium == "" {
			p.Errors.Add(medium, unsupported, "the medium %s is paper tape, or %s", medium, needsMCP)
		}
	case p.Kind == syntax.Identifier && mediaByKind[p.Text] != "":
		d.medium = mediaByKind[p.Take().Text]
	case p.GotName("PRINT"):
		d.medium = printer
	}
	for p.Kind == syntax.Identifier && slices.Contains(strings.Fields("SERIAL RANDOM UPDATE PROTECT BACK UP BACKUP DISK TAPE"), p.Text) {
		p.Take()
	}
	if open := p.Token; p.Got(syntax.LeftBracket) {
		p.Bounds()
		p.Close(open)
		d.creates = true
	}
	for p.Kind == syntax.Quoted {
		d.title += "/" + strings.TrimSpace(p.Take().Text)
	}
	parts := enclosed(p, syntax.LeftParen, improperFile, func() syntax.Expr {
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
	if d.medium == "" || d.in && d.medium == punch {
		d.medium = d.likelyMedium()
	}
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

var notInName = regexp.MustCompile(`[^A-Z0-9$]+`)

// execName returns the last twelve characters of the title, or else of the identifier, as Exec 8 allows them.
func (d *fileDeclaration) execName() string {
	const longest = 12
	name := cmp.Or(strings.Trim(notInName.ReplaceAllString(strings.ToUpper(d.title), "-"), "-"), strings.ReplaceAll(d.Text, "_", "-"))
	return strings.TrimLeft(name[max(0, len(name)-longest):], "-")
}

func (d *fileDeclaration) Declare(c *check.Checker) {
	scope, steps := c.Scope(), new(ir.Steps)
	file := family.NewFile(c, d.Name, d.execName(), steps)
	scope.OnEntry(func() {
		steps.Add(family.Set(c, file, "file_in", ir.Truth(d.in)), family.Set(c, file, "file_out", ir.Truth(d.out && d.medium != tape && d.medium != disk)))
		if d.medium == disk {
			steps.Add(family.Set(c, file, "file_creates", ir.Truth(d.creates && !d.in)), family.Set(c, file, "file_saved", ir.Truth(d.saved)))
		}
		sizes := append(family.Integers(c, d.sizes), ir.Int(0), ir.Int(0))
		steps.Add(c.Do("declare_burroughs_file", file, c.LibraryValue(d.medium), sizes[0], sizes[1], ir.Truth(d.countsInCharacters)))
		scope.Enter(family.Undone(c, scope, steps.Stmt()))
	})
}

// enquiries are the attributes that a program can read.
var enquiries = map[string]string{
	"MAXRECSIZE": "record_limit", "RECORD": "latest_record", "NEXTRECORD": "coming_record", "LASTRECORD": "final_record", "OPEN": "file_is_open",
}

// <attribute> ::= <file designator> . <name>
func attribute(p *syntax.Parser, file syntax.Expr) syntax.Expr {
	postfix(p, file)
	p.Take()
	routine := enquiries[p.Text]
	if routine == "" || p.Peek(1).Kind == syntax.Becomes {
		p.Fail(unsupported, "this use of the attribute %s %s", p.Text, needsMCP)
	}
	p.Take()
	return &meaning{file.At(), func(c *check.Checker) check.Item { return check.Value{X: c.Call(routine, family.FileOf(c, file))} }}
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
