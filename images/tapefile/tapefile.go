// Package tapefile knows what Exec 8 wrote between tape marks: saved files,
// element files and data files. It turns them, and plain card images, into host text.
package tapefile

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
	"u1108/images/programfile"
	"u1108/images/sdf"
	"u1108/images/tape"
	"u1108/images/track"
)

const (
	// BlockWords is the length of the blocks of a data file or an element.
	BlockWords = 8 * track.SectorWords
	labelWords = track.SectorWords
)

// padded returns words filled out with zeros to a multiple of n.
func padded(words []word.Word, n int) []word.Word {
	return append(words, make([]word.Word, (n-len(words)%n)%n)...)
}

func isLabel(block []word.Word, mark string) bool {
	return len(block) >= labelWords && fieldata.Unpack(block[0]) == mark
}

// File is the blocks up to a tape mark, or up to the end of an image.
type File struct {
	Blocks []tape.Record
	Marked bool
	Width  tape.Width
}

// Split returns an image's files in order. Two marks in a row make an empty one.
func Split(im *tape.Image) []File {
	width, _ := im.Survey()
	var files []File
	for rest := im.Records; len(rest) > 0; {
		end := slices.IndexFunc(rest, tape.Record.IsMark)
		if end < 0 {
			return append(files, File{rest, false, width})
		}
		files, rest = append(files, File{rest[:end], true, width}), rest[end+1:]
	}
	return files
}

// Words returns block n as words, or none if there is no such block.
func (f File) Words(n int) []word.Word {
	if n >= len(f.Blocks) {
		return nil
	}
	words, _ := f.Width.Words(f.Blocks[n].Frames)
	return words
}

// Describe names the file's format, if it is one of the Exec's.
func (f File) Describe() string {
	switch first := f.Words(0); {
	case IsSavedLabel(first):
		return fmt.Sprintf("%s*%s, saved by @COPY,G", fieldata.Name(first[2:4]...), fieldata.Name(first[4:6]...))
	case DecodeElementLabel(first) != nil:
		return "elements, written by @COPOUT"
	case len(first) > 0 && sdf.IsLabel(first[0]):
		return "data in System Data Format"
	}
	return ""
}

// Text returns the lines of a file that Describe knows. Of elements it gives
// the symbolic ones, each behind an @ELT statement.
func (f File) Text() ([]string, error) {
	var contents track.File
	switch first := f.Words(0); {
	case DecodeElementLabel(first) != nil:
		return f.elementText()
	case IsSavedLabel(first):
		for n := 1; n < len(f.Blocks); n++ {
			if !RestoreTrack(&contents, f.Words(n)) {
				return nil, fmt.Errorf("block %d is not a track of the saved file", n+1)
			}
		}
		if library, err := programfile.Open(&contents); err == nil {
			return libraryText(library)
		}
	default:
		for n, address := 0, 0; n < len(f.Blocks); n++ {
			block := f.Words(n)
			_ = contents.WriteAt(block, address) // a track.File takes everything
			address += len(block)
		}
	}
	return sdf.ReadLines(&contents, 0)
}

func (f File) elementText() ([]string, error) {
	library, err := programfile.Open(new(track.File))
	n := 0
	next := func() ([]word.Word, error) {
		n++
		return f.Words(n - 1), nil
	}
	for n < len(f.Blocks) && err == nil {
		block, _ := next()
		label := DecodeElementLabel(block)
		if label == nil {
			return nil, fmt.Errorf("block %d is not the label of an element", n)
		}
		var e programfile.Element
		if e, err = label.Read(next); err == nil {
			err = label.Store(library, e)
		}
	}
	if err != nil {
		return nil, err
	}
	return libraryText(library)
}

func libraryText(library *programfile.File) (text []string, err error) {
	items, err := library.Items()
	for _, item := range items {
		if item.Type.Class() == programfile.Symbolic {
			lines, failure := library.Lines(item, item.Cycles().Newest)
			text, err = append(text, programfile.Deck(item, lines)...), errors.Join(err, failure)
		}
	}
	return text, err
}

// Codes turn a block's frames into characters.
var Codes = map[string]func(tape.Width, []byte) string{
	"fieldata": func(w tape.Width, frames []byte) string {
		if w == tape.NineTrack {
			words, _ := w.Words(frames)
			frames = tape.SevenTrack.Frames(words)[:len(frames)*8/6]
		}
		return sixBitText(frames)
	},
	"bcd":   func(_ tape.Width, frames []byte) string { return sixBitText(tape.FromBCD(frames)) },
	"ascii": func(_ tape.Width, frames []byte) string { return strings.ToValidUTF8(string(frames), "?") },
}

func sixBitText(frames []byte) string {
	text := make([]byte, len(frames))
	for i, frame := range frames {
		text[i] = fieldata.Decode(frame)
	}
	return string(text)
}

// Cards returns each block as a line or, if columns is not 0, as lines of that length.
func (f File) Cards(decode func(tape.Width, []byte) string, columns int) []string {
	var lines []string
	for _, block := range f.Blocks {
		text := []rune(decode(f.Width, block.Frames))
		if columns == 0 {
			lines = append(lines, strings.TrimRight(string(text), " "))
			continue
		}
		for card := range slices.Chunk(text, columns) {
			lines = append(lines, strings.TrimRight(string(card), " "))
		}
	}
	return lines
}
