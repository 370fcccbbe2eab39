package tapefile

import (
	"cmp"
	"fmt"
	"slices"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
	"u1108/images/programfile"
	"u1108/images/track"
)

// An element written by @COPOUT is a label of 28 words,
//
//	0 **EF**   1 zero   2-11 its item
//
// and then its text and its preamble, in blocks of 224 words. The names of its
// procedures follow under a second label, with PHONEY in word 1: four words
// each, as in a procedure table, and then a word whose S1 is 077.
const (
	elementMark = "**EF**"
	namesMark   = "PHONEY"
	labelItem   = 2
	nameWords   = 4
)

// ElementBlocks returns an element as blocks for tape.
func ElementBlocks(e programfile.Element) [][]word.Word {
	labelled := func(kind word.Word, words []word.Word) [][]word.Word {
		label := padded(slices.Concat(fieldata.Pack(elementMark), []word.Word{kind}, e.Encode()), labelWords)
		return slices.AppendSeq([][]word.Word{label}, slices.Chunk(padded(words, BlockWords), BlockWords))
	}
	blocks := labelled(0, slices.Concat(e.Text, e.Preamble))
	if len(e.Procedures) == 0 {
		return blocks
	}
	var names []word.Word
	for _, p := range e.Procedures {
		names = append(append(names, fieldata.PackFixed(p.Name, 2)...), word.Halves(word.Word(p.Sequence), 0), word.Word(p.Offset))
	}
	return append(blocks, labelled(fieldata.Pack(namesMark)[0], append(names, word.Mask))...)
}

// ElementLabel is the first block of an element on tape, or of its procedure names.
type ElementLabel struct {
	programfile.Item
	Names bool
}

// DecodeElementLabel returns nil if the block is something else.
func DecodeElementLabel(block []word.Word) *ElementLabel {
	if !isLabel(block, elementMark) {
		return nil
	}
	return &ElementLabel{programfile.DecodeItem(block[labelItem:]), fieldata.Unpack(block[1]) == namesMark}
}

// Read takes what the label announces from next, which gives an empty block at a tape mark.
func (l *ElementLabel) Read(next func() ([]word.Word, error)) (programfile.Element, error) {
	e := programfile.Element{Item: l.Item}
	var words []word.Word
	fill := func(n int) error {
		for len(words) < n {
			block, err := next()
			if err != nil || len(block) == 0 {
				return cmp.Or(err, fmt.Errorf("element %s is cut short on the tape", l.FullName()))
			}
			words = append(words, block...)
		}
		return nil
	}
	for ; l.Names; words = words[nameWords:] {
		if err := fill(nameWords); err != nil || words[0].Sixth(1) == 0o77 {
			return e, err
		}
		e.Procedures = append(e.Procedures, programfile.Entry{Name: fieldata.Name(words[:2]...), Offset: int(words[3].H2())})
	}
	text, end := l.Sectors*track.SectorWords, (l.Sectors+l.PreambleSectors)*track.SectorWords
	if err := fill(end); err != nil {
		return e, err
	}
	e.Text, e.Preamble = words[:text], words[text:end]
	return e, nil
}

// Store puts what Read gave into a program file.
func (l *ElementLabel) Store(library *programfile.File, e programfile.Element) error {
	if !l.Names {
		return library.Add(e)
	}
	item, err := library.Find(e.Name, e.Version, e.Type)
	if err != nil {
		return err
	}
	return library.AddProcedures(item, e.Procedures)
}
