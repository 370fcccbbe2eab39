package asm

import (
	"embed"
	"iter"
	"maps"
	"slices"
	"strings"
	"sync"

	"u1108/exec8/processor"
)

//go:embed system/*.asm
var system embed.FS

func systemSource(name string) []processor.Card {
	text, _ := system.ReadFile("system/" + name + ".asm")
	return cards(string(text))
}

var libraryMembers = []struct{ name, source string }{
	{"EDIT$", "edit"}, {"EDIT$F", "editfloat"}, {"EOUT$", "eout"}, {"INFOR$", "infor"}, {"SDFIO$", "sdf"},
}

// Library returns the members of SYS$*RLIB$ that assembler programs call.
func Library() []processor.Member { return members() }

var members = sync.OnceValue(func() (members []processor.Member) {
	for _, m := range libraryMembers {
		result := Assemble(&processor.Call{Source: systemSource(m.source)})
		members = append(members, processor.Member{Name: m.name, Relocatable: result.Relocatable})
	}
	return members
})

var standardProcs = sync.OnceValue(func() map[string]*entry { return maps.Collect(filed(systemSource("procs"))) })

func cards(text string) []processor.Card {
	var cards []processor.Card
	for line := range strings.Lines(text) {
		cards = append(cards, processor.Card{Text: strings.TrimRight(line, "\r\n"), Line: len(cards) + 1})
	}
	return cards
}

// Procedures returns the names under which @PDP files the procs of an element.
func Procedures(source []processor.Card) []string {
	var names []string
	for name := range filed(source) {
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

// filed yields the procs of an element that can be called from other elements.
func filed(source []processor.Card) iter.Seq2[string, *entry] {
	return func(yield func(string, *entry) bool) {
		statements := parse(source)
		def := -1
		for i := 0; i < len(statements); i++ {
			switch statements[i].operation() {
			case "DEF":
				def = i
			case "FUNC":
				i = matchingEnd(statements, i)
			case "PROC":
				end := min(matchingEnd(statements, i), len(statements)-1)
				p := newProcedure(statements[i : end+1])
				if def >= 0 {
					p.preface = statements[def+1 : i]
				}
				for _, e := range p.entries {
					if l := e.label(); l.stars > 0 && isName(l.name) && !yield(l.name, e) {
						return
					}
				}
				i, def = end, -1
			}
		}
	}
}

// library finds the procs that a program calls without defining them.
type library struct {
	search func(name string) ([]processor.Card, bool)
	found  map[string]*entry // nil for a name that was sought in vain
}

func (l *library) find(name string) *entry {
	name = truncate(name)
	e, sought := l.found[name]
	if sought {
		return e
	}
	e = standardProcs()[name]
	if l.search != nil {
		source, _ := l.search(name)
		for filedName, filedEntry := range filed(source) {
			if filedName == name {
				e = filedEntry
			}
		}
	}
	l.found[name] = e
	return e
}

// obeyPreface makes a library proc's DEF lines part of the program, at the first call.
func (a *assembler) obeyPreface(p *procedure) {
	if len(p.preface) == 0 || slices.Contains(a.prefaced, p) {
		return
	}
	a.prefaced = append(a.prefaced, p)
	inner := a.scope
	a.scope = a.global
	a.obeyBody(p.preface, 0)
	a.scope = inner
}
