// Package algol60 is the language of the Revised Report, with the environment
// of the Modified Report, in the spellings of books and of other compilers.
package algol60

import (
	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect"
	"u1108/algol/internal/syntax"
	"u1108/exec8/processor"
)

// Dialect is the front end.
var Dialect = &dialect.Dialect{
	Name:    "algol60",
	Command: "ALG60",
	Title:   "REFERENCE ALGOL 60",
	Parse:   parse,
	Message: dialect.ReportMessage,
	Rules: &check.Rules{
		Standard:     standard,
		Start:        "allow_empty_arrays",
		ASCII:        true,
		Brackets:     true,
		Unspecified:  true,
		SameTargets:  true,
		SymbolLength: 12,
		Actual:       settled,
	},
}

var grammar = &syntax.Grammar{
	Levels:        syntax.ReportLevels,
	Types:         syntax.ReportTypes,
	NumericLabels: true,
	Strict:        true,
	Declaration:   declaration,
	Argument:      argument,
}

func declaration(p *syntax.Parser) syntax.Decl {
	if p.Kind == syntax.OwnWord {
		return parseOwnArrays(p)
	}
	return dialect.BooleanArrays(p)
}

func parse(lines []string, _ processor.Options, errors *syntax.Errors) *dialect.Source {
	tokens := scan(lines, errors)
	return &dialect.Source{Program: syntax.NewParser(grammar, tokens, errors).Module(), Borrowed: keypunched(lines, tokens)}
}
