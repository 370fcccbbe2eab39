package exec8

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"u1108/exec8/internal/control"
	"u1108/exec8/internal/correction"
	"u1108/exec8/processor"
	"u1108/images/programfile"
)

// unnamed is the element that receives output for which no name is given.
const unnamed = "NAME$"

// source is the input of a system processor:
//
//	@NAME,options source-in,output,source-out
type source struct {
	lines   []correction.Line
	in, out int // the cycles read and written
	inFile  control.FileName
	output  control.ElementName // where the relocatable or the absolute goes
	filed   programfile.Item    // the symbolic element that was written, if any
	filedIn *programfile.File
}

func (src *source) cards() []processor.Card {
	cards := make([]processor.Card, len(src.lines))
	for i, line := range src.lines {
		cards[i] = line.Card
	}
	return cards
}

func (src *source) texts() []string {
	texts := make([]string, len(src.lines))
	for i, line := range src.lines {
		texts[i] = line.Text
	}
	return texts
}

// symbolicText is one cycle of a symbolic element.
type symbolicText struct {
	file  *programfile.File
	item  programfile.Item
	cycle int
	lines []string
}

func (r *run) programFile(name control.FileName) (*programfile.File, error) {
	file, err := r.files.File(name)
	if err != nil {
		return nil, err
	}
	pf, err := programfile.Open(file)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", file.Name(), err)
	}
	return pf, nil
}

func (r *run) symbolic(name control.ElementName) (text symbolicText, err error) {
	if text.file, err = r.programFile(name.File); err != nil {
		return text, err
	}
	text.item, err = text.file.Find(name.Element, name.Version, programfile.Symbolic)
	if errors.Is(err, programfile.ErrNotFound) {
		file := cmp.Or(name.File.String(), "TPF$")
		name.File, name.Cycle = control.FileName{}, control.Cycle{}
		return text, &refusal{"SI: ELEMENT NOT FOUND", fmt.Sprintf("%s has no symbolic element %s", file, name)}
	}
	if err != nil {
		return text, err
	}
	if text.cycle, err = text.item.Cycle(name.Cycle.String()); err != nil {
		return text, &refusal{"SI: CYCLE NONEXISTANT OR IN ERROR", err.Error()}
	}
	text.lines, err = text.file.Lines(text.item, text.cycle)
	return text, err
}

// callNames reads the first n fields of a processor call as element names.
func callNames(s *control.Statement, n int) ([]control.ElementName, error) {
	names := make([]control.ElementName, n)
	for i := range names {
		var err error
		if names[i], err = s.Element(i + 1); err != nil {
			return nil, &refusal{"PROCESSOR CALL ERROR", err.Error()}
		}
	}
	return names, nil
}

// completed gives a name that lacks an element the element of another.
func completed(name, like control.ElementName) control.ElementName {
	switch {
	case name.Element != "":
		return name
	case name.File.File != "":
		like.File = name.File
	}
	like.Element = cmp.Or(like.Element, unnamed)
	return like
}

// readSource gets a processor's input from the cards or from an element, applies
// any corrections, and files the result as the call asks, in an element like
// model. The source output is named by field outField, the last of the names.
func (r *run) readSource(s *control.Statement, model programfile.Item, outField int) (*source, error) {
	cards, err := r.readCards(s)
	if err != nil {
		return nil, err
	}
	names, err := callNames(s, outField)
	if err != nil {
		return nil, err
	}
	r.condition.SetOutcome(0)
	in, out := names[0], names[outField-1]
	src := &source{inFile: in.File, output: completed(names[1], in)}
	switch insert := s.Options.Has('I'); {
	case in.Element == "" && (s.Options.Has('U') || in.File.File != "" && !insert):
		return nil, &refusal{"SI: MISSING FIELD", "the first field must name the element to be read"}
	case insert && s.Options.Has('U'):
		return nil, &refusal{"PROCESSOR CALL ERROR", "option I makes a new element and U updates an old one; give only one"}
	case insert || in.Element == "":
		src.lines = newLines(cards)
		if s.Field(1) != "" {
			err = r.fileSource(src, completed(in, in), model)
		}
	default:
		err = r.correctElement(s, src, in, cards)
	}
	if err == nil && s.Field(outField) != "" {
		err = r.fileSource(src, completed(out, in), model)
	}
	return src, err
}

func newLines(cards []processor.Card) []correction.Line {
	lines := make([]correction.Line, len(cards))
	for i, card := range cards {
		lines[i].Card = card
	}
	return lines
}

func (r *run) correctElement(s *control.Statement, src *source, name control.ElementName, cards []processor.Card) error {
	old, err := r.symbolic(name)
	var missing *refusal
	if errors.As(err, &missing) && len(cards) > 0 && !s.Options.Has('U') && old.item.Name == "" {
		missing.cause += "; give option I if the source follows on cards"
	}
	if err != nil {
		return err
	}
	src.in, src.out = old.cycle, old.cycle
	if src.lines, err = r.correct(s, name.String(), old.lines, cards); err != nil || !s.Options.Has('U') {
		return err
	}
	lines := make([]programfile.Line, len(src.lines))
	for i, line := range src.lines {
		if lines[i].Text = line.Text; old.cycle == old.item.Cycles().Newest {
			lines[i].Old = line.Old
		}
	}
	src.filed, err = old.file.Update(old.item, lines, programfile.Stamp(r.m.Now()))
	src.filedIn, src.out = old.file, src.filed.Cycles().Newest
	return err
}

// correct applies correction cards to the lines of what has a name.
func (r *run) correct(s *control.Statement, name string, old []string, cards []processor.Card) ([]correction.Line, error) {
	if s.Options.Has('W') {
		for _, card := range cards {
			r.print(1, "          "+card.Text)
		}
	}
	lines, err := correction.Apply(old, cards)
	if err != nil {
		return nil, &refusal{"LINE NUMBER SEQUENCE ERRORS", err.Error()}
	}
	for i, line := range lines {
		if line.Old > 0 {
			lines[i].File, lines[i].Line = name, line.Old
		}
	}
	return lines, nil
}

func (r *run) fileSource(src *source, name control.ElementName, model programfile.Item) (err error) {
	if src.filedIn, err = r.programFile(name.File); err == nil {
		src.filed, err = src.filedIn.PutLines(r.newItem(name, model), src.texts())
		src.out = 0
	}
	return err
}

// newItem returns model with a name and the present date.
func (r *run) newItem(name control.ElementName, model programfile.Item) programfile.Item {
	model.Name, model.Version, model.Date = name.Element, name.Version, programfile.Stamp(r.m.Now())
	return model
}

// symbolicModel describes the symbolic elements that a processor makes.
func symbolicModel(processor string) programfile.Item {
	return programfile.Item{Type: programfile.Symbolic, Subtype: max(slices.Index(programfile.Subtypes, processor), 0)}
}

func (r *run) signOn(processor, detail string) {
	r.print(1, fmt.Sprintf("%s %s %s%s", processor, level, r.m.Now().Format("01/02-15:04"), detail))
}

// list prints numbered lines, and marks what corrections have changed.
func (r *run) list(lines []correction.Line) {
	corrected := slices.ContainsFunc(lines, func(l correction.Line) bool { return l.Old > 0 })
	for i, line := range lines {
		mark := ""
		if corrected && line.Old == 0 {
			mark = "  *NEW"
		}
		if line.Removed > 0 {
			mark += fmt.Sprintf("  **-%d", line.Removed)
		}
		r.print(1, fmt.Sprintf("%6d.   %-80s%s", i+1, line.Text, mark))
	}
}
