// Package drum models the motion of the 1108's mass storage: how long the
// boom, the rotation and the transfer take. The words are kept by their files.
package drum

import (
	"math"
	"time"

	"u1108/images/track"
)

// Model is a type of drum.
type Model struct {
	Name          string
	Words         int // on one unit
	BandWords     int // that pass a head in one revolution
	RPM           int
	PositionWords int // under the heads at once; 0 if the heads are fixed
}

var (
	FastrandII = Model{"FASTRAND II", 22_020_096, track.Words, 880, track.Words * track.PositionTracks}
	FH432      = Model{"FH-432", 262_144, 2048, 7200, 0}
	FH1782     = Model{"FH-1782", 2_097_152, 8192, 1800, 0}
)

// The FASTRAND's boom takes 30 ms to the next position and 86 ms from end to
// end. The curve between them is fitted to the rated mean of 57 ms.
const (
	shortestMove = 30 * time.Millisecond
	longestMove  = 86 * time.Millisecond
	moveCurve    = 0.6
)

// revolution returns the time of one turn.
func (m Model) revolution() time.Duration { return time.Minute / time.Duration(m.RPM) }

func (m Model) wordsTime(words int) time.Duration {
	return m.revolution() * time.Duration(words) / time.Duration(m.BandWords)
}

// unit is one drum. All units are at word 0 when the clock is at 0.
type unit struct {
	Model
	boom int
}

// transfer returns how long it takes, starting at now, to reach an address and move some words.
func (u *unit) transfer(now time.Duration, address, words int) time.Duration {
	end := now
	for words > 0 {
		n := words
		if u.PositionWords > 0 {
			n = min(n, u.PositionWords-address%u.PositionWords)
			end += u.move(address / u.PositionWords)
		}
		end += u.latency(end, address) + u.wordsTime(n)
		address, words = address+n, words-n
	}
	return end - now
}

func (u *unit) move(position int) time.Duration {
	distance := max(position-u.boom, u.boom-position)
	u.boom = position
	if distance == 0 {
		return 0
	}
	share := math.Pow(float64(distance-1)/float64(u.Words/u.PositionWords-2), moveCurve)
	return shortestMove + time.Duration(share*float64(longestMove-shortestMove)).Round(100*time.Microsecond)
}

// latency allows half a word's grace, so that rounding cannot cost a whole turn.
func (u *unit) latency(now time.Duration, address int) time.Duration {
	turn, grace := u.revolution(), u.wordsTime(1)/2
	return max(0, (u.wordsTime(address%u.BandWords)+grace-now%turn+turn)%turn-grace)
}

// Subsystem is the units on one control unit, with their space counted in tracks.
type Subsystem struct {
	units []unit
	fresh int   // the first track never used
	freed []int // the next to be reused is last
}

// NewSubsystem returns n empty units.
func NewSubsystem(m Model, n int) *Subsystem {
	s := &Subsystem{units: make([]unit, n)}
	for i := range s.units {
		s.units[i].Model = m
	}
	return s
}

func (s *Subsystem) unitTracks() int { return s.units[0].Words / track.Words }

// Name returns that of the units' model.
func (s *Subsystem) Name() string { return s.units[0].Name }

// Tracks returns the capacity.
func (s *Subsystem) Tracks() int { return len(s.units) * s.unitTracks() }

// Available returns how many tracks are not in use.
func (s *Subsystem) Available() int { return s.Tracks() - s.fresh + len(s.freed) }

// Acquire takes a track. It reports false if there is none.
func (s *Subsystem) Acquire() (n int, ok bool) {
	if last := len(s.freed) - 1; last >= 0 {
		n, s.freed = s.freed[last], s.freed[:last]
		return n, true
	}
	if s.fresh == s.Tracks() {
		return 0, false
	}
	s.fresh++
	return s.fresh - 1, true
}

// Release gives a track back.
func (s *Subsystem) Release(n int) { s.freed = append(s.freed, n) }

// Transfer returns how long it takes, starting at now, to reach an offset in a track and move some words.
func (s *Subsystem) Transfer(now time.Duration, n, offset, words int) time.Duration {
	return s.units[n/s.unitTracks()].transfer(now, n%s.unitTracks()*track.Words+offset, words)
}
