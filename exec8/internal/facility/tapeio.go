package facility

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"u1108/devices/uniservo"
	"u1108/images/tape"
)

var tapeFunctions = map[Function]function{
	Write:               {fromCore, onTape((*operation).writeBlock)},
	GatherWrite:         {fromCore, onTape((*operation).writeBlock)},
	ContingencyWrite:    {fromCore, onTape((*operation).writeBlock)},
	SkipWrite:           {fromCore, onTape((*operation).writeBlock)},
	WriteMark:           {noBuffer, onTape((*operation).writeMark)},
	Read:                {intoCore, onTape((*operation).readBlock)},
	ScatterRead:         {intoCore, onTape((*operation).readBlock)},
	ReadBackward:        {intoCore, onTape((*operation).readBlock)},
	ScatterReadBackward: {intoCore, onTape((*operation).readBlock)},
	MoveForward:         {noBuffer, onTape((*operation).move)},
	MoveBackward:        {noBuffer, onTape((*operation).move)},
	ForwardFile:         {noBuffer, onTape((*operation).moveFile)},
	BackwardFile:        {noBuffer, onTape((*operation).moveFile)},
	Rewind:              {noBuffer, onTape((*operation).rewind)},
	RewindInterlock:     {noBuffer, onTape((*operation).rewind)},
	SetMode:             {fromCore, onTape((*operation).setMode)},
}

var tapeStatuses = map[uniservo.Outcome]Status{
	uniservo.Done:      Done,
	uniservo.Mark:      EndOfFile,
	uniservo.LoadPoint: EndOfTape,
	uniservo.EndOfTape: EndOfTape,
	uniservo.Misread:   Unrecovered,
	uniservo.Runaway:   PositionLost,
}

// onTape readies the unit for a function, and notes the motion afterwards.
func onTape(obey func(*operation, *transport) error) func(*operation) error {
	return func(op *operation) error {
		t := op.file.tape
		if t == nil {
			return errors.New(op.file.Name() + " has no tape unit")
		}
		if t.unloaded {
			t.load(t.index)
		}
		if t.losses >= maxLosses && op.Function != Rewind && op.Function != RewindInterlock {
			op.fail(BeyondMaximum, "reel %s has run past its end %d times, and must be rewound", t.reelName(), maxLosses)
			return nil
		}
		err := obey(op, t)
		if op.Status == PositionLost {
			t.losses++
		}
		if op.Function != Rewind && op.Function != RewindInterlock {
			t.owe(op.account)
		}
		return err
	}
}

func (op *operation) backward() bool {
	return slices.Contains([]Function{ReadBackward, ScatterReadBackward, MoveBackward, BackwardFile}, op.Function)
}

// pass moves over one block or mark. The operator hears of any fault.
func (op *operation) pass(t *transport) tape.Record {
	r, outcome := t.Read(op.backward())
	op.Status = tapeStatuses[outcome]
	switch {
	case r.Fault != nil:
		op.complain(t, fmt.Sprintf("%s is damaged: %v", t.Reel.Path, r.Fault))
	case outcome == uniservo.Runaway:
		op.complain(t, "nothing more is recorded on it")
	}
	return r
}

func (op *operation) complain(t *transport, cause string) {
	op.Cause = fmt.Sprintf("reel %s: %s", t.reelName(), cause)
	t.system().Console(fmt.Sprintf("%s %s STATUS %02o %s", t.place(), op.file.run.RunID, int(op.Status), op.Cause))
}

func (op *operation) readBlock(t *transport) error {
	if err := op.file.permit(op.file.canRead, "read"); err != nil {
		return err
	}
	frames := op.pass(t).Frames
	op.words, op.Short = t.Width.Words(frames)
	if op.backward() {
		if t.Width == tape.SevenTrack && op.Short != 0 {
			// Words are assembled from the far end, so it is the block's first that is short.
			op.words, _ = t.Width.Words(append(make([]byte, 6-op.Short), frames...))
		}
		slices.Reverse(op.words)
	}
	if len(op.words) > op.Request.Count {
		op.Short = 0
	}
	if op.Short != 0 && op.Status == Done {
		op.Status = ShortWord
	}
	return nil
}

func (op *operation) move(t *transport) error {
	op.pass(t)
	return nil
}

func (op *operation) moveFile(t *transport) error {
	for op.pass(t); op.Status == Done || op.Status == Unrecovered; {
		op.pass(t)
	}
	if op.Status == EndOfFile {
		op.Status = Done
	}
	return nil
}

func (op *operation) writeBlock(t *transport) error {
	if len(op.words) == 0 {
		op.fail(BadBuffer, "a block on tape needs at least one word")
		return nil
	}
	if op.Function == SkipWrite {
		t.Skip()
	}
	err := op.record(t, t.Width.Frames(op.words))
	if err == nil && op.Status != PositionLost {
		op.Completion.Count = len(op.words)
	}
	return err
}

func (op *operation) writeMark(t *transport) error { return op.record(t, nil) }

func (op *operation) record(t *transport, frames []byte) error {
	if err := op.file.permit(op.file.canWrite, "written"); err != nil {
		return err
	}
	outcome := t.Write(frames)
	if outcome == uniservo.NoRing {
		return fmt.Errorf("reel %s has no write ring; mount it as %[1]s=%s,ring to write on it", t.reelName(), t.Reel.Path)
	}
	if op.Status = tapeStatuses[outcome]; outcome == uniservo.Runaway {
		op.complain(t, "the tape has run off its reel")
	}
	return nil
}

func (op *operation) rewind(t *transport) error {
	t.rewind(op.account)
	t.unloaded = op.Function == RewindInterlock
	return nil
}

// setMode obeys a word with two bits each for density, parity, translation and
// whether H2 is a noise constant. A zero field changes nothing.
func (op *operation) setMode(t *transport) error {
	if len(op.words) == 0 {
		op.fail(BadBuffer, "set mode needs its mode word in the buffer")
		return nil
	}
	w, noise := op.words[0], 0
	options := string([]byte{" LMH"[w.Bits(35, 34)], " OE "[w.Bits(33, 32)], " IB "[w.Bits(31, 30)]})
	if w.Bits(29, 28) != 0 {
		noise = int(w.H2())
	}
	if err := t.setModes(letters(strings.ReplaceAll(options, " ", "")), noise); err != nil {
		op.fail(BadFunction, "%v", err)
	}
	return nil
}

// Tape is a tape file as the Exec's own processors use it. Its motion goes on the run's account.
type Tape struct {
	file *File
}

// Tape returns the file as a tape. If it has no tape unit, every operation fails.
func (f *File) Tape() Tape { return Tape{f} }

// Width returns how words are laid in frames.
func (t Tape) Width() tape.Width {
	if t.file.tape == nil {
		return tape.SevenTrack
	}
	return t.file.tape.Width
}

// do makes an error of any status from Unrecovered on.
func (t Tape) do(function Function, obey func(*operation, *transport) error) (Status, error) {
	op := &operation{Request: Request{Function: function}, file: t.file, account: t.file.account}
	if err := onTape(obey)(op); err != nil {
		return NotPermitted, err
	}
	if op.Status >= Unrecovered {
		return op.Status, fmt.Errorf("I/O status %02o on %s, %s", int(op.Status), t.file.Name(), op.Cause)
	}
	return op.Status, nil
}

// Do obeys a function that moves no words.
func (t Tape) Do(function Function) (Status, error) {
	return t.do(function, func(op *operation, _ *transport) error { return tapeFunctions[function].obey(op) })
}

// Read returns the frames of the next block, or none at a tape mark.
func (t Tape) Read() (frames []byte, err error) {
	_, err = t.do(Read, func(op *operation, unit *transport) error {
		err := op.file.permit(op.file.canRead, "read")
		if err == nil {
			frames = op.pass(unit).Frames
		}
		return err
	})
	return frames, err
}

// Write records a block or, given no frames, a tape mark. It reports whether the reel is full.
func (t Tape) Write(frames []byte) (full bool, err error) {
	status, err := t.do(Write, func(op *operation, unit *transport) error { return op.record(unit, frames) })
	return status == EndOfTape, err
}

// AtEnd reports whether the tape stands after the last thing recorded on it.
func (t Tape) AtEnd() bool {
	unit := t.file.tape
	return unit != nil && unit.Position() > 0 && unit.Position() == len(unit.Reel.Records) && unit.Reel.Cut == nil
}

// AfterMark reports whether a tape mark lies just behind the heads.
func (t Tape) AfterMark() bool {
	unit := t.file.tape
	return unit != nil && unit.Position() > 0 && unit.Reel.Records[unit.Position()-1].IsMark()
}
