package facility

import (
	"slices"

	"u1108/cpu/word"
	"u1108/images/track"
)

// endOfBlock is the word that stops a block read or a block search.
const endOfBlock = word.Mask

var drumFunctions = map[Function]function{
	Write:               {fromCore, (*operation).write},
	GatherWrite:         {fromCore, (*operation).write},
	Acquire:             {noBuffer, (*operation).acquire},
	Read:                {intoCore, (*operation).read},
	ScatterRead:         {intoCore, (*operation).read},
	ReadAndRelease:      {intoCore, (*operation).readAndRelease},
	Release:             {noBuffer, (*operation).release},
	BlockRead:           {intoCore, (*operation).blockRead},
	ReadAndLock:         {intoCore, (*operation).readAndLock},
	Unlock:              {noBuffer, (*operation).unlock},
	TrackSearchAll:      {intoCore, search{tracks: 1, step: 1, read: true}.obey},
	TrackSearchFirst:    {intoCore, search{tracks: 1, step: track.SectorWords, read: true}.obey},
	PositionSearchAll:   {intoCore, search{tracks: track.PositionTracks, step: 1, read: true}.obey},
	PositionSearchFirst: {intoCore, search{tracks: track.PositionTracks, step: track.SectorWords, read: true}.obey},
	Search:              {noBuffer, search{tracks: maxTracks, step: 1}.obey},
	BlockSearch:         {noBuffer, search{tracks: maxTracks, step: 1, block: true}.obey},
	SearchRead:          {intoCore, search{tracks: maxTracks, step: 1, read: true}.obey},
	BlockSearchRead:     {intoCore, search{tracks: maxTracks, step: 1, read: true, block: true}.obey},
}

// unit returns the number of words between one address in a packet and the next.
func (f *File) unit() int {
	if f.store.equipment().byWord {
		return 1
	}
	return track.SectorWords
}

func (op *operation) start() int { return op.Address * op.file.unit() }

// write fills out the last sector with zeros, as the FASTRAND did.
func (op *operation) write() error {
	f, n := op.file, len(op.words)
	if !op.endLock() {
		return nil
	}
	words := append(op.words, make([]word.Word, (f.unit()-n%f.unit())%f.unit())...)
	if err := f.acquire(op.start(), len(words)); err != nil {
		return err
	}
	op.account.transfer(f.store, op.start(), len(words))
	op.Completion.Count = n
	return f.store.contents.WriteAt(words, op.start())
}

func (op *operation) acquire() error { return op.file.acquire(op.start(), op.Request.Count) }

// read stops short at the first granule that is not allocated.
func (op *operation) read() error {
	f, start := op.file, op.start()
	if err := f.permit(f.canRead, "read"); err != nil {
		return err
	}
	end := start + op.Request.Count
	for at := start; at < end; at += track.Words - at%track.Words {
		if !f.store.allocated(at / track.Words) {
			end, op.Status = at, Unallocated
		}
	}
	op.words = make([]word.Word, end-start)
	op.account.transfer(f.store, start, end-start)
	return f.store.contents.ReadAt(op.words, start)
}

func (op *operation) blockRead() error {
	err := op.read()
	if i := slices.Index(op.words, endOfBlock); i >= 0 {
		op.words, op.Status = op.words[:i+1], EndOfFile
	}
	return err
}

func (op *operation) readAndRelease() error {
	if err := op.read(); err != nil {
		return err
	}
	return op.release()
}

// release gives up the granules that lie wholly within the words named.
func (op *operation) release() error {
	f, granule := op.file, op.file.store.granule()
	if err := f.permit(f.canWrite, "written"); err != nil {
		return err
	}
	words := granule * track.Words
	f.store.release((op.start()+words-1)/words*granule, (op.start()+op.Request.Count)/words*granule)
	return nil
}

// search looks for the sentinel from the packet's address onward.
type search struct {
	tracks int  // it ends at the next multiple of so many tracks
	step   int  // it looks at every word, or the first of each sector
	block  bool // it ends at an end-of-block word
	read   bool // it goes on to read from the address that it found
}

func (s search) obey(op *operation) error {
	f, start := op.file, op.start()
	if err := f.permit(f.canRead, "read"); err != nil {
		return err
	}
	end := (start/track.Words/s.tracks + 1) * s.tracks * track.Words
	at := start
	op.Status = NotFound
	for ; at < end; at += s.step {
		t := f.store.contents.Track(at / track.Words)
		if t == nil {
			break
		}
		if t[at%track.Words] == op.Sentinel {
			op.Status, op.Found = Done, at/f.unit()
			break
		}
		if s.block && t[at%track.Words] == endOfBlock {
			op.Status = EndOfFile
			break
		}
	}
	op.account.transfer(f.store, start, at-start)
	if op.Status != Done || !s.read {
		return nil
	}
	if op.Address = op.Found; s.block {
		return op.blockRead()
	}
	return op.read()
}
