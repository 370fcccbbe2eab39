package element

import (
	"fmt"

	"u1108/cpu/word"
)

const sectorWords = 28

// padded fills the last sector of words with zeros.
func padded(words []word.Word) []word.Word {
	return append(words, make([]word.Word, roundUp(len(words), sectorWords)-len(words))...)
}

func roundUp(n, unit int) int { return (n + unit - 1) / unit * unit }

func halves(h1, h2 int) word.Word { return word.Halves(word.Word(h1), word.Word(h2)) }

func damaged(format string, args ...any) error {
	return fmt.Errorf("the element is damaged: %s", fmt.Sprintf(format, args...))
}

// bitWriter packs fields into words from the left.
type bitWriter struct {
	words []word.Word
	bits  int
}

func (b *bitWriter) write(width, value int) {
	for width > 0 {
		if b.bits%36 == 0 {
			b.words = append(b.words, 0)
		}
		free := 36 - b.bits%36
		n := min(width, free)
		width -= n
		b.words[len(b.words)-1] |= word.Word(value>>width&(1<<n-1)) << (free - n)
		b.bits += n
	}
}

// bitReader reads what a bitWriter wrote. Past the end it reads zeros.
type bitReader struct {
	words []word.Word
	bits  int
}

func (b *bitReader) read(width int) (value int) {
	for width > 0 {
		left := 36 - b.bits%36
		n := min(width, left)
		value <<= n
		if i := b.bits / 36; i < len(b.words) {
			value |= int(b.words[i] >> (left - n) & (1<<n - 1))
		}
		width, b.bits = width-n, b.bits+n
	}
	return value
}

func (b *bitReader) flag() bool { return b.read(1) == 1 }

// wordsRead counts a word that is partly read.
func (b *bitReader) wordsRead() int { return (b.bits + 35) / 36 }

func bit(b bool) int {
	if b {
		return 1
	}
	return 0
}
