package exec8

import (
	"fmt"
	"strconv"

	"u1108/cpu"
	"u1108/cpu/word"
	"u1108/exec8/internal/control"
	"u1108/exec8/internal/wordcard"
	"u1108/images/element"
	"u1108/images/programfile"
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
