// Package furpur is the Exec's file utility and program utility processor:
// the commands that copy, list, rename and delete files and elements, and move tapes.
package furpur

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"time"

	"u1108/exec8/internal/control"
	"u1108/exec8/internal/facility"
	"u1108/exec8/processor"
)

// Call is one command, with what it needs of its run.
type Call struct {
	*control.Statement
	Previous string // the command before this one
	Files    *facility.Run
	System   *facility.System
	Now      time.Time
	Print    func(advance int, text string)
	Punch    func(text string)
}

var commands = map[string]func(*Call) error{
	"CHG":    (*Call).change,
	"CLOSE":  (*Call).closeTapes,
	"COPIN":  (*Call).copin,
	"COPOUT": (*Call).copout,
	"COPY":   (*Call).copy,
	"CYCLE":  (*Call).cycle,
	"DELETE": (*Call).delete,
	"ENABLE": (*Call).enable,
	"ERS":    (*Call).erase,
	"FIND":   (*Call).find,
	"MARK":   (*Call).mark,
	"MOVE":   (*Call).move,
	"PACK":   (*Call).pack,
	"PCH":    (*Call).punch,
	"PREP":   (*Call).prep,
	"PRT":    (*Call).print,
	"REWIND": (*Call).rewind,
}

// Is reports whether a command is FURPUR's.
func Is(command string) bool { return commands[command] != nil }

// SignOn returns the line that heads a sequence of commands.
func SignOn(now time.Time) string { return "FURPUR 25 " + now.Format("01/02-15:04") }

// Failure is the reason why a command failed.
type Failure struct {
	Message []string // in FURPUR's words
	Cause   string   // in plain ones
}

func (f *Failure) Error() string { return f.Cause }

func fail(message, format string, args ...any) error {
	return &Failure{[]string{message}, fmt.Sprintf(format, args...)}
}

// Obey carries out a command. It returns nil if all went well.
func Obey(c *Call) *Failure {
	var failure *Failure
	var refusal *facility.Refusal
	switch err := commands[c.Command](c); {
	case err == nil, errors.As(err, &failure):
		return failure
	case errors.As(err, &refusal):
		return &Failure{[]string{"FAC STATUS: " + refusal.Status.String()}, refusal.Cause}
	default:
		return &Failure{[]string{"ERROR IN @" + c.Command}, err.Error()}
	}
}

func (c *Call) any(letters string) bool { return c.Options&processor.Letters(letters) != 0 }

func (c *Call) printf(format string, args ...any) { c.Print(1, fmt.Sprintf(format, args...)) }

// eachField does some work for every field; with none, once, for TPF$.
func (c *Call) eachField(work func(field int) error) error {
	for field := 1; field <= max(len(c.Fields), 1); field++ {
		if err := work(field); err != nil {
			return err
		}
	}
	return nil
}

// count reads a field as a decimal number within limits.
func (c *Call) count(field, omitted, most int) (int, error) {
	if c.Field(field) == "" {
		return omitted, nil
	}
	n, err := strconv.Atoi(string(c.Field(field)))
	if err != nil || n < 0 || n > most {
		return 0, fmt.Errorf("field %d, %s, is not a number from 0 to %d", field, c.Field(field), most)
	}
	return n, nil
}

// fileName reads a field that can only be a file, with or without its period.
func (c *Call) fileName(field int) (control.FileName, error) {
	if c.Field(field) == "" {
		return control.FileName{}, nil
	}
	return c.Field(field).File()
}

func (c *Call) file(field int) (*facility.File, error) {
	name, err := c.fileName(field)
	if err != nil {
		return nil, err
	}
	return c.assign(name, c.Files.File)
}

// entry is file for a command that works on the directory.
func (c *Call) entry(field int) (*facility.File, error) {
	name, err := c.Field(field).File()
	if err != nil {
		return nil, err
	}
	return c.assign(name, c.Files.Entry)
}

func (c *Call) assign(name control.FileName, how func(control.FileName) (*facility.File, error)) (*facility.File, error) {
	f, err := how(name)
	var refusal *facility.Refusal
	if !errors.As(err, &refusal) {
		return f, err
	}
	message := " CANNOT BE ASSIGNED"
	if refusal.Missing() {
		message = " IS NOT CATALOGUED OR ASSIGNED"
	}
	return nil, &Failure{[]string{cmp.Or(name.String(), "TPF$") + message, "FAC STATUS: " + refusal.Status.String()}, refusal.Cause}
}

func needDrum(f *facility.File) error {
	if f.IsTape() {
		return fail(f.Name()+" IS NOT FASTRAND", "%s is a tape, and this command needs a file on mass storage", f.Name())
	}
	return nil
}
