package exec8

import (
	"fmt"
	"runtime"

	"u1108/cpu"
	"u1108/exec8/asm"
	"u1108/exec8/internal/control"
	"u1108/exec8/processor"
	"u1108/images/element"
	"u1108/images/programfile"
)

// cardTime is the modelled time of translating a card, since the translators run on the host.
const cardTime = 3 * cpu.Millisecond

var (
	insertOption    = processor.Letters("I")
	catalogueOption = processor.Letters("C")

	systemLibrary    = control.FileName{Qualifier: "SYS$", Starred: true, File: "RLIB$"}
	systemProcessors = control.FileName{Qualifier: "SYS$", Starred: true, File: "LIB$"}
)

// callProcessor obeys a statement that is not the Exec's own. It calls a
// language processor, or else the absolute element of that name.
func (r *run) callProcessor(s *control.Statement) error {
	if s.Command == "ASM" {
		return r.translate(s, asm.Assemble, "ASM")
	}
	if language := r.m.config.Languages[s.Command]; language != nil {
		return r.translate(s, language, "ALG")
	}
	return r.executeProcessor(s)
}

func (r *run) translate(s *control.Statement, language processor.Language, subtype string) error {
	src, err := r.readSource(s, symbolicModel(subtype), 3)
	if err != nil {
		return err
	}
	file, err := r.programFile(src.output.File)
	if err != nil {
		return err
	}
	result, err := contained(language, &processor.Call{
		Command: s.Command, Options: s.Options, Element: src.output.Element, Cycle: src.out,
		Source: src.cards(), Bare: r.bare != nil, Now: r.m.Now(),
		Print: r.print, Report: r.report, Procedure: r.procedureFinder(src.inFile),
	})
	if err != nil {
		return err
	}
	r.work(cpu.Time(len(src.lines)) * cardTime)
	if r.m.tracer != nil {
		r.translated[src.output.Element] = src.texts()
	}
	switch {
	case result.Relocatable != nil:
		if err := r.fileRelocatable(file, src.output, relocatableFlags(s, result.Errors), result.Relocatable); err != nil {
			return err
		}
		if r.untranslated == src.output.Element {
			r.untranslated = ""
		}
	case result.Errors > 0:
		r.untranslated = src.output.Element
	}
	return r.judge(s, result.Errors)
}

func (r *run) fileRelocatable(file *programfile.File, name control.ElementName, flags programfile.Flags, e *element.Relocatable) error {
	text, preamble := e.Encode()
	_, err := file.PutRelocatable(r.newItem(name, programfile.Item{Type: programfile.Relocatable, Flags: flags}), preamble, text)
	return err
}

// relocatableFlags marks errors, and the partial-word mode that option F or T of @ASM asks for.
func relocatableFlags(s *control.Statement, errors int) (flags programfile.Flags) {
	if errors > 0 {
		flags = programfile.InError
	}
	switch {
	case s.Command == "ASM" && s.Options.Has('F'):
		flags |= programfile.QuarterWord
	case s.Command == "ASM" && s.Options.Has('T'):
		flags |= programfile.ThirdWord
	}
	return flags
}

// judge fails the run for a processor's errors, unless option A accepts them.
// The run goes on, so that later steps show their errors too, unless option X is given.
func (r *run) judge(s *control.Statement, errors int) error {
	if errors == 0 || s.Options.Has('A') {
		return nil
	}
	if r.failed = r.terminal == nil; s.Options.Has('X') || r.bare != nil {
		return errReported
	}
	return nil
}

// contained keeps a defect in a processor from taking the other runs down with it.
func contained[Call, Result any](process func(Call) Result, call Call) (result Result, err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case runtime.Error, string:
			err = &refusal{"PROCESSOR ERROR", fmt.Sprintf("this is a defect in u1108, not in the deck: %v", cause)}
		default:
			panic(cause)
		}
	}()
	return process(call), nil
}
