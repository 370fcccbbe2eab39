// Package dump edits storage and registers for error ends, SNAP$ and @PMD.
package dump

import (
	"fmt"
	"slices"
	"strings"

	"u1108/cpu/fieldata"
	"u1108/cpu/isa"
	"u1108/cpu/word"
)

// Print advances the paper and prints a line.
type Print func(advance int, text string)

// Format is a way of showing words.
type Format struct {
	perLine, perItem int
	edit             func(w []word.Word) string
}

// Octal is the usual format.
var Octal = Format{8, 1, func(w []word.Word) string { return w[0].String() }}

// formats holds those that @PMD can name.
var formats = map[string]Format{
	"O": Octal,
	"A": {16, 1, func(w []word.Word) string { return fieldata.Unpack(w[0]) }},
	"I": {8, 1, func(w []word.Word) string { return fmt.Sprintf("%12d", w[0].Int()) }},
	"F": {4, 1, func(w []word.Word) string { return fmt.Sprintf("%24.8f", w[0].Float64()) }},
	"E": {4, 1, func(w []word.Word) string { return fmt.Sprintf("%15.7E", w[0].Float64()) }},
	"D": {8, 2, func(w []word.Word) string {
		return fmt.Sprintf("%24.15E", word.DoubleToBig(w[0], append(slices.Clip(w), 0)[1]))
	}},
}

// Words prints words that begin at an address. A line that repeats the one above is left out.
func (f Format) Words(print Print, address int, words []word.Word) {
	var above []word.Word
	repeating := false
	for row := range slices.Chunk(words, f.perLine) {
		switch {
		case !slices.Equal(row, above):
			print(1, fmt.Sprintf(" %06o  %s", address, f.row(row)))
			repeating = false
		case !repeating:
			print(1, "         ** SAME AS THE LINE ABOVE **")
			repeating = true
		}
		address, above = address+len(row), row
	}
}

func (f Format) row(words []word.Word) string {
	var items []string
	for item := range slices.Chunk(words, f.perItem) {
		items = append(items, f.edit(item))
	}
	return strings.Join(items, " ")
}

// Registers prints those of the X, A and R registers whose letters are given.
func Registers(print Print, letters string, register func(address int) word.Word) {
	for _, set := range []struct {
		letter      rune
		zero, count int
	}{{'X', isa.X11 - 11, 12}, {'A', isa.A0, 16}, {'R', isa.R1 - 1, 16}} {
		for first := 0; first < set.count && strings.ContainsRune(letters, set.letter); first += Octal.perLine {
			var row []word.Word
			for n := first; n < min(first+Octal.perLine, set.count); n++ {
				row = append(row, register(set.zero+n))
			}
			print(1, fmt.Sprintf(" %c%-5d  %s", set.letter, first, Octal.row(row)))
		}
	}
}
