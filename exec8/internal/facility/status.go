package facility

import (
	"errors"
	"fmt"

	"u1108/cpu/word"
)

// Bits of the facility status word.
const (
	rejected          word.Word = 1 << 35
	fieldError        word.Word = 1 << 34
	alreadyAssigned   word.Word = 1 << 33
	notAssigned                 = alreadyAssigned // its sense after @FREE
	alreadyCatalogued word.Word = 1 << 32
	wrongEquipment    word.Word = 1 << 31
	alreadyUseName    word.Word = 1 << 30
	nameNotUnique     word.Word = 1 << 29
	alreadyExclusive  word.Word = 1 << 28
	wrongReadKey      word.Word = 1 << 27
	wrongWriteKey     word.Word = 1 << 26
	noWriteKey        word.Word = 1 << 25
	noReadKey         word.Word = 1 << 24
	surplusReadKey    word.Word = 1 << 23
	surplusWriteKey   word.Word = 1 << 22
	notCatalogued     word.Word = 1 << 21
	badReel           word.Word = 1 << 20
	notAvailable      word.Word = 1 << 18
	optionConflict    word.Word = 1 << 17
	exclusiveToOther  word.Word = 1 << 16
	sharedWithOther   word.Word = 1 << 15
	dueForDeletion    word.Word = 1 << 14
	privateFile       word.Word = 1 << 13
	tapeFile          word.Word = 1 << 12
	readOnlyFile      word.Word = 1 << 11
	writeOnlyFile     word.Word = 1 << 10
	equipmentDown     word.Word = 1 << 9
	disabledFile      word.Word = 1 << 7
	cycleConflict     word.Word = 1 << 5
)

// Result is the answer to a facility request.
type Result struct {
	Status word.Word
	Cause  string // in plain words, if Status is not zero
	// Held marks a rejection that another run's release may lift.
	Held bool
}

// Rejected reports whether the request was refused.
func (r Result) Rejected() bool { return r.Status&rejected != 0 }

// Missing reports whether the file is neither catalogued nor assigned.
func (r Result) Missing() bool { return r.Status&notCatalogued != 0 }

// BadKey reports whether a key was wrong, which aborts a run that gave it to CSF$.
func (r Result) BadKey() bool { return r.Status&(wrongReadKey|wrongWriteKey) != 0 }

// Lines returns the Exec's message and its cause, or nothing if all went well.
func (r Result) Lines() []string {
	switch {
	case r.Rejected():
		return []string{"FAC REJECTED " + r.Status.String(), r.Cause}
	case r.Status != 0:
		return []string{"FAC WARNING " + r.Status.String(), r.Cause}
	}
	return nil
}

// warn adds status bits, and their cause to those already there.
func (r *Result) warn(bits word.Word, format string, args ...any) {
	if r.Cause != "" {
		r.Cause += "; "
	}
	r.Status |= bits
	r.Cause += fmt.Sprintf(format, args...)
}

// Refusal is a rejection as an error.
type Refusal struct {
	Result
}

func (r *Refusal) Error() string { return r.Cause }

func reject(bits word.Word, format string, args ...any) *Refusal {
	return &Refusal{Result{Status: rejected | bits, Cause: fmt.Sprintf(format, args...)}}
}

// resultOf makes a rejection of any error. One that is no Refusal is the host's.
func resultOf(warnings Result, err error) Result {
	var refusal *Refusal
	switch {
	case errors.As(err, &refusal):
		return refusal.Result
	case err != nil:
		return reject(equipmentDown, "%v", err).Result
	}
	return warnings
}
