package deck

import (
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

var clean = []string{"@RUN A,0,P", "@ALGW,S", "        if ¬ p then a[1] := b - 1;", "", "@XQT", "12 fin", "@FIN"}

func joined(end string) string { return strings.Join(clean, end) + end }

func encoded(t *testing.T, e encoding.Encoding, text string) string {
	t.Helper()
	saved, err := e.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return saved
}

func records() string {
	var text strings.Builder
	for _, line := range clean {
		fmt.Fprintf(&text, "%-80s", line)
	}
	return text.String()
}

func read(t *testing.T, text string) *File {
	t.Helper()
	f, err := Read("f", strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func TestSavedFormsGiveTheCleanCards(t *testing.T) {
	unix := joined("\n")
	edit := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(unix) }
	for name, text := range map[string]string{
		"LF":                 unix,
		"CR LF":              joined("\r\n"),
		"CR":                 joined("\r"),
		"CR CR LF":           joined("\r\r\n"),
		"NEL":                joined("\u0085"),
		"line separator":     joined("\u2028"),
		"no final line end":  strings.TrimSpace(unix),
		"trailing blanks":    joined(" \t \n"),
		"byte-order mark":    "\ufeff" + unix,
		"Ctrl-Z":             unix + "\x1a",
		"NUL padding":        unix + "\x00\x00\x00\x00",
		"form feed alone":    edit("@XQT", "\f\n@XQT"),
		"form feed leading":  edit("@XQT", "\f@XQT"),
		"form feed as end":   edit("@XQT\n", "@XQT\f"),
		"tab":                edit("        if", "  \tif"),
		"nabla":              edit("@", "∇"),
		"pasted":             edit(" - ", "\u00a0–\u2009", "fin", "ﬁn", "then", "th\u00aden", ";", "；"),
		"Latin-1":            encoded(t, charmap.ISO8859_1, unix),
		"UTF-16LE":           encoded(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), joined("\r\n")),
		"UTF-16BE":           encoded(t, unicode.UTF16(unicode.BigEndian, unicode.UseBOM), unix),
		"UTF-16LE unmarked":  encoded(t, unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unix),
		"UTF-16BE unmarked":  encoded(t, unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), unix),
		"UTF-32":             encoded(t, utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), unix),
		"EBCDIC 037":         encoded(t, charmap.CodePage037, unix),
		"EBCDIC 1047":        encoded(t, charmap.CodePage1047, joined("\u0085")),
		"EBCDIC records":     encoded(t, charmap.CodePage037, records()),
		"Latin-1 records":    encoded(t, charmap.ISO8859_1, records()),
		"records":            records(),
		"records of bytes":   strings.Replace(records(), "; ", ";", 1),
		"records, line end":  records() + "\n",
		"records, last trim": strings.TrimSpace(records()),
	} {
		if got := read(t, text).Lines(); !slices.Equal(got, clean) {
			t.Errorf("%s: got %q", name, got)
		}
	}
}

func TestWhatIsLeftAlone(t *testing.T) {
	for _, line := range []string{
		"print(‘a’, “b”, x × y ÷ 2 ↑ n, 1⏨3, 1₁₀3, ¬p ∧ q ⊃ r, i ← 1)",
		"b̲e̲g̲i̲n̲ größer",
		strings.Repeat("i := i + 1; j := j; ", 7) + strings.Repeat("x", 20), // as long as two records
	} {
		if got := read(t, line).Lines(); !slices.Equal(got, []string{line}) {
			t.Errorf("%q became %q", line, got)
		}
	}
}

func TestLatin1IsReported(t *testing.T) {
	f := read(t, "A\né \xac\n\xe9\n")
	if got := f.Lines(); !slices.Equal(got, []string{"A", "é ¬", "é"}) {
		t.Errorf("got %q", got)
	}
	got := fmt.Sprint(f.Warnings)
	if want := "[f:2:3: the file is not UTF-8, so it is read as Latin-1, in which byte 0xAC is '¬']"; got != want {
		t.Errorf("got %s", got)
	}
}

func TestRefusals(t *testing.T) {
	noise := make([]byte, 2000)
	_, _ = rand.NewChaCha8([32]byte{}).Read(noise)
	for text, want := range map[string]string{
		string(noise):                               "f: not a text file: it holds binary data",
		strings.Repeat("\x00", 100):                 "f: not a text file: it holds binary data",
		strings.Repeat("\t", maxLineLength/8) + "x": "f:1: line is too long: the limit is 100000 characters",
		"%PDF-1.4\n":                                "f: not a text file: it is a PDF document",
		"@RUN\nA\x00B\n":                            "f:2: not a text file: it holds NUL bytes",
		strings.Repeat("x", maxLineLength+1):        "f:1: line is too long: the limit is 100000 characters",
		"\n" + strings.Repeat("x", 5*maxLineLength): "f:2: line is too long: the limit is 100000 characters",
	} {
		if _, err := Read("f", strings.NewReader(text)); fmt.Sprint(err) != want {
			t.Errorf("%.20q: got %v, want %s", text, err, want)
		}
	}
}

func TestScannerReadsNoFurtherThanAsked(t *testing.T) {
	tooFar := errors.New("read too far")
	s := NewScanner("-", io.MultiReader(strings.NewReader("1\r"), strings.NewReader("\n\n"), iotest.ErrReader(tooFar)))
	for _, want := range []Card{{"1", "-", 1}, {"", "-", 2}} {
		if got, err := s.Next(); got != want || err != nil {
			t.Fatalf("got %v, %v; want %v", got, err, want)
		}
	}
	if _, err := s.Next(); !errors.Is(err, tooFar) {
		t.Errorf("got %v at the end", err)
	}
}

func TestDeckOrSource(t *testing.T) {
	const source = "a bare source"
	for text, want := range map[string]string{
		"@RUN A\n@FIN":                             "@RUN A|@FIN",
		"\n@alg,is\nBEGIN END":                     "@alg,is|BEGIN END",
		"Sums, 1969\n\n@run a\n@FIN":               "@run a|@FIN",
		"Begin here\n@RUN A\nEND\n@XQT\n1":         "@RUN A|END|@XQT|1",
		"Sums\n@ALG,IS":                            "Sums|@ALG,IS",
		"  @RUN A\n\n   BEGIN\n  @FIN":             "@RUN A|| BEGIN|@FIN",
		" @RUN A\n BEGIN\n@FIN":                    "@RUN A| BEGIN|@FIN",
		"BEGIN END":                                source,
		"":                                         source,
		"BEGIN COMMENT USE\n@RUN A\n@FIN $\nEND":   source,
		"'BEGIN' X := 1.5\n@3 'END'":               source,
		"@TITLE,\"SUMS\"\n@NOCHECK\nbegin\nend.\n": source,
	} {
		got := source
		if cards, ok := read(t, text).Deck(); ok {
			got = strings.Join((&File{Cards: cards}).Lines(), "|")
		}
		if got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestProgramColumns(t *testing.T) {
	card := func(text, tail string) string { return fmt.Sprintf("%-72s%s", text, tail) }
	full := strings.Repeat("¬", 72)
	for _, test := range []struct {
		name   string
		bare   bool
		source []string
		want   []string // nil if unchanged
		lost   []int    // the cards warned of
	}{
		{"numbered", false, []string{card("A", "SUM00010"), card(full, "SUM00020"), "C"}, []string{"A", full, "C"}, nil},
		{"named", false, []string{card("A", "SUMS"), card("B", "SUMS")}, []string{"A", "B"}, nil},
		{"text lost", false, []string{"A", card("B", "+ 1)"), card("C", "END")}, []string{"A", "B", "C"}, []int{2, 3}},
		{"digits lost", false, []string{"A", full + "000"}, []string{"A", full}, []int{2}},
		{"bare numbered", true, []string{card("A", "00000100"), card("B", "00000200")}, []string{"A", "B"}, nil},
		{"bare patched", true, []string{card("A", "00000100 MARK 2.1"), card("B", "00000200")}, []string{"A", "B"}, nil},
		{"bare marked", true, []string{card("A", "00000100=00000700="), card("B", "00000200")}, []string{"A", "B"}, nil},
		{"bare full", true, []string{card("A", "TEST   9"), card(full, "MULL  10"), card("C", "MULL 100")}, []string{"A", full, "C"}, nil},
		{"bare long", true, []string{card("A", "+ 1)"), card("B", "10000000"), "C"}, nil, nil},
		{"bare mixed", true, []string{card("A", "     100"), card("B", "+ 1"), card("C", "     200")},
			[]string{"A", card("B", "+ 1"), "C"}, nil},
	} {
		cards, warnings := Program(read(t, strings.Join(test.source, "\n")).Cards, test.bare)
		if test.want == nil {
			test.want = test.source
		}
		var lost []int
		for _, w := range warnings {
			lost = append(lost, w.Number)
		}
		if got := (&File{Cards: cards}).Lines(); !slices.Equal(got, test.want) || !slices.Equal(lost, test.lost) {
			t.Errorf("%s: got %q with warnings of %v", test.name, got, lost)
		}
	}
}

func TestFieldataSaysWhatItLoses(t *testing.T) {
	text, warnings := Fieldata(Card{"it’s {é} 2×3" + strings.Repeat("9", 70), "d", 4})
	if want := "IT'S ??? 2*3" + strings.Repeat("9", 68); text != want {
		t.Errorf("got %q", text)
	}
	want := "[d:4:81: data card is too long: it has 82 characters, and those past column 80 are lost " +
		"d:4:6: Fieldata has no character '{': it is read as ?]"
	if got := fmt.Sprint(warnings); got != want {
		t.Errorf("got %s", got)
	}
}

func TestVisible(t *testing.T) {
	if got := Visible("a \x1b[2J\u009b\u202e≠"); got != "a ?[2J??≠" {
		t.Errorf("got %q", got)
	}
}

func FuzzRead(f *testing.F) {
	for _, seed := range []string{joined("\r\n"), records(), "\xff\xfe@\x00", "\x7c\xd9\xe4\xd5\x25", " @RUN\f\t\xac\x1a"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		file, err := Read("f", strings.NewReader(text))
		if err != nil {
			return
		}
		file.Deck()
		program, _ := Program(file.Cards, false)
		for i, card := range file.Cards {
			data, _ := Fieldata(card)
			if !utf8.ValidString(card.Text) || strings.ContainsAny(card.Text, "\x00\t\n\f\r") ||
				len(data) > Columns || utf8.RuneCountInString(program[i].Text) > programColumns {
				t.Fatalf("card %q gives data %q and program %q", card.Text, data, program[i].Text)
			}
		}
	})
}
