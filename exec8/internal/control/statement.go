// Package control parses the Exec's control language (UP-4144 section 3):
//
//	@label:COMMAND,options field,field/subfield,...  . comment
//
// It knows the form of statements and of the names in them, not their meaning.
package control

import (
	"errors"
	"fmt"
	"strings"

	"u1108/exec8/processor"
	"u1108/images/deck"
)

// Statement is a control statement taken apart. Its text is in upper case.
type Statement struct {
	Labels   []string
	Command  string // empty in a comment; a processor call may name a file: LIB.PROG
	Priority string // what precedes the slash in @RUN,A/T and @START,A/T
	Options  processor.Options
	Fields   []Field
	Text     string // the operands as punched, up to any comment, for @MSG and its like
}

// Field is one operand, with the blanks that may follow a slash removed.
type Field string

// Field returns field n, counting from 1. It is empty if there is none.
func (s *Statement) Field(n int) Field {
	if n > len(s.Fields) {
		return ""
	}
	return s.Fields[n-1]
}

// Subfields returns the parts of f between slashes.
func (f Field) Subfields() []string { return strings.Split(string(f), "/") }

// Sub returns subfield n, counting from 1. It is empty if there is none.
func (f Field) Sub(n int) string {
	if parts := f.Subfields(); n <= len(parts) {
		return parts[n-1]
	}
	return ""
}

// Is reports whether an image has the master space in column 1.
func Is(image string) bool { return strings.HasPrefix(image, "@") }

// Continued reports whether a semicolon carries the statement on to the next
// card, and returns the text before it.
func Continued(image string) (head string, continued bool) {
	head, _, continued = strings.Cut(withoutComment(withoutSequence(image)), ";")
	return head, continued
}

// Parse takes apart a statement whose continuation cards have been joined.
// The first blank after a field's text ends the operands, whatever follows it.
// With an error it returns as much as it understood.
func Parse(image string) (*Statement, error) {
	s := &Statement{}
	if !Is(image) {
		return s, errors.New("a control statement begins with @")
	}
	rest := deck.Fold(withoutComment(withoutSequence(image))[1:])
	for {
		s.Command, rest = token(rest, " ,:")
		if !strings.HasPrefix(rest, ":") {
			break
		}
		if !IsLabel(s.Command) {
			return s, fmt.Errorf("the label %q is not a letter and up to five letters or digits", s.Command)
		}
		s.Labels, rest = append(s.Labels, s.Command), rest[1:]
	}
	if strings.HasPrefix(rest, ",") {
		var options string
		options, rest = field(rest[1:])
		if err := s.setOptions(options); err != nil {
			return s, err
		}
		if s.Command == "" || strings.HasPrefix(rest, ",") {
			return s, errors.New("the form is @COMMAND,options, then a blank, then the operands")
		}
	}
	s.Text = strings.TrimSpace(rest)
	for more := s.Text != ""; more; rest, more = strings.CutPrefix(rest, ",") {
		var text string
		text, rest = field(rest)
		s.Fields = append(s.Fields, Field(text))
	}
	return s, nil
}

func (s *Statement) setOptions(text string) error {
	if s.Command == "RUN" || s.Command == "START" {
		s.Priority, text, _ = strings.Cut(text, "/")
	}
	if strings.Trim(text, letters) != "" {
		return fmt.Errorf("options are letters, and %q is not", text)
	}
	s.Options = processor.Letters(text)
	return nil
}

const (
	letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
	digits  = "0123456789"
)

// IsLabel reports whether text can label a statement.
func IsLabel(text string) bool {
	return text != "" && len(text) <= 6 && strings.Contains(letters, text[:1]) &&
		strings.Trim(text, letters+digits) == ""
}

// token skips blanks and returns the text before the first of the stops.
func token(text, stops string) (token, rest string) {
	text = strings.TrimLeft(text, " ")
	if end := strings.IndexAny(text, stops); end >= 0 {
		return text[:end], text[end:]
	}
	return text, ""
}

func field(text string) (field, rest string) {
	var joined strings.Builder
	for {
		part, rest := token(text, " ,/")
		joined.WriteString(part)
		if !strings.HasPrefix(rest, "/") {
			return joined.String(), rest
		}
		joined.WriteByte('/')
		text = rest[1:]
	}
}

func withoutComment(image string) string {
	if strings.HasPrefix(image+" ", "@. ") {
		return "@"
	}
	if start := strings.Index(image+" ", " . "); start >= 0 {
		return image[:start]
	}
	return image
}

// withoutSequence drops a card number from columns 73-80, where it would be
// taken for the operand of a statement that has none.
func withoutSequence(image string) string {
	card := strings.TrimRight(image, " ")
	if len(card) <= 72 || len(card) > 80 || card[71] != ' ' || !strings.ContainsAny(card[len(card)-1:], digits) {
		return image
	}
	return card[:72]
}
