// Package burroughs is Burroughs Extended ALGOL, as the A Series reference manual defines it and as B5500 decks
// spell it. Chapters are those of that manual. What UP-7636 inherited from it is in package family.
//
// REAL is the 1108's double. A word of characters is the whole number that its 48 bits make, which a double holds
// exactly. Whatever needs more of the 48-bit word, or needs the MCP, is refused.
package burroughs

import (
	"slices"
	"strings"

	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect"
	"u1108/algol/internal/dialect/family"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
	"u1108/exec8/processor"
)

// Dialect is the front end.
var Dialect = &dialect.Dialect{
	Name:    "burroughs",
	Command: "BALG",
	Title:   "BURROUGHS EXTENDED ALGOL",
	Parse:   parse,
	Split:   split,
	Message: message,
	Rules:   new(language).rules(),
}

const (
	unsupported     syntax.Problem = "Not supported"
	improperCase    syntax.Problem = "Improper CASE"
	improperFile    syntax.Problem = "Improper file declaration"
	improperPointer syntax.Problem = "Improper use of a pointer"
	improperOption  syntax.Problem = "Improper compiler control card"
	b5500Spelling   syntax.Problem = "B5500 spelling"
)

// language is what one source has chosen, by its spelling and by what it uses.
type language struct {
	signs
	wordLogic bool     // it has BOOLEAN(x), so a truth value may be a word of bits
	notes     bool     // free field needs the name or the precision of each element
	strings   bool     // a statement may leave temporary strings behind
	starts    []string // routines of the library that run before the program
}

func (l *language) rules() *check.Rules {
	start := "start_a_series"
	if l.b5500() {
		start = "start_b5500"
	}
	return &check.Rules{
		Environment:    environment,
		Standard:       refusedFunction,
		Start:          start,
		ASCII:          true,
		SwitchFromZero: true, // as those of files, formats and lists are
		Brackets:       true,
		Sequential:     true,
		OnePass:        true,
		JumpIntoFor:    true,
		SymbolLength:   12,
		Number:         number,
		Convert:        l.convert,
		Common:         common,
		Unary:          l.unary,
		Binary:         l.binary,
		Actual:         actual,
		Formal:         formal,
		Statement:      l.statement,
	}
}

func (l *language) statement(c *check.Checker, s syntax.Stmt, translated ir.Stmt) ir.Stmt {
	family.RequireDeclared(c, s)
	return l.tidied(c, s, translated)
}

// parse goes no further than a refusal, after which most messages would only follow from it.
func parse(lines []string, _ processor.Options, errors *syntax.Errors) *dialect.Source {
	r := &reader{language: &language{}, scopes: []map[string]ir.Type{{}}}
	tokens := r.tokens(programText(lines, errors), errors)
	source := &dialect.Source{
		Program:      &syntax.Bad{},
		Rules:        r.rules(),
		Remarks:      syntax.TagBrackets(tokens),
		Unmistakable: r.arrow || r.kind || slices.ContainsFunc(tokens, func(t syntax.Token) bool { return t.Kind == "stream" }),
	}
	if refuseWordWork(tokens, errors); refusals(errors) > 0 {
		return source
	}
	if program := r.program(tokens, errors); refusals(errors) == 0 {
		source.Program = program
	} else if refusals(errors) == errors.Count() {
		source.Unmistakable = true
	}
	return source
}

// typeNames are those of the 1108's types that stand for this dialect's.
var typeNames = strings.NewReplacer("double-precision real", "real", "long complex", "complex")

func message(e syntax.Error) string { return typeNames.Replace(dialect.ReportMessage(e)) }
