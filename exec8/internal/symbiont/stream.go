package symbiont

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"u1108/images/sdf"
	"u1108/images/track"
)

// Stream is print or punch output on its way to a file, or straight to a host.
type Stream struct {
	pager    Pager       // counts the pages of a file
	writer   *sdf.Writer // nil if the pager emits the lines itself
	unmarked bool
}

// ToFile starts a symbiont file on a medium.
func ToFile(m track.Medium, label sdf.Label) *Stream {
	return &Stream{pager: Pager{Emit: func(Line) {}}, writer: sdf.NewWriter(m, 0, label)}
}

// Direct returns a stream that hands over each line at once, without pages.
func Direct(emit func(Line)) *Stream {
	return &Stream{pager: Pager{Emit: emit, Continuous: true}}
}

// Print adds a line, or with advance 0 a card.
func (s *Stream) Print(advance int, text string) error {
	s.pager.Print(advance, text)
	return s.write(sdf.Image{Text: text, Spacing: advance})
}

// ControlError is print control that means nothing.
type ControlError struct{ error }

// Control adds print control.
func (s *Stream) Control(text string) error {
	if err := s.pager.Control(text); err != nil {
		return ControlError{err}
	}
	return s.write(sdf.Image{Kind: sdf.PrintControl, Text: text})
}

// PunchControl adds punch control: S,message for special cards, or C,E for the
// usual code. Column binary, C,B, has no form in a host's text file.
func (s *Stream) PunchControl(text string) error {
	for function := range strings.SplitSeq(text, ".") {
		switch function = strings.TrimSpace(function); {
		case function == "" || function[0] == '@' || function == "C,E":
		case strings.HasPrefix(function, "S,"):
			if err := s.Control(function); err != nil {
				return err
			}
		default:
			return ControlError{fmt.Errorf("the punch control function %q is not implemented; S,message and C,E are", function)}
		}
	}
	return nil
}

func (s *Stream) write(image sdf.Image) error {
	s.unmarked = true
	if s.writer == nil {
		return nil
	}
	return s.writer.Write(image)
}

// Pages returns how many pages the stream has begun.
func (s *Stream) Pages() int { return s.pager.pages }

// CopyFrom adds the images of a file, and returns how many there were. Unless it
// is a print file, each image is a line of its own.
func (s *Stream) CopyFrom(file track.Medium) (images int, err error) {
	for r := sdf.NewReader(file, 0); err == nil; images++ {
		var image sdf.Image
		if image, err = r.Next(); errors.Is(err, io.EOF) {
			return images, nil
		}
		if r.Kind() != 'P' {
			image = sdf.Image{Kind: image.Kind, Text: image.Text, Spacing: 1}
		}
		if err == nil {
			err = s.write(image)
		}
	}
	return images, err
}

// Close ends the file.
func (s *Stream) Close() error {
	if s.writer == nil {
		return nil
	}
	return s.writer.Close()
}

// Mark makes the file whole so far, and leaves it open.
func (s *Stream) Mark() error {
	s.unmarked = false
	return s.writer.Mark()
}

// Unmarked reports whether anything has been added since Mark.
func (s *Stream) Unmarked() bool { return s.unmarked }
