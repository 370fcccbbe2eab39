package tapefile

import (
	"fmt"
	"slices"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
	"u1108/images/programfile"
	"u1108/images/track"
)

// An element written by @COPOUT is a label of 28 words,
//
//	0 **EF**   1 zero   2-11 its item   12 the number of its procedure names
//
// and then, in blocks of 224 words, its text, its preamble, and for each
// procedure two words of name and one of offset.
const (
	elementMark    = "**EF**"
	labelItem      = 2
	labelNames     = labelItem + programfile.ItemWords
	procedureWords = 3
)

// ElementBlocks returns an element as blocks for tape.
func ElementBlocks(e programfile.Element) [][]word.Word {
	label := slices.Concat(fieldata.Pack(elementMark), []word.Word{0}, e.Encode(), []word.Word{word.Word(len(e.Procedures))})
	words := slices.Concat(e.Text, e.Preamble)
	for _, p := range e.Procedures {
		words = append(append(words, fieldata.PackFixed(p.Name, 2)...), word.Word(p.Offset))
	}
	return slices.AppendSeq([][]word.Word{padded(label, labelWords)}, slices.Chunk(padded(words, BlockWords), BlockWords))
}

// ElementLabel is the first block of an element on tape.
type ElementLabel struct {
	programfile.Item
	procedures int
}

// DecodeElementLabel returns nil if the block is something else.
func DecodeElementLabel(block []word.Word) *ElementLabel {
	if !isLabel(block, elementMark) {
		return nil
	}
	return &ElementLabel{programfile.DecodeItem(block[labelItem:]), int(block[labelNames].H2())}
}

// Read takes the rest of the element from next, which gives an empty block at a tape mark.
func (l *ElementLabel) Read(next func() ([]word.Word, error)) (programfile.Element, error) {
	e := programfile.Element{Item: l.Item}
	text, names := l.Sectors*track.SectorWords, (l.Sectors+l.PreambleSectors)*track.SectorWords
	var words []word.Word
	for len(words) < names+l.procedures*procedureWords {
		block, err := next()
		if err != nil {
			return e, err
		}
		if len(block) == 0 {
			return e, fmt.Errorf("element %s is cut short on the tape", l.FullName())
		}
		words = append(words, block...)
	}
	e.Text, e.Preamble = words[:text], words[text:names]
	for p := range slices.Chunk(words[names:][:l.procedures*procedureWords], procedureWords) {
		e.Procedures = append(e.Procedures, programfile.Entry{Name: fieldata.Name(p[0], p[1]), Offset: int(p[2].H2())})
	}
	return e, nil
}
