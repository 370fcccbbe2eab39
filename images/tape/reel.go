package tape

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"regexp"
	"strings"

	"u1108/images/hostfile"
)

// maxImageBytes is nearly three times what a 2,400-foot reel holds at 1,600 frames an inch.
const maxImageBytes = 128 << 20

// Mount ties a reel number to a host file.
type Mount struct {
	Reel string
	Path string
	Ring bool // an existing file may be written
}

var reelNumber = regexp.MustCompile(`^[A-Z0-9$-]{1,6}$`)

// IsReelNumber reports whether text can name a reel.
func IsReelNumber(text string) bool { return reelNumber.MatchString(text) }

// ParseMount reads REEL=FILE or REEL=FILE,ring.
func ParseMount(text string) (Mount, error) {
	reel, path, _ := strings.Cut(text, "=")
	m := Mount{Reel: strings.ToUpper(reel)}
	m.Path, m.Ring = strings.CutSuffix(path, ",ring")
	if m.Path == "" {
		return m, fmt.Errorf("%q is not of the form REEL=FILE[,ring]", text)
	}
	if !IsReelNumber(m.Reel) {
		return m, fmt.Errorf("the reel number %q is not one to six letters or digits", reel)
	}
	return m, nil
}

// Reel is an image in memory, with the host file that it belongs in, if any.
type Reel struct {
	Mount
	Image
	unsaved bool
}

// Blank returns an empty reel that has no host file.
func Blank(number string) *Reel { return &Reel{Mount: Mount{Reel: number, Ring: true}} }

// Open reads the reel's file. A missing one is a blank reel with its ring in, which Save creates.
func (m Mount) Open() (*Reel, error) {
	im, err := ReadFile(m.Path)
	if errors.Is(err, fs.ErrNotExist) {
		if err := hostfile.Check(m.Path); err != nil {
			return nil, err
		}
		m.Ring = true
		return &Reel{Mount: m, Image: Image{Format: formatFor(m.Path)}, unsaved: true}, nil
	}
	if err == nil && m.Ring {
		err = hostfile.Check(m.Path)
	}
	if err != nil {
		return nil, err
	}
	return &Reel{Mount: m, Image: *im}, nil
}

// Write records r as record n. Whatever lay beyond is lost, as on a real tape.
func (r *Reel) Write(n int, record Record) {
	r.Records, r.Cut, r.unsaved = append(r.Records[:n], record), nil, true
}

// Save brings the reel's host file up to date.
func (r *Reel) Save() error {
	if !r.unsaved || r.Path == "" {
		return nil
	}
	if err := r.WriteFile(r.Path); err != nil {
		return fmt.Errorf("reel %s was not saved, and %s is as it was: %w", r.Reel, r.Path, err)
	}
	r.unsaved = false
	return nil
}

// ReadFile reads an image. Damage is noted in the image, and is not an error.
func ReadFile(path string) (*Image, error) {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return nil, err
	case !info.Mode().IsRegular():
		return nil, fmt.Errorf("%s is not an ordinary file", path)
	case info.Size() > maxImageBytes:
		return nil, fmt.Errorf("%s is larger than any tape: the limit is %d MB", path, maxImageBytes>>20)
	case info.Size() == 0:
		return &Image{Format: formatFor(path)}, nil
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return Decode(data), nil
}

// WriteFile writes the image to a host file, wholly or not at all.
func (im *Image) WriteFile(path string) error {
	data, err := im.Encode()
	if err != nil {
		return err
	}
	return hostfile.Write(path, data)
}
