package asm

import "strings"

// definition is a value and its history. Subscripted labels and the arguments
// of a call are both trees of definitions.
type definition struct {
	argument
	members map[int]*definition // by their subscripts

	pass    int   // the last in which it was defined; 0 if none
	first   value // what it was first defined as in that pass
	line    *listed
	address bool // it is a label, not an EQU
	hidden  bool // its own EQU is being evaluated, for the first time in this pass
}

// argument is a subfield and whether a star stood before it.
type argument struct {
	value
	star bool
}

// subscript selects a member. With a star it asks whether that member had one.
type subscript struct {
	number int
	star   bool
}

func (a *assembler) subscripts(list []string) []subscript {
	subscripts := make([]subscript, len(list))
	for i, text := range list {
		text, star := strings.CutPrefix(text, "*")
		subscripts[i] = subscript{a.count(text), star}
	}
	return subscripts
}

func (d *definition) known() bool { return d.pass > 0 && !d.hidden }

// read returns the value of d, or failing that the number of its members.
func (d *definition) read() (value, bool) {
	if d.known() {
		return d.value, true
	}
	v := integer(len(d.members))
	v.tree = d
	return v, d.members != nil
}

// member returns what some subscripts select, and whether there is such a thing.
func (d *definition) member(subscripts []subscript) (value, bool) {
	for _, s := range subscripts {
		if d.members == nil && d.known() && d.tree != nil {
			d = d.tree
		}
		if d = d.members[s.number]; d == nil {
			return value{}, false
		}
		if s.star {
			return truth(d.star), true
		}
	}
	return d.read()
}

func (d *definition) makeMember(number int) *definition {
	if d.members == nil {
		d.members = map[int]*definition{}
	}
	if d.members[number] == nil {
		d.members[number] = &definition{}
	}
	return d.members[number]
}
