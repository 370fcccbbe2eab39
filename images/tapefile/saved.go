package tapefile

import (
	"fmt"
	"time"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
	"u1108/images/track"
)

// A file saved by @COPY,G is a label of 28 words,
//
//	0-1 COPYG BLKSEQ   2-3 qualifier   4-5 file   6 F-cycle
//	7 date   8 time   9 equipment   10 highest track
//
// and a block for each track: its sector address, (checksum, block number), and its words.
const (
	savedMark = "COPYG "
	trackHead = 2
)

// SavedLabel is the first block of a saved file.
type SavedLabel struct {
	Qualifier, File string
	Cycle           int
	Written         time.Time
	Equipment       word.Word
	HighestTrack    int
}

// Block returns the label's words.
func (l SavedLabel) Block() []word.Word {
	text := fmt.Sprintf("%sBLKSEQ%-12s%-12s%6d%s", savedMark, l.Qualifier, l.File, l.Cycle, l.Written.Format("010206150405"))
	return padded(append(fieldata.Pack(text), l.Equipment, word.Word(l.HighestTrack)), labelWords)
}

// IsSavedLabel reports whether a block begins a saved file.
func IsSavedLabel(block []word.Word) bool { return isLabel(block, savedMark) }

// TrackBlock returns track n as one of the blocks after the label, which are numbered from 0.
func TrackBlock(number, n int, words []word.Word) []word.Word {
	var sum word.Word
	for _, w := range words {
		sum += w.H1() + w.H2()
	}
	return append([]word.Word{word.Word(n * track.Sectors), word.Halves(sum%word.HalfMask, word.Word(number))}, words...)
}

// RestoreTrack puts a block back in its place. It reports false if the block is not a track.
func RestoreTrack(f *track.File, block []word.Word) bool {
	if len(block) != trackHead+track.Words {
		return false
	}
	copy(f.Allocate(int(block[0].Bits(23, 0) / track.Sectors))[:], block[trackHead:])
	return true
}
