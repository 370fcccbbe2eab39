package facility

import "u1108/images/site"

// systemQualifier is that of the Exec's own files.
const systemQualifier = "SYS$"

// scratchFile returns an empty temporary file that may be read and written, and belongs to no run yet.
func (s *System) scratchFile(qualifier, file string, maximum int) *File {
	st := &store{system: s, Entry: site.Entry{
		Qualifier: qualifier, File: file, Generation: 1, Project: qualifier, Equipment: "F", Maximum: maximum,
	}}
	_ = st.load() // an empty temporary file needs neither the site nor any room
	return &File{store: st, account: new(account), canRead: true, canWrite: true}
}

// Spool returns a nameless FASTRAND file for the symbionts, already held. Release gives it back.
func (s *System) Spool() *File {
	f := s.scratchFile(systemQualifier, "SPOOL$", maxTracks)
	f.freed, f.store.spool = true, true
	f.Hold()
	return f
}

func (s *System) isStandard(k key) bool {
	return k.qualifier == systemQualifier && s.Standard[k.file] != nil
}

// standard assigns a file that comes with the system. It is made when it is
// first wanted, is read-only, and is never stored in a site.
func (a *assignment) standard() (*File, error) {
	s, name := a.run.system, a.name.file
	if s.standard[name] == nil {
		f := s.scratchFile(systemQualifier, name, unitTracks)
		if err := s.Standard[name](f); err != nil {
			return nil, err
		}
		f.Hold()
		f.store.Public, f.store.ReadOnly = true, true
		s.standard[name] = f.store
	}
	f := &File{store: s.standard[name], canRead: true}
	return f, a.complete(f)
}
