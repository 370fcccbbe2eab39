package facility

import (
	"fmt"

	"u1108/images/tape"
)

// Unit describes a drum subsystem or a tape unit for a status display.
type Unit struct {
	Name, Activity string
	Busy           bool
}

// Units returns the drum subsystems, and the tape units that are in use.
func (s *System) Units() (units []Unit) {
	for _, d := range s.drums {
		units = append(units, Unit{d.Name(), fmt.Sprintf("%d TRACKS IN USE", d.Tracks()-d.Available()), len(d.path.queue) > 0})
	}
	for _, t := range s.units {
		if t != nil {
			units = append(units, Unit{"TAPE " + t.place(), t.reelName() + " " + t.file.run.RunID, len(s.tapePath.queue) > 0})
		}
	}
	return units
}

// Mount ties a reel number to an image while the machine runs.
func (s *System) Mount(m tape.Mount) error {
	if err := s.addReel(m); err != nil {
		return fmt.Errorf("reel %s: %w", m.Reel, err)
	}
	return nil
}

// unitPlace returns a tape unit's name at the console: channel/unit.
func unitPlace(unit int) string { return fmt.Sprintf("%02d/%02d", tapeChannel, unit) }

// freeUnit returns the first tape unit that can be assigned, or -1.
func (s *System) freeUnit() int {
	for unit, t := range s.units {
		if t == nil && !s.down[unit] {
			return unit
		}
	}
	return -1
}

// SetDown takes a tape unit out of service, or puts it back. A file that is on it stays until it is freed.
func (s *System) SetDown(place string, down bool) error {
	var channel, unit int
	if _, err := fmt.Sscanf(place, "%d/%d", &channel, &unit); err != nil || channel != tapeChannel || unit < 0 || unit >= tapeUnits {
		return fmt.Errorf("the tape units are %s to %s", unitPlace(0), unitPlace(tapeUnits-1))
	}
	s.down[unit] = down
	s.wake()
	return nil
}
