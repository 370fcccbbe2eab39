package exec8

import (
	"fmt"

	"u1108/exec8/internal/control"
	"u1108/exec8/internal/facility"
	"u1108/exec8/internal/furpur"
	"u1108/images/sdf"
	"u1108/images/track"
)

// data obeys @DATA in,out,sentinel.
func (r *run) data(s *control.Statement) error {
	cards, err := r.readCards(s)
	if err != nil {
		return err
	}
	src, out := &source{lines: newLines(cards)}, s.Field(2)
	file, err := r.namedFile(s.Field(1))
	if err != nil {
		return err
	}
	if s.Options.Has('I') {
		out = s.Field(1)
	} else {
		old, err := readDataFile(file)
		if err != nil {
			return fmt.Errorf("%s: %w", file.Name(), err)
		}
		if src.lines, err = r.correct(s, file.Name(), old, cards); err != nil {
			return err
		}
	}
	if s.Options.Has('U') && out == "" {
		if out, err = r.nextCycle(s.Field(1)); err != nil {
			return err
		}
	}
	if out != "" {
		if file, err = r.namedFile(out); err != nil {
			return err
		}
		if err := writeDataFile(file, src.texts()); err != nil {
			return err
		}
	} else if len(cards) > 0 && !s.Options.Has('L') {
		return &refusal{"SI: MISSING FIELD", "the cards go nowhere: give option I or U, or name a second file"}
	}
	r.finishCopy(s, src)
	return nil
}

// readDataFile returns the lines of a file on mass storage, or of the next file on a tape.
func readDataFile(file *facility.File) ([]string, error) {
	if !file.IsTape() {
		return sdf.ReadLines(file, 0)
	}
	contents, err := furpur.ReadDataFile(file)
	if err != nil {
		return nil, err
	}
	return sdf.ReadLines(contents, 0)
}

func writeDataFile(file *facility.File, lines []string) error {
	if !file.IsTape() {
		return sdf.WriteLines(file, 0, lines)
	}
	var contents track.File
	if err := sdf.WriteLines(&contents, 0, lines); err != nil {
		return err
	}
	return furpur.WriteDataFile(&contents, file)
}

// nextCycle assigns the F-cycle that follows a file's newest, unless the run has it already.
func (r *run) nextCycle(field control.Field) (control.Field, error) {
	name, err := field.File()
	if err != nil {
		return "", err
	}
	name.Cycle = control.Cycle{Given: true, Signed: true, N: 1}
	next := control.Field(fmt.Sprintf("%s/%s/%s.", name, name.ReadKey, name.WriteKey))
	if _, err := r.files.File(name); err == nil {
		return next, nil
	}
	if result := r.facility(&control.Statement{Command: "ASG", Options: catalogueOption, Fields: []control.Field{next}}); result.Rejected() {
		return "", &facility.Refusal{Result: result}
	}
	return next, nil
}
