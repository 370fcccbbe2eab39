package burroughs

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
	"u1108/cpu/word"
)

const widestField = 200 // as in the library's burroughs/phrases.alg

var (
	field, withPlaces = family.Phrase{Widest: widestField}, family.Phrase{Widest: widestField, Places: true}

	sharedPhrases = map[byte]family.Phrase{
		'A': field, 'C': field, 'H': field, 'I': field, 'K': field, 'L': field, 'T': field, 'X': field,
		'E': withPlaces, 'F': withPlaces, 'R': withPlaces, 'G': {Widest: widestField, Places: true, Code: 'R'},
		'J': {Widest: widestField, Optional: true}, 'U': {Widest: widestField, Places: true, Optional: true},
		'V': {Widest: widestField, Places: true, Varies: true}, 'S': {Widest: widestField, Signed: true},
	}
	// O is a whole word of characters. The B5500's D passes over one.
	aSeriesEditing = &family.Editing{Burroughs: true, ASCII: true, LongestString: ir.MaxString, Phrases: syntax.Merge(sharedPhrases,
		map[byte]family.Phrase{'D': {Widest: widestField, Places: true, Code: 'P'}, 'O': {Optional: true, Default: 6, Code: 'C'}})}
	b5500Editing = &family.Editing{Burroughs: true, ASCII: true, LongestString: ir.MaxString, Phrases: syntax.Merge(sharedPhrases,
		map[byte]family.Phrase{'D': {Optional: true, Default: 8, Code: 'X'}, 'O': {Optional: true, Default: 8, Code: 'C'}})}
)

func (l *language) editing() *family.Editing {
	if l.b5500() {
		return b5500Editing
	}
	return aSeriesEditing
}

func (r *reader) formats(p *syntax.Parser) syntax.Decl {
	use := family.BothWays
	if p.Got(inWord) {
		use = family.InputOnly
	} else if p.Got("out") {
		use = family.OutputOnly
	}
	return r.editing().ParseDeclaration(p, use)
}

// format parses what stands between a file and a list.
//
//	<free-field part> ::= [ * ] [ [ <fields> ] ] / [ / ] [ [ <width> ] ]
func (r *reader) format(p *syntax.Parser) syntax.Expr {
	at := p.Pos
	if !p.Is(syntax.Times, syntax.Slash, syntax.LeftBracket) {
		r.need("start_burroughs_formats")
		if p.Kind == syntax.Less {
			return r.editing().Parse(p, syntax.Greater, family.BothWays)
		}
		return p.Expression()
	}
	style := &freeField{names: p.Got(syntax.Times)}
	if style.names && p.Kind == syntax.Comma {
		return family.Known(at, unedited{ir.Int(word.MaxInt)})
	}
	bracketed := func() syntax.Expr {
		if p.Kind != syntax.LeftBracket {
			return family.Known(at, check.Value{X: ir.Int(0)})
		}
		return family.Enclosed(p, syntax.LeftBracket, family.ImproperTransfer, p.Expression)[0]
	}
	style.fields = bracketed()
	p.Expect(syntax.Slash, family.ImproperTransfer)
	style.blanks = p.Got(syntax.Slash)
	style.width = bracketed()
	return family.Known(at, style)
}

// freeField is a family.Director.
type freeField struct {
	names, blanks bool
	fields, width syntax.Expr
}

func (f *freeField) Direct(c *check.Checker, s *family.Transfer) (routine string, format ir.Expr) {
	if s.Verb == "READ" {
		return "burroughs_free_read", ir.Int(0)
	}
	var steps ir.Steps
	style := &ir.Address{X: c.Scope().Var(&ir.Var{T: ir.Integer, Words: 4})}
	steps.Add(family.Set(c, style, "with_names", ir.Truth(f.names)), family.Set(c, style, "with_blanks", ir.Truth(f.blanks)),
		family.Set(c, style, "fields_a_line", c.Typed(f.fields, ir.Integer)), family.Set(c, style, "field_width", c.Typed(f.width, ir.Integer)))
	return "burroughs_free_write", steps.Then(style)
}

// unedited is a family.Director, for a star or a count of words.
type unedited struct{ words ir.Expr }

func (u unedited) Direct(c *check.Checker, s *family.Transfer) (routine string, format ir.Expr) {
	if s.Storage != nil || s.List == nil {
		c.Errors.Add(s.File, family.ImproperTransfer, "a transfer without editing needs a file, and a list or an array row")
	}
	return "burroughs_unedited", u.words
}
