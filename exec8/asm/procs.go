package asm

import (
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

// argument is a subfield of a call.
type argument struct {
	value
	star bool
}

// call is one use of a procedure.
type call struct {
	*entry
	fields [][]argument // field 0 is the NAME line's value and what follows the operation's name
	label  target       // of the calling line, until it is defined
}

func (c *call) named(name string) bool { return c != nil && c.heading().label.name == name }

func (c *call) takeLabel() target {
	if c == nil {
		return target{}
	}
	t := c.label
	c.label = target{}
	return t
}

// count is the value of the procedure's bare name.
func (c *call) count() int {
	n := len(c.fields) - 1
	if c.isFunction() {
		n = len(c.fields[0]) - 1
	}
	if c.at > 0 {
		n++
	}
	return n
}

// argument returns F(n), P(n), P(n,m) or P(n,*m).
func (a *assembler) argument(c *call, subscripts []string) value {
	if c.isFunction() {
		subscripts = []string{"", subscripts[0]}
	}
	var field []argument
	n := a.count(subscripts[0])
	if 0 <= n && n < len(c.fields) {
		field = c.fields[n]
	}
	if len(subscripts) == 1 {
		if n == 0 {
			return integer(len(field) - 1)
		}
		return integer(len(field))
	}
	text, star := strings.CutPrefix(subscripts[1], "*")
	m := a.count(text)
	if n > 0 {
		m--
	}
	switch {
	case m < 0 || m >= len(field):
		return value{}
	case star:
		return truth(field[m].star)
	}
	return field[m].value
}

// caller returns the call in progress whose arguments go by a name.
func (s *scope) caller(name string) *call {
	for ; s != nil; s = s.outer {
		if s.call.named(name) {
			return s.call
		}
	}
	return nil
}

// setArgument is P(n,m) EQU, by which a proc changes or supplies an argument.
func (a *assembler) setArgument(c *call, subscripts []string, to argument) {
	const most = 1000
	if c.isFunction() {
		subscripts = []string{"", subscripts[0]}
	}
	n, m := a.count(subscripts[0]), a.count(subfield(subscripts, 1))
	if n > 0 {
		m--
	}
	if n < 0 || m < 0 || n > most || m > most {
		a.flag(flagExpression, "%s(%s) is not a subfield", c.heading().label.name, strings.Join(subscripts, ","))
		return
	}
	for len(c.fields) <= n {
		c.fields = append(c.fields, nil)
	}
	for len(c.fields[n]) <= m {
		c.fields[n] = append(c.fields[n], argument{})
	}
	c.fields[n][m] = to
}

func (a *assembler) arguments(field []string) []argument {
	arguments := make([]argument, len(field))
	for i, text := range field {
		arguments[i] = a.starred(text)
	}
	return arguments
}

// newCall begins a call, with the subfields that follow the procedure's name.
func (a *assembler) newCall(e *entry, subfields []string) *call {
	var name argument
	if e.at > 0 {
		name = a.starred(e.statements[e.at].first())
	}
	return &call{entry: e, fields: [][]argument{append([]argument{name}, a.arguments(subfields)...)}}
}

func (a *assembler) callProcedure(e *entry, s *statement) {
	a.obeyPreface(e.procedure)
	label, start := a.target(s.label), a.here(a.counter)
	c := a.newCall(e, s.fields[0][1:])
	c.label = label
	operands := s.fields[1:]
	if limit := strings.TrimPrefix(e.heading().first(), "*"); limit != "" {
		operands = operands[:max(0, min(len(operands), a.count(limit)))]
	}
	for _, field := range operands {
		c.fields = append(c.fields, a.arguments(field))
	}
	a.run(c, a.localScope(e))
	a.defineAddress(c.takeLabel(), start)
}

// localScope returns the level for a call of a proc. It is the one that the
// same call had in the pass before, so that local labels can be used ahead.
func (a *assembler) localScope(e *entry) *scope {
	if a.calls == len(a.locals) {
		a.locals = append(a.locals, nil)
	}
	s := a.locals[a.calls]
	if s == nil || s.call.heading() != e.heading() {
		s = &scope{}
		a.locals[a.calls] = s
	}
	a.calls++
	return s
}

func (a *assembler) callFunction(e *entry, subfields []string) value {
	return a.run(a.newCall(e, subfields), &scope{})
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
