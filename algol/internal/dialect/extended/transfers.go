package extended

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
)

// editing is 11.2.4. The library's extended/rowformat.alg has the same limits.
var editing = &family.Editing{
	LongestString: 132,
	Phrases: map[byte]family.Phrase{
		'A': {Widest: 63}, 'I': {Widest: 63}, 'L': {Widest: 63}, 'D': {}, 'O': {},
		'E': {Widest: 63, Places: true}, 'F': {Widest: 63, Places: true},
		'P': {Widest: 63, Places: true}, 'R': {Widest: 63, Places: true},
		'S': {Widest: 132, Signed: true}, 'X': {Widest: 132, Unrepeated: true},
	},
}

func parseFormats(p *syntax.Parser) syntax.Decl {
	use := family.BothWays
	if p.Got("in") {
		use = family.InputOnly
	} else if p.Got("out") {
		use = family.OutputOnly
	}
	return editing.ParseDeclaration(p, use)
}

// parseTransfer parses READ, WRITE or SPACE (11.3.2, 11.3.4, 11.3.5).
func parseTransfer(p *syntax.Parser, word syntax.Token) syntax.Stmt {
	s := &family.Transfer{Pos: word.Pos, Verb: word.Text, Compiler: "use_row_format"}
	s.Reverse = s.Verb == "READ" && p.Got("reverse")
	open := p.Expect(syntax.LeftParen, family.ImproperTransfer)
	s.ParseFile(p, family.ParseControl)
	if s.Verb == "SPACE" {
		p.Expect(syntax.Comma, family.ImproperTransfer)
		s.Format = p.Expression()
	} else if p.Got(syntax.Comma) {
		s.ParseEditing(p)
	}
	p.Close(open)
	s.ParseLabels(p)
	return s
}

// rewind is a REWIND statement (11.3.7).
type rewind struct {
	syntax.Pos
	file syntax.Expr
}

func parseRewind(p *syntax.Parser, word syntax.Token) syntax.Stmt {
	open := p.Expect(syntax.LeftParen, family.ImproperTransfer)
	s := &rewind{word.Pos, parseFilePart(p)}
	p.Close(open)
	return s
}

func parseFilePart(p *syntax.Parser) syntax.Expr {
	if p.Kind != syntax.Identifier {
		p.Fail(family.MissingFile, "found %s where a file should be", p.Token)
	}
	return p.Primary()
}

func (s *rewind) Translate(c *check.Checker) ir.Stmt {
	return c.Do("rewind_file", family.FileOf(c, s.file))
}

// closing is a CLOSE or a LOCK statement (11.3.6, 11.3.8).
type closing struct {
	syntax.Pos
	file syntax.Expr
	way  string
}

// ways gives the library's way to close a file, by the statement and what follows the file in it.
var ways = map[syntax.Kind]map[syntax.Kind]string{
	"close": {"": "plain_close", syntax.Times: "hold_file", "purge": "purge_file", "release": "release_file", "save": "release_file"},
	"lock":  {"": "lock_file", "release": "lock_file", "save": "lock_file"},
}

func parseClosing(p *syntax.Parser, word syntax.Token) syntax.Stmt {
	open := p.Expect(syntax.LeftParen, family.ImproperTransfer)
	s := &closing{word.Pos, parseFilePart(p), ways[word.Kind][""]}
	if p.Got(syntax.Comma) {
		if s.way = ways[word.Kind][p.Kind]; s.way == "" {
			p.Fail(family.ImproperTransfer, "%s does not take %s", word.Text, p.Token)
		}
		p.Take()
	}
	p.Close(open)
	return s
}

func (s *closing) Translate(c *check.Checker) ir.Stmt {
	return c.Do("close_data_file", family.FileOf(c, s.file), c.LibraryValue(s.way))
}
