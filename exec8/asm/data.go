package asm

import (
	"math/big"
	"slices"
	"strings"
)

// data assembles a value, or values that share a word equally.
func (a *assembler) data(s *statement) []value {
	subfields := slices.Clone(s.fields[0])
	if subfields[0] == "+" || subfields[0] == "-" {
		subfields[0] += "0"
	}
	switch {
	case len(subfields) == 1:
		return a.starred(subfields[0]).words()
	case 36%len(subfields) != 0:
		a.flag(flagExpression, "a word cannot be divided into %d equal parts", len(subfields))
		return []value{{}}
	}
	return a.pack(slices.Repeat([]int{36 / len(subfields)}, len(subfields)), a.values(subfields))
}

// isText reports whether a line is a string and nothing else, and returns its characters.
func (s *statement) isText() (string, bool) {
	text, length := cutString(s.operation())
	return text, strings.HasPrefix(s.operation(), "'") && length == len(s.operation()) && len(s.fields[0]) == 1
}

// pack puts values into fields of given widths, which fill one word or two.
func (a *assembler) pack(widths []int, values []value) []value {
	if len(values) > len(widths) {
		a.flag(flagWarning, "there are %d values for %d fields; the rest are left out", len(values), len(widths))
	}
	right := 0
	for _, width := range widths {
		right += width
	}
	words := []value{{layout: widths}}
	if right > 36 {
		words = make([]value, 2)
	}
	for i, v := range values[:min(len(values), len(widths))] {
		right -= widths[i]
		switch f := (field{right % 36, widths[i]}); {
		case v.equf && slices.Equal(widths, instructionLayout):
			a.put(&words[0], field{0, 36}, v)
		case f.right+f.width <= 36:
			a.put(&words[len(words)-1-right/36%len(words)], f, v)
		default:
			a.putAcross(words, f, v.flat())
		}
	}
	return words
}

// put adds a value to a word, in a field that is still empty.
func (a *assembler) put(w *value, f field, v value) {
	if v.equf && v.fields == 0 && f.width < 36 {
		v = v.plain()
	}
	v = v.flat()
	a.checkFit(v, f)
	w.low |= v.low & f.mask() << f.right
	w.bases = append(w.bases, placed(v.bases, f)...)
	w.lostBase = w.lostBase || v.lostBase
}

// putAcross is put for a field that lies in both words of a pair.
func (a *assembler) putAcross(pair []value, f field, v value) {
	a.checkFit(v, f)
	mask := new(big.Int).Lsh(big.NewInt(1), uint(f.width))
	bits := v.widened().bits()
	part := fromBig(bits.Mod(bits, mask).Lsh(bits, uint(f.right)), true)
	pair[0].low |= part.high
	pair[1].low |= part.low
	pair[1].bases = append(pair[1].bases, placed(v.bases, field{f.right, 36 - f.right})...)
}

func (a *assembler) checkFit(v value, f field) {
	if !v.fits(f.width) {
		a.flag(flagTruncation, "%#o does not fit in %d bits", v.big(), f.width)
	}
}

// lineWords assembles a line that stood in parentheses, and returns its words
// instead of putting them out.
func (a *assembler) lineWords(s *statement) []value {
	if len(s.fields) == 0 {
		return []value{{}}
	}
	// A string is an expression here, so it is right-justified, if two words hold it.
	if text, ok := s.isText(); ok {
		if words := a.stringWords(text); len(words) > 2 {
			return words
		}
	}
	if !a.isOperation(s) {
		return a.data(s)
	}
	outer := a.captured
	a.captured = &[]value{}
	a.obey(s)
	words := *a.captured
	a.captured = outer
	return words
}

// isOperation tells (J LOOP) from (J), in which J is a label.
func (a *assembler) isOperation(s *statement) bool {
	name := s.operation()
	if len(s.fields) > 1 {
		return isName(name)
	}
	if !isName(name) || len(s.fields[0]) > 1 {
		return false
	}
	return a.scope.lookup(name) == nil && (name == "NOP" || a.scope.operation(name) != nil)
}

// lineValue returns the value of a line in parentheses.
func (a *assembler) lineValue(line string, grouping bool) value {
	defer a.ascend()
	if !a.descend() {
		return value{}
	}
	s := parseLine(" "+line, 0)
	if len(s.fields) == 1 && len(s.fields[0]) == 1 && !a.isOperation(s) {
		return (&expression{assembler: a, text: s.operation(), grouping: grouping}).whole()
	}
	switch words := a.lineWords(s); len(words) {
	case 1:
		return words[0].withFields()
	case 2:
		return value{high: words[0].low, low: words[1].low, double: true, bases: words[1].bases, lostBase: len(words[0].bases) > 0}
	}
	a.flag(flagExpression, "(%s) does not make one word or two", line)
	return value{}
}

// literal puts a line into the pool of a counter, and returns its address.
func (a *assembler) literal(counter int, line string) value {
	defer a.ascend()
	if !a.descend() {
		return value{}
	}
	a.steps += keptSteps
	return a.addLiteral(counter, a.lineWords(parseLine(" "+line, 0)))
}
