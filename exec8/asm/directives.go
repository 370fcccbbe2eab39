package asm

import "u1108/images/element"

var directives map[string]func(*assembler, *statement) flow

// The table is filled here because DO leads back to it.
func init() {
	directives = map[string]func(*assembler, *statement) flow{
		"DO":   (*assembler).do,
		"END":  (*assembler).end,
		"FUNC": beginBody,
		"GO":   (*assembler).goTo,
		"ON":   (*assembler).on,
		"PROC": beginBody,

		"EQU":  plain((*assembler).equ),
		"EQUF": plain((*assembler).equf),
		"FORM": plain((*assembler).form),
		"INFO": plain((*assembler).info),
		"LIT":  plain((*assembler).lit),
		"NAME": plain(ignore),

		"ASCII":    labelled(func(a *assembler, _ *statement) { a.characters = characters{ascii: true, width: 9} }),
		"CHAR":     labelled((*assembler).char),
		"DEF":      labelled(ignore), // only for @PDP
		"FIELDATA": labelled(func(a *assembler, _ *statement) { a.characters = characters{} }),
		"LIST":     labelled(func(a *assembler, _ *statement) { a.unlist = false }),
		"NEG":      labelled((*assembler).crossAssembly),
		"OFF":      labelled(ignore),
		"RES":      labelled((*assembler).res),
		"SETMIN":   labelled(func(a *assembler, s *statement) { a.lowestD = a.count(s.first()) & maxAddress }),
		"TYPE":     labelled(ignore), // the arithmetic fault mode of an 1110
		"UNLIST":   labelled(func(a *assembler, _ *statement) { a.unlist = true }),
		"WRD":      labelled((*assembler).crossAssembly),
	}
}

// plain makes a directive that has its own use for a label and goes on to the next line.
func plain(obey func(*assembler, *statement)) func(*assembler, *statement) flow {
	return func(a *assembler, s *statement) flow {
		obey(a, s)
		return flow{}
	}
}

// labelled is plain for a directive whose label takes the current address.
func labelled(obey func(*assembler, *statement)) func(*assembler, *statement) flow {
	return plain(func(a *assembler, s *statement) {
		a.defineHere(s.label)
		obey(a, s)
	})
}

func ignore(*assembler, *statement) {}

func beginBody(*assembler, *statement) flow { return flow{kind: flowBody} }

func (a *assembler) crossAssembly(s *statement) {
	if s.operation() != "WRD" || a.count(s.first()) != 36 {
		a.flag(flagOperation, "%s, for assembling another machine's code, is not implemented", s.operation())
	}
}

func (a *assembler) do(s *statement) flow {
	if s.body == nil {
		a.flag(flagExpression, "DO needs a count, a comma and the line to repeat")
		return flow{}
	}
	n := a.count(s.first())
	index := &definition{}
	if a.isLabel(s.label) {
		index = &a.scope.symbol(s.label.name).definition
		// The index keeps its last value, unless it has hidden a label of the same name.
		if saved := *index; saved.line != nil {
			defer func() { *index = saved }()
		}
	}
	for i := 1; i <= n; i++ {
		*index = definition{argument: argument{value: integer(i)}, pass: a.number}
		if f := a.obey(s.body); f.kind != flowOn {
			return f
		}
	}
	return flow{}
}

func (a *assembler) on(s *statement) flow {
	a.defineHere(s.label)
	if a.count(s.first()) == 0 {
		return flow{kind: flowSkip}
	}
	return flow{}
}

func (a *assembler) end(s *statement) flow {
	a.defineHere(s.label)
	f := flow{kind: flowEnd}
	switch c := a.scope.call; {
	case c != nil && c.isFunction():
		f.result = (&expression{assembler: a, text: s.first(), grouping: true}).whole()
	case c == nil && s.first() != "":
		a.setStart(s.first())
	}
	return f
}

func (a *assembler) setStart(text string) {
	v := a.evaluate(text)
	if counter, ok := counterOf(v); ok && counter != element.NoCounter && !v.negative() {
		a.start = &element.Location{Counter: counter, Offset: v.int() & maxAddress}
	} else {
		a.flagAt(text, flagRelocation, "the starting address %s is not a label of this element", text)
	}
}

func (a *assembler) equ(s *statement) {
	if name := s.first(); isBuiltIn(name) && !isBuiltIn(s.label.name) && isName(s.label.name) && a.scope.lookup(name) == nil {
		level, _ := a.scope.lifted(s.label.stars)
		level.defineOperation(s.label.name, &operation{synonym: name})
	}
	a.equate(s.label, func() argument { return a.starred(s.first()) })
}

func isBuiltIn(name string) bool { return directives[name] != nil || isMnemonic(name) }

func (a *assembler) equf(s *statement) {
	a.equate(s.label, func() argument {
		v := a.operandAddress(s.operand(1), "")
		v.bases = placed(v.bases, addressField(v.fields))
		return argument{value: v}
	})
}

func (a *assembler) res(s *statement) {
	a.showAddress()
	a.advance(a.count(s.first()))
}

func (a *assembler) form(s *statement) {
	var widths []int
	total := 0
	for _, text := range s.operand(1) {
		width := a.count(text)
		if width < 0 || width > 72 {
			a.flagAt(text, flagExpression, "a field cannot be %d bits wide", width)
			return
		}
		widths, total = append(widths, width), total+width
	}
	if total != 36 && total != 72 {
		a.flag(flagExpression, "the fields add up to %d bits, not 36 or 72", total)
	}
	if a.isLabel(s.label) && total <= 72 {
		level, _ := a.scope.lifted(s.label.stars)
		level.defineOperation(s.label.name, &operation{form: widths})
	}
}

func (a *assembler) lit(s *statement) {
	if !a.isLabel(s.label) {
		a.pool = a.counter
		return
	}
	level, _ := a.scope.lifted(s.label.stars)
	level.symbol(s.label.name).pool = new(a.counter)
}

func (a *assembler) info(s *statement) {
	group := element.Group{Name: s.label.name, Kind: a.count(s.first())}
	for _, text := range s.operand(2) {
		if group.Common() {
			group.Counters = append(group.Counters, a.counterNumber(text))
		}
	}
	if group.Common() {
		a.groups = append(a.groups, group)
	}
}
