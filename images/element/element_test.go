package element

import (
	"errors"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"u1108/cpu/word"
)

func small() *Relocatable {
	return &Relocatable{
		Lengths:   []int{1, 3},
		Externals: []string{"EXIT$"},
		Entries:   []Symbol{{"GO", 1, 0}, {"TEN", NoCounter, 10}},
		Text: []Text{
			{Location{1, 0}, 0o100000000000, []Fixup{{Left: 15}}},
			{Location{1, 1}, 0o742000177776, []Fixup{{Left: 15, Index: 1}}},
			{Location{1, 2}, 0o724400000000, []Fixup{{Left: 15, External: true}}},
			{Location{0, 0}, 5, nil},
		},
		Start: &Location{1, 0},
	}
}

func TestRelocatableLayout(t *testing.T) {
	text, preamble := small().Encode()
	wantText := []word.Word{
		// 3 words under counter 1; u + counter 0; negative u + own counter; u + external 0.
		0b10_0000000000000000_000000011_01_1_000_0_11, 0b0000000000_0_1_111_0_00_0_1_000_0_10_0000000000, 0,
		0o400000001000, 0, 0, 0, 0, 0, 5, 0o724400000000, 0o742000177776, 0o100000000000, 0o060600000000,
		0o600000000200, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0o060700000000,
	}
	if !slices.Equal(text, wantText) {
		t.Errorf("the text is\n%v, want\n%v", text, wantText)
	}
	wantPreamble := []word.Word{
		0o4000002, 0o6000001, 0o10000002, 0o20000000, 1, 3, 0o123516314705, 0o050505050505,
		0o142405050505, 0o050505050505, 0o1000000, 0, 0o311223050505, 0o050505050505, 0o1000000000, 10,
	}
	if !slices.Equal(preamble[:len(wantPreamble)], wantPreamble) || len(preamble) != sectorWords {
		t.Errorf("the preamble is %v", preamble)
	}
}

func randomRelocatable(rng *rand.Rand) *Relocatable {
	r := &Relocatable{
		Lengths:   slices.Repeat([]int{0o777777}, 2+rng.IntN(5)),
		Externals: slices.Repeat([]string{"TWELVE$CHARS"}, 1+rng.IntN(2)*1500),
		Groups:    []Group{{"BLOCK", NamedCommon, []int{1}}},
		LowestD:   rng.IntN(0o200000),
		Symbols:   []Symbol{{"aLongLowerCaseName", 1, 7}, {"N", NoCounter, word.Mask}},
		Lines:     []Line{{Location{1, 2}, 300000}},
		Frames:    []Frame{{"p", 1, Range{2, 30}, []Variable{{"x", Double, 4, Range{8, 21}}}}},
	}
	fields := append([]bitRange{uField, {35, 0}, {29, 24}}, shortFields...)
	var at Location
	for range 1 + rng.IntN(60) {
		if at.Offset++; rng.IntN(6) == 0 {
			at = Location{rng.IntN(len(r.Lengths)), rng.IntN(0o777000)}
		}
		t := Text{Location: at, Word: word.Word(rng.Uint64()) & word.Mask}
		for range rng.IntN(2) * rng.IntN(MaxFixups+1) {
			field := fields[rng.IntN(len(fields))]
			f := Fixup{Left: field.left, Right: field.right, Index: rng.IntN(len(r.Lengths)), Subtract: rng.IntN(2) == 0}
			if rng.IntN(2) == 0 {
				f.External, f.Index = true, rng.IntN(len(r.Externals))
			}
			t.Fixups = append(t.Fixups, f)
		}
		r.Text = append(r.Text, t)
	}
	return r
}

func TestRelocatablesSurviveStorage(t *testing.T) {
	rng := rand.New(rand.NewPCG(11, 8))
	for range 200 {
		want := randomRelocatable(rng)
		if got, err := DecodeRelocatable(want.Encode()); err != nil || !reflect.DeepEqual(got, want) {
			t.Fatalf("%v\ngot  %+v\nwant %+v", err, got.Text, want.Text)
		}
	}
}

func TestRubbishAfterTheTextIsIgnored(t *testing.T) {
	r := small()
	r.Start = nil
	text, preamble := r.Encode()
	copy(text[blockWords:], slices.Repeat([]word.Word{0o400000001000}, blockWords))
	if got, err := DecodeRelocatable(text, preamble); err != nil || !reflect.DeepEqual(got, r) {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestDamagedRelocatables(t *testing.T) {
	for want, damage := range map[string]func(text, preamble []word.Word){
		"no preamble":       func(_, preamble []word.Word) { preamble[0] = 0 },
		"runs past the end": func(_, preamble []word.Word) { preamble[2] += 100 },
		"makes no sense":    func(text, _ []word.Word) { text[1] |= 0o77 },
	} {
		text, preamble := small().Encode()
		damage(text, preamble)
		if _, err := DecodeRelocatable(text, preamble); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestAddend(t *testing.T) {
	r := &Relocatable{Lengths: []int{10, 60000}}
	for _, c := range []struct {
		field word.Word
		fixup Fixup
		want  int64
	}{
		{5, Fixup{Left: 15}, 5},
		{0o177774, Fixup{Left: 15}, -3},
		{50000, Fixup{Left: 15, Index: 1}, 50000},
		{50000, Fixup{Left: 15, Index: 1, External: true}, 50000 - 0o177777},
	} {
		if got := r.Addend(c.field, c.fixup); got != c.want {
			t.Errorf("%o with %+v is %d, want %d", c.field, c.fixup, got, c.want)
		}
	}
}

func TestAbsoluteLayout(t *testing.T) {
	a := &Absolute{
		I: Range{0o1000, 0o1001}, D: Range{0o40000, 0o37777}, LastI: 0o1001, LastD: 0o37777, Start: 0o1001,
		Segments: []Segment{{Loads: []Load{{0o1000, []word.Word{7, 8}}}}},
	}
	want := make([]word.Word, 3*sectorWords)
	copy(want, []word.Word{84, 0o1001001000, 0o37777040000, 0o1001037777, 0o1001, 1})
	copy(want[sectorWords:], slices.Repeat([]word.Word{endOfSegment}, sectorWords))
	want[sectorWords], want[2*sectorWords], want[2*sectorWords+1] = 0o2001000, 7, 8
	if got := a.Encode(); !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}

func segmented() *Absolute {
	main := Segment{I: Range{0o1000, 0o1077}, D: Range{0o40000, 0o40007}}
	overlay := Segment{I: Range{0o1100, 0o1077}, D: Range{0o40010, 0o400000}}
	main.Loads = []Load{{0o40000, slices.Concat(main.TableEntry(false), overlay.TableEntry(true))}}
	for i := range 2*sectorWords - 1 {
		main.Loads = append(main.Loads, Load{0o1000 + i, []word.Word{word.Word(i)}})
	}
	overlay.Loads = []Load{{0o40010, []word.Word{1, 2, 3}}}
	return &Absolute{
		I: main.I, D: Range{0o40000, 0o400000}, Start: 0o1000, SegmentTable: 0o40000, Segments: []Segment{main, overlay},
		Parts: []Part{{"PART/V2", true, 1, []Range{{0o40010, 0o40012}, {0o1100, 0o1077}}, []Symbol{{"X", 0, 2}}, []Line{{Location{0, 1}, 9}}, nil}},
	}
}

func TestSegmentedAbsoluteSurvivesStorage(t *testing.T) {
	want := segmented()
	text := want.Encode()
	got, err := DecodeAbsolute(text)
	if err != nil {
		t.Fatal(err)
	}
	if got.Parts, err = DecodeParts(text); err != nil {
		t.Fatal(err)
	}
	table := want.Segments[0].Loads[0].Words
	table[segmentGroup], table[SegmentWords+segmentGroup] = 3, 1
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got  %+v\nwant %+v", got, want)
	}
	if address := got.Parts[0].Address(0, 2); address != 0o40012 {
		t.Errorf("X is at %o", address)
	}
}

func TestLongLoadIsSplit(t *testing.T) {
	a := &Absolute{D: Range{0o40000, 0o400000}, Segments: []Segment{{Loads: []Load{{0o40000, make([]word.Word, maxLoad+5)}}}}}
	got, err := DecodeAbsolute(a.Encode())
	if err != nil {
		t.Fatal(err)
	}
	if loads := got.Segments[0].Loads; len(loads) != 2 || loads[1].Address != 0o40000+maxLoad || len(loads[1].Words) != 5 {
		t.Errorf("there are %d loads", len(loads))
	}
}

func TestPaddingInALoadGroupIsSkipped(t *testing.T) {
	text := make([]word.Word, 3*sectorWords)
	text[headerI], text[headerMainGroup] = 0o1777001000, 1
	copy(text[sectorWords:], []word.Word{0o600002000000, 0o1001005, endOfSegment})
	text[2*sectorWords+2] = 42
	a, err := DecodeAbsolute(text)
	if err != nil || !reflect.DeepEqual(a.Segments[0].Loads, []Load{{0o1005, []word.Word{42}}}) {
		t.Errorf("got %+v, %v", a, err)
	}
}

func TestAbsolutesThatAreRefused(t *testing.T) {
	with := func(index int, w word.Word) error {
		text := segmented().Encode()
		text[index] = w
		_, err := DecodeAbsolute(text)
		return err
	}
	if err := with(headerSize, multiBankMark); !errors.Is(err, errMultiBank) {
		t.Errorf("a multi-bank element gives %v", err)
	}
	for want, err := range map[string]error{
		"object module":         with(headerSize, objectModuleMark),
		"holds data":            with(headerSize, word.Sign),
		"lies outside its text": with(headerMainGroup, 999),
		"or its banks":          with(headerI, 0o1001001000),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// FuzzDecode changes words of sound elements. What still decodes must be fit to use.
func FuzzDecode(f *testing.F) {
	f.Add(uint8(1), uint64(0o777), uint8(6), uint64(0o400000))
	f.Fuzz(func(t *testing.T, i uint8, x uint64, j uint8, y uint64) {
		text, preamble := small().Encode()
		absolute := segmented().Encode()
		for _, words := range [][]word.Word{text, preamble, absolute, absolute[len(absolute)-sectorWords:]} {
			words[int(i)%len(words)] ^= word.Word(x) & word.Mask
			words[int(j)%len(words)] ^= word.Word(y) & word.Mask
		}
		if r, err := DecodeRelocatable(text, preamble); err == nil {
			for _, w := range r.Text {
				if w.Counter >= len(r.Lengths) || slices.ContainsFunc(w.Fixups, func(f Fixup) bool { return !r.sound(f) }) {
					t.Errorf("%+v is unsound", w)
				}
			}
		}
		if a, err := DecodeAbsolute(absolute); err == nil && len(a.Segments) == 0 {
			t.Error("there is no main segment")
		}
		if parts, err := DecodeParts(absolute); err != nil && parts != nil {
			t.Error("damaged tables gave parts")
		}
	})
}
