package facility

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"

	"u1108/devices/uniservo"
	"u1108/exec8/processor"
	"u1108/images/tape"
)

const (
	modeOptions  = "BEHILMOV"
	defaultNoise = 18 // frames
	maxReels     = 32 // in a file
	// maxLosses ends a program that takes no notice of status 012, and would never stop.
	maxLosses = 20
)

var densities = map[rune]int{'L': uniservo.Low, 'M': uniservo.Medium, 'H': uniservo.High, 'V': uniservo.Phase}

// transport is a tape unit with the reels of the file that is assigned to it.
type transport struct {
	uniservo.Drive
	file      *File
	unit      int
	reels     []*tape.Reel
	index     int           // of the reel on the unit
	unloaded  bool          // by a rewind with interlock
	losses    int           // of its position, since the last rewind
	rewoundAt time.Duration // when the last rewind ends
}

// numberReels gives the scratch reels of a file that is to be catalogued numbers to be found by.
func (s *System) numberReels(st *store) {
	if st.equipment().isTape() && len(st.Reels) == 0 {
		st.Reels = []string{scratchReel}
	}
	for i, number := range st.Reels {
		if number == scratchReel && st.state != temporary {
			st.Reels[i] = s.newReelNumber()
		}
	}
}

func (s *System) newReelNumber() string {
	for {
		s.scratch++
		if number := fmt.Sprintf("S%05d", s.scratch); s.reels[number] == nil && !s.named[number] {
			return number
		}
	}
}

// reel returns a reel by its number. One that no image stands for is blank at first.
func (s *System) reel(number string) *tape.Reel {
	if number == scratchReel && s.reels[number] == nil {
		return tape.Blank(number)
	}
	if s.reels[number] == nil {
		s.reels[number] = tape.Blank(number)
	}
	return s.reels[number]
}

// mount finds the file a unit and puts its first reel there.
func (a *assignment) mount(f *File) error {
	s, st := a.run.system, f.store
	s.numberReels(st)
	t := &transport{file: f, unit: s.freeUnit()}
	for _, number := range st.Reels {
		if user := s.onUnit[number]; user != nil {
			return a.await(reject(notAvailable, "reel %s is in use as %s", number, user.Name()), user)
		}
		t.reels = append(t.reels, s.reel(number))
	}
	if t.unit < 0 {
		var users []*File
		for _, other := range s.units {
			if other != nil {
				users = append(users, other.file)
			}
		}
		return a.await(reject(notAvailable, "all %d tape units are in use or down", tapeUnits), users...)
	}
	if err := a.fit(t); err != nil {
		return err
	}
	for _, reel := range t.reels {
		if s.reels[reel.Reel] == reel {
			s.onUnit[reel.Reel] = f
		}
	}
	s.units[t.unit], f.tape = t, t
	t.load(0)
	return nil
}

// await holds the run until another gives up a tape. It cannot wait for itself.
func (a *assignment) await(refusal *Refusal, users ...*File) error {
	var others []*Run
	for _, user := range users {
		if user.run != a.run {
			others = append(others, user.run)
		}
	}
	return a.run.hold(refusal, others...)
}

// fit chooses the kind of drive and its modes.
func (a *assignment) fit(t *transport) error {
	st := t.file.store
	recorded, _ := t.reels[0].Survey()
	t.Model, t.Width = st.equipment().drive, cmp.Or(st.equipment().width, recorded)
	for _, reel := range t.reels {
		if t.Width == tape.NineTrack && reel.Format == tape.P7B {
			return reject(wrongEquipment, "reel %s is a P7B image, which needs a seven-track unit", reel.Reel)
		}
	}
	t.Mode = uniservo.Mode{Density: uniservo.High, Noise: defaultNoise}
	if err := t.setModes(letters(st.Modes), 0); err != nil {
		return err
	}
	return t.setModes(a.options, a.wants.noise)
}

func (t *transport) setModes(options processor.Options, noise int) error {
	if err := (&assignment{options: options & letters(modeOptions)}).checkOptions(); err != nil {
		return err
	}
	if t.Width == tape.NineTrack && options&letters("EILM") != 0 {
		return reject(optionConflict, "nine-track tape has odd parity, high density and no translation")
	}
	m := &t.Mode
	for letter, density := range densities {
		if options.Has(letter) {
			m.Density = density
		}
	}
	m.Even = options.Has('E') || m.Even && !options.Has('O')
	m.BCD = options.Has('I') || m.BCD && !options.Has('B')
	m.Noise = cmp.Or(noise, m.Noise)
	return nil
}

func (t *transport) system() *System { return t.file.store.system }

func (t *transport) place() string { return unitPlace(t.unit) }

func (t *transport) reelName() string { return t.Reel.Reel }

// load has the operator put a reel on the unit.
func (t *transport) load(index int) {
	t.index, t.unloaded = index, false
	t.Load(t.reels[index])
	t.system().Console(fmt.Sprintf("LOAD %s %s %s -%d %s", t.reelName(), t.place(), t.file.store.File, index+1, t.file.run.RunID))
}

func (t *transport) dismount() (err error) {
	s := t.system()
	for _, reel := range t.reels {
		delete(s.onUnit, reel.Reel)
		err = errors.Join(err, reel.Save())
	}
	s.units[t.unit], t.file.tape = nil, nil
	return err
}

// owe notes the drive's motion on an account. It cannot start until the last rewind is over.
func (t *transport) owe(a *account) {
	took := t.Elapsed()
	a.jobs = append(a.jobs, job{t.system().tapePath, func(now time.Duration) time.Duration {
		return max(0, t.rewoundAt-now) + took
	}})
}

// rewind keeps the unit busy, but not the channel or the run.
func (t *transport) rewind(a *account) {
	t.Rewind()
	t.losses = 0
	took := t.Elapsed()
	a.jobs = append(a.jobs, job{t.system().tapePath, func(now time.Duration) time.Duration {
		t.rewoundAt = max(now, t.rewoundAt) + took
		return 0
	}})
}

// SwapReel goes on to the file's next reel, a blank one if it has no more. A
// reel number, if one is given, names the next reel.
func (f *File) SwapReel(number string) error {
	t, st, s := f.tape, f.store, f.store.system
	next := t.index + 1
	if number != "" || next == len(t.reels) {
		if number = cmp.Or(number, scratchReel); number == scratchReel && f.Catalogued() {
			number = s.newReelNumber()
		}
		next = slices.Index(st.Reels, number)
		if next < 0 || number == scratchReel {
			if len(t.reels) == maxReels {
				return fmt.Errorf("%s has %d reels, which is the limit", f.Name(), maxReels)
			}
			if !tape.IsReelNumber(number) || s.onUnit[number] != nil {
				return fmt.Errorf("reel %q is in use, or is not a reel number", number)
			}
			next = len(t.reels)
			t.reels, st.Reels = append(t.reels, s.reel(number)), append(slices.Clip(st.Reels), number)
			if s.reels[number] != nil {
				s.onUnit[number] = f
			}
		}
	}
	t.rewind(f.account)
	t.load(next)
	return nil
}

// FirstReel goes back to the start of the file's first reel.
func (f *File) FirstReel() {
	if f.tape.rewind(f.account); f.tape.index != 0 {
		f.tape.load(0)
	}
}

// Mounted reports whether the file has a tape unit.
func (f *File) Mounted() bool { return f.tape != nil }

// Reel returns the number of the reel on the file's unit.
func (f *File) Reel() string { return f.tape.reelName() }
