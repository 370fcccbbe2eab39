package algol_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/diff"
	"github.com/rogpeppe/go-internal/txtar"

	"u1108/algol"
	"u1108/exec8"
	"u1108/exec8/processor"
)

// outcome is what a run shows.
type outcome struct {
	printed     string
	diagnostics []processor.Diagnostic
	failed      bool
	stats       exec8.Stats
}

func cardsOf(text string) (cards []processor.Card) {
	for line := range strings.Lines(text) {
		cards = append(cards, processor.Card{Text: strings.TrimSuffix(line, "\n"), Line: len(cards) + 1})
	}
	return cards
}

// run compiles and executes a bare source. An empty dialect is to be detected.
func run(t testing.TB, dialect, source, data string) outcome {
	t.Helper()
	bare, err := algol.Identify(dialect, cardsOf(source))
	if err != nil {
		t.Fatal(err)
	}
	cards := append(bare.Data, cardsOf(data)...)
	return submit(t, 1, exec8.Job{Cards: bare.Program, Bare: &exec8.Bare{Command: bare.Command, Data: func() (card processor.Card, ok bool) {
		if ok = len(cards) > 0; ok {
			card, cards = cards[0], cards[1:]
		}
		return card, ok
	}}})
}

func submit(t testing.TB, cpus int, job exec8.Job) (o outcome) {
	t.Helper()
	var printed strings.Builder
	m, err := exec8.New(exec8.Config{
		CPUs:      cpus,
		Start:     time.Date(1970, 1, 2, 3, 4, 5, 0, time.UTC),
		Languages: algol.Processors(),
		Library:   algol.Library,
		Printer: func(line exec8.Line) {
			if line.NewPage {
				printed.WriteString("(new page)\n")
			} else if line.Advance == 0 {
				printed.WriteString("(overprint)\n")
			}
			printed.WriteString(strings.Repeat("\n", max(0, line.Advance-1)) + strings.TrimRight(line.Text, " ") + "\n")
		},
		Punch:    func(_ int, card string) { printed.WriteString("(punched) " + strings.TrimRight(card, " ") + "\n") },
		Report:   func(d processor.Diagnostic) { o.diagnostics = append(o.diagnostics, d) },
		Finished: func(end exec8.Outcome) { o.failed = o.failed || end.Failed },
	})
	if err != nil {
		t.Fatal(err)
	}
	for number := m.Submit(job); !m.JobDone(number); m.Run(10 * time.Second) {
		if m.Stats().ProgramTime > 10*time.Minute || m.Elapsed() > 24*time.Hour {
			t.Fatalf("the run does not end; it has printed\n%s", printed.String())
		}
	}
	o.printed, o.stats = printed.String(), m.Stats()
	if err := m.Close(); err != nil {
		t.Fatal(err)
	}
	return o
}

var marker = regexp.MustCompile(`«[^»]*»`)

// unmark takes the «expected diagnostics» out of a source, and returns them as "line:column: start of message".
func unmark(source string) (string, []string) {
	var expected []string
	lines := strings.Split(source, "\n")
	for i := range lines {
		for at := marker.FindStringIndex(lines[i]); at != nil; at = marker.FindStringIndex(lines[i]) {
			before, message := lines[i][:at[0]], strings.Trim(lines[i][at[0]:at[1]], "«»")
			expected = append(expected, fmt.Sprintf("%d:%d: %s", i+1, len([]rune(before))+1, message))
			lines[i] = before + lines[i][at[1]:]
		}
	}
	return strings.Join(lines, "\n"), expected
}

// TestPrograms runs testdata/DIALECT/*.txtar, as testdata/README.md describes.
func TestPrograms(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*/*.txtar")
	if len(paths) == 0 {
		t.Fatal("no programs")
	}
	for _, path := range paths {
		dialect := filepath.Base(filepath.Dir(path))
		t.Run(dialect+"/"+strings.TrimSuffix(filepath.Base(path), ".txtar"), func(t *testing.T) {
			t.Parallel()
			archive, err := txtar.ParseFile(path)
			if err != nil {
				t.Fatal(err)
			}
			for _, file := range slices.Clone(archive.Files) {
				if name, ok := strings.CutSuffix(file.Name, ".alg"); ok {
					t.Run(name, func(t *testing.T) { runCase(t, dialect, name, archive) })
				}
			}
			if os.Getenv("UPDATE") != "" {
				if err := os.WriteFile(path, txtar.Format(archive), 0o666); err != nil {
					t.Fatal(err)
				}
			}
		})
	}
}

func runCase(t *testing.T, dialect, name string, archive *txtar.Archive) {
	find := func(suffix string) *txtar.File {
		if i := slices.IndexFunc(archive.Files, func(f txtar.File) bool { return f.Name == name+suffix }); i >= 0 {
			return &archive.Files[i]
		}
		return &txtar.File{}
	}
	source, expected := unmark(string(find(".alg").Data))
	o := run(t, dialect, source, string(find(".data").Data))

	var reported []string
	for _, d := range o.diagnostics {
		if d.Number > 0 {
			reported = append(reported, fmt.Sprintf("%d:%d: %s", d.Number, d.Column, d.Message))
		}
	}
	if !slices.EqualFunc(reported, expected, strings.HasPrefix) {
		t.Fatalf("diagnostics:\n%s\nwant:\n%s", strings.Join(reported, "\n"), strings.Join(expected, "\n"))
	}
	want := find(".out")
	if mustFail := want.Name == ""; mustFail != o.failed {
		t.Errorf("failed = %v; it printed\n%s", o.failed, o.printed)
	} else if mustFail {
		want = find(".fault")
	}
	switch {
	case want.Name == "" && expected == nil:
		t.Error("the case expects nothing")
	case os.Getenv("UPDATE") != "" && !t.Failed():
		want.Data = []byte(o.printed)
	case string(want.Data) != o.printed:
		t.Errorf("%s", diff.Diff("want", want.Data, "got", []byte(o.printed)))
	}
}
