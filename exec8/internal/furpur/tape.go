package furpur

import (
	"fmt"

	"u1108/cpu/word"
	"u1108/exec8/internal/facility"
)

const (
	maxFiles = 1 << 18

	// A full reel ends with a block of SDF's end-of-reel word and 13 zeros, and a mark.
	endOfReel      = word.Word(0o541600000000)
	endOfReelWords = 14
)

// reels is a tape file, read and written across the ends of its reels.
type reels struct {
	*facility.File
}

func asTape(f *facility.File) (reels, error) {
	if !f.IsTape() {
		return reels{}, fail(f.Name()+" IS NOT TAPE", "%s is on mass storage, and this command needs a tape", f.Name())
	}
	return reels{f}, nil
}

func (c *Call) tape(field int) (reels, error) {
	f, err := c.file(field)
	if err != nil {
		return reels{}, err
	}
	return asTape(f)
}

// readFrames returns the next block, or nil at a tape mark.
func (r reels) readFrames() ([]byte, error) {
	for {
		frames, err := r.Tape().Read()
		if err != nil || len(frames) > 6*endOfReelWords {
			return frames, err
		}
		if words, _ := r.Tape().Width().Words(frames); len(words) != endOfReelWords || words[0] != endOfReel {
			return frames, nil
		}
		if err := r.SwapReel(""); err != nil {
			return nil, err
		}
	}
}

// read returns the words of the next block, or none at a mark. Blank tape after
// at least one block does for a mark, since @COPOUT,S and @COPY,G write none.
func (r reels) read() ([]word.Word, error) {
	if r.Tape().AtEnd() {
		return nil, nil
	}
	frames, err := r.readFrames()
	words, _ := r.Tape().Width().Words(frames)
	return words, err
}

func (r reels) writeFrames(frames []byte) error {
	t := r.Tape()
	full, err := t.Write(frames)
	if err != nil || !full {
		return err
	}
	sentinel := make([]word.Word, endOfReelWords)
	sentinel[0] = endOfReel
	for _, frames := range [][]byte{t.Width().Frames(sentinel), nil} {
		if _, err := t.Write(frames); err != nil {
			return err
		}
	}
	return r.SwapReel("")
}

func (r reels) write(words []word.Word) error { return r.writeFrames(r.Tape().Width().Frames(words)) }

func (r reels) do(functions ...facility.Function) error {
	for _, function := range functions {
		if _, err := r.Tape().Do(function); err != nil {
			return err
		}
	}
	return nil
}

// mark writes two marks and backs over one, so that the tape is properly ended whatever follows.
func (r reels) mark() error {
	return r.do(facility.WriteMark, facility.WriteMark, facility.MoveBackward)
}

func (c *Call) eachTape(work func(reels) error) error {
	return c.eachField(func(field int) error {
		t, err := c.tape(field)
		if err != nil {
			return err
		}
		return work(t)
	})
}

// @MARK tape,...
func (c *Call) mark() error { return c.eachTape(c.endFile) }

// endFile writes a mark, unless @COPOUT has just written one: decks have it both ways.
func (c *Call) endFile(t reels) error {
	if c.Previous == "COPOUT" && t.Tape().AfterMark() {
		return nil
	}
	return t.mark()
}

// @REWIND,I tape,...
func (c *Call) rewind() error { return c.eachTape(c.rewindTape) }

func (c *Call) rewindTape(t reels) error {
	if t.Mounted() {
		t.FirstReel()
	}
	if c.Options.Has('I') {
		return t.do(facility.RewindInterlock)
	}
	return t.do(facility.Rewind)
}

// @CLOSE,I tape,...
func (c *Call) closeTapes() error {
	return c.eachTape(func(t reels) error {
		if err := c.endFile(t); err != nil {
			return err
		}
		return c.rewindTape(t)
	})
}

// @MOVE,B tape,marks. Going backward, it stops at the load point.
func (c *Call) move() error {
	t, err := c.tape(1)
	if err != nil {
		return err
	}
	marks, err := c.count(2, 1, maxFiles)
	for ; marks > 0 && err == nil; marks-- {
		if c.Options.Has('B') {
			var status facility.Status
			if status, err = t.Tape().Do(facility.BackwardFile); status == facility.EndOfTape {
				break
			}
			continue
		}
		for frames := []byte{0}; len(frames) > 0 && err == nil; {
			frames, err = t.readFrames()
		}
	}
	return err
}

// copyTape copies files until their number is reached or an empty one ends the tape.
func (c *Call) copyTape(in, out reels) (blocks int, err error) {
	files, err := c.count(3, 1, maxFiles)
	for file := 0; file < files && err == nil; file++ {
		var n int
		if n, err = c.copyBlocks(in, out); err != nil || n == 0 && file > 0 {
			break
		}
		if blocks += n; c.Options.Has('M') {
			err = out.mark()
		}
	}
	return blocks, err
}

func (c *Call) copyBlocks(in, out reels) (blocks int, err error) {
	for ; !in.Tape().AtEnd(); blocks++ {
		frames, err := in.readFrames()
		if err != nil || len(frames) == 0 {
			return blocks, err
		}
		words, short := in.Tape().Width().Words(frames)
		if err := c.checkFrames(in, blocks, short); err != nil {
			return blocks, err
		}
		if in.Tape().Width() != out.Tape().Width() {
			frames = out.Tape().Width().Frames(words)
		}
		if err := out.writeFrames(frames); err != nil {
			return blocks, err
		}
	}
	return blocks, nil
}

func (c *Call) checkFrames(in reels, block, short int) error {
	if short != 0 && !c.Options.Has('N') {
		return fail("ABNORMAL FRAME COUNT", "block %d of this file on %s is not a whole number of words; option N accepts it", block+1, in.Name())
	}
	return nil
}

func notOnTape(t reels, what string) error {
	return fmt.Errorf("%s does not stand at %s", t.Name(), what)
}
