package element

import (
	"slices"

	"u1108/cpu/word"
)

// The text of a relocatable is in blocks of 14 words. The last word holds a
// sequence tag. The words to be loaded run down from the one before it, and
// groups of relocation bits run up from the first. docs/assembler.md has the
// coding, which was worked out from period sources and their relocatables.
const (
	blockWords = 14
	blockRoom  = blockWords - 1

	textGroup  = 0b10
	startGroup = 0b11

	// A short field is extended to a signed number of this many bits.
	addendWidth = 19
)

type bitRange struct{ left, right int }

// The u field has a code of one bit, and these have short ones: the count of an
// access word, and the halves. Any other is given by its two bit numbers.
var (
	uField      = bitRange{15, 0}
	shortFields = []bitRange{{33, 18}, {17, 0}, {35, 18}}
)

const otherField = 0b11

// What a fixup adds.
const (
	ownCounter = iota // but under counter 2 it is counter 1
	counterTwo
	anExternal
	aCounter
)

// homeOf returns what ownCounter stands for in the text of a counter.
func homeOf(counter int) int { return counter - bit(counter == 2) }

// blockTag counts AA, AB ... AZ, BA in Fieldata, in the first third of a word.
func blockTag(block int) word.Word {
	const letterA = 0o06
	return word.Word((letterA+block/26)&0o77<<6 | (letterA + block%26))
}

// textWriter fills blocks.
type textWriter struct {
	*Relocatable
	indexWidth int
	out        []word.Word
	up, down   []word.Word // of the block being filled
}

func (r *Relocatable) encodeText(indexWidth int) []word.Word {
	w := &textWriter{Relocatable: r, indexWidth: indexWidth}
	for text := uncrowded(r.Text); len(text) > 0; {
		n := w.writeGroup(text)
		if text = text[n:]; n == 0 {
			w.endBlock()
		}
	}
	if len(w.up) > 0 {
		w.endBlock()
	}
	if r.Start != nil {
		w.up = w.header(startGroup, *r.Start).words
		w.endBlock()
	}
	return w.out
}

// uncrowded drops the fixups of a word that no block could hold. The
// assembler refuses such a word, and the compilers never make one.
func uncrowded(text []Text) []Text {
	if !slices.ContainsFunc(text, func(t Text) bool { return len(t.Fixups) > MaxFixups }) {
		return text
	}
	text = slices.Clone(text)
	for i, t := range text {
		text[i].Fixups = t.Fixups[:min(len(t.Fixups), MaxFixups)]
	}
	return text
}

func (w *textWriter) endBlock() {
	var block [blockWords]word.Word
	copy(block[:], w.up)
	for i, text := range w.down {
		block[blockRoom-1-i] = text
	}
	block[blockRoom] = blockTag(len(w.out)/blockWords) << 24
	w.out, w.up, w.down = append(w.out, block[:]...), w.up[:0], w.down[:0]
}

// header leaves the count of words to be filled in.
func (w *textWriter) header(kind int, at Location) *bitWriter {
	b := &bitWriter{}
	b.write(2, kind)
	b.write(16, at.Offset)
	b.write(2, at.Offset>>16)
	b.write(7, 0)
	b.write(2, min(at.Counter, aCounter))
	if at.Counter >= aCounter {
		b.write(w.indexWidth, at.Counter)
	}
	return b
}

// writeGroup adds to the block as many consecutive words as fit, and returns their number.
func (w *textWriter) writeGroup(text []Text) (n int) {
	first := text[0].Location
	b := w.header(textGroup, first)
	for ; n < len(text) && text[n].Location == (Location{first.Counter, first.Offset + n}); n++ {
		before, last := *b, b.words[len(b.words)-1]
		w.writeFixups(b, text[n])
		if len(w.up)+len(b.words)+len(w.down)+1 > blockRoom {
			*b = before
			b.words[len(b.words)-1] = last
			break
		}
		w.down = append(w.down, text[n].Word)
	}
	if n > 0 {
		b.words[0] |= word.Word(n) << 9
		w.up = append(w.up, b.words...)
	}
	return n
}

func (w *textWriter) writeFixups(b *bitWriter, t Text) {
	if len(t.Fixups) == 0 {
		b.write(2, 0)
	}
	for i, f := range t.Fixups {
		sameField := i > 0 && f.Left == t.Fixups[i-1].Left && f.Right == t.Fixups[i-1].Right
		if i > 0 {
			b.write(1, bit(sameField))
		}
		if !sameField {
			w.writeField(b, t.Word, f)
		}
		b.write(1, bit(f.Subtract))
		w.writeBase(b, t.Counter, f)
		b.write(1, bit(i+1 < len(t.Fixups)))
	}
}

func (w *textWriter) writeField(b *bitWriter, text word.Word, f Fixup) {
	field := bitRange{f.Left, f.Right}
	switch code := slices.Index(shortFields, field); {
	case field == uField:
		b.write(1, 1)
	case code >= 0:
		b.write(4, 0b0100|code)
	default:
		b.write(4, 0b0100|otherField)
		b.write(6, f.Left)
		b.write(6, f.Right)
		return
	}
	negative := w.Addend(text, f) != int64(text.Bits(f.Left, f.Right))
	b.write(addendWidth-(f.Left-f.Right+1), -bit(negative))
}

func (w *textWriter) writeBase(b *bitWriter, own int, f Fixup) {
	switch {
	case f.External:
		b.write(2, anExternal)
		b.write(w.indexWidth, f.Index)
	case f.Index == homeOf(own):
		b.write(2, ownCounter)
	case f.Index == 2:
		b.write(2, counterTwo)
	default:
		b.write(2, aCounter)
		b.write(w.indexWidth, f.Index)
	}
}

// textReader takes blocks apart.
type textReader struct {
	*Relocatable
	bitReader
	indexWidth int
	fixups     []Fixup // storage that the words share
}

// decodeText reads up to the first block that is out of sequence: period
// processors left rubbish in the rest of the last sector.
func (r *Relocatable) decodeText(text []word.Word, indexWidth int) error {
	t := &textReader{Relocatable: r, indexWidth: indexWidth}
	r.Text = make([]Text, 0, len(text)*3/4)
	for n := 0; len(text) >= blockWords && text[blockRoom].Third(1) == blockTag(n) && r.Start == nil; n++ {
		if !t.readBlock(text[:blockRoom]) {
			return damaged("the relocation in block %d of its text makes no sense", n+1)
		}
		text = text[blockWords:]
	}
	if r.Start == nil && len(text) > sectorWords {
		return damaged("its text is out of sequence")
	}
	return nil
}

func (t *textReader) readBlock(block []word.Word) bool {
	for len(block) > 0 && block[0].Negative() {
		t.bitReader = bitReader{words: block}
		kind := t.read(2)
		at := Location{Offset: t.read(16) | t.read(2)<<16}
		count := t.read(7)
		if at.Counter = t.read(2); at.Counter == aCounter {
			at.Counter = t.read(t.indexWidth)
		}
		if at.Counter >= len(t.Lengths) || count >= len(block) {
			return false
		}
		if kind == startGroup {
			t.Start = &at
			return true
		}
		for i := range count {
			fixups, ok := t.readFixups(at.Counter)
			if !ok {
				return false
			}
			t.Text = append(t.Text, Text{Location{at.Counter, at.Offset + i}, block[len(block)-1-i], fixups})
		}
		if t.wordsRead() > len(block)-count {
			return false
		}
		block = block[t.wordsRead() : len(block)-count]
	}
	return true
}

func (t *textReader) readFixups(own int) (fixups []Fixup, ok bool) {
	var f Fixup
	if !t.readField(&f) {
		return nil, true
	}
	if cap(t.fixups)-len(t.fixups) < MaxFixups {
		t.fixups = make([]Fixup, 0, 64*MaxFixups)
	}
	first := len(t.fixups)
	for {
		f.Subtract = t.flag()
		t.readBase(&f, own)
		if !t.sound(f) {
			return nil, false
		}
		t.fixups = append(t.fixups, f)
		if !t.flag() {
			return slices.Clip(t.fixups[first:]), true
		}
		if sameField := t.flag(); !sameField && !t.readField(&f) {
			return nil, false
		}
	}
}

// readField reports false for the code of a word without relocation.
func (t *textReader) readField(f *Fixup) bool {
	field := uField
	if !t.flag() {
		if !t.flag() {
			return false
		}
		code := t.read(2)
		if code == otherField {
			f.Left, f.Right = t.read(6), t.read(6)
			return true
		}
		field = shortFields[code]
	}
	f.Left, f.Right = field.left, field.right
	t.read(addendWidth - (f.Left - f.Right + 1))
	return true
}

func (t *textReader) readBase(f *Fixup, own int) {
	kind := t.read(2)
	f.External = kind == anExternal
	switch kind {
	case ownCounter:
		f.Index = homeOf(own)
	case counterTwo:
		f.Index = 2
	default:
		f.Index = t.read(t.indexWidth)
	}
}

func (r *Relocatable) sound(f Fixup) bool {
	if f.Left > 35 || f.Right > f.Left {
		return false
	}
	if f.External {
		return f.Index < len(r.Externals)
	}
	return f.Index < len(r.Lengths)
}
