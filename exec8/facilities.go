package exec8

import (
	"errors"
	"fmt"

	"u1108/exec8/internal/control"
	"u1108/exec8/internal/facility"
)

// awaitRelease holds a batch run until another frees a file, and reports
// whether the request is worth making again. A terminal is never kept waiting.
func (r *run) awaitRelease() bool { return r.terminal == nil && r.wait(r.files.WhenReleased) }

func (r *run) facility(s *control.Statement) facility.Result {
	if s.Command == "FREE" {
		r.explainIfError(r.markAlternates())
	}
	for {
		if result := r.files.Obey(s); !result.Held || !r.awaitRelease() {
			return result
		}
	}
}

// obeyFacility obeys @ASG and its like in the run stream.
func (r *run) obeyFacility(s *control.Statement) error {
	result := r.facility(s)
	if result.Rejected() {
		return &facility.Refusal{Result: result}
	}
	if lines := result.Lines(); lines != nil {
		r.print(1, lines[0])
		r.print(1, "  "+result.Cause)
	}
	return nil
}

// file returns the file that a statement names, waiting if another run has it exclusively.
func (r *run) file(name control.FileName) (*facility.File, error) {
	for {
		file, err := r.files.File(name)
		var rejected *facility.Refusal
		if !errors.As(err, &rejected) || !rejected.Held || !r.awaitRelease() {
			return file, err
		}
	}
}

// drumFile returns the mass-storage file that a field names.
func (r *run) drumFile(field control.Field) (*facility.File, error) {
	name, err := field.File()
	if err != nil {
		return nil, err
	}
	file, err := r.file(name)
	if err == nil && file.IsTape() {
		return nil, fmt.Errorf("%s is a tape, and a file on mass storage is needed; @COPY,F moves one to the other", file.Name())
	}
	return file, err
}
