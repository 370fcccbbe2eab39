package exec8

import (
	"errors"
	"fmt"

	"u1108/exec8/internal/control"
	"u1108/exec8/internal/runstream"
	"u1108/images/sdf"
)

// add obeys @ADD.
func (r *run) add(s *control.Statement) error {
	name, lines, err := r.storedLines(s)
	if err != nil {
		return err
	}
	if s.Options.Has('E') {
		lines = append(lines, "@EOF")
	}
	if r.echoAdded = s.Options.Has('L'); r.program != nil {
		r.program.inputEnded = false
	}
	var refused *runstream.AddError
	if errors.As(r.input.Add(name, lines), &refused) {
		return &fault{class: classSymbiont, code: refused.Code, cause: refused.Cause}
	}
	return nil
}

// storedLines returns the full name and the text of the data file or the
// symbolic element in the first field of @ADD or @START.
func (r *run) storedLines(s *control.Statement) (fullName string, lines []string, err error) {
	symbiontError := func(code int, err error) error {
		return &fault{class: classSymbiont, code: code, cause: fmt.Sprintf("@%s %s: %v", s.Command, s.Field(1), err)}
	}
	name, err := s.Element(1)
	if err == nil && name.Element == "" && name.File.File == "" {
		err = errors.New("a file or an element must be named")
	}
	if err != nil {
		return "", nil, symbiontError(0o05, err)
	}
	file, err := r.files.File(name.File)
	switch {
	case err != nil:
		return "", nil, symbiontError(0o12, err)
	case file.IsTape():
		return "", nil, symbiontError(0o10, errors.New("it is a tape"))
	case name.Element == "":
		if lines, err = sdf.ReadLines(file, 0); err != nil {
			return "", nil, symbiontError(0o07, err)
		}
		return file.Name(), lines, nil
	}
	text, err := r.symbolic(name)
	if err != nil {
		return "", nil, symbiontError(0o13, errors.New(causeOf(err)))
	}
	return fmt.Sprintf("%s.%s(%d)", file.Name(), text.item.FullName(), text.cycle), text.lines, nil
}
