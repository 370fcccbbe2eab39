package element

import (
	"errors"

	"u1108/cpu/word"
)

// ErrMultiBank refuses an absolute element in the format that came with the 1110.
var ErrMultiBank = errors.New("a multi-bank absolute element (the format of 1974 on) cannot be loaded")

var errUnwritten = errors.New("element layouts are not implemented")

// Encode returns the element's text, in whole sectors.
func (a *Absolute) Encode() []word.Word { return nil }

// DecodeAbsolute reads an absolute element. The loads share the storage of text.
func DecodeAbsolute(text []word.Word) (*Absolute, error) { return nil, errUnwritten }

// DecodeParts reads the diagnostic tables of an absolute element.
func DecodeParts(text []word.Word) ([]Part, error) { return nil, errUnwritten }

// Encode returns the element's text and its preamble, each in whole sectors.
func (r *Relocatable) Encode() (text, preamble []word.Word) { return nil, nil }

// DecodeRelocatable reads a relocatable element.
func DecodeRelocatable(text, preamble []word.Word) (*Relocatable, error) { return nil, errUnwritten }
