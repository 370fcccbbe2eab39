package exec8

import (
	"errors"
	"fmt"
	"strings"

	"u1108/exec8/internal/control"
	"u1108/exec8/internal/facility"
	"u1108/exec8/processor"
)

// refusal is an error in the Exec's own words, with a plain line that gives the cause.
type refusal struct {
	message, cause string
}

func (e *refusal) Error() string { return e.message + ": " + e.cause }

var (
	// errReported is the error of a step that has printed its own.
	errReported = errors.New("the step ended in error")
	// errProgram is that of a program, which has set the condition word as well.
	errProgram = fmt.Errorf("a program: %w", errReported)
)

// causeOf returns the plain words of an error.
func causeOf(err error) string {
	var own *refusal
	if errors.As(err, &own) {
		return own.cause
	}
	return err.Error()
}

// fail prints an error, and puts a batch run in error mode unless @SETC,I has forbidden that.
func (r *run) fail(err error) {
	if r.aborted != nil {
		return
	}
	r.explain(err)
	if !errors.Is(err, errProgram) {
		r.condition.SetOutcome(control.LastInError)
	}
	if r.terminal != nil {
		r.input.DropAdded()
	} else if r.condition&control.ErrorsInhibited == 0 {
		r.errorMode, r.failed = true, true
	}
}

// explain prints the Exec's message and the cause under it, and tells the host.
func (r *run) explain(err error) {
	var own *refusal
	var rejected *facility.Refusal
	var f *fault
	switch {
	case errors.Is(err, errReported):
	case errors.As(err, &own):
		r.complain(own.message, own.cause)
	case errors.As(err, &rejected):
		r.complain(rejected.Lines()[0], rejected.Cause)
	case errors.As(err, &f):
		r.complain(f.title(), f.cause)
	default:
		r.complain("ERROR IN @"+r.statement.Command(), err.Error())
	}
}

func (r *run) explainIfError(err error) {
	if err != nil {
		r.explain(err)
	}
}

func (r *run) complain(message, cause string) { r.complainWithDetail(message, cause, "") }

// complainWithDetail adds the detail for the host alone, which may not be showing the printout.
func (r *run) complainWithDetail(message, cause, detail string) {
	r.print(1, message)
	r.print(1, "  "+cause)
	r.report(processor.Diagnostic{Card: r.statement.Card, Message: strings.Join(strings.Fields(message), " ") + ": " + cause + detail})
}

// report passes a diagnostic to the host, unless a terminal has shown it already.
func (r *run) report(d processor.Diagnostic) {
	if r.terminal == nil {
		r.m.config.Report(d)
	}
}

// abort ends the run at once. It may be called from anywhere.
func (r *run) abort(why *refusal) {
	if r.aborted != nil || r.finished {
		return
	}
	r.aborted, r.failed = why, true
	if r.program != nil {
		r.aborted = &refusal{why.message, why.cause + r.program.whereabouts()}
		r.program.halt(control.LastAborted)
	}
	r.task.Wake()
}
