package burroughs

import (
	"regexp"
	"slices"
	"strings"

	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

var (
	mnemonicAttributes = strings.Fields(`KIND MYUSE FILEUSE UNITS INTMODE EXTMODE PROTECTION FILEKIND BLOCKSTRUCTURE
		SECURITYTYPE SECURITYUSE LABELTYPE LABEL DENSITY PARITY BACKUPKIND PRINTDISPOSITION CARRIAGECONTROL`)
	// idleAttributes say how the MCP is to keep a file, and nothing of what the program sees.
	idleAttributes = strings.Fields(`AREAS AREASIZE AREALENGTH AREACLASS BLOCKSIZE BUFFERS FLEXIBLE SAVEFACTOR MINRECSIZE FILETYPE DEPENDENTSPECS DEPENDENTINTMODE
		FAMILYNAME PACKNAME SINGLEUNIT SINGLEPACK TRIMBLANKS SYNCHRONIZE UPDATEFILE EXCLUSIVE PAGESIZE FORMID INTNAME TRANSLATE SCREEN`)
)

// attributes is what a declaration or a statement says of a file.
type attributes struct {
	title    string
	settings []setting
}

// setting is a value for a field of the library's record of a file.
type setting struct {
	field string
	value syntax.Expr
}

func (a *attributes) set(field string, value syntax.Expr) {
	a.settings = append(a.settings, setting{field, value})
}

func (a *attributes) setTruth(at syntax.Node, field string, value bool) {
	a.set(field, &syntax.Logical{Pos: at.At(), Value: value})
}

func fromLibrary(at syntax.Node, constant string) syntax.Expr {
	return &meaning{at.At(), func(c *check.Checker) check.Item { return c.Library(constant) }}
}

// parseList parses attributes in parentheses. A mnemonic of KIND, or an attribute that is true, may stand alone.
func (a *attributes) parseList(p *syntax.Parser) {
	family.Enclosed(p, syntax.LeftParen, improperFile, func() syntax.Token {
		switch name := p.Take(); {
		case p.Got(syntax.Equal):
			a.parseValue(p, name)
		case mediaByKind[name.Text] != "":
			a.set("file_kind", mediumOf(p, name))
		default:
			a.note(p, name, syntax.Token{}, &syntax.Logical{Pos: name.Pos, Value: true})
		}
		return p.Token
	})
}

func (a *attributes) parseValue(p *syntax.Parser, name syntax.Token) {
	if slices.Contains(mnemonicAttributes, name.Text) {
		a.note(p, name, mnemonic(p), nil)
	} else {
		a.note(p, name, p.Token, p.Expression())
	}
}

// mnemonic parses one, alone or as in VALUE(PRINTER).
func mnemonic(p *syntax.Parser) syntax.Token {
	if !p.Got(syntax.ValueWord) {
		return p.Take()
	}
	open, name := p.Expect(syntax.LeftParen, improperFile), p.Take()
	p.Close(open)
	return name
}

func mediumOf(p *syntax.Parser, kind syntax.Token) syntax.Expr {
	if mediaByKind[kind.Text] == "" {
		p.Errors.Add(kind, unsupported, "%s is no KIND of file that the 1108 has, and so %s", kind, needsMCP)
		return &syntax.Bad{Pos: kind.Pos}
	}
	return fromLibrary(kind, mediaByKind[kind.Text])
}

// note records an attribute. word is its mnemonic, or the first symbol of its value x.
func (a *attributes) note(p *syntax.Parser, name, word syntax.Token, x syntax.Expr) {
	switch name.Text {
	case "KIND":
		a.set("file_kind", mediumOf(p, word))
	case "TITLE", "FILENAME":
		if title, ok := x.(*literalNode); ok {
			a.title, _, _ = strings.Cut(title.text, " ON ")
		} else {
			p.Errors.Add(name, unsupported, "a title that is not a string literal %s", notImplemented)
		}
	case "MAXRECSIZE":
		a.set("file_size", x)
	case "UNITS", "FRAMESIZE":
		a.setTruth(name, "file_characters", word.Text == "CHARACTERS" || word.Text == "8")
	case "MYUSE", "FILEUSE":
		if a.setTruth(name, "file_in", word.Text == "IN"); word.Text == "OUT" {
			a.setTruth(name, "file_creates", true)
		}
	case "NEWFILE":
		a.set("file_creates", x)
	case "PROTECTION":
		a.setTruth(name, "file_saved", word.Text != "TEMPORARY")
	default:
		if !slices.Contains(idleAttributes, name.Text) && !slices.Contains(mnemonicAttributes, name.Text) {
			p.Errors.Add(name, unsupported, "the file attribute %s %s", name, needsMCP)
		}
	}
}

var notInName = regexp.MustCompile(`[^A-Z0-9$]+`)

// execName returns the last twelve characters of a title or an identifier, as Exec 8 allows them.
func execName(title string) string {
	const longest = 12
	name := strings.Trim(notInName.ReplaceAllString(strings.ToUpper(title), "-"), "-")
	return strings.TrimLeft(name[max(0, len(name)-longest):], "-")
}

func (a *attributes) apply(c *check.Checker, file ir.Expr) ir.Stmt {
	var steps ir.Steps
	for _, s := range a.settings {
		steps.Add(family.Set(c, file, s.field, c.Typed(s.value, c.Field(file, s.field).Type())))
	}
	steps.Add(c.Do("apply_attributes", file))
	return steps.Stmt()
}

// atAttribute reports whether the token n places on is the period before the name of an attribute.
func atAttribute(p *syntax.Parser, n int) bool {
	return p.Peek(n).Kind == syntax.Period && p.Peek(n+1).Kind == syntax.Identifier
}

// attributeStatement parses a statement that begins with a file's identifier, or with REPLACE and then that.
//
//	<file> ( <attribute list> )  |  <file> . <attribute> := <value>  |  REPLACE <file> . <attribute> BY <string literal>
func attributeStatement(p *syntax.Parser) syntax.Stmt {
	name, a := p.Name(family.MissingFile), &attributes{}
	if p.Got(syntax.Period) {
		attribute := p.Take()
		if !p.GotName("BY") {
			p.Expect(syntax.Becomes, syntax.ImproperAssignment)
		}
		a.parseValue(p, attribute)
	} else {
		a.parseList(p)
	}
	return &action{name.Pos, func(c *check.Checker) ir.Stmt {
		var steps ir.Steps
		file := steps.Hold(family.FileOf(c, name))
		steps.Add(c.Do("require_closed", file))
		if words := family.NameWords(execName(a.title)); a.title != "" {
			steps.Add(c.Do("entitle_file", file, words[0], words[1]))
		}
		steps.Add(a.apply(c, file))
		return steps.Stmt()
	}}
}

// enquiries are the attributes that a program can read.
var enquiries = map[string]string{
	"KIND": "kind_of_file", "MAXRECSIZE": "record_limit", "OPEN": "file_is_open",
	"RECORD": "latest_record", "NEXTRECORD": "coming_record", "LASTRECORD": "final_record",
}

// <attribute> ::= <file designator> . <name>
func enquiry(p *syntax.Parser, file syntax.Expr) syntax.Expr {
	p.Take()
	routine := enquiries[p.Text]
	if routine == "" || p.Peek(1).Kind == syntax.Becomes {
		p.Fail(unsupported, "this use of the attribute %s %s", p.Text, needsMCP)
	}
	p.Take()
	return &meaning{file.At(), func(c *check.Checker) check.Item { return check.Value{X: c.Call(routine, family.FileOf(c, file))} }}
}
