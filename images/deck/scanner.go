package deck

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// Scanner reads cards one at a time. It waits for no more input than the card
// asked for, so it can read from a keyboard or from a pipe that stays open.
type Scanner struct {
	name     string
	in       *bufio.Reader
	begun    bool
	line     int
	afterCR  bool
	buffer   []byte
	ahead    []Card // the further cards of a line that held several
	warnings []Warning
	guessed  bool // the warning about Latin-1 has been given
	err      error
}

// NewScanner returns a scanner of r. The name is for the cards and for messages.
func NewScanner(name string, r io.Reader) *Scanner {
	return &Scanner{name: name, in: bufio.NewReader(r)}
}

// Next returns the next card, or io.EOF after the last.
func (s *Scanner) Next() (Card, error) {
	for len(s.ahead) == 0 {
		if s.err != nil {
			return Card{}, s.err
		}
		s.err = s.scan()
	}
	card := s.ahead[0]
	s.ahead = s.ahead[1:]
	return card, nil
}

// Warnings returns the warnings that have arisen since it was last called.
func (s *Scanner) Warnings() []Warning {
	warnings := s.warnings
	s.warnings = nil
	return warnings
}

// begin settles the encoding from the first bytes of the input.
func (s *Scanner) begin(sample []byte) error {
	s.begun = true
	code, err := detect(sample)
	if err != nil {
		return fmt.Errorf("%s: %w", s.name, err)
	}
	if code != nil {
		s.in = bufio.NewReader(code.NewDecoder().Reader(s.in))
	}
	return nil
}

// firstBytes returns what has arrived so far. It waits for more only after a
// byte that no plain text starts with.
func (s *Scanner) firstBytes() []byte {
	if first, _ := s.in.Peek(1); len(first) == 1 && (first[0] == 0 || first[0] >= 0xFE) {
		_, _ = s.in.Peek(4) // a failure comes again when the line is read
	}
	sample, _ := s.in.Peek(s.in.Buffered())
	return sample
}

// scan makes cards of the next line.
func (s *Scanner) scan() error {
	if !s.begun {
		if err := s.begin(s.firstBytes()); err != nil {
			return err
		}
	}
	raw, end := s.readLine()
	if end != nil && (len(raw) == 0 || !errors.Is(end, io.EOF)) {
		return end
	}
	lines := []string{s.decode(raw)}
	if s.line == 0 {
		lines = splitRecords(lines[0])
	}
	for _, line := range lines {
		s.line++
		if err := s.punch(line); err != nil {
			return err
		}
	}
	return end
}

// readLine returns the bytes before the next line end, and io.EOF if there is none.
func (s *Scanner) readLine() ([]byte, error) {
	s.finishLineEnd()
	limit := maxLineLength * utf8.UTFMax
	if s.line == 0 {
		limit = maxFileSize // it may be a whole file of records
	}
	line := s.buffer[:0]
	defer func() { s.buffer = line }()
	for len(line) <= limit {
		b, err := s.in.ReadByte()
		switch {
		case errors.Is(err, io.EOF):
			return line, io.EOF
		case err != nil:
			return nil, readError(s.name, err)
		case b == '\n' || b == '\r':
			s.afterCR = b == '\r'
			return line, nil
		}
		line = append(line, b)
		if b >= utf8.RuneSelf {
			if r, size := utf8.DecodeLastRune(line); r == '\u0085' || r == '\u2028' || r == '\u2029' {
				return line[:len(line)-size], nil
			}
		}
	}
	return nil, s.tooLong(s.line + 1)
}

// finishLineEnd skips the rest of a CR LF, or of the CR CR LF that converting one twice leaves.
func (s *Scanner) finishLineEnd() {
	if !s.afterCR {
		return
	}
	s.afterCR = false
	next, _ := s.in.Peek(1)
	if string(next) == "\r" {
		next, _ = s.in.Peek(2)
	}
	if string(next) == "\n" || string(next) == "\r\n" {
		_, _ = s.in.Discard(len(next))
	}
}

// decode takes each byte that is not UTF-8 for Windows-1252, which includes Latin-1.
func (s *Scanner) decode(raw []byte) string {
	if utf8.Valid(raw) {
		return string(raw)
	}
	var line []rune
	for len(raw) > 0 {
		r, size := utf8.DecodeRune(raw)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(raw[0])
			s.warnOfGuess(len(line)+1, raw[0], r)
		}
		line, raw = append(line, r), raw[size:]
	}
	return string(line)
}

func (s *Scanner) warnOfGuess(column int, b byte, r rune) {
	if !s.guessed {
		s.guessed = true
		message := fmt.Sprintf("the file is not UTF-8, so it is read as Latin-1, in which byte 0x%02X is %q", b, r)
		s.warnings = append(s.warnings, Warning{Card: Card{File: s.name, Line: s.line + 1}, Column: column, Message: message})
	}
}

// punch queues the cards of a line. Page breaks and end-of-file marks make no card.
func (s *Scanner) punch(line string) error {
	text := strings.TrimRight(line, "\x00\x1a")
	if strings.Contains(text, "\x00") {
		return fmt.Errorf("%s:%d: %w: it holds NUL bytes", s.name, s.line, errNotText)
	}
	marked := len(text) < len(line) || strings.Contains(text, "\f")
	for part := range strings.SplitSeq(text, "\f") {
		if !isTooLong(part) {
			part = Clean(part) // which tabs make longer
		}
		if isTooLong(part) {
			return s.tooLong(s.line)
		}
		if part != "" || !marked {
			s.ahead = append(s.ahead, Card{part, s.name, s.line})
		}
	}
	return nil
}

func isTooLong(line string) bool {
	return len(line) > maxLineLength && utf8.RuneCountInString(line) > maxLineLength
}

func (s *Scanner) tooLong(line int) error {
	return fmt.Errorf("%s:%d: line is too long: the limit is %d characters", s.name, line, maxLineLength)
}

// readError names the file once, whether or not err does.
func readError(name string, err error) error {
	if path, ok := errors.AsType[*fs.PathError](err); ok {
		err = path.Err
	}
	return fmt.Errorf("%s: %w", name, err)
}
