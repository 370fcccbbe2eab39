package facility

import (
	"cmp"
	"maps"
	"slices"

	"u1108/exec8/internal/control"
	"u1108/images/site"
)

// MaxCycles is the most F-cycles of a file that can exist together.
const MaxCycles = 32

// key names a set of F-cycles.
type key struct{ qualifier, file string }

func (k key) String() string { return k.qualifier + "*" + k.file }

func (s *System) enter(st *store) {
	set := append(s.directory[st.key()], st)
	slices.SortFunc(set, func(a, b *store) int { return b.Generation - a.Generation })
	s.directory[st.key()] = set
	for _, reel := range st.Reels {
		s.named[reel] = true
	}
}

// remove takes a file out of the directory. A run that still has it keeps its words until it lets go.
func (s *System) remove(st *store) {
	set := slices.DeleteFunc(s.directory[st.key()], func(other *store) bool { return other == st })
	if s.directory[st.key()] = set; len(set) == 0 {
		delete(s.directory, st.key())
	}
	if st.state == catalogued {
		s.touch(st)
	}
	st.state = removed
	st.retire()
}

// catalogue makes an entered file permanent, and drops the cycles that it pushes out.
func (s *System) catalogue(st *store) {
	st.state, st.Catalogued = catalogued, s.Now()
	s.touch(st)
	s.trimCycles(st.key(), st.CycleLimit)
}

func (s *System) trimCycles(k key, limit int) {
	for n, st := range s.cycles(k) {
		if n >= limit {
			s.remove(st)
		}
	}
}

// cycles returns the catalogued cycles of a file, newest first.
func (s *System) cycles(k key) []*store {
	return slices.DeleteFunc(slices.Clone(s.directory[k]), func(st *store) bool { return st.state != catalogued })
}

// lookup finds a cycle, or returns nil. One that a run is still creating is
// found as (+1), by its number, or if the file has no other.
func (s *System) lookup(k key, c control.Cycle) *store {
	all, cycles := s.directory[k], s.cycles(k)
	switch {
	case len(all) == 0:
	case c.N > 0 && !c.Signed:
		if i := slices.IndexFunc(all, func(st *store) bool { return st.Cycle() == c.N }); i >= 0 {
			return all[i]
		}
	case c.N <= 0 && -c.N < len(cycles):
		return cycles[-c.N]
	case c.N >= 0 && all[0].state == pending:
		return all[0]
	}
	return nil
}

// placeCycle numbers a new cycle, which must fall within the range that the file keeps.
func (s *System) placeCycle(st *store, c control.Cycle) error {
	set := s.directory[st.key()]
	st.Generation, st.CycleLimit = max(c.N, 1), MaxCycles
	if c.N < 0 {
		return reject(cycleConflict, "a new F-cycle of %s cannot be (%s)", st.key(), c)
	}
	if len(set) == 0 {
		return nil
	}
	newest, step := set[0], 1
	if !c.Signed {
		const half = site.LastCycle / 2
		step = (c.N-newest.Cycle()+site.LastCycle+half)%site.LastCycle - half
	}
	st.Generation, st.CycleLimit = newest.Generation+step, newest.CycleLimit
	if step > st.CycleLimit || -step >= st.CycleLimit {
		return reject(cycleConflict, "F-cycle %d is too far from the newest, %s, which keeps %d", c.N, newest, st.CycleLimit)
	}
	return nil
}

// Find returns the entry of a file whose name has its qualifier.
func (s *System) Find(name control.FileName) (site.Entry, bool) {
	if st := s.lookup(key{name.Qualifier, name.File}, name.Cycle); st != nil {
		return st.entry(), true
	}
	return site.Entry{}, false
}

// Directory returns the entries of all catalogued files by name, newest cycle first.
func (s *System) Directory() []site.Entry {
	var entries []site.Entry
	for _, k := range s.keys() {
		for _, st := range s.cycles(k) {
			entries = append(entries, st.entry())
		}
	}
	return entries
}

func (s *System) keys() []key {
	return slices.SortedFunc(maps.Keys(s.directory), func(a, b key) int {
		return cmp.Or(cmp.Compare(a.qualifier, b.qualifier), cmp.Compare(a.file, b.file))
	})
}
