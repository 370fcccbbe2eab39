package sdf

import (
	"fmt"
	"io"
	"strings"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
	"u1108/images/track"
)

// Reader reads images in blocks of eight sectors.
type Reader struct {
	medium  track.Medium
	start   int
	address int // of ahead[0]
	ahead   []word.Word
	buffer  []word.Word // of which ahead is the end
	kind    byte
	ascii   bool
	element bool
}

// NewReader reads the file that starts at a word address.
func NewReader(m track.Medium, address int) *Reader {
	return &Reader{medium: m, start: address, address: address}
}

// Kind returns the letter in the label, once an image has been read.
func (r *Reader) Kind() byte { return r.kind }

// Address returns the address of the first word not yet read.
func (r *Reader) Address() int { return r.address }

// Next returns the next data or print control image, without trailing blanks.
// It returns io.EOF at the end mark, and for a file that was never written.
func (r *Reader) Next() (Image, error) {
	for {
		first := r.address == r.start
		control, err := r.peek()
		switch {
		case err != nil:
			return Image{}, err
		case control.Sixth(1) == typeEnd, first && control == 0:
			return Image{}, io.EOF
		case first && !IsLabel(control):
			return Image{}, ErrNotSDF
		case r.address >= r.medium.Extent():
			return Image{}, fmt.Errorf("the data has no end mark: %w", ErrNotSDF)
		case !control.Negative():
			return r.data(control)
		case control.Sixth(1) == typePrintControl:
			text, err := r.text(int(control.Sixth(2)))
			return Image{Kind: PrintControl, Text: text}, err
		}
		r.obey(control)
		if _, err := r.take(int(control.Sixth(2))); err != nil {
			return Image{}, err
		}
	}
}

// IsLabel reports whether a word can begin a file. The **PF** of a program file also starts with 050.
func IsLabel(w word.Word) bool {
	return w.Sixth(1) == typeLabel && fieldata.Unpack(w) != "**PF**"
}

func (r *Reader) obey(control word.Word) {
	switch control.Sixth(1) {
	case typeLabel:
		r.kind = fieldata.Decode(byte(control.Sixth(3)))
		fallthrough
	case typeCode:
		r.ascii = control.Sixth(6) == 1
	}
}

func (r *Reader) data(control word.Word) (Image, error) {
	text, err := r.text(int(control.Third(1)))
	image := Image{Text: text}
	switch {
	case r.kind == 'P':
		image.Spacing = int(control.Third(2))
	case r.kind == 'S', r.element:
		image.Deleted, image.Added = int(control.Sixth(4)), int(control.Sixth(6))
	}
	return image, err
}

// text reads an image of n words and its continuations.
func (r *Reader) text(n int) (string, error) {
	unpack := fieldata.Unpack
	if r.ascii {
		unpack = fieldata.UnpackASCII
	}
	pieces := make([]string, 0, 1)
	for {
		words, err := r.take(n)
		if err != nil {
			return "", err
		}
		pieces = append(pieces, unpack(words...))
		next, err := r.peek()
		if err != nil || next.Sixth(1) != typeContinuation {
			return strings.TrimRight(strings.Join(pieces, ""), " "), err
		}
		n = int(next.Sixth(2))
	}
}

func (r *Reader) peek() (word.Word, error) {
	if err := r.fill(1); err != nil {
		return 0, err
	}
	return r.ahead[0], nil
}

// take passes over a control word and returns the n words behind it, which last until the next call.
func (r *Reader) take(n int) ([]word.Word, error) {
	if err := r.fill(1 + n); err != nil {
		return nil, err
	}
	words := r.ahead[1 : 1+n]
	r.ahead, r.address = r.ahead[1+n:], r.address+1+n
	return words, nil
}

func (r *Reader) fill(n int) error {
	for len(r.ahead) < n {
		have := len(r.ahead)
		r.buffer = append(append(r.buffer[:0], r.ahead...), make([]word.Word, blockWords)...)
		r.ahead = r.buffer[:have]
		if err := r.medium.ReadAt(r.buffer[have:], r.address+have); err != nil {
			return err
		}
		r.ahead = r.buffer
	}
	return nil
}
