package tape

import (
	"math/bits"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
)

// Width is the number of data bits in a frame.
type Width int

const (
	SevenTrack Width = 6 // six frames to a word
	NineTrack  Width = 8 // nine frames to two words
)

const (
	dataBits  = 0o77
	parityBit = 0o100
)

// Frames returns words as frames, high bits first. Zeros fill out the last
// frame of an odd number of words on nine tracks.
func (w Width) Frames(words []word.Word) []byte {
	frames := make([]byte, 0, (len(words)*36+int(w)-1)/int(w))
	var held word.Word
	var n Width
	for _, next := range words {
		held, n = held<<36|next, n+36
		for ; n >= w; n -= w {
			frames = append(frames, byte(held>>(n-w)&(1<<w-1)))
		}
	}
	if n > 0 {
		frames = append(frames, byte(held<<(w-n)))
	}
	return frames
}

// Words assembles frames into words. If the last word is short, zeros fill it
// and short is the number of frames that had a part in it.
func (w Width) Words(frames []byte) (words []word.Word, short int) {
	words = make([]word.Word, 0, len(frames)*int(w)/36+1)
	var held word.Word
	var n Width
	for _, frame := range frames {
		if held, n = held<<w|word.Word(frame)&(1<<w-1), n+w; n >= 36 {
			n -= 36
			words = append(words, held>>n&word.Mask)
		}
	}
	if n >= w || held&(1<<n-1) != 0 {
		words, short = append(words, held<<(36-n)&word.Mask), int((n+w-1)/w)
	}
	return words, short
}

// WithParity returns seven-track frames with their seventh bit set for odd or even parity.
func WithParity(frames []byte, even bool) []byte {
	out := make([]byte, len(frames))
	for i, frame := range frames {
		if out[i] = frame & dataBits; isEven(out[i]) != even {
			out[i] |= parityBit
		}
	}
	return out
}

func isEven(frame byte) bool { return bits.OnesCount8(frame)%2 == 0 }

// parityFault returns the first frame whose parity differs from that of the first, or -1.
func parityFault(frames []byte) int {
	for i, frame := range frames {
		if isEven(frame) != isEven(frames[0]) {
			return i
		}
	}
	return -1
}

// bcd lists the characters of IBM's seven-track tape code in order. Those
// beyond the 48 of FORTRAN follow from their punchings on a card.
const bcd = `&1234567890=':>@ /STUVWXYZ_,(%\"-JKLMNOPQR!$*];^+ABCDEFGHI?.)[<#`

var fromBCD, toBCD = func() (from, to [64]byte) {
	for frame, c := range bcd {
		code, _ := fieldata.Encode(c)
		from[frame], to[code] = code, byte(frame)
	}
	return from, to
}()

// FromBCD returns frames of BCD as frames of Fieldata.
func FromBCD(frames []byte) []byte { return translate(frames, &fromBCD) }

// ToBCD returns frames of Fieldata as frames of BCD.
func ToBCD(frames []byte) []byte { return translate(frames, &toBCD) }

func translate(frames []byte, table *[64]byte) []byte {
	out := make([]byte, len(frames))
	for i, frame := range frames {
		out[i] = table[frame&dataBits]
	}
	return out
}
