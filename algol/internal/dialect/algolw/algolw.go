// Package algolw is Stanford ALGOL W: the language of March 1968 (CS 89), whose
// sections the comments cite, with what was added in 1972 as the Awe compiler accepts it.
//
// ALGOL W makes little difference between statements and expressions, so both are
// parsed as phrases. A statement is a phrase whose value has the type Void.
package algolw

import (
	"slices"

	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
	"u1108/exec8/processor"
	"u1108/images/deck"
)

// Dialect is the front end.
var Dialect = &dialect.Dialect{
	Name:    "algolw",
	Command: "ALGW",
	Title:   "ALGOL W (STANFORD CS 89)",
	Parse:   parse,
	Message: message,
	Split:   split,
	Rules:   of1972.rules,
}

func rulesWith(environment map[string]check.Item) *check.Rules {
	return &check.Rules{
		Environment:  environment,
		Start:        "w_start",
		ASCII:        true,
		ByColumns:    true, // as FORTRAN needs
		For:          check.StepOnce,
		Logic:        check.WhenNeeded,
		SymbolLength: symbolLength,
		Number:       realNumber,
		Text:         stringConstant,
		Unary:        unary,
		Binary:       binary,
		Apply:        notApplicable,
		Actual:       actual,
		Formal:       formal,
	}
}

func parse(lines []string, _ processor.Options, errors *syntax.Errors) *dialect.Source {
	j := readJob(lines)
	if j.rest < len(lines) {
		errors.Warn(syntax.Pos{Line: int32(j.rest + 1), Column: 1}, cardsIgnored, "a call of the compiler takes one %%ALGOL job")
	}
	text := deck.Uncurl(deck.Uncurl(j.programText(lines), '"'), '\'')
	e := editionOf(text, errors.Limit)
	tokens := scan(e.representation, text, errors)
	if e.early {
		refuseEmptyStrings(tokens, errors)
	}
	source := e.parse(tokens, errors)
	if main, ok := source.Program.(*program); ok {
		main.job, main.data = j, lines[j.data:j.dataEnd]
	}
	return source
}

// program is a statement in the block that holds the predeclared identifiers (3.2).
type program struct {
	syntax.Pos
	settings
	body syntax.Expr
	data []string
	free func(name string) bool // is it used, and declared nowhere?
}

// settings are what holds for a whole compilation.
type settings struct {
	job
	early   bool // it is read by the edition of 1968
	guarded bool // it deals with its own exceptional conditions
}

func settingsOf(c *check.Checker) settings { return c.State.(settings) }

// apart prepares the checker for a source that is one procedure, which the checker declares by itself.
type apart struct {
	syntax.Pos
	settings
	types []ir.Type // of the heading
}

func (d apart) Declare(c *check.Checker) {
	c.State = d.settings
	resolveClasses(c, d.types...)
}

func (p *program) Translate(c *check.Checker) ir.Stmt {
	c.State = p.settings
	scope := c.Open()
	if p.guarded {
		declareConditions(c, p.Pos, slices.ContainsFunc(checkNames, p.free))
	}
	if !p.early {
		scope.Enter(&ir.Assign{To: c.LibraryValue("empty_arrays"), From: ir.Truth(true)})
	}
	if p.lines > 0 {
		scope.Enter(&ir.Assign{To: c.LibraryValue("w_line_limit"), From: number(p.lines)})
	}
	if p.seconds > 0 || p.free("TIME") {
		scope.Enter(c.Do("w_start_clock", number(p.seconds)))
	}
	if len(p.data) > 0 {
		scope.Enter(&ir.Assign{To: c.LibraryValue("w_own_cards"), From: cardTable(p.data)})
	}
	return c.Close(c.Stmt(statement{p.body}))
}

func number(n int) ir.Expr { return ir.Int(int64(n)) }

// trap raises one of the library's own faults where a value of type t was wanted.
func trap(c *check.Checker, t ir.Type, fault string) ir.Expr {
	code, _ := ir.IntValue(c.LibraryValue(fault))
	return &ir.Trap{T: t, Fault: ir.Fault(code)}
}
