package asm

import (
	"slices"
)

// scope holds the names of one level: the program, or one call of a proc.
// Values and operations have separate names, so a label may be called J.
type scope struct {
	outer      *scope
	symbols    map[string]*symbol
	operations map[string]*operation
	call       *call // nil at the program's level
}

// symbol is a name in an expression.
type symbol struct {
	definition
	function *entry
	pool     *int // the counter of a labelled LIT
	exported bool
	filled   int // the last pass to define one of its members, which hides any of its name further out
}

// operation is a way into a proc, a form, or another name for a directive or mnemonic.
type operation struct {
	synonym string
	entry   *entry
	form    []int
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

// home returns the level at which the proc being obeyed was defined.
func (s *scope) home() *scope {
	if s.call == nil {
		return s
	}
	name := s.call.entry.label().name
	for s.outer != nil && s.operations[name] == nil {
		s = s.outer
	}
	return s
}

// lookup returns the nearest symbol of a name that has any meaning, or nil.
func (s *scope) lookup(name string) *symbol {
	for ; s != nil; s = s.outer {
		if sym := s.symbols[name]; sym != nil && (sym.known() || sym.members != nil || sym.function != nil) {
			return sym
		}
	}
	return nil
}

// reference returns the value of a name. One that is not defined is external.
func (a *assembler) reference(name string) value {
	sym := a.scope.lookup(name)
	if sym == nil {
		return value{bases: []base{{external: name}}}
	}
	if v, ok := sym.read(); ok {
		return v
	}
	return a.callFunction(sym.function, nil)
}

// subscripted returns the value of name(inside): an argument, a function's
// result, a literal in a named pool, or a subscripted label, which is 0 if unset.
func (a *assembler) subscripted(name, inside string) value {
	var subscripts []subscript
	for s := a.scope; s != nil; s = s.outer {
		switch sym := s.symbols[name]; {
		case sym == nil:
		case sym.function != nil:
			return a.callFunction(sym.function, splitList(inside))
		case sym.pool != nil:
			return a.literal(*sym.pool, inside)
		default:
			if subscripts == nil {
				subscripts = a.subscripts(splitList(inside))
			}
			if v, ok := sym.member(subscripts); ok {
				return v
			}
			if sym.filled == a.number {
				return value{}
			}
		}
	}
	return value{}
}

// target is what a label field defines.
type target struct {
	*definition
	name   string
	symbol *symbol
	level  *scope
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
	if l.plus {
		level, exported = a.scope.home(), false
	}
	sym := level.symbol(l.name)
	sym.exported = sym.exported || exported && l.subscripts == nil
	t := target{definition: &sym.definition, symbol: sym, name: l.name, level: level}
	for _, s := range a.subscripts(l.subscripts) {
		if t.members[s.number] == nil {
			a.steps += keptSteps
		}
		t.definition = t.makeMember(s.number)
	}
	return t
}

func (t target) isMember() bool { return t.definition != &t.symbol.definition }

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
		a.define(t, argument{value: v})
	}
}

// equate gives a label a value that is worked out while the label's own value
// from the pass before is out of sight.
func (a *assembler) equate(l label, evaluate func() argument) {
	t := a.target(l)
	if t.definition == nil {
		evaluate()
		return
	}
	t.hidden = t.pass != a.number
	v := evaluate()
	t.hidden = false
	a.define(t, v)
	a.showValue(v.value)
}

func (a *assembler) define(t target, v argument) {
	switch {
	case t.pass != a.number:
		// A function's level is made anew for each call, and subscripted labels are variables.
		lasting := t.level.call == nil || !t.level.call.isFunction()
		if lasting && (t.address || !t.isMember()) && (t.pass == 0 || !t.first.equal(v.value)) {
			a.unsettled = t.name
		}
		t.first, t.line = v.value, a.line
	case !t.isMember() && t.line != nil && !t.equal(v.value) && (t.address || a.scope == a.global):
		a.flagAt(t.name, flagDuplicate, "%s was already defined on line %d", t.name, t.line.number)
	}
	t.argument, t.pass = v, a.number
	if t.isMember() {
		t.symbol.filled = a.number
	}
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
