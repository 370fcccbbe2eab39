package furpur

import (
	"fmt"

	"u1108/cpu/word"
	"u1108/exec8/internal/facility"
	"u1108/images/tapefile"
	"u1108/images/track"
)

const (
	maxBlockWords  = 1<<16 - 1
	maxPlainTracks = 12288
)

// save copies a file to tape.
func (c *Call) save(in *facility.File, out reels) (blocks int, err error) {
	switch {
	case c.Options.Has('V'):
		blocks, err = saveVariable(in, out)
	case c.Options.Has('F'):
		if blocks, err = saveData(in, out); err != nil {
			err = fmt.Errorf("%s: %w", in.Name(), err)
		}
	case c.Options.Has('G'):
		blocks, err = c.saveTracks(in, out)
	case in.Extent() > maxPlainTracks*track.Words:
		err = fmt.Errorf("%s reaches beyond track %d; option G saves just the tracks that it has", in.Name(), maxPlainTracks)
	default:
		blocks, err = saveWords(in, out, in.Extent(), track.Words)
	}
	if err == nil && c.Options.Has('M') {
		err = out.mark()
	}
	return blocks, err
}

func (c *Call) saveTracks(in *facility.File, out reels) (int, error) {
	tracks, err := in.Tracks()
	if err != nil {
		return 0, err
	}
	e := in.Entry()
	label := tapefile.SavedLabel{
		Qualifier: e.Qualifier, File: e.File, Cycle: e.Cycle(),
		Written: c.Now, Equipment: in.Equipment(), HighestTrack: max(in.Extent()/track.Words-1, 0),
	}
	if err := out.write(label.Block()); err != nil {
		return 0, err
	}
	words := make([]word.Word, track.Words)
	for number, n := range tracks {
		if err := in.ReadAt(words, n*track.Words); err != nil {
			return 0, err
		}
		if err := out.write(tapefile.TrackBlock(number, n, words)); err != nil {
			return 0, err
		}
	}
	return len(tracks), nil
}

// saveWords writes the start of a file in blocks of one length.
func saveWords(in track.Medium, out reels, words, length int) (blocks int, err error) {
	for block := make([]word.Word, length); blocks*length < words; blocks++ {
		if err := in.ReadAt(block, blocks*length); err != nil {
			return blocks, err
		}
		if err := out.write(block); err != nil {
			return blocks, err
		}
	}
	return blocks, nil
}

// saveVariable writes the blocks that restore keeps under option V.
func saveVariable(in *facility.File, out reels) (blocks int, err error) {
	var length [1]word.Word
	for address := 0; ; blocks++ {
		if err := in.ReadAt(length[:], address); err != nil || length[0] == 0 {
			return blocks, err
		}
		if length[0] > maxBlockWords {
			return blocks, fmt.Errorf("word %d of %s is not the length of a block", address, in.Name())
		}
		block := make([]word.Word, length[0])
		if err := in.ReadAt(block, address+1); err != nil {
			return blocks, err
		}
		if err := out.write(block); err != nil {
			return blocks, err
		}
		address += track.SectorsFor(1+len(block)) * track.SectorWords
	}
}

// restore copies one file from tape. The output is untouched until all of it has been read.
func (c *Call) restore(in reels, out *facility.File) (blocks int, err error) {
	frames, err := in.readFrames()
	if err != nil {
		return 0, err
	}
	var contents track.File
	first, _ := in.Tape().Width().Words(frames)
	switch {
	case tapefile.IsSavedLabel(first) && !c.any("FV"):
		blocks, err = restoreTracks(in, &contents)
	case c.Options.Has('G'):
		err = notOnTape(in, "a file written by @COPY,G")
	default:
		blocks, err = c.restoreBlocks(in, frames, &contents)
	}
	if err != nil {
		return 0, err
	}
	if err := replace(out, contents.Extent()); err != nil {
		return 0, err
	}
	for _, n := range contents.Allocated() {
		if err := out.WriteAt(contents.Track(n)[:], n*track.Words); err != nil {
			return 0, err
		}
	}
	return blocks, nil
}

// restoreTracks stops after a mark, or before a block that belongs to something else.
func restoreTracks(in reels, contents *track.File) (blocks int, err error) {
	for ; ; blocks++ {
		block, err := in.read()
		if err != nil || len(block) == 0 {
			return blocks, err
		}
		if !tapefile.RestoreTrack(contents, block) {
			return blocks, in.do(facility.MoveBackward)
		}
	}
}

// restoreBlocks starts each block at a sector. Under option V its length goes before it.
func (c *Call) restoreBlocks(in reels, frames []byte, contents *track.File) (blocks int, err error) {
	for address := 0; len(frames) > 0 && err == nil; blocks++ {
		block, short := in.Tape().Width().Words(frames)
		if err := c.checkFrames(in, blocks, short); err != nil {
			return blocks, err
		}
		if c.Options.Has('V') {
			block = append([]word.Word{word.Word(len(block))}, block...)
		}
		err = contents.WriteAt(block, address)
		address += track.SectorsFor(len(block)) * track.SectorWords
		if frames = nil; !in.Tape().AtEnd() {
			frames, err = in.readFrames()
		}
	}
	return blocks, err
}
