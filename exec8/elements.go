package exec8

import (
	"fmt"
	"strconv"

	"u1108/cpu"
	"u1108/cpu/word"
	"u1108/exec8/asm"
	"u1108/exec8/internal/control"
	"u1108/exec8/internal/facility"
	"u1108/exec8/internal/wordcard"
	"u1108/images/element"
	"u1108/images/programfile"
	"u1108/images/sdf"
	"u1108/images/track"
)

// copyTime is the work of @ELT, @DATA and @PDP on one image.
const copyTime = 200 * cpu.Microsecond

// element obeys @ELT in,out,sentinel.
func (r *run) element(s *control.Statement) error {
	for _, kind := range []struct {
		option rune
		programfile.Type
	}{{'A', programfile.Absolute}, {'R', programfile.Relocatable}, {'O', programfile.Omnibus}} {
		if s.Options.Has(kind.option) {
			return r.binaryElement(s, kind.Type)
		}
	}
	if s.Field(1) == "" && s.Field(2) == "" && !s.Options.Has('U') {
		s.Fields = append([]control.Field{unnamed}, s.Fields[min(len(s.Fields), 1):]...)
		s.Options |= insertOption
	}
	src, err := r.readSource(s, symbolicModel("ELT"), 2)
	if err == nil {
		r.finishCopy(s, src)
	}
	return err
}

func (r *run) finishCopy(s *control.Statement, src *source) {
	r.signOn(s.Command, fmt.Sprintf(" -(%d,%d)", src.in, src.out))
	if s.Options.Has('L') || s.Options.Has('S') && s.Command == "PDP" {
		r.list(src.lines)
	}
	r.print(1, fmt.Sprintf("END %s.  IMAGE COUNT: %d", s.Command, len(src.lines)))
	r.work(cpu.Time(len(src.lines)) * copyTime)
}

// binaryElement obeys @ELT,I name,,,date,flags,preamble for an element that comes on word cards.
func (r *run) binaryElement(s *control.Statement, kind programfile.Type) error {
	words, err := r.readWordCards(s)
	if err != nil {
		return err
	}
	names, err := callNames(s, 1)
	if err != nil {
		return err
	}
	file, err := r.programFile(names[0].File)
	if err != nil {
		return err
	}
	item := r.newItem(completed(names[0], names[0]), programfile.Item{Type: kind})
	if date, err := control.Octal(string(s.Field(4)), 12); err == nil {
		item.Date = date
	}
	flags, _ := control.Octal(string(s.Field(5)), 4)
	item.Flags = programfile.Flags(flags) &^ programfile.Deleted
	r.signOn("ELT", "")
	switch kind {
	case programfile.Relocatable:
		sectors, _ := strconv.ParseUint(string(s.Field(6)), 10, 18)
		text := len(words) - int(sectors)*track.SectorWords
		if sectors == 0 || text < 0 {
			return &refusal{"PROCESSOR CALL ERROR", "the sixth field must give the sectors of the relocatable's preamble, as @PCH punches it"}
		}
		_, err = file.PutRelocatable(item, words[text:], words[:text])
		return err
	case programfile.Absolute:
		if absolute, err := element.DecodeAbsolute(words); err == nil {
			item.Detail = bankLengths(absolute)
		}
	}
	_, err = file.Put(item, words)
	return err
}

func bankLengths(a *element.Absolute) word.Word {
	return word.Halves(word.Word(a.I.Len()), word.Word(a.D.Len()))
}

func (r *run) readWordCards(s *control.Statement) (words []word.Word, err error) {
	cards, err := r.readCards(s)
	if err != nil {
		return nil, err
	}
	if !s.Options.Has('I') {
		return nil, &refusal{"PROCESSOR CALL ERROR", "options A, R and O need option I"}
	}
	for i, card := range cards {
		piece, err := wordcard.Decode(card.Text)
		if err != nil {
			return nil, fmt.Errorf("card %d of the element: %w", i+1, err)
		}
		words = append(words, piece...)
	}
	r.work(cpu.Time(len(cards)) * copyTime)
	return words, nil
}

// data obeys @DATA in,out,sentinel.
func (r *run) data(s *control.Statement) error {
	cards, err := r.readCards(s)
	if err != nil {
		return err
	}
	src, out := &source{lines: newLines(cards)}, s.Field(2)
	if tape := r.dataTape(s.Field(1)); tape != nil && s.Options.Has('I') {
		defer r.finishCopy(s, src)
		return writeDataTape(tape.Tape(), src.texts())
	}
	file, err := r.drumFile(s.Field(1))
	if err != nil {
		return err
	}
	if s.Options.Has('I') {
		out = s.Field(1)
	} else {
		old, err := sdf.ReadLines(file, 0)
		if err != nil {
			return fmt.Errorf("%s: %w", file.Name(), err)
		}
		if src.lines, err = r.correct(s, file.Name(), old, cards); err != nil {
			return err
		}
	}
	if s.Options.Has('U') && out == "" {
		if out, err = r.nextCycle(s.Field(1)); err != nil {
			return err
		}
	}
	if out != "" {
		if file, err = r.drumFile(out); err != nil {
			return err
		}
		if err := sdf.WriteLines(file, 0, src.texts()); err != nil {
			return err
		}
	} else if len(cards) > 0 && !s.Options.Has('L') {
		return &refusal{"SI: MISSING FIELD", "the cards go nowhere: give option I or U, or name a second file"}
	}
	r.finishCopy(s, src)
	return nil
}

// nextCycle assigns the F-cycle that follows a file's newest, unless the run has it already.
func (r *run) nextCycle(field control.Field) (control.Field, error) {
	name, err := field.File()
	if err != nil {
		return "", err
	}
	name.Cycle = control.Cycle{Given: true, Signed: true, N: 1}
	next := control.Field(fmt.Sprintf("%s/%s/%s.", name, name.ReadKey, name.WriteKey))
	if _, err := r.files.File(name); err == nil {
		return next, nil
	}
	if result := r.facility(&control.Statement{Command: "ASG", Options: catalogueOption, Fields: []control.Field{next}}); result.Rejected() {
		return "", &facility.Refusal{Result: result}
	}
	return next, nil
}

// procedures obeys @PDP in,out: it files an element and the names of the procedures in it.
func (r *run) procedures(s *control.Statement) error {
	if s.Options.Has('F') || s.Options.Has('C') {
		return &refusal{"PROCESSOR CALL ERROR", "FORTRAN and COBOL procedures (options F and C) are not implemented, as this system has neither compiler"}
	}
	src, err := r.readSource(s, programfile.Item{Type: programfile.AssemblerProc}, 2)
	if err != nil {
		return err
	}
	if src.filedIn == nil || src.filed.Type != programfile.AssemblerProc {
		if err := r.fileSource(src, src.output, programfile.Item{Type: programfile.AssemblerProc}); err != nil {
			return err
		}
	}
	r.finishCopy(s, src)
	return src.filedIn.PutProcedures(src.filed, asm.Procedures(src.cards()))
}
