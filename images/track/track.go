// Package track holds the words of a mass-storage file in FASTRAND format:
// 28 words to the sector, 64 sectors to the track, 64 tracks to the position.
// A file is sparse. It owns only the tracks that were written or acquired.
package track

import (
	"maps"
	"slices"

	"u1108/cpu/word"
)

const (
	SectorWords    = 28
	Sectors        = 64 // in a track
	Words          = SectorWords * Sectors
	PositionTracks = 64
)

// Medium is a file addressed by word. Words never written read as zero.
type Medium interface {
	ReadAt(dst []word.Word, address int) error
	WriteAt(src []word.Word, address int) error
	// Extent returns the address that follows the highest allocated track.
	Extent() int
}

// Track is the contents of one track.
type Track [Words]word.Word

// File is a Medium in host memory. The zero value is empty.
type File struct {
	tracks  map[int]*Track
	changed map[int]bool
	top     int // the track after the highest
}

// SectorsFor returns how many sectors hold n words.
func SectorsFor(n int) int { return (n + SectorWords - 1) / SectorWords }

// ReadAt fills dst from the words at address. It never fails.
func (f *File) ReadAt(dst []word.Word, address int) error {
	for len(dst) > 0 {
		offset := address % Words
		n := min(len(dst), Words-offset)
		if t := f.tracks[address/Words]; t != nil {
			copy(dst[:n], t[offset:])
		} else {
			clear(dst[:n])
		}
		dst, address = dst[n:], address+n
	}
	return nil
}

// WriteAt stores src at address, allocating tracks as needed. It never fails.
func (f *File) WriteAt(src []word.Word, address int) error {
	for len(src) > 0 {
		n := copy(f.Allocate(address / Words)[address%Words:], src)
		src, address = src[n:], address+n
	}
	return nil
}

// Extent returns the address that follows the highest allocated track.
func (f *File) Extent() int { return f.top * Words }

// Track returns track n for reading, or nil if it is not allocated.
func (f *File) Track(n int) *Track { return f.tracks[n] }

// Allocate returns track n for writing. A new track holds zeros.
func (f *File) Allocate(n int) *Track {
	if f.tracks == nil {
		f.tracks, f.changed = map[int]*Track{}, map[int]bool{}
	}
	if f.tracks[n] == nil {
		f.tracks[n] = new(Track)
		f.top = max(f.top, n+1)
	}
	f.changed[n] = true
	return f.tracks[n]
}

// Release gives up the tracks from first up to, but not including, end.
func (f *File) Release(first, end int) {
	f.top = 0
	for n := range f.tracks {
		if n >= first && n < end {
			delete(f.tracks, n)
			f.changed[n] = true
		} else {
			f.top = max(f.top, n+1)
		}
	}
}

// Allocated returns the numbers of the file's tracks, in order.
func (f *File) Allocated() []int { return slices.Sorted(maps.Keys(f.tracks)) }

// Changed returns the tracks written or released since MarkSaved, in order.
func (f *File) Changed() []int { return slices.Sorted(maps.Keys(f.changed)) }

// MarkSaved notes that the file has been stored as it stands.
func (f *File) MarkSaved() { clear(f.changed) }
