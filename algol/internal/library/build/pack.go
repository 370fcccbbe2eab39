package build

import (
	"errors"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
	"u1108/exec8/processor"
	"u1108/images/element"
)

// An element's file is words of five bytes: two of name, the length of the
// preamble, the preamble, and the text.
const (
	bytesPerWord = 5
	headerWords  = 3
)

func pack(m processor.Member) []byte {
	text, preamble := m.Relocatable.Encode()
	words := append(fieldata.PackFixed(m.Name, 2), word.Word(len(preamble)))
	var data []byte
	for _, w := range append(append(words, preamble...), text...) {
		data = append(data, byte(w>>32), byte(w>>24), byte(w>>16), byte(w>>8), byte(w))
	}
	return data
}

// Unpack reads the file of an element.
func Unpack(data []byte) (processor.Member, error) {
	words := make([]word.Word, len(data)/bytesPerWord)
	for i, b := range data[:len(words)*bytesPerWord] {
		words[i/bytesPerWord] = words[i/bytesPerWord]<<8 | word.Word(b)
	}
	if len(words) < headerWords || int(words[2]) > len(words)-headerWords {
		return processor.Member{}, errors.New("the file of an element is cut short")
	}
	end := headerWords + int(words[2])
	r, err := element.DecodeRelocatable(words[end:], words[headerWords:end])
	return processor.Member{Name: fieldata.Name(words[:2]...), Relocatable: r}, err
}
