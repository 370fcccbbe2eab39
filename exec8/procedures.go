package exec8

import (
	"regexp"
	"strings"

	"u1108/exec8/asm"
	"u1108/exec8/internal/control"
	"u1108/exec8/processor"
	"u1108/images/programfile"
)

// procedures obeys @PDP in,out: it files an element and the names of the procedures in it.
// They are the assembler's, or with option F FORTRAN's and with C COBOL's.
func (r *run) procedures(s *control.Statement) error {
	model, names := programfile.Item{Type: programfile.AssemblerProc}, asm.Procedures
	switch {
	case s.Options.Has('F'):
		model.Type, names = programfile.FortranProc, compilerProcedures
	case s.Options.Has('C'):
		model.Type, names = programfile.CobolProc, compilerProcedures
	}
	src, err := r.readSource(s, model, 2)
	if err != nil {
		return err
	}
	if src.filedIn == nil || src.filed.Type != model.Type {
		if err := r.fileSource(src, src.output, model); err != nil {
			return err
		}
	}
	r.finishCopy(s, src)
	return src.filedIn.PutProcedures(src.filed, names(src.cards()))
}

var procLine = regexp.MustCompile(`^([A-Z0-9$-]{1,12})\*? +PROC( |$)`)

// compilerProcedures returns the labels of the PROC lines among FORTRAN or COBOL text.
func compilerProcedures(source []processor.Card) (names []string) {
	for _, card := range source {
		if match := procLine.FindStringSubmatch(strings.ToUpper(card.Text)); match != nil {
			names = append(names, match[1])
		}
	}
	return names
}

// procedureFinder searches ASM$PF, the file of the source, TPF$ and the system library.
func (r *run) procedureFinder(sourceFile control.FileName) func(string) ([]processor.Card, bool) {
	var files []*programfile.File
	names := []control.FileName{{File: "ASM$PF"}, sourceFile, {}}
	if r.m.hasSiteLibrary() { // the standard one has no procedures
		names = append(names, systemLibrary)
	}
	for _, name := range names {
		if file, err := r.programFile(name); err == nil {
			files = append(files, file)
		}
	}
	return func(name string) (cards []processor.Card, found bool) {
		for _, file := range files {
			item, err := file.Procedure(programfile.AssemblerProc, name)
			if err != nil {
				continue
			}
			lines, err := file.Lines(item, item.Cycles().Newest)
			for i, line := range lines {
				cards = append(cards, processor.Card{Text: line, File: item.FullName(), Line: i + 1})
			}
			return cards, err == nil
		}
		return nil, false
	}
}
