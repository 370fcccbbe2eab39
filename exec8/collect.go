package exec8

import (
	"cmp"

	"u1108/cpu"
	"u1108/cpu/word"
	"u1108/exec8/internal/collector"
	"u1108/exec8/internal/control"
	"u1108/exec8/processor"
	"u1108/images/programfile"
)

// collectTime is modelled, since the collector runs on the host.
const collectTime = 100 * cpu.Millisecond

// collect obeys @MAP.
func (r *run) collect(s *control.Statement) error {
	src, err := r.readSource(s, symbolicModel("MAP"), 3)
	if err != nil {
		return err
	}
	errors, err := r.collectInto(src.output, s.Options, src.cards())
	if err != nil {
		return err
	}
	return r.judge(s, errors)
}

func (r *run) collectImplicitly(main control.Field) (*absolute, error) {
	var directives []processor.Card
	if main != "" {
		directives = append(directives, processor.Card{Text: " IN " + string(main)})
	}
	name := control.ElementName{Element: unnamed}
	errors, err := r.collectInto(name, processor.Letters("N"), directives)
	if err != nil || errors > 0 {
		return nil, cmp.Or(err, errReported)
	}
	return r.findAbsolute(name)
}

// collectInto makes an element, and returns the number of errors that it has.
func (r *run) collectInto(name control.ElementName, options processor.Options, directives []processor.Card) (errors int, err error) {
	if err := r.checkTranslated(); err != nil {
		return 0, err
	}
	file, err := r.programFile(name.File)
	if err != nil {
		return 0, err
	}
	result, err := contained(collector.Collect, &collector.Call{
		Options: options, Source: directives, Now: r.m.Now(),
		Print: r.print, Report: r.reportCollection, File: r.relocatables, System: r.m.config.Library, SiteLibrary: r.m.hasSiteLibrary(),
	})
	if r.work(collectTime); err != nil || result.Absolute == nil && result.Relocatable == nil {
		return result.Errors, cmp.Or(err, errReported)
	}
	if result.Relocatable != nil {
		return result.Errors, r.fileRelocatable(file, name, result.Flags, result.Relocatable)
	}
	item := r.newItem(name, programfile.Item{Type: programfile.Absolute, Flags: result.Flags, Detail: bankLengths(result.Absolute)})
	_, err = file.Put(item, result.Absolute.Encode())
	return result.Errors, err
}

// checkTranslated keeps an older version of a program from being run in place of one that failed.
func (r *run) checkTranslated() error {
	name := r.untranslated
	if r.untranslated = ""; name == "" {
		return nil
	}
	return &refusal{"NOT COLLECTED OR EXECUTED", "the translation of " + name + " had errors"}
}

func (r *run) reportCollection(d processor.Diagnostic) {
	if d.Card == (processor.Card{}) {
		d.Card, d.Column = r.statement.Card, 0
	}
	r.report(d)
}

// relocatables gives the collector those of a file.
func (r *run) relocatables(name string) (elements []collector.Element, err error) {
	fileName, err := control.Field(name).File()
	if err != nil {
		return nil, err
	}
	file, err := r.programFile(fileName)
	if err != nil {
		return nil, err
	}
	items, err := file.Items()
	for _, item := range items {
		if item.Type == programfile.Relocatable {
			elements = append(elements, collector.Element{
				Name: item.Name, Version: item.Version, Flags: item.Flags,
				Preamble: func() ([]word.Word, error) { return file.Preamble(item) },
				Text:     func() ([]word.Word, error) { return file.Text(item) },
			})
		}
	}
	return elements, err
}
