package facility

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"u1108/images/site"
	"u1108/images/track"
)

type state int

const (
	temporary state = iota
	pending         // in the directory, to be catalogued when it is freed
	catalogued
	removed
)

// store is a file as all runs share it.
type store struct {
	site.Entry
	system *System
	state  state

	contents *track.File // nil while only the site has them
	places   map[int]place
	locks    []*lock
	spool    bool
	brisk    bool // it goes on the FH-1782 while there is room, whatever its equipment

	users   []*File
	holds   int
	unsaved bool
}

// place is where one of a file's tracks lies.
type place struct {
	drum  *drumSubsystem
	track int
}

const (
	unitTracks = 12288 // the most that one file may hold
	// spoolTracks are kept for the symbionts, so that runs are still read and printed when the drums are full.
	spoolTracks = 1024
)

var errStorageFull = errors.New("mass storage is full")

func (st *store) key() key { return key{st.Qualifier, st.File} }

func (st *store) equipment() equipment { return equipmentTypes[st.Equipment] }

// entry returns the directory entry with its size brought up to date.
func (st *store) entry() site.Entry {
	if st.contents != nil {
		st.Tracks = len(st.places)
	}
	return st.Entry
}

// load brings the contents onto the drums. A track that the site has lost disables the file.
func (st *store) load() error {
	if st.contents != nil {
		return nil
	}
	contents := new(track.File)
	if st.state == catalogued && st.system.Site != nil {
		var lost []int
		var err error
		if contents, lost, err = st.system.Site.Load(st.Entry); err != nil {
			return err
		}
		st.Disabled = st.Disabled || len(lost) > 0
	}
	st.places = map[int]place{}
	for _, n := range contents.Allocated() {
		if err := st.place(n); err != nil {
			st.vacate(0, contents.Extent()/track.Words)
			return err
		}
	}
	st.contents = contents
	return nil
}

// place finds room for a track, on slower drums if those asked for are full.
func (st *store) place(n int) error {
	if _, placed := st.places[n]; placed {
		return nil
	}
	if len(st.places) == unitTracks {
		return fmt.Errorf("%w for this file, which has the %d tracks of a whole FASTRAND", errStorageFull, unitTracks)
	}
	fastest := st.equipment().drum
	if st.brisk {
		fastest = fh1782
	}
	for _, d := range st.system.drums[fastest:] {
		if d == st.system.drums[fastrand] && !st.spool && d.Available() <= spoolTracks {
			break
		}
		if at, ok := d.Acquire(); ok {
			st.places[n] = place{d, at}
			return nil
		}
	}
	return errStorageFull
}

// vacate gives back the room of some tracks, the last first, so that the next file gets them in order.
func (st *store) vacate(first, end int) {
	for _, n := range slices.Backward(slices.Sorted(maps.Keys(st.places))) {
		if p := st.places[n]; n >= first && n < end {
			p.drum.Release(p.track)
			delete(st.places, n)
		}
	}
}

func (st *store) release(first, end int) {
	st.vacate(first, end)
	st.contents.Release(first, end)
}

// retire drops the contents of a file that no one is using, unless this is their only copy.
func (st *store) retire() {
	inUse := len(st.users) > 0 || st.holds > 0
	onlyCopy := st.state == catalogued && (st.unsaved || st.system.Site == nil)
	if st.contents == nil || inUse || onlyCopy {
		return
	}
	st.Entry = st.entry()
	st.vacate(0, st.contents.Extent()/track.Words)
	st.contents, st.places = nil, nil
}

// granule returns the number of tracks that are allocated together.
func (st *store) granule() int {
	if st.Positions {
		return track.PositionTracks
	}
	return 1
}

// allocated reports whether a track is in the initial reserve or in a granule that has been written.
func (st *store) allocated(n int) bool {
	first := n / st.granule() * st.granule()
	for t := first; t < first+st.granule(); t++ {
		if st.contents.Track(t) != nil {
			return true
		}
	}
	return n < st.Reserve
}
