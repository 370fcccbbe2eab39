package symbiont

import (
	"u1108/images/sdf"
	"u1108/images/track"
)

// Stream is print or punch output on its way to a file, or straight to a host.
type Stream struct {
	pager  Pager       // counts the pages of a file
	writer *sdf.Writer // nil if the pager emits the lines itself
	images int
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

func (s *Stream) write(image sdf.Image) error {
	s.images++
	if s.writer == nil {
		return nil
	}
	return s.writer.Write(image)
}

// Pages returns how many pages the stream has begun.
func (s *Stream) Pages() int { return s.pager.pages }

// Empty reports whether nothing has been added.
func (s *Stream) Empty() bool { return s.images == 0 }

// Close ends the file.
func (s *Stream) Close() error {
	if s.writer == nil {
		return nil
	}
	return s.writer.Close()
}
