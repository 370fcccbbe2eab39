package programfile

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"u1108/cpu/fieldata"
	"u1108/cpu/word"
	"u1108/images/tape"
	"u1108/images/track"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func empty() (*File, *track.File) {
	m := new(track.File)
	return must(Open(m)), m
}

func TestLayoutWordByWord(t *testing.T) {
	f, m := empty()
	date := Stamp(time.Date(1972, 3, 4, 14, 56, 48, 0, time.UTC))
	must(f.PutLines(Item{Name: "A", Subtype: 2, Date: date}, []string{"X"}))
	must(f.PutRelocatable(Item{Name: "A"}, make([]word.Word, 3), make([]word.Word, 29)))
	must(f.Put(Item{Name: "A", Version: "V", Type: Absolute}, make([]word.Word, 28)))
	const sum = 0o060505050505 + 0o050505050505
	for address, want := range map[int]word.Word{
		0: 0o505025135050, 1: 1792 + 1 + 3 + 1, 3: 1, 4: 170 << 18, 5: 0o021312000000, 19: 3,
		28 + sum%139: 1 << (18 * (sum / 139 % 2)),
		167:          10<<18 | 3,
		170:          3 << 18, 171: 0o000001000002, 174: 0o000500000001, 175: 0o020000000001, 176: 1792, 177: 0o151060030410,
		181: 0o000005000000, 184: 1795, 185: 0o000001000002, 186: 1793,
		1792 * 28: 0o500130000000,
	} {
		if got := m.Track(address / track.Words)[address%track.Words]; got != want {
			t.Errorf("word %d is %v, want %v", address, got, want)
		}
	}
}

// A program that follows the links must reach every element.
func TestLinksReachEveryItem(t *testing.T) {
	f, _ := empty()
	random := rand.New(rand.NewPCG(1, 8))
	const items = 400
	for range items {
		must(f.Insert(Item{Name: fmt.Sprint("E", random.IntN(200)), Version: []string{"", "V"}[random.IntN(2)], Type: Type(5 + random.IntN(2))}))
	}
	_, table, _ := f.elements()
	reached := 0
	var follow func(n int)
	follow = func(n int) {
		if n != 0 {
			reached++
			item := table.element(n)
			follow(item.hashLink)
			follow(item.versionLink)
			follow(item.typeLink)
		}
	}
	for _, w := range table.words[:hashWords] {
		follow(int(w.H1()))
		follow(int(w.H2()))
	}
	if reached != items {
		t.Errorf("the links reach %d items of %d", reached, items)
	}
}

func TestReplaceDeleteAndSearch(t *testing.T) {
	f, _ := empty()
	must(f.Put(Item{Name: "P", Type: Absolute}, []word.Word{1}))
	other := must(f.Put(Item{Name: "Q", Type: Absolute}, []word.Word{2}))
	must(f.Put(Item{Name: "P", Type: Absolute}, []word.Word{3}))
	newest := must(f.Search(Item{Type: Absolute}))
	if text := must(f.Text(newest)); newest.Name != "P" || text[0] != 3 || len(must(f.Items())) != 2 {
		t.Errorf("newest is %s holding %v", newest.Name, text[0])
	}
	if err := f.Delete(other); err != nil {
		t.Fatal(err)
	}
	if _, err := f.Find("Q", "", Absolute); !errors.Is(err, ErrNotFound) {
		t.Errorf("a deleted element gives %v", err)
	}
	if got := must(f.Search(Item{Name: "Q", Type: Absolute, Flags: Deleted})); got.Sequence != 2 {
		t.Errorf("the deleted element is number %d", got.Sequence)
	}
}

// Random edits run past the highest cycle number, and every cycle held must read back.
func TestCyclesKeepTheirText(t *testing.T) {
	f, _ := empty()
	random := rand.New(rand.NewPCG(11, 8))
	history := [][]string{{"ONE", "two", "THREE"}}
	item := must(f.PutLines(Item{Name: "S"}, history[0]))
	for cycle := 1; cycle < 80; cycle++ {
		var lines []Line
		var text []string
		for n, old := range history[cycle-1] {
			if random.IntN(4) > 0 {
				lines = append(lines, Line{old, n + 1})
			}
			if random.IntN(4) == 0 {
				lines = append(lines, Line{Text: fmt.Sprint("NEW ", cycle, n)})
			}
		}
		lines = append(lines, Line{Text: fmt.Sprint("LAST ", cycle)})
		for _, line := range lines {
			text = append(text, line.Text)
		}
		history = append(history, text)
		item = must(f.Update(item, lines, 0))
		for back := range min(cycle+1, defaultCycleLimit) {
			got := must(f.Lines(item, must(item.Cycle(fmt.Sprint("-", back)))))
			if want := history[cycle-back]; !slices.Equal(got, want) {
				t.Fatalf("after update %d, cycle -%d is %q, want %q", cycle, back, got, want)
			}
		}
	}
	if _, err := item.Cycle("-5"); err == nil {
		t.Error("a sixth cycle is held")
	}
}

func TestProceduresAndEntryPoints(t *testing.T) {
	f, _ := empty()
	procs := must(f.PutLines(Item{Name: "PROCS", Type: AssemblerProc}, []string{". NOTE", "SAVE* PROC", " END"}))
	if err := f.PutProcedures(procs, []string{"SAVE"}); err != nil {
		t.Fatal(err)
	}
	if err := f.Rename(procs, Item{Name: "MINE"}); err != nil {
		t.Fatal(err)
	}
	if got, want := must(f.Procedures(AssemblerProc)), []Entry{{"SAVE", 2, 4}}; !slices.Equal(got, want) {
		t.Errorf("procedures %v, want %v", got, want)
	}
	preamble := append([]word.Word{0, 0, 4<<18 | 1, 0}, fieldata.PackFixed("SINE", 4)...)
	must(f.PutRelocatable(Item{Name: "MATH"}, preamble, nil))
	if err := f.Prep(); err != nil {
		t.Fatal(err)
	}
	if got, want := must(f.EntryPoints()), []Entry{{"SINE", 3, 0}}; !slices.Equal(got, want) {
		t.Errorf("entry points %v, want %v", got, want)
	}
	if must(f.PutRelocatable(Item{Name: "MORE"}, nil, nil)); must(f.EntryPoints()) != nil {
		t.Error("a new relocatable left the entry point table standing")
	}
}

func TestFullTable(t *testing.T) {
	f, m := empty()
	must(f.Insert(Item{Name: "A", Type: Omnibus}))
	_ = m.WriteAt([]word.Word{halves(ItemWords, 5000)}, 167)
	if _, err := f.Insert(Item{Name: "B", Type: Omnibus}); !errors.Is(err, ErrTableFull) {
		t.Errorf("element 5001 gives %v", err)
	}
}

// FuzzDamagedFile overwrites the start of a sound file. Errors are expected, and panics are not.
func FuzzDamagedFile(f *testing.F) {
	f.Add(uint16(167), []byte{0xff, 0xff, 0xff, 0xff, 0xff})
	f.Add(uint16(174), []byte{0x7f, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff})
	f.Fuzz(func(t *testing.T, at uint16, data []byte) {
		file, m := empty()
		must(file.PutLines(Item{Name: "A"}, []string{"X"}))
		words, _ := tape.NineTrack.Words(data)
		_ = m.WriteAt(words, int(at%200))
		items, _ := file.Items()
		for _, item := range items[:min(len(items), 3)] {
			_, _ = file.Extract(item)
			_, _ = file.Update(item, nil, 0)
			if item.Kind() == "" {
				t.Error("an item has no kind")
			}
		}
		_ = file.Prep()
	})
}
