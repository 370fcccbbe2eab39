package burroughs

import (
	"regexp"
	"strings"

	"u1108/algol/internal/syntax"
)

// options holds the values that each option has had, of which the last is in force.
type options map[string][]bool

func (o options) is(name string) bool { return len(o[name]) > 0 && o[name][len(o[name])-1] }

var optionSymbol = regexp.MustCompile(`"[^"]*"|\w+|\S`)

// obey follows a dollar card. Of the options, only those that choose the text have an effect.
func (o options) obey(card string, at syntax.Pos, errors *syntax.Errors) {
	card, _, _ = strings.Cut(strings.ToUpper(card), "%")
	symbols, action := optionSymbol.FindAllString(card, -1), ""
	for len(symbols) > 0 {
		name := symbols[0]
		switch symbols = symbols[1:]; {
		case name == "SET" || name == "RESET" || name == "POP":
			action = name
		case name == "INCLUDE" && !o.is("OMIT"):
			errors.Add(at, unsupported, "$INCLUDE needs the MCP's files; put the text in its place")
			return
		case action == "POP":
			o[name] = o[name][:max(0, len(o[name])-1)]
		case action == "SET" && len(symbols) > 0 && symbols[0] == "=":
			e := &optionExpression{options: o, symbols: symbols[1:]}
			value := e.sum()
			if symbols, o[name] = e.symbols, append(o[name], value); e.faulty && name == "OMIT" {
				errors.Add(at, improperOption, "OMIT takes options joined by NOT, AND, OR and parentheses")
			}
		case action != "":
			o[name] = append(o[name], action == "SET")
		}
	}
}

type optionExpression struct {
	options
	symbols []string
	depth   int
	faulty  bool
}

func (e *optionExpression) got(symbol string) bool {
	ok := len(e.symbols) > 0 && e.symbols[0] == symbol
	if ok {
		e.symbols = e.symbols[1:]
	}
	return ok
}

func (e *optionExpression) sum() (value bool) {
	for more := true; more; more = e.got("OR") {
		term := e.factor()
		for e.got("AND") {
			term = e.factor() && term
		}
		value = value || term
	}
	return value
}

func (e *optionExpression) factor() bool {
	e.depth++
	defer func() { e.depth-- }()
	switch {
	case len(e.symbols) == 0 || e.depth > syntax.MaxNesting:
		e.faulty = true
		return false
	case e.got("NOT"):
		return !e.factor()
	case e.got("("):
		value := e.sum()
		e.faulty = !e.got(")") || e.faulty
		return value
	}
	name := e.symbols[0]
	e.symbols = e.symbols[1:]
	return name == "TRUE" || e.is(name)
}
