package sdf

import (
	"strings"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
	"u1108/images/track"
)

// Writer writes images in blocks of eight sectors.
type Writer struct {
	medium  track.Medium
	address int // of pending[0]
	pending []word.Word
	ascii   bool
}

// NewWriter starts a file at a word address.
func NewWriter(m track.Medium, address int, label Label) *Writer {
	w := &Writer{medium: m, address: address}
	kind, _ := fieldata.Encode(rune(label.Kind))
	w.put(controlWord(typeLabel, len(label.Words)).WithSixth(3, word.Word(kind)), label.Words)
	return w
}

func controlWord(kind word.Word, words int) word.Word {
	return kind<<30 | word.Word(words)<<24
}

func (w *Writer) put(control word.Word, words []word.Word) {
	w.pending = append(append(w.pending, control), words...)
}

// Write adds an image, without its trailing blanks.
func (w *Writer) Write(image Image) error {
	words := w.encode(strings.TrimRight(image.Text, " "))
	var n int
	if image.Kind == PrintControl {
		n = min(len(words), maxControlWords)
		w.put(controlWord(typePrintControl, n), words[:n])
	} else {
		n = min(len(words), maxDataWords)
		marks := image.Spacing&0o7777<<12 | image.Deleted&0o77<<12 | image.Added&0o77
		w.put(word.Word(n<<24|marks), words[:n])
	}
	for words = words[n:]; len(words) > 0; words = words[n:] {
		n = min(len(words), maxControlWords)
		w.put(controlWord(typeContinuation, n), words[:n])
	}
	return w.flush(len(w.pending) / blockWords * blockWords)
}

// encode packs text, first changing the file's code if it has to. A blank
// image takes one word, since period programs do not expect an empty one.
func (w *Writer) encode(text string) []word.Word {
	if text == "" {
		text = " "
	} else if ascii := !fieldata.Holds(text); ascii != w.ascii {
		w.ascii = ascii
		change := controlWord(typeCode, 0)
		if ascii {
			change |= 1
		}
		w.put(change, nil)
	}
	if w.ascii {
		return fieldata.PackASCII(text)
	}
	return fieldata.Pack(text)
}

func (w *Writer) flush(n int) error {
	if n == 0 {
		return nil
	}
	if err := w.medium.WriteAt(w.pending[:n], w.address); err != nil {
		return err
	}
	w.address += n
	w.pending = w.pending[:copy(w.pending, w.pending[n:])]
	return nil
}

// Close writes the end mark and whatever is still pending.
func (w *Writer) Close() error {
	w.put(word.Mask, nil)
	return w.flush(len(w.pending))
}

// Mark makes the file whole as far as it has been written, like Close, but
// lets more be added in place of the end mark.
func (w *Writer) Mark() error {
	return w.medium.WriteAt(append(w.pending, word.Mask), w.address)
}

// Address returns where the next word would go.
func (w *Writer) Address() int { return w.address + len(w.pending) }
