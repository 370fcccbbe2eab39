package asm

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// scope holds the names of one level: the program, or one call of a proc.
// Values and operations have separate names, so a label may be called J.
type scope struct {
	outer      *scope
	symbols    map[string]*symbol
	operations map[string]*operation
	call       *call // nil at the program's level
}

// symbol is a name in an expression. It may have subscripted members.
type symbol struct {
	definition
	members  map[string]*definition // by their subscripts
	function *entry
	pool     *int // the counter of a labelled LIT
	exported bool
}

// definition is a value and its history.
type definition struct {
	value   value
	pass    int   // the last in which it was defined; 0 if none
	first   value // what it was first defined as in that pass
	address bool  // it is a label, not an EQU
	hidden  bool  // its own EQU is being evaluated, for the first time in this pass
	line    *listed
}

func (d *definition) known() bool { return d != nil && d.pass > 0 && !d.hidden }

// operation is a way into a proc, or a form.
type operation struct {
	entry *entry
	form  []int
}

func (s *scope) operation(name string) *operation {
	for name = truncate(name); s != nil; s = s.outer {
		if op := s.operations[name]; op != nil {
			return op
		}
	}
	return nil
}

func (s *scope) defineOperation(name string, op *operation) {
	if s.operations == nil {
		s.operations = map[string]*operation{}
	}
	s.operations[name] = op
}

func (s *scope) hasValue(name string, pass int) bool {
	for ; s != nil; s = s.outer {
		if sym := s.symbols[name]; sym != nil && sym.pass == pass {
			return true
		}
	}
	return false
}

// symbol returns the entry for a name at this level, making one if need be.
func (s *scope) symbol(name string) *symbol {
	if s.symbols == nil {
		s.symbols = map[string]*symbol{}
	}
	if s.symbols[name] == nil {
		s.symbols[name] = &symbol{}
	}
	return s.symbols[name]
}

// lifted returns the level that some stars lift a label to, and whether they
// lift it out of the program, which makes it an entry point.
func (s *scope) lifted(stars int) (level *scope, exported bool) {
	for ; stars > 0 && s.outer != nil; stars-- {
		s = s.outer
	}
	return s, stars > 0
}

// reference returns the value of a name. One that is not defined is external.
func (a *assembler) reference(name string) value {
	for s := a.scope; s != nil; s = s.outer {
		if s.call.named(name) {
			return integer(s.call.count())
		}
		switch sym := s.symbols[name]; {
		case sym == nil:
		case sym.known():
			return sym.value
		case sym.function != nil:
			return a.callFunction(sym.function, nil)
		case sym.members != nil:
			return integer(len(sym.members))
		}
	}
	return value{bases: []base{{external: name}}}
}

// subscripted returns the value of name(inside): an argument, a function's
// result, a literal in a named pool, or a subscripted label.
func (a *assembler) subscripted(name, inside string) value {
	key := ""
	for s := a.scope; s != nil; s = s.outer {
		if s.call.named(name) {
			return a.argument(s.call, splitList(inside))
		}
		switch sym := s.symbols[name]; {
		case sym == nil:
		case sym.function != nil:
			return a.callFunction(sym.function, splitList(inside))
		case sym.pool != nil:
			return a.literal(*sym.pool, inside)
		case sym.members != nil:
			if key == "" {
				key = a.key(splitList(inside))
			}
			if member := sym.members[key]; member.known() {
				return member.value
			}
		}
	}
	return value{}
}

func (a *assembler) key(subscripts []string) string {
	numbers := make([]string, len(subscripts))
	for i, text := range subscripts {
		numbers[i] = strconv.Itoa(a.count(text))
	}
	return strings.Join(numbers, ",")
}

// target is what a label field defines.
type target struct {
	*definition
	name   string
	member bool
	local  bool
}

// target finds or makes the definition for a label. It has none if the field
// is empty or faulty.
func (a *assembler) target(l label) target {
	if l.standsForCall() {
		return a.scope.call.takeLabel()
	}
	if !a.isLabel(l) {
		return target{}
	}
	level, exported := a.scope.lifted(l.stars)
	sym := level.symbol(l.name)
	if l.subscripts == nil {
		sym.exported = sym.exported || exported
		return target{definition: &sym.definition, name: l.name, local: a.scope != a.global}
	}
	key := a.key(l.subscripts)
	if sym.members == nil {
		sym.members = map[string]*definition{}
	}
	if sym.members[key] == nil {
		sym.members[key] = &definition{}
	}
	return target{definition: sym.members[key], name: fmt.Sprintf("%s(%s)", l.name, key), member: true}
}

func (a *assembler) isLabel(l label) bool {
	if l.name != "" && !isName(l.name) {
		a.flagAt(l.name, flagExpression, "%s is not a label: a label is a letter, then letters, digits or $", l.name)
	}
	return isName(l.name)
}

// defineHere gives a label the current address.
func (a *assembler) defineHere(l label) { a.defineAddress(a.target(l), a.here(a.counter)) }

func (a *assembler) defineAddress(t target, v value) {
	if t.definition != nil {
		t.address = true
		a.define(t, v)
	}
}

// equate gives a label a value that is worked out while the label's own value
// from the pass before is out of sight.
func (a *assembler) equate(l label, evaluate func() value) {
	t := a.target(l)
	if t.definition == nil {
		evaluate()
		return
	}
	t.hidden = t.pass != a.number
	v := evaluate()
	t.hidden = false
	a.define(t, v)
	a.showValue(v)
}

func (a *assembler) define(t target, v value) {
	switch {
	case t.pass != a.number:
		if (t.pass == 0 || !t.first.equal(v)) && (t.address || !t.member) {
			a.unsettled = t.name
		}
		t.first, t.line = v, a.line
	case !t.member && !t.value.equal(v) && (t.address || !t.local):
		a.flagAt(t.name, flagDuplicate, "%s was already defined on line %d", t.name, t.line.number)
	}
	t.value, t.pass = v, a.number
}

// globalNames returns the names of the program's level in alphabetical order.
func (a *assembler) globalNames() []string {
	var names []string
	for name, sym := range a.global.symbols {
		if sym.known() {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}
