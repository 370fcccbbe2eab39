package asm

import (
	"maps"
	"slices"
	"strings"
)

// procedure is a PROC or FUNC, from that line to its END.
type procedure struct {
	statements []*statement
	entries    []*entry
	preface    []*statement // the DEF lines that come with a library proc
}

// entry is a way into a procedure: its first line, or a NAME line.
type entry struct {
	*procedure
	at int
}

func (p *procedure) heading() *statement { return p.statements[0] }
func (p *procedure) isFunction() bool    { return p.heading().operation() == "FUNC" }
func (e *entry) label() label            { return e.statements[e.at].label }

func newProcedure(statements []*statement) *procedure {
	p := &procedure{statements: statements}
	p.entries = []*entry{{p, 0}}
	for i := 1; i < len(statements); i++ {
		switch statements[i].operation() {
		case "NAME":
			p.entries = append(p.entries, &entry{p, i})
		case "PROC", "FUNC":
			i = matchingEnd(statements, i)
		}
	}
	return p
}

// public returns the entries that can be called from outside: those with a
// star, or else the first line.
func (p *procedure) public() []*entry {
	starred := slices.DeleteFunc(slices.Clone(p.entries), func(e *entry) bool { return e.label().stars == 0 })
	if len(starred) == 0 {
		return p.entries[:1]
	}
	return starred
}

func (a *assembler) defineProcedure(p *procedure) {
	for _, e := range p.public() {
		l := e.label()
		if !a.isLabel(l) {
			continue
		}
		// The label belongs to the level of the body, so its first star only lifts it to this one.
		level, _ := a.scope.lifted(max(0, l.stars-1))
		if p.isFunction() {
			level.symbol(l.name).function = e
		} else {
			level.defineOperation(l.name, &operation{entry: e})
		}
	}
}

// call is one use of a procedure.
type call struct {
	*entry
	arguments definition // field 0 is the NAME line's value and what follows the operation's name
	label     target     // of the calling line, until it is defined
}

func (c *call) takeLabel() target {
	if c == nil {
		return target{}
	}
	t := c.label
	c.label = target{}
	return t
}

// addArguments evaluates subfields as the members of a field, from 1.
func (a *assembler) addArguments(field *definition, subfields []string) {
	for i, text := range subfields {
		*field.makeMember(i + 1) = definition{argument: a.starred(text), pass: a.number}
	}
}

// addName makes the value of the NAME line that a call enters by member 0 of a field.
func (a *assembler) addName(field *definition, e *entry) {
	*field.makeMember(0) = definition{argument: a.starred(e.statements[e.at].first()), pass: a.number}
}

func (a *assembler) callProcedure(e *entry, s *statement) {
	a.obeyPreface(e.procedure)
	c := &call{entry: e, label: a.target(s.label)}
	if e.at > 0 {
		a.addName(c.arguments.makeMember(0), e)
	}
	if subfields := s.fields[0][1:]; len(subfields) > 0 {
		a.addArguments(c.arguments.makeMember(0), subfields)
	}
	operands := s.fields[1:]
	limit, onePass := strings.CutPrefix(e.heading().first(), "*")
	if limit != "" {
		operands = operands[:max(0, min(len(operands), a.count(limit)))]
	}
	for i, field := range operands {
		a.addArguments(c.arguments.makeMember(i+1), field)
	}
	// A counter on the PROC line holds for the length of each call.
	if counter := e.heading().counter; counter != "" {
		defer func(outer int) { a.counter = outer }(a.counter)
		a.counter = a.counterNumber(counter)
	}
	start := a.here(a.counter)
	a.runProcedure(c, onePass)
	a.defineAddress(c.takeLabel(), start)
}

// runProcedure gives a call the level that it had in the pass before, so that
// local labels can be used ahead. A one-pass proc's variables start afresh.
func (a *assembler) runProcedure(c *call, onePass bool) {
	number := a.calls
	a.steps += keptSteps
	if a.calls++; number == len(a.locals) {
		a.locals = append(a.locals, nil)
	}
	level := a.locals[number]
	if level == nil || level.call.heading() != c.heading() {
		level = &scope{}
	}
	if onePass {
		maps.DeleteFunc(level.symbols, func(_ string, sym *symbol) bool { return sym.members != nil })
	}
	a.run(c, level)
	name := c.heading().label.name
	if own := level.symbol(name); own.known() {
		own.members = nil
	} else {
		delete(level.symbols, name)
	}
	c.arguments = definition{}
	if a.locals[number] = level; len(level.symbols)+len(level.operations) == 0 {
		a.locals[number] = nil
	}
}

func (a *assembler) callFunction(e *entry, subfields []string) value {
	c := &call{entry: e}
	if e.at > 0 {
		a.addName(&c.arguments, e)
	}
	a.addArguments(&c.arguments, subfields)
	return a.run(c, &scope{})
}

// run obeys the body of a procedure at a new level, and returns a function's result.
func (a *assembler) run(c *call, level *scope) value {
	level.outer, level.call = a.scope, c
	a.scope = level
	defer func() { a.scope = level.outer }()
	defer a.ascend()
	if !a.descend() {
		return value{}
	}
	if c.arguments.members == nil {
		c.arguments.members = map[int]*definition{}
	}
	own := level.symbol(c.heading().label.name)
	own.members, own.filled = c.arguments.members, a.number
	return a.obeyBody(c.statements, c.at+1)
}

func (a *assembler) obeyBody(statements []*statement, i int) value {
	for i < len(statements) {
		switch f := a.obey(statements[i]); f.kind {
		case flowEnd:
			return f.result
		case flowGo:
			statements, i = f.target.statements, f.target.at+1
		default:
			i = a.after(statements, i, f)
		}
	}
	return value{}
}

// goTo is the GO directive. Its target is an entry of this procedure, or else
// one that could be called from here.
func (a *assembler) goTo(s *statement) flow {
	a.defineHere(s.label)
	name := truncate(s.first())
	if a.scope.call == nil {
		a.flag(flagOperation, "GO is allowed only in a proc or function")
		return flow{}
	}
	for level := a.scope; level.call != nil; level = level.outer {
		for _, e := range level.call.entries {
			if e.label().name == name {
				return flow{kind: flowGo, target: e}
			}
		}
	}
	if op := a.scope.operation(name); op != nil && op.entry != nil {
		return flow{kind: flowGo, target: op.entry}
	}
	a.flagAt(name, flagExpression, "there is no NAME line %s to go to", name)
	return flow{}
}
