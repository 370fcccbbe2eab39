package exec8

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"u1108/cpu/word"
	"u1108/exec8/internal/control"
	"u1108/images/element"
	"u1108/images/programfile"
)

// absolute is an absolute element that has been read from its file.
type absolute struct {
	*element.Absolute
	item programfile.Item
	file string // its name, without the qualifier
	text []word.Word
}

func (r *run) readAbsolute(fileName control.FileName, file *programfile.File, item programfile.Item) (*absolute, error) {
	text, err := file.Text(item)
	if err != nil {
		return nil, err
	}
	decoded, err := element.DecodeAbsolute(text)
	if err != nil {
		return nil, &refusal{"PROGRAM NOT LOADED", fmt.Sprintf("%s: %v", item.FullName(), err)}
	}
	return &absolute{decoded, item, cmp.Or(fileName.File, "TPF$"), text}, nil
}

// findAbsolute returns nil and no error if the file has no such element.
func (r *run) findAbsolute(name control.ElementName) (*absolute, error) {
	file, err := r.programFile(name.File)
	if err != nil {
		return nil, err
	}
	item, err := file.Find(name.Element, name.Version, programfile.Absolute)
	if name.Element == "" {
		item, err = file.NewestAbsolute()
	}
	switch {
	case errors.Is(err, programfile.ErrNotFound):
		return nil, nil
	case err != nil:
		return nil, err
	}
	return r.readAbsolute(name.File, file, item)
}

// execute obeys @XQT. It collects the program first if there is no absolute,
// or if no name is given and a relocatable is newer than the newest absolute.
func (r *run) execute(s *control.Statement) error {
	name, err := s.Element(1)
	if err != nil {
		return err
	}
	if r.untranslated == name.Element || name.Element == "" {
		if err := r.checkTranslated(); err != nil {
			return err
		}
	}
	program, err := r.findAbsolute(name)
	if err != nil {
		return err
	}
	relocatable, err := r.newestRelocatable(name)
	switch {
	case err != nil:
		return err
	case program == nil && relocatable == 0:
		what := "absolute or relocatable element"
		if name.Element != "" {
			what += " " + control.ElementName{Element: name.Element, Version: name.Version}.String()
		}
		return &refusal{"PROGRAM NOT FOUND", fmt.Sprintf("%s has no %s", cmp.Or(name.File.String(), "TPF$"), what)}
	case program == nil, s.Field(1) == "" && relocatable > program.item.Sequence:
		if program, err = r.collectImplicitly(s.Field(1)); err != nil {
			return err
		}
	}
	return r.runProgram(program, s.Options, nil)
}

// newestRelocatable returns the sequence number of the newest relocatable that fits a name, or 0.
func (r *run) newestRelocatable(name control.ElementName) (sequence int, err error) {
	file, err := r.programFile(name.File)
	if err != nil {
		return 0, err
	}
	items, err := file.Items()
	for _, item := range items {
		if item.Type == programfile.Relocatable && (name.Element == "" || item.Is(name.Element, name.Version, item.Type)) {
			sequence = item.Sequence
		}
	}
	return sequence, err
}

// executeProcessor runs the absolute that a command names. One without a file
// is looked for in SYS$*LIB$ and then in TPF$.
func (r *run) executeProcessor(s *control.Statement) error {
	if strings.HasPrefix(s.Command, "@") {
		return &refusal{"CONTROL STATEMENT SYNTAX ERROR", "@@ statements can only be typed at a terminal"}
	}
	name, err := control.Field(s.Command).Element()
	if err != nil {
		return &refusal{"PROCESSOR CALL ERROR", err.Error()}
	}
	var program *absolute
	if name.File.File == "" {
		inLibrary := name
		inLibrary.File = systemProcessors
		program, _ = r.findAbsolute(inLibrary) // most sites have no such file
	}
	if program == nil {
		if program, err = r.findAbsolute(name); err != nil {
			return err
		}
	}
	if program == nil {
		return &refusal{"PROGRAM NOT FOUND", r.unknownProcessor(name)}
	}
	return r.runProgram(program, s.Options, s.Infor())
}

// absentProcessors were on period systems and are not on this one.
var absentProcessors = map[string]string{
	"FOR": "FORTRAN V", "RFOR": "Reentrant FORTRAN", "FTN": "ASCII FORTRAN", "COB": "COBOL", "ACOB": "ASCII COBOL",
	"NUALG": "NU ALGOL (try @ALG)", "BASIC": "BASIC", "ED": "the text editor", "MASM": "the Meta-Assembler (try @ASM)",
	"SSG": "the symbolic stream generator",
}

func (r *run) unknownProcessor(name control.ElementName) string {
	if name.File.File != "" {
		return fmt.Sprintf("%s has no absolute element %s", name.File, name.Element)
	}
	if what, known := absentProcessors[name.Element]; known {
		return fmt.Sprintf("@%s is not implemented: this system lacks %s", name, what)
	}
	return fmt.Sprintf("@%s is no control statement, and neither SYS$*LIB$ nor TPF$ has an absolute element of that name", name)
}
