// Package uniservo models a UNISERVO tape drive: where the tape stands, what
// each operation meets there, and how long the motion takes.
package uniservo

import (
	"time"

	"u1108/images/tape"
)

// Model is a type of drive. Speeds are in tenths of an inch a second.
type Model struct {
	Name               string
	Speed, RewindSpeed int
}

var (
	VIIIC = Model{"VIII-C", 1200, 2400}
	VIC   = Model{"VI-C", 427, 1600}
)

// Lengths are in thousandths of an inch.
const (
	inch       = 1000
	foot       = 12 * inch
	reelLength = 2400 * foot
	endMarker  = reelLength - 25*foot
	markLength = 3500 // the erased stretch before a tape mark, or before a skip write
)

var gaps = map[tape.Width]int{tape.SevenTrack: 750, tape.NineTrack: 600}

// Densities, in frames an inch.
const (
	Low    = 200
	Medium = 556
	High   = 800
	Phase  = 1600
)

// Mode is how the control unit records.
type Mode struct {
	Density int
	Even    bool // parity
	BCD     bool // translate to and from Fieldata
	Noise   int  // a misread block of fewer frames is passed over as noise
}

// Outcome is what an operation met.
type Outcome int

const (
	Done      Outcome = iota
	Mark              // a tape mark was passed
	LoadPoint         // there is nothing further back
	EndOfTape         // the block was written, beyond the end marker
	Misread           // the block was passed, but has a Fault
	Runaway           // nothing more is recorded, or the tape ran off its reel
	NoRing
)

// Drive is a unit with a reel on it.
type Drive struct {
	Model
	Width tape.Width
	Mode  Mode
	Reel  *tape.Reel

	record  int // the next going forward
	wound   int // the length on the take-up reel
	parity  bool
	elapsed time.Duration
}

// Load puts a reel on the drive, at its load point.
func (d *Drive) Load(reel *tape.Reel) {
	d.Reel, d.record, d.wound = reel, 0, 0
	_, d.parity = reel.Survey()
}

// Position returns how many blocks and marks lie behind the heads.
func (d *Drive) Position() int { return d.record }

// Elapsed returns the time of the motion since it was last called.
func (d *Drive) Elapsed() time.Duration {
	elapsed := d.elapsed
	d.elapsed = 0
	return elapsed
}

func (d *Drive) move(length, speed int) {
	d.wound = max(0, d.wound+length)
	d.elapsed += time.Duration(max(length, -length)) * (10 * time.Second / inch) / time.Duration(speed)
}

func (d *Drive) length(r tape.Record) int {
	if r.IsMark() {
		return markLength
	}
	return gaps[d.Width] + len(r.Frames)*inch/d.Mode.Density
}

// Read passes the next block or mark, in either direction. A block's frames
// come in the order in which they were written.
func (d *Drive) Read(backward bool) (tape.Record, Outcome) {
	for {
		var r tape.Record
		switch {
		case backward && d.record == 0:
			return r, LoadPoint
		case backward:
			d.record--
			r = d.Reel.Records[d.record]
			d.move(-d.length(r), d.Speed)
		case d.record == len(d.Reel.Records):
			return tape.Record{Fault: d.Reel.Cut}, Runaway
		default:
			r = d.Reel.Records[d.record]
			d.record++
			d.move(d.length(r), d.Speed)
		}
		if d.translates() {
			r.Frames = tape.FromBCD(r.Frames)
		}
		switch {
		case r.IsMark():
			return r, Mark
		case r.Fault == nil:
			return r, Done
		case len(r.Frames) >= d.Mode.Noise:
			return r, Misread
		}
	}
}

func (d *Drive) translates() bool { return d.Mode.BCD && d.Width == tape.SevenTrack }

// Write records a block or, given no frames, a tape mark.
func (d *Drive) Write(frames []byte) Outcome {
	switch {
	case !d.Reel.Ring:
		return NoRing
	case d.wound > reelLength:
		return Runaway
	}
	if d.translates() {
		frames = tape.ToBCD(frames)
	}
	if d.parity && d.Width == tape.SevenTrack {
		frames = tape.WithParity(frames, d.Mode.Even)
	}
	r := tape.Record{Frames: frames}
	d.Reel.Write(d.record, r)
	d.record++
	if d.move(d.length(r), d.Speed); d.wound > endMarker {
		return EndOfTape
	}
	return Done
}

// Skip erases a few inches, to get past a bad spot.
func (d *Drive) Skip() { d.move(markLength, d.Speed) }

// Rewind goes back to the load point.
func (d *Drive) Rewind() {
	d.move(-d.wound, d.RewindSpeed)
	d.record = 0
}
