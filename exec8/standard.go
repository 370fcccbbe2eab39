package exec8

import (
	"u1108/images/programfile"
	"u1108/images/track"
)

// standardFiles says how to fill the files under SYS$ that stand in for a site's own.
// The system's processors are part of the Exec, so LIB$ is empty.
func (m *Machine) standardFiles() map[string]func(track.Medium) error {
	return map[string]func(track.Medium) error{
		systemProcessors.File: func(track.Medium) error { return nil },
		systemLibrary.File:    m.fileLibrary,
	}
}

// hasSiteLibrary reports whether the site has catalogued a SYS$*RLIB$ of its own.
func (m *Machine) hasSiteLibrary() bool {
	_, catalogued := m.facilities.Find(systemLibrary)
	return catalogued
}

func (m *Machine) fileLibrary(medium track.Medium) error {
	library, err := programfile.Open(medium)
	if err != nil || m.config.Library == nil {
		return err
	}
	for _, member := range m.config.Library() {
		text, preamble := member.Relocatable.Encode()
		item := programfile.Item{Name: member.Name, Date: programfile.Stamp(m.Now())}
		if _, err := library.PutRelocatable(item, preamble, text); err != nil {
			return err
		}
	}
	return library.Prep()
}
