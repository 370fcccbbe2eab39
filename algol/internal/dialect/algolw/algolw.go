// Package algolw is Stanford ALGOL W: the language of March 1968 (CS 89), whose
// sections the comments cite, with what was added in 1972 as the Awe compiler accepts it.
//
// ALGOL W makes little difference between statements and expressions, so both are
// parsed as phrases. A statement is a phrase whose value has the type Void.
package algolw

import (
	"slices"
	"strings"
	"unicode"

	"u1108/algol/internal/check"
	"u1108/algol/internal/dialect"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/syntax"
	"u1108/exec8/processor"
)

// Dialect is the front end.
var Dialect = &dialect.Dialect{
	Name:    "algolw",
	Command: "ALGW",
	Title:   "ALGOL W (STANFORD CS 89)",
	Parse:   parse,
	Message: message,
	Split:   split,
	Rules: &check.Rules{
		Environment:  environment,
		Start:        "w_start",
		ASCII:        true,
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
	},
}

func parse(lines []string, _ processor.Options, errors *syntax.Errors) *dialect.Source {
	j := readJob(lines)
	if j.rest < len(lines) {
		errors.Warn(syntax.Pos{Line: int32(j.rest + 1), Column: 1}, cardsIgnored, "a call of the compiler takes one %%ALGOL job")
	}
	p := newParser(scan(j.programText(lines), errors), errors)
	source := p.source()
	if main, ok := source.(*program); ok {
		main.job, main.data, main.free = j, lines[j.data:j.dataEnd], p.isFree
		main.early = !slices.ContainsFunc(lines[j.heading:j.programEnd], hasLowerCase) && !slices.ContainsFunc(laterNames, p.isFree)
	}
	return &dialect.Source{Program: source}
}

// laterNames, like lower case, show that a program was written after 1968.
var laterNames = []string{"WRITEON", "WRITECARD", "READCARD", "IOCONTROL", "I_W", "R_W", "R_D", "R_FORMAT", "S_W"}

func hasLowerCase(text string) bool { return strings.ContainsFunc(text, unicode.IsLower) }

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
	early   bool // it could be of 1968, so where later compilers contradict the manual, the manual is followed
	guarded bool // it deals with its own exceptional conditions
}

func settingsOf(c *check.Checker) settings {
	s, _ := c.State.(settings) // a separate procedure has none
	return s
}

func (p *program) Translate(c *check.Checker) ir.Stmt {
	p.guarded = slices.ContainsFunc(conditionNames, p.free)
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
