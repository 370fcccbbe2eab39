package element

import (
	"strings"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
)

// The diagnostic tables have a layout of our own, which follows a marker in a
// place where a period loader or collector does not look.
var diagnosticsMarker = fieldata.Pack("*DIAG*U1108*")

func appendDiagnostics(out []word.Word, parts []Part) []word.Word {
	out = append(append(out, diagnosticsMarker...), word.Word(len(parts)))
	for _, p := range parts {
		out = appendName(out, p.Name)
		out = append(out, halves(bit(p.Library), p.Segment), word.Word(len(p.Counters)))
		for _, c := range p.Counters {
			out = append(out, c.packed())
		}
		out = append(out, word.Word(len(p.Symbols)))
		for _, s := range p.Symbols {
			out = append(appendName(out, s.Name), word.FromInt(int64(s.Counter)), s.Value)
		}
		out = append(out, word.Word(len(p.Lines)))
		for _, l := range p.Lines {
			out = append(out, halves(l.Counter, l.Offset), word.Word(l.Number)&word.Mask)
		}
		out = append(out, word.Word(len(p.Frames)))
		for _, f := range p.Frames {
			out = append(appendName(out, f.Name), f.Code.packed(), word.Word(f.Counter), word.Word(len(f.Variables)))
			for _, v := range f.Variables {
				out = append(appendName(out, v.Name), v.Scope.packed(), halves(int(v.Type), v.Word))
			}
		}
	}
	return out
}

func (r Range) packed() word.Word { return halves(r.Len(), r.First) }

// appendName writes ASCII, since a compiler's names may be long and in lower case.
func appendName(out []word.Word, name string) []word.Word {
	words := fieldata.PackASCII(name)
	return append(append(out, word.Word(len(words))), words...)
}

// tableReader reads words in order. Past the end it reads zeros and notes the fact.
type tableReader struct {
	words []word.Word
	short bool
}

func (t *tableReader) word() word.Word {
	if len(t.words) == 0 {
		t.short = true
		return 0
	}
	w := t.words[0]
	t.words = t.words[1:]
	return w
}

// count reads the length of a list, which cannot be more than the words that are left.
func (t *tableReader) count() int {
	n := int(t.word())
	if t.short = t.short || n > len(t.words); t.short {
		return 0
	}
	return n
}

func (t *tableReader) name() string {
	n := t.count()
	name := fieldata.UnpackASCII(t.words[:n]...)
	t.words = t.words[n:]
	return strings.TrimRight(name, " ")
}

// decodeDiagnostics returns nothing if the marker is not there.
func decodeDiagnostics(words []word.Word) ([]Part, error) {
	t := &tableReader{words: words}
	for _, w := range diagnosticsMarker {
		if t.word() != w {
			return nil, nil
		}
	}
	var parts []Part
	for range t.count() {
		if parts = append(parts, t.part()); t.short {
			return nil, damaged("its diagnostic tables are cut short")
		}
	}
	return parts, nil
}

func (t *tableReader) part() Part {
	p := Part{Name: t.name()}
	w := t.word()
	p.Library, p.Segment = w.H1() != 0, int(w.H2())
	for range t.count() {
		p.Counters = append(p.Counters, t.extent())
	}
	for range t.count() {
		p.Symbols = append(p.Symbols, Symbol{t.name(), int(t.word().Int()), t.word()})
	}
	for range t.count() {
		w := t.word()
		p.Lines = append(p.Lines, Line{Location{int(w.H1()), int(w.H2())}, int(t.word())})
	}
	for range t.count() {
		p.Frames = append(p.Frames, t.frame())
	}
	return p
}

func (t *tableReader) extent() Range {
	w := t.word()
	return Range{int(w.H2()), int(w.H2()+w.H1()) - 1}
}

func (t *tableReader) frame() Frame {
	f := Frame{Name: t.name(), Code: t.extent(), Counter: int(t.word())}
	for range t.count() {
		name, scope, w := t.name(), t.extent(), t.word()
		f.Variables = append(f.Variables, Variable{name, Type(w.H1()), int(w.H2()), scope})
	}
	return f
}
