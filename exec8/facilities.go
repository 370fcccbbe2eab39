package exec8

import (
	"u1108/exec8/internal/control"
	"u1108/exec8/internal/facility"
)

// openFiles gives the run its view of the files. A terminal is never kept waiting for one.
func (r *run) openFiles() {
	r.files = r.m.facilities.Open(facility.Identity{RunID: r.id, Account: r.card.Account, Project: r.card.Project, Demand: r.terminal != nil})
	if r.terminal == nil {
		r.files.Wait = r.wait
	}
}

func (r *run) facility(s *control.Statement) facility.Result {
	if s.Command == "FREE" {
		r.explainIfError(r.markAlternates())
	}
	return r.files.Obey(s)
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

// namedFile returns the file that a field names.
func (r *run) namedFile(field control.Field) (*facility.File, error) {
	name, err := field.File()
	if err != nil {
		return nil, err
	}
	return r.files.File(name)
}
