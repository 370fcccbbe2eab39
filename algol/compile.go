package algol

import (
	"cmp"
	"errors"

	"u1108/algol/internal/check"
	"u1108/algol/internal/codegen"
	"u1108/algol/internal/dialect"
	"u1108/algol/internal/ir"
	"u1108/algol/internal/library"
	"u1108/algol/internal/syntax"
	"u1108/exec8/processor"
	"u1108/images/deck"
)

// maxErrors is where a compilation is given up.
const maxErrors = 200

const textLost syntax.Problem = "Program text lost"

// translation is a source as one dialect reads it.
type translation struct {
	dialect *dialect.Dialect
	options dialect.Options
	errors  *syntax.Errors
	source  *dialect.Source
	checker *check.Checker
	unit    *ir.Unit // nil if the translation was given up
}

func translate(d *dialect.Dialect, call *processor.Call, errorLimit int) *translation {
	t := &translation{dialect: d, options: optionsOf(d, call.Options), errors: &syntax.Errors{Limit: errorLimit}, source: &dialect.Source{}}
	cards := call.Source
	if !t.options.AllCols {
		var warnings []deck.Warning
		cards, warnings = deck.Program(cards, call.Bare)
		for _, w := range warnings {
			t.errors.Warn(syntax.Pos{Line: int32(w.Number), Column: int32(w.Column)}, textLost, "%s", w.Message)
		}
	}
	lines := make([]string, len(cards))
	for i, card := range cards {
		lines[i] = card.Text
	}
	t.checker = check.New(d.Rules, check.Options{Unchecked: t.options.Unchecked, Optimize: true, Library: library.Lookup}, t.errors)
	t.errors.Guard(func() {
		t.source = d.Parse(lines, call.Options, t.errors)
		t.checker.Rules = cmp.Or(t.source.Rules, d.Rules)
		t.unit = t.checker.Program(t.source.Program)
	})
	return t
}

func optionsOf(d *dialect.Dialect, letters processor.Options) dialect.Options {
	if d.Options != nil {
		return d.Options(letters)
	}
	return dialect.StandardOptions(letters)
}

// generate returns nil, and reports why, if the program exceeds the machine.
func (t *translation) generate() *codegen.Output {
	output, err := codegen.Generate(t.unit, codegen.Options{Lines: !t.options.NoLines, Listing: t.options.Code || len(t.source.Paper) > 0})
	if limit := (*codegen.Error)(nil); errors.As(err, &limit) {
		t.errors.Limit = 0
		t.errors.Add(syntax.Pos{Line: int32(limit.Line)}, syntax.CapacityExceeded, "%s", limit.Message)
	}
	return output
}

func compile(candidates []*dialect.Dialect, call *processor.Call) processor.Result {
	t := nearest(candidates, call)
	var output *codegen.Output
	if t.unit != nil && (t.errors.Count() == 0 || t.options.Accept) {
		output = t.generate()
	}
	(&listing{translation: t, call: call}).print(output)
	result := processor.Result{Errors: t.errors.Count()}
	if output != nil {
		result.Relocatable = output.Relocatable
		for _, l := range t.source.Libraries {
			result.Relocatable.AddLibrary(l)
		}
	}
	return result
}
