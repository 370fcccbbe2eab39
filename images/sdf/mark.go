package sdf

import "u1108/cpu/word"

// Mark makes the file whole as far as it has been written, like Close, but
// lets more be added in place of the end mark.
func (w *Writer) Mark() error {
	return w.medium.WriteAt(append(w.pending, word.Mask), w.address)
}
