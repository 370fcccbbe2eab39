package control

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"

	"u1108/cpu/word"
)

// Condition is a run's condition word. T1 belongs to the Exec, T2 to @SETC and
// @START, and T3 to ER SETC$.
type Condition word.Word

// The Exec's bits.
const (
	ErrorsInhibited Condition = 1 << 30 // an error does not end the run
	LastAborted     Condition = 1 << 26
	LastInError     Condition = 1 << 25
	EarlierInError  Condition = 1 << 24 // an earlier activity of the same program

	Outcome = LastAborted | LastInError | EarlierInError
)

// SetOutcome records how a step ended, in place of how the one before did.
func (c *Condition) SetOutcome(outcome Condition) { *c = *c&^Outcome | outcome }

// parts gives the leftmost and rightmost bit of each partial word.
var parts = map[string][2]int{
	"W": {35, 0}, "H1": {35, 18}, "H2": {17, 0}, "T1": {35, 24}, "T2": {23, 12}, "T3": {11, 0},
	"S1": {35, 30}, "S2": {29, 24}, "S3": {23, 18}, "S4": {17, 12}, "S5": {11, 6}, "S6": {5, 0},
}

var tests = map[string]func(field, value word.Word) bool{
	"TE":  func(field, value word.Word) bool { return field == value },
	"TNE": func(field, value word.Word) bool { return field != value },
	"TG":  func(field, value word.Word) bool { return field > value },
	"TLE": func(field, value word.Word) bool { return field <= value },
}

// Octal reads a number of up to some octal digits.
func Octal(text string, digits int) (word.Word, error) {
	n, err := strconv.ParseUint(text, 8, 3*digits)
	if err != nil {
		return 0, fmt.Errorf("%q is not an octal number of up to %d digits", text, digits)
	}
	return word.Word(n), nil
}

// Store puts a value in a partial word, such as T3.
func (c *Condition) Store(part string, value word.Word) {
	*c = Condition(word.Word(*c).WithBits(parts[part][0], parts[part][1], value))
}

// Set obeys @SETC,options value/part.
func (c *Condition) Set(s *Statement) error {
	switch {
	case s.Options.Has('I'):
		*c |= ErrorsInhibited
	case s.Options.Has('A'):
		*c &^= ErrorsInhibited
	}
	if s.Options != 0 && s.Field(1) == "" {
		return nil
	}
	part := cmp.Or(s.Field(1).Sub(2), "T2")
	if part != "T2" && part != "S3" && part != "S4" {
		return fmt.Errorf("@SETC can set only T2, S3 or S4, not %s", part)
	}
	value, err := Octal(s.Field(1).Sub(1), 4)
	if err == nil {
		c.Store(part, value)
	}
	return err
}

// Test reports whether any field of @TEST test/value/part,... holds.
// A test or a part that is left out is that of the field before.
func (c Condition) Test(s *Statement) (holds bool, err error) {
	if len(s.Fields) == 0 {
		return false, errors.New("the form is @TEST test/value/part, as in @TEST TE/5")
	}
	test, part := "", "T2"
	for _, f := range s.Fields {
		if len(f.Subfields()) == 1 {
			f = "/" + f
		}
		test, part = cmp.Or(f.Sub(1), test), cmp.Or(f.Sub(3), part)
		bits, known := parts[part]
		value, err := Octal(f.Sub(2), 12)
		switch {
		case tests[test] == nil:
			return false, fmt.Errorf("the test %q is not one of TE, TNE, TG and TLE", test)
		case !known:
			return false, fmt.Errorf("the part %s is not one of W, H1, H2, T1-T3 and S1-S6", part)
		case err != nil:
			return false, err
		}
		holds = holds || tests[test](word.Word(c).Bits(bits[0], bits[1]), value)
	}
	return holds, nil
}
