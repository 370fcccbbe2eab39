package sdf

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
	"u1108/images/tape"
	"u1108/images/track"
)

func file(words ...word.Word) *track.File {
	f := new(track.File)
	_ = f.WriteAt(words, 0)
	return f
}

func TestLayoutWordByWord(t *testing.T) {
	f := file()
	if err := WriteLines(f, 0, []string{"ABCDEFG  ", "", "a¬", "Z"}); err != nil {
		t.Fatal(err)
	}
	want := []word.Word{
		0o500130000000, 0o503011131350, // label, *SDFF*
		0o000200000000, 0o060710111213, 0o140505050505,
		0o000100000000, 0o050505050505,
		0o420000000001, 0o000100000000, 0o141302254040, // a and the two bytes of ¬
		0o420000000000, 0o000100000000, 0o370505050505,
		0o777777777777,
	}
	if got := f.Track(0)[:len(want)]; !slices.Equal(got, want) {
		t.Errorf("got  %v\nwant %v", got, want)
	}
}

func TestPrintFileKeepsSpacingControlAndLongLines(t *testing.T) {
	want := []Image{
		{Text: "TOP", Spacing: 0o7777},
		{Kind: PrintControl, Text: "H,,1," + strings.Repeat("X", 400)},
		{Text: strings.Repeat("é", 30_000), Spacing: 2},
		{Text: strings.Repeat("Q", 6*maxDataWords+1)},
	}
	f := file()
	w := NewWriter(f, 28, PrintFile("PR", "SYS$", "RUN", 1))
	for _, image := range want {
		if err := w.Write(image); err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	if got, err := readImages(f, 28); err != nil || !slices.Equal(got, want) {
		t.Errorf("%d images, error %v", len(got), err)
	}
}

func TestReadingWhatProgramsWrite(t *testing.T) {
	const label, one = 0o500030000000, 0o000100000000
	a, b := fieldata.Pack("A")[0], fieldata.Pack("B")[0]
	for name, c := range map[string]struct {
		words []word.Word
		want  []string
		err   error
	}{
		"never written":    {},
		"skipped image":    {words: []word.Word{label, 0o400100000000, a, one, b, word.Mask}, want: []string{"B"}},
		"deleted line":     {words: []word.Word{label, one | 1<<12, a, one, b, word.Mask}, want: []string{"B"}},
		"empty image":      {words: []word.Word{label, 0, 0o770000000000}, want: []string{""}},
		"ASCII from start": {words: []word.Word{label | 1, one, 0o141142040040, word.Mask}, want: []string{"ab"}},
		"program file":     {words: fieldata.Pack("**PF**"), err: ErrNotSDF},
		"no label":         {words: []word.Word{one, a}, err: ErrNotSDF},
		"no end":           {words: []word.Word{label, one, a}, err: ErrNotSDF},
	} {
		got, err := ReadLines(file(c.words...), 0)
		if !errors.Is(err, c.err) || err == nil && !slices.Equal(got, c.want) {
			t.Errorf("%s: got %.3q, %v", name, got, err)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add(tape.NineTrack.Frames([]word.Word{0o500030000000, 0o000100000000, 7, 0o510100000000, 7, word.Mask}))
	f.Fuzz(func(t *testing.T, data []byte) {
		words, _ := tape.NineTrack.Words(data)
		lines, err := ReadLines(file(words...), 0)
		if err != nil {
			return
		}
		copied := file()
		_ = WriteLines(copied, 0, lines)
		if again, err := ReadLines(copied, 0); err != nil || len(again) != len(lines) {
			t.Errorf("%d lines came back as %d: %v", len(lines), len(again), err)
		}
	})
}

func TestElementWithoutAKindHasItsCycles(t *testing.T) {
	got, err := ReadElement(file(0o500000000000, 0o000000020001, word.Mask))
	if want := []Image{{Added: 1, Deleted: 2}}; err != nil || !slices.Equal(got, want) {
		t.Errorf("got %v, %v", got, err)
	}
}
