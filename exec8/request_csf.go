package exec8

import (
	"errors"
	"fmt"
	"strings"

	"u1108/cpu/word"
	"u1108/exec8/internal/control"
	"u1108/exec8/internal/facility"
)

const (
	usualImageWords = 14
	maxImageWords   = 40
)

// CSF$ and ACSF$: A0 is (words, image), and receives the status.
func (c code) controlStatement(a *activity) error {
	count, address := int(a.A(0).H1()), int(a.A(0).H2())
	if count == 0 {
		for count = c.words(6 * usualImageWords); count > 1 && !a.program.holds(address, count); {
			count--
		}
	}
	if count > c.words(6*maxImageWords) {
		return requestError(0o41, "CSF$: the image has %d words, and may have %d", count, c.words(6*maxImageWords))
	}
	words, ok := a.program.read(address, count)
	if !ok {
		return outside(classER, 0o43, "CSF$ image", address)
	}
	image := c.unpack(words)
	s, err := control.Parse(image)
	if err != nil {
		return requestError(0o40, "CSF$ %q: %v", strings.TrimSpace(image), err)
	}
	status, err := a.run.submit(s)
	if err == nil {
		a.setA(0, status)
		a.run.account.Charge(statementTime)
		a.run.settle()
	}
	return err
}

// submit obeys a statement for a program, and returns its status word.
func (r *run) submit(s *control.Statement) (status word.Word, err error) {
	row := statementFor(s.Command)
	switch {
	case !row.csf:
		return 0, requestError(0o42, "CSF$ does not accept @%s", s.Command)
	case s.Command == "LOG" && len(r.notes) >= maxNotes:
		return 0, requestError(0o44, "a run may log no more than %d messages", maxNotes)
	case row.facility:
		result := r.facility(s)
		if result.BadKey() {
			r.complain(result.Lines()[0], result.Cause)
			r.program.abort()
		}
		return result.Status, nil
	}
	if s.Command == "ADD" {
		r.input.Disown()
	}
	var rejected *facility.Refusal
	switch err := row.obey(r, s); {
	case err == nil:
		return 0, nil
	case s.Command == "ADD":
		return 0, err
	case errors.As(err, &rejected):
		return rejected.Status, nil
	default:
		r.note(fmt.Sprintf("CSF$ @%s REJECTED: %s", s.Command, causeOf(err)))
		return word.Sign, nil
	}
}
