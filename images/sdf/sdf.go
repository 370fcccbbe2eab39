// Package sdf reads and writes System Data Format, the form in which Exec 8
// keeps data files, symbolic elements and symbiont files.
//
// A file is a stream of images that runs across sector boundaries. Each is
// led by one word:
//
//	data     0 | words (11) | spacing (12) |  S5  | S6 cycle added
//	                                S4 cycle deleted
//	control  S1 type (040-077) | S2 words | S3 kind | ... | S6 code
//
// An image that Fieldata cannot hold is written in quarter words as UTF-8,
// behind a change of code.
package sdf

import (
	"errors"
	"io"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
	"u1108/images/track"
)

// Types of control word.
const (
	typeCode         = 0o42
	typeLabel        = 0o50
	typeContinuation = 0o51
	typePrintControl = 0o60
	typeEnd          = 0o77
)

const (
	maxDataWords    = 0o3777
	maxControlWords = 0o77
	blockWords      = 8 * track.SectorWords // moved at a time, as the period's routines did
)

// ErrNotSDF is the error for a file that holds something else.
var ErrNotSDF = errors.New("it is not in System Data Format")

// Kind tells what an image is for.
type Kind int

const (
	Data         Kind = iota
	PrintControl      // text such as "L,1."
)

// Image is a card or a line.
type Image struct {
	Kind    Kind
	Text    string
	Spacing int // in a print file, the lines to advance first
	Added   int // in an element, the cycle that brought the line
	Deleted int // in an element, the first cycle without it, or 0
}

// Label is the first image of a file.
type Label struct {
	Kind  byte // S symbolic, C cards, P print
	Words []word.Word
}

var (
	// Symbolic labels an element, or a file made by @DATA.
	Symbolic = Label{'S', fieldata.Pack("*SDFF*")}
	// Cards labels a file that came from a reader.
	Cards = Label{'C', fieldata.Pack("*SDFF*")}
)

// PrintFile returns the label of a print file. The date is a TDATE$ word.
func PrintFile(file, qualifier, runID string, date word.Word) Label {
	words := append(fieldata.PackFixed(file, 2), fieldata.PackFixed(qualifier, 2)...)
	return Label{'P', append(words, fieldata.PackFixed(runID, 1)[0], date)}
}

// PunchFile returns the label of a punch file.
func PunchFile(file, qualifier, runID string, date word.Word) Label {
	return Label{'C', PrintFile(file, qualifier, runID, date).Words}
}

// readImages returns every image of the data that starts at address.
func readImages(m track.Medium, address int) ([]Image, error) { return NewReader(m, address).all() }

// ReadElement is readImages for the text of an element, whose images have their
// cycles even if, as with the early editors, its label does not give its kind.
func ReadElement(m track.Medium) ([]Image, error) { return (&Reader{medium: m, element: true}).all() }

func (r *Reader) all() ([]Image, error) {
	var images []Image
	for {
		image, err := r.Next()
		if errors.Is(err, io.EOF) {
			return images, nil
		}
		if err != nil {
			return images, err
		}
		images = append(images, image)
	}
}

// ReadLines returns the text of the data images that are not deleted.
func ReadLines(m track.Medium, address int) ([]string, error) {
	images, err := readImages(m, address)
	var lines []string
	for _, image := range images {
		if image.Kind == Data && image.Deleted == 0 {
			lines = append(lines, image.Text)
		}
	}
	return lines, err
}

// WriteLines writes lines at address as a whole symbolic file.
func WriteLines(m track.Medium, address int, lines []string) error {
	w := NewWriter(m, address, Symbolic)
	for _, line := range lines {
		if err := w.Write(Image{Text: line}); err != nil {
			return err
		}
	}
	return w.Close()
}
