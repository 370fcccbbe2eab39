// Package facility is the Exec's keeper of files: the master file directory,
// each run's assignments, and the drums and tapes that hold the words.
//
// Data moves at once, and the motion that it would take is noted on an account.
// Settling the account plays that motion on the channels in simulated time, so
// the Exec's own processors can be plain sequential code and still wait their turn.
package facility

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"time"

	"u1108/cpu"
	"u1108/devices/drum"
	"u1108/images/site"
	"u1108/images/tape"
	"u1108/images/track"
)

// The channels of the four subsystems, and their numbers of units.
const (
	fh432Channel    = 0
	fh1782Channel   = 1
	fastrandChannel = 2
	tapeChannel     = 4

	fh432Units    = 6
	fh1782Units   = 2
	fastrandUnits = 3 // when full, 530 MB of the host's memory
	tapeUnits     = 16
)

// Config is what a System is built from.
type Config struct {
	Machine *cpu.Machine
	Site    *site.Site // nil keeps catalogued files in memory; the caller closes it
	Reels   []tape.Mount
	Now     func() time.Time
	Console func(text string)
	// Standard fills the files under SYS$ that stand in, by name, for those that the site has not catalogued.
	Standard map[string]func(track.Medium) error
}

// System is the facilities of one machine.
type System struct {
	Config
	directory map[key][]*store // each file's F-cycles, newest first
	unsaved   []*store         // what the site has yet to hear of
	standard  map[string]*store
	waiting   []func()

	drums    [3]*drumSubsystem // fastest first
	tapePath *path
	paths    [cpu.NumChannels]*path
	units    [tapeUnits]*transport
	down     [tapeUnits]bool
	reels    map[string]*tape.Reel
	onUnit   map[string]*File // by reel number
	named    map[string]bool  // the reel numbers that the directory has held
	scratch  int              // reel numbers made up so far
}

// NewSystem reads the site's directory and the tape images.
func NewSystem(c Config) (*System, error) {
	s := &System{
		Config: c, directory: map[key][]*store{}, standard: map[string]*store{},
		reels: map[string]*tape.Reel{}, onUnit: map[string]*File{}, named: map[string]bool{},
	}
	s.drums = [...]*drumSubsystem{
		fh432:    {drum.NewSubsystem(drum.FH432, fh432Units), s.newPath(fh432Channel)},
		fh1782:   {drum.NewSubsystem(drum.FH1782, fh1782Units), s.newPath(fh1782Channel)},
		fastrand: {drum.NewSubsystem(drum.FastrandII, fastrandUnits), s.newPath(fastrandChannel)},
	}
	s.tapePath = s.newPath(tapeChannel)
	for _, m := range c.Reels {
		if err := s.addReel(m); err != nil {
			return nil, fmt.Errorf("reel %s: %w", m.Reel, err)
		}
	}
	if c.Site == nil {
		return s, nil
	}
	entries, err := c.Site.Directory()
	for _, e := range entries {
		s.enter(&store{Entry: e, system: s, state: catalogued})
	}
	return s, err
}

func (s *System) addReel(m tape.Mount) error {
	for _, other := range s.reels {
		if other.Reel == m.Reel {
			return errors.New("it is mounted twice")
		}
		if sameFile(other.Path, m.Path) {
			return fmt.Errorf("%s is already reel %s", m.Path, other.Reel)
		}
	}
	reel, err := m.Open()
	if err == nil {
		s.reels[m.Reel] = reel
	}
	return err
}

func sameFile(a, b string) bool {
	first, _ := os.Stat(a)
	second, _ := os.Stat(b)
	return filepath.Clean(a) == filepath.Clean(b) || os.SameFile(first, second)
}

// Close saves the tapes, and whatever the site still lacks.
func (s *System) Close() error {
	err := s.commit()
	for _, number := range slices.Sorted(maps.Keys(s.reels)) {
		err = errors.Join(err, s.reels[number].Save())
	}
	return err
}

// touch notes that the site must hear of a change to a catalogued file.
func (s *System) touch(st *store) {
	if s.Site != nil && !st.unsaved {
		st.unsaved = true
		s.unsaved = append(s.unsaved, st)
	}
}

// commit gives the site every change as one transaction, removals first, since
// a new file may have the name of a removed one. After a failure the changes stay noted.
func (s *System) commit() error {
	var removals, updates []site.Change
	for _, st := range s.unsaved {
		if st.state == removed {
			removals = append(removals, site.Change{Entry: st.Entry, Remove: true})
		} else {
			updates = append(updates, site.Change{Entry: st.entry(), Contents: st.contents})
		}
	}
	if len(s.unsaved) == 0 {
		return nil
	}
	if err := s.Site.Commit(append(removals, updates...)...); err != nil {
		return fmt.Errorf("the catalogued files could not be saved: %w", err)
	}
	for _, st := range s.unsaved {
		st.unsaved = false
		st.retire()
	}
	s.unsaved = nil
	return nil
}

// wake lets every run that was held for a facility try again.
func (s *System) wake() {
	for _, retry := range s.waiting {
		s.Machine.Clock.After(0, retry)
	}
	s.waiting = nil
}

// available returns the free tracks of a subsystem. Files that only the site has count against the FASTRANDs.
func (s *System) available(class int) int {
	tracks := s.drums[class].Available()
	for _, set := range s.directory {
		for _, st := range set {
			if st.contents == nil && class == fastrand {
				tracks -= st.Tracks
			}
		}
	}
	return max(tracks, 0)
}

// Report returns a line for each drum subsystem and each tape unit in use, for the operator.
func (s *System) Report() (drums, tapes []string) {
	for class, d := range s.drums {
		drums = append(drums, fmt.Sprintf("%-11s %6d OF %6d TRACKS AVAILABLE", d.Name(), s.available(class), d.Tracks()))
	}
	for _, t := range s.units {
		if t != nil {
			tapes = append(tapes, fmt.Sprintf("%s %-6s %-6s %s", t.place(), t.Name, t.reelName(), t.file.run.RunID))
		}
	}
	return drums, tapes
}
