package exec8

import (
	"errors"

	"u1108/cpu/word"
	"u1108/exec8/internal/control"
	"u1108/exec8/internal/facility"
	"u1108/images/sdf"
	"u1108/images/track"
)

// dataBlockWords is the block of a data file on tape (UP-7636 11.1.2.2).
const dataBlockWords = 8 * track.SectorWords

// dataTape returns the tape that a field names, or nil if it names none.
func (r *run) dataTape(field control.Field) *facility.File {
	name, err := field.File()
	if err != nil {
		return nil
	}
	if file, err := r.files.File(name); err == nil && file.IsTape() {
		return file
	}
	return nil
}

// writeDataTape writes lines in System Data Format, and then a tape mark (UP-7636 11.1.1.4.2).
func writeDataTape(tape facility.Tape, lines []string) error {
	var data track.File
	w := sdf.NewWriter(&data, 0, sdf.Symbolic)
	for _, line := range lines {
		if err := w.Write(sdf.Image{Text: line}); err != nil {
			return err
		}
	}
	if err := w.Close(); err != nil {
		return err
	}
	block := make([]word.Word, dataBlockWords)
	for at := 0; at < w.Address(); at += dataBlockWords {
		if err := data.ReadAt(block, at); err != nil {
			return err
		}
		if full, err := tape.Write(tape.Width().Frames(block)); err != nil {
			return err
		} else if full {
			return errors.New("the reel is full, and a data file must fit on one")
		}
	}
	_, err := tape.Write(nil)
	return err
}
