package tape

import (
	"errors"
	"fmt"
	"slices"
)

// P7B has a byte to a frame: six bits of data, the parity bit, and a high bit
// on the first frame of each record. A tape mark is the lone frame 017.
const (
	recordStart = 0o200
	markFrame   = 0o17
)

var errNineTrack = errors.New("P7B holds only seven-track tapes, and this one has nine")

func decodeP7B(data []byte) *Image {
	im := &Image{Format: P7B}
	var end int
	for at := 0; at < len(data) && im.Cut == nil; at = end {
		for end = at + 1; end < len(data) && data[end]&recordStart == 0; {
			end++
		}
		r := Record{Frames: slices.Clone(data[at:end])}
		r.Frames[0] &^= recordStart
		switch fault := parityFault(r.Frames); {
		case at == len(data)-1 && r.Frames[0] == 0: // some images close with an empty record
			return im
		case isP7BMark(r.Frames):
			r.Frames = nil
		case fault >= 0:
			r.Fault = &Damage{at + fault, "a frame has the wrong parity"}
		}
		im.add(r, at)
	}
	return im
}

// isP7BMark allows for the check frame, which repeats the mark.
func isP7BMark(frames []byte) bool {
	return len(frames) <= 2 && frames[0] == markFrame && frames[len(frames)-1] == markFrame
}

func (im *Image) encodeP7B() ([]byte, error) {
	var data []byte
	for n, r := range im.Records {
		frames := r.Frames
		switch {
		case r.IsMark():
			frames = []byte{markFrame}
		case slices.Max(frames) >= recordStart:
			return nil, errNineTrack
		case isP7BMark(frames):
			return nil, fmt.Errorf("in P7B, record %d would be taken for a tape mark", n+1)
		}
		data = append(append(data, frames[0]|recordStart), frames[1:]...)
	}
	return data, nil
}
