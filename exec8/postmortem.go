package exec8

import (
	"u1108/exec8/internal/control"
	"u1108/exec8/internal/dump"
	"u1108/exec8/internal/facility"
	"u1108/exec8/internal/storage"
)

// saveCorpse writes a program that has ended to DIAG$, unless no @PMD can follow.
func (r *run) saveCorpse(p *program) {
	if r.bare != nil || r.aborted != nil || r.card.Options.Has('N') {
		return
	}
	r.corpse = &dump.Corpse{Absolute: p.absolute.Absolute, Text: p.absolute.text, I: p.Space.Range(storage.I), D: p.Space.Range(storage.D)}
	file := r.files.Internal(facility.DumpFile)
	r.corpseLost = file == nil || r.corpse.Save(file, p.read) != nil
}

// postMortem obeys @PMD.
func (r *run) postMortem(s *control.Statement) error {
	switch file := r.files.Internal(facility.DumpFile); {
	case s.Options.Has('E') && r.condition&control.Outcome == 0:
	case r.card.Options.Has('N'):
		r.print(1, "NO DUMP: THE @RUN HAS OPTION N")
	case r.corpse == nil:
		r.print(1, "NO DUMP: NO PROGRAM HAS BEEN EXECUTED")
	case file == nil || r.corpseLost:
		r.print(1, "NO DUMP: DIAG$ HAS BEEN FREED, OR COULD NOT BE WRITTEN")
	default:
		r.signOn("PMD", "")
		if s.Options.Has('P') {
			r.print(2, " PROGRAM CONTROL TABLE")
			dump.Octal.Words(r.print, 0, r.controlTable())
		}
		return r.corpse.PostMortem(r.print, file, s)
	}
	return nil
}
