// Package tape reads and writes images of magnetic tape, in SIMH's .tap format
// and in P7B, and turns their frames into words. It knows nothing of drives.
package tape

import (
	"fmt"
	"path/filepath"
	"strings"
)

// Format is the layout of an image in a host file.
type Format int

const (
	SIMH Format = iota
	P7B
)

func (f Format) String() string { return [...]string{"SIMH", "P7B"}[f] }

// formatFor returns the format that a new file gets from its name.
func formatFor(path string) Format {
	if ext := strings.ToLower(filepath.Ext(path)); ext == ".p7b" || ext == ".bcd" {
		return P7B
	}
	return SIMH
}

// Record is a block or, if it has no frames, a tape mark.
type Record struct {
	Frames []byte
	Fault  *Damage // why the block cannot be trusted, if so
}

// IsMark reports whether r is a tape mark.
func (r Record) IsMark() bool { return len(r.Frames) == 0 }

// Damage is a fault at some place in an image.
type Damage struct {
	Offset int // in bytes
	Reason string
}

func (d *Damage) Error() string { return fmt.Sprintf("at byte offset %d, %s", d.Offset, d.Reason) }

// Image is what is recorded on a reel.
type Image struct {
	Format  Format
	Records []Record
	// Cut tells why nothing can be read beyond the last record. It is nil if the image just ends.
	Cut *Damage
}

// Limits on an image. A reel has room for some 48,000 blocks, and the longest transfer makes 1,572,864 frames.
const (
	maxRecords = 1_000_000
	maxFrames  = 2_000_000
)

// add appends the record that begins at an offset, or cuts the image there if it passes a limit.
func (im *Image) add(r Record, at int) {
	switch {
	case len(im.Records) == maxRecords:
		im.Cut = &Damage{at, fmt.Sprintf("the image passes the limit of %d blocks and marks", maxRecords)}
	case len(r.Frames) > maxFrames:
		im.Cut = &Damage{at, fmt.Sprintf("a record of %d bytes passes the limit of %d", len(r.Frames), maxFrames)}
	default:
		im.Records = append(im.Records, r)
	}
}

// Decode reads an image of either format, as far as it is sound.
func Decode(data []byte) *Image {
	if isP7B(data) {
		return decodeP7B(data)
	}
	return decodeSIMH(data)
}

// isP7B tells the formats apart. P7B starts with the high bit set. So may a
// SIMH length, but that has a zero fourth byte, which is no legal P7B frame,
// or else opens a record whose closing length agrees.
func isP7B(data []byte) bool {
	if len(data) == 0 || data[0]&recordStart == 0 {
		return false
	}
	if len(data) < lengthBytes {
		return true
	}
	_, _, damage := nextSIMH(data, 0)
	return data[3] != 0 && damage != nil
}

// Encode returns the image as a file in its format.
func (im *Image) Encode() ([]byte, error) {
	if im.Format == P7B {
		return im.encodeP7B()
	}
	return im.encodeSIMH(), nil
}

// Survey tells from the frames how the tape was recorded, and whether they
// carry their parity bits. A blank tape counts as seven-track.
func (im *Image) Survey() (width Width, parity bool) {
	if im.Format == P7B {
		return SevenTrack, true
	}
	var all byte
	consistent := true
	for _, r := range im.Records {
		for _, frame := range r.Frames {
			all |= frame
		}
		consistent = consistent && (r.Fault != nil || parityFault(r.Frames) < 0)
	}
	if all <= dataBits || all&recordStart == 0 && consistent {
		return SevenTrack, all > dataBits
	}
	return NineTrack, false
}

// Convert returns the same records in another format.
func (im *Image) Convert(format Format) (*Image, error) {
	out := &Image{Format: format, Records: make([]Record, len(im.Records))}
	width, parity := im.Survey()
	if format == P7B && width == NineTrack {
		return nil, errNineTrack
	}
	for i, r := range im.Records {
		if format == P7B && !parity {
			r.Frames = WithParity(r.Frames, false)
		}
		out.Records[i] = r
	}
	return out, nil
}
