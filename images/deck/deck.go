// Package deck turns host text into cards. It is the one reader of decks,
// sources and data, so that a file gives the same cards however it was saved:
// in any usual encoding, with any line ends or none, or pasted from a page.
//
// A card keeps its case, its symbols and its length. Fieldata, Data and
// Program narrow it for a particular use, and say what that loses.
package deck

import (
	"bytes"
	"errors"
	"fmt"
	"io"
)

// Limits on what is read.
const (
	maxFileSize   = 32 << 20  // bytes, before and after tabs are expanded
	maxCards      = 2_000_000 // in a file
	maxLineLength = 100_000   // characters
)

// Columns is the width of a punched card.
const Columns = 80

// Card is a line of text with all of its columns, less trailing blanks.
type Card struct {
	Text string
	File string // the host file it was read from; empty if not known
	Line int    // its line in that file
}

// Warning tells of something on a card that was lost or guessed at.
type Warning struct {
	Card    Card
	Number  int // from Program: the card's place in the source, from 1
	Column  int // in characters, from 1
	Message string
}

func (w Warning) String() string {
	if w.Card.File == "" {
		return fmt.Sprintf("column %d: %s", w.Column, w.Message)
	}
	return fmt.Sprintf("%s:%d:%d: %s", w.Card.File, w.Card.Line, w.Column, w.Message)
}

// File is a host file read to its end.
type File struct {
	Cards    []Card
	Warnings []Warning
}

// Read reads all of r. The name is for the cards and for messages.
func Read(name string, r io.Reader) (*File, error) {
	data, err := io.ReadAll(io.LimitReader(r, maxFileSize+1))
	if err != nil {
		return nil, readError(name, err)
	}
	s := NewScanner(name, bytes.NewReader(data))
	if err := s.begin(data); err != nil {
		return nil, err
	}
	f, expanded := new(File), 0
	for len(data) <= maxFileSize && expanded <= maxFileSize {
		card, err := s.Next()
		switch {
		case errors.Is(err, io.EOF):
			f.Warnings = s.Warnings()
			return f, nil
		case err != nil:
			return nil, err
		case len(f.Cards) == maxCards:
			return nil, fmt.Errorf("%s: file has too many lines: the limit is %d", name, maxCards)
		}
		f.Cards, expanded = append(f.Cards, card), expanded+len(card.Text)
	}
	return nil, fmt.Errorf("%s: file is too large: the limit is %d MB", name, maxFileSize>>20)
}

// Lines returns the text of the file's cards.
func (f *File) Lines() []string {
	lines := make([]string, len(f.Cards))
	for i, card := range f.Cards {
		lines[i] = card.Text
	}
	return lines
}
